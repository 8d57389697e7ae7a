// The error mentions: Point absolute()
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 1.0 / (20.0 * CELSIUS);
}
