//! Deciding on the unit and the digits to show.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Format, When};
use crate::magnitude::Signed;
use crate::runtime::decimal::{Decimal, Precision};
use crate::runtime::quantity::{Latitude, split};
use crate::runtime::{DynQuantity, DynUnit, Number, number, parse, simplify};

/// A number, once its unit is settled.
pub(super) enum Digits {
    Decimal(Decimal),
    /// As its type prints it: NaN, a ratio, a complex number.
    Other(String),
}

impl Format {
    /// The unit that `quantity` is best shown in, where `value` is its number.
    fn best_unit<V: Number>(&self, quantity: &DynQuantity<V>, value: &Signed) -> DynUnit {
        let system = self.system.as_deref();
        let simpler = match self.simplify {
            When::Auto => quantity.simpler_unit(system, self.threshold),
            When::Always => simplify::simpler(&quantity.unit, system, self.threshold),
            When::Never => None,
        };
        let mut unit = simpler.unwrap_or_else(|| quantity.unit.clone());
        unit.registry = quantity.unit.registry.clone();
        match (self.prefix, quantity.latitude) {
            (When::Never, _) | (When::Auto, Latitude::Pinned) => unit,
            _ => self.with_best_prefix(
                &value.times(&quantity.unit.magnitude.per(&unit.magnitude)),
                unit,
            ),
        }
    }

    pub(super) fn settle<V: Number>(&self, quantity: &DynQuantity<V>) -> (Digits, DynUnit) {
        let as_it_is = || (Digits::Other(quantity.value.to_string()), quantity.unit.clone());
        let Some(value) = number::inspect(&quantity.value) else { return as_it_is() };
        let is_usable = |unit: &DynUnit| {
            let factor = quantity.unit.magnitude.per(&unit.magnitude);
            factor.is_in_range() && value.times(&factor).size.is_none_or(|size| size.is_in_range())
        };
        let unit = Some(self.best_unit(quantity, &value))
            .filter(is_usable)
            .unwrap_or_else(|| quantity.unit.clone());
        let factor = quantity.unit.magnitude.per(&unit.magnitude);
        let converted = value.times(&factor);
        let full = Decimal::of(&converted);
        let stands_for_it = |decimal: &Decimal| {
            let back = decimal.exact().times(&factor.reciprocal());
            match number::as_float(&quantity.value) {
                Some(_) => number::from_exact::<V>(&back).is_ok_and(|back| back == quantity.value),
                None => value.is_rational() && back.size == value.size,
            }
        };
        let decimal = match self.precision {
            Precision::Full if value.size.is_some() => {
                let shorter = (1..=full.len() as u8)
                    .map(|count| full.clone().rounded(Precision::Significant(count)).trimmed());
                shorter.into_iter().find(stands_for_it)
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
    ) -> Option<(Vec<(Digits, DynUnit)>, bool)> {
        let last = parts.last()?;
        parts
            .windows(2)
            .try_for_each(|pair| parse::check_part(&pair[0].unit, &pair[1].unit))
            .ok()?;
        let mut total = Signed::ZERO;
        for part in parts {
            total = total.plus(
                &number::inspect(&part.value)?
                    .times(&part.unit.magnitude.per(&last.unit.magnitude)),
            );
        }
        let units: Vec<&DynUnit> = parts.iter().map(|part| &part.unit).collect();
        let mut values: Vec<Signed> =
            parts.iter().map(|part| number::inspect(&part.value)).collect::<Option<_>>()?;
        let has_one_sign =
            values.iter().all(|value| value.size.is_none() || value.negative == total.negative);
        if self.precision != Precision::Full || !has_one_sign {
            let round = |rest: Signed| Ok(Decimal::of(&rest).rounded(self.precision).exact());
            values = split::parts(total.with_sign(false), &units, &round).ok()?;
        }
        let digits = |(index, value): (usize, &Signed)| {
            let decimal = Decimal::of(&value.with_sign(false));
            let precision = if index + 1 == parts.len() { self.precision } else { Precision::Full };
            (Digits::Decimal(decimal.rounded(precision)), units[index].clone())
        };
        Some((values.iter().enumerate().map(digits).collect(), total.negative))
    }
}
