//! The last stage of every conversion: rounding to a float.

/// `mantissa × 2^exponent`, truncated to at least 56 bits. The lowest bit is a sticky bit: it is
/// set if anything was cut off, which is all that correct rounding needs to know of the rest.
#[derive(Clone, Copy)]
pub(super) struct Unrounded {
    pub mantissa: u64,
    pub exponent: i32,
}

/// The absolute value of a finite float as `mantissa × 2^exponent`.
#[inline]
pub(super) const fn decompose(value: f64) -> (u64, i32) {
    let fraction = value.to_bits() & ((1 << 52) - 1);
    match (value.to_bits() >> 52 & 0x7ff) as i32 {
        0 => (fraction, -1074),
        biased => (fraction | 1 << 52, biased - 1075),
    }
}

impl Unrounded {
    /// From a value of at least 64 bits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of_big(mut value: super::Big, exponent: i32, lost: bool) -> Self {
        let excess = value.bits() - 64;
        let lost = value.shift_right(excess) || lost;
        Self { mantissa: value.low_u128() as u64 | lost as u64, exponent: exponent + excess as i32 }
    }

    /// `above / below × 2^exponent`, where `above` is not zero and has at most 127 bits.
    #[inline]
    pub const fn of_quotient(above: u128, below: u64, exponent: i32) -> Self {
        let (up, down) = (above.leading_zeros() - 1, below.leading_zeros());
        let (dividend, divisor) = (above << up, (below << down) as u128);
        let quotient = (dividend / divisor) as u64;
        Self {
            mantissa: quotient | (quotient as u128 * divisor != dividend) as u64,
            exponent: exponent - up as i32 + down as i32,
        }
    }

    /// The nearest `f64`, ties to even.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        let bits = 64 - self.mantissa.leading_zeros() as i32;
        let top = self.exponent + bits - 1;
        if top > 1023 {
            return f64::INFINITY;
        }
        if top < -1075 {
            return 0.0;
        }
        let (dropped, biased) =
            if top < -1022 { (-1074 - self.exponent, 0) } else { (bits - 53, top + 1022) };
        let wide = (self.mantissa as u128) << (64 - dropped);
        let (kept, tail) = ((wide >> 64) as u64, wide as u64);
        let up = tail > 1 << 63 || (tail == 1 << 63 && kept & 1 == 1);
        // The leading bit of `kept`, and any carry, add to the exponent field.
        f64::from_bits(((biased as u64) << 52) + kept + up as u64)
    }

    /// The nearest `f32`. The intermediate `f64` is rounded to odd, which avoids a double-rounding
    /// error.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn to_f32(self) -> f32 {
        let tail = (1 << (64 - self.mantissa.leading_zeros() - 53)) - 1;
        let odd = if self.mantissa & tail == 0 { 0 } else { tail + 1 };
        Self { mantissa: self.mantissa & !tail | odd, ..self }.to_f64() as f32
    }
}
