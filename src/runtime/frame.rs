//! Reading values that are counted from an origin, and headings.

use super::argument::{Sealed, from_text};
use super::error::{Quoted, Result, error};
use super::number::Number;
use super::registry::Registry;
use crate::dimensions::Angle;
use crate::frame::origin::without_label;
use crate::frame::{Heading, Origin, Relative};
use crate::{Quantity, Real, Unit};

impl<O, V, U> Sealed for Relative<O, V, U> {}

from_text! {
    /// Reads a quantity and then the label of the origin, as in `500 ft AGL`.
    [O: Origin, V: Number, U: Unit] Relative<O, V, U>, |text, registry| {
        let (quoted, label) = (Quoted(text), Quoted(O::LABEL));
        let missing = || error!(InvalidArgument, "{quoted} does not end with its origin, {label}");
        let distance = without_label::<O>(text).ok_or_else(missing)?;
        Ok(Self::of(registry.parse::<Quantity<O::Dimension, V, U>>(distance)?.value))
    }
}

impl<V> Sealed for Heading<V> {}

from_text! {
    /// Reads any angle, and wraps it into one turn.
    [V: Number + Real] Heading<V>,
    |text, registry| registry.parse::<Quantity<Angle, V>>(text).map(Self::new)
}

/// For stored components that do not follow the pieces of `label`.
#[cfg(feature = "serde")]
pub fn other_frame(text: &str, label: &[&str]) -> super::Error {
    error!(InvalidArgument, "{} does not start with its frame, `{}`", Quoted(text), label.concat())
}
