// The error mentions: Acceleration Velocity
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn brake(_: Quantity<Acceleration>) {}

    brake((10.0 * METER) / (2.0 * SECOND));
}
