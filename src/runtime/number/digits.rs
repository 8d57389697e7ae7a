//! The scanner of decimal digits, which reads them exactly. Every grammar of numbers builds on it.

use crate::magnitude::{Magnitude, Signed};
use crate::runtime::error::{Result, error};

/// Beyond any `f64`, and small enough for the exponents of a magnitude.
const LARGEST_EXPONENT: i64 = 5000;
/// Where [`integer`] stops counting.
pub const INTEGER_CAP: i64 = 1 << 20;
/// Below this, one more digit cannot overflow a `u64`.
const SHORT: u64 = 1 << 60;

/// Splits `text` after the digits that it starts with.
#[inline]
pub fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Whether an unsigned number starts here.
#[inline]
pub fn starts_number(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// A number, built digit by digit. Digits beyond the 38th or so only mark it as inexact.
#[derive(Clone, Copy, Default)]
pub struct Digits {
    kept: u128,
    exponent: i64,
    is_full: bool,
    is_inexact: bool,
}

impl Digits {
    /// Reads `12` or `12.5`, where any of `marks` may be the decimal mark.
    #[inline(always)]
    pub fn scan<'a>(text: &'a str, marks: &[u8]) -> (Self, &'a str) {
        let mut number = Self::default();
        let mut rest = number.append(text, false);
        if matches!(rest.as_bytes(), [mark, b'0'..=b'9', ..] if marks.contains(mark)) {
            rest = number.append(&rest[1..], true);
        }
        (number, rest)
    }

    /// Appends the digits that `text` starts with, and returns the rest.
    #[inline(always)]
    pub fn append<'a>(&mut self, text: &'a str, is_after_mark: bool) -> &'a str {
        let (mut count, mut short) = (0, u64::try_from(self.kept).unwrap_or(u64::MAX));
        while let (Some(digit @ b'0'..=b'9'), ..SHORT) = (text.as_bytes().get(count), short) {
            (short, count) = (short * 10 + u64::from(digit - b'0'), count + 1);
        }
        if count > 0 {
            self.kept = short.into();
        }
        if short >= SHORT {
            count += self.append_long(split_digits(&text[count..]).0);
        }
        self.exponent -= if is_after_mark { count as i64 } else { 0 };
        &text[count..]
    }

    #[cfg_attr(debug_assertions, inline)]
    fn append_long(&mut self, digits: &str) -> usize {
        for digit in digits.bytes().map(|byte| byte - b'0') {
            match self.kept.checked_mul(10).and_then(|tens| tens.checked_add(digit.into())) {
                Some(more) if !self.is_full => self.kept = more,
                _ => {
                    (self.is_full, self.is_inexact, self.exponent) =
                        (true, self.is_inexact || digit != 0, self.exponent + 1)
                }
            }
        }
        digits.len()
    }

    #[inline]
    pub fn has_decimals(&self) -> bool {
        self.exponent < 0
    }

    /// The number times `10^exponent`.
    #[inline(always)]
    pub fn value(&self, exponent: i64) -> Result<Signed> {
        let exponent = self.exponent + exponent;
        match self.kept {
            0 => Ok(Signed::ZERO),
            _ if exponent.abs() > LARGEST_EXPONENT => {
                Err(error!(OutOfRange, "the number is too large or too small"))
            }
            kept => {
                let size = Magnitude::decimal(kept, exponent as i32);
                Ok(Signed::positive(if self.is_inexact { size.inexact() } else { size }))
            }
        }
    }
}

/// The signed whole number that `text` starts with, and the rest.
#[inline(always)]
pub fn integer(text: &str) -> Option<(i64, &str)> {
    let (digits, rest) = split_digits(text.strip_prefix(['+', '-']).unwrap_or(text));
    let append = |size: i64, digit: u8| (size * 10 + i64::from(digit - b'0')).min(INTEGER_CAP);
    let size = digits.bytes().fold(0, append);
    (!digits.is_empty()).then(|| (if text.starts_with('-') { -size } else { size }, rest))
}

/// The exponent of `e-3`, and the rest. In `2eV` the `e` starts a unit.
#[inline]
pub fn e_notation(text: &str) -> Option<(i64, &str)> {
    text.as_bytes().first().filter(|letter| letter.eq_ignore_ascii_case(&b'e'))?;
    integer(&text[1..])
}

/// The unsigned number that `text` starts with, in the form that programs write, and the rest.
#[cfg_attr(debug_assertions, inline)]
pub fn plain(text: &str) -> Result<(Signed, &str)> {
    let (number, rest) = Digits::scan(text, b".");
    let (exponent, rest) = e_notation(rest).unwrap_or((0, rest));
    Ok((number.value(exponent)?, rest))
}

/// The whole of what `Display` wrote for a real number: a decimal, or a ratio.
#[cfg_attr(debug_assertions, inline)]
pub fn printed(text: &str) -> Option<Signed> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let whole = |text| match plain(text) {
        Ok((value, "")) if starts_number(text) => Some(value),
        _ => None,
    };
    let value = whole(unsigned).or_else(|| {
        let (above, below) = unsigned.split_once('/')?;
        Some(whole(above)?.product(&whole(below)?.reciprocal()?))
    });
    Some(value?.with_sign(unsigned.len() < text.len()))
}
