//! Arithmetic on any number type that reports what the type cannot hold.
//!
//! Values pass through exact numbers. A value is read from its `Display` text, which needs no
//! `ToPrimitive` bound and keeps every digit of a decimal or a ratio.

mod compute;
pub(super) mod decimal;
pub(super) mod digits;
mod exact;
mod written;

use core::fmt::Display;

use num_traits::{FromPrimitive, Num};

use super::error::{Error, error};
pub use crate::number::identity::as_float;
use crate::number::identity::short_name;
pub use compute::{Operation, checked_f64, convert, convert_f64, long_order, operate, power};
use decimal::Decimal;
pub use exact::{Parts, exact_value, from_exact, inspect, is_floating};
pub use written::Written;

/// A number that the runtime layer can hold, read and print. Every type with these supertraits has it.
///
/// An `f64` or `f32` result is the nearest to the exact one. An integer result that is not whole,
/// or a result that its type cannot hold, is an error. The manual has [more](crate::manual::numbers).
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

/// The number as its type prints it, but a very large or small float with an exponent.
pub fn plain_number<V: Number>(value: &V) -> impl Display {
    crate::text::from_fn(move |f| match as_float(value).and_then(|_| inspect(value)) {
        Some(exact) if f.precision().is_none() => {
            let sign = if f.sign_plus() && !exact.negative { "+" } else { "" };
            write!(f, "{sign}{}", Decimal::of(&exact))
        }
        _ => value.fmt(f),
    })
}

pub fn out_of_range<V>() -> Error {
    error!(OutOfRange, "the number is outside the range of {}", short_name::<V>())
}

#[cfg_attr(debug_assertions, inline)]
pub fn not_real() -> Error {
    error!(InvalidArgument, "this needs a finite real number")
}
