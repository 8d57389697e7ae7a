//! Conversions to and from `core::time::Duration`.

use core::fmt;
use core::time::Duration;

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, Num, PrimInt, ToPrimitive};

use crate::dimensions::Time;
use crate::magnitude::{Magnitude, Remainder, Signed};
use crate::number::arithmetic::Arithmetic;
use crate::number::exact::ratio;
use crate::number::nearest::{Misfit, nearest};
use crate::number::{Plan, integer};
use crate::unit::scale::Between;
use crate::units::Nanosecond;
use crate::{Quantity, Rounding, Unit};

/// Why a time and a [`Duration`] could not be converted.
///
/// `TryFrom` rounds to the nearest value or nanosecond if the number type holds fractions, and
/// requires an exact result for integers. [`from_duration`](Quantity::from_duration) cannot fail,
/// and [`checked_from_duration`](Quantity::checked_from_duration) rounds to an integer.
///
/// ```
/// use core::time::Duration;
/// use measurand::{DurationError, units::*};
///
/// assert_eq!(Duration::try_from(1.5 * MINUTE), Ok(Duration::from_secs(90)));
/// assert_eq!(Milliseconds::try_from(Duration::from_secs(2)), Ok(Milliseconds::new(2000_u16)));
/// assert_eq!(Duration::try_from(-1.0 * SECOND), Err(DurationError::Negative));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DurationError {
    /// The time is below zero.
    Negative,
    /// The time is NaN, or too long for the target.
    OutOfRange,
    /// The number type is an integer, and the result would need rounding.
    Inexact,
}

impl fmt::Display for DurationError {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Negative => "a duration cannot be negative",
            Self::OutOfRange => "the time is not a number, or is too long for its new type",
            Self::Inexact => "the time is not a whole number of its new unit",
        })
    }
}

impl core::error::Error for DurationError {}

impl<V: Num + Clone + FromPrimitive, U: Unit> TryFrom<Duration> for Quantity<Time, V, U> {
    type Error = DurationError;

    fn try_from(duration: Duration) -> Result<Self, DurationError> {
        let exact =
            Signed::whole(duration.as_nanos()).times(&Between::<Nanosecond, U>::CONVERSION.factor);
        // `nearest` is limited to 128 bits, but a big-number type can hold more.
        let is_held =
            |size: &Magnitude| size.is_whole() || Arithmetic::of::<V>() == Arithmetic::Exact;
        let big = || {
            exact
                .size
                .filter(|size| size_of::<V>() > 16 && is_held(size))
                .and_then(|size| ratio::<V>(&size))
        };
        nearest(&exact)
            .or_else(|misfit| big().map(|(above, below)| above / below).ok_or(misfit))
            .map(Self::new)
            .map_err(|misfit| match misfit {
                Misfit::OutOfRange => DurationError::OutOfRange,
                Misfit::NotWhole => DurationError::Inexact,
            })
    }
}

impl<V: Num + PartialOrd + ToPrimitive, U: Unit> TryFrom<Quantity<Time, V, U>> for Duration {
    type Error = DurationError;

    fn try_from(time: Quantity<Time, V, U>) -> Result<Self, DurationError> {
        if time.value < V::zero() {
            return Err(DurationError::Negative);
        }
        let mut tally =
            Tally { unit: Between::<U, Nanosecond>::CONVERSION.factor, ticks: 0, lost: false };
        let has_fraction = tally.count(time.value).ok_or(DurationError::OutOfRange)?;
        let (nanoseconds, tail) = (tally.ticks >> 32, tally.ticks as u32);
        let is_integer = || !has_fraction && (V::one() / (V::one() + V::one())).is_zero();
        if (tail != 0 || tally.lost) && is_integer() {
            return Err(DurationError::Inexact);
        }
        let up = tail > 1 << 31 || (tail == 1 << 31 && (tally.lost || nanoseconds % 2 == 1));
        of_nanoseconds(nanoseconds + u128::from(up)).ok_or(DurationError::OutOfRange)
    }
}

/// # Durations
impl<V, U: Unit> Quantity<Time, V, U> {
    /// The float that is nearest to `duration`.
    ///
    /// ```
    /// # use {core::time::Duration, measurand::units::*};
    /// assert_eq!(Minutes::from_duration(Duration::from_secs(90)), Minutes::new(1.5));
    /// ```
    pub fn from_duration(duration: Duration) -> Self
    where
        V: FloatCore + FromPrimitive,
    {
        Self::try_from(duration).unwrap_or_else(|_| Self::new(V::infinity()))
    }

    /// The nearest `Duration`. It saturates as an `as` cast does: a negative time or NaN gives
    /// zero, and one that is too long gives `Duration::MAX`. `try_from` gives an error for these.
    ///
    /// ```
    /// # use {core::time::Duration, measurand::units::*};
    /// assert_eq!((1.5 * MINUTE).saturating_to_duration(), Duration::from_secs(90));
    /// assert_eq!((-1.0 * SECOND).saturating_to_duration(), Duration::ZERO);
    /// ```
    pub fn saturating_to_duration(self) -> Duration
    where
        V: FloatCore,
    {
        Duration::try_from(self).unwrap_or(if self.value > V::zero() {
            Duration::MAX
        } else {
            Duration::ZERO
        })
    }

    /// `duration` rounded to a whole number of the storage unit, if that fits.
    ///
    /// ```
    /// # use {core::time::Duration, measurand::{prelude::*, units::*}};
    /// let elapsed = Duration::from_micros(2600);
    /// assert_eq!(Milliseconds::checked_from_duration(elapsed, Rounding::Down), Some(Milliseconds::new(2_u64)));
    /// ```
    pub fn checked_from_duration(duration: Duration, rounding: Rounding) -> Option<Self>
    where
        V: PrimInt,
    {
        let count =
            integer::convert::<Between<Nanosecond, U>, u128>(duration.as_nanos(), Some(rounding));
        V::from(count?).map(Self::new)
    }

    /// The time rounded to a whole nanosecond, unless it is below zero or too long.
    ///
    /// ```
    /// # use {core::time::Duration, measurand::{prelude::*, units::*}};
    /// assert_eq!(Picoseconds::new(1500).checked_to_duration(Rounding::Up), Some(Duration::from_nanos(2)));
    /// ```
    pub fn checked_to_duration(self, rounding: Rounding) -> Option<Duration>
    where
        V: PrimInt,
    {
        of_nanoseconds(integer::convert::<Between<U, Nanosecond>, u128>(
            self.value.to_u128()?,
            Some(rounding),
        )?)
    }
}

#[inline]
fn of_nanoseconds(count: u128) -> Option<Duration> {
    let seconds = u64::try_from(count / 1_000_000_000).ok()?;
    Some(Duration::new(seconds, (count % 1_000_000_000) as u32))
}

/// Accumulates a time in nanoseconds from the pieces of a number, since one call of `to_f64` would
/// lose the digits of a decimal.
struct Tally {
    /// The size of the number's unit, in nanoseconds.
    unit: Magnitude,
    /// The sum so far, in units of 2⁻³² ns.
    ticks: u128,
    lost: bool,
}

impl Tally {
    #[cfg_attr(debug_assertions, inline)]
    fn add(&mut self, piece: Signed) -> Option<()> {
        let Some(size) = piece.times(&self.unit).size else { return Some(()) };
        let (ticks, remainder) = size.scale_whole(1 << 32)?;
        (self.ticks, self.lost) =
            (self.ticks.checked_add(ticks)?, self.lost || remainder != Remainder::Zero);
        Some(())
    }

    /// Moves `count × 2^places` from `value` to the tally, and returns what is left. The bounds
    /// have no conversion to `V`, so that number is built by doubling.
    fn take<V: Num + PartialOrd>(&mut self, value: V, count: u128, places: u32) -> Option<V> {
        let build = |count: u128| {
            (0..128 - count.leading_zeros() + places).rev().fold(V::zero(), |sum, place| {
                let doubled = if sum.is_zero() { sum } else { sum * (V::one() + V::one()) };
                if place >= places && count >> (place - places) & 1 == 1 {
                    doubled + V::one()
                } else {
                    doubled
                }
            })
        };
        // `to_u128` may have rounded up.
        let count = count - u128::from(value < build(count));
        self.add(Signed::whole(count).times(&Magnitude::power_of_two(places as i32)))?;
        Some(value - build(count))
    }

    /// Adds a value that is not negative to the tally, and returns whether it has a fractional
    /// part.
    fn count<V: Num + PartialOrd + ToPrimitive>(&mut self, mut value: V) -> Option<bool> {
        while value.to_u128().is_none() {
            let near =
                value.to_f64().filter(|near| near.is_finite() && *near >= u64::MAX as f64)?;
            let leading = Magnitude::of_float(near).binary().shortened(6);
            value = self.take(value, leading.mantissa - 2, leading.exponent as u32)?;
        }
        let whole = value.to_u128()?;
        let mut fraction = self.take(value, whole, 0)?;
        let has_fraction = !fraction.is_zero();

        // An `f64` resolves a fraction of a few hours to the nanosecond, but not a fraction of a
        // year. So for long units, the leading bits are taken off one at a time.
        while self.unit.log2() > 44 && !fraction.is_zero() {
            self.unit = self.unit.times(&Magnitude::power_of_two(-1));
            let doubled = fraction * (V::one() + V::one());
            let bit = doubled.to_u128().filter(|_| doubled >= V::zero())?;
            fraction = self.take(doubled, bit, 0)?;
        }
        self.add(Signed::of_float(fraction.to_f64().filter(|near| near.is_finite())?))?;
        Some(has_fraction)
    }
}
