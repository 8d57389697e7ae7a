// The error mentions: Point absolute()
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = measurand::constants::MOLAR_GAS_CONSTANT * Celsius::new(20.0);
}
