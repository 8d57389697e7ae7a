// The error mentions: Velocity Angle
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn sum(x: Column<State>, y: Column<(Length, Angle)>) {
    let _ = x + y;
}

fn main() {}
