//! Stores a field as text with its unit in every format, binary ones too.
//!
//! CBOR and MessagePack need it under `#[serde(flatten)]` and in tagged and untagged enums. There
//! serde buffers the data and forgets that the format was binary, so a bare number is refused, or
//! is taken for a pure ratio.
//!
//! The field is a quantity or point of a primitive number or a vector, or an `Option` of one. With
//! the feature `runtime` it can be a `Vec` of them too.
//!
//! ```
//! use measurand::{prelude::*, units::*};
//!
//! #[derive(serde::Serialize, serde::Deserialize, Debug, PartialEq)]
//! #[serde(untagged)]
//! enum Margin {
//!     Share(#[serde(with = "measurand::serde::with_unit")] Quantity<Dimensionless>),
//!     Width(#[serde(with = "measurand::serde::with_unit")] Quantity<Length>),
//! }
//!
//! let bytes = serde_json::to_vec(&Margin::Width(2.0 * METER))?;
//! assert_eq!(serde_json::from_slice::<Margin>(&bytes)?, Margin::Width(2.0 * METER));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::typed::WithUnit;

/// Writes the text.
///
/// # Errors
///
/// If the serializer fails.
pub fn serialize<F: WithUnit, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.__store(serializer)
}

/// Reads the text.
///
/// # Errors
///
/// If it is not a quantity that suits the field.
pub fn deserialize<'de, F: WithUnit, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::__load(deserializer)
}

/// Gives a field serde's own traits, so that a container can hold it.
struct Wrapped<F>(F);

impl<F: WithUnit> Serialize for Wrapped<&F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.__store(serializer)
    }
}

impl<'de, F: WithUnit> Deserialize<'de> for Wrapped<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        F::__load(deserializer).map(Self)
    }
}

impl<F: WithUnit> WithUnit for Option<F> {
    fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Wrapped).serialize(serializer)
    }

    fn __load<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Option::<Wrapped<F>>::deserialize(deserializer)?.map(|wrapped| wrapped.0))
    }
}

#[cfg(feature = "runtime")]
impl<F: WithUnit> WithUnit for alloc::vec::Vec<F> {
    fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Wrapped))
    }

    fn __load<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let items = alloc::vec::Vec::<Wrapped<F>>::deserialize(deserializer)?;
        Ok(items.into_iter().map(|wrapped| wrapped.0).collect())
    }
}
