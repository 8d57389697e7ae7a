// The error mentions: Body Local inverse
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn acceleration(nominal: Nominal, imu: Imu) {
    let _ = nominal.attitude.inverse() * imu.force;
}

fn main() {}
