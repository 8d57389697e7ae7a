//! Deciding on the unit and the digits to show.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Format, When};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::converter::check_bandwidths;
use crate::runtime::number::decimal::{Decimal, Precision};
use crate::runtime::number::{self, Number};
use crate::runtime::quantity::{DynQuantity, Latitude, split};
use crate::runtime::simplify;
use crate::runtime::unit::{DynUnit, check_part};

/// A number, once its unit is settled.
pub(super) enum Digits {
    Decimal(Decimal),
    /// The text that its type prints for NaN, a ratio or a complex number.
    Other(String),
}

impl Format {
    /// The unit that `quantity` is better shown in, where `value` is its number.
    fn better_unit<V: Number>(&self, quantity: &DynQuantity<V>, value: &Signed) -> Option<DynUnit> {
        let (system, own) = (self.system.as_deref(), &quantity.unit);
        let simpler = match self.simplify {
            When::Auto => quantity.simpler_unit(system, self.threshold),
            When::Always => simplify::simpler(own, system, self.threshold),
            When::Never => None,
        };
        let simpler = simpler.map(|unit| DynUnit { registry: own.registry.clone(), ..unit });
        match (self.prefix, quantity.latitude, &simpler) {
            (When::Never, ..) | (When::Auto, Latitude::Pinned, _) => simpler,
            (.., Some(unit)) => self
                .rule
                .better(&value.times(&own.magnitude.per(&unit.magnitude)), unit)
                .or(simpler),
            (.., None) => self.rule.better(value, own),
        }
    }

    /// The digits, and the unit unless that is the quantity's own.
    pub(super) fn settle<V: Number>(&self, quantity: &DynQuantity<V>) -> (Digits, Option<DynUnit>) {
        let as_it_is = || (Digits::Other(quantity.value.to_string()), None);
        let Some(value) = number::inspect(&quantity.value) else { return as_it_is() };
        let factor_to = |unit: &DynUnit| quantity.unit.magnitude.per(&unit.magnitude);
        let is_usable = |unit: &DynUnit| {
            factor_to(unit).is_in_range()
                && check_bandwidths(quantity.unit.view(), unit.view()).is_ok()
                && value.times(&factor_to(unit)).size.is_none_or(|size| size.is_in_range())
        };
        let unit = self.better_unit(quantity, &value).filter(is_usable);
        let factor = unit.as_ref().map_or(Magnitude::ONE, factor_to);
        let full = Decimal::of(&value.times(&factor));

        let is_float = number::as_float(&quantity.value).is_some();
        let stands_for_it = |decimal: &Decimal| {
            let back = decimal.exact().times(&factor.reciprocal());
            match is_float {
                true => number::from_exact::<V>(&back).is_ok_and(|back| back == quantity.value),
                false => value.is_rational() && back.size == value.size,
            }
        };
        let decimal = match self.rule.precision {
            // A float prints the fewest digits already, and a power of ten only moves the point.
            Precision::Full
                if value.size.is_some() && !(is_float && factor.as_power_of_ten().is_some()) =>
            {
                let counts = if is_float { 1 } else { full.len() }..=full.len();
                counts
                    .map(|count| full.rounded(Precision::Significant(count)).trimmed())
                    .find(stands_for_it)
            }
            precision => Some(full.rounded(precision)),
        };
        decimal.map_or_else(as_it_is, |decimal| (Digits::Decimal(decimal), unit))
    }

    /// The parts without their signs, and whether the whole is negative. `None` unless they are
    /// real, and are what `split` could have made.
    pub(super) fn settle_parts<V: Number>(
        &self,
        parts: &[DynQuantity<V>],
    ) -> Option<(Vec<Digits>, bool)> {
        let last = parts.last()?;
        let units: Vec<&DynUnit> = parts.iter().map(|part| &part.unit).collect();
        units.windows(2).try_for_each(|pair| check_part(pair[0].view(), pair[1].view())).ok()?;
        let mut values: Vec<Signed> =
            parts.iter().map(|part| number::inspect(&part.value)).collect::<Option<_>>()?;
        let total = values.iter().zip(&units).fold(Signed::ZERO, |total, (value, unit)| {
            total.plus(&value.times(&unit.magnitude.per(&last.unit.magnitude)))
        });
        let has_one_sign =
            values.iter().all(|value| value.size.is_none() || value.negative == total.negative);
        if self.rule.precision != Precision::Full || !has_one_sign {
            let round = |rest: Signed| Ok(Decimal::of(&rest).rounded(self.rule.precision).exact());
            values = split::parts(total.with_sign(false), &units, &round).ok()?;
        }
        let digits = |(index, value): (usize, &Signed)| {
            let decimal = Decimal::of(&value.with_sign(false));
            let precision =
                if index + 1 == parts.len() { self.rule.precision } else { Precision::Full };
            Digits::Decimal(decimal.rounded(precision))
        };
        Some((values.iter().enumerate().map(digits).collect(), total.negative))
    }
}
