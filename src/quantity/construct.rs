//! Making quantities from a number and a unit constant.

use core::ops::{Div, Mul};

use super::Quantity;
use crate::number::floating::take_step;
use crate::number::fractional::{Planned, step_for};
use crate::number::{Convert, Plan};
use crate::unit::scale::Between;
use crate::unit::scale::lossless;
use crate::{Dimension, Reciprocal, Si, Unit, UnitOf};

/// Defines float conversions for `const` code, which cannot call the methods of `Convert`.
macro_rules! const_conversion {
    ($($name:ident: $float:ty),*) => {$(
        #[inline(always)]
        pub(crate) const fn $name<P: Plan>(value: $float) -> $float {
            const { step_for::<P, $float>() };
            take_step!(value, const { Planned::<P, $float>::STEP }, |number| number as $float)
        }
    )*};
}

const_conversion!(convert_f64: f64, convert_f32: f32);

impl<D: Dimension, U: Unit> UnitOf<D, U> {
    /// The quantity of `value` in this unit, converted to SI units. It does what `number * UNIT`
    /// does, for any number type, and panics as [`Quantity::get`] does.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let span: Quantity<Length, f32> = KILOMETER.of(1.5);
    /// let offset: Quantity<Length, [f64; 2]> = CENTIMETER.of([50.0, 25.0]);
    /// assert_eq!((span.value(), offset.value()), (1500.0, [0.5, 0.25]));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn of<V: Convert<Route>, Route>(self, value: V) -> Quantity<D, V> {
        Quantity::new(lossless!(value, V, Route, U => Si))
    }

    /// [`of`](Self::of) for `f64`, in `const` code.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// const TIMEOUT: Quantity<Time> = MINUTE.of_f64(1.5);
    /// assert_eq!(TIMEOUT, 90.0 * SECOND);
    /// ```
    #[inline(always)]
    pub const fn of_f64(self, value: f64) -> Quantity<D> {
        Quantity::new(convert_f64::<Between<U, Si>>(value))
    }

    /// [`of`](Self::of) for `f32`, in `const` code.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// const TIMEOUT: Quantity<Time, f32> = MINUTE.of_f32(1.5);
    /// assert_eq!(TIMEOUT.value(), 90.0);
    /// ```
    #[inline(always)]
    pub const fn of_f32(self, value: f32) -> Quantity<D, f32> {
        Quantity::new(convert_f32::<Between<U, Si>>(value))
    }
}

/// Only `f64` has this form: with `f32` too, `(3.0 * METER).get(FOOT)` could not infer its type.
impl<D: Dimension, U: Unit> Mul<UnitOf<D, U>> for f64 {
    type Output = Quantity<D>;

    #[inline(always)]
    fn mul(self, unit: UnitOf<D, U>) -> Quantity<D> {
        unit.of_f64(self)
    }
}

impl<D: Dimension, U: Unit> Div<UnitOf<D, U>> for f64 {
    type Output = Quantity<Reciprocal<D>>;

    #[inline(always)]
    fn div(self, _: UnitOf<D, U>) -> Self::Output {
        Quantity::new(convert_f64::<Between<Si, U>>(self))
    }
}
