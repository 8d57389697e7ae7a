// The error mentions: velocity force_bias Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn transition(step: &mut Matrix<Drift, Drift>, dt: Quantity<Time>) {
    step.add_to_diagonal(Drift::velocity, Drift::force_bias, -dt);
}

fn main() {}
