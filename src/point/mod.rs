//! Affine values: readings on a scale, as opposed to amounts.

// rustdoc lists methods in the order of these modules.
mod basics;

mod arithmetic;
mod construct;
#[cfg(any(feature = "std", feature = "libm"))]
mod float;
mod integer;
mod refusals;

use core::marker::PhantomData;

use crate::Si;
use crate::unit::scale::ScaleParts;

/// An affine value: a reading `V` of dimension `D` on the scale `U`, such as a temperature, a
/// position or a timestamp.
///
/// The difference of two points is a [`Quantity`](crate::Quantity), and a point plus or minus a
/// quantity is a point. Points cannot be added or multiplied, since the result would depend on
/// where the scale has its zero.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let (morning, noon) = (Celsius::new(12.0), Celsius::new(21.5));
/// assert_eq!(noon - morning, 9.5 * KELVIN);
/// assert_eq!((morning + 8.0 * KELVIN).get(FAHRENHEIT), 68.0);
/// ```
#[repr(transparent)]
pub struct Point<D, V = f64, U = Si> {
    pub(crate) value: V,
    marker: PhantomData<fn() -> (D, U)>,
}

/// The point that is stored on the scale or unit `S`.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// assert_eq!(PointIn::<Rankine>::new(0.0).get(FAHRENHEIT), -459.67);
/// ```
pub type PointIn<S, V = f64> = Point<<S as ScaleParts>::Graduated, V, <S as ScaleParts>::Canonical>;
