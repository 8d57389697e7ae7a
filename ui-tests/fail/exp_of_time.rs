// The error mentions: Time Dimensionless
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (1.0 * SECOND).exp();
}
