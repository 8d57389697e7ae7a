//! The types of `uncertainty` with those of other crates.

#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;
