//! Words that stand beside units and are not units.

use crate::dimension::Parts;
use crate::dimension::info::DimensionInfo;
use crate::dimensions::{
    Amount, Angle, ArealMassDensity, Density, Dimensionless, Mass, MolarConcentration, Pressure,
};
use crate::unit::prefix::{PrefixSet, sets::*};

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Per,
    And,
    /// A power that stands before its unit.
    Before(i8),
    After(i8),
    Root,
}

/// `root` and `rt` are not reserved, so a user's unit may have those names.
pub const KEYWORDS: [(&str, Keyword); 13] = [
    ("per", Keyword::Per),
    ("and", Keyword::And),
    ("square", Keyword::Before(2)),
    ("sq", Keyword::Before(2)),
    ("cubic", Keyword::Before(3)),
    ("cu", Keyword::Before(3)),
    ("reciprocal", Keyword::Before(-1)),
    ("inverse", Keyword::Before(-1)),
    ("squared", Keyword::After(2)),
    ("cubed", Keyword::After(3)),
    ("sqrt", Keyword::Root),
    ("root", Keyword::Root),
    ("rt", Keyword::Root),
];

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

/// Of all the SI prefixes, those that people give to any unit. A unit lists its others as usual.
pub const EVERYDAY_PREFIXES: PrefixSet = every(FEMTO, KILO);

/// Words that say what was measured, or how, when they stand after a unit of some dimensions.
pub struct Remark {
    pub after: &'static [&'static DimensionInfo],
    pub words: &'static [&'static [&'static str]],
    /// Whether they do so only where the unit goes on, as in `kg N/ha`.
    pub is_inner: bool,
    pub meaning: &'static str,
}

/// The chemical elements whose symbols spell a unit in some letter case. K is left out, since a
/// density per kelvin is as common as one of potassium.
const SHORT_ELEMENTS: &[&str] = &["B", "C", "F", "H", "N", "P", "S", "U"];
/// Those of two letters are not the usual way to write a unit, as `N` and `C` are.
const LONG_ELEMENTS: &[&str] = &["Au", "Cd", "Cl", "Cm", "Cs", "Ga", "Li", "Mo", "Na", "Pb", "Sr"];

pub const REMARKS: [Remark; 7] = [
    Remark {
        after: &[Pressure::INFO],
        words: &[&["g", "G", "a", "A"]],
        is_inner: false,
        meaning: "the mark of a gauge or an absolute pressure, and a gauge pressure needs a unit with a zero",
    },
    Remark {
        // Pressures are often given in kg/cm² and lb/in², whose `a` is more often a year.
        after: &[ArealMassDensity::INFO],
        words: &[&["g", "G"]],
        is_inner: false,
        meaning: "the mark of a gauge pressure, which needs a unit with a zero",
    },
    Remark {
        after: &[Density::INFO, MolarConcentration::INFO, Dimensionless::INFO],
        words: &[SHORT_ELEMENTS, LONG_ELEMENTS],
        is_inner: false,
        meaning: "a chemical element",
    },
    Remark {
        after: &[Mass::INFO, Amount::INFO],
        words: &[SHORT_ELEMENTS],
        is_inner: true,
        meaning: "a chemical element",
    },
    Remark {
        after: &[Mass::INFO, Amount::INFO],
        words: &[LONG_ELEMENTS],
        is_inner: false,
        meaning: "a chemical element",
    },
    Remark {
        after: &[Dimensionless::INFO],
        words: &[&["w", "W", "v", "V"]],
        is_inner: false,
        meaning: "`by weight` or `by volume`",
    },
    Remark {
        after: &[Angle::INFO],
        words: &[&["S", "W", "w"]],
        is_inner: false,
        meaning: "south or west, which need a negative angle",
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
