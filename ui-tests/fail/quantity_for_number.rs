// The error mentions: Length f64
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: f64 = 1.0 * METER;
}
