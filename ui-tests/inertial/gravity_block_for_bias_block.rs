// The error mentions: velocity gravity Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn transition(step: &mut Matrix<Drift, Drift>, nominal: Nominal, dt: Quantity<Time>) {
    step.set_block(Drift::velocity, Drift::gravity, -nominal.attitude.matrix() * dt);
}

fn main() {}
