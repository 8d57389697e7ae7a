//! A magnitude times a number, rounded once.

use super::Magnitude;
use super::big::{Big, FIVES_PER_LIMB};
use super::unrounded::{Unrounded, decompose};

/// The largest power of five that is multiplied out. It covers every decimal in the range of `f64`.
const EXACT_FIVES: u32 = 400;

const PI_TO_128_BITS: Magnitude = Magnitude {
    numerator: 0xC90F_DAA2_2168_C234_C4C6_628B_80DC_1CD1,
    twos: -126,
    exact: false,
    ..Magnitude::ONE
};

const POWERS_OF_FIVE: [u64; FIVES_PER_LIMB as usize + 1] = {
    let mut powers = [1; FIVES_PER_LIMB as usize + 1];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// What is left over when a quotient is rounded towards zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remainder {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Remainder {
    /// Splits twice a quotient into the quotient, if it fits, and its remainder.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn split(mut doubled: Big, lost: bool) -> Option<(u128, Self)> {
        let remainder = match (doubled.shift_right(1), lost) {
            (false, false) => Self::Zero,
            (false, true) => Self::BelowHalf,
            (true, false) => Self::Half,
            (true, true) => Self::AboveHalf,
        };
        if doubled.bits() > 128 { None } else { Some((doubled.low_u128(), remainder)) }
    }
}

impl Magnitude {
    /// The binary logarithm, within three.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn log2(&self) -> i32 {
        let irrational = (self.fives as i64 * 2_434_718 + self.pis as i64 * 1_731_719) >> 20;
        self.numerator.ilog2() as i32 - self.denominator.ilog2() as i32
            + self.twos
            + irrational as i32
    }

    /// The same value without π and huge powers of five, which move into the ratio.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn folded(&self) -> Self {
        let mut value = *self;
        if self.pis != 0 {
            value = Self { pis: 0, ..value }.times(&PI_TO_128_BITS.powi(self.pis));
        }
        if self.fives.unsigned_abs() > EXACT_FIVES {
            let five = Self { numerator: 5, ..Self::ONE };
            value = Self { fives: 0, ..value }.times(&five.powi(self.fives));
        }
        value
    }

    /// `whole × self × 2^shift` rounded down, and whether anything was lost. The caller keeps the
    /// result below 2^260.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn floor_product(&self, whole: u128, shift: i32) -> (Big, bool) {
        let Self { numerator, denominator, twos, fives, exact, .. } = self.folded();
        let twos = twos + shift;
        let mut value = Big::new(whole);
        value.multiply(numerator);
        value.multiply_by_fives(if fives > 0 { fives as u32 } else { 0 });
        value.shift_left(if twos > 0 { twos as u32 } else { 0 });
        let lost = value.divide(denominator)
            | value.divide_by_fives(if fives < 0 { -fives as u32 } else { 0 })
            | value.shift_right(if twos < 0 { -twos as u32 } else { 0 });
        (value, lost || !exact)
    }

    #[inline]
    const fn unrounded_product(&self, mantissa: u64, exponent: i32) -> Unrounded {
        let fives = self.fives.unsigned_abs();
        if self.pis == 0
            && fives <= FIVES_PER_LIMB
            && (self.numerator | self.denominator) >> 64 == 0
        {
            let power = POWERS_OF_FIVE[fives as usize] as u128;
            let (above, below) = if self.fives >= 0 {
                (self.numerator as u64 as u128 * power, self.denominator)
            } else {
                (self.numerator, self.denominator as u64 as u128 * power)
            };
            // Nearly every real factor ends here, in one 128-by-64-bit division.
            if (above | below) >> 64 == 0 {
                let product = mantissa as u128 * above;
                let (up, down) = (product.leading_zeros() - 1, (below as u64).leading_zeros());
                let (dividend, divisor) = (product << up, below << down);
                let quotient = (dividend / divisor) as u64;
                return Unrounded {
                    mantissa: quotient | (quotient as u128 * divisor != dividend) as u64,
                    exponent: exponent + self.twos - up as i32 + down as i32,
                };
            }
        }
        self.long_product(mantissa, exponent)
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn long_product(&self, mantissa: u64, exponent: i32) -> Unrounded {
        let shift = 72 - self.log2() - mantissa.ilog2() as i32;
        let (value, lost) = self.floor_product(mantissa as u128, shift);
        Unrounded::of_big(value, exponent - shift, lost)
    }

    /// The `f64` nearest to `value × self`.
    #[inline]
    pub const fn scale(&self, value: f64) -> f64 {
        if value == 0.0 || !value.is_finite() {
            return value;
        }
        let (mantissa, exponent) = decompose(value);
        self.unrounded_product(mantissa, exponent).to_f64().copysign(value)
    }

    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.unrounded_product(1, 0).to_f64()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn to_f32(self) -> f32 {
        self.unrounded_product(1, 0).to_f32()
    }

    /// `whole × self` rounded down, if it fits. No float is involved.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn scale_whole(&self, whole: u128) -> Option<(u128, Remainder)> {
        if whole == 0 {
            return Some((0, Remainder::Zero));
        }
        if self.log2() + whole.ilog2() as i32 > 132 {
            return None;
        }
        let (doubled, lost) = self.floor_product(whole, 1);
        Remainder::split(doubled, lost)
    }
}
