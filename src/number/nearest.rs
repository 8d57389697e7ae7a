//! Rounds an exact number to the nearest value of any number type, with no intermediate overflow.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, from_float, is_decimal, is_near, signed_whole, whole};
use super::identity::{is_f32, is_primitive_float};
use super::{decimal, exact, floating, stepped};
use crate::magnitude::{Magnitude, Mixed, Remainder, Signed};

/// Why an exact number cannot be represented in a type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Misfit {
    OutOfRange,
    NotWhole,
}

/// The `V` nearest to `value`. A value that underflows gives zero, but an integer type refuses
/// every fraction.
#[inline]
pub fn nearest<V: Num + FromPrimitive>(value: &Signed) -> Result<V, Misfit> {
    let (arithmetic, negative) = (Arithmetic::of::<V>(), value.negative);
    let found = match (arithmetic, &value.size) {
        (Arithmetic::Floating, None) => from_float(value.to_f64()),
        (_, None) => Some(V::zero()),
        (Arithmetic::Floating, Some(size)) if is_primitive_float::<V>() => {
            primitive_float(negative, size)
        }
        (Arithmetic::Floating | Arithmetic::Unbounded, Some(size)) if is_decimal::<V>() => {
            decimal_float(negative, size)
        }
        (Arithmetic::Floating, Some(size)) => binary_float(negative, size),
        (Arithmetic::Whole, Some(size)) => match size.scale_whole(1) {
            Some((count, Remainder::Zero)) => signed_whole(negative, count),
            Some(_) => return Err(Misfit::NotWhole),
            None => None,
        },
        (Arithmetic::Exact, Some(size)) if size.is_rational() => quotient(negative, size),
        (Arithmetic::Exact, Some(size)) => {
            exact::approximations(size).find_map(|near| quotient(negative, &near))
        }
        (Arithmetic::Scaled, Some(size)) if stepped::divides_to_nearest::<V>() => {
            quotient(negative, size).or_else(|| by_parts(negative, size))
        }
        (_, Some(size)) => by_parts(negative, size),
    };
    found.ok_or(Misfit::OutOfRange)
}

/// The nearest `f64`, or with `single` the nearest `f32`. Returns `None` on overflow.
#[inline]
fn nearest_f64(size: &Magnitude, single: bool) -> Option<f64> {
    let near = match size.log2() {
        ..-1100 => 0.0,
        1100.. => return None,
        _ if single => size.to_f32().into(),
        _ => size.to_f64(),
    };
    near.is_finite().then_some(near)
}

#[inline]
fn primitive_float<V: FromPrimitive>(negative: bool, size: &Magnitude) -> Option<V> {
    let near = nearest_f64(size, is_f32::<V>())?;
    V::from_f64(if negative { -near } else { near })
}

fn decimal_float<V: Num + FromPrimitive>(negative: bool, size: &Magnitude) -> Option<V> {
    let build = || decimal::scale(signed_whole(negative, 1)?, size, &from_float::<V>);
    // Detect overflow: an infinite or saturated value is unchanged by doubling, as zero is. `V` is
    // not `Clone`, so the value is built again for each use.
    let value = build()?;
    (value.is_zero() || build()? + build()? != value).then_some(value)
}

fn binary_float<V: Num + FromPrimitive>(negative: bool, size: &Magnitude) -> Option<V> {
    let signed = |size: f64| from_float::<V>(if negative { -size } else { size });
    let near = nearest_f64(size, false)?;
    if signed(near)?.is_zero() {
        return signed(near);
    }
    // Detect overflow by halving: an infinity is unchanged, and half of a saturated value differs
    // from `near / 2`. The smallest subnormal numbers do not halve accurately, so they skip the
    // test.
    let halved = || Some(signed(near)? * from_float(0.5)?);
    let half = || signed(near / 2.0).unwrap_or_else(V::zero);
    let is_least = || signed(near / 4.0).is_some_and(|quarter| quarter.is_zero());
    if !(is_least() || (halved()? != signed(near)? && is_near(halved()?, half, 4))) {
        return None;
    }
    if floating::is_wide(from_float::<V>) {
        // Build the significand first and apply the exponent afterwards, so that no piece of the
        // significand underflows as an `f64`.
        let digits = size.binary();
        let (top, power) = (digits.top(), |places| from_float::<V>(floating::power_of_two(places)));
        let near_one = floating::from_pieces(digits.mantissa, digits.exponent - top, &signed)?;
        return Some(near_one * power(top / 2)? * power(top - top / 2)?);
    }
    signed(near)
}

fn quotient<V: Num + FromPrimitive>(negative: bool, size: &Magnitude) -> Option<V> {
    let (above, below) = size.ratio()?;
    Some(signed_whole::<V>(negative, above)? / whole(below)?)
}

/// Builds the integer part and the fraction separately, and adds them.
fn by_parts<V: Num + FromPrimitive>(negative: bool, size: &Magnitude) -> Option<V> {
    let Mixed { whole: count, fraction } = size.mixed()?;
    let (base, part) =
        (signed_whole::<V>(negative, count)?, stepped::nearest_fraction::<V>(fraction)?);
    let next = count.checked_add(1).and_then(|next| signed_whole::<V>(negative, next));
    if part.is_zero() || part.is_one() {
        return if part.is_zero() { Some(base) } else { next };
    }
    // If the next integer does not fit, the sum may overflow. Accept only a positive value that the
    // type's own `from_f64` accepts.
    let near = Signed { negative, size: Some(*size) }.to_f64();
    if next.is_none() && (negative || V::from_f64(near).is_none()) {
        return None;
    }
    Some(if negative { base - part } else { base + part })
}
