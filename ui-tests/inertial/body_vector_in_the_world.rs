// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn acceleration(nominal: Nominal, imu: Imu) -> InLocal<Acceleration> {
    nominal.gravity + imu.force
}

fn main() {}
