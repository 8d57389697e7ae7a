//! Vectors whose unit is a value.

use alloc::vec::Vec;
use core::fmt;

use super::argument::{IntoUnit, Sealed, from_text};
use super::converter::conversion;
use super::error::{Result, error};
use super::exponent::Exponent;
use super::number::{self, Number, Operation, plain_number};
use super::parse;
use super::quantity::{DynQuantity, IntoQuantity, converter_of};
use super::registry::Registry;
use super::unit::{DynUnit, text};
use crate::magnitude::{Conversion, Magnitude};
use crate::unit::layout;

/// Several numbers in one unit that is known only at run time. It is written `[210, 297] mm`.
///
/// Its methods fail as those of [`DynQuantity`] do, and if the lengths differ.
///
/// ```
/// use measurand::runtime::DynVector;
///
/// let a4: DynVector = "[210, 297] mm".parse()?;
/// assert_eq!(format!("{:.4}", a4.to("in")?), "[8.2677, 11.6929] in");
/// assert_eq!(format!("{:.1}", a4.mul("300 dpi")?.to("px")?), "[2480.3, 3507.9] px");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct DynVector<V = f64> {
    pub(super) values: Vec<V>,
    pub(super) unit: DynUnit,
}

#[allow(clippy::missing_errors_doc, reason = "the type documents them")]
impl<V: Number> DynVector<V> {
    /// These numbers in a unit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(DynVector::new([210.0, 297.0], "mm")?.to_string(), "[210, 297] mm");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(values: impl Into<Vec<V>>, unit: impl IntoUnit) -> Result<Self> {
        Ok(Self { values: values.into(), unit: unit.__into_unit(&Registry::new())? })
    }

    /// The numbers, in its unit.
    pub fn values(&self) -> &[V] {
        &self.values
    }

    /// Its unit.
    pub fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// Each component as a quantity.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let size: DynVector = "[210, 297] mm".parse()?;
    /// assert!(size.components().map(|side| side.to_string()).eq(["210 mm", "297 mm"]));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn components(&self) -> impl Iterator<Item = DynQuantity<V>> {
        self.values.iter().map(|value| DynQuantity::free(value.clone(), self.unit.clone()))
    }

    fn each(&self, unit: DynUnit, change: impl Fn(&V) -> Result<V>) -> Result<Self> {
        Ok(Self { values: self.values.iter().map(change).collect::<Result<_>>()?, unit })
    }

    /// The same vector in `unit`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// assert_eq!(a.to("m")?.to_string(), "[2000, 4000, 8000] m");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn to(&self, unit: impl IntoUnit) -> Result<Self> {
        let unit = unit.__into_unit(&self.unit.registry)?;
        let conversion = conversion(&self.unit, &unit)?;
        self.each(unit, |value| number::convert(value, &conversion))
    }

    /// The same vector in base units.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// assert_eq!(a.to_si()?.to_string(), "[2000, 4000, 8000] m");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn to_si(&self) -> Result<Self> {
        self.to(self.unit.to_si())
    }

    fn scaled(&self, operation: Operation, factor: impl IntoQuantity<V>) -> Result<Self> {
        let factor = factor.__into_quantity(&self.unit.registry)?;
        let power = Exponent::whole(if operation == Operation::Divide { -1 } else { 1 });
        let unit =
            self.unit.amount("scale")?.times_power(factor.unit.amount("scale by")?, power)?;
        self.each(unit, |value| number::operate(value, operation, &factor.value))
    }

    /// The vector times a scalar quantity.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// assert_eq!(a.mul("2 km")?.to_string(), "[4, 8, 16] km²");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn mul(&self, factor: impl IntoQuantity<V>) -> Result<Self> {
        self.scaled(Operation::Multiply, factor)
    }

    /// The vector divided by a scalar quantity.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// assert_eq!(a.div("2 h")?.to_string(), "[1, 2, 4] km/h");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn div(&self, divisor: impl IntoQuantity<V>) -> Result<Self> {
        self.scaled(Operation::Divide, divisor)
    }

    /// One over each component.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// assert_eq!(a.recip()?.to_string(), "[0.5, 0.25, 0.125] km⁻¹");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn recip(&self) -> Result<Self> {
        self.each(self.unit.amount("invert")?.recip()?, |value| {
            number::operate(&V::one(), Operation::Divide, value)
        })
    }

    fn pairs<'a>(&'a self, other: &'a Self) -> Result<impl Iterator<Item = (&'a V, &'a V)>> {
        match (self.values.len(), other.values.len()) {
            (left, right) if left == right => Ok(self.values.iter().zip(&other.values)),
            (left, right) => {
                Err(error!(InvalidArgument, "the vectors have {left} and {right} components"))
            }
        }
    }

    fn sum(&self, verb: &str, operation: Operation, other: &Self) -> Result<Self> {
        self.unit.amount(verb)?.check_matches(verb, other.unit.amount(verb)?)?;
        let other = other.to(&self.unit)?;
        let results = self.pairs(&other)?.map(|(a, b)| number::operate(a, operation, b));
        let values = results.collect::<Result<_>>()?;
        Ok(Self { values, unit: self.unit.clone() })
    }

    /// The sum, in the unit of `self`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// let b: DynVector = "[1, 0, 0] km".parse()?;
    /// assert_eq!(a.add(&b)?.to_string(), "[3, 4, 8] km");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.sum("add", Operation::Add, other)
    }

    /// The difference, in the unit of `self`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// let b: DynVector = "[1, 0, 0] km".parse()?;
    /// assert_eq!(a.sub(&b)?.to_string(), "[1, 4, 8] km");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.sum("subtract", Operation::Subtract, other)
    }

    fn unit_of_product(&self, other: &Self) -> Result<DynUnit> {
        self.unit.amount("multiply")?.times(other.unit.amount("multiply")?)
    }

    /// The dot product.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// let b: DynVector = "[1, 0, 0] km".parse()?;
    /// assert_eq!(a.dot(&b)?.to_string(), "2 km²");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn dot(&self, other: &Self) -> Result<DynQuantity<V>> {
        let add = |sum: V, (a, b)| {
            number::operate(&sum, Operation::Add, &number::operate(a, Operation::Multiply, b)?)
        };
        let sum = self.pairs(other)?.try_fold(V::zero(), add)?;
        Ok(DynQuantity::free(sum, self.unit_of_product(other)?))
    }

    /// The cross product of two vectors of three components.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let a: DynVector = "[2, 4, 8] km".parse()?;
    /// let b: DynVector = "[1, 0, 0] km".parse()?;
    /// assert_eq!(a.cross(&b)?.to_string(), "[0, 8, -4] km²");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn cross(&self, other: &Self) -> Result<Self> {
        let (a @ [_, _, _], b @ [_, _, _]) = (&self.values[..], &other.values[..]) else {
            return Err(error!(
                InvalidArgument,
                "a cross product needs vectors of three components"
            ));
        };
        let times = |i: usize, j: usize| number::operate(&a[i], Operation::Multiply, &b[j]);
        let minor = |(i, j)| number::operate(&times(i, j)?, Operation::Subtract, &times(j, i)?);
        let values = [(1, 2), (2, 0), (0, 1)].into_iter().map(minor).collect::<Result<_>>()?;
        Ok(Self { values, unit: self.unit_of_product(other)? })
    }

    /// The length of the vector.
    ///
    /// ```
    /// # use measurand::runtime::DynVector;
    /// assert_eq!(DynVector::new([3.0, 4.0], "ft")?.norm()?.to_string(), "5 ft");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn norm(&self) -> Result<DynQuantity<V>> {
        Ok(DynQuantity::free(number::power(&self.dot(self)?.value, (1, 2))?, self.unit.clone()))
    }

    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, ascii: bool) -> fmt::Result {
        let numbers = crate::vector::list(self.values.iter().map(plain_number));
        let unit = text::after_number(text::plain(&self.unit.terms, ascii));
        layout::quantity(f, &numbers, &|out| out.write_str(&unit))
    }
}

/// Compares each component as [`DynQuantity`] does.
impl<V: Number> PartialEq for DynVector<V> {
    fn eq(&self, other: &Self) -> bool {
        self.unit.dimension == other.unit.dimension && self.components().eq(other.components())
    }
}

impl<V> Sealed for DynVector<V> {}

/// The numbers that `text` comes to in `target`, or in its own unit, and that unit.
pub(crate) fn parse_values<V: Number>(
    text: &str,
    registry: &Registry,
    target: Option<&DynUnit>,
) -> Result<(Vec<V>, DynUnit)> {
    let (written, unit) = parse::vector(text, registry)?;
    let conversion = match target {
        Some(target) => {
            converter_of(text, unit.view(), target).and_then(|converter| converter.linear())
        }
        None => Ok(Conversion::by(Magnitude::ONE)),
    };
    let values = conversion.and_then(|conversion| {
        written.iter().map(|written| written.to_number(&conversion)).collect()
    });
    Ok((values.map_err(|error| error.reading(text, 0..text.len()))?, unit))
}

from_text!([V: Number] DynVector<V>, |text, registry| {
    parse_values(text, registry, None).map(|(values, unit)| Self { values, unit })
});

impl<V: Number> fmt::Display for DynVector<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

impl<V: Number> fmt::Debug for DynVector<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}
