// The error mentions: range
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = QuantityIn::<Square<Parsec>, f32>::new(1.0).get(FEMTOMETER * FEMTOMETER);
}
