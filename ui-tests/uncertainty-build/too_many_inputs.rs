// The error mentions: estimate 32
use measurand::{uncertainty::*, units::*};

fn main() {
    let _ = Estimate::from_samples([METER.of([0.0; 33]); 2]);
}
