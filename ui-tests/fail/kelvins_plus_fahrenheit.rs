// The error mentions: DegreeFahrenheit
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Fahrenheit::new(68.0) + 5.0 * KELVIN;
}
