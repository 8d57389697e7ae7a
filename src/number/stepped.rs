//! Unit conversion for fixed-point and decimal numbers, and for integers that are not `PrimInt`.
//!
//! Such a type may hold only a few digits of a factor such as 0.001, but it holds integers exactly.
//! So the value is multiplied and divided by integers. The type may wrap or saturate silently, so
//! each operation that can overflow is checked by undoing it.
//!
//! An optimised build inlines the fixed-point methods, so that the constants fold and only the
//! arithmetic is left.

use core::marker::PhantomData;

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, holds, is_near, whole};
use super::exact;
use super::recipe::Recipe;
use crate::magnitude::{Affine, Binary, Mixed};

/// The checked arithmetic of `V`.
pub struct Stepped<V> {
    /// Whether large numbers lose their last digits, as in `rust_decimal`, so that undoing an
    /// operation need not give back the operand exactly.
    is_scaled: bool,
    number: PhantomData<V>,
}

/// Whether `by_ratio` and `by_digits` can divide by `divisor` with no intermediate overflow.
///
/// They multiply a remainder of up to `divisor` ULPs by a number below `divisor`, and complex
/// division multiplies by the divisor once more. So `V` must hold the cube of the divisor, or its
/// square if a ULP is at most `1 / divisor`.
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

/// Whether the division of `V` rounds to nearest, as opposed to truncating.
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
        // A type cannot hold more significant bits than its size, so skip those beyond that and
        // eight guard bits.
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
    // This type's division truncates, so round by the identity `round(x) = trunc(2x) − trunc(x)`.
    Some(build(fraction << 1)? + whole(fraction >> 127)? - build(fraction)?)
}

impl<V: Num + Clone + FromPrimitive> Stepped<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(arithmetic: Arithmetic) -> Self {
        Self { is_scaled: arithmetic == Arithmetic::Scaled, number: PhantomData }
    }

    /// `value × factor`, for a factor of one or more. Returns `None` on overflow.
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

    /// The quotient, and the remainder, which is less than `divisor` ULPs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn split(&self, value: V, divisor: u128) -> Option<(V, V)> {
        let quotient = value.clone() / whole(divisor)?;
        let left = value - quotient.clone() * whole(divisor)?;
        // An overflow inside the division leaves a huge remainder, which makes this product
        // overflow.
        self.times(left.clone(), divisor).map(|_| (quotient, left))
    }

    /// Checks that `sum`, the computed `a + b`, has not overflowed. The halves of `a` and `b` can
    /// be added without overflow, and must give half of `sum`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn adds_up(&self, a: V, b: V, sum: V) -> Option<()> {
        let half = |value| self.split(value, 2).map(|(half, _)| half);
        let (parts, sum) = (half(a)? + half(b)?, half(sum)?);
        // Each half may be truncated by a ULP, so allow a difference below 8 ULPs. It is halved
        // three times because the type may not hold the number 8.
        (sum == parts || half(half(half(sum - parts)?)?)?.is_zero()).then_some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn plus(&self, a: V, b: V) -> Option<V> {
        if a.is_zero() || b.is_zero() {
            return Some(a + b);
        }
        let sum = a.clone() + b.clone();
        // A type such as `rust_decimal` panics on overflow by itself, and its rounding of large
        // numbers could fail this check.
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

    /// Computes `(value × slope + offset) / divisor`, for a type with enough digits for the
    /// product. If the type holds the factor exactly as a decimal, it multiplies by that, and so
    /// rounds only once.
    fn by_plain_formula(&self, value: V, recipe: &Recipe, (slope, divisor): (V, V)) -> Option<V> {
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

    /// Applies `affine` by dividing first and scaling the quotient and the remainder separately, so
    /// that the product of the value and the slope need not fit the type.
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

    /// Long multiplication, by `digit_width` bits of the factor at a time. The factor is rounded up
    /// and the product is truncated, so a result that the type can hold exactly comes out exactly.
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

    /// Returns `None` if the result does not fit, if the type cannot hold the number 2, or if the
    /// conversion has an offset and is not a ratio of 128-bit integers.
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
            (Some(ratio), _) => self.by_plain_formula(value, recipe, ratio),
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
