// The error mentions: AngularVelocity Frequency
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<AngularVelocity> = 50.0 * HERTZ;
}
