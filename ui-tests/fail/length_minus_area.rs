// The error mentions: Length Area
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let side = 1.0 * METER;
    let _ = side - side * side;
}
