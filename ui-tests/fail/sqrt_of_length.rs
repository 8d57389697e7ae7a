// The error mentions: Length root
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (4.0 * METER).sqrt();
}
