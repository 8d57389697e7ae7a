//! Stores a field as text with its unit in every format, binary ones too.
//!
//! CBOR and MessagePack need it under `#[serde(flatten)]`, and in internally tagged and untagged
//! enums. There serde buffers the data and forgets that the format was binary, so a bare number is
//! rejected, or is taken for a pure number.
//!
//! The field is a quantity or point of a primitive number or a vector, a gain or level of a
//! primitive number, or an `Option` of one. With the feature `runtime` it can also be a
//! `DynQuantity`, a `DynVector`, a `DynUnit`, or a `Vec` of any of these types.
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

#[cfg(feature = "runtime")]
use alloc::vec::Vec;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::request::Request;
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
    F::__load(deserializer, Request::TextOrNumber)
}

/// Gives a field `Serialize`, so that a container can hold it.
struct Wrapped<F>(F);

impl<F: WithUnit> Serialize for Wrapped<&F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.__store(serializer)
    }
}

/// Implements `Deserialize` for a field. The `Request` is a const parameter, since the impls of
/// `Option` and `Vec` cannot pass on an argument.
struct Loaded<F, const TAKES_NUMBER: bool>(F);

impl<'de, F: WithUnit, const TAKES_NUMBER: bool> Deserialize<'de> for Loaded<F, TAKES_NUMBER> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let request = if TAKES_NUMBER { Request::TextOrNumber } else { Request::Text };
        F::__load(deserializer, request).map(Self)
    }
}

impl<F: WithUnit> WithUnit for Option<F> {
    fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Wrapped).serialize(serializer)
    }

    fn __load<'de, R: Deserializer<'de>>(
        deserializer: R,
        request: Request,
    ) -> Result<Self, R::Error> {
        Ok(match request {
            Request::Text => {
                Option::<Loaded<F, false>>::deserialize(deserializer)?.map(|field| field.0)
            }
            Request::TextOrNumber => {
                Option::<Loaded<F, true>>::deserialize(deserializer)?.map(|field| field.0)
            }
        })
    }
}

#[cfg(feature = "runtime")]
impl<F: WithUnit> WithUnit for Vec<F> {
    fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Wrapped))
    }

    fn __load<'de, R: Deserializer<'de>>(
        deserializer: R,
        request: Request,
    ) -> Result<Self, R::Error> {
        fn load<'de, F: WithUnit, R: Deserializer<'de>, const TAKES_NUMBER: bool>(
            deserializer: R,
        ) -> Result<Vec<F>, R::Error> {
            let fields = Vec::<Loaded<F, TAKES_NUMBER>>::deserialize(deserializer)?;
            Ok(fields.into_iter().map(|field| field.0).collect())
        }
        match request {
            Request::Text => load::<F, R, false>(deserializer),
            Request::TextOrNumber => load::<F, R, true>(deserializer),
        }
    }
}
