//! Unit conversion for integers, in integer arithmetic alone.

use core::cmp::Ordering;

use num_traits::{NumCast, PrimInt};

use super::narrow::{self, Narrow};
use super::{Convert, Plan};
use crate::magnitude::{Affine, Conversion, Magnitude, Remainder};

/// The [`Convert`] route of integers.
///
/// A conversion that can lose digits fails the build: use `checked_to` or `to_rounded`. A result
/// that does not fit is a panic, in release builds too.
#[derive(Debug)]
pub enum Whole {}

/// How to round a result that lies between two integers.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let reading = Millivolts::new(-2500);
/// assert_eq!(reading.to_rounded(VOLT, Rounding::Down).value(), -3);
/// assert_eq!(reading.to_rounded(VOLT, Rounding::NearestEven).value(), -2);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Towards negative infinity.
    Down,
    /// Towards positive infinity.
    Up,
    /// Towards zero, like integer division.
    TowardZero,
    /// To the nearest, and halves away from zero.
    Nearest,
    /// To the nearest, and halves to the even neighbour.
    NearestEven,
}

/// Whether a truncated quotient must be rounded away from zero. Returns `None` if there is a
/// remainder and no rounding mode.
#[inline(always)]
fn rounds_away(
    rounding: Option<Rounding>,
    negative: bool,
    odd: bool,
    remainder: Remainder,
) -> Option<bool> {
    if remainder == Remainder::Zero {
        return Some(false);
    }
    Some(match rounding? {
        Rounding::Down => negative,
        Rounding::Up => !negative,
        Rounding::TowardZero => false,
        Rounding::Nearest => remainder != Remainder::BelowHalf,
        Rounding::NearestEven if remainder == Remainder::Half => odd,
        Rounding::NearestEven => remainder == Remainder::AboveHalf,
    })
}

/// Converts an integer given as its sign and absolute value. No intermediate result can overflow.
#[cfg_attr(debug_assertions, inline)]
pub fn convert_wide(
    (negative, size): (bool, u128),
    conversion: &Conversion,
    rounding: Option<Rounding>,
) -> Option<(bool, u128)> {
    let (negative, result) = conversion.apply_whole(negative, size);
    let (size, remainder) = result?;
    let away = rounds_away(rounding, negative, size % 2 == 1, remainder)?;
    Some((negative, size.checked_add(away.into())?))
}

/// Converts in the signed type `W`, which must be wide enough for every intermediate result.
#[inline(always)]
fn convert_in<W: PrimInt, V: PrimInt>(
    value: V,
    affine: Affine,
    rounding: Option<Rounding>,
) -> Option<V> {
    let dividend = W::from(value)? * W::from(affine.slope)? + W::from(affine.offset)?;
    rounded_quotient(dividend, W::from(affine.divisor)?, rounding)
}

/// Divides by a positive `divisor` and rounds, with no overflow. It uses one division and compares
/// the remainder, as hand-written code would.
#[inline(always)]
fn rounded_quotient<W: PrimInt, V: PrimInt>(
    dividend: W,
    divisor: W,
    rounding: Option<Rounding>,
) -> Option<V> {
    let (quotient, left, (zero, one)) =
        (dividend / divisor, dividend % divisor, (W::zero(), W::one()));
    let half = divisor >> 1;
    // Add one if the remainder is above `up`, and subtract one if it is below `-down`.
    let (up, down) = match rounding {
        None if left != zero => return None,
        None | Some(Rounding::TowardZero) => return V::from(quotient),
        Some(Rounding::Down) => (None, Some(zero)),
        Some(Rounding::Up) => (Some(zero), None),
        Some(Rounding::Nearest) => (Some((divisor - one) >> 1), Some((divisor - one) >> 1)),
        Some(Rounding::NearestEven) => {
            let most = half - (quotient & !divisor & one);
            (Some(most), Some(most))
        }
    };
    let step = |takes: bool| if takes { one } else { zero };
    let is_signed = W::min_value() < zero;
    V::from(
        quotient + step(up.is_some_and(|most| left > most))
            - step(down.is_some_and(|most| is_signed && left < zero - most)),
    )
}

/// How many bits a signed type needs to apply `affine` to any integer that is `bytes` long.
#[inline]
pub(super) const fn bits_needed(affine: &Affine, bytes: usize) -> u32 {
    let product = bytes as u32 * 8 + affine.slope.ilog2() + 1;
    let others = (affine.offset.unsigned_abs() | affine.divisor).ilog2() + 1;
    2 + if product > others { product } else { others }
}

/// Converts in the narrowest arithmetic that cannot overflow. Returns `None` if the result does not
/// fit, or if it is not an integer and there is no rounding mode.
#[inline(always)]
pub fn convert<P: Plan, V: PrimInt>(value: V, rounding: Option<Rounding>) -> Option<V> {
    if const { P::CONVERSION.is_identity() } {
        return Some(value);
    }
    // A plain division needs no more bits than its dividend has.
    if let Some(divisor) = const { narrow::plain_divisor(&P::CONVERSION) }.and_then(V::from) {
        return rounded_quotient(value, divisor, rounding);
    }
    if let Some(plan) = const { &Narrow::new(&P::CONVERSION, size_of::<V>()) } {
        return plan.apply(value, rounding);
    }
    let narrow = const {
        match P::CONVERSION.affine() {
            Some(affine) => Some((bits_needed(&affine, size_of::<V>()), affine)),
            None => None,
        }
    };
    match narrow {
        Some((..=32, affine)) => convert_in::<i32, V>(value, affine, rounding),
        Some((..=64, affine)) => convert_in::<i64, V>(value, affine, rounding),
        Some((..=128, affine)) => convert_in::<i128, V>(value, affine, rounding),
        _ => from_sign_and_size(convert_wide(sign_and_size(value)?, &P::CONVERSION, rounding)?),
    }
}

#[inline(always)]
fn sign_and_size<V: PrimInt>(value: V) -> Option<(bool, u128)> {
    let negative = value < V::zero();
    Some((negative, if negative { value.to_i128()?.unsigned_abs() } else { value.to_u128()? }))
}

#[inline(always)]
fn from_sign_and_size<V: PrimInt>((negative, size): (bool, u128)) -> Option<V> {
    if negative {
        <V as NumCast>::from(0_i128.checked_sub_unsigned(size)?)
    } else {
        <V as NumCast>::from(size)
    }
}

/// `value / divisor` times the factor of `P`, rounded only at the end. Returns `None` on overflow
/// or division by zero.
#[inline(always)]
pub fn divide<P: Plan, V: PrimInt>(value: V, divisor: V, rounding: Rounding) -> Option<V> {
    if divisor.is_zero() {
        return None;
    }
    let narrow = const {
        match P::CONVERSION.factor.ratio() {
            Some((above, below)) if size_of::<V>() as u32 * 8 + (above | below).ilog2() < 61 => {
                Some((above as i64, below as i64))
            }
            _ => None,
        }
    };
    if let Some((above, below)) = narrow {
        if size_of::<V>() as u32 * 8 + (above | below).ilog2() < 30 {
            let (value, divisor) = (value.to_i32()?, divisor.to_i32()?);
            return rounded_quotient(
                value * above as i32 * divisor.signum(),
                divisor.abs() * below as i32,
                Some(rounding),
            );
        }
        let (value, divisor) = (value.to_i64()?, divisor.to_i64()?);
        return rounded_quotient(
            value * above * divisor.signum(),
            divisor.abs() * below,
            Some(rounding),
        );
    }
    let ((negative, size), (flips, divisor)) = (sign_and_size(value)?, sign_and_size(divisor)?);
    let conversion = Conversion::by(P::CONVERSION.factor.per(&Magnitude::whole(divisor)));
    from_sign_and_size(convert_wide((negative != flips, size), &conversion, Some(rounding))?)
}

pub const OVERFLOW: &str = "the value overflows its integer type in the new unit";

#[diagnostic::do_not_recommend]
impl<V: PrimInt> Convert<Whole> for V {
    const __IS_WHOLE: bool = true;

    #[inline(always)]
    fn __convert<P: Plan>(self) -> Self {
        convert::<P, V>(self, None).expect(OVERFLOW)
    }

    fn __checked_convert<P: Plan>(self) -> Option<Self> {
        convert::<P, V>(self, None)
    }

    #[inline(always)]
    fn __compare<There: Plan, Back: Plan>(&self, other: &Self) -> Option<Ordering> {
        // Compare the floor of the converted value. If that equals `other` and a fraction was
        // dropped, `self` is the greater.
        match convert::<There, V>(*self, Some(Rounding::Down)) {
            Some(floor) if floor == *other && convert::<There, V>(*self, None).is_none() => {
                Some(Ordering::Greater)
            }
            Some(floor) => Some(floor.cmp(other)),
            // A converted value that overflows is beyond every value of the type, so its sign
            // decides the order.
            None => {
                let (negative, size) = sign_and_size(*self)?;
                let is_below = match const { There::CONVERSION.has_offset() } {
                    true => const { There::CONVERSION.affine() }?.apply_whole(negative, size).0,
                    false => negative,
                };
                Some(if is_below { Ordering::Less } else { Ordering::Greater })
            }
        }
    }
}
