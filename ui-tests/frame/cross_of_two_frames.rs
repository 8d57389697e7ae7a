// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn torque(arm: Quantity<Length, Framed<Body>>, force: Quantity<Force, Framed<Local>>) {
    arm.cross(force);
}

fn main() {}
