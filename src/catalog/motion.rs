//! Speed and acceleration.

use super::*;

catalog! {
    named {
        Scaled Knot, KNOT, Knots [kn]: Velocity = (NAUTICAL_MILE / HOUR), "kn|kts", "knot";
        Scaled StandardGravity, STANDARD_GRAVITY, StandardGravities [g0]: Acceleration = (9.80665 * METER / SECOND^2), "g0|g_0|g_n|gn", "standard gravity", plural("standard gravities");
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
        MPH = (MILE / HOUR), "mph", "!mile per hour", plural("miles per hour");
        KPH = (KILOMETER / HOUR), "kph|kmh|kmph", "";
        FPM = (FOOT / MINUTE), "fpm", "";
        SPEED_OF_LIGHT = (LIGHT_YEAR / YEAR), "c", "speed of light", plural("speed of light");
        GALILEO = (CENTIMETER / SECOND^2), "Gal", "galileo", only(-9, -3);
        MPS = (METER / SECOND), "mps", "";
        IPS = (INCH / SECOND), "ips", "";
    }
}
