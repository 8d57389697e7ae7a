//! Roots, rounding and the other methods of floats.

use num_traits::Float;

use super::Quantity;
use crate::dimension::claim::Claim;
use crate::magnitude::Magnitude;
use crate::number::arithmetic::is_primitive_float;
use crate::number::fractional::{MISFIT, recipe_for, step_for};
use crate::number::{Plan, floating};
use crate::unit::root::UnitRoot;
use crate::unit::scale::Between;
use crate::{Dimension, HasRoot, Si, Times, Unit, UnitOf};

/// Converts with no bound but `Float`.
#[inline(always)]
pub(super) fn convert<From: Unit, To: Unit, V: Float>(value: V) -> V {
    let result = if const { Between::<From, To>::CONVERSION.is_identity() } {
        Some(value)
    } else if is_primitive_float::<V>() {
        floating::take_step(value, const { step_for::<Between<From, To>, V>() }, V::from)
    } else {
        let third = V::one() / (V::one() + V::one() + V::one());
        let is_floating = third + V::one() - V::one() != third;
        floating::convert(value, &const { recipe_for::<Between<From, To>, V>() }, V::from)
            .filter(|_| is_floating)
    };
    result.expect(MISFIT)
}

/// `function` of the value in SI units. Where that value is out of range though its logarithm or
/// root is not, `apart` gets the stored value and the factor of the unit.
#[inline(always)]
pub(super) fn in_si<U: Unit, V: Float>(
    value: V,
    function: impl Fn(V) -> V,
    apart: impl Fn(V, f64) -> Option<V>,
) -> V {
    let converted = convert::<U, Si, V>(value);
    if const { U::MAGNITUDE.is_one() } || converted.is_normal() || value.is_zero() {
        return function(converted);
    }
    apart(value, const { U::MAGNITUDE.to_f64() }).expect(MISFIT)
}

fn times<V: Float>(value: V, factor: f64) -> Option<V> {
    floating::scale(value, Magnitude::of_float(factor).binary(), &V::from)
}

macro_rules! predicates {
    ($($method:ident: $summary:literal, $example:literal;)*) => {$(
        #[doc = concat!($summary, "\n\n```\n# use measurand::units::*;\n")]
        #[doc = concat!("assert!((", $example, " * METER).", stringify!($method), "());\n```")]
        #[inline(always)]
        pub fn $method(self) -> bool {
            self.value.$method()
        }
    )*};
}

macro_rules! roundings {
    ($($method:ident $rounding:ident: $summary:literal, $inches:literal;)*) => {$(
        #[doc = concat!($summary, " The storage unit stays.\n\n```\n# use measurand::units::*;\n")]
        #[doc = concat!("assert_eq!(Inches::new(-20.0).", stringify!($method), "(FOOT), Inches::new(", $inches, "));\n```")]
        #[inline(always)]
        #[must_use]
        pub fn $method<T: Unit>(self, _unit: UnitOf<D, T>) -> Self {
            self.round_with::<T>(V::$rounding)
        }
    )*};
}

// The roots return inferred parameters: with a projection there, rustc words a missing root as a
// failed method look-up that shows typenum.
/// # Floats
///
/// These need the feature `std` or `libm`.
impl<D: Dimension, V: Float, U: Unit> Quantity<D, V, U> {
    /// The square root. The storage unit must be SI or a square.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((9.0 * SQUARE_METER).sqrt(), 3.0 * METER);
    /// assert_eq!(SquareFeet::new(9.0).sqrt(), Feet::new(3.0));
    /// ```
    #[inline(always)]
    pub fn sqrt<E: Dimension, T: Unit>(self) -> Quantity<E, V, T>
    where
        D: HasRoot<2, Output = E>,
        U: UnitRoot<2, Output = T>,
    {
        Quantity::new(self.value.sqrt())
    }

    /// The cube root. The storage unit must be SI or a cube.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((8.0 * CUBIC_METER).cbrt(), 2.0 * METER);
    /// ```
    #[inline(always)]
    pub fn cbrt<E: Dimension, T: Unit>(self) -> Quantity<E, V, T>
    where
        D: HasRoot<3, Output = E>,
        U: UnitRoot<3, Output = T>,
    {
        Quantity::new(self.value.cbrt())
    }

    /// The square root in SI units, for generic code: the caller names its dimension, and the build
    /// checks that as for [`into_dim`](Self::into_dim).
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// fn geometric_mean<D: Dimension>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
    ///     (a * b).sqrt_into()
    /// }
    ///
    /// assert_eq!(geometric_mean(2.0 * OHM, 8.0 * OHM), 4.0 * OHM);
    /// ```
    #[inline(always)]
    pub fn sqrt_into<E: Dimension>(self) -> Quantity<E, V> {
        let () = Claim::<D, E, 2>::HOLDS;
        Quantity::new(in_si::<U, V>(self.value, V::sqrt, |value, factor| {
            times(value.sqrt(), Float::sqrt(factor))
        }))
    }

    /// The cube root, as [`sqrt_into`](Self::sqrt_into) gives the square root.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Liters::new(8000.0).cbrt_into::<Length>(), 2.0 * METER);
    /// ```
    #[inline(always)]
    pub fn cbrt_into<E: Dimension>(self) -> Quantity<E, V> {
        let () = Claim::<D, E, 3>::HOLDS;
        Quantity::new(in_si::<U, V>(self.value, V::cbrt, |value, factor| {
            times(value.cbrt(), Float::cbrt(factor))
        }))
    }

    /// The hypotenuse of a right triangle with these two sides.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((3.0 * NEWTON).hypot(4.0 * NEWTON), 5.0 * NEWTON);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn hypot(self, other: Self) -> Self {
        Self::new(self.value.hypot(other.value))
    }

    /// `self * factor + addend`, rounded once.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((2.0 * METER_PER_SECOND).mul_add(3.0 * SECOND, 1.0 * METER), 7.0 * METER);
    /// ```
    #[inline(always)]
    pub fn mul_add<E: Dimension, T: Unit>(
        self,
        factor: Quantity<E, V, T>,
        addend: Quantity<Times<D, E>, V, Times<U, T>>,
    ) -> Quantity<Times<D, E>, V, Times<U, T>> {
        Quantity::new(self.value.mul_add(factor.value, addend.value))
    }

    /// The size of `self` with the sign of `sign`.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((2.0 * NEWTON).copysign(-1.0 * METER_PER_SECOND), -2.0 * NEWTON);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn copysign<E, T>(self, sign: Quantity<E, V, T>) -> Self {
        Self::new(self.value.copysign(sign.value))
    }

    #[inline(always)]
    fn round_with<T: Unit>(self, round: fn(V) -> V) -> Self {
        let count = match convert::<U, T, V>(self.value) {
            // So many that no step of the type is as fine as the unit.
            count if count.is_infinite() => return self,
            // So few that the count vanished, though it may still round away from zero.
            count if count.is_zero() && !self.value.is_zero() => {
                V::min_positive_value().copysign(self.value)
            }
            count => count,
        };
        // Three feet in meters are not quite 3 on the way back, and must not floor to 2.
        let is_multiple = convert::<T, U, V>(count.round()) == self.value;
        if is_multiple { self } else { Self::new(convert::<T, U, V>(round(count))) }
    }

    roundings! {
        round_to round: "The nearest whole number of `unit`.", "-24.0";
        floor_to floor: "Rounds down to a whole number of `unit`.", "-24.0";
        ceil_to ceil: "Rounds up to a whole number of `unit`.", "-12.0";
        trunc_to trunc: "Rounds towards zero to a whole number of `unit`.", "-12.0";
    }

    predicates! {
        is_nan: "Whether the number is NaN.", "f64::NAN";
        is_finite: "Whether the number is neither infinite nor NaN.", "1.0";
        is_infinite: "Whether the number is infinite.", "f64::INFINITY";
        is_normal: "Whether the number is neither zero, subnormal, infinite nor NaN.", "1.0";
        is_subnormal: "Whether the number is subnormal.", "1e-310";
        is_sign_positive: "Whether the sign bit is clear.", "0.0";
        is_sign_negative: "Whether the sign bit is set.", "-0.0";
    }
}
