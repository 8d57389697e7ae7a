//! [`Quantity`] and its methods.

// rustdoc lists methods in the order of these modules.
mod basics;

mod arithmetic;
pub(crate) mod by_unit;
pub(crate) mod construct;
mod dimensionless;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod float;
pub(crate) mod integer;
mod macros;
mod product;
pub(crate) mod refusals;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod rounding;
pub(crate) mod shared;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod trigonometry;

use core::marker::PhantomData;

use crate::{Si, Unit};

/// A value `V` of dimension `D`, stored in the unit `U`. At run time it is just the `V`.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let distance: Quantity<Length> = 42.195 * KILOMETER;
/// let pace: Quantity<Velocity> = distance / (2.0 * HOUR);
/// assert_eq!(format!("{:.1}", pace.to(MILE / HOUR)), "13.1 mi/h");
/// ```
///
/// | To | Write |
/// |---|---|
/// | make one in SI units | `3.0 * FOOT`, [`FOOT.of(3.0_f32)`](crate::UnitOf::of), [`qty!(3 ft)`](crate::qty) |
/// | make one that keeps its unit | [`Feet::new(3.0)`](Self::new) |
/// | take the number out | [`get(INCH)`](Self::get), [`value()`](Self::value) |
/// | change the unit | [`to(INCH)`](Self::to), [`to_si()`](Self::to_si); for integers [`checked_to`](Self::checked_to), [`to_rounded`](Self::to_rounded) |
/// | change the kind | [`into_kind()`](Self::into_kind); in generic code [`into_dim()`](Self::into_dim) |
/// | change the number type | [`cast()`](Self::cast), [`checked_cast()`](Self::checked_cast), [`map()`](Self::map) |
///
/// Name a storage unit with [`QuantityIn`] or an alias such as `Feet`, and not by writing `U`
/// yourself. If `U` does not have the dimension `D`, SI units make up the difference, so
/// `Quantity<Force, f64, Pound>` is in lb·m/s², not in pounds-force.
///
/// Sums and comparisons require the same dimension and storage unit on both sides. Products accept
/// any dimensions and units, and convert nothing: the unit of a product is part of its type.
#[repr(transparent)]
pub struct Quantity<D, V = f64, U = Si> {
    pub(crate) value: V,
    pub(crate) marker: PhantomData<fn() -> (D, U)>,
}

/// The quantity that is stored in the unit `U`, as `Feet` is in feet, for any unit.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let charge = QuantityIn::<Pico<Coulomb>, u16>::new(47);
/// assert_eq!(charge.to_string(), "47 pC");
/// let mass: Quantity<Mass> = QuantityIn::<Kilo<Gram>>::new(2.0);
/// ```
pub type QuantityIn<U, V = f64> = Quantity<<U as Unit>::Dim, V, <U as Unit>::Storage>;
