//! Decimal digits, taken from exact numbers so that a change of prefix only moves the point.

use alloc::string::{String, ToString};
use core::fmt::{self, Write};

use crate::magnitude::{Magnitude, Signed};
use crate::runtime::list::List;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    Full,
    Significant(u8),
    Decimals(u16),
}

/// `digits × 10^exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    pub negative: bool,
    digits: u128,
    exponent: i32,
    /// The place of the last digit that is shown, which is a zero if rounding asked for that.
    last_shown: i32,
    /// Whether it is to be written without an exponent, however long.
    is_fixed: bool,
}

impl Decimal {
    #[cfg_attr(debug_assertions, inline)]
    fn new(negative: bool, digits: u128, exponent: i32) -> Self {
        let (digits, exponent) = Signed::whole(digits)
            .size
            .and_then(|size| size.times(&Magnitude::power_of_ten(exponent)).as_decimal())
            .unwrap_or((0, 0));
        Self { negative, digits, exponent, last_shown: exponent, is_fixed: false }
    }

    /// All the digits, or the leading 34 or more, cut off.
    #[cfg_attr(debug_assertions, inline)]
    pub fn of(value: &Signed) -> Self {
        let leading = |size: Magnitude| {
            let most = 39 - (i64::from(size.log2()) * 30_103).div_euclid(100_000) as i32;
            (most - 4..=most).rev().find_map(|shift| {
                Some((size.times(&Magnitude::power_of_ten(shift)).scale_whole(1)?.0, -shift))
            })
        };
        let decimal = value.size.and_then(|size| size.as_decimal().or_else(|| leading(size)));
        let (digits, exponent) = decimal.unwrap_or((0, 0));
        Self::new(value.negative, digits, exponent)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn len(&self) -> u8 {
        self.digits.checked_ilog10().map_or(0, |log| log as u8 + 1)
    }

    /// How many digits stand before the point.
    #[cfg_attr(debug_assertions, inline)]
    fn point(&self) -> i32 {
        i32::from(self.len().max(1)) + self.exponent
    }

    /// Rounds with ties away from zero.
    #[cfg_attr(debug_assertions, inline)]
    pub fn rounded(self, precision: Precision) -> Self {
        let last_place = |decimal: &Self| match precision {
            Precision::Full => decimal.exponent,
            Precision::Significant(count) => decimal.point() - i32::from(count),
            Precision::Decimals(count) => -i32::from(count),
        };
        let rounded = match last_place(&self) - self.exponent {
            ..=0 => self,
            dropped => {
                let and_one_more =
                    10_u128.checked_pow(dropped as u32 - 1).map_or(0, |power| self.digits / power);
                let digits = and_one_more / 10 + u128::from(and_one_more % 10 >= 5);
                Self::new(self.negative, digits, last_place(&self))
            }
        };
        Self {
            last_shown: last_place(&rounded),
            is_fixed: matches!(precision, Precision::Decimals(_)),
            ..rounded
        }
    }

    /// Makes it print without an exponent.
    #[cfg_attr(debug_assertions, inline)]
    pub fn fixed(self) -> Self {
        Self { is_fixed: true, ..self }
    }

    /// Drops the zeros that rounding added.
    #[cfg_attr(debug_assertions, inline)]
    pub fn trimmed(self) -> Self {
        Self { last_shown: self.exponent, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn exact(&self) -> Signed {
        Signed::whole(self.digits)
            .times(&Magnitude::power_of_ten(self.exponent))
            .with_sign(self.negative)
    }

    /// The power of ten that it is written with, if it needs one.
    #[cfg_attr(debug_assertions, inline)]
    pub fn power(&self) -> Option<i32> {
        Some(self.point() - 1).filter(|power| !self.is_fixed && !(-6..=20).contains(power))
    }

    /// The digits without that power of ten.
    #[cfg_attr(debug_assertions, inline)]
    pub fn significand(&self) -> String {
        let shift = self.power().unwrap_or(0);
        Self {
            exponent: self.exponent - shift,
            last_shown: self.last_shown - shift,
            ..self.fixed()
        }
        .to_string()
    }
}

impl fmt::Display for Decimal {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut digits, mut text) = (List::<u8, 40>::new(), List::<u8, 48>::new());
        match u64::try_from(self.digits) {
            Ok(short) => write!(digits, "{short}")?,
            Err(_) => write!(digits, "{}", self.digits)?,
        }
        let (point, power) = (self.point(), self.power());
        let units = power.unwrap_or(0);
        text.extend(self.negative.then_some(b'-'));
        for place in (self.last_shown.min(units)..point.max(units + 1)).rev() {
            text.extend((place == units - 1).then_some(b'.'));
            text.push(*digits.get((point - 1 - place) as usize).unwrap_or(&b'0'));
        }
        f.write_str(text.as_str())?;
        power.map_or(Ok(()), |power| write!(f, "e{power}"))
    }
}
