// The error mentions: Altitude Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    kind!(Altitude: Length);

    let _: Quantity<Altitude> = 1.0 * METER;
}
