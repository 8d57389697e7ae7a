//! Affine scales: units whose zero need not be absolute zero.

use super::Unit;
use super::handle::UnitOf;
use super::spelling::Tree;
use crate::dimension::Dimension;
use crate::magnitude::{Conversion, Magnitude, Signed};
use crate::marker::Marker;
use crate::marker::Seal;
use crate::number::Plan;
use core::marker::PhantomData;

/// The scale of a [`Point`](crate::Point): a unit together with a zero.
///
/// Every [`Unit`] is a scale that starts at zero. [`scale!`](crate::scale) declares others, such
/// as [`DegreeCelsius`](crate::units::DegreeCelsius). The trait is sealed.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// fn is_freezing(reading: Point<Temperature, f64, impl Scale>) -> bool {
///     reading.get(CELSIUS) <= 0.0
/// }
///
/// assert!(is_freezing(Fahrenheit::new(32.0)));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a unit nor a scale")]
pub trait Scale: ScaleParts {
    /// The unit in which the difference of two readings is stored.
    type Step: Unit;
}

#[doc(hidden)]
pub trait ScaleParts: Marker {
    type Graduated: Dimension;
    /// The storage parameter of a point on this scale. A coherent SI unit is replaced by `Si`.
    type Canonical: Scale;
    const STEP: Magnitude;
    const ZERO: Signed;
    const SPELLING: &'static Tree;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> Scale for U {
    type Step = U;
}

#[diagnostic::do_not_recommend]
impl<U: Unit> ScaleParts for U {
    type Graduated = U::Dim;
    type Canonical = U::Storage;
    const STEP: Magnitude = U::MAGNITUDE;
    const ZERO: Signed = Signed::ZERO;
    const SPELLING: &'static Tree = U::TREE;
}

/// The conversion from one scale to another.
pub struct Between<From, To>(From, To);

impl<From: Scale, To: Scale> Plan for Between<From, To> {
    const CONVERSION: Conversion =
        Conversion::between((&From::STEP, &From::ZERO), (&To::STEP, &To::ZERO));
}

/// An affine scale as a zero-sized value: the type of [`CELSIUS`](crate::units::CELSIUS).
///
/// A number times a scale is a [`Point`](crate::Point). A scale cannot be part of a compound unit;
/// there use the unit of its intervals, such as
/// [`DELTA_FAHRENHEIT`](crate::units::DELTA_FAHRENHEIT).
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let room: Point<Temperature> = 20.0 * CELSIUS;
/// assert_eq!(room.to_string(), "293.15 K");
/// ```
pub struct ScaleOf<D, S>(PhantomData<fn() -> (D, S)>);

impl<D, S> ScaleOf<D, S> {
    #[doc(hidden)]
    pub const NEW: Self = Self(PhantomData);
}

impl<D: Dimension, S: Scale> ScaleOf<D, S> {
    /// The form that `qty!` uses inside a compound unit: the unit of the scale's intervals.
    #[doc(hidden)]
    pub const fn __step(self) -> UnitOf<D, S::Step> {
        UnitOf::NEW
    }
}

/// A constant that a point of dimension `D` can be converted to: a [`UnitOf`] or a [`ScaleOf`].
#[diagnostic::on_unimplemented(
    message = "a point of dimension `{D}` cannot be read in `{Self}`",
    label = "expected a unit or scale of `{D}`"
)]
pub trait ScaleFor<D>: Copy {
    /// The type of that unit or scale.
    type Scale: Scale;
    /// The last parameter of a point that is stored on it. That is [`Si`](crate::Si) for an SI unit.
    type Storage: Scale;
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<D, S: Scale> ScaleFor<D> for ScaleOf<D, S> {
    type Scale = S;
    type Storage = S::Canonical;
    const SEAL: Seal = Seal;
}

#[diagnostic::do_not_recommend]
impl<D, U: Unit> ScaleFor<D> for UnitOf<D, U> {
    type Scale = U;
    type Storage = <U as ScaleParts>::Canonical;
    const SEAL: Seal = Seal;
}

/// Converts `$value` from one scale to another, and fails the build if that can lose digits of an
/// integer. It is a macro because rustc shows only the caller of the function that holds the
/// check, and that must be the user's line.
macro_rules! lossless {
    (&$value:expr, $($rest:tt)+) => {
        lossless!($value.clone(), $($rest)+)
    };
    ($value:expr, $number:ty, $route:ty, $from:ty => $to:ty) => {{
        let () = crate::number::Lossless::<$number, $route, crate::unit::scale::Between<$from, $to>>::HOLDS;
        crate::Convert::<$route>::__convert::<crate::unit::scale::Between<$from, $to>>($value)
    }};
}
pub(crate) use lossless;
