// The error mentions: denominator
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _ = qty!(8 m).pow_frac::<1, 3>();
}
