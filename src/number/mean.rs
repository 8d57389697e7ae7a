//! Means and interpolation, for numbers whose sum may not fit their type.
//!
//! `Point::mean` does not require `Clone`, so each value can be used in only one operation. That
//! rules out splitting a value into quotient and remainder, and detecting overflow by undoing a
//! sum.

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, from_float, is_decimal, signed_whole, whole};
use super::floating::{is_wide, power_of_two};
use super::grid::Grid;
use super::identity::{as_float, as_integer, is_f32, is_primitive_float};

/// The arithmetic mean. Returns `None` if there are no values, or if `V` cannot divide by their
/// count.
pub fn mean<V: Num + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    if is_primitive_float::<V>() {
        let floats = values.filter_map(|value| as_float(&value));
        // Many processors have hardware for `f32` alone.
        return match is_f32::<V>() {
            true => V::from_f32(of_primitive_floats(floats.map(|float| float as f32))?),
            false => V::from_f64(of_primitive_floats(floats)?),
        };
    }
    if as_integer(&V::zero()).is_some() {
        return of_integers(values.filter_map(|value| as_integer(&value)));
    }
    match Arithmetic::of::<V>() {
        Arithmetic::Floating if !is_decimal::<V>() => of_floats(values),
        Arithmetic::Fixed => of_fixed_point(values),
        _ => {
            let (sum, count) =
                values.fold((V::zero(), 0), |(sum, count), value| (sum + value, count + 1));
            Some(sum / whole::<V>(count).filter(|count| !count.is_zero())?)
        }
    }
}

/// The value that is `fraction` of the way from `start` to `end`.
#[inline(always)]
pub fn interpolate<V: Num + Clone>(start: V, end: V, fraction: V) -> V {
    if start != end {
        return start * (V::one() - fraction.clone()) + end * fraction;
    }
    // With equal ends, the weighted sum could round to a different value. The difference is zero
    // here, but it is still added, since dual numbers that compare equal can have different
    // derivatives.
    match end - start.clone() {
        // The difference of equal infinities is NaN.
        difference if difference != V::zero() => start,
        difference => start + difference * fraction,
    }
}

/// The mean of integers given as sign and absolute value, rounded towards zero. The sum has 192
/// bits, so it cannot overflow.
#[inline]
fn of_integers<V: Num + FromPrimitive>(values: impl Iterator<Item = (bool, u128)>) -> Option<V> {
    let (mut low, mut high, mut count) = (0_i128, 0_i128, 0_u128);
    for (negative, size) in values {
        let sign = if negative { -1 } else { 1 };
        (low, high, count) =
            (low + sign * i128::from(size as u64), high + sign * (size >> 64) as i128, count + 1);
    }
    let negative = high + (low >> 64) < 0;
    let (low, high) = if negative { (-low, -high) } else { (low, high) };
    let (low, high) = (u128::from(low as u64), (high + (low >> 64)) as u128);
    signed_whole(
        negative,
        (high.checked_div(count)? << 64) + (((high % count) << 64) + low) / count,
    )
}

/// The mean, clamped to the range of the values. Rounding could otherwise take it outside, and the
/// mean of equal values would not be that value.
fn of_primitive_floats<F: FloatCore + FromPrimitive>(floats: impl Iterator<Item = F>) -> Option<F> {
    let (mut least, mut most) = (F::infinity(), F::neg_infinity());
    let mean =
        of_floats(floats.inspect(|&float| (least, most) = (least.min(float), most.max(float))))?;
    Some(if mean.is_nan() { mean } else { mean.clamp(least, most) })
}

fn of_floats<V: Num + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    let halve = |value: V| Some(value * from_float(0.5)?);
    let pairs = Pairs::of(values, |a, b| Some(halve(a)? + halve(b)?))?;
    // A type of two bytes is too small to be a dual number, so its equal values are identical.
    pairs.combine(size_of::<V>() <= 2, halve, |sum, count, levels| {
        let share = || from_float::<V>(count as f64 * power_of_two(-(levels as i32)));
        if !is_wide(from_float::<V>) {
            return Some(sum / share()?);
        }
        // A double-double type may divide less precisely than it multiplies, so measure the
        // relative error of the division and correct for it.
        let shortfall = V::one() - V::one() / share()? * share()?;
        Some(sum / share()? * (V::one() + shortfall))
    })
}

fn of_fixed_point<V: Num + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    let grid = Grid::of::<V>();
    // A type that owns no heap memory, and whose value takes more than half of its bits, cannot be
    // a dual number. So its equal values are identical.
    let equal_is_same = !core::mem::needs_drop::<V>() && grid.bits as usize > 4 * size_of::<V>();
    let half = |sign| Some(V::from_i8(sign)? / whole(2)?);
    let is_signed = signed_whole::<V>(true, 1).is_some();
    let pairs = Pairs::of(values, |a: V, b: V| match equal_is_same && a == b {
        true => Some(a),
        // Fixed-point products round down. Negating one of them twice makes it round up, so that
        // the mean has no bias.
        false if is_signed => Some(a * half(1)? - b * half(-1)?),
        false => Some(a * half(1)? + b * half(1)?),
    })?;
    let halve = |value: V| Some(value / whole(2)?);
    pairs.combine(equal_is_same, halve, |sum, count, levels| {
        grid.enlarge(sum, (1 << levels, count as u128))
    })
}

/// Pairwise averaging: the means of pairs of values, then of pairs of those means, and so on.
/// Unlike a running sum, it cannot overflow, and does not lose a small value against a large total.
struct Pairs<V> {
    /// For each bit `k` that is set in `count`, the mean of `2^k` values.
    means: [Option<V>; usize::BITS as usize],
    count: usize,
}

impl<V: Num> Pairs<V> {
    /// `None` if there are no values.
    fn of(values: impl Iterator<Item = V>, midpoint: impl Fn(V, V) -> Option<V>) -> Option<Self> {
        let (mut means, mut count) = (core::array::from_fn(|_| None), 0_usize);
        for mut mean in values {
            let level = count.trailing_ones() as usize;
            for earlier in means[..level].iter_mut().filter_map(Option::take) {
                mean = midpoint(earlier, mean)?;
            }
            (means[level], count) = (Some(mean), count + 1);
        }
        (count > 0).then_some(Self { means, count })
    }

    /// Combines the partial means into the mean of all values. `enlarge(sum, count, levels)` is
    /// given the sum of the values divided by `2^levels`, and must multiply it by
    /// `2^levels / count`.
    ///
    /// If all partial means are equal, one of them is returned as it is, which avoids rounding.
    /// That needs `equal_is_same`, because dual numbers can compare equal and have different
    /// derivatives.
    fn combine(
        mut self,
        equal_is_same: bool,
        halve: impl Fn(V) -> Option<V>,
        enlarge: impl FnOnce(V, usize, u32) -> Option<V>,
    ) -> Option<V> {
        let top = self.count.ilog2() as usize;
        let is_same = |mean: &Option<V>| equal_is_same && *mean == self.means[top];
        if self.means[..top].iter().all(|mean| mean.is_none() || is_same(mean)) {
            return self.means[top].take();
        }
        let sum = self.means.into_iter().take(top + 1).try_fold(V::zero(), |sum, mean| {
            Some(halve(sum)? + mean.map_or_else(|| Some(V::zero()), &halve)?)
        });
        enlarge(sum?, self.count, top as u32 + 1)
    }
}
