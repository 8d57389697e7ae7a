//! Making points from a number and a scale constant.

use core::ops::Mul;

use super::Point;
use crate::number::Convert;
use crate::quantity::construct::{convert_f32, convert_f64};
use crate::unit::scale::Between;
use crate::unit::scale::lossless;
use crate::{Dimension, Quantity, Scale, ScaleOf, Si};

impl<D: Dimension, S: Scale> ScaleOf<D, S> {
    /// The point with this reading, stored in SI units: `number * SCALE` for any number type.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(CELSIUS.of(0.0_f32).value(), 273.15);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn of<V: Convert<Route>, Route>(self, reading: V) -> Point<D, V> {
        Point::new(lossless!(reading, V, Route, S => Si))
    }

    /// The distance of this reading from zero: the absolute temperature that a formula needs.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(CELSIUS.absolute(25.0), 298.15 * KELVIN);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn absolute<V: Convert<Route>, Route>(self, reading: V) -> Quantity<D, V> {
        Quantity::new(lossless!(reading, V, Route, S => Si))
    }

    /// [`of`](Self::of) for `f64`, in `const` code.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// const FREEZING: Point<Temperature> = FAHRENHEIT.of_f64(32.0);
    /// assert_eq!(FREEZING.value(), 273.15);
    /// ```
    #[inline(always)]
    pub const fn of_f64(self, reading: f64) -> Point<D> {
        Point::new(convert_f64::<Between<S, Si>>(reading))
    }

    /// [`of`](Self::of) for `f32`, in `const` code.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// const FREEZING: Point<Temperature, f32> = CELSIUS.of_f32(0.0);
    /// assert_eq!(FREEZING.value(), 273.15);
    /// ```
    #[inline(always)]
    pub const fn of_f32(self, reading: f32) -> Point<D, f32> {
        Point::new(convert_f32::<Between<S, Si>>(reading))
    }
}

impl<D: Dimension, S: Scale> Mul<ScaleOf<D, S>> for f64 {
    type Output = Point<D>;

    #[inline(always)]
    fn mul(self, scale: ScaleOf<D, S>) -> Point<D> {
        scale.of_f64(self)
    }
}
