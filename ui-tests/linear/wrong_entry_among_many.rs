// The error mentions: Time Length
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, state, units::*};
use nalgebra::Matrix3;

type State = (Length, Velocity, Angle, AngularVelocity);

fn step(dt: Quantity<Time>, l: Quantity<Length>) -> Matrix<State, State> {
    let one = 1.0 * ONE;
    Matrix::<State, State>::from_rows((
        (one, l * 2.0, Quantity::zero(), Quantity::zero()),
        (Quantity::zero(), one, Quantity::zero(), Quantity::zero()),
        (Quantity::zero(), Quantity::zero(), one, dt),
        (Quantity::zero(), Quantity::zero(), Quantity::zero(), one),
    ))
}

fn main() {}
