// The error mentions: Point Quantity
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Temperature> = 20.0 * CELSIUS;
}
