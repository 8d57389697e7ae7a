// The error mentions: Degree
#![allow(unused_imports, dead_code)]
use measurand::{frame::*, linear::*, prelude::*, units::*};

#[path = "../../examples/inertial/filter.rs"]
mod filter;
use filter::*;

fn correct(nominal: &mut Nominal, drift: Drift, turn: Degrees<Framed<Body>>) {
    *nominal = nominal.corrected(Drift { attitude: turn, ..drift });
}

fn main() {}
