// The error mentions: Point absolute()
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (20.0 * CELSIUS) / (10.0 * CELSIUS);
}
