// The error mentions: Frequency Activity
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Frequency> = 1.0 * BECQUEREL;
}
