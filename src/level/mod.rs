//! Decibels: gains, and levels that have their reference in their type.
//!
//! A [`Level`] is to a gain in [`Decibels`] as a [`Point`](crate::Point) is to a quantity. Crossing
//! to linear values needs the feature `std` or `libm`.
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

mod arithmetic;
pub(crate) mod gain;
#[cfg(any(feature = "std", feature = "libm"))]
mod logarithms;
pub(crate) mod reference;
mod text;

use core::marker::PhantomData;

pub use gain::{Attenuation, Decibels, Nepers};
pub use reference::Reference;
pub use reference::built_in::*;

use crate::number::{Convert, Lossless};
use reference::{Rebased, Shift};

/// So many decibels above the reference `R`. At run time it is just the `V`.
///
/// | Operation | Result |
/// |---|---|
/// | level ± gain | a level |
/// | level − level | a gain |
/// | level + level, level × number | an error; see [`power_sum`](Self::power_sum) |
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
    value: V,
    reference: PhantomData<fn() -> R>,
}

impl<R: Reference, V> Level<R, V> {
    /// So many decibels above the reference.
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self { value, reference: PhantomData }
    }

    /// The number of decibels.
    #[inline(always)]
    pub fn value(self) -> V {
        self.value
    }

    /// The same level against the reference that the context asks for, which must be of the same
    /// dimension. For integers it builds only if the two are a whole number of decibels apart.
    ///
    /// # Panics
    ///
    /// If the result does not fit a type that has no infinity.
    ///
    /// ```
    /// use measurand::level::{Dbm, Dbw};
    ///
    /// let carrier: Dbw = Dbm::new(43.0).into_level();
    /// assert_eq!(carrier.value(), 13.0);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn into_level<Other: Rebased<R>, Route>(self) -> Level<Other, V>
    where
        V: Convert<Route>,
    {
        let () = Lossless::<V, Route, Shift<R, Other>>::HOLDS;
        Level::new(self.value.convert::<Shift<R, Other>>())
    }

    /// Replaces the number, and keeps the reference.
    ///
    /// ```
    /// # use measurand::level::Dbm;
    /// assert_eq!(Dbm::new(-67_i8).map(f32::from), Dbm::new(-67.0));
    /// ```
    #[inline(always)]
    pub fn map<W>(self, change: impl FnOnce(V) -> W) -> Level<R, W> {
        Level::new(change(self.value))
    }
}
