// The error mentions: Angle Information
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Angle> = 1.0 * BYTE;
}
