// The error mentions: half
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = qty!(4 Hz^(1/2)).pow_frac::<1, 2>();
}
