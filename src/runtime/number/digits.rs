//! Decimal digits, read exactly.

use crate::magnitude::{Magnitude, Signed};
use crate::runtime::error::{Result, error};

/// Beyond any `f64`, and small enough for the exponents of a magnitude.
const LARGEST_EXPONENT: i64 = 5000;
/// Where [`integer`] stops counting.
pub const INTEGER_CAP: i64 = 1 << 20;

/// How many digits `text` starts with.
#[inline]
pub fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Whether an unsigned number starts here.
#[inline]
pub fn starts_number(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// A number, built digit by digit. Digits beyond the 38th or so only mark it as inexact.
#[derive(Default)]
pub struct Digits {
    kept: u128,
    exponent: i64,
    is_full: bool,
    is_inexact: bool,
}

impl Digits {
    /// Appends the digits that `text` starts with, and returns their count.
    #[inline(always)]
    pub fn take(&mut self, text: &str, after_point: bool) -> usize {
        let (mut count, mut short) = (0, u64::try_from(self.kept).unwrap_or(u64::MAX));
        while let (Some(digit @ b'0'..=b'9'), 0) = (text.as_bytes().get(count), short >> 60) {
            (short, count) = (short * 10 + u64::from(digit - b'0'), count + 1);
        }
        if count > 0 {
            self.kept = short.into();
        }
        if short >> 60 != 0 {
            count += self.take_long(&text[count..]);
        }
        self.exponent -= if after_point { count as i64 } else { 0 };
        count
    }

    #[cfg_attr(debug_assertions, inline)]
    fn take_long(&mut self, text: &str) -> usize {
        for digit in text.bytes().take_while(u8::is_ascii_digit).map(|byte| byte - b'0') {
            match self.kept.checked_mul(10).and_then(|tens| tens.checked_add(digit.into())) {
                Some(more) if !self.is_full => self.kept = more,
                _ => {
                    (self.is_full, self.is_inexact, self.exponent) =
                        (true, self.is_inexact || digit != 0, self.exponent + 1)
                }
            }
        }
        digits(text)
    }

    /// Appends `12` or `12.5`, and returns the length of that.
    #[inline(always)]
    pub fn take_decimal(&mut self, text: &str) -> usize {
        let whole = self.take(text, false);
        match text.as_bytes()[whole..] {
            [b'.', b'0'..=b'9', ..] => whole + 1 + self.take(&text[whole + 1..], true),
            _ => whole,
        }
    }

    /// The number, whose exponent the limit on the length of a text keeps in range.
    #[inline(always)]
    pub fn size(&self) -> Option<Magnitude> {
        let size = (self.kept != 0).then(|| Magnitude::decimal(self.kept, self.exponent as i32))?;
        Some(if self.is_inexact { size.inexact() } else { size })
    }

    /// The number times `10^exponent`.
    #[inline]
    pub fn value(&self, exponent: i64) -> Result<Signed> {
        let exponent = self.exponent + exponent;
        match self.kept != 0 && exponent.abs() > LARGEST_EXPONENT {
            true => Err(error!(OutOfRange, "the number is too large or too small")),
            false => Ok(Signed { negative: false, size: Self { exponent, ..*self }.size() }),
        }
    }
}

/// A signed whole number at the start of `text`, and its length.
#[inline]
pub fn integer(text: &str) -> Option<(i64, usize)> {
    let sign = usize::from(matches!(text.as_bytes().first()?, b'+' | b'-'));
    let count = digits(&text[sign..]);
    let size = text.as_bytes()[sign..sign + count]
        .iter()
        .fold(0, |size: i64, digit| (size * 10 + i64::from(digit - b'0')).min(INTEGER_CAP));
    (count > 0).then(|| (if text.starts_with('-') { -size } else { size }, sign + count))
}

/// `e-3`, and its length. In `2eV` the `e` starts a unit.
#[inline]
pub fn e_notation(text: &str) -> Option<(i64, usize)> {
    text.as_bytes().first().filter(|&&letter| letter | 0x20 == b'e')?;
    integer(&text[1..]).map(|(exponent, length)| (exponent, length + 1))
}

/// An unsigned number as a program writes it, and its length.
#[cfg_attr(debug_assertions, inline)]
pub fn plain(text: &str) -> Result<(Signed, usize)> {
    let mut number = Digits::default();
    let length = number.take_decimal(text);
    let (exponent, more) = e_notation(&text[length..]).unwrap_or((0, 0));
    Ok((number.value(exponent)?, length + more))
}

/// The whole of what `Display` wrote for a real number: a decimal, or a ratio.
#[cfg_attr(debug_assertions, inline)]
pub fn printed(text: &str) -> Option<Signed> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let whole = |text| {
        plain(text)
            .ok()
            .filter(|&(_, length)| starts_number(text) && length == text.len())
            .map(|(value, _)| value)
    };
    let value = whole(unsigned).or_else(|| {
        let (above, below) = unsigned.split_once('/')?;
        Some(whole(above)?.product(&whole(below)?.reciprocal()?))
    });
    Some(value?.with_sign(unsigned.len() < text.len()))
}
