// The error mentions: f32 Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = METER.of(1.0_f32) * (2.0 * METER);
}
