// The error mentions: Kilo prefix
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = QuantityIn::<Kilo<Kilo<Gram>>>::new(1.0);
}
