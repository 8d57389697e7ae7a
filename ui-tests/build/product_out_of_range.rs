// The error mentions: -12..=12
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let large = (1.0 * METER).powi::<12>();
    let _ = large * (1.0 * METER);
}
