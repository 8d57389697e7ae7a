// The error mentions: cannot add Per
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

use measurand::Cancels;

fn euler<D: Cancels<Time>>(x: Quantity<D>, rate: Quantity<Per<D, Time>>, dt: Quantity<Time>) -> Quantity<D> {
    x + rate / dt
}

fn main() {}
