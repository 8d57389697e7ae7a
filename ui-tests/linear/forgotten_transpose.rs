// The error mentions: Dual Length Velocity
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, units::*};

type State = (Length, Velocity);

fn predict(f: Matrix<State, State>, p: Covariance<State>) -> Covariance<State> {
    f * p * f
}

fn main() {}
