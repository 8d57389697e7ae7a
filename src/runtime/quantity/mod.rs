//! Quantities whose unit is a value.

// rustdoc lists methods in the order of these modules.
mod basics;

mod argument;
mod arithmetic;
mod compare;
pub(super) mod split;

use core::fmt;

use super::argument::from_text;
use super::converter::Converter;
use super::dimension::DynDimension;
use super::error::{Fault, Result};
use super::number::{Number, Written};
use super::parse::{self, Expected, Slashes};
use super::registry::Registry;
use super::unit::{DynUnit, View};
use crate::magnitude::Magnitude;
use crate::number::arithmetic::Arithmetic;

pub use argument::IntoQuantity;

/// How far printing may change the unit of a quantity by default.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Latitude {
    Any,
    /// The unit is the customary one of a typed dimension, such as N·m for torque.
    PrefixOnly,
    Pinned,
}

/// A number and a unit that is known only at run time.
///
/// Where a method takes a unit or a quantity it also takes text, which the quantity's own
/// [`Registry`] reads. A mismatch is an error, never a panic. It prints in its unit as written;
/// [`Format`](crate::runtime::Format) chooses a better one.
///
/// ```
/// use measurand::runtime::DynQuantity;
///
/// let height: DynQuantity = "19.6 m".parse()?;
/// let fall = height.mul(2.0)?.div("9.8 m/s^2")?.sqrt()?;
/// assert_eq!(fall.to_string(), "2 s");
/// assert!(fall.add("1 kg").is_err());
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct DynQuantity<V = f64> {
    pub(super) value: V,
    pub(super) unit: DynUnit,
    pub(super) latitude: Latitude,
}

#[inline]
pub(super) fn wanted<V: Number>(dimension: Option<&DynDimension>) -> Expected<'_> {
    let prints_ratios = Arithmetic::of::<V>() == Arithmetic::Exact;
    Expected {
        dimension,
        slashes: if prints_ratios { Slashes::MakeRatios } else { Slashes::MayPair },
    }
}

/// The conversion of `number`, which was given in the unit `found`. A bare 50 is refused even for a
/// percentage, where it could be 50 % or 5000 %.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn converter_of(number: &str, found: View<'_>, target: &DynUnit) -> Result<Converter> {
    if found.terms.is_empty()
        && (!target.dimension.is_dimensionless()
            || (target.single().is_some() && !target.is_coherent()))
    {
        let fault = Fault::MissingUnit {
            number: number.trim().into(),
            expected: target.view().described(),
        };
        return Err(fault.into_error());
    }
    Converter::between(found, target.view(), &[])
}

/// The number that is `written` before the unit `found`, in the unit `target`.
pub(super) fn value_of<V: Number>(
    text: &str,
    written: &Written,
    found: View<'_>,
    target: &DynUnit,
) -> Result<V> {
    let converter = converter_of(text, found, target)?;
    match converter.curve {
        None => written.to_number(&converter.conversion),
        Some(curve) => {
            curve.apply_to(written.scaled(&Magnitude::ONE)?, &converter.conversion.factor)
        }
    }
}

from_text!([V: Number] DynQuantity<V>, |text, registry| {
    parse::quantity(text, registry, wanted::<V>(None), |written, unit| {
        Ok(Self::free(written.scaled(&Magnitude::ONE)?, unit.to_unit()))
    })
});

/// Precision and sign apply to the number; width, fill and alignment to the whole text.
impl<V: Number> fmt::Display for DynQuantity<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

impl<V: Number> fmt::Debug for DynQuantity<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
