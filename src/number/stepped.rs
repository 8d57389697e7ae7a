//! Unit conversion for fixed-point and decimal numbers, and for integers that are not `PrimInt`.
//!
//! Such a type cannot hold a factor such as 0.001 to many digits, but it holds whole numbers
//! exactly. So the value is multiplied and divided by whole numbers alone. The type may wrap or
//! saturate in silence, so each operation that can overflow is checked by undoing it.
//!
//! An optimised build inlines all of this, so that the constants fold and only the arithmetic is left.

use core::marker::PhantomData;

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, holds, is_near, whole};
use super::exact;
use super::recipe::Recipe;
use crate::magnitude::{Affine, Binary, Mixed};

/// The checked arithmetic of `V`.
pub struct Stepped<V> {
    /// Whether large numbers lose their last digits, so that undoing is not exact.
    is_scaled: bool,
    number: PhantomData<V>,
}

/// Whether dividing by `divisor` leaves room for the remainder times it, even in a complex
/// number, whose division multiplies by the divisor first.
#[cfg_attr(not(debug_assertions), inline(always))]
fn divides_safely<V: Num + FromPrimitive>(divisor: u128) -> bool {
    let holds_power = |exponent| divisor.checked_pow(exponent).is_some_and(holds::<V>);
    let has_reciprocal =
        || whole::<V>(divisor).is_some_and(|divisor| !(V::one() / divisor).is_zero());
    holds_power(2) && (holds_power(3) || has_reciprocal())
}

/// How many bits of a factor are applied at a time.
#[cfg_attr(not(debug_assertions), inline(always))]
fn digit_width<V: Num + FromPrimitive>() -> u32 {
    let fits = |width: u32| divides_safely::<V>(1 << width);
    // Not a loop, which the optimiser would not always fold.
    match () {
        () if fits(30) => 30,
        () if fits(15) => 15,
        () if fits(7) => 7,
        () if fits(3) => 3,
        () => 1,
    }
}

/// Whether the division of `V` rounds to the nearest ULP, and does not cut off.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn divides_to_nearest<V: Num + FromPrimitive>() -> bool {
    let thirds = |count| Some(whole::<V>(count)? / whole(3)?);
    thirds(1).zip(thirds(2)).is_some_and(|(one, two)| one + two == V::one())
}

/// The `V` nearest to `fraction / 2^128`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn nearest_fraction<V: Num + FromPrimitive>(fraction: u128) -> Option<V> {
    let width = digit_width::<V>();
    let build = |mantissa: u128| {
        let digits = Binary { mantissa, exponent: -128 };
        // Leading zeros and so many bits again are all that a type of this size can hold.
        let places = (mantissa.leading_zeros() + size_of::<V>() as u32 * 8 + 8)
            .min(128 - mantissa.trailing_zeros());
        (1..=places.div_ceil(width)).rev().try_fold(V::zero(), |sum, index| {
            Some(
                (sum + whole(digits.digit(-((index * width) as i32), width))?) / whole(1 << width)?,
            )
        })
    };
    if divides_to_nearest::<V>() {
        return build(fraction);
    }
    // Twice a number cut off, less the number cut off, is the number rounded.
    Some(build(fraction << 1)? + whole(fraction >> 127)? - build(fraction)?)
}

impl<V: Num + Clone + FromPrimitive> Stepped<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(arithmetic: Arithmetic) -> Self {
        Self { is_scaled: arithmetic == Arithmetic::Scaled, number: PhantomData }
    }

    /// `value × factor`, for a factor of one or more.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enlarged(&self, value: V, factor: V) -> Option<V> {
        let product = value.clone() * factor.clone();
        let undone = product.clone() / factor;
        (undone == value || (self.is_scaled && is_near(undone, || value.clone(), 16)))
            .then_some(product)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn times(&self, value: V, factor: u128) -> Option<V> {
        match factor {
            0 => Some(V::zero()),
            1 => Some(value),
            _ => self.enlarged(value, whole(factor)?),
        }
    }

    /// The quotient, and the few ULPs that are left over.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn split(&self, value: V, divisor: u128) -> Option<(V, V)> {
        let quotient = value.clone() / whole(divisor)?;
        let left = value - quotient.clone() * whole(divisor)?;
        // If the division overflowed inside, much is left over.
        self.times(left.clone(), divisor).map(|_| (quotient, left))
    }

    /// Whether `a + b` is `sum` without wrapping, which the halves of the three would not share.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn adds_up(&self, a: V, b: V, sum: V) -> Option<()> {
        let half = |value| self.split(value, 2).map(|(half, _)| half);
        let (parts, sum) = (half(a)? + half(b)?, half(sum)?);
        // Each half may be one ULP short. The type need not hold the number 8.
        (sum == parts || half(half(half(sum - parts)?)?)?.is_zero()).then_some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn plus(&self, a: V, b: V) -> Option<V> {
        if a.is_zero() || b.is_zero() {
            return Some(a + b);
        }
        let sum = a.clone() + b.clone();
        // A decimal type loses digits to cancellation, and reports its own overflow.
        if !self.is_scaled {
            self.adds_up(a, b, sum.clone())?;
        }
        Some(sum)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn minus(&self, a: V, b: V) -> Option<V> {
        let difference = a.clone() - b.clone();
        if !self.is_scaled {
            self.adds_up(difference.clone(), b, a)?;
        }
        Some(difference)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shifted(&self, value: V, down: bool, distance: V) -> Option<V> {
        if down { self.minus(value, distance) } else { self.plus(value, distance) }
    }

    /// The plain formula, for a type that has digits to spare. It rounds only once if it can.
    fn directly(&self, value: V, recipe: &Recipe, (slope, divisor): (V, V)) -> Option<V> {
        let offset = recipe.affine.map_or(0, |affine| affine.offset);
        let distance: V = whole(offset.unsigned_abs())?;
        let factor = slope.clone() / divisor.clone();
        if recipe.factor.is_decimal() && factor.clone() * divisor.clone() == slope {
            let scaled = match recipe.binary.top() {
                0.. => self.enlarged(value, factor)?,
                _ => value * factor,
            };
            return self.shifted(scaled, offset < 0, distance / divisor);
        }
        Some(self.shifted(self.enlarged(value, slope)?, offset < 0, distance)? / divisor)
    }

    /// Divides first and takes the remainder along, so that only the result needs room.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn by_ratio(&self, value: V, Affine { slope, offset, divisor }: Affine) -> Option<V> {
        let (offset, rest) =
            (offset.div_euclid(divisor as i128), offset.rem_euclid(divisor as i128));
        let (quotient, left) = self.split(value.clone(), divisor)?;
        let small = self.times(left, slope % divisor)? + whole(rest as u128)?;
        let part = quotient * whole(slope % divisor)? + self.split(small, divisor)?.0;
        let scaled = self.plus(self.times(value, slope / divisor)?, part)?;
        self.shifted(scaled, offset < 0, whole(offset.unsigned_abs())?)
    }

    /// Long multiplication. The factor is rounded up and the product cut off, so a result that the
    /// type holds exactly comes out exactly.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn by_digits(&self, value: V, factor: Binary) -> Option<V> {
        let (width, factor) = (digit_width::<V>(), factor.shortened(size_of::<V>() as u32 * 8 + 1));
        let digit = |index: i32| factor.digit(index * width as i32, width);

        let mut upper = V::zero();
        for index in (0..=factor.top().div_euclid(width as i32)).rev() {
            upper = self
                .plus(self.times(upper, 1 << width)?, self.times(value.clone(), digit(index))?)?;
        }

        let (mut lower, (high, low)) = (V::zero(), self.split(value, 1 << width)?);
        for index in factor.exponent.div_euclid(width as i32)..0 {
            let (carried, left) = self.split(lower, 1 << width)?;
            let (small, _) = self.split(low.clone() * whole(digit(index))? + left, 1 << width)?;
            lower = high.clone() * whole(digit(index))? + carried + small;
        }
        self.plus(upper, lower)
    }

    /// `None` if the result does not fit, or the type does not hold the number 2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn convert(&self, value: V, recipe: &Recipe) -> Option<V> {
        if recipe.has_offset && recipe.affine.is_none() {
            return None;
        }
        let is_big = size_of::<V>() > 16 && holds::<V>(u128::MAX);
        let ratio = match recipe.affine {
            Some(affine) if self.is_scaled || is_big => {
                whole(affine.slope).zip(whole(affine.divisor))
            }
            None if is_big => exact::ratio(&recipe.factor),
            _ => None,
        };
        match (ratio, recipe.affine) {
            (Some(ratio), _) => self.directly(value, recipe, ratio),
            (_, Some(affine))
                if divides_safely::<V>(affine.divisor)
                    && holds::<V>(affine.slope / affine.divisor) =>
            {
                self.by_ratio(value, affine)
            }
            (_, Some(Affine { offset, .. })) if offset != 0 => {
                let Mixed { whole: count, fraction } = recipe.offset;
                let distance = self.plus(whole(count)?, nearest_fraction(fraction)?)?;
                self.shifted(self.by_digits(value, recipe.binary)?, offset < 0, distance)
            }
            _ => self.by_digits(value, recipe.binary),
        }
    }
}
