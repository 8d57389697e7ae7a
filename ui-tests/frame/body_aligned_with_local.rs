// The error mentions: Body Local directions
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn attitude() -> Orientation<Body, Local> {
    Orientation::aligned()
}

fn main() {}
