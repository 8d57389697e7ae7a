//! Arithmetic on any number type that reports what the type cannot hold, and never panics.
//!
//! Values pass through exact numbers. The way out of a type is its `Display` text, which asks less
//! of the type than `ToPrimitive` and keeps every digit of a decimal or a ratio.

use alloc::string::ToString;
use core::any::{Any, type_name};
use core::fmt::Display;

use num_traits::{FromPrimitive, Num};

use super::decimal::Decimal;
use super::error::error;
use super::parse::literal;
use super::{Error, Result};
use crate::magnitude::{Conversion, Magnitude, Remainder, Signed};
use crate::number::cast::is_integer;
use crate::number::fractional::{self, is_floating};

/// A number that the runtime layer can hold, read and print. Every type with these supertraits has it.
///
/// An `f64` or `f32` result is the nearest to the exact one. An integer result that is not whole,
/// or a result that its type cannot hold, is an error.
///
/// ```
/// use measurand::runtime::{DynQuantity, ErrorKind};
///
/// let supply: DynQuantity<u16> = "3300 mV".parse()?;
/// assert_eq!(supply.to("V").unwrap_err().kind(), ErrorKind::Inexact);
/// assert_eq!(supply.to("µV").unwrap_err().kind(), ErrorKind::OutOfRange);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
pub trait Number: Num + Clone + FromPrimitive + Display + 'static {}

impl<V: Num + Clone + FromPrimitive + Display + 'static> Number for V {}

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    /// Floats, and complex or dual numbers made of them.
    Floating,
    Integer,
    /// Ratios of big integers.
    Unbounded,
    /// Ratios of fixed-size integers.
    Bounded,
    /// Decimals, which round what they cannot hold.
    Rounding,
}

pub fn class<V: Number>() -> Class {
    let three = V::one() + V::one() + V::one();
    if is_floating::<V>() {
        Class::Floating
    } else if is_integer::<V>() {
        Class::Integer
    } else if V::one() / three.clone() * three != V::one() {
        Class::Rounding
    } else if V::from_u128(u128::MAX).is_some() {
        Class::Unbounded
    } else {
        Class::Bounded
    }
}

pub fn is<V: Number, T: 'static>() -> bool {
    core::any::TypeId::of::<V>() == core::any::TypeId::of::<T>()
}

/// The value of an `f64` or `f32`.
pub fn as_float<V: Number>(value: &V) -> Option<f64> {
    let any: &dyn Any = value;
    any.downcast_ref::<f64>()
        .copied()
        .or_else(|| any.downcast_ref::<f32>().map(|&single| single.into()))
}

/// The number that a value prints as, so 0.1 for the float nearest to that. `None` for what is not
/// a finite real number.
pub fn inspect<V: Number>(value: &V) -> Option<Signed> {
    literal::printed(&value.to_string())
}

/// The value itself: for a float, its binary fraction.
pub fn exact_value<V: Number>(value: &V) -> Option<Signed> {
    match as_float(value) {
        Some(float) => float.is_finite().then(|| Signed::of_float(float)),
        None => inspect(value),
    }
}

/// The name of a type without its paths.
#[cfg_attr(debug_assertions, inline)]
fn short_name(name: &str) -> &str {
    let outer = name.split('<').next().unwrap_or(name);
    outer.rsplit("::").next().unwrap_or(outer)
}

#[cfg_attr(debug_assertions, inline)]
pub fn out_of_range(type_name: &str) -> Error {
    error!(OutOfRange, "the number is outside the range of {}", short_name(type_name))
}

#[cfg_attr(debug_assertions, inline)]
pub fn not_real() -> Error {
    error!(InvalidArgument, "this needs a finite real number")
}

/// The float nearest to `value`, if it neither overflows nor vanishes.
#[cfg_attr(debug_assertions, inline)]
fn nearest_float(value: &Signed, single: bool) -> Option<f64> {
    let size = match value.size {
        None => 0.0,
        Some(size) if size.log2().abs() > 1100 => return None,
        Some(size) => {
            let float = if single { size.to_f32().into() } else { size.to_f64() };
            Some(float).filter(|float: &f64| float.is_finite() && *float != 0.0)?
        }
    };
    Some(if value.negative { -size } else { size })
}

/// A decimal type's own reading of the digits, which unlike a division adds no trailing zeros.
fn by_its_digits<V: Number>(value: &Signed) -> Option<V> {
    value.size.filter(|size| size.is_decimal() && class::<V>() == Class::Rounding)?;
    let read = V::from_str_radix(&Decimal::of(value).fixed().text(), 10).ok()?;
    (inspect(&read) == Some(*value)).then_some(read)
}

pub fn from_exact<V: Number>(value: &Signed) -> Result<V> {
    let result = match (class::<V>(), value.size) {
        (Class::Floating, _) => nearest_float(value, is::<V, f32>()).and_then(V::from_f64),
        (_, None) => Some(V::zero()),
        (Class::Integer, Some(size)) => match size.scale_whole(1) {
            Some((whole, Remainder::Zero)) if value.negative => {
                0_i128.checked_sub_unsigned(whole).and_then(V::from_i128)
            }
            Some((whole, Remainder::Zero)) => V::from_u128(whole),
            Some(_) => {
                let (near, name) = (value.to_f64(), short_name(type_name::<V>()));
                return Err(error!(
                    Inexact,
                    "the number is {near}, which {name} cannot hold: it is not whole"
                ));
            }
            None => None,
        },
        (_, Some(size)) => {
            let sign = if value.negative { V::from_i8(-1) } else { Some(V::one()) };
            by_its_digits(value).or_else(|| fractional::exact(sign?, &Conversion::by(size)))
        }
    };
    result
        .filter(|result| value.size.is_none() || !result.is_zero())
        .ok_or_else(|| out_of_range(type_name::<V>()))
}

/// The result of an operation: from its `exact` value where the type might panic or truncate, and
/// otherwise from the type's `own` arithmetic, whose largest value on the way is `peak`.
fn settle<V: Number>(
    exact: impl FnOnce() -> Option<(Signed, Signed)>,
    own: impl FnOnce() -> Option<V>,
) -> Result<V> {
    let class = class::<V>();
    let exact = if matches!(class, Class::Floating | Class::Unbounded) { None } else { exact() };
    if let Some((result, peak)) = exact {
        let fits = |value: Signed| V::from_f64(value.to_f64() * 1.000_001).is_some();
        match from_exact(&result) {
            Err(_) if class == Class::Rounding && fits(result) && fits(peak) => {}
            settled => return settled,
        }
    }
    own().ok_or_else(|| out_of_range(type_name::<V>()))
}

#[inline]
pub fn convert_f64(value: f64, conversion: &Conversion) -> Result<f64> {
    let result = conversion.apply(value);
    let vanished = result == 0.0 && value != 0.0 && !conversion.has_offset();
    if vanished || (result.is_infinite() && value.is_finite()) {
        Err(out_of_range("f64"))
    } else {
        Ok(result)
    }
}

pub fn convert<V: Number>(value: &V, conversion: &Conversion) -> Result<V> {
    if conversion.is_identity() {
        return Ok(value.clone());
    }
    if let Some(float) = as_float(value) {
        if is::<V, f32>() && float.is_finite() {
            return from_exact(&conversion.apply_exact(&Signed::of_float(float)));
        }
        return V::from_f64(convert_f64(float, conversion)?).ok_or_else(not_real);
    }
    let exact = || {
        let value = inspect(value)?;
        let result = conversion.apply_exact(&value);
        let multiplier = match conversion.affine() {
            Some(affine) if !conversion.factor.is_decimal() => Magnitude::whole(affine.slope),
            _ => conversion.factor,
        };
        Some((result, value.times(&multiplier)))
    };
    settle(exact, || match class::<V>() {
        Class::Floating => {
            fractional::take_step(value.clone(), conversion.float_step(false), V::from_f64)
        }
        // Such as a complex integer: only what keeps it whole is safe.
        Class::Integer if !conversion.keeps_whole() => None,
        _ => fractional::exact(value.clone(), conversion),
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// Floats follow IEEE 754, so they may give an infinity.
pub fn operate<V: Number>(left: &V, operation: Operation, right: &V) -> Result<V> {
    if operation == Operation::Divide && right.is_zero() && class::<V>() != Class::Floating {
        return Err(error!(InvalidArgument, "cannot divide by zero"));
    }
    let exact = || {
        let (a, b) = (inspect(left)?, inspect(right)?);
        let result = match operation {
            Operation::Add => a.plus(&b),
            Operation::Subtract => a.minus(&b),
            Operation::Multiply => a.product(&b),
            Operation::Divide => a.product(&b.reciprocal()?),
        };
        Some((result, result))
    };
    let (a, b) = (left.clone(), right.clone());
    settle(exact, || {
        Some(match operation {
            Operation::Add => a + b,
            Operation::Subtract => a - b,
            Operation::Multiply => a * b,
            Operation::Divide => a / b,
        })
    })
}

/// `value^(numerator / denominator)`, where the fraction is in lowest terms and within the limit.
pub fn power<V: Number>(value: &V, (numerator, denominator): (i32, i32)) -> Result<V> {
    let exact = exact_value(value).filter(|_| denominator != 1 || as_float(value).is_some());
    match exact {
        Some(Signed { negative: true, size: Some(_) }) if denominator % 2 == 0 => {
            Err(error!(InvalidArgument, "a negative number has no root of degree {denominator}"))
        }
        Some(Signed { negative, size: Some(size) }) => {
            let power = Signed::positive(size.root(denominator).powi(numerator));
            from_exact(&power.with_sign(negative && numerator % 2 != 0))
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
