// The error mentions: Relative Ambient multiply
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, origin, prelude::*, units::*};

origin!(Ambient: Pressure, "gauge");

fn energy(pressure: Relative<Ambient>, volume: Quantity<Volume>) {
    let _ = pressure * volume;
}

fn main() {}
