// The error mentions: .of(
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 3.0_f32 * METER;
}
