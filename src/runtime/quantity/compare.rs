//! Comparison across units.
//!
//! Each quantity is reduced to a key on its own, and only keys are compared. That is what makes
//! equality and order transitive.

use alloc::string::ToString;
use core::cmp::Ordering;

use super::{DynQuantity, IntoQuantity};
use crate::magnitude::{Conversion, Magnitude, Remainder, Signed};
use crate::runtime::converter::Converter;
use crate::runtime::converter::check_bandwidths;
use crate::runtime::error::{Result, error};
use crate::runtime::number::{self, Number, Operation, Parts};

/// The number of bits in the significand of a float type.
fn precision<V: Number>() -> i32 {
    let counts = |bits: &i32| {
        V::from_f64(crate::number::floating::power_of_two(-bits))
            .is_some_and(|last| V::one() + last != V::one())
    };
    match number::as_float(&V::one()) {
        Some(_) if size_of::<V>() == size_of::<f32>() => 24,
        Some(_) => 53,
        None => 1 + (1..120).take_while(counts).count() as i32,
    }
}

/// The nearest number of so many bits, with no limit on its exponent.
#[cfg_attr(debug_assertions, inline)]
fn rounded(value: Signed, bits: i32) -> Signed {
    let Some(size) = value.size else { return value };
    let step = Magnitude::power_of_two(size.binary().top() + 1 - bits);
    size.per(&step).scale_whole(1).map_or(value, |(count, left)| {
        let up = left == Remainder::AboveHalf || (left == Remainder::Half && count % 2 == 1);
        Signed::whole(count + u128::from(up)).times(&step).with_sign(value.negative)
    })
}

impl<V: Number> DynQuantity<V> {
    fn to_unit(&self, step: &Magnitude, zero: &Signed) -> Conversion {
        Conversion::between((&self.unit.magnitude, &self.unit.role().zero()), (step, zero))
    }

    /// The amount in SI units. A float counts as the decimal that it prints as, and the result is
    /// rounded as that float would be, so that 180° equals the float nearest to π radians.
    fn key(&self) -> Option<Parts> {
        let to_si = self.to_unit(&Magnitude::ONE, &Signed::ZERO);
        let is_floating = number::is_floating::<V>();
        let Parts { real, imaginary } = match self.unit.view().decade() {
            Some(decade) => {
                let decibels = number::inspect(&self.value)
                    .map(Signed::to_f64)
                    .or_else(|| number::as_float(&self.value))?;
                let size = if decibels == f64::NEG_INFINITY {
                    None
                } else {
                    Some(Magnitude::exp10_over(decibels, decade.into())?)
                };
                Parts { real: Signed { negative: false, size }, imaginary: Signed::ZERO }
            }
            None if is_floating => Parts::printed(&self.value)?,
            None => Parts::of(&self.value)?.0,
        };
        let key =
            Parts { real: to_si.apply_exact(&real), imaginary: imaginary.times(&to_si.factor) };
        Some(if is_floating { key.map(|part| rounded(part, precision::<V>())) } else { key })
    }

    /// For two quantities of one dimension. `None` if they have no order.
    fn order(&self, other: &Self) -> Option<Ordering> {
        check_bandwidths(self.unit.view(), other.unit.view()).ok()?;
        let has_level = self.unit.is_level() || other.unit.is_level();
        if !number::is_floating::<V>() && !has_level {
            let to_own = other.to_unit(&self.unit.magnitude, &self.unit.role().zero());
            if let Some(order) = number::long_order(&self.value, &other.value, &to_own) {
                return Some(order);
            }
        }
        let infinity = |value: &V| match &*value.to_string() {
            "inf" => 1,
            "-inf" => -1,
            _ => 0,
        };
        match ((self.key(), infinity(&self.value)), (other.key(), infinity(&other.value))) {
            ((Some(a), _), (Some(b), _)) => {
                a.imaginary.compare(&b.imaginary).is_eq().then(|| a.real.compare(&b.real))
            }
            ((Some(_), a) | (None, a @ (1 | -1)), (Some(_), b) | (None, b @ (1 | -1))) => {
                Some(a.cmp(&b))
            }
            _ if has_level => None,
            _ => self.order_unread(other),
        }
    }

    /// The order of numbers whose text cannot be parsed, such as dual numbers, by their SI values.
    fn order_unread(&self, other: &Self) -> Option<Ordering> {
        let in_si = |quantity: &Self| {
            number::convert(&quantity.value, &quantity.to_unit(&Magnitude::ONE, &Signed::ZERO)).ok()
        };
        let difference =
            number::operate(&in_si(self)?, Operation::Subtract, &in_si(other)?).ok()?;
        match difference.is_zero() {
            true => Some(Ordering::Equal),
            false => {
                number::inspect(&difference).map(|difference| difference.compare(&Signed::ZERO))
            }
        }
    }

    /// Compares the amounts, with regard to the zeros of scales.
    ///
    /// Floats count as the decimals that they print as, and are equal if those round to the same
    /// float in SI units. So two neighbouring floats in another unit can be equal. Other numbers
    /// are compared exactly.
    ///
    /// `==` and `<` do the same, and are transitive. They are false if the dimensions differ. Since
    /// 0 °C and 273.15 Δ°C each equal 273.15 K, they equal each other, though this method refuses them.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, the dimensions differ, one is a reading and the other a
    /// difference, or the numbers have no order, like NaN.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert!("90 min".parse::<DynQuantity>()?.compare("1 h")?.is_gt());
    /// assert!("0 °C".parse::<DynQuantity>()?.compare("273.15 K")?.is_eq());
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn compare(&self, other: impl IntoQuantity<V>) -> Result<Ordering> {
        let other = other.__into_quantity(&self.unit.registry)?;
        self.unit.check_matches("compare", &other.unit)?;
        Converter::between(other.unit.view(), self.unit.view(), &[])?;
        self.order(&other)
            .ok_or_else(|| error!(InvalidArgument, "{self} and {other} have no order"))
    }
}

impl<V: Number> PartialEq for DynQuantity<V> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<V: Number> PartialOrd for DynQuantity<V> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (self.unit.dimension == other.unit.dimension).then(|| self.order(other))?
    }
}
