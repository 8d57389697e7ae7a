//! Between the values of a number type and exact numbers.

use alloc::format;
use alloc::string::ToString;

use core::fmt::Write;

use super::decimal::Decimal;
use super::digits::printed;
use super::{Number, as_float, out_of_range, short_name};
use crate::magnitude::{Magnitude, Signed};
use crate::number::arithmetic::{Arithmetic, holds, is_decimal, whole};
use crate::number::exact::{approximations, ratio};
use crate::number::identity::is_f64;
use crate::number::nearest::{Misfit, nearest};
use crate::runtime::error::{Result, error};
use crate::runtime::list::List;

/// An exact complex number.
#[derive(Clone, Copy)]
pub struct Parts {
    pub real: Signed,
    pub imaginary: Signed,
}

impl From<Signed> for Parts {
    #[cfg_attr(debug_assertions, inline)]
    fn from(real: Signed) -> Self {
        Self { real, imaginary: Signed::ZERO }
    }
}

#[inline]
pub fn is_floating<V: Number>() -> bool {
    Arithmetic::of::<V>() == Arithmetic::Floating
}

/// The number that a value prints as, so 0.1 for the float nearest to that. `None` for what is not
/// a finite real number.
pub fn inspect<V: Number>(value: &V) -> Option<Signed> {
    let mut text = List::<u8, 32>::new();
    match as_float(value).filter(|_| is_f64::<V>()) {
        Some(float) => write!(text, "{float:e}").ok()?,
        None => write!(text, "{value}").ok()?,
    }
    printed(text.as_str())
}

/// The value itself: for a float, its binary fraction.
pub fn exact_value<V: Number>(value: &V) -> Option<Signed> {
    match as_float(value) {
        Some(float) => float.is_finite().then(|| Signed::of_float(float)),
        None => inspect(value).map(on_the_grid::<V>),
    }
}

/// A binary fixed-point number prints the fewest digits that identify it. This restores the rest.
fn on_the_grid<V: Number>(printed: Signed) -> Signed {
    let divides_evenly = |value: &V, divisor| {
        let part = value.clone() / whole(divisor)?;
        (part.clone() * whole(divisor)? == *value).then_some(part)
    };
    if Arithmetic::of::<V>() != Arithmetic::Fixed || is_decimal::<V>() {
        return printed;
    }
    let halves = core::iter::successors(Some(V::one()), |step| divides_evenly(step, 2));
    let step = Magnitude::power_of_two(1 - halves.take(129).count() as i32);
    let steps =
        printed.size.and_then(|size| size.per(&step).scale_whole(2)).filter(|_| step.log2() < 0);
    steps.map_or(printed, |(twice, _)| {
        Signed::whole(twice.div_ceil(2)).times(&step).with_sign(printed.negative)
    })
}

impl Parts {
    /// What a value prints as, if that is `1.5`, `3/2` or `3-4i`.
    pub fn printed<V: Number>(value: &V) -> Option<Self> {
        let text = value.to_string();
        let Some(text) = text.strip_suffix('i') else { return printed(&text).map(Self::from) };
        let is_sign = |&(at, _): &(usize, &str)| !text[..at].ends_with(['e', 'E']);
        let (real, imaginary) = text.split_at(text.rmatch_indices(['+', '-']).find(is_sign)?.0);
        Some(Self { real: printed(real)?, imaginary: printed(imaginary.trim_start_matches('+'))? })
    }

    /// The value of a number that is not a float, and whether that is all there is to it. A long
    /// number, or one that prints fewer digits than it has, gives only an estimate.
    pub fn of<V: Number>(value: &V) -> Option<(Self, bool)> {
        let parts = Self::printed(value)?.map(on_the_grid::<V>);
        let comes_back = || parts.to_number::<V>().is_ok_and(|back| back == *value);
        Some((parts, parts.is_rational() && comes_back()))
    }

    pub fn map(self, change: impl Fn(Signed) -> Signed) -> Self {
        Self { real: change(self.real), imaginary: change(self.imaginary) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_rational(&self) -> bool {
        self.real.is_rational() && self.imaginary.is_rational()
    }

    /// The nearest value, which may be zero.
    pub fn to_number<V: Number>(self) -> Result<V> {
        let real = nearest_number::<V>(&self.real)?;
        if self.imaginary.size.is_none() {
            return Ok(real);
        }
        let unit = V::from_str_radix("0+1i", 10).or_else(|_| V::from_str_radix("0/1+1/1i", 10));
        Ok(real + nearest_number::<V>(&self.imaginary)? * unit.map_err(|_| out_of_range::<V>())?)
    }
}

/// Whether `V` holds whole numbers of so many digits, so that its own arithmetic is safe.
pub fn has_room<V: Number>(digits: usize) -> bool {
    // No type of a fixed size is longer than this.
    let nines = "9".repeat(digits.min(2500));
    let reads = |text: &str| {
        V::from_str_radix(text, 10).is_ok_and(|value| value.to_string().starts_with(&nines))
    };
    holds::<V>(u128::MAX) && (reads(&nines) || reads(&format!("{nines}/1")))
}

/// How many digits the numerator and denominator of a rational magnitude have at most.
#[cfg_attr(debug_assertions, inline)]
pub fn digits_in(size: &Magnitude) -> usize {
    size.factors().map_or(80, |(_, _, twos, fives)| 80 + twos.abs().max(fives.abs()) as usize)
}

/// Has a decimal type parse the digits itself, which unlike a division adds no trailing zeros.
fn by_its_digits<V: Number>(value: &Signed) -> Option<V> {
    value.size.filter(|size| size.is_decimal() && size.log2().abs() < 400)?;
    let read = V::from_str_radix(&Decimal::of(value).fixed().to_string(), 10).ok()?;
    (inspect(&read) == Some(*value)).then_some(read)
}

/// Builds a whole number or a ratio of more than 128 bits.
fn from_long<V: Number>(value: &Signed) -> Option<V> {
    let is_cut = !value.is_rational() && Arithmetic::of::<V>() == Arithmetic::Exact;
    let size = if is_cut { approximations(&value.size?).next() } else { value.size };
    let size = size.filter(|size| has_room::<V>(digits_in(size)))?;
    let (above, below) = ratio::<V>(&size)?;
    let is_held = size.is_whole() || Arithmetic::of::<V>() != Arithmetic::Whole;
    let sign = if value.negative { V::from_i8(-1)? } else { V::one() };
    is_held.then(|| sign * above / below)
}

#[inline]
fn nearest_number<V: Number>(value: &Signed) -> Result<V> {
    let own = (Arithmetic::of::<V>() == Arithmetic::Scaled).then(|| by_its_digits(value)).flatten();
    own.map_or_else(|| nearest(value), Ok).or_else(|misfit| match misfit {
        Misfit::OutOfRange if is_floating::<V>() => Err(out_of_range::<V>()),
        Misfit::OutOfRange => from_long(value).ok_or_else(out_of_range::<V>),
        Misfit::NotWhole => {
            let (near, name) = (value.to_f64(), short_name::<V>());
            Err(error!(Inexact, "the number is {near}, which {name} cannot hold: it is not whole"))
        }
    })
}

/// The nearest value. It is an error if a number other than zero underflows to zero.
#[inline]
pub fn from_exact<V: Number>(value: &Signed) -> Result<V> {
    let result = nearest_number::<V>(value)?;
    if value.size.is_some() && result.is_zero() { Err(out_of_range::<V>()) } else { Ok(result) }
}
