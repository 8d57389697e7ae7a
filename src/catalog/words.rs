//! Words that stand beside units and are not units.

use crate::dimension::Parts;
use crate::dimension::info::DimensionInfo;
use crate::dimensions::{Density, Dimensionless, MolarConcentration, Pressure};
use crate::unit::prefix::{PrefixSet, sets::*};

/// The short scale, with its powers of ten.
pub const NUMERALS: [(&str, i32); 5] =
    [("hundred", 2), ("thousand", 3), ("million", 6), ("billion", 9), ("trillion", 12)];

/// Qualifiers in brackets that mean the same, where the spellings of units use only some of them.
/// Any other qualifier counts as it is written, so `oz (troy)` is the troy ounce.
pub const QUALIFIERS: [&[&str]; 6] = [
    &["UK", "imp", "imperial", "British"],
    &["US", "US liquid", "US liq", "USA"],
    &["IT", "international table", "Int"],
    &["th", "thermochemical"],
    &["avoirdupois", "avdp", "av"],
    &["international", "intl"],
];

#[cfg_attr(debug_assertions, inline)]
pub fn is_qualifier(word: &str) -> bool {
    QUALIFIERS.iter().copied().flatten().any(|qualifier| qualifier.eq_ignore_ascii_case(word))
}

/// The prefixes that people give to any unit. A unit lists the others that it is used with.
pub const EVERYDAY_PREFIXES: PrefixSet = every(FEMTO, DECI).or(every(HECTO, KILO));

/// Letters that say what was measured, or how, when they stand after a unit of some dimensions.
pub struct Remark {
    pub after: &'static [&'static DimensionInfo],
    pub letters: &'static [u8],
    pub meaning: &'static str,
}

pub const REMARKS: [Remark; 3] = [
    Remark {
        after: &[Pressure::INFO],
        letters: b"gGaA",
        meaning: "the mark of a gauge or an absolute pressure, and a gauge pressure needs a unit with a zero",
    },
    // K is left out, since a density per kelvin is as common as one of potassium.
    Remark {
        after: &[Density::INFO, MolarConcentration::INFO, Dimensionless::INFO],
        letters: b"BCFNPS",
        meaning: "a chemical element",
    },
    Remark {
        after: &[Dimensionless::INFO],
        letters: b"wWvV",
        meaning: "`by weight` or `by volume`",
    },
];

/// The letters of ISO 8601 for the parts of a duration, before and after its `T`.
pub const DURATION_LETTERS: [&[(u8, &crate::unit::definition::UnitDef)]; 2] = {
    use super::known::*;
    [
        &[(b'Y', YEAR), (b'M', MONTH), (b'W', WEEK), (b'D', DAY)],
        &[(b'H', HOUR), (b'M', MINUTE), (b'S', SECOND)],
    ]
};
