// The error mentions: Ground SeaLevel
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, origin, prelude::*, units::*};

origin!(SeaLevel: Length, "MSL");
origin!(Ground: Length, "AGL");

fn is_low(limit: Relative<SeaLevel>, height: Relative<Ground>) -> bool {
    height < limit
}

fn main() {}
