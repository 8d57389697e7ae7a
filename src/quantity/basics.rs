//! Making a quantity, and changing its unit or its kind.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use super::{Quantity, shared};
use crate::number::Convert;
use crate::unit::scale::lossless;
use crate::unit::spelling::Spelling;
use crate::{Dimension, KindOf, Si, Unit, UnitOf};

/// # Units and kinds
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    /// Makes a quantity from its number in the storage unit. Call it through a unit's type alias,
    /// as in `Feet::new`, or write `number * UNIT`.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// const SUPPLY: Millivolts<u16> = Millivolts::new(3300);
    /// assert_eq!(SUPPLY.value(), 3300);
    /// ```
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        let () = D::IN_RANGE;
        Self { value, marker: PhantomData }
    }

    /// The number in `unit`.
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
    /// assert_eq!(Inches::new(12.0).get(FOOT), 1.0);
    /// assert_eq!(Feet::new(2_u8).get(INCH), 24);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn get<T: Unit, Route>(&self, _unit: UnitOf<D, T>) -> V
    where
        V: Convert<Route>,
    {
        lossless!(&self.value, V, Route, U => T)
    }

    /// The same amount, stored in `unit`. It panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// let width: Inches = Feet::new(2.0).to(INCH);
    /// assert_eq!(width.to_string(), "24 in");
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn to<T: Unit, Route>(&self, _unit: UnitOf<D, T>) -> Quantity<D, V, T::Storage>
    where
        V: Convert<Route>,
    {
        Quantity::new(lossless!(&self.value, V, Route, U => T))
    }

    /// The same amount, stored in SI units. It panics as [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let side: Quantity<Length> = Feet::new(1.0).to_si();
    /// assert_eq!(side, 0.3048 * METER);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn to_si<Route>(&self) -> Quantity<D, V>
    where
        V: Convert<Route>,
    {
        Quantity::new(lossless!(&self.value, V, Route, U => Si))
    }

    /// The same amount, stored in the unit that type inference selects. It panics as
    /// [`get`](Self::get) does.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// assert_eq!(Inches::new(3) + Feet::new(2).into_unit(), Inches::new(27));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn into_unit<T: Unit, Route>(self) -> Quantity<D, V, T>
    where
        V: Convert<Route>,
    {
        Quantity::new(lossless!(self.value, V, Route, U => T))
    }

    /// Converts between a kind and its plain dimension, such as `Torque` and `Energy`, or between
    /// two kinds with the same exponents. The number is unchanged.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// let torque: Quantity<Torque> = ((20.0 * NEWTON) * (0.5 * METER)).into_kind();
    /// assert_eq!(torque.to_string(), "10 N·m");
    /// ```
    #[inline(always)]
    pub fn into_kind<K: KindOf<D>>(self) -> Quantity<K, V, U> {
        Quantity::new(self.value)
    }

    /// Asserts that the dimensions `D` and `E` have the same exponents, for generic code in which
    /// the compiler cannot prove it.
    ///
    /// The claim is checked at monomorphization: a wrong one fails
    /// `cargo build`, though not `cargo check`.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// fn advance<D: Dimension>(x: Quantity<D>, rate: Quantity<Per<D, Time>>, dt: Quantity<Time>) -> Quantity<D> {
    ///     x + (rate * dt).into_dim::<D>()
    /// }
    ///
    /// assert_eq!(advance(qty!(1 m), qty!(2 m/s), qty!(3 s)), qty!(7 m));
    /// ```
    #[inline(always)]
    pub fn into_dim<E: Dimension>(self) -> Quantity<E, V, U> {
        let () = crate::dimension::claim::Claim::<D, E>::HOLDS;
        Quantity::new(self.value)
    }

    /// Prints the quantity in `unit`, spelled as given, without allocating.
    ///
    /// ```
    /// use measurand::units::*;
    ///
    /// let energy = 7200.0 * JOULE;
    /// assert_eq!(format!("{:>9.1}", energy.display_in(WATT * SECOND)), "7200.0 W·s");
    /// ```
    pub fn display_in<T: Unit, Route>(
        &self,
        _unit: UnitOf<D, T>,
    ) -> impl Display + use<D, V, U, T, Route>
    where
        V: Convert<Route> + Display,
    {
        let value = lossless!(&self.value, V, Route, U => T);
        crate::text::from_fn(move |f| Spelling::of::<D, T>().quantity(f, &value))
    }
}

shared::value_methods!(Quantity: Unit, Meters, Millimeters, Feet);
