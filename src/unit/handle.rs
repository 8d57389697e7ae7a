//! The type of unit constants such as `METER`.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::definition::Size;
use super::scale::{Scale, ScaleOf};
use super::spelling::Spelling;
use super::{Unit, UnitPower};
use crate::dimension::Dimension;
use crate::dimension::power::{Denominator, DimensionPower, Over, ToThe};
use crate::{Per, Pow, PowFrac, Times};

/// The unit `U` of dimension `D` as a zero-sized value: the type of [`METER`](crate::units::METER).
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let speed = 88.0 * FOOT / SECOND;
/// assert_eq!(speed.get(MILE / HOUR).round(), 60.0);
/// assert_eq!((MILE / HOUR).to_string(), "mi/h");
/// ```
pub struct UnitOf<D, U>(PhantomData<fn() -> (D, U)>);

impl<D, U> UnitOf<D, U> {
    #[doc(hidden)]
    pub const NEW: Self = Self(PhantomData);
}

impl<D: Dimension, U: Unit> UnitOf<D, U> {
    /// `self * other`, for `const` code.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// const WORK: Quantity<Energy> = FOOT.times(POUND_FORCE).of_f64(550.0);
    /// assert_eq!(WORK.get(JOULE).round(), 746.0);
    /// ```
    pub const fn times<E: Dimension, T: Unit>(
        self,
        _: UnitOf<E, T>,
    ) -> UnitOf<Times<D, E>, Times<U, T>> {
        UnitOf::NEW
    }

    /// `self / other`, for `const` code.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// const LIMIT: Quantity<Velocity> = KILOMETER.per(HOUR).of_f64(36.0);
    /// assert_eq!(LIMIT.value(), 10.0);
    /// ```
    pub const fn per<E: Dimension, T: Unit>(self, _: UnitOf<E, T>) -> UnitOf<Per<D, E>, Per<U, T>> {
        UnitOf::NEW
    }

    /// The unit to the power `N`.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Liters::new(1.0).get(CENTIMETER.powi::<3>()), 1000.0);
    /// ```
    pub const fn powi<const N: i32>(self) -> UnitOf<Pow<D, N>, Pow<U, N>>
    where
        ToThe<N>: DimensionPower + UnitPower,
    {
        UnitOf::NEW
    }

    /// The unit to the power `N`/`OVER`, where `OVER` is 2.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let toughness = qty!(50 MPa m^(1/2));
    /// assert_eq!(toughness.get(PSI * INCH.pow_frac::<1, 2>()).round(), 45502.0);
    /// ```
    pub const fn pow_frac<const N: i32, const OVER: i32>(
        self,
    ) -> UnitOf<PowFrac<D, N, 2>, PowFrac<U, N, 2>>
    where
        Over<OVER>: Denominator,
        ToThe<N>: DimensionPower + UnitPower,
    {
        UnitOf::NEW
    }

    /// The same unit, for another kind with the same exponents.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let torque: Quantity<Torque> = 1.0 * NEWTON_METER;
    /// assert_eq!(torque.get((NEWTON * CENTIMETER).into_kind()), 100.0);
    /// ```
    pub const fn into_kind<K: crate::KindOf<D>>(self) -> UnitOf<K, U> {
        UnitOf::NEW
    }

    /// The form that `qty!` uses inside a compound unit. A unit stays as it is, unlike a scale.
    #[doc(hidden)]
    pub const fn __step(self) -> Self {
        self
    }

    #[doc(hidden)]
    pub const fn size(self) -> Size {
        const { Size::of::<D>(U::MAGNITUDE) }
    }
}

impl<D: Dimension, U: Unit, E: Dimension, T: Unit> Mul<UnitOf<E, T>> for UnitOf<D, U> {
    type Output = UnitOf<Times<D, E>, Times<U, T>>;

    #[inline(always)]
    fn mul(self, _: UnitOf<E, T>) -> Self::Output {
        UnitOf::NEW
    }
}

impl<D: Dimension, U: Unit, E: Dimension, T: Unit> Div<UnitOf<E, T>> for UnitOf<D, U> {
    type Output = UnitOf<Per<D, E>, Per<U, T>>;

    #[inline(always)]
    fn div(self, _: UnitOf<E, T>) -> Self::Output {
        UnitOf::NEW
    }
}

macro_rules! plain_value {
    ($($handle:ident: $bound:ident),*) => {$(
        impl<D, S> Clone for $handle<D, S> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<D, S> Copy for $handle<D, S> {}

        impl<D: Dimension, S: $bound> fmt::Display for $handle<D, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Spelling::of::<D, S>().fmt(f)
            }
        }

        impl<D: Dimension, S: $bound> fmt::Debug for $handle<D, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

plain_value!(UnitOf: Unit, ScaleOf: Scale);
