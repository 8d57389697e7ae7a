// The error mentions: Length Angle
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (1.0 * METER).sin();
}
