//! Making a point, and changing its scale.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use num_traits::{FromPrimitive, Num};

use super::Point;
use crate::number::Convert;
use crate::quantity::shared::value_methods;
use crate::unit::scale::{ScaleFor, lossless};
use crate::unit::spelling::Spelling;
use crate::{Dimension, Quantity, Scale, Si, Unit};

/// # Scales
impl<D: Dimension, V, U: Scale> Point<D, V, U> {
    /// Makes a point from its number on the storage scale. Call it through a scale's type alias, as
    /// in `Celsius::new`.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// const BOILING: Celsius = Celsius::new(100.0);
    /// assert_eq!(BOILING.to_string(), "100 °C");
    /// ```
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        let () = D::IN_RANGE;
        Self { value, marker: PhantomData }
    }

    /// The number on `scale`, which is a scale constant such as `CELSIUS` or a unit constant. With
    /// a unit the number is counted from absolute zero, even if that is a unit of differences such
    /// as `DELTA_FAHRENHEIT`.
    ///
    /// # Panics
    ///
    /// If the result overflows a number type that has no infinity, such as an integer. An integer
    /// conversion that could need rounding fails in `cargo build` instead; use
    /// [`checked_to`](Self::checked_to) or [`to_rounded`](Self::to_rounded) for those.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Celsius::new(100.0).get(FAHRENHEIT), 212.0);
    /// assert_eq!(Millicelsius::new(0).get(MILLIKELVIN), 273_150);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn get<S: ScaleFor<D>, Route>(&self, _scale: S) -> V
    where
        V: Convert<Route>,
    {
        lossless!(&self.value, V, Route, U => S::Scale)
    }

    /// The same point, stored on `scale`. It panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Fahrenheit::new(-40.0).to(CELSIUS), Celsius::new(-40.0));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn to<S: ScaleFor<D>, Route>(&self, _scale: S) -> Point<D, V, S::Storage>
    where
        V: Convert<Route>,
    {
        Point::new(lossless!(&self.value, V, Route, U => S::Scale))
    }

    /// The same point, stored in SI units. It panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Celsius::new(0.0).to_si().to_string(), "273.15 K");
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn to_si<Route>(&self) -> Point<D, V>
    where
        V: Convert<Route>,
    {
        Point::new(lossless!(&self.value, V, Route, U => Si))
    }

    /// The same point, stored on the scale that type inference selects. It panics as
    /// [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Celsius::new(30.0) - Fahrenheit::new(50.0).into_unit::<DegreeCelsius, _>(), 20.0 * KELVIN);
    /// assert!(Celsius::new(30.0) > Fahrenheit::new(50.0).into_unit());
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn into_unit<S: Scale, Route>(self) -> Point<D, V, S>
    where
        V: Convert<Route>,
    {
        Point::new(lossless!(self.value, V, Route, U => S))
    }

    /// Prints the reading on `scale`, without allocating.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(format!("{:.1}", Celsius::new(37.0).display_in(FAHRENHEIT)), "98.6 °F");
    /// ```
    pub fn display_in<S: ScaleFor<D>, Route>(
        &self,
        _scale: S,
    ) -> impl Display + use<D, V, U, S, Route>
    where
        V: Convert<Route> + Display,
    {
        let value = lossless!(&self.value, V, Route, U => S::Scale);
        crate::text::from_fn(move |f| Spelling::of::<D, S::Scale>().quantity(f, &value))
    }

    /// The distance from the zero of the SI unit: the absolute temperature that a gas law needs.
    /// It panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let temperature: Quantity<Temperature> = Celsius::new(20.0).absolute();
    /// assert_eq!(temperature, 293.15 * KELVIN);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn absolute<Route>(&self) -> Quantity<D, V>
    where
        V: Convert<Route>,
    {
        Quantity::new(lossless!(&self.value, V, Route, U => Si))
    }

    /// The point halfway to `other`. For integers it is rounded towards zero.
    ///
    /// # Panics
    ///
    /// If `V` cannot hold the number 2.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Celsius::new(10.0).midpoint(Celsius::new(15.0)), Celsius::new(12.5));
    /// assert_eq!(Celsius::new(250_u8).midpoint(Celsius::new(200)), Celsius::new(225));
    /// ```
    #[must_use]
    pub fn midpoint(self, other: Self) -> Self
    where
        V: Num + Clone + PartialOrd,
    {
        let (a, b, two) = (self.value, other.value, V::one() + V::one());
        assert!(
            two.clone() - V::one() == V::one() && two > V::one(),
            "the number type cannot hold 2"
        );
        // Each form is one that cannot overflow for these signs.
        let (a_negative, b_negative) = (a < V::zero(), b < V::zero());
        if a_negative != b_negative {
            return Self::new((a + b) / two);
        }
        let (near, far) = if (a < b) != a_negative { (a, b) } else { (b, a) };
        let gap = far.clone() - near.clone();
        // Equal infinities have no difference.
        Self::new(if far == near && gap != V::zero() { far } else { near + gap / two })
    }

    /// The mean of some points, or `None` if there are none or `V` cannot divide by their count.
    ///
    /// For primitive integers the sum cannot overflow, and the mean is rounded towards zero. Binary
    /// floats and fixed-point numbers are averaged in pairs: they cannot overflow, and lose at most
    /// two ULPs each time the count doubles. Any other type is summed with its own `+`, and
    /// overflows as that does. The manual has [the details](crate::manual::numbers).
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// let week = [11.0, 14.0, 17.0].map(Celsius::new);
    /// assert_eq!(Celsius::mean(week), Some(Celsius::new(14.0)));
    /// assert_eq!(Celsius::mean([Celsius::new(25_i8); 8]), Some(Celsius::new(25)));
    /// ```
    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self>
    where
        V: Num + FromPrimitive,
    {
        crate::number::mean::mean(points.into_iter().map(Self::value)).map(Self::new)
    }
}

impl<D: Dimension, V, U: Unit> Point<D, V, U> {
    /// The point at this distance from zero: the inverse of [`absolute`](Self::absolute).
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let reading = Point::from_absolute(Millikelvins::new(273_150));
    /// assert_eq!(reading.to(MILLICELSIUS), Millicelsius::new(0));
    /// ```
    #[inline(always)]
    pub fn from_absolute(distance: Quantity<D, V, U>) -> Self {
        Self::new(distance.value)
    }
}

/// # Readings
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    /// Takes this quantity as counted from absolute zero, and gives that point on `scale`. It is
    /// the inverse of [`Point::absolute`], and panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!((373.15 * KELVIN).reading_on(CELSIUS), Celsius::new(100.0));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn reading_on<S: ScaleFor<D>, Route>(&self, _scale: S) -> Point<D, V, S::Storage>
    where
        V: Convert<Route>,
    {
        Point::new(lossless!(&self.value, V, Route, U => S::Scale))
    }
}

value_methods!(Point: Scale, Celsius, Millicelsius, Fahrenheit);
