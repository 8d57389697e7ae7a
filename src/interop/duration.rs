//! `core::time::Duration`, both ways.

use core::fmt;
use core::time::Duration;

use num_traits::{FromPrimitive, Num, ToPrimitive};

use crate::dimensions::Time;
use crate::magnitude::{Conversion, Magnitude};
use crate::number::Plan;
use crate::number::cast::is_integer;
use crate::number::fractional::{exact, is_floating};
use crate::number::integer::convert_wide;
use crate::unit::scale::Between;
use crate::units::Nanosecond;
use crate::{Quantity, Rounding, Unit};

/// Why a time and a [`Duration`] could not be converted.
///
/// Floats are rounded to the nearest value or nanosecond. Integers must convert exactly: to round
/// one, go through `Nanoseconds<u128>` and [`to_rounded`](Quantity::to_rounded).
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
    /// An integer would lose digits.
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

#[cfg_attr(debug_assertions, inline)]
fn whole(count: u128, conversion: &Conversion) -> Result<u128, DurationError> {
    let convert =
        |rounding| convert_wide((false, count), conversion, rounding).map(|(_, size)| size);
    convert(Some(Rounding::Down)).ok_or(DurationError::OutOfRange)?;
    convert(None).ok_or(DurationError::Inexact)
}

impl<V: Num + Clone + FromPrimitive, U: Unit> TryFrom<Duration> for Quantity<Time, V, U> {
    type Error = DurationError;

    fn try_from(duration: Duration) -> Result<Self, DurationError> {
        let (nanoseconds, conversion) =
            (duration.as_nanos(), &Between::<Nanosecond, U>::CONVERSION);
        let value = if nanoseconds == 0 {
            Some(V::zero())
        } else if is_integer::<V>() {
            V::from_u128(whole(nanoseconds, conversion)?)
        } else if is_floating::<V>() {
            V::from_f64(Magnitude::whole(nanoseconds).times(&conversion.factor).to_f64())
        } else {
            exact(
                V::one(),
                &Conversion::by(Magnitude::whole(nanoseconds).times(&conversion.factor)),
            )
        };
        value.map(Self::new).ok_or(DurationError::OutOfRange)
    }
}

impl<V: Num + PartialOrd + ToPrimitive, U: Unit> TryFrom<Quantity<Time, V, U>> for Duration {
    type Error = DurationError;

    fn try_from(time: Quantity<Time, V, U>) -> Result<Self, DurationError> {
        let (value, conversion) = (time.value, &Between::<U, Nanosecond>::CONVERSION);
        let nanoseconds = if value < V::zero() {
            return Err(DurationError::Negative);
        } else if is_integer::<V>() {
            Some(whole(value.to_u128().ok_or(DurationError::OutOfRange)?, conversion)?)
        } else {
            value.to_f64().filter(|float| float.is_finite()).and_then(|float| {
                let size = if float == 0.0 { return Some(0) } else { Magnitude::of_float(float) };
                let scaled = Conversion::by(size.times(&conversion.factor));
                convert_wide((false, 1), &scaled, Some(Rounding::NearestEven)).map(|(_, size)| size)
            })
        };
        let nanoseconds = nanoseconds.filter(|&count| count <= Self::MAX.as_nanos());
        nanoseconds
            .map(|count| Self::new((count / 1_000_000_000) as u64, (count % 1_000_000_000) as u32))
            .ok_or(DurationError::OutOfRange)
    }
}
