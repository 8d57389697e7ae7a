// The error mentions: Time Length
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn step() -> Matrix<State, State> {
    Matrix::<State, State>::from_rows(((1.0 * ONE, 2.0 * METER), (0.0 * HERTZ, 1.0 * ONE)))
}

fn main() {}
