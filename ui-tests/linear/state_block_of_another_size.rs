// The error mentions: position velocity Const<2>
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

fn step(f: &mut Matrix<Nav, Nav>, dt: Quantity<Time>) {
    f.set_block(Nav::position, Nav::velocity, nalgebra::Matrix2::<f64>::identity() * dt);
}

fn main() {}
