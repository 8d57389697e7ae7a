//! Conversions and arithmetic of integer readings.

use num_traits::{CheckedAdd, CheckedSub, PrimInt};

use super::Point;
use crate::number::integer::{self, OVERFLOW};
use crate::unit::scale::{Between, ScaleFor};
use crate::{Dimension, Quantity, Rounding, Scale};

/// # Integers
///
/// These work as the methods of [`Quantity`] with the same names do.
impl<D: Dimension, V: PrimInt, U: Scale> Point<D, V, U> {
    /// The same point on `scale`, if it is a whole number that fits.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(100).checked_to(FAHRENHEIT), Some(Fahrenheit::new(212)));
    /// assert_eq!(Celsius::new(37).checked_to(FAHRENHEIT), None);
    /// ```
    #[inline]
    pub fn checked_to<S: ScaleFor<D>>(self, _scale: S) -> Option<Point<D, V, S::Storage>> {
        integer::convert::<Between<U, S::Scale>, V>(self.value, None).map(Point::new)
    }

    /// The point rounded to a whole reading on `scale`.
    ///
    /// # Panics
    ///
    /// If the result does not fit.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Celsius::new(37).to_rounded(FAHRENHEIT, Rounding::Nearest).value(), 99);
    /// ```
    #[inline]
    #[track_caller]
    pub fn to_rounded<S: ScaleFor<D>>(
        self,
        scale: S,
        rounding: Rounding,
    ) -> Point<D, V, S::Storage> {
        self.checked_to_rounded(scale, rounding).expect(OVERFLOW)
    }

    /// The point rounded to a whole reading on `scale`, if that fits.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Fahrenheit::new(0_u8).checked_to_rounded(CELSIUS, Rounding::Up), None);
    /// ```
    #[inline]
    pub fn checked_to_rounded<S: ScaleFor<D>>(
        self,
        _scale: S,
        rounding: Rounding,
    ) -> Option<Point<D, V, S::Storage>> {
        integer::convert::<Between<U, S::Scale>, V>(self.value, Some(rounding)).map(Point::new)
    }

    /// `self + step`, or `None` if that overflows.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(120_i8).checked_add(Kelvins::new(10)), None);
    /// ```
    #[inline]
    pub fn checked_add(self, step: Quantity<D, V, U::Step>) -> Option<Self> {
        CheckedAdd::checked_add(&self.value, &step.value).map(Self::new)
    }

    /// `self - step`, or `None` if that overflows.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(5_u8).checked_sub(Kelvins::new(10)), None);
    /// ```
    #[inline]
    pub fn checked_sub(self, step: Quantity<D, V, U::Step>) -> Option<Self> {
        CheckedSub::checked_sub(&self.value, &step.value).map(Self::new)
    }

    /// `self + step`, saturating at the bounds of `V`.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(120_i8).saturating_add(Kelvins::new(10)).value(), 127);
    /// ```
    #[inline]
    #[must_use]
    pub fn saturating_add(self, step: Quantity<D, V, U::Step>) -> Self {
        Self::new(self.value.saturating_add(step.value))
    }

    /// `self - step`, saturating at the bounds of `V`.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(5_u8).saturating_sub(Kelvins::new(10)).value(), 0);
    /// ```
    #[inline]
    #[must_use]
    pub fn saturating_sub(self, step: Quantity<D, V, U::Step>) -> Self {
        Self::new(self.value.saturating_sub(step.value))
    }

    /// `self + step`, wrapping around as a timer's counter does.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// let now = PointIn::<Millisecond, u8>::new(250);
    /// assert_eq!(now.wrapping_add(Milliseconds::new(10)).value(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_add(self, step: Quantity<D, V, U::Step>) -> Self
    where
        V: num_traits::WrappingAdd,
    {
        Self::new(self.value.wrapping_add(&step.value))
    }

    /// `self - earlier`, unless that overflows.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Celsius::new(5_u8).checked_since(Celsius::new(10)), None);
    /// ```
    #[inline]
    pub fn checked_since(self, earlier: Self) -> Option<Quantity<D, V, U::Step>> {
        CheckedSub::checked_sub(&self.value, &earlier.value).map(Quantity::new)
    }

    /// `self - earlier` on a counter that wraps around.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// let [start, now] = [250, 4].map(PointIn::<Millisecond, u8>::new);
    /// assert_eq!(now.wrapping_since(start), Milliseconds::new(10));
    /// ```
    #[inline]
    pub fn wrapping_since(self, earlier: Self) -> Quantity<D, V, U::Step>
    where
        V: num_traits::WrappingSub,
    {
        Quantity::new(self.value.wrapping_sub(&earlier.value))
    }
}
