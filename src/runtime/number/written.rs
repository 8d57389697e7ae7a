//! A number as it was written, before it has a type.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::ToString;

use super::{Number, Parts, convert, from_exact, inspect, not_real, out_of_range};
use crate::magnitude::{Conversion, Magnitude, Signed};
use crate::number::arithmetic::{Arithmetic, is_decimal};
use crate::number::identity::{is_f64, is_primitive_float};
use crate::runtime::error::{Quoted, Result, error};

pub enum Written {
    Exact(Signed),
    /// Its leading digits, and the text for a type that has room for them all.
    Long(Signed, Box<str>),
    NotFinite(f64),
    /// Something like `3+4i`, which only the number type can read.
    Other(Box<str>),
}

fn by_the_type<V: Number>(text: &str) -> Option<V> {
    V::from_str_radix(text, 10).ok()
}

/// A decimal of any length, for a type that reads ratios.
fn as_ratio<V: Number>(text: &str) -> Option<V> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent.parse::<i32>().ok()? - fraction.len() as i32;
    let zeros = |count: i32| "0".repeat(count.max(0) as usize);
    by_the_type(&format!("{whole}{fraction}{}/1{}", zeros(exponent), zeros(-exponent)))
}

/// Whether two numbers are the same to the precision of an `f64`, at any size.
#[cfg_attr(debug_assertions, inline)]
fn agree(a: &Signed, b: &Signed) -> bool {
    b.reciprocal().is_some_and(|inverse| a.product(&inverse).to_f64() == 1.0)
}

fn complex<V: Number>(text: &str) -> Result<V> {
    let value = V::zero().to_string().ends_with('i').then(|| by_the_type::<V>(text)).flatten();
    match value {
        // A parser of floats lets `1e999` through.
        Some(value) if Parts::printed(&value).is_none() && !text.contains(['n', 'N']) => {
            Err(out_of_range::<V>())
        }
        Some(value) => Ok(value),
        None if text.ends_with(['i', 'j']) => {
            Err(error!(Syntax, "expected a real number, found {}", Quoted(text)))
        }
        None => Err(error!(
            Syntax,
            "{} is in brackets, which may mark it as negative or as a note: write it without them",
            Quoted(text)
        )),
    }
}

impl Written {
    /// The number times `factor`.
    #[inline(always)]
    pub fn scaled<V: Number>(&self, factor: &Magnitude) -> Result<V> {
        match self {
            Self::Exact(Signed { negative, size: Some(size) }) if is_f64::<V>() => {
                let size = size.times(factor).to_f64();
                let result = V::from_f64(if *negative { -size } else { size });
                result.filter(|_| size.is_finite() && size != 0.0).ok_or_else(out_of_range::<V>)
            }
            _ => self.to_number(&Conversion::by(*factor)),
        }
    }

    /// The number after `conversion`. From digits to a float, that rounds only once.
    pub fn to_number<V: Number>(&self, conversion: &Conversion) -> Result<V> {
        match self {
            Self::Exact(value) | Self::Long(value, _)
                if is_primitive_float::<V>()
                    || (Arithmetic::of::<V>() == Arithmetic::Floating && !is_decimal::<V>()) =>
            {
                from_exact(&conversion.apply_exact(value))
            }
            _ => self.to_other(conversion),
        }
    }

    fn to_other<V: Number>(&self, conversion: &Conversion) -> Result<V> {
        let arithmetic = Arithmetic::of::<V>();
        let never_rounds =
            matches!(arithmetic, Arithmetic::Exact | Arithmetic::Whole | Arithmetic::Unbounded);
        let too_long = || error!(Inexact, "the number has more digits than can be kept");
        let value: V = match self {
            Self::Exact(value) if never_rounds && !value.is_rational() => return Err(too_long()),
            Self::Exact(value) => match conversion.apply_exact(value) {
                // The type's own arithmetic may have room for digits that the result has lost.
                result
                    if never_rounds && !result.is_rational() && conversion.factor.is_rational() =>
                {
                    from_exact(value)?
                }
                result => return from_exact(&result),
            },
            Self::Long(leading, text) => {
                let read = match arithmetic {
                    Arithmetic::Exact => by_the_type(text).or_else(|| as_ratio(text)),
                    // The type prints the digits in its own way, and its parser may stop early.
                    Arithmetic::Floating | Arithmetic::Unbounded => {
                        by_the_type(text).filter(|value: &V| {
                            inspect(value).is_some_and(|read| agree(&read, leading))
                        })
                    }
                    _ => by_the_type(text).filter(|value: &V| value.to_string() == **text),
                };
                match read {
                    Some(read) => read,
                    None if never_rounds => {
                        return from_exact::<V>(&conversion.apply_exact(leading))
                            .and(Err(too_long()));
                    }
                    None => return from_exact(&conversion.apply_exact(leading)),
                }
            }
            Self::NotFinite(value) => V::from_f64(*value)
                .filter(|_| arithmetic == Arithmetic::Floating)
                .ok_or_else(not_real)?,
            Self::Other(text) => complex(text)?,
        };
        convert(&value, conversion)
    }
}
