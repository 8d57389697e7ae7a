// The error mentions: Ground SeaLevel
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, origin, prelude::*, units::*};

origin!(SeaLevel: Length, "MSL");
origin!(Ground: Length, "AGL");

fn height(terrain: Offset<Ground, SeaLevel>, altitude: Relative<SeaLevel>) {
    terrain.apply(altitude);
}

fn main() {}
