//! Integer conversions in 32-bit arithmetic, where the value times the factor needs more bits.
//!
//! With `value = q × divisor + r`, the result is `q × slope + (r × slope + offset) / divisor`. The
//! value is first checked against the range whose results fit, so wrapping arithmetic is safe.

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
    /// The Euclidean quotient and remainder of the offset by the divisor.
    offset: (i32, u32),
    /// The least input whose exact result is not negative.
    zero: i64,
    /// The least and greatest inputs whose result fits, indexed by whether the type is signed and
    /// then by `Rounding`.
    ranges: [[(i64, i64); 5]; 2],
}

/// Clamps a bound to ±2^40, which fits an `i64` and is still beyond every 32-bit input.
#[inline]
const fn clamp_bound(bound: i128) -> i64 {
    (if bound.abs() > 1 << 40 { bound.signum() << 40 } else { bound }) as i64
}

impl Narrow {
    /// Returns `None` if the plain formula already fits in 32 bits, or if the type or the constants
    /// are too large for this method.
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
        // For each `Rounding`, how far an exact result can lie below the type's minimum, and above
        // its maximum, and still round into range. The unit is `1 / divisor`.
        let (most, near) = (divisor - 1, (divisor - 1) / 2);
        let slacks = [(0, most), (most, 0), (most, most), (near, near), (divisor / 2, near)];
        let (mut ranges, mut index) = ([[(0, 0); 5]; 2], 0);
        while index < 10 {
            let (least, count) = (-(index as i128 / 5) << (8 * bytes - 1), 1 << (8 * bytes));
            let (below, above) = slacks[index % 5];
            let (low, high) =
                (least * divisor - below - offset, (least + count - 1) * divisor + above - offset);
            ranges[index / 5][index % 5] =
                (clamp_bound(-(-low).div_euclid(slope)), clamp_bound(high.div_euclid(slope)));
            index += 1;
        }
        Some(Self {
            slope: slope as u32,
            divisor: divisor as u32,
            offset: (offset.div_euclid(divisor) as i32, offset.rem_euclid(divisor) as u32),
            zero: clamp_bound(-offset.div_euclid(slope)),
            ranges,
        })
    }

    /// Returns `None` if the result does not fit, or if it is not an integer and there is no
    /// rounding mode.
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
