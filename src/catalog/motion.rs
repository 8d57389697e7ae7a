//! Speed and acceleration.

use super::*;
use crate::units::{
    Foot, HOUR, Hour, Kilometer, METER, Meter, Mile, Millimeter, NAUTICAL_MILE, SECOND, Second,
};

catalog! {
    named {
        Scaled Knot, KNOT, Knots [kn]: Velocity = (NAUTICAL_MILE / HOUR) { symbols: "kn|kts", names: "knot", source: Nist811 }
        Scaled StandardGravity, STANDARD_GRAVITY, StandardGravities [g0]: Acceleration = (9.80665 * METER / SECOND^2) {
            symbols: "g0|g_0|g_n|gn", names: "standard gravity", plural: "standard gravities", source: Nist811,
        }
    }
    composed {
        MeterPerSecond, METER_PER_SECOND, MetersPerSecond []: Velocity = Per<Meter, Second> as Si;
        MillimeterPerSecond, MILLIMETER_PER_SECOND, MillimetersPerSecond []: Velocity = Per<Millimeter, Second> as Millimeter;
        KilometerPerSecond, KILOMETER_PER_SECOND, KilometersPerSecond []: Velocity = Per<Kilometer, Second> as Kilometer;
        KilometerPerHour, KILOMETER_PER_HOUR, KilometersPerHour [kph]: Velocity = Per<Kilometer, Hour>;
        FootPerSecond, FOOT_PER_SECOND, FeetPerSecond []: Velocity = Per<Foot, Second> as Foot;
        MilePerHour, MILE_PER_HOUR, MilesPerHour [mph]: Velocity = Per<Mile, Hour>;
        MeterPerSecondSquared, METER_PER_SECOND_SQUARED, MetersPerSecondSquared []: Acceleration = Per<MeterPerSecond, Second> as Si;
        FootPerSecondSquared, FOOT_PER_SECOND_SQUARED, FeetPerSecondSquared []: Acceleration = Per<FootPerSecond, Second> as Foot;
    }
    text_only {
        MPH = (MILE / HOUR) { symbols: "mph", names: "!mile per hour", plural: "miles per hour", is_paired: true, source: Name }
        KPH = (KILOMETER / HOUR) { symbols: "kph|kmh|kmph", is_metric: true, is_paired: true, source: Name }
        FPM = (FOOT / MINUTE) { symbols: "fpm", source: Name }
        SPEED_OF_LIGHT = (LIGHT_YEAR / YEAR) { symbols: "c", names: "speed of light", plural: "speed of light", source: SiBrochure }
        GALILEO = (CENTIMETER / SECOND^2) {
            symbols: "Gal", names: "galileo", plural_symbols: "*Gals", prefixes: every(NANO, MILLI), confused: &[("Gal", "gal")],
            source: Nist811,
        }
        MPS = (METER / SECOND) { symbols: "mps", is_metric: true, source: Name }
        IPS = (INCH / SECOND) { symbols: "ips", source: Name }
    }
}
