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
    /// The binary logarithm, with an error of at most three.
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

    /// Numerator and denominator with the fives but not the twos, if they fit 64 bits.
    #[inline(always)]
    const fn short_ratio(&self) -> Option<(u64, u64)> {
        let fives = self.fives.unsigned_abs();
        if self.pis != 0 || fives > FIVES_PER_LIMB || (self.numerator | self.denominator) >> 64 != 0
        {
            return None;
        }
        let (above, below) = (self.numerator as u64, self.denominator as u64);
        match (if self.fives >= 0 { above } else { below })
            .checked_mul(POWERS_OF_FIVE[fives as usize])
        {
            Some(above) if self.fives >= 0 => Some((above, below)),
            Some(below) => Some((above, below)),
            None => None,
        }
    }

    /// `self × mantissa × 2^exponent`. For nearly every real unit that takes one 128-by-64-bit
    /// division.
    #[inline]
    const fn unrounded_product(&self, mantissa: u64, exponent: i32) -> Unrounded {
        let Some((above, below)) = self.short_ratio() else {
            return self.long_product(mantissa, exponent);
        };
        Unrounded::of_quotient(mantissa as u128 * above as u128, below, exponent + self.twos)
    }

    /// The product from the leading 64 bits of each factor, or `None` if its error could change the
    /// rounded result.
    #[inline]
    const fn estimate(&self, mantissa: u64, exponent: i32) -> Option<Unrounded> {
        #[inline]
        const fn leading(side: u128, fives: i32) -> (u64, i32) {
            let cut = side.leading_zeros();
            let product = (side << cut >> 64)
                * POWERS_OF_FIVE[if fives > 0 { fives as usize } else { 0 }] as u128;
            let again = product.leading_zeros();
            ((product << again >> 64) as u64, -((cut + again) as i32))
        }
        if self.fives.unsigned_abs() > FIVES_PER_LIMB {
            return None;
        }
        let ((above, up), (below, down)) =
            (leading(self.numerator, self.fives), leading(self.denominator, -self.fives));
        let near = Unrounded::of_quotient(
            mantissa as u128 * above as u128,
            below,
            exponent + self.twos + up - down,
        );
        // The mantissa is off by at most six. Every float, and every tie between two floats, is a
        // multiple of 512, so the estimate is safe unless it is near one.
        if near.mantissa.wrapping_add(16) % 512 > 32 {
            Some(Unrounded { mantissa: near.mantissa | 1, ..near })
        } else {
            None
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn long_product(&self, mantissa: u64, exponent: i32) -> Unrounded {
        if let Some(estimate) = self.folded().estimate(mantissa, exponent) {
            return estimate;
        }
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
        // If numerator and denominator are exact as floats, their quotient is rounded once, and the
        // power of two adds no rounding.
        if let (Some((above, below)), -900..900) = (self.short_ratio(), self.twos) {
            if (above | below) >> 53 == 0 {
                return above as i64 as f64 / below as i64 as f64
                    * f64::from_bits(((1023 + self.twos) as u64) << 52);
            }
        }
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
