//! Unit conversion for numbers that have fractions.

use num_traits::{FromPrimitive, Inv, Num};

use super::{Convert, Plan};
use crate::magnitude::{Affine, Conversion, FloatStep, Magnitude};

/// The [`Convert`] route of numbers that have fractions.
///
/// Floats, and complex or dual numbers made of them, are multiplied by the factor rounded once.
/// Exact types such as `Ratio` and `Decimal` get the exact factor; an irrational one is cut to
/// the digits that they hold. A factor that does not fit such a type is a panic.
#[derive(Debug)]
pub enum Fractional {}

#[diagnostic::do_not_recommend]
impl<V: Num + Clone + Inv + FromPrimitive> Convert<Fractional> for V {
    #[inline(always)]
    fn convert<P: Plan>(self) -> Self {
        if const { P::CONVERSION.is_identity() } {
            self
        } else if is_floating::<V>() {
            floating::<P, V>(self, V::from_f64)
        } else {
            exact(self, &P::CONVERSION).expect("the unit factor does not fit the number type")
        }
    }

    fn checked_convert<P: Plan>(self) -> Option<Self> {
        if is_floating::<V>() {
            Some(floating::<P, V>(self, V::from_f64))
        } else {
            exact(self, &P::CONVERSION)
        }
    }
}

/// Whether `V` rounds like a float. Stable Rust cannot ask the type, so this asks its arithmetic;
/// for floats the optimiser folds it to `true`.
#[inline(always)]
pub fn is_floating<V: Num + FromPrimitive>() -> bool {
    // Normal in `f32`, and beyond both the precision of `f64` and the range of fixed-point types.
    const TINY: f64 = f64::from_bits((1023 - 120) << 52);
    match V::from_f64(TINY) {
        Some(tiny) => !tiny.is_zero() && V::one() + tiny == V::one(),
        None => false,
    }
}

/// Converts a float-like value, with `lift` turning an `f64` into one.
#[inline(always)]
pub fn floating<P: Plan, V: Num>(value: V, lift: impl Fn(f64) -> Option<V>) -> V {
    take_step(value, const { step_for::<P, V>() }, lift).expect("a float type takes any `f64`")
}

pub const fn step_for<P: Plan, V>() -> FloatStep {
    let single = size_of::<V>() == size_of::<f32>();
    let step = P::CONVERSION.float_step(single);
    if let FloatStep::Multiply(factor) = step {
        let fits = if single { (factor as f32).is_normal() } else { factor.is_normal() };
        assert!(fits, "the factor between these units is outside the range of the float type");
    }
    step
}

#[inline(always)]
pub fn take_step<V: Num>(value: V, step: FloatStep, lift: impl Fn(f64) -> Option<V>) -> Option<V> {
    Some(match step {
        FloatStep::Keep => value,
        FloatStep::Multiply(factor) => value * lift(factor)?,
        FloatStep::Divide(divisor) => value / lift(divisor)?,
        FloatStep::Add(offset) => value + lift(offset)?,
        FloatStep::Affine(slope, offset, divisor) => {
            (value * lift(slope)? + lift(offset)?) / lift(divisor)?
        }
    })
}

/// The numerator and denominator of a rational magnitude, if `V` holds them.
pub fn exact_ratio<V: Num + Clone + FromPrimitive>(magnitude: &Magnitude) -> Option<(V, V)> {
    if let Some((above, below)) = magnitude.ratio() {
        return Some((V::from_u128(above)?, V::from_u128(below)?));
    }
    // Beyond 128 bits. Only a type without bounds gets further, and it cannot overflow.
    V::from_u128(u128::MAX)?;
    let (above, below, twos, fives) = magnitude.factors()?;
    let side = |core: u128, sign: i32| {
        let power = |base, exponent: i32| {
            Some(num_traits::pow(V::from_u8(base)?, (exponent * sign).max(0) as usize))
        };
        Some(V::from_u128(core)? * power(2, twos)? * power(5, fives)?)
    };
    Some((side(above, 1)?, side(below, -1)?))
}

/// An irrational magnitude over the largest power of ten with which `V` holds both.
fn nearby_ratio<V: Num + Clone + FromPrimitive>(magnitude: &Magnitude) -> Option<(V, V)> {
    let leading_place = magnitude.log2() * 301 / 1000;
    [36, 26, 16].into_iter().find_map(|digits| {
        let scale = Magnitude::power_of_ten((digits - leading_place).max(0));
        let (above, _) = magnitude.times(&scale).scale_whole(1)?;
        Some((V::from_u128(above)?, exact_ratio::<V>(&scale)?.0))
    })
}

/// Converts a value of an exact type. `None` if a constant does not fit the type.
pub fn exact<V: Num + Clone + FromPrimitive>(value: V, conversion: &Conversion) -> Option<V> {
    if conversion.has_offset() {
        let Affine { slope, offset, divisor } = conversion.affine()?;
        let (slope, divisor) = (V::from_u128(slope)?, V::from_u128(divisor)?);
        let offset = V::from_i128(offset)?;
        // As below: multiply by a factor that a decimal type holds exactly, or else divide last.
        return Some(match conversion.factor.is_decimal() {
            true => value * (slope / divisor.clone()) + offset / divisor,
            false => (value * slope + offset) / divisor,
        });
    }
    let factor = &conversion.factor;
    let (above, below) = match factor.is_rational() {
        true => exact_ratio::<V>(factor)?,
        false => nearby_ratio(factor)?,
    };
    // A decimal type holds 0.3048 exactly but not 1/12, so that is left as a division.
    Some(match factor.is_decimal() || !factor.is_rational() {
        true => value * (above / below),
        false => value * above / below,
    })
}
