//! Decibels: gains, and levels that have their reference in their type.
//!
//! A [`Level`] is an affine value, like a [`Point`](crate::Point): the difference of two levels is
//! a gain in [`Decibels`]. Converting to and from linear values needs the feature `std` or `libm`.
//!
//! ```
//! use measurand::level::{Dbm, Decibels};
//! use measurand::prelude::*;
//!
//! let received: Dbm = Dbm::from_linear(qty!(100 mW)) + Decibels::new(6.0) - Decibels::from_power_ratio(1e10);
//! let margin: Decibels = received - Dbm::new(-114.0);
//! assert_eq!(margin.to_string(), "40 dB");
//!
//! let power: Quantity<Power> = received.linear();
//! assert!(power < qty!(40 pW));
//! ```
//!
//! The manual has [more](crate::manual::levels).

// rustdoc lists methods in the order of these modules.
mod basics;

pub(crate) mod arithmetic;
pub(crate) mod gain;
#[cfg(any(feature = "std", feature = "libm"))]
mod logarithms;
pub(crate) mod reference;
pub(crate) mod symbols;

use core::marker::PhantomData;

pub use gain::{Attenuation, Decibels, Nepers};
pub use reference::Reference;
pub use reference::built_in::*;

/// A number of decibels above the reference `R`. It has the same layout as `V`.
///
/// | Operation | Result |
/// |---|---|
/// | level ± gain | a level |
/// | level − level, with the same reference | a gain |
/// | power density + bandwidth in [`DbHz`] | a power level |
/// | any other level + level, level × number | a compile error; see [`power_sum`](Self::power_sum) |
///
/// ```
/// use measurand::level::{Dbm, Dbw, Decibels};
///
/// let rssi = Dbm::new(-67_i8) + Decibels::new(3);
/// assert_eq!(rssi.into_level(), Dbw::new(-94));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Level<R, V = f64> {
    pub(crate) value: V,
    reference: PhantomData<fn() -> R>,
}
