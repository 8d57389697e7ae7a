//! Conversion between scales whose zeros differ.

use super::big::Big;
use super::unrounded::{Unrounded, decompose};
use super::{Magnitude, Remainder, Signed, gcd};

/// The map `x ↦ (x × slope + offset) / divisor`, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Affine {
    pub slope: u128,
    pub offset: i128,
    pub divisor: u128,
}

/// `?` for `const` code.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

impl Affine {
    /// `x ↦ x × factor + plus − minus`, if all is rational and fits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(factor: &Magnitude, plus: &Signed, minus: &Signed) -> Option<Self> {
        #[inline]
        const fn lcm(a: u128, b: u128) -> Option<u128> {
            (a / gcd(a, b)).checked_mul(b)
        }
        let (slope, per) = some!(factor.ratio());
        let ((plus, plus_per), (minus, minus_per)) = (some!(plus.ratio()), some!(minus.ratio()));
        let divisor = some!(lcm(some!(lcm(per, plus_per)), minus_per));
        if divisor >> 127 != 0 {
            return None;
        }
        let slope = some!(slope.checked_mul(divisor / per));
        let plus = some!(plus.checked_mul((divisor / plus_per) as i128));
        let minus = some!(minus.checked_mul((divisor / minus_per) as i128));
        let offset = some!(plus.checked_sub(minus));
        let common = gcd(gcd(slope, divisor), offset.unsigned_abs());
        Some(Self {
            slope: slope / common,
            offset: offset / common as i128,
            divisor: divisor / common,
        })
    }

    /// `(±whole × 2^exponent × slope + offset) × 2^-min(exponent, 0)`, and whether it is negative.
    #[cfg_attr(debug_assertions, inline)]
    const fn dividend(&self, negative: bool, whole: u128, exponent: i32) -> (Big, bool) {
        let (mut scaled, mut offset) = (Big::new(whole), Big::new(self.offset.unsigned_abs()));
        scaled.multiply(self.slope);
        if exponent > 0 {
            scaled.shift_left(exponent as u32);
        } else {
            offset.shift_left(-exponent as u32);
        }
        if negative == (self.offset < 0) {
            scaled.add(&offset);
            return (scaled, negative);
        }
        let (distance, flipped) = scaled.difference(&offset);
        (distance, negative != flipped)
    }

    /// The `f64` nearest to the exact image of `value`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn apply(&self, value: f64) -> f64 {
        if !value.is_finite() {
            return value;
        }
        let (mantissa, exponent) = if value == 0.0 { (0, 0) } else { decompose(value) };
        if let Some(image) = self.apply_short(value < 0.0, mantissa, exponent) {
            return image;
        }
        let (mut dividend, negative) = self.dividend(value < 0.0, mantissa as u128, exponent);
        if dividend.bits() == 0 {
            return 0.0;
        }
        let shift = (66 + self.divisor.ilog2()).saturating_sub(dividend.bits());
        dividend.shift_left(shift);
        let lost = dividend.divide(self.divisor);
        let exponent = if exponent < 0 { exponent } else { 0 } - shift as i32;
        let size = Unrounded::of_big(dividend, exponent, lost).to_f64();
        if negative { -size } else { size }
    }

    /// A fast path for `apply` in 128 bits, which covers the usual scales and values.
    #[inline]
    const fn apply_short(&self, negative: bool, mantissa: u64, exponent: i32) -> Option<f64> {
        if (self.slope | self.offset.unsigned_abs() | self.divisor) >> 32 != 0
            || exponent > 0
            || exponent < -90
        {
            return None;
        }
        let scaled = mantissa as i128 * self.slope as i128;
        let sum = (self.offset << -exponent) + if negative { -scaled } else { scaled };
        if sum == 0 {
            return Some(0.0);
        }
        let size =
            Unrounded::of_quotient(sum.unsigned_abs(), self.divisor as u64, exponent).to_f64();
        Some(if sum < 0 { -size } else { size })
    }

    /// The image of `±whole`: whether it is negative, and its absolute value rounded down if that
    /// fits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn apply_whole(
        &self,
        negative: bool,
        whole: u128,
    ) -> (bool, Option<(u128, Remainder)>) {
        let (mut doubled, negative) = self.dividend(negative, whole, 0);
        doubled.shift_left(1);
        let lost = doubled.divide(self.divisor);
        (negative, Remainder::split(doubled, lost))
    }
}
