// The error mentions: Force Energy
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<Force> = NEWTON.of([1.0, 2.0]).dot(METER.of([3.0, 4.0]));
}
