// The error mentions: Length Foot
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Feet::new(1.0) + Meters::new(1.0);
}
