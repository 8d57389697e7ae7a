// The error mentions: DualNumber add
#![allow(unused_imports, dead_code)]
use measurand::{autodiff::*, prelude::*, uncertainty::*};

fn slope(offset: Quantity<Length>) {
    derivative(qty!(1 m), |x| x + offset);
}

fn main() {}
