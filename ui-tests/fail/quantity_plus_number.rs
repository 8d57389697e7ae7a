// The error mentions: Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 1.0 * METER + 3.0;
}
