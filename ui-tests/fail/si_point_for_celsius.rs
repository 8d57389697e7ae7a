// The error mentions: DegreeCelsius
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Celsius = 20.0 * CELSIUS;
}
