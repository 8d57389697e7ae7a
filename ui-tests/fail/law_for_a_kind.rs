// The error mentions: Torque into_kind
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

use measurand::Cancels;

fn integrate<D: Cancels<Time>>(_: Quantity<D>) {}

fn main() {
    integrate(1.0 * NEWTON_METER);
}
