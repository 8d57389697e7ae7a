//! Exact numbers of either sign.

use super::Magnitude;

/// A magnitude with a sign, or zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Signed {
    pub negative: bool,
    /// `None` is zero.
    pub size: Option<Magnitude>,
}

impl Signed {
    pub const ZERO: Self = Self { negative: false, size: None };

    /// The exact value of a Rust number literal such as `-0.3048`, `5_280` or `1e-10`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn literal(text: &str) -> Self {
        let mut text = text.as_bytes();
        let (mut digits, mut decimals, mut after_point, mut negative) = (0, 0, false, false);
        let (mut exponent, mut exponent_sign) = (0, 0);
        while let [byte, rest @ ..] = text {
            match *byte {
                b'0'..=b'9' if exponent_sign != 0 => {
                    exponent = exponent * 10 + (*byte - b'0') as i32
                }
                b'0'..=b'9' => {
                    assert!(digits < const { 10_u128.pow(37) }, "a number has at most 38 digits");
                    digits = digits * 10 + (*byte - b'0') as u128;
                    decimals += after_point as i32;
                }
                b'.' => after_point = true,
                b'e' | b'E' => exponent_sign = 1,
                b'-' if exponent_sign != 0 => exponent_sign = -1,
                b'-' => negative = true,
                b'_' | b'+' | b' ' => {}
                _ => panic!("expected a decimal number without a type suffix"),
            }
            text = rest;
        }
        if digits == 0 {
            return Self { negative, size: None };
        }
        Self {
            negative,
            size: Some(Magnitude::decimal(digits, exponent * exponent_sign - decimals)),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn whole(value: u128) -> Self {
        Self { negative: false, size: (value != 0).then(|| Magnitude::whole(value)) }
    }

    /// The exact value of a finite float.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of_float(value: f64) -> Self {
        let size = if value == 0.0 { None } else { Some(Magnitude::of_float(value)) };
        Self { negative: value.is_sign_negative(), size }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline]
    pub const fn times(&self, factor: &Magnitude) -> Self {
        match &self.size {
            Some(size) => Self { size: Some(size.times(factor)), ..*self },
            None => *self,
        }
    }

    #[inline]
    pub const fn same_as(&self, other: &Self) -> bool {
        match (&self.size, &other.size) {
            (Some(a), Some(b)) => a.same_as(b) && self.negative == other.negative,
            (a, b) => a.is_none() && b.is_none(),
        }
    }

    #[inline]
    pub const fn to_f64(self) -> f64 {
        let size = if let Some(size) = self.size { size.to_f64() } else { 0.0 };
        if self.negative { -size } else { size }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn ratio(&self) -> Option<(i128, u128)> {
        let Some(size) = &self.size else { return Some((0, 1)) };
        match size.ratio() {
            Some((above, below)) if above >> 127 == 0 => {
                Some((if self.negative { -(above as i128) } else { above as i128 }, below))
            }
            _ => None,
        }
    }
}
