// The error mentions: claim Velocity Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn step<D: Dimension>(rate: Quantity<Per<D, Time>>) -> Quantity<D> {
        rate.into_dim()
    }

    let _: Quantity<Length> = step(1.0 * METER_PER_SECOND);
}
