// The error mentions: sqrt_into
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn rms<D: Dimension>(a: Quantity<D>, b: Quantity<D>) {
        let _ = (a * a + b * b).sqrt();
    }
}
