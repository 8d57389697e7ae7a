// The error mentions: Framed Angle
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn advance(nominal: &mut Nominal, degrees: Framed<Body>) {
    nominal.attitude *= Orientation::from_rotation_vector(degrees);
}

fn main() {}
