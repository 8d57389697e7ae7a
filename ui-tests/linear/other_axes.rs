// The error mentions: Velocity Angle
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn recast(x: Column<State>) -> Column<(Length, Angle)> {
    x.into_axes()
}

fn main() {}
