//! A temperature sensor on a 12-bit ADC, in integers alone. This file needs only `core`.

use measurand::prelude::*;
use measurand::units::*;

// With a 3.3 V reference, a count is an exact unit of voltage.
unit!(pub AdcCount, ADC_COUNT, AdcCounts: Voltage, "LSB", "count" = 3.3 * VOLT / 4096);

/// The sensor gives 500 mV at 0 °C, and 10 mV more for each kelvin.
const AT_FREEZING: Microvolts<i32> = Microvolts::new(500_000);
const SENSITIVITY: QuantityIn<Per<Millivolt, Kelvin>, i32> =
    QuantityIn::<Per<Millivolt, Kelvin>, _>::new(10);

pub fn voltage(counts: AdcCounts<u16>) -> Millivolts<u16> {
    counts.to_rounded(MILLIVOLT, Rounding::Nearest)
}

pub fn temperature(counts: AdcCounts<u16>) -> Millicelsius<i32> {
    let signal = counts.map(i32::from).to_rounded(MICROVOLT, Rounding::Nearest) - AT_FREEZING;
    // Microvolts over millivolts per kelvin are millikelvins, so `to` has nothing to compute.
    Millicelsius::new(0) + (signal / SENSITIVITY).to(MILLIKELVIN)
}
