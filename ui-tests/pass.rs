// With a case that passes, trybuild runs `cargo build` and not `cargo check`. Only a build
// evaluates the `const` assertions that the cases in `build` fail.
use measurand::{prelude::*, units::*};

fn main() {
    let speed: Quantity<Velocity> = (10.0 * METER) / (2.0 * SECOND);
    assert_eq!(speed.value(), 5.0);
}
