//! Converting plain numbers between units.

mod curve;
mod mismatch;

use super::argument::IntoUnit;
use super::dimension::ANGLE;
use super::error::{Result, error};
use super::exponent::Exponent;
use super::number::{Number, Operation};
use super::registry::Registry;
use super::term::kinds;
use super::unit::{DynUnit, View};
use super::{number, parse};
use crate::magnitude::{Conversion, FloatStep, Magnitude, Signed};
use crate::unit::definition::Role;
pub(super) use curve::Curve;
pub(super) use mismatch::{check_bandwidths, check_kinds};
use mismatch::{is_solid_angle, mismatch};

/// Converts `value` between two units. The result is the `f64` nearest to the true value.
///
/// # Errors
///
/// If a unit cannot be read, the dimensions differ, or the result is outside the range of `f64`.
///
/// ```
/// use measurand::runtime::convert;
///
/// assert_eq!(convert(60.0, "mph", "km/h")?, 96.56064);
/// assert_eq!(convert(-40.0, "°C", "°F")?, -40.0);
///
/// let error = convert(1.0, "km/h", "kg").unwrap_err();
/// assert_eq!(error.to_string(), "cannot convert km/h (Velocity) to kg (Mass)");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[inline]
pub fn convert(value: f64, from: impl IntoUnit, to: impl IntoUnit) -> Result<f64> {
    Registry::new().convert(value, from, to)
}

impl Registry {
    /// [`convert`] with the units of this registry.
    ///
    /// # Errors
    ///
    /// As for [`convert`].
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Registry::new().convert(2.0, "h", "min")?, 120.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn convert(&self, value: f64, from: impl IntoUnit, to: impl IntoUnit) -> Result<f64> {
        match (from.__as_text(), to.__as_text()) {
            (Some(from), Some(to)) => self.convert_text(value, from, to),
            _ => Converter::new(from.__into_unit(self)?, to.__into_unit(self)?)?.convert(value),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn convert_text(&self, value: f64, from: &str, to: &str) -> Result<f64> {
        parse::with_unit(from, self, |from| {
            parse::with_unit(to, self, |to| {
                match (from.plain_factor(to.magnitude, to.dimension), to.role()) {
                    (Some(factor), Role::Amount) => {
                        number::checked_f64(value, factor.scale(value), false)
                    }
                    _ => Converter::between(from, to, &[])?.convert(value),
                }
            })
        })
    }
}

/// A convention under which units of different dimensions convert. None applies unless asked for.
///
/// ```
/// use measurand::runtime::{Converter, Equivalence};
///
/// let to_hertz = Converter::with("rpm", "Hz", &[Equivalence::TurnIsOne])?;
/// assert_eq!(to_hertz.convert(3000.0)?, 50.0);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Equivalence {
    /// A quantity stands for its reciprocal: mpg and L/100 km, or Hz and s.
    Reciprocal,
    /// A turn is the number one: 60 rpm is 1 Hz. It does not apply to solid angles.
    TurnIsOne,
    /// A radian is the number one, as in the SI: 1 rad/s is 1 s⁻¹.
    RadianIsOne,
}

/// A conversion that is read and checked once, for any number of values.
///
/// ```
/// use measurand::runtime::Converter;
///
/// let mut column = [0.0, 37.0, 100.0];
/// Converter::new("°C", "°F")?.convert_slice(&mut column);
/// assert_eq!(column, [32.0, 98.6, 212.0]);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    pub(super) conversion: Conversion,
    /// Whether the conversion applies to one over the value.
    pub(super) inverts: bool,
    /// Set if either unit is a level. `conversion` is then only the ratio of their sizes.
    pub(super) curve: Option<Curve>,
}

/// The conversion between two units of one dimension.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn conversion(from: &DynUnit, to: &DynUnit) -> Result<Conversion> {
    Converter::between(from.view(), to.view(), &[])?.linear()
}

impl Converter {
    /// The converter between two units of one dimension. For the units of a [`Registry`], pass at
    /// least one that [`Registry::unit`] has read.
    ///
    /// # Errors
    ///
    /// If a unit cannot be read, the dimensions differ, one unit is affine (°C) and the other an
    /// interval (Δ°C), or the factor is outside the range of `f64`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Converter::new("in", "mm")?.convert(2.0)?, 50.8);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(from: impl IntoUnit, to: impl IntoUnit) -> Result<Self> {
        Self::with(from, to, &[])
    }

    /// Like [`new`](Self::new), but the dimensions may differ by the given equivalences.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new), or if both equivalences for angles would apply.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let period = Converter::with("kHz", "ms", &[Equivalence::Reciprocal])?;
    /// assert_eq!(period.convert(4.0)?, 0.25);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn with(
        from: impl IntoUnit,
        to: impl IntoUnit,
        equivalences: &[Equivalence],
    ) -> Result<Self> {
        let plain = &Registry::new();
        // Text is read by the registry of the other unit.
        let (from, to) = match (from.__as_text(), to.__as_text()) {
            (Some(from), Some(to)) => {
                return parse::with_unit(from, plain, |from| {
                    parse::with_unit(to, plain, |to| Self::between(from, to, equivalences))
                });
            }
            (Some(_), None) => {
                to.__into_unit(plain).and_then(|to| Ok((from.__into_unit(&to.registry)?, to)))?
            }
            (None, _) => from
                .__into_unit(plain)
                .and_then(|from| to.__into_unit(&from.registry).map(|to| (from, to)))?,
        };
        Self::between(from.view(), to.view(), equivalences)
    }

    #[inline]
    pub(super) fn between(
        from: View<'_>,
        to: View<'_>,
        equivalences: &[Equivalence],
    ) -> Result<Self> {
        let names = || (from.described().unit, to.described().unit);
        let converter = match (from.role(), to.role()) {
            _ if from.dimension != to.dimension => Self::across(from, to, equivalences)?,
            _ if from.decade().or(to.decade()).is_some() => {
                let curve = Some(Curve { from: from.decade(), to: to.decade() });
                if [from, to].iter().any(|unit| unit.role().zero().size.is_some()) {
                    return Err(error!(
                        Reading,
                        "a level cannot be converted to or from a scale with a zero of its own"
                    ));
                }
                let conversion = Conversion::by(from.magnitude.per(to.magnitude));
                Self { conversion, inverts: false, curve }
            }
            (Role::Reading(_), Role::Interval) | (Role::Interval, Role::Reading(_)) => {
                let (from, to) = names();
                return Err(error!(
                    Reading,
                    "cannot convert {from} to {to}: one is a reading, the other a difference"
                ));
            }
            (from_role, to_role) => {
                let conversion = Conversion::between(
                    (from.magnitude, &from_role.zero()),
                    (to.magnitude, &to_role.zero()),
                );
                Self { conversion, inverts: false, curve: None }
            }
        };
        if !from.dimension.own.is_empty() {
            check_bandwidths(from, to)?;
        }
        if from.registry.is_exact || to.registry.is_exact {
            check_kinds(from, to, kinds(to.terms))?;
        }
        if !converter.conversion.factor.is_in_range() {
            let (from, to) = names();
            return Err(error!(
                OutOfRange,
                "the factor from {from} to {to} is outside the range of an f64"
            ));
        }
        Ok(converter)
    }

    /// The conversion, or an error if it is logarithmic, which the caller cannot apply.
    #[inline]
    pub(super) fn linear(self) -> Result<Conversion> {
        match self.curve {
            None => Ok(self.conversion),
            Some(_) => Err(error!(Reading, "a level in decibels converts only as a single number")),
        }
    }

    /// Converts a number of any type.
    pub(super) fn apply<V: Number>(&self, value: &V) -> Result<V> {
        match self.curve {
            None if self.inverts => {
                match number::exact_value(value).map(|exact| exact.reciprocal()) {
                    Some(Some(exact)) => number::from_exact(&self.conversion.apply_exact(&exact)),
                    Some(None) => Err(error!(OutOfRange, "zero has no reciprocal")),
                    None => number::convert(
                        &number::operate(&V::one(), Operation::Divide, value)?,
                        &self.conversion,
                    ),
                }
            }
            None => number::convert(value, &self.conversion),
            Some(curve) => {
                let float =
                    number::inspect(value).map(Signed::to_f64).or_else(|| number::as_float(value));
                curve.apply_to(float.ok_or_else(number::not_real)?, &self.conversion.factor)
            }
        }
    }

    /// The converter between units of different dimensions, which needs an equivalence.
    #[cfg_attr(debug_assertions, inline)]
    fn across(from: View<'_>, to: View<'_>, equivalences: &[Equivalence]) -> Result<Self> {
        let differs_by_angle = |inverts: bool| {
            let mut source = if inverts { from.dimension.recip() } else { from.dimension.clone() };
            let excess = source.si[ANGLE].plus(to.dimension.si[ANGLE].negated()).ok()?;
            source.si[ANGLE] = to.dimension.si[ANGLE];
            (source == *to.dimension).then_some((inverts, excess))
        };
        let allows = |equivalence| equivalences.contains(&equivalence);
        let by_turn = allows(Equivalence::TurnIsOne);
        let allows_angle = |excess| {
            allows(Equivalence::RadianIsOne) || (by_turn && !is_solid_angle(from, to, excess))
        };
        let is_allowed = |&(inverts, excess): &(bool, Exponent)| {
            (!inverts || allows(Equivalence::Reciprocal))
                && (excess == Exponent::ZERO || allows_angle(excess))
        };
        let ways = [false, true].map(differs_by_angle);
        let ways = ways
            .into_iter()
            .flatten()
            .filter(|_| [from, to].iter().all(|unit| !matches!(unit.role(), Role::Reading(_))));
        let Some((inverts, excess)) = ways.clone().find(is_allowed) else {
            let (inverts, excess) = ways.clone().next().unwrap_or((false, Exponent::ZERO));
            return Err(mismatch(from, to, inverts, excess));
        };
        let source = if inverts { from.magnitude.reciprocal() } else { *from.magnitude };
        let mut factor = source.per(to.magnitude);
        if by_turn && excess != Exponent::ZERO {
            if allows(Equivalence::RadianIsOne) {
                return Err(error!(
                    Ambiguous,
                    "a turn and a radian cannot both be one: choose either equivalence"
                ));
            }
            let (turn, (numerator, denominator)) =
                (Magnitude::PI.times(&Magnitude::whole(2)), excess.parts());
            factor = factor.per(&turn.root(denominator).powi(numerator));
        }
        Ok(Self { conversion: Conversion::by(factor), inverts, curve: None })
    }

    /// The `f64` nearest to the exact result.
    ///
    /// # Errors
    ///
    /// If that is outside the range of `f64`, as the reciprocal of zero is.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Converter::new("°F", "°C")?.convert(212.0)?, 100.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn convert(&self, value: f64) -> Result<f64> {
        match self.curve {
            Some(curve) => curve.apply(value, &self.conversion.factor),
            None if self.inverts => self.apply(&value),
            None => number::convert_f64(value, &self.conversion),
        }
    }

    /// Converts in place, at the speed of a plain loop.
    ///
    /// With a plain factor each result is within 1 ULP of what [`convert`](Self::convert) gives.
    /// Overflow follows IEEE 754, NaN stays NaN, and the level of a negative number is NaN.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut column = [1.0, 2.5];
    /// Converter::new("km", "m")?.convert_slice(&mut column);
    /// assert_eq!(column, [1000.0, 2500.0]);
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn convert_slice(&self, values: &mut [f64]) {
        #[inline(always)]
        fn each(values: &mut [f64], change: impl Fn(f64) -> f64) {
            values.iter_mut().for_each(|value| *value = change(*value));
        }
        let factor = self.conversion.factor.to_f64();
        match self.conversion.float_step(false) {
            _ if self.curve.is_some() => each(values, |value| {
                let beyond = match self.curve {
                    Some(Curve { from: None, .. }) => f64::NAN,
                    _ if value > 0.0 => f64::INFINITY,
                    _ => 0.0,
                };
                self.convert(value).unwrap_or(beyond)
            }),
            _ if self.inverts => each(values, |value| factor / value),
            FloatStep::Keep => {}
            // Division would be exact here, but is several times slower.
            FloatStep::Multiply(_) | FloatStep::Divide(_) => each(values, |value| value * factor),
            FloatStep::Add(offset) => each(values, |value| value + offset),
            FloatStep::Affine(slope, offset, divisor) => {
                each(values, |value| (value * slope + offset) / divisor);
            }
        }
    }
}
