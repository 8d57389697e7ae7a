//! The mean of numbers whose sum may not fit their type.
//!
//! The bounds of `Point::mean` give no `Clone`, so each value can be used in one operation only.
//! That rules out splitting a value, and checking a sum by undoing it.

use num_traits::{FromPrimitive, Num};
use try_specialize::{TrySpecialize, type_eq};

use super::arithmetic::{Arithmetic, holds, signed_whole, whole};
use super::floating::power_of_two;

/// `None` if there are no values, or more than `V` can count.
pub fn mean<V: Num + FromPrimitive>(values: impl Iterator<Item = V>) -> Option<V> {
    macro_rules! integers {
        ($($integer:ty)*) => {$(
            if type_eq::<V, $integer>() {
                let integers = values.filter_map(|value| value.try_specialize::<$integer>().ok());
                return of_integers(integers.map(|value| (value < <$integer>::default(), value.abs_diff(0) as u128)));
            }
        )*};
    }
    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

    match Arithmetic::of::<V>() {
        Arithmetic::Floating => in_pairs(
            values,
            |value| Some(value * V::from_f64(0.5)?),
            |count, levels| V::from_f64(count as f64 * power_of_two(-(levels as i32))),
        ),
        Arithmetic::Fixed if is_mostly_fraction::<V>() => in_pairs(values, halve, binary_fraction),
        _ => {
            let (sum, count) =
                values.fold((V::zero(), 0), |(sum, count), value| (sum + value, count + 1));
            Some(sum / whole::<V>(count).filter(|count| !count.is_zero())?)
        }
    }
}

/// Sums signs and sizes in 192 bits, and rounds towards zero.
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

fn halve<V: Num + FromPrimitive>(value: V) -> Option<V> {
    Some(value / whole(2)?)
}

/// `count / 2^levels`, if `V` holds exactly that.
fn binary_fraction<V: Num + FromPrimitive>(count: usize, levels: u32) -> Option<V> {
    let build = |count: usize| {
        (0..levels)
            .try_fold(V::zero(), |sum, place| halve(sum + whole(count as u128 >> place & 1)?))
    };
    // If the lowest set bit survives, all do.
    (!build(1 << count.trailing_zeros())?.is_zero()).then(|| build(count))?
}

/// Whether a binary fixed-point type has as many bits after the point as before it. Such a type
/// has little room for a sum, but holds each count that it can count to as a fraction.
fn is_mostly_fraction<V: Num + FromPrimitive>() -> bool {
    let bits = (1..127).find(|&bits| !holds::<V>(1 << bits)).unwrap_or(127);
    let step = || (0..bits).try_fold(V::one(), |step, _| halve(step));
    step().is_some_and(|step| {
        (0..bits).try_fold(step, |step, _| Some(step * whole(2)?)).is_some_and(|one| one.is_one())
    })
}

/// Means of pairs, of pairs of those and so on, which neither overflow nor drown a small value.
fn in_pairs<V: Num>(
    values: impl Iterator<Item = V>,
    halve: impl Fn(V) -> Option<V>,
    fraction: impl Fn(usize, u32) -> Option<V>,
) -> Option<V> {
    let mut means: [Option<V>; usize::BITS as usize] = core::array::from_fn(|_| None);
    let mut count = 0_usize;
    for mut mean in values {
        let level = count.trailing_ones() as usize;
        for earlier in means[..level].iter_mut().filter_map(Option::take) {
            mean = if earlier == mean { mean } else { halve(earlier)? + halve(mean)? };
        }
        (means[level], count) = (Some(mean), count + 1);
    }
    let levels = count.checked_ilog2()? + 1;
    let largest = &means[levels as usize - 1];
    if means.iter().all(|mean| mean.is_none() || mean == largest) {
        return means[levels as usize - 1].take();
    }
    let mut sum = V::zero();
    for mean in means.into_iter().take(levels as usize) {
        sum = halve(sum)? + mean.map_or_else(|| Some(V::zero()), &halve)?;
    }
    Some(sum / fraction(count, levels)?)
}
