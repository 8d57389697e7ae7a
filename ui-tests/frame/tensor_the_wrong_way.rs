// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn turn(attitude: Orientation<Body, Local>, weight: Quantity<Force, Framed<Local>>) {
    let _ = attitude.matrix() * weight;
}

fn main() {}
