//! Powers of two, which scale a float without rounding.

use nalgebra::RealField;

use crate::linear::size::{Length, List};

/// The exponent of zero. It is far below any other, and a row of them adds up without overflow.
pub const OF_ZERO: i32 = -(1 << 20);
/// The largest exponent that is normal in `f32`, and so in every float that nalgebra takes.
const STRIDE: i32 = f32::MAX_EXP - 2;
/// A shift that takes every finite `f64` out of range.
const SPAN: i32 = 3 * f64::MAX_EXP;

/// The binary logarithm of the size of a finite number, rounded down.
#[inline(always)]
pub fn exponent<V: RealField + Copy>(number: V) -> i32 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = nalgebra::convert_unchecked::<V, f64>(number).to_bits() << 1 >> 1;
    match (bits >> FRACTION_BITS) as i32 {
        0 => bits.checked_ilog2().map_or(OF_ZERO, |top| top as i32 - FRACTION_BITS as i32 - 1022),
        biased => biased - 1023,
    }
}

/// `number × 2^places`.
#[inline(always)]
pub fn shifted<V: RealField + Copy>(number: V, places: i32) -> V {
    if places.abs() <= STRIDE {
        number * nalgebra::convert(f64::from_bits(((1023 + places) as u64) << 52))
    } else {
        shifted_far(number, places.clamp(-SPAN, SPAN))
    }
}

/// In several steps, since the power alone may be out of range where the result is not.
#[cold]
fn shifted_far<V: RealField + Copy>(number: V, places: i32) -> V {
    let step = STRIDE * places.signum();
    shifted(shifted(number, step), places - step)
}

/// The numbers divided by the power of two that brings the largest to between 1 and 2, and the
/// exponent of that power. Their squares then neither overflow nor all vanish.
pub fn normalized<S: Length, V: RealField + Copy>(numbers: &List<S, V>) -> (List<S, V>, i32) {
    let largest = numbers.iter().map(|&number| exponent(number)).max();
    let places = largest.filter(|&places| places != OF_ZERO).unwrap_or(0);
    (List::from_fn(|index| shifted(numbers[index], -places)), places)
}

/// The Euclidean length.
pub fn norm<S: Length, V: RealField + Copy>(numbers: &List<S, V>) -> V {
    let (numbers, places) = normalized(numbers);
    shifted(super::dot(&numbers, &numbers).sqrt(), places)
}
