//! One amount as a sum of parts in several units.

use alloc::vec::Vec;

use super::DynQuantity;
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::argument::IntoUnit;
use crate::runtime::converter::conversion;
use crate::runtime::error::{Result, error};
use crate::runtime::number::decimal::{Decimal, Precision};
use crate::runtime::number::{self, Number};
use crate::runtime::unit::{DynUnit, check_part};

/// Splits `total`, which is not negative and is in the last of `units`, into whole numbers and a
/// remainder. If `round` makes that a full unit, it is carried.
#[cfg_attr(debug_assertions, inline)]
pub fn parts(
    mut total: Signed,
    units: &[&DynUnit],
    round: &dyn Fn(Signed) -> Result<Signed>,
) -> Result<Vec<Signed>> {
    let Some((last, leading)) = units.split_last() else { return Ok(Vec::new()) };
    let sizes: Vec<Magnitude> =
        leading.iter().map(|unit| unit.magnitude.per(&last.magnitude)).collect();
    let mut carries = 0;
    loop {
        let (mut parts, mut left, mut gap) = (Vec::new(), total, None);
        for size in &sizes {
            let count = left.size.map_or(Some(0), |left| Some(left.per(size).scale_whole(1)?.0));
            let count = Signed::whole(
                count.ok_or_else(|| error!(OutOfRange, "the amount is too large to split"))?,
            );
            left = left.minus(&count.times(size)).with_sign(false);
            let to_next = Signed::positive(*size).minus(&left);
            gap = Some(gap.filter(|gap: &Signed| gap.compare(&to_next).is_lt()).unwrap_or(to_next));
            parts.push(count);
        }
        let rounded = round(left)?;
        match gap.filter(|gap| rounded.minus(&left).compare(gap).is_ge() && carries < units.len()) {
            Some(gap) => (total, carries) = (total.plus(&gap), carries + 1),
            None => {
                parts.push(rounded);
                return Ok(parts);
            }
        }
    }
}

/// # Splitting
impl<V: Number> DynQuantity<V> {
    /// The amount as whole numbers of each unit, from large to small, with the rest in the last.
    ///
    /// The parts share the sign of the whole. [`Format::parts`](crate::runtime::Format::parts)
    /// prints them as one text. A float counts as the decimal that it prints as.
    ///
    /// # Errors
    ///
    /// If there are no units, one cannot be read or has another dimension, they are not in falling
    /// order, any is a reading, the number is not finite, or `V` cannot hold a part.
    ///
    /// ```
    /// use measurand::runtime::{DynQuantity, Format};
    ///
    /// let latitude: DynQuantity = "51.4934°".parse()?;
    /// let parts = latitude.split(&["deg", "arcmin", "arcsec"])?;
    /// assert_eq!(parts[1].value(), 29.0);
    /// assert_eq!(Format::new().parts(&parts).to_string(), "51° 29′ 36.24″");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn split<U: IntoUnit + Clone>(&self, units: &[U]) -> Result<Vec<Self>> {
        self.split_to(&self.read_units(units)?, Precision::Full)
    }

    /// [`split`](Self::split), with the last part rounded to `decimals` places and carried if needed.
    ///
    /// # Errors
    ///
    /// As for [`split`](Self::split).
    ///
    /// ```
    /// # use measurand::runtime::{DynQuantity, Format};
    /// let parts = "3.9999 ft".parse::<DynQuantity>()?.split_rounded(&["ft", "in"], 0)?;
    /// assert_eq!(Format::new().parts(&parts).to_string(), "4 ft 0 in");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn split_rounded<U: IntoUnit + Clone>(
        &self,
        units: &[U],
        decimals: u8,
    ) -> Result<Vec<Self>> {
        self.split_to(&self.read_units(units)?, Precision::Decimals(decimals.into()))
    }

    fn read_units<U: IntoUnit + Clone>(&self, units: &[U]) -> Result<Vec<DynUnit>> {
        units.iter().map(|unit| unit.clone().__into_unit(&self.unit.registry)).collect()
    }

    fn split_to(&self, units: &[DynUnit], precision: Precision) -> Result<Vec<Self>> {
        let last = units
            .last()
            .ok_or_else(|| error!(InvalidArgument, "there are no units to split into"))?;
        let to_last = conversion(self.unit.amount("split")?, last.amount("split into")?)?;
        units.windows(2).try_for_each(|pair| check_part(pair[0].view(), pair[1].view()))?;
        let value = number::inspect(&self.value).ok_or_else(number::not_real)?;
        let mut total = value.times(&to_last.factor).with_sign(false);

        // A third of a yard is a foot, though the float is a little short of it.
        let whole = Decimal::of(&total).rounded(Precision::Decimals(0)).exact();
        let back = number::from_exact::<V>(
            &whole.times(&to_last.factor.reciprocal()).with_sign(value.negative),
        );
        if number::as_float(&self.value).is_some() && back.is_ok_and(|back| back == self.value) {
            total = whole;
        }

        let round = |rest: Signed| match precision {
            Precision::Full => {
                number::inspect(&number::from_exact::<V>(&rest)?).ok_or_else(number::not_real)
            }
            _ => Ok(Decimal::of(&rest).rounded(precision).exact()),
        };
        let parts = parts(total, &units.iter().collect::<Vec<_>>(), &round)?;
        let typed = |(part, unit): (Signed, &DynUnit)| {
            let value = number::from_exact(&part.with_sign(value.negative && part.size.is_some()))?;
            Ok(Self::free(value, unit.clone()).pinned())
        };
        parts.into_iter().zip(units).map(typed).collect()
    }
}
