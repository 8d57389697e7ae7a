//! Roots, rounding and the other methods of floats.

use num_traits::Float;

use super::Quantity;
use super::rounding::{predicates, roundings};
use crate::dimension::Halved;
use crate::dimension::claim::Claim;
use crate::dimension::power::{Denominator, DimensionPower, Over, ToThe};
use crate::magnitude::{FloatStep, Magnitude};
use crate::number::floating::{power_of_two, take_step};
use crate::number::fractional::{MISFIT, Planned, recipe_for, step_for};
use crate::number::identity::is_primitive_float;
use crate::number::{Plan, floating};
use crate::unit::root::UnitRoot;
use crate::unit::scale::Between;
use crate::{Dimension, HasRoot, PowFrac, Scale, Si, Times, Unit, UnitOf};

/// Converts a value whose only bound is `Float`, so that the float methods need no `Convert` bound.
#[inline(always)]
pub(crate) fn convert<From: Scale, To: Scale, V: Float>(value: V) -> V {
    if const { matches!(step_for::<Between<From, To>, V>(), FloatStep::Keep) } {
        return value;
    }
    if is_primitive_float::<V>() {
        return take_step!(value, const { Planned::<Between<From, To>, V>::STEP }, |number| {
            V::from(number).unwrap()
        });
    }
    // A fixed-point type can implement `Float` too, but would lose a small factor.
    let third = V::one() / (V::one() + V::one() + V::one());
    let is_floating = third + V::one() - V::one() != third
        || V::from(power_of_two(-224)).is_some_and(|tiny| !tiny.is_zero());
    floating::convert(value, &const { recipe_for::<Between<From, To>, V>() }, V::from)
        .filter(|_| is_floating)
        .expect(MISFIT)
}

/// Applies `function` to the value in the unit `To`. The converted value can overflow or underflow
/// even though its root or logarithm is in range. In that case `apart` computes the result from the
/// stored value and the conversion factor separately.
#[inline(always)]
pub(crate) fn in_unit<From: Unit, To: Unit, V: Float>(
    value: V,
    function: impl Fn(V) -> V,
    apart: impl Fn(V, f64) -> Option<V>,
) -> V {
    let converted = convert::<From, To, V>(value);
    let is_identity = const { Between::<From, To>::CONVERSION.is_identity() };
    if is_identity || converted.is_normal() || value.is_zero() || !value.is_finite() {
        return function(converted);
    }
    apart(value, const { Between::<From, To>::CONVERSION.factor.to_f64() }).expect(MISFIT)
}

fn times<V: Float>(value: V, factor: f64) -> Option<V> {
    floating::scale(value, Magnitude::of_float(factor).binary(), &V::from)
}

// The roots return inferred type parameters. With an associated type in the return type, rustc
// would report a missing root as a failed method look-up, and show typenum's types.
/// # Floats
///
/// These need the feature `std` or `libm`.
impl<D: Dimension, V: Float, U: Unit> Quantity<D, V, U> {
    /// The square root. Every exponent of the dimension must be even, and the storage unit must be
    /// SI or the square of a unit.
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

    /// The cube root. Every exponent of the dimension must be a multiple of 3, and the storage unit
    /// must be SI or the cube of a unit.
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

    /// The quantity to the power `N`/`OVER`, in SI units. `OVER` must be 2. Unlike
    /// [`sqrt`](Self::sqrt), it accepts odd exponents, and makes them half exponents.
    ///
    /// ```
    /// # use measurand::prelude::*;
    /// let noise: Quantity<Voltage> = qty!(3 V / Hz^(1/2)) * qty!(10 kHz).pow_frac::<1, 2>();
    /// assert_eq!(noise, qty!(300 V));
    /// ```
    #[inline(always)]
    pub fn pow_frac<const N: i32, const OVER: i32>(self) -> Quantity<PowFrac<D, N, 2>, V>
    where
        Over<OVER>: Denominator,
        ToThe<N>: DimensionPower,
    {
        let () = <Halved<D>>::IN_RANGE;
        if N % 2 == 0 {
            return Quantity::new(convert::<U, Si, V>(self.value).powi(N / 2));
        }
        let root = in_unit::<U, Si, V>(self.value, V::sqrt, |value, factor| {
            times(value.sqrt(), Float::sqrt(factor))
        });
        Quantity::new(if N == 1 { root } else { root.powi(N) })
    }

    /// The square root in SI units, for generic code. The caller names the dimension of the result,
    /// which is checked at monomorphization, as for [`into_dim`](Self::into_dim).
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
        Quantity::new(in_unit::<U, Si, V>(self.value, V::sqrt, |value, factor| {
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
        Quantity::new(in_unit::<U, Si, V>(self.value, V::cbrt, |value, factor| {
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

    /// The absolute value of `self` with the sign of `sign`.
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

    /// What is left after [`trunc_to`](Self::trunc_to), with the sign of `self`.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Inches::new(-20.0).fract_in(FOOT), Inches::new(-8.0));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn fract_in<T: Unit>(self, unit: UnitOf<D, T>) -> Self {
        self - self.trunc_to(unit)
    }

    roundings!([T: Unit] UnitOf<D, T>, T, Inches FOOT: "-20.0" => "-24.0" "-24.0" "-12.0" "-12.0");
    predicates!(Meters);
}
