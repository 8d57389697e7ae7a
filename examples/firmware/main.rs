//! Turns ADC counts into millivolts and a temperature, as firmware without an FPU would.

mod sensor;

use measurand::prelude::*;
use measurand::units::*;
use sensor::{AdcCounts, temperature, voltage};

fn main() {
    for counts in [124, 621, 931, 2048].map(AdcCounts::new) {
        let reading = temperature(counts);
        println!(
            "{counts:>8} {:>8} {reading:>11} {:>7}",
            voltage(counts),
            reading.to_rounded(FAHRENHEIT, Rounding::Nearest)
        );
    }
    // Half of the range is 1.65 V, which is 115 K above freezing.
    assert_eq!(temperature(AdcCounts::new(2048)), Celsius::new(115).to(MILLICELSIUS));
}
