//! Reading values that are counted from an origin, and headings.

use core::str::FromStr;

use super::argument::{FromText, Sealed};
use super::error::{Error, Quoted, Result, error};
use super::number::Number;
use super::registry::Registry;
use crate::dimensions::Angle;
use crate::frame::origin::without_label;
use crate::frame::{Heading, Origin, Relative};
use crate::{Quantity, Real, Unit};

impl<O, V, U> Sealed for Relative<O, V, U> {}

impl<O: Origin, V: Number, U: Unit> FromText for Relative<O, V, U> {
    fn __from_text(text: &str, registry: &Registry) -> Result<Self> {
        let distance = without_label::<O>(text).ok_or_else(|| {
            error!(
                InvalidArgument,
                "{} does not end with its origin, {}",
                Quoted(text),
                Quoted(O::LABEL)
            )
        })?;
        registry
            .parse(distance)
            .map(|distance: Quantity<O::Dimension, V, U>| Self::of(distance.value))
    }
}

/// Reads a quantity and then the label of the origin, as in `500 ft AGL`.
impl<O: Origin, V: Number, U: Unit> FromStr for Relative<O, V, U> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::new().parse(text)
    }
}

impl<V> Sealed for Heading<V> {}

impl<V: Number + Real> FromText for Heading<V> {
    fn __from_text(text: &str, registry: &Registry) -> Result<Self> {
        registry.parse::<Quantity<Angle, V>>(text).map(Self::new)
    }
}

/// Reads any angle, and wraps it.
impl<V: Number + Real> FromStr for Heading<V> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::new().parse(text)
    }
}

/// For stored components that do not follow the pieces of `label`.
#[cfg(feature = "serde")]
pub fn other_frame(text: &str, label: &[&str]) -> Error {
    error!(InvalidArgument, "{} does not start with its frame, `{}`", Quoted(text), label.concat())
}
