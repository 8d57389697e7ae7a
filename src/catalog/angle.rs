//! Angles and rotation.

use super::*;
use crate::units::{MINUTE, Second};

catalog! {
    named {
        Coherent Radian, RADIAN, Radians [rad]: Angle = (base) {
            symbols: "rad", names: "radian", plural_symbols: "rads", prefixes: SI, usual: thousands(MICRO, MILLI), is_metric: true,
            siunitx: "radian", far_fetched: every(GIGA, QUETTA), source: SiBrochure,
        }
        Coherent Steradian, STERADIAN, Steradians [sr]: SolidAngle = (RADIAN^2) {
            symbols: "sr", names: "steradian", prefixes: SI, usual: thousands(MICRO, MILLI), is_metric: true, siunitx: "steradian",
            source: SiBrochure,
        }
        Scaled Turn, TURN, Turns [turn rev]: Angle = (2 * PI * RADIAN) {
            symbols: "rev|turn|r", names: "revolution|turn|cycle|rotation", plural_symbols: "revs", also_words: "r", source: Usage("a full circle"),
        }
        Scaled Degree, DEGREE, Degrees [deg]: Angle = (TURN / 360) {
            symbols: "°|deg|° N|°N|° E|°E",
            names: "degree|arc degree|degree of arc|degree north|degree east|degree N|degree E|degree true|deg N|deg E",
            plural_symbols: "degs", siunitx: "degree", source: SiBrochure,
        }
        Scaled Arcminute, ARCMINUTE, Arcminutes [arcmin]: Angle = (DEGREE / 60) {
            symbols: "′|arcmin", names: "arcminute|arc minute|minute of arc|arc min", confused: &[("′", "ft")],
            siunitx: "arcminute", source: SiBrochure,
        }
        Scaled Arcsecond, ARCSECOND, Arcseconds [arcsec]: Angle = (ARCMINUTE / 60) {
            symbols: "″|arcsec", names: "arcsecond|arc second|second of arc|arc sec", plural_symbols: "arcsecs",
            confused: &[("″", "in")], siunitx: "arcsecond", source: SiBrochure,
        }
        Scaled Gradian, GRADIAN, Gradians [gon]: Angle = (TURN / 400) { symbols: "gon|grad", names: "gradian|grade", prefixes: SI, also_words: "grade|grad", source: Nist811 }
        Scaled RevolutionPerMinute, RPM, RevolutionsPerMinute [rpm]: AngularVelocity = (TURN / MINUTE) {
            symbols: "rpm", names: "!revolution per minute", plural: "revolutions per minute", prefixes: SI, also_read: just(KILO),
            is_paired: true, source: Nist811,
        }
    }
    composed {
        Milliradian, MILLIRADIAN, Milliradians [mrad]: Angle = Milli<Radian>;
        RadianPerSecond, RADIAN_PER_SECOND, RadiansPerSecond []: AngularVelocity = Per<Radian, Second> as Si;
        DegreePerSecond, DEGREE_PER_SECOND, DegreesPerSecond []: AngularVelocity = Per<Degree, Second> as Degree;
        RadianPerSecondSquared, RADIAN_PER_SECOND_SQUARED, RadiansPerSecondSquared []: AngularAcceleration = Per<RadianPerSecond, Second> as Si;
    }
    text_only {
        MILLIDEGREE = (DEGREE / 1000) { symbols: "mdeg", names: "millidegree", source: Name }
        MILLIARCSECOND = (ARCSECOND / 1000) { symbols: "mas", names: "milliarcsecond", source: Name }
        ANGULAR_MIL = (TURN / 6400) { symbols: "angular mil", names: "angular mil|NATO mil", source: Nist811 }
        OMEGA = (RADIAN / SECOND) { symbols: "ω", names: "omega", source: Usage("a radian per second") }
        RPS = (TURN / SECOND) { symbols: "rps", source: Name }
        MICROARCSECOND = (ARCSECOND / 1e6) { symbols: "µas|uas", names: "microarcsecond", source: Name }
        DPS = (DEGREE / SECOND) { symbols: "dps", source: Name }
    }
}
