//! Comparison across units.

use core::cmp::Ordering;

use super::DynQuantity;
use crate::magnitude::Signed;
use crate::runtime::converter::conversion;
use crate::runtime::error::error;
use crate::runtime::number::{self, Class, Operation};
use crate::runtime::{IntoQuantity, Number, Result};

impl<V: Number> DynQuantity<V> {
    /// The amount in SI units, exactly, taking the number as the decimal that it prints as.
    fn exact_si(&self) -> Option<Signed> {
        Some(
            number::inspect(&self.value)?
                .times(&self.unit.magnitude)
                .plus(&self.unit.role().zero()),
        )
    }

    /// `None` if the two have no order.
    fn order(&self, other: &Self) -> Result<Option<Ordering>> {
        self.unit.check_matches("compare", &other.unit)?;
        let conversion = conversion(&other.unit, &self.unit)?;
        let floats = number::as_float(&self.value).zip(number::as_float(&other.value));
        if let Some((a, b)) =
            floats.filter(|(a, b)| conversion.is_identity() || !a.is_finite() || !b.is_finite())
        {
            return Ok(a.partial_cmp(&b));
        }
        if let (Some(a), Some(b), true) =
            (self.exact_si(), other.exact_si(), number::class::<V>() != Class::Unbounded)
        {
            // Rounded, so that 180° equals the float nearest to π radians.
            let rounded =
                floats.and(number::from_exact::<V>(&a).ok().zip(number::from_exact::<V>(&b).ok()));
            return Ok(Some(if rounded.is_some_and(|(a, b)| a == b) {
                Ordering::Equal
            } else {
                a.compare(&b)
            }));
        }
        let difference = number::operate(
            &self.value,
            Operation::Subtract,
            &number::convert(&other.value, &conversion)?,
        )?;
        Ok(match difference.is_zero() {
            true => Some(Ordering::Equal),
            false => {
                number::inspect(&difference).map(|difference| difference.compare(&Signed::ZERO))
            }
        })
    }

    /// Compares the amounts, with regard to the zeros of scales.
    ///
    /// Floats in different units count as the decimals that they print as, and are equal if those
    /// round to the same float in SI units. `==` and `<` do the same, and are false on a mismatch.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, the dimensions differ, or the numbers have no order, like NaN.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert!("90 min".parse::<DynQuantity>()?.compare("1 h")?.is_gt());
    /// assert!("0 °C".parse::<DynQuantity>()?.compare("273.15 K")?.is_eq());
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn compare(&self, other: impl IntoQuantity<V>) -> Result<Ordering> {
        let other = other.into_quantity(&self.unit.registry)?;
        self.order(&other)?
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
        self.order(other).ok()?
    }
}
