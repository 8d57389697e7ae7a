//! Classifies a number type by how it rounds. Trait bounds do not say that, so `Arithmetic::of`
//! probes the type with sample calculations.
//!
//! The class only selects a method of conversion. Each method checks its own constants and its
//! result, so a type that is misclassified gets a failure and not a wrong number.

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, Num};

use super::decimal::holds_tenths;
use super::identity::is_primitive_float;

/// How a number type rounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    /// The ULP is proportional to the value: floats, and complex or dual numbers made of them.
    Floating,
    /// An arbitrary-precision decimal, in which only division rounds.
    Unbounded,
    /// The ULP grows with large values but has a minimum, as in `rust_decimal`.
    Scaled,
    /// The ULP is the same for all values: fixed-point numbers.
    Fixed,
    /// The ULP is 1: integers.
    Whole,
    /// Nothing is rounded: ratios.
    Exact,
}

impl Arithmetic {
    /// Classifies `V`. The probes use only numbers that `V` holds, so they cannot overflow. An
    /// optimised build folds them to a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of<V: Num + FromPrimitive>() -> Self {
        if is_primitive_float::<V>() {
            Self::Floating
        } else {
            Self::probe::<V>().unwrap_or(Self::Fixed)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn probe<V: Num + FromPrimitive>() -> Option<Self> {
        let one_over = |divisor| Some(V::one() / whole::<V>(divisor)?);
        let undoes = |divisor| Some(one_over(divisor)? * whole::<V>(divisor)? == V::one());
        let loses_digits_beside =
            |large| Some(one_over(3)? + whole::<V>(large)? - whole::<V>(large)? != one_over(3)?);
        let shrunken = |value: V| Some(value / whole::<V>(1 << 56)?);
        let has_no_floor = || Some(!shrunken(shrunken(shrunken(one_over(1 << 56)?)?)?)?.is_zero());

        let half = one_over(2)?;
        Some(if half.is_zero() || half == V::one() {
            Self::Whole
        } else if loses_digits_beside(1)? {
            Self::Floating
        } else if undoes(3)? && undoes(7)? {
            Self::Exact
        } else if has_no_floor() == Some(true) {
            // A binary type that gets here is a double-double. It is a float, but the test above
            // misses it, because its low part holds a small addend exactly.
            if is_decimal::<V>() { Self::Unbounded } else { Self::Floating }
        } else if loses_digits_beside(1 << 56).or_else(|| loses_digits_beside(1 << 24))? {
            Self::Scaled
        } else {
            Self::Fixed
        })
    }
}

/// Whether `V` holds a tenth exactly.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_decimal<V: Num + FromPrimitive>() -> bool {
    holds_tenths(|| whole::<V>(5))
}

/// `V::from_f64`, with a fallback for a float type that does not override that method, whose
/// default implementation truncates to an integer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn from_float<V: Num + FromPrimitive>(number: f64) -> Option<V> {
    match V::from_f64(0.5) {
        Some(half) if !half.is_zero() => V::from_f64(number),
        _ => from_bytes_of_float(number),
    }
}

/// Builds a finite float from the bytes of its significand, using only integers up to 256, which
/// every float type holds exactly.
fn from_bytes_of_float<V: Num + FromPrimitive>(number: f64) -> Option<V> {
    if number == 0.0 || !number.is_finite() {
        return (number == 0.0).then(V::zero);
    }
    let (mantissa, exponent, sign) = FloatCore::integer_decode(number);
    let mut value = V::zero();
    for byte in mantissa.to_le_bytes() {
        value = value / V::from_u16(256)? + V::from_i16(i16::from(sign) * i16::from(byte))?;
    }
    let mut places = exponent + 56;
    while places != 0 {
        let next = places.clamp(-8, 8);
        let power = V::from_u16(1 << next.abs())?;
        (value, places) = (if next > 0 { value * power } else { value / power }, places - next);
    }
    Some(value)
}

/// `number`, if `V` holds exactly that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn whole<V: Num + FromPrimitive>(number: u128) -> Option<V> {
    let Some(before) = number.checked_sub(1) else { return Some(V::zero()) };
    // `from_u128` may wrap, saturate or round where it should return `None`. Wrapping makes the
    // number's top bit equal to its negative. The other two show in the distance from `number − 1`.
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

/// Whether `found` is within a few ULPs of `wanted()`. `V` need not be `PartialOrd`, so the test is
/// whether the difference, divided by `parts`, is too small to change `wanted()` when added to it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_near<V: Num>(found: V, wanted: impl Fn() -> V, parts: u8) -> bool {
    let divisor = || (1..parts).fold(V::one(), |sum, _| sum + V::one());
    found == wanted() || wanted() + (found - wanted()) / divisor() == wanted()
}
