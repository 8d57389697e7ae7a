//! Unit conversion for floats of any range and precision, and for numbers made of them.
//!
//! The argument `lift` turns an `f64` into a `V`. It is a closure because some callers have the
//! bound `Float` and others `FromPrimitive`, and each trait has its own method for that.

use num_traits::Num;

use super::arithmetic::is_near;
use super::decimal::{self, holds_tenths};
use super::recipe::Recipe;
use crate::magnitude::{Affine, Binary, FloatStep, Mixed};

/// `2^exponent`. The exponent must be that of a normal `f64`.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Applies a [`FloatStep`]: multiplies, adds and divides, skipping the operations that do nothing.
/// The last argument converts each `f64` constant to the type of the value.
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

/// Whether the value is infinite, or is the limit of a type that saturates. The bounds give no
/// direct test, but these are the only nonzero values that doubling leaves unchanged.
#[inline]
pub fn is_infinite_or_saturated<V: Num + Clone>(value: &V) -> bool {
    !value.is_zero() && value.clone() + value.clone() == *value
}

/// Whether the value is neither infinite, saturated nor NaN.
#[inline]
pub fn is_finite<V: Num + Clone>(value: &V) -> bool {
    !is_infinite_or_saturated(value) && (value.clone() * V::zero()).is_zero()
}

/// Whether the significand of `V` is longer than that of an `f64`.
#[inline]
pub fn is_wide<V: Num>(lift: impl Fn(f64) -> Option<V>) -> bool {
    lift(power_of_two(-54)).is_some_and(|tiny| V::one() + tiny != V::one())
}

/// Converts a constant to `V`, or returns `None` if it or its reciprocal overflows, or loses
/// precision to underflow.
#[cfg_attr(not(debug_assertions), inline(always))]
fn precise_constant<V: Num + Clone>(constant: f64, lift: &impl Fn(f64) -> Option<V>) -> Option<V> {
    let is_usable = |value: &V| !value.is_zero() && is_finite(value);
    let (value, inverse) =
        (lift(constant).filter(is_usable)?, lift(1.0 / constant).filter(is_usable)?);
    is_near(value.clone() * inverse, V::one, 4).then_some(value)
}

/// Applies `step` as it is applied to an `f64`. Returns `None` if one of its constants, or the
/// square of its divisor, is outside the range of `V`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn in_one_step<V: Num + Clone>(
    value: &V,
    step: FloatStep,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    // The division of complex and dual numbers squares the divisor and multiplies the dividend by
    // it, and either can overflow. So the divisor is first scaled to between 1 and 2, and the value
    // by the same power of two, which is exact.
    let step = match step {
        FloatStep::Divide(divisor) => {
            let scale = power_of_two(1023 - (divisor.to_bits() >> 52) as i32);
            FloatStep::Affine(scale, 0.0, divisor * scale)
        }
        other => other,
    };
    let (.., divisor) = step.constants();
    precise_constant(divisor * divisor, lift)?;
    Some(take_step!(value.clone(), { step }, |constant| precise_constant(constant, lift)?))
}

/// `number × 2^exponent`, summed from pieces of 43 bits. Each piece is exact as an `f64`, so a
/// wider type gets all the digits that it can hold.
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

/// `value × factor`, where the factor may be outside the range of `V`.
///
/// The factor's power of two is applied in stages. Every intermediate result lies between the value
/// and the final result, so none overflows or underflows unless the final one does.
#[inline]
pub fn scale<V: Num + Clone>(
    value: V,
    factor: Binary,
    lift: &impl Fn(f64) -> Option<V>,
) -> Option<V> {
    let stride = [64, 8]
        .into_iter()
        .find(|&bits| precise_constant(power_of_two(bits), lift).is_some())
        .unwrap_or(1);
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

/// Computes `(value × slope + offset) / divisor` from exact integers, for decimal floats and those
/// wider than `f64`, which an `f64` constant would make less accurate. Returns `None` if the
/// dividend or a constant overflows.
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
    // A double-double type may divide less precisely than it multiplies, so correct the quotient by
    // its residual.
    Some(quotient.clone() + (dividend - quotient * divisor.clone()) / divisor)
}

/// `value × factor + offset`, with the factor applied in stages. It is the fallback for an affine
/// conversion whose usual constants or intermediate results are outside the range of `V`.
#[inline]
fn scale_and_offset<V: Num + Clone>(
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
    match is_infinite_or_saturated(&scaled) {
        true => Some(scaled),
        false if offset < 0.0 => Some(scaled - distance),
        false => Some(scaled + distance),
    }
}

/// Converts a float. A result that overflows is infinite, as in the type's own arithmetic. Returns
/// `None` on overflow in a type that has no infinity, or if the type cannot hold the offset.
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
        (None, FloatStep::Add(offset)) => scale_and_offset(value, offset, recipe, &lift)?,
        (None, FloatStep::Affine(_, offset, divisor)) => {
            scale_and_offset(value, offset / divisor, recipe, &lift)?
        }
        (None, _) => scale(value, recipe.binary, &lift)?,
    };
    // This depends only on the type, so the optimiser removes the test for saturation from a type
    // that has an infinity.
    let has_infinity = lift(f64::INFINITY)
        .is_some_and(|end| is_infinite_or_saturated(&end) && !has_saturated(&end));
    (has_infinity || !has_saturated(&result)).then_some(result)
}

/// Whether the value is the limit of a type that saturates. Halving tells that from an infinity,
/// which stays infinite.
#[inline]
pub fn has_saturated<V: Num + Clone>(value: &V) -> bool {
    is_infinite_or_saturated(value) && is_finite(&(value.clone() / (V::one() + V::one())))
}
