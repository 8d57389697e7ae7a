// The error mentions: -12..=12
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (1.0 * METER).powi::<13>();
}
