// The error mentions: AbsorbedDose DoseEquivalent
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _: Quantity<AbsorbedDose> = 1.0 * SIEVERT;
}
