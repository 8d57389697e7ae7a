// The error mentions: Length Time
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let mut distance = 1.0 * METER;
    distance += 1.0 * SECOND;
}
