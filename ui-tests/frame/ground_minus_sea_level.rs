// The error mentions: Ground SeaLevel Offset
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, origin, prelude::*, units::*};

origin!(SeaLevel: Length, "MSL");
origin!(Ground: Length, "AGL");

fn climb(target: Relative<SeaLevel>, height: Relative<Ground>) {
    let _ = target - height;
}

fn main() {}
