// The error mentions: KELVIN
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (3.0 * WATT) / CELSIUS;
}
