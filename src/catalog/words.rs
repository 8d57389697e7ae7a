//! Words that stand beside units and are not units.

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

/// After a pressure, these say gauge and absolute. They are no gram and no year there.
pub const PRESSURE_QUALIFIERS: [&str; 2] = ["g", "a"];

/// The letters of ISO 8601 for the parts of a duration, before and after its `T`.
pub const DURATION_LETTERS: [&[(u8, &crate::unit::definition::UnitDef)]; 2] = {
    use super::known::*;
    [
        &[(b'Y', YEAR), (b'M', MONTH), (b'W', WEEK), (b'D', DAY)],
        &[(b'H', HOUR), (b'M', MINUTE), (b'S', SECOND)],
    ]
};
