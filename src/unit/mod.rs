//! Units as types, and the macros that declare them.

pub(crate) mod compound;
pub(crate) mod definition;
pub(crate) mod handle;
pub(crate) mod kinds;
pub(crate) mod layout;
mod macros;
pub(crate) mod named;
pub(crate) mod prefix;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod root;
pub(crate) mod scale;
pub(crate) mod spelling;

use crate::dimension::Dimension;
use crate::dimension::named::Dimensionless;
use crate::dimension::power::{Family, Identity, Over, PowerIn, RootIn, Sort, ToThe, powers};
use crate::magnitude::Magnitude;
use crate::marker::Marker;
use compound::{Product, Quotient, Sqrt};
use handle::UnitOf;
use spelling::Tree;

/// A unit of measure as a type, such as [`Foot`](crate::units::Foot) or `Kilo<Gram>`.
///
/// As the third argument of [`Quantity`](crate::Quantity) it is the unit in which the number is
/// stored. The trait is sealed: [`unit!`](crate::unit) adds units.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// // Any length, in whatever unit.
/// fn fits(length: Quantity<Length, f64, impl Unit>) -> bool {
///     length.to_si() < 1.0 * METER
/// }
///
/// assert!(fits(Feet::new(3.0)) && !fits(Inches::new(40.0)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "expected a unit such as `Foot`",
    note = "`Foot` is the unit, `Feet` a quantity stored in it; a type parameter needs the bound `Unit`"
)]
pub trait Unit: Sort<Family = Units> + Marker {
    /// The dimension that it measures.
    type Dim: Dimension;

    /// The storage parameter of a quantity in this unit. A coherent SI unit is replaced by [`Si`],
    /// so that `Meters` and `Quantity<Length>` are one type.
    type Storage: Unit;

    /// The unit as a value, for units that have no constant of their own.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// assert_eq!((2.0 * Giga::<Meter>::UNIT).get(KILOMETER), 2e6);
    /// ```
    const UNIT: UnitOf<Self::Dim, Self> = UnitOf::NEW;

    #[doc(hidden)]
    type Times<Right: Unit>: Unit;
    #[doc(hidden)]
    type Multiplies<Left: Unit>: Unit;
    #[doc(hidden)]
    type Per<Right: Unit>: Unit;
    #[doc(hidden)]
    type Divides<Left: Unit>: Unit;
    #[doc(hidden)]
    type Root: Unit;
    #[doc(hidden)]
    const MAGNITUDE: Magnitude;
    #[doc(hidden)]
    const TREE: &'static Tree;
}

/// The coherent SI unit of whichever dimension it is used with, and the default storage.
///
/// It acts as 1 in products of units. So feet divided by seconds is
/// `Quantity<Velocity, f64, Foot>`, which means "the foot, and SI units for the rest".
pub enum Si {}
crate::__marker!([] Si);

#[diagnostic::do_not_recommend]
impl Unit for Si {
    type Dim = Dimensionless;
    type Storage = Si;
    type Times<Right: Unit> = Right;
    type Multiplies<Left: Unit> = Left;
    type Per<Right: Unit> = Right::Divides<Si>;
    type Divides<Left: Unit> = Left;
    type Root = Si;
    const MAGNITUDE: Magnitude = Magnitude::ONE;
    const TREE: &'static Tree = &Tree::One;
}

/// Any unit but [`Si`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    note = "a prefix applies once, to a named unit"
)]
#[doc(hidden)]
pub trait Measure: Marker {
    type Measured: Dimension;
    type Stored: Unit;
    const SIZE: Magnitude;
    const TERMS: &'static Tree;
}

#[diagnostic::do_not_recommend]
impl<M: Measure> Unit for M {
    type Dim = M::Measured;
    type Storage = M::Stored;
    type Times<Right: Unit> = Right::Multiplies<M>;
    type Multiplies<Left: Unit> = Product<Left, M>;
    type Per<Right: Unit> = Right::Divides<M>;
    type Divides<Left: Unit> = Quotient<Left, M>;
    type Root = Sqrt<M>;
    const MAGNITUDE: Magnitude = M::SIZE;
    const TREE: &'static Tree = M::TERMS;
}

/// The family of all units.
pub struct Units;

#[diagnostic::do_not_recommend]
impl<U: Unit> Sort for U {
    type Family = Units;
}

impl<A: Unit, B: Unit> Family<A, B> for Units {
    type Product = A::Times<B>;
    type Quotient = A::Per<B>;
}

impl Identity for Units {
    type One = Si;
}

/// An exponent to which a unit can be raised: [`ToThe`] with -12 to 12.
#[diagnostic::on_unimplemented(
    message = "the exponent is outside -12..=12",
    label = "out of range"
)]
pub trait UnitPower: crate::marker::Sealed {
    /// `U` to this power.
    type Of<U: Unit>: Unit;
}

powers!(UnitPower, Unit, Si);

#[diagnostic::do_not_recommend]
impl<const N: i32, U: Unit> PowerIn<Units, U> for ToThe<N>
where
    Self: UnitPower,
{
    type Output = <Self as UnitPower>::Of<U>;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> RootIn<Units, U> for Over<2> {
    type Output = U::Root;
}
