//! Integer conversions in 32 bits, though the product of the value and the factor needs more.
//!
//! With `value = q × divisor + r`, the image is `q × slope + (r × slope + offset) / divisor`. The
//! range is checked on the value beforehand, so the arithmetic can wrap.

use num_traits::{NumCast, PrimInt};

use super::integer::{Rounding, bits_needed};
use crate::magnitude::{Affine, Conversion};

/// The number that a conversion divides by, if that is all it does.
#[inline]
pub const fn plain_divisor(conversion: &Conversion) -> Option<u128> {
    match conversion.affine() {
        Some(Affine { slope: 1, offset: 0, divisor }) => Some(divisor),
        _ => None,
    }
}

pub struct Narrow {
    slope: u32,
    divisor: u32,
    /// The offset as a multiple of the divisor, and what is left above that.
    offset: (i32, u32),
    /// The least value whose image is not below zero.
    zero: i64,
    /// For unsigned and signed types, and each `Rounding` in order: the values whose image fits.
    ranges: [[(i64, i64); 5]; 2],
}

#[inline]
const fn held(bound: i128) -> i64 {
    (if bound.abs() > 1 << 40 { bound.signum() << 40 } else { bound }) as i64
}

impl Narrow {
    /// `None` where 32 bits hold the product anyway, or cannot do it even so.
    #[inline]
    pub const fn new(conversion: &Conversion, bytes: usize) -> Option<Self> {
        let Some(affine) = conversion.affine() else { return None };
        if bytes > 4
            || bits_needed(&affine, bytes) <= 32
            || (affine.slope | affine.divisor | affine.offset.unsigned_abs()) >> 31 != 0
        {
            return None;
        }
        let (slope, offset, divisor) =
            (affine.slope as i128, affine.offset, affine.divisor as i128);
        if (slope + 1) * divisor > u32::MAX as i128 {
            return None;
        }
        // How far below the least number, and above the greatest, an image can lie and round to it.
        let (most, near) = (divisor - 1, (divisor - 1) / 2);
        let slacks = [(0, most), (most, 0), (most, most), (near, near), (divisor / 2, near)];
        let (mut ranges, mut index) = ([[(0, 0); 5]; 2], 0);
        while index < 10 {
            let (least, count) = (-(index as i128 / 5) << (8 * bytes - 1), 1 << (8 * bytes));
            let (below, above) = slacks[index % 5];
            let (low, high) =
                (least * divisor - below - offset, (least + count - 1) * divisor + above - offset);
            ranges[index / 5][index % 5] =
                (held(-(-low).div_euclid(slope)), held(high.div_euclid(slope)));
            index += 1;
        }
        Some(Self {
            slope: slope as u32,
            divisor: divisor as u32,
            offset: (offset.div_euclid(divisor) as i32, offset.rem_euclid(divisor) as u32),
            zero: held(-offset.div_euclid(slope)),
            ranges,
        })
    }

    /// `None` if the result does not fit, or is not whole and there is no rounding.
    #[inline(always)]
    pub fn apply<V: PrimInt>(&self, value: V, rounding: Option<Rounding>) -> Option<V> {
        let (wide, is_signed) = (value.to_i64()?, V::min_value() < V::zero());
        let (low, high) =
            self.ranges[is_signed as usize][rounding.unwrap_or(Rounding::Down) as usize];
        if wide < low || wide > high {
            return None;
        }
        let (count, rest) = match is_signed {
            true => (
                (wide as i32).div_euclid(self.divisor as i32) as u32,
                (wide as i32).rem_euclid(self.divisor as i32) as u32,
            ),
            false => (wide as u32 / self.divisor, wide as u32 % self.divisor),
        };
        let part = rest * self.slope + self.offset.1;
        let floor = count
            .wrapping_mul(self.slope)
            .wrapping_add(self.offset.0 as u32)
            .wrapping_add(part / self.divisor);
        let (left, is_negative) = (part % self.divisor, wide < self.zero);
        let up = match rounding {
            None if left != 0 => return None,
            None | Some(Rounding::Down) => false,
            Some(Rounding::Up) => left > 0,
            Some(Rounding::TowardZero) => left > 0 && is_negative,
            Some(Rounding::Nearest) => 2 * left + !is_negative as u32 > self.divisor,
            Some(Rounding::NearestEven) => 2 * left + (floor & 1) > self.divisor,
        };
        let result = floor.wrapping_add(up as u32);
        if is_signed { <V as NumCast>::from(result as i32) } else { <V as NumCast>::from(result) }
    }
}
