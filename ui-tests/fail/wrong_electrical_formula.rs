// The error mentions: Power Resistance
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Power> = (5.0 * VOLT) / (2.0 * AMPERE);
}
