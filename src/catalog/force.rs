//! Force, torque and viscosity.

use super::*;
use crate::units::{
    CENTIMETER, Foot, GRAM, KILOGRAM, METER, Meter, POUND, Pascal, SECOND, STANDARD_GRAVITY, Second,
};

catalog! {
    named {
        Coherent Newton, NEWTON, Newtons [N]: Force = (KILOGRAM * METER / SECOND^2) {
            symbols: "N", names: "newton", prefixes: SI, usual: thousands(PICO, MEGA), is_metric: true, siunitx: "newton",
            source: SiBrochure,
        }
        Scaled Dyne, DYNE, Dynes [dyne]: Force = (GRAM * CENTIMETER / SECOND^2) {
            symbols: "dyn", names: "dyne", prefixes: SI, is_metric: true, source: Nist811,
        }
        Scaled PoundForce, POUND_FORCE, PoundsForce [lbf]: Force = (POUND * STANDARD_GRAVITY) {
            symbols: "lbf|lb_f", names: "pound force", plural: "pounds force", prefixes: just(KILO), source: Nist811,
        }
        Scaled KilogramForce, KILOGRAM_FORCE, KilogramsForce [kgf]: Force = (KILOGRAM * STANDARD_GRAVITY) {
            symbols: "kgf|kp", names: "kilogram force|kilopond", plural: "kilograms force", is_metric: true, source: Nist811,
        }
        Scaled PoiseUnit, POISE, Poise []: DynamicViscosity = (GRAM / CENTIMETER / SECOND) {
            symbols: "P", names: "poise", plural: "poise", prefixes: every(MICRO, CENTI), usual: just(CENTI), source: Nist811,
        }
        Scaled StokesUnit, STOKES, Stokes []: KinematicViscosity = (CENTIMETER^2 / SECOND) {
            symbols: "St", names: "stokes|stoke", plural: "stokes", prefixes: every(MILLI, CENTI), usual: just(CENTI),
            source: Nist811,
        }
    }
    composed {
        Millinewton, MILLINEWTON, Millinewtons [mN]: Force = Milli<Newton>;
        Kilonewton, KILONEWTON, Kilonewtons [kN]: Force = Kilo<Newton>;
        Meganewton, MEGANEWTON, Meganewtons [MN]: Force = Mega<Newton>;
        NewtonMeter, NEWTON_METER, NewtonMeters [Nm]: Torque = Times<Newton, Meter> as Si;
        PoundForceFoot, POUND_FORCE_FOOT, PoundForceFeet []: Torque = Times<PoundForce, Foot>;
        PascalSecond, PASCAL_SECOND, PascalSeconds []: DynamicViscosity = Times<Pascal, Second> as Si;
        CentipoiseUnit, CENTIPOISE, Centipoise [cP]: DynamicViscosity = Centi<PoiseUnit>;
        CentistokesUnit, CENTISTOKES, Centistokes [cSt]: KinematicViscosity = Centi<StokesUnit>;
    }
    text_only {
        GRAM_FORCE = (GRAM * STANDARD_GRAVITY) { symbols: "gf", names: "gram force|pond", plural: "grams force", is_metric: true, source: Nist811 }
        TONNE_FORCE = (TONNE * STANDARD_GRAVITY) {
            symbols: "tf", names: "tonne force|metric ton force", plural: "tonnes force", is_metric: true, source: Name,
        }
        OUNCE_FORCE = (OUNCE * STANDARD_GRAVITY) { symbols: "ozf", names: "ounce force", plural: "ounces force", source: Nist811 }
        SHORT_TON_FORCE = (SHORT_TON * STANDARD_GRAVITY) {
            symbols: "US tonf|?tonf", names: "short ton force|?ton force", plural: "short tons force", region: Us, source: Nist811,
        }
        LONG_TON_FORCE = (LONG_TON * STANDARD_GRAVITY) {
            symbols: "imp tonf|?tonf", names: "long ton force|?ton force", plural: "long tons force", region: Imperial,
            source: Name,
        }
        KIP = (1000 * POUND_FORCE) { symbols: "kip", names: "kip", plural_symbols: "kips", source: Nist811 }
        POUNDAL = (POUND * FOOT / SECOND^2) { symbols: "pdl", names: "poundal", source: Nist811 }
        NM = (NEWTON * METER) {
            symbols: "Nm", names: "newton-meter|newton-metre", prefixes: every(MICRO, GIGA), usual: thousands(MILLI, MEGA),
            is_joined: true, is_metric: true, kind: Kinds::TORQUE, source: Name,
        }
        NCM = (NEWTON * CENTIMETER) {
            symbols: "Ncm", names: "newton-centimeter|newton-centimetre", is_joined: true, is_metric: true, kind: Kinds::TORQUE,
            source: Name,
        }
        NMM = (NEWTON * MILLIMETER) {
            symbols: "Nmm", names: "newton-millimeter|newton-millimetre", is_joined: true, is_metric: true, kind: Kinds::TORQUE,
            source: Name,
        }
        NS = (NEWTON * SECOND) { symbols: "Ns", names: "newton-second", prefixes: every(MICRO, MEGA), is_joined: true, is_metric: true, source: Name }
        FOOT_POUND = (FOOT * POUND_FORCE) {
            symbols: "ft-lb|lb-ft|ftlb|lbft|ftlbf", names: "foot pound|pound-foot|foot pound force", plural_symbols: "ft-lbs|ftlbs",
            is_joined: true, source: Name,
        }
        INCH_POUND = (INCH * POUND_FORCE) {
            symbols: "in-lb|lb-in|inlb", names: "inch pound|pound-inch|inch pound force", plural_symbols: "in-lbs|inlbs",
            is_joined: true, source: Name,
        }
        INCH_OUNCE = (INCH * OUNCE_FORCE) { symbols: "oz-in|in-oz", names: "inch ounce|ounce inch", is_joined: true, source: Name }
        PAS = (PASCAL * SECOND) {
            symbols: "Pas", names: "pascal-second", prefixes: every(MICRO, KILO), is_joined: true, is_metric: true, source: Name,
        }
        RHE = (1 / POISE) { symbols: "rhe", names: "rhe", source: Nist811 }
        PLF = (POUND_FORCE / FOOT) { symbols: "plf", source: Name }
    }
}
