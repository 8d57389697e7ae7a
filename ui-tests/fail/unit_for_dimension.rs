// The error mentions: Meter Dimension
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Quantity::<Meter>::new(1.0);
}
