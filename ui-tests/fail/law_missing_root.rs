// The error mentions: expected Times
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

use measurand::Squares;

fn norm<D: Squares>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
    a * a + b * b
}

fn main() {}
