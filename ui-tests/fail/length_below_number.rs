// The error mentions: Length
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 3.0 * METER < 1.0;
}
