// The error mentions: Temperature DegreeCelsius
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (5.0 * KELVIN).get(CELSIUS);
}
