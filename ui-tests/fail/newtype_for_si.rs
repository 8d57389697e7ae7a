// The error mentions: Foot
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Length> = Feet::new(1.0);
}
