//! Ratios on a logarithmic scale.

use core::f64::consts::LN_10;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use num_traits::{FromPrimitive, Inv, Num, Zero};

use crate::dimensions::Length;
use crate::magnitude::{Conversion, FloatStep, Magnitude};
use crate::number::arithmetic::Arithmetic;
use crate::number::fractional::{self, MISFIT};
use crate::number::rate;
use crate::number::recipe::Recipe;
use crate::unit::scale::Between;
use crate::{Convert, Fractional, Quantity, Si, Unit, UnitOf};

macro_rules! gains {
    ($($(#[$doc:meta])* $name:ident $what:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub struct $name<V = f64> {
            pub(crate) value: V,
        }

        impl<V> $name<V> {
            #[doc = concat!("Makes it from a number of ", $what, ".")]
            #[inline(always)]
            pub const fn new(value: V) -> Self {
                Self { value }
            }

            #[doc = concat!("The number of ", $what, ".")]
            #[inline(always)]
            pub fn value(self) -> V {
                self.value
            }

            /// Applies a function to the number, for example to change its type.
            #[inline(always)]
            pub fn map<W>(self, change: impl FnOnce(V) -> W) -> $name<W> {
                $name::new(change(self.value))
            }
        }

        gains!(@sum $name Add add AddAssign add_assign);
        gains!(@sum $name Sub sub SubAssign sub_assign);
        gains!(@scale $name Mul mul);
        gains!(@scale $name Div div);
        gains!(@left $name f32);
        gains!(@left $name f64);

        impl<V: Neg<Output = V>> Neg for $name<V> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                self.map(V::neg)
            }
        }

        impl<V: Zero> Sum for $name<V> {
            fn sum<I: Iterator<Item = Self>>(gains: I) -> Self {
                gains.fold(Self::new(V::zero()), Self::add)
            }
        }
    )*};
    (@sum $name:ident $op:ident $method:ident $assign:ident $assign_method:ident) => {
        impl<V: $op<Output = V>> $op for $name<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self::new(self.value.$method(rhs.value))
            }
        }

        impl<V: $assign> $assign for $name<V> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                self.value.$assign_method(rhs.value);
            }
        }
    };
    (@scale $name:ident $op:ident $method:ident) => {
        impl<V: Num> $op<V> for $name<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: V) -> Self {
                Self::new(self.value.$method(number))
            }
        }
    };
    (@left $name:ident $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl Mul<$name<$float>> for $float {
            type Output = $name<$float>;

            #[inline(always)]
            fn mul(self, gain: $name<$float>) -> $name<$float> {
                gain * self
            }
        }
    };
}

gains! {
    /// A gain in decibels: 10 dB is ten times the power. A negative gain is a loss.
    ///
    /// ```
    /// use measurand::level::Decibels;
    ///
    /// let chain = Decibels::new(13.0) * 2.0 - Decibels::new(6.0);
    /// assert_eq!((chain.power_ratio(), chain.amplitude_ratio()), (100.0, 10.0));
    /// ```
    Decibels "decibels";
    /// A gain in nepers: 1 Np is e times the amplitude. `From` converts to and from [`Decibels`].
    ///
    /// ```
    /// use measurand::level::{Decibels, Nepers};
    ///
    /// assert_eq!(format!("{:.3}", Decibels::from(Nepers::new(1.0))), "8.686 dB");
    /// ```
    Nepers "nepers";
    /// A loss per unit length, stored in decibels per meter.
    ///
    /// In fixed point, dividing decibels by a length panics unless the rate is accurate to one part
    /// in a thousand, or gives back the loss over that length to within 4 ULPs. `I24F8` cannot hold
    /// 0.25 dB/km, which is 0.00025 dB/m.
    ///
    /// ```
    /// use measurand::level::{Attenuation, Decibels};
    /// use measurand::units::*;
    ///
    /// let fiber: Attenuation = Decibels::new(0.25) / KILOMETER;
    /// assert_eq!(fiber * (80.0 * KILOMETER), Decibels::new(20.0));
    /// ```
    Attenuation "decibels per meter";
}

pub const DECIBELS_IN_A_NEPER: f64 = 20.0 / LN_10;

/// The decibels in a neper, to 38 digits.
const NEPER: Magnitude =
    Magnitude::decimal(86_858_896_380_650_365_530_225_783_783_321_016_459, -37).inexact();

#[inline]
#[track_caller]
fn rescale<V: Num + Clone + FromPrimitive>(gain: V, recipe: &Recipe) -> V {
    // A ratio of small integers, such as `Ratio<i32>`, cannot hold 16 digits of the factor. Fall
    // back on the approximation that its own `from_f64` finds.
    let by_a_near_ratio = || {
        let factor = V::from_f64(recipe.factor.to_f64())?;
        rate::product(gain.clone(), factor)
    };
    fractional::convert(gain.clone(), recipe)
        .or_else(|| (Arithmetic::of::<V>() == Arithmetic::Exact).then(by_a_near_ratio)?)
        .expect(MISFIT)
}

/// Panics if the result does not fit a type that has no infinity.
impl<V: Num + Clone + Inv + FromPrimitive> From<Nepers<V>> for Decibels<V> {
    #[inline]
    #[track_caller]
    fn from(gain: Nepers<V>) -> Self {
        const RECIPE: Recipe =
            Recipe::new(&Conversion::by(NEPER), FloatStep::Multiply(DECIBELS_IN_A_NEPER));
        Self::new(rescale(gain.value, &RECIPE))
    }
}

impl<V: Num + Clone + Inv + FromPrimitive> From<Decibels<V>> for Nepers<V> {
    #[inline]
    #[track_caller]
    fn from(gain: Decibels<V>) -> Self {
        const RECIPE: Recipe = Recipe::new(
            &Conversion::by(NEPER.reciprocal()),
            FloatStep::Divide(DECIBELS_IN_A_NEPER),
        );
        Self::new(rescale(gain.value, &RECIPE))
    }
}

impl<V: Num + Convert<Fractional>, U: Unit> Div<Quantity<Length, V, U>> for Decibels<V> {
    type Output = Attenuation<V>;

    #[inline(always)]
    #[track_caller]
    fn div(self, length: Quantity<Length, V, U>) -> Attenuation<V> {
        Attenuation::new(self.value.__rate::<Between<U, Si>, Between<Si, U>>(length.value))
    }
}

impl<V: Num + Convert<Fractional>, U: Unit> Div<UnitOf<Length, U>> for Decibels<V> {
    type Output = Attenuation<V>;

    #[inline(always)]
    #[track_caller]
    fn div(self, _: UnitOf<Length, U>) -> Attenuation<V> {
        self / Quantity::<Length, V, U>::new(V::one())
    }
}

impl<V: Num + Convert<Fractional>, U: Unit> Mul<Quantity<Length, V, U>> for Attenuation<V> {
    type Output = Decibels<V>;

    #[inline(always)]
    #[track_caller]
    fn mul(self, length: Quantity<Length, V, U>) -> Decibels<V> {
        Decibels::new(self.value.__total::<Between<U, Si>>(length.value))
    }
}

#[diagnostic::do_not_recommend]
impl<V: Num + Convert<Fractional>, U: Unit> Mul<Attenuation<V>> for Quantity<Length, V, U> {
    type Output = Decibels<V>;

    #[inline(always)]
    #[track_caller]
    fn mul(self, attenuation: Attenuation<V>) -> Decibels<V> {
        attenuation * self
    }
}
