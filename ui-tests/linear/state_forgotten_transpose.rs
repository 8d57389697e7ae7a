// The error mentions: Dual< Nav
#![allow(unused_imports, dead_code)]
use measurand::{linear::*, prelude::*, state, units::*};
use nalgebra::Matrix3;

state! {
    struct Nav {
        position: [Length; 3],
        velocity: [Velocity; 3],
        attitude: [Angle; 3],
        force_bias: [Acceleration; 3],
        turn_bias: [AngularVelocity; 3],
        gravity: [Acceleration; 3],
    }
}

fn predict(f: Matrix<Nav, Nav>, p: Covariance<Nav>) -> Covariance<Nav> {
    f * p * f
}

fn main() {}
