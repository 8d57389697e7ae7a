// The error mentions: Body North
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn north(speed: Quantity<Velocity, Framed<Body>>) {
    speed.north();
}

fn main() {}
