// The error mentions: velocity attitude Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn transition(step: &mut Matrix<Drift, Drift>, nominal: Nominal, imu: Imu, dt: Quantity<Time>) {
    let force = nominal.attitude * imu.force;
    step.set_block(Drift::velocity, Drift::attitude, -force.skew() * dt / RADIAN);
}

fn main() {}
