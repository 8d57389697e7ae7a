//! Multiplies a fixed-point number by a ratio between 1 and 2, as the last step of a mean.
//!
//! The number is not `Clone`, so it can only go through one chain of operations with constants. It
//! may also be near the limit of its type, so the divisions must come before the multiplication.
//! That multiplies their rounding error, so the constants must be small, and a type has few small
//! numbers: with 8 fractional bits, there are 256 from 1 to 2. So the ratio is approximated by a
//! "train" of three divisors and a multiplier, as a gear train approximates a ratio.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{holds, is_decimal, whole};
use super::exact::convergents;

/// Bounds the search, which gains about one bit of precision each time that this doubles.
const MOST_TRIALS: u128 = 1 << 12;
/// The limit on each constant, and so on the error in ULPs that the multiplier causes.
const LARGEST_CONSTANT: u128 = 8;
/// An approximation with fewer correct bits is refused, unless the type is so short that the error
/// is still within `LARGEST_CONSTANT` ULPs.
const LEAST_BITS: u32 = 16;
/// Keeps the products of the search within 128 bits.
const LARGEST_UNIT: u128 = 1 << 24;

/// The resolution and width of a fixed-point type, found by probing its arithmetic.
pub struct Grid {
    base: u128,
    /// A power of `base`. The type holds each multiple of its reciprocal.
    unit: u128,
    /// About how many bits it has, before and after the point.
    pub bits: u32,
}

/// Three divisors and a multiplier, each as a multiple of `1 / unit`.
type Train = ([u128; 3], u128);

impl Grid {
    pub fn of<V: Num + FromPrimitive>() -> Self {
        let places = |base| {
            let (mut last, mut count) = (V::one(), 0);
            while let Some(base) = whole::<V>(base).filter(|_| count < 128) {
                last = last / base;
                if last.is_zero() {
                    break;
                }
                count += 1;
            }
            count
        };
        let base: u128 = if is_decimal::<V>() { 10 } else { 2 };
        let whole_bits = (1..127).find(|&bits| !holds::<V>(1 << bits)).unwrap_or(127);
        let unit = base.pow(places(base).min(LARGEST_UNIT.ilog(base)));
        Self { base, unit, bits: whole_bits + places(2) }
    }

    /// `count / unit`, built digit by digit, since the type need not hold either number.
    fn constant<V: Num + FromPrimitive>(&self, mut count: u128) -> Option<V> {
        let mut fraction = V::zero();
        for _ in 0..self.unit.ilog(self.base) {
            fraction = (fraction + whole(count % self.base)?) / whole(self.base)?;
            count /= self.base;
        }
        Some(fraction + whole(count)?)
    }

    /// The candidate trains of one trial, each with the number of bits to which it matches
    /// `factor`.
    ///
    /// `trial` picks the first two divisors. The third and the multiplier are the
    /// continued-fraction convergents of the ratio that is left, so the smallest constants come
    /// first.
    #[inline]
    fn trains(&self, trial: u128, factor: (u128, u128)) -> impl Iterator<Item = (u32, Train)> {
        // The product of the first two divisors is 1 or a little more, so together they never
        // enlarge the value.
        let unit = self.unit;
        let first = unit + trial % unit;
        let second = (unit * unit).div_ceil(first) + trial / unit;
        let (above, below) = (factor.0 * first * second, factor.1 * unit * unit);
        let small = convergents(above, below)
            .take_while(move |&(multiplier, _)| multiplier <= LARGEST_CONSTANT * unit);
        small.filter_map(move |(multiplier, third)| {
            // A train must not exceed the factor, or the largest number would overflow.
            let shortfall = (above * third).checked_sub(multiplier * below)?;
            let bits = (above * third).checked_div(shortfall).map_or(u32::MAX, u128::ilog2);
            // Scale the last two constants until the multiplier is at least 1, so that no
            // intermediate quotient is larger than the result.
            let shift = ((2 * unit - 1) / multiplier).checked_ilog2().unwrap_or(0);
            Some((bits, ([first, second, third << shift], multiplier << shift)))
        })
    }

    /// Multiplies by `factor`, a numerator and a denominator whose ratio is from 1 to 2. Returns
    /// `None` if no train is accurate enough.
    pub fn enlarge<V: Num + FromPrimitive>(&self, value: V, factor: (u128, u128)) -> Option<V> {
        // Stop at the precision of the type, or at about the best that three divisors can reach.
        let enough = self.bits.min(LEAST_BITS.max(3 * self.unit.ilog2() + 2));
        let trials = 0..MOST_TRIALS.min((self.unit * self.unit).div_ceil(2));
        let mut best: Option<(u32, Train)> = None;
        for train in trials.flat_map(|trial| self.trains(trial, factor)) {
            best = best.max(Some(train));
            if train.0 >= enough {
                break;
            }
        }
        let least = self.bits.saturating_sub(LARGEST_CONSTANT.ilog2()).min(LEAST_BITS);
        let (_, (divisors, multiplier)) = best.filter(|&(bits, _)| bits >= least)?;
        let quotient = divisors
            .into_iter()
            .try_fold(value, |value, divisor| Some(value / self.constant(divisor)?))?;
        Some(quotient * self.constant(multiplier)?)
    }
}
