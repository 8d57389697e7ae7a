// The error mentions: f64
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = METER.of([1.0_f64, 2.0]) + METER.of([3.0_f64, 4.0]);
}
