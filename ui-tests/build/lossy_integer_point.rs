// The error mentions: to_rounded
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Celsius::new(20_i32).to(KELVIN);
}
