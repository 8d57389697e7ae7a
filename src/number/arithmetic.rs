//! Finds out which laws the arithmetic of a number type obeys.
//!
//! The answer picks a method and vouches for nothing: each method checks its own constants and
//! its result, so a type that is taken for another sort is refused, not given a wrong number.

use core::any::type_name;

use num_traits::{FromPrimitive, Num};

/// How a number type rounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    /// The step follows the size of the number: floats, and complex or dual numbers made of them.
    Floating,
    /// The step grows with large numbers but has a floor, as that of a decimal type does.
    Scaled,
    /// One step throughout: fixed-point numbers.
    Fixed,
    /// The step is one.
    Whole,
    /// Nothing is rounded: ratios.
    Exact,
}

/// Whether `V` is `f32` or `f64`. The typed layer has no `'static` bound for a `TypeId`. Should
/// these names ever change, floats take the checked way, to the same result.
#[inline(always)]
pub fn is_primitive_float<V>() -> bool {
    is_plainly_float::<V>() || matches!(type_name::<V>().as_bytes(), b"f64" | b"f32")
}

/// [`is_primitive_float`] in a form that a debug build folds away. Functions at one address
/// return one name. One function may have two addresses, so `false` proves nothing.
#[inline(always)]
pub fn is_plainly_float<V>() -> bool {
    cfg!(debug_assertions)
        & ((type_name::<V> as *const () == type_name::<f64> as *const ())
            | (type_name::<V> as *const () == type_name::<f32> as *const ()))
}

impl Arithmetic {
    /// It asks only of numbers that `V` holds, so it cannot overflow. The optimiser folds it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of<V: Num + FromPrimitive>() -> Self {
        if is_primitive_float::<V>() {
            Self::Floating
        } else {
            Self::ask::<V>().unwrap_or(Self::Fixed)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ask<V: Num + FromPrimitive>() -> Option<Self> {
        let one_over = |divisor| Some(V::one() / whole::<V>(divisor)?);
        let undoes = |divisor| Some(one_over(divisor)? * whole::<V>(divisor)? == V::one());
        let loses_digits_beside =
            |large| Some(one_over(3)? + whole::<V>(large)? - whole::<V>(large)? != one_over(3)?);

        let half = one_over(2)?;
        Some(if half.is_zero() || half == V::one() {
            Self::Whole
        } else if loses_digits_beside(1)? {
            Self::Floating
        } else if undoes(3)? && undoes(7)? {
            Self::Exact
        } else if loses_digits_beside(1 << 56).or_else(|| loses_digits_beside(1 << 24))? {
            Self::Scaled
        } else {
            Self::Fixed
        })
    }
}

/// `number`, if `V` holds exactly that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn whole<V: Num + FromPrimitive>(number: u128) -> Option<V> {
    let Some(before) = number.checked_sub(1) else { return Some(V::zero()) };
    // `from_u128` may wrap, saturate or round where it should refuse.
    let top = 1 << number.ilog2().min(126);
    let wraps = V::from_i128(top)? == V::from_i128(-top).unwrap_or_else(V::zero);
    let is_exact = !wraps && V::from_u128(number)? - V::from_u128(before)? == V::one();
    is_exact.then(|| V::from_u128(number))?
}

/// `±size`, if `V` holds exactly that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn signed_whole<V: Num + FromPrimitive>(negative: bool, size: u128) -> Option<V> {
    if !negative || size == 0 {
        return whole(size);
    }
    let number = 0_i128.checked_sub_unsigned(size)?;
    let is_exact = (V::from_i128(number)? + V::one() + whole(size - 1)?).is_zero();
    is_exact.then(|| V::from_i128(number))?
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn holds<V: Num + FromPrimitive>(number: u128) -> bool {
    whole::<V>(number).is_some()
}

/// Whether `found` is within a few steps of what `wanted` makes. It needs no order: so small a
/// difference vanishes when it is divided by `parts` and added.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_near<V: Num>(found: V, wanted: impl Fn() -> V, parts: u8) -> bool {
    let divisor = || (1..parts).fold(V::one(), |sum, _| sum + V::one());
    found == wanted() || wanted() + (found - wanted()) / divisor() == wanted()
}
