//! The limits on input. `docs/runtime.md` states them for users.

/// Bytes in one text.
pub const LENGTH: usize = 4096;
/// Brackets inside brackets.
pub const NESTING: usize = 32;
/// The numerator or denominator of an exponent.
pub const EXPONENT: i32 = 127;
/// Names and numbers in one unit.
pub const TERMS: usize = 64;
/// Bytes in the name of a unit, with its prefix.
pub const NAME: usize = 64;
/// Words and runs of digits in the name of a unit.
pub const WORDS: usize = 8;
