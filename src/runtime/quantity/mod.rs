//! Quantities whose unit is a value.

use core::fmt;
use core::str::FromStr;

use super::argument::{FromText, IntoUnit};
use super::converter::{Converter, Equivalence};
use super::dimension::DynDimension;
use super::error::{Error, ErrorKind, Fault, Result, error};
use super::number::{self, Number, Operation, Written, plain_number};
use super::parse::{self, Wanted};
use super::registry::Registry;
use super::unit::{DynUnit, View, text};
use crate::magnitude::{Conversion, Magnitude};
use crate::number::arithmetic::Arithmetic;
use crate::unit::layout;
pub use argument::IntoQuantity;

/// How far printing may change the unit of a quantity unasked.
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

impl<V: Number> DynQuantity<V> {
    /// So many of a unit.
    ///
    /// # Errors
    ///
    /// If the unit is text that cannot be read.
    ///
    /// ```
    /// use measurand::{runtime::DynQuantity, units::*};
    ///
    /// assert_eq!(DynQuantity::new(60.0, "mph")?, DynQuantity::new(60.0, MILE / HOUR)?);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn new(value: V, unit: impl IntoUnit) -> Result<Self> {
        Ok(Self::free(value, unit.into_unit(&Registry::new())?))
    }

    pub(super) fn free(value: V, unit: DynUnit) -> Self {
        Self { value, unit, latitude: Latitude::Any }
    }

    /// The number, in its unit.
    pub fn value(&self) -> V {
        self.value.clone()
    }

    /// Its unit.
    pub fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// What it measures.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("5 N m".parse::<DynQuantity>()?.dimension().names(), ["Energy", "Torque"]);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn dimension(&self) -> &DynDimension {
        &self.unit.dimension
    }

    /// Another number in the same unit.
    #[must_use]
    pub fn with_value(&self, value: V) -> Self {
        Self { value, unit: self.unit.clone(), latitude: self.latitude }
    }

    /// Another amount in the same unit, given in SI units.
    ///
    /// # Errors
    ///
    /// If `V` cannot hold the converted number.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// let length: DynQuantity = "10 km".parse()?;
    /// assert_eq!(length.with_si_value(500.0)?.to_string(), "0.5 km");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn with_si_value(&self, value: V) -> Result<Self> {
        Ok(self.with_value(Self::free(value, self.unit.to_si()).value_in(&self.unit)?))
    }

    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, ascii: bool) -> fmt::Result {
        let unit = text::after_number(text::plain(&self.unit.terms, ascii));
        layout::quantity(f, &plain_number(&self.value), &|out| out.write_str(&unit))
    }

    pub(super) fn value_in(&self, unit: &DynUnit) -> Result<V> {
        Converter::between(self.unit.view(), unit.view(), &[])?.apply(&self.value)
    }

    /// The number in `unit`.
    ///
    /// # Errors
    ///
    /// As for [`to`](Self::to).
    pub fn get(&self, unit: impl IntoUnit) -> Result<V> {
        self.value_in(&unit.into_unit(&self.unit.registry)?)
    }

    /// The same amount in `unit`, which is then [pinned](Self::pinned).
    ///
    /// # Errors
    ///
    /// If the unit cannot be read or has another dimension, or `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("40 mile".parse::<DynQuantity>()?.to("km")?.to_string(), "64.37376 km");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to(&self, unit: impl IntoUnit) -> Result<Self> {
        self.to_with(unit, &[])
    }

    /// The same, where the dimensions may differ by the given equivalences.
    ///
    /// # Errors
    ///
    /// As for [`to`](Self::to).
    ///
    /// ```
    /// # use measurand::runtime::{DynQuantity, Equivalence};
    /// let economy: DynQuantity = "20 km/L".parse()?;
    /// assert_eq!(economy.to_with("L/100 km", &[Equivalence::Reciprocal])?.value(), 5.0);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to_with(&self, unit: impl IntoUnit, equivalences: &[Equivalence]) -> Result<Self> {
        let mut unit = unit.into_unit(&self.unit.registry)?;
        unit.registry = self.unit.registry.or(&unit.registry).clone();
        let converter = Converter::between(self.unit.view(), unit.view(), equivalences)?;
        let conversion = converter.conversion;
        let value = match number::exact_value(&self.value) {
            _ if !converter.inverts => converter.apply(&self.value)?,
            Some(value) => {
                let reciprocal = value
                    .reciprocal()
                    .ok_or_else(|| error!(OutOfRange, "zero has no reciprocal"))?;
                number::from_exact(&conversion.apply_exact(&reciprocal))?
            }
            None => number::convert(
                &number::operate(&V::one(), Operation::Divide, &self.value)?,
                &conversion,
            )?,
        };
        Ok(Self::free(value, unit).pinned())
    }

    /// The same amount in base units, which are then [pinned](Self::pinned).
    ///
    /// # Errors
    ///
    /// If `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("10 ft/s".parse::<DynQuantity>()?.to_si()?.to_string(), "3.048 m/s");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to_si(&self) -> Result<Self> {
        self.to(self.unit.to_si())
    }

    /// Keeps the unit as it is in [`simplify`](Self::simplify) and in a [`Format`](crate::runtime::Format).
    /// The results of arithmetic are free again.
    #[must_use]
    pub fn pinned(self) -> Self {
        Self { latitude: Latitude::Pinned, ..self }
    }

    /// Reads a quantity straight into `unit`. The digits count exactly and are rounded once,
    /// whereas `parse` and then [`to`](Self::to) rounds twice.
    ///
    /// # Errors
    ///
    /// If the text cannot be read, or as for [`to`](Self::to).
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!(DynQuantity::<f64>::parse_in("273.15 K", "°C")?.value(), 0.0);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn parse_in(text: &str, unit: impl IntoUnit) -> Result<Self> {
        let unit = unit.into_unit(&Registry::new())?;
        let value = parse::quantity(
            text,
            &unit.registry,
            wanted::<V>(Some(&unit.dimension)),
            |written, found| value_of(text, &written, found, &unit),
        )?;
        Ok(Self::free(value, unit).pinned())
    }
}

#[inline]
pub(super) fn wanted<V: Number>(dimension: Option<&DynDimension>) -> Wanted<'_> {
    Wanted { dimension, takes_ratios: Arithmetic::of::<V>() == Arithmetic::Exact }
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
        return Err(Error::of(ErrorKind::DimensionMismatch, fault));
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
        Some(curve) => curve.apply_to(
            written.to_number(&Conversion::by(Magnitude::ONE))?,
            &converter.conversion.factor,
        ),
    }
}

impl<V: Number> FromText for DynQuantity<V> {
    fn from_text(text: &str, registry: &Registry) -> Result<Self> {
        let finish = |written: Written, unit: View<'_>| {
            Ok(Self::free(written.to_number(&Conversion::by(Magnitude::ONE))?, unit.to_unit()))
        };
        parse::quantity(text, registry, wanted::<V>(None), finish)
    }
}

impl<V: Number> FromStr for DynQuantity<V> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::new().parse(text)
    }
}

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

// Declared last, so that rustdoc lists the methods above first.
mod argument;
mod arithmetic;
mod compare;
pub(super) mod split;
