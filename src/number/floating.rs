//! Unit conversion for floats of any range and precision, and for numbers made of them.
//!
//! `lift` turns an `f64` into a `V`, which the bounds `Float` and `FromPrimitive` each do their way.

use num_traits::Num;

use super::arithmetic::is_near;
use super::decimal::{self, holds_tenths};
use super::recipe::Recipe;
use crate::magnitude::{Affine, Binary, FloatStep, Mixed};

/// `2^exponent`, within the normal range.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The arithmetic of a [`FloatStep`], with each constant turned into a number by the last argument.
///
/// It is a macro because `const` code cannot call the operators of a generic type. With `const`
/// before the step, even a debug build keeps only the operations that the step needs.
macro_rules! take_step {
    ($value:expr, $($when:ident)? { $step:expr }, |$constant:ident| $lifted:expr) => {{
        let mut value = $value;
        if $($when)? { $step.constants().0 != 1.0 } {
            let $constant = $($when)? { $step.constants().0 };
            value = value * $lifted;
        }
        if $($when)? { $step.constants().1 != 0.0 } {
            let $constant = $($when)? { $step.constants().1 };
            value = value + $lifted;
        }
        if $($when)? { $step.constants().2 != 1.0 } {
            let $constant = $($when)? { $step.constants().2 };
            value = value / $lifted;
        }
        value
    }};
}
pub(crate) use take_step;

/// Whether doubling leaves it as it is: an infinity, or the end of a type that saturates.
#[inline]
pub fn is_at_the_end<V: Num + Clone>(value: &V) -> bool {
    !value.is_zero() && value.clone() + value.clone() == *value
}

#[inline]
pub fn is_finite<V: Num + Clone>(value: &V) -> bool {
    !is_at_the_end(value) && (value.clone() * V::zero()).is_zero()
}

/// Whether `V` has more digits than an `f64`.
#[inline]
pub fn is_wide<V: Num>(lift: impl Fn(f64) -> Option<V>) -> bool {
    lift(power_of_two(-54)).is_some_and(|tiny| V::one() + tiny != V::one())
}

/// `constant` with all the digits that `V` has: neither it nor its reciprocal is out of range.
#[cfg_attr(not(debug_assertions), inline(always))]
fn held<V: Num + Clone>(constant: f64, lift: &impl Fn(f64) -> Option<V>) -> Option<V> {
    let is_usable = |value: &V| !value.is_zero() && is_finite(value);
    let (value, inverse) =
        (lift(constant).filter(is_usable)?, lift(1.0 / constant).filter(is_usable)?);
    is_near(value.clone() * inverse, V::one, 4).then_some(value)
}

/// `None` unless `V` holds the constants of the step.
#[cfg_attr(not(debug_assertions), inline(always))]
fn in_one_step<V: Num + Clone>(
    value: &V,
    step: FloatStep,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    // Complex and dual numbers square a divisor, and multiply the dividend by it on the way. So a
    // large divisor first gives up its power of two, which changes no digit.
    let step = match step {
        FloatStep::Divide(divisor) => {
            let scale = power_of_two(1023 - (divisor.to_bits() >> 52) as i32);
            FloatStep::Affine(scale, 0.0, divisor * scale)
        }
        other => other,
    };
    let (.., divisor) = step.constants();
    held(divisor * divisor, lift)?;
    Some(take_step!(value.clone(), { step }, |constant| held(constant, lift)?))
}

/// `number × 2^exponent`, from pieces that an `f64` holds exactly.
#[inline]
pub fn from_pieces<V: Num>(
    number: u128,
    exponent: i32,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    [0, 43, 86].into_iter().try_fold(V::zero(), |sum, place| {
        let piece = (number >> place) as u64 & ((1 << 43) - 1);
        Some(sum + lift(piece as f64 * power_of_two(exponent + place))?)
    })
}

/// `value × factor`, for a factor beyond the range of `V`. All that lies between is between the
/// value and the result, so nothing overflows or vanishes unless the result does.
#[inline]
pub fn scale<V: Num + Clone>(
    value: V,
    factor: Binary,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    let stride =
        [64, 8].into_iter().find(|&bits| held(power_of_two(bits), lift).is_some()).unwrap_or(1);
    let shifted = |mut value: V, mut places: i32| {
        while places != 0 {
            let next = places.clamp(-stride, stride);
            (value, places) = (value * lift(power_of_two(next))?, places - next);
        }
        Some(value)
    };
    let places = factor.top() + i32::from(factor.top() < 0);
    let rest = match is_wide(lift) {
        true => from_pieces(factor.mantissa, factor.exponent - places, lift)?,
        false => lift(factor.mantissa as f64 * power_of_two(factor.exponent - places))?,
    };
    if places > 0 { Some(shifted(value, places)? * rest) } else { shifted(value * rest, places) }
}

/// For a float that a binary constant of 53 bits does not serve: a wider one, or a decimal one.
#[inline]
fn by_ratio<V: Num + Clone>(
    value: &V,
    affine: Affine,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    let whole = |number| from_pieces(number, 0, lift).filter(is_finite);
    let scaled = Some(value.clone() * whole(affine.slope)?).filter(is_finite)?;
    let offset = whole(affine.offset.unsigned_abs())?;
    let dividend = Some(if affine.offset < 0 { scaled - offset } else { scaled + offset })
        .filter(is_finite)?;
    let divisor = whole(affine.divisor)?;
    let quotient = dividend.clone() / divisor.clone();
    if holds_tenths(|| lift(5.0)) {
        return Some(quotient);
    }
    // A float that is a sum of two may divide less precisely than it multiplies.
    Some(quotient.clone() + (dividend - quotient * divisor.clone()) / divisor)
}

/// `value × factor + offset`, where the constants of the step are out of range.
#[inline]
fn moved<V: Num + Clone>(
    value: V,
    offset: f64,
    recipe: &Recipe,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    let Mixed { whole, fraction } = recipe.offset;
    let distance = match recipe.affine {
        Some(_) if is_wide(lift) => {
            from_pieces(whole, 0, lift)? + from_pieces(fraction, -128, lift)?
        }
        _ => lift(offset.abs())?,
    };
    let (scaled, distance) =
        (scale(value, recipe.binary, lift)?, Some(distance).filter(is_finite)?);
    match is_at_the_end(&scaled) {
        true => Some(scaled),
        false if offset < 0.0 => Some(scaled - distance),
        false => Some(scaled + distance),
    }
}

/// A result that overflows is infinite, as in the type's own arithmetic. `None` if the type has no
/// infinity to say so with, or cannot hold the offset.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn convert<V: Num + Clone>(
    value: V,
    recipe: &Recipe,
    lift: impl Fn(f64) -> Option<V>,
) -> Option<V> {
    let is_decimal = holds_tenths(|| lift(5.0));
    let result = match (is_decimal || is_wide(&lift), recipe.affine) {
        _ if is_decimal && !recipe.has_offset => {
            decimal::scale(value.clone(), &recipe.factor, &lift).filter(is_finite)
        }
        (true, Some(affine)) => by_ratio(&value, affine, &lift),
        (true, None) => None,
        (false, _) => in_one_step(&value, recipe.step, &lift),
    };
    let result = match (result, recipe.step) {
        (Some(result), _) => result,
        (None, FloatStep::Add(offset)) => moved(value, offset, recipe, &lift)?,
        (None, FloatStep::Affine(_, offset, divisor)) => {
            moved(value, offset / divisor, recipe, &lift)?
        }
        (None, _) => scale(value, recipe.binary, &lift)?,
    };
    // This is the same for every value, so a type that has an infinity pays for no test.
    let has_infinity =
        lift(f64::INFINITY).is_some_and(|end| is_at_the_end(&end) && !has_saturated(&end));
    (has_infinity || !has_saturated(&result)).then_some(result)
}

/// Whether it is the largest number of a type that has no infinity, which would survive halving.
#[inline]
pub fn has_saturated<V: Num + Clone>(value: &V) -> bool {
    is_at_the_end(value) && is_finite(&(value.clone() / (V::one() + V::one())))
}
