//! Conversions, sums, products and powers.
//!
//! A float uses its own arithmetic. For any other type the result is worked out exactly and then
//! put into the type, which therefore never gets the chance to overflow.

use alloc::string::ToString;
use core::cmp::Ordering;

use super::exact::{Parts, digits_in, exact_value, from_exact, has_room, inspect, is_floating};
use super::{Number, as_float, not_real, out_of_range, short_name};
use crate::magnitude::{Conversion, Signed};
use crate::number::arithmetic::{Arithmetic, from_float, whole};
use crate::number::floating::{has_saturated, is_finite, is_wide};
use crate::number::identity::is_f32;
use crate::number::recipe::Recipe;
use crate::number::stepped::Stepped;
use crate::number::{exact, fractional};
use crate::runtime::error::{Result, error};

#[inline]
pub fn convert_f64(value: f64, conversion: &Conversion) -> Result<f64> {
    checked_f64(value, conversion.apply(value), conversion.has_offset())
}

/// Refuses a `result` that has lost `value` to an overflow, or without an offset to an underflow.
#[inline]
pub fn checked_f64(value: f64, result: f64, has_offset: bool) -> Result<f64> {
    let vanished = result == 0.0 && value != 0.0 && !has_offset;
    if vanished || (result.is_infinite() && value.is_finite()) {
        Err(out_of_range::<f64>())
    } else {
        Ok(result)
    }
}

/// Whether `V` can hold any product of these values, and `more` digits besides.
fn has_room_for<V: Number>(values: &[&V], more: usize) -> bool {
    has_room::<V>(more + values.iter().map(|value| 2 * value.to_string().len()).sum::<usize>())
}

/// Whether a result that is known to 37 digits is as good as the exact one.
fn rounds<V: Number>() -> bool {
    matches!(Arithmetic::of::<V>(), Arithmetic::Fixed | Arithmetic::Scaled)
}

/// Subtracts in a type that cannot overflow, but may be unsigned.
fn long_difference<V: Number>(a: V, b: V) -> Result<V> {
    let would_be_negative = || a != b && !b.is_zero() && a.clone() % b.clone() == a;
    if V::from_i8(-1).is_none() && would_be_negative() {
        Err(out_of_range::<V>())
    } else {
        Ok(a - b)
    }
}

/// Divides in a type that cannot overflow, but may be an integer.
fn long_quotient<V: Number>(a: V, b: V) -> Result<V> {
    let quotient = a.clone() / b.clone();
    if Arithmetic::of::<V>() == Arithmetic::Whole && quotient.clone() * b != a {
        return Err(error!(
            Inexact,
            "the result is not whole, so {} cannot hold it",
            short_name::<V>()
        ));
    }
    Ok(quotient)
}

/// The converted `value` as `(a, b, c)`, which stands for `(a − b) / c`, if the type cannot overflow.
fn long_image<V: Number>(value: &V, conversion: &Conversion) -> Option<(V, V, V)> {
    if !has_room_for(&[value], digits_in(&conversion.factor)) {
        return None;
    }
    let Some(affine) = conversion.affine() else {
        let (above, below) =
            exact::ratio::<V>(&conversion.factor).filter(|_| !conversion.has_offset())?;
        return Some((value.clone() * above, V::zero(), below));
    };
    let (up, down) = (affine.offset.max(0) as u128, affine.offset.min(0).unsigned_abs());
    Some((value.clone() * whole(affine.slope)? + whole(up)?, whole(down)?, whole(affine.divisor)?))
}

/// Compares `a` with the converted `b` exactly, if the type has enough digits not to overflow.
pub fn long_order<V: Number>(a: &V, b: &V, conversion: &Conversion) -> Option<Ordering> {
    let (added, taken, divisor) =
        long_image(b, conversion).filter(|_| has_room_for(&[a, b], 80))?;
    match long_difference(a.clone() * divisor + taken, added) {
        Ok(difference) if difference.is_zero() => Some(Ordering::Equal),
        Ok(difference) => inspect(&difference).map(|difference| difference.compare(&Signed::ZERO)),
        Err(_) => Some(Ordering::Less),
    }
}

pub fn convert<V: Number>(value: &V, conversion: &Conversion) -> Result<V> {
    match as_float(value) {
        _ if conversion.is_identity() => return Ok(value.clone()),
        Some(single) if is_f32::<V>() && single.is_finite() => {
            return from_exact(&conversion.apply_exact(&Signed::of_float(single)));
        }
        Some(float) => return V::from_f64(convert_f64(float, conversion)?).ok_or_else(not_real),
        None => {}
    }
    let own = || {
        let recipe = Recipe::new(conversion, conversion.float_step(false));
        fractional::convert(value.clone(), &recipe).ok_or_else(out_of_range::<V>)
    };
    if is_floating::<V>() {
        let result = own()?;
        let vanished = result.is_zero() && !value.is_zero() && !conversion.has_offset();
        let is_lost = vanished || (is_finite(value) && !is_finite(&result));
        return if is_lost { Err(out_of_range::<V>()) } else { Ok(result) };
    }
    let image = Parts::of(value).map(|(Parts { real, imaginary }, is_exact)| {
        let image = Parts {
            real: conversion.apply_exact(&real),
            imaginary: imaginary.times(&conversion.factor),
        };
        (image, is_exact)
    });
    let is_irrational = !conversion.factor.is_rational();
    match image {
        Some((image, true)) if image.is_rational() || is_irrational || rounds::<V>() => {
            image.to_number()
        }
        _ => match long_image(value, conversion) {
            Some((added, taken, divisor)) => long_quotient(long_difference(added, taken)?, divisor),
            None if Arithmetic::of::<V>() == Arithmetic::Whole && !conversion.keeps_whole() => {
                Err(error!(Inexact, "{} cannot hold the result", short_name::<V>()))
            }
            None => check_estimate::<V>(image).and_then(|()| own()),
        },
    }
}

/// Refuses an operation beforehand if an estimate shows that the type would overflow in it.
fn check_estimate<V: Number>(estimate: Option<(Parts, bool)>) -> Result<()> {
    match estimate {
        // The operands are known exactly, and the result has more digits than the type.
        Some((_, true)) => Err(out_of_range::<V>()),
        Some((estimate, false)) if rounds::<V>() => estimate.to_number::<V>().map(drop),
        _ => Ok(()),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Operation {
    #[cfg_attr(debug_assertions, inline)]
    fn on_parts(self, a: Parts, b: Parts) -> Option<Parts> {
        let product = |b: Parts| Parts {
            real: a.real.product(&b.real).minus(&a.imaginary.product(&b.imaginary)),
            imaginary: a.real.product(&b.imaginary).plus(&a.imaginary.product(&b.real)),
        };
        Some(match self {
            Self::Add => {
                Parts { real: a.real.plus(&b.real), imaginary: a.imaginary.plus(&b.imaginary) }
            }
            Self::Subtract => {
                Parts { real: a.real.minus(&b.real), imaginary: a.imaginary.minus(&b.imaginary) }
            }
            Self::Multiply => product(b),
            Self::Divide if b.imaginary.size.is_none() => product(b.real.reciprocal()?.into()),
            Self::Divide => {
                let norm = b.real.product(&b.real).plus(&b.imaginary.product(&b.imaginary));
                let scale = norm.reciprocal()?;
                product(Parts { imaginary: Signed::ZERO.minus(&b.imaginary), ..b })
                    .map(|part| part.product(&scale))
            }
        })
    }

    fn on_values<V: Number>(self, a: V, b: V) -> V {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
        }
    }
}

/// Floats follow IEEE 754, so they may give an infinity.
pub fn operate<V: Number>(left: &V, operation: Operation, right: &V) -> Result<V> {
    let has_nan = || is_floating::<V>() && V::from_f64(f64::NAN).is_some();
    if operation == Operation::Divide && right.is_zero() && !has_nan() {
        return Err(error!(InvalidArgument, "cannot divide by zero"));
    }
    let (a, b) = (left.clone(), right.clone());
    if is_floating::<V>() {
        let result = operation.on_values(a, b);
        return if has_saturated(&result) { Err(out_of_range::<V>()) } else { Ok(result) };
    }
    let result =
        Parts::of(left).zip(Parts::of(right)).and_then(|((a, is_a_exact), (b, is_b_exact))| {
            Some((operation.on_parts(a, b)?, is_a_exact && is_b_exact))
        });
    let arithmetic = Arithmetic::of::<V>();
    match (result, operation) {
        (Some((result, true)), _) if result.is_rational() || rounds::<V>() => result.to_number(),
        (_, Operation::Subtract) if has_room_for(&[left, right], 1) => long_difference(a, b),
        (_, Operation::Divide) if has_room_for(&[left, right], 1) => long_quotient(a, b),
        _ if has_room_for(&[left, right], 1) => Ok(operation.on_values(a, b)),
        _ => {
            check_estimate::<V>(result)?;
            let stepped = Stepped::new(arithmetic);
            let checked = match (operation, arithmetic) {
                (Operation::Add, Arithmetic::Exact) => exact::plus(a, b),
                (Operation::Add, _) => stepped.plus(a, b),
                (Operation::Subtract, Arithmetic::Fixed | Arithmetic::Whole) => stepped.minus(a, b),
                (Operation::Divide, _) => Some(long_quotient(a, b)?),
                _ => Some(operation.on_values(a, b)),
            };
            checked.ok_or_else(out_of_range::<V>)
        }
    }
}

/// `value^(numerator / denominator)`, where the fraction is in lowest terms and within the limit.
pub fn power<V: Number>(value: &V, (numerator, denominator): (i32, i32)) -> Result<V> {
    // Products one by one would round each time, and only a type with many digits needs them.
    let is_narrow_float = is_floating::<V>() && !is_wide(from_float::<V>);
    let is_rounded = denominator != 1 || is_narrow_float || rounds::<V>();
    match exact_value(value).filter(|_| is_rounded) {
        Some(Signed { negative: true, size: Some(_) }) if denominator % 2 == 0 => {
            Err(error!(InvalidArgument, "a negative number has no root of degree {denominator}"))
        }
        Some(Signed { negative, size: Some(size) }) => {
            let power = Signed::positive(size.root(denominator).powi(numerator));
            let power = power.with_sign(negative && numerator % 2 != 0);
            if rounds::<V>() { Parts::from(power).to_number() } else { from_exact(&power) }
        }
        None if denominator != 1 && as_float(value).is_none() => Err(not_real()),
        // Zero and infinity are their own roots.
        _ => {
            let mut product = V::one();
            for _ in 0..numerator.abs() {
                product = operate(&product, Operation::Multiply, value)?;
            }
            if numerator < 0 {
                operate(&V::one(), Operation::Divide, &product)
            } else {
                Ok(product)
            }
        }
    }
}
