// The error mentions: Velocity Rad<1>
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Velocity> = (4.0 * RADIAN / SECOND) * (0.5 * METER);
}
