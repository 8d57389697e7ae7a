// The error mentions: Energy
use measurand::{constants::*, prelude::*, units::*};

fn main() {
    let _: Quantity<Energy> = REDUCED_PLANCK_CONSTANT_PER_RADIAN * (5e14 * HERTZ);
}
