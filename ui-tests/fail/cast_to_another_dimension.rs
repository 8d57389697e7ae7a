// The error mentions: Torque Force
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (1.0 * NEWTON).into_kind::<Torque>();
}
