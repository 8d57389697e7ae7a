// The error mentions: Length Velocity
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn spread(h: Matrix<(Length,), State>, p: Covariance<State>) {
    let _ = p * h;
}

fn main() {}
