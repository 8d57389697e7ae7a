// The error mentions: expected Per
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

use measurand::CancelsTwice;

fn drift<D: CancelsTwice<Time>>(push: Quantity<dim!(D / Time^2)>, dt: Quantity<Time>) -> Quantity<D> {
    push * dt
}

fn main() {}
