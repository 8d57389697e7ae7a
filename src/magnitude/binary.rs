//! Magnitudes as binary digits, from which any number type can build them.

use super::Magnitude;

/// `mantissa × 2^exponent`, rounded up to 127 bits.
#[derive(Clone, Copy, Debug)]
pub struct Binary {
    pub mantissa: u128,
    pub exponent: i32,
}

/// `whole + fraction / 2^128`, rounded down.
#[derive(Clone, Copy, Debug)]
pub struct Mixed {
    pub whole: u128,
    pub fraction: u128,
}

impl Mixed {
    pub const ZERO: Self = Self { whole: 0, fraction: 0 };
}

impl Binary {
    /// The exponent of the leading bit.
    #[inline]
    pub const fn top(&self) -> i32 {
        self.exponent + self.mantissa.ilog2() as i32
    }

    /// Rounded up to `bits` bits after the leading one.
    #[inline]
    pub const fn shortened(&self, bits: u32) -> Self {
        let dropped = self.mantissa.ilog2().saturating_sub(bits);
        Self {
            mantissa: self.mantissa.div_ceil(1 << dropped),
            exponent: self.exponent + dropped as i32,
        }
    }

    /// The `width` bits that start at the bit with the value 2^`lowest`.
    #[inline]
    pub const fn digit(&self, lowest: i32, width: u32) -> u128 {
        let shifted = match lowest - self.exponent {
            right @ 0..128 => self.mantissa >> right,
            left @ -127..0 => self.mantissa << -left,
            _ => 0,
        };
        shifted & ((1 << width) - 1)
    }
}

impl Magnitude {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn binary(&self) -> Binary {
        let shift = 132 - self.log2();
        let (mut value, lost) = self.floor_product(1, shift);
        let excess = value.bits() - 127;
        let lost = value.shift_right(excess) || lost;
        Binary { mantissa: value.low_u128() + lost as u128, exponent: excess as i32 - shift }
    }

    /// `None` if the whole part does not fit.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn mixed(&self) -> Option<Mixed> {
        let Some((whole, _)) = self.scale_whole(1) else { return None };
        let fraction = if self.log2() < -140 { 0 } else { self.floor_product(1, 128).0.low_u128() };
        Some(Mixed { whole, fraction })
    }
}
