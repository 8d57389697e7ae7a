// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn twice(attitude: Orientation<Body, Local>) {
    let _ = attitude * attitude;
}

fn main() {}
