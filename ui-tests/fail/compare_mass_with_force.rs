// The error mentions: Mass Force
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 1.0 * KILOGRAM < 1.0 * NEWTON;
}
