// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn locate(plane: Pose<Body, Local>, tower: Position<Local>) {
    let _ = plane * tower;
}

fn main() {}
