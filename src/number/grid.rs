//! Scales a fixed-point number that cannot be copied, and that has no room above it.
//!
//! Such a number can only be divided and multiplied by constants. A large constant costs it as many
//! ULPs, and small ones are few: a type with 8 bits after the point has 256 from one to two. So a
//! factor is matched by a train of four constants, as gears match a ratio.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{holds, is_decimal, whole};
use super::exact::convergents;

/// Bounds the search, which gains about one bit of precision each time that this doubles.
const MOST_TRIALS: u128 = 1 << 12;
/// No constant is larger, and so none costs more ULPs.
const LARGEST_CONSTANT: u128 = 8;
/// A factor that is matched to fewer bits is refused, unless that is within the same ULPs.
const LEAST_BITS: u32 = 16;
/// Keeps the products of the search within 128 bits.
const LARGEST_UNIT: u128 = 1 << 24;

/// The numbers that a fixed-point type holds.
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

    /// The trains of one trial, from the smallest constants on, each with the bits that it matches.
    fn trains(&self, trial: u128, factor: (u128, u128)) -> impl Iterator<Item = (u32, Train)> {
        // The first two divisors nearly cancel, and never enlarge the value together.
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
            // With a multiplier of one or more, no quotient on the way is larger than the result.
            let shift = ((2 * unit - 1) / multiplier).checked_ilog2().unwrap_or(0);
            Some((bits, ([first, second, third << shift], multiplier << shift)))
        })
    }

    /// `value × above / below`, for a factor from one to two.
    pub fn enlarge<V: Num + FromPrimitive>(&self, value: V, factor: (u128, u128)) -> Option<V> {
        // Three divisors have only so many bits between them.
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
