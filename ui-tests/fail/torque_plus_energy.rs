// The error mentions: Torque Energy
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 1.0 * NEWTON_METER + 1.0 * JOULE;
}
