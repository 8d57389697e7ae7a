// The error mentions: Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Length> = 3.0;
}
