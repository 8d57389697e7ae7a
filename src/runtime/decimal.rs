//! Decimal digits, taken from exact numbers so that a change of prefix only moves the point.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::magnitude::{Magnitude, Signed};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    Full,
    Significant(u8),
    Decimals(u16),
}

/// `0.digits × 10^point`.
#[derive(Clone, Debug)]
pub struct Decimal {
    pub negative: bool,
    /// ASCII, without leading zeros. Trailing ones are those that rounding asked for.
    digits: Vec<u8>,
    point: i32,
    /// Whether it is to be written without an exponent, however long.
    is_fixed: bool,
}

impl Decimal {
    /// The leading 34 digits or more, cut off.
    #[cfg_attr(debug_assertions, inline)]
    pub fn of(value: &Signed) -> Self {
        let mut decimal =
            Self { negative: value.negative, digits: Vec::new(), point: 1, is_fixed: false };
        let Some(size) = value.size else { return decimal };
        let most = 39 - (i64::from(size.log2()) * 30_103).div_euclid(100_000) as i32;
        let scaled = |shift: i32| {
            Some((shift, size.times(&Magnitude::power_of_ten(shift)).scale_whole(1)?.0))
        };
        if let Some((shift, whole)) = (most - 4..=most).rev().find_map(scaled) {
            let text = whole.to_string();
            (decimal.digits, decimal.point) =
                (text.trim_end_matches('0').into(), text.len() as i32 - shift);
        }
        decimal
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn len(&self) -> usize {
        self.digits.len()
    }

    /// Halves go away from zero.
    #[cfg_attr(debug_assertions, inline)]
    pub fn rounded(mut self, precision: Precision) -> Self {
        let wanted = |point: i32| match precision {
            Precision::Full => None,
            Precision::Significant(count) => Some(i32::from(count)),
            Precision::Decimals(count) => Some(point + i32::from(count)),
        };
        let Some(keep) = wanted(self.point) else { return self };
        let rounds_up = usize::try_from(keep)
            .is_ok_and(|keep| self.digits.get(keep).is_some_and(|&next| next >= b'5'));
        self.digits.truncate(keep.max(0) as usize);
        if rounds_up {
            self.drop_trailing(b'9');
            match self.digits.last_mut() {
                Some(last) => *last += 1,
                None => (self.digits, self.point) = (alloc::vec![b'1'], self.point + 1),
            }
        }
        if self.digits.is_empty() {
            self.point = 1;
        }
        self.digits.resize(wanted(self.point).unwrap_or(0).max(0) as usize, b'0');
        Self { is_fixed: matches!(precision, Precision::Decimals(_)), ..self }
    }

    /// Makes it print without an exponent.
    #[cfg_attr(debug_assertions, inline)]
    pub fn fixed(self) -> Self {
        Self { is_fixed: true, ..self }
    }

    /// Drops the zeros that rounding added.
    #[cfg_attr(debug_assertions, inline)]
    pub fn trimmed(mut self) -> Self {
        self.drop_trailing(b'0');
        self
    }

    fn drop_trailing(&mut self, digit: u8) {
        while self.digits.last() == Some(&digit) {
            self.digits.pop();
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn exact(&self) -> Signed {
        let digits = &self.digits[..self.digits.len().min(38)];
        let whole = digits.iter().fold(0, |whole, digit| whole * 10 + u128::from(digit - b'0'));
        Signed::whole(whole)
            .times(&Magnitude::power_of_ten(self.point - digits.len() as i32))
            .with_sign(self.negative)
    }

    /// The digits with their sign and point, and the power of ten if they need one.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parts(&self) -> (String, Option<i32>) {
        let needs_exponent = !self.is_fixed && !(-5..=21).contains(&self.point);
        let point = if needs_exponent { 1 } else { self.point };
        let digit = |index: i32| {
            usize::try_from(index)
                .ok()
                .and_then(|index| self.digits.get(index))
                .map_or('0', |&digit| digit.into())
        };
        let mut text = String::from(if self.negative { "-" } else { "" });
        text.extend((point.min(1) - 1..point).map(digit));
        if self.digits.len() as i32 > point {
            text.push('.');
            text.extend((point..self.digits.len() as i32).map(digit));
        }
        (text, needs_exponent.then_some(self.point - 1))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn text(&self) -> String {
        match self.parts() {
            (digits, Some(exponent)) => format!("{digits}e{exponent}"),
            (digits, None) => digits,
        }
    }
}
