// The error mentions: Orientation Point
#![allow(unused_imports, dead_code)]
use measurand::{frame, frame::*, prelude::*, units::*};

frame!(Body: ForwardRightDown);
frame!(Local: NorthEastDown);

fn locate(attitude: Orientation<Body, Local>, nose: Position<Body>) {
    let _ = attitude * nose;
}

fn main() {}
