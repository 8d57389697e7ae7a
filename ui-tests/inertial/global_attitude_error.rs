// The error mentions: Body Local
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn correct(nominal: &mut Nominal, drift: Drift) {
    nominal.attitude = Orientation::from_rotation_vector(drift.attitude) * nominal.attitude;
}

fn main() {}
