//! Making a level, and changing its reference.

use core::marker::PhantomData;

use super::reference::{Rebased, Shift};
use super::{Level, Reference};
use crate::number::{Convert, Lossless};

impl<R: Reference, V> Level<R, V> {
    /// The level that is `value` decibels above the reference.
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self { value, reference: PhantomData }
    }

    /// The number of decibels.
    #[inline(always)]
    pub fn value(self) -> V {
        self.value
    }

    /// Converts to a level with another reference of the same dimension, which is inferred from the
    /// result type. For integers it fails the build unless the two references are a whole number of
    /// decibels apart.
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
        Level::new(self.value.__convert::<Shift<R, Other>>())
    }

    /// Applies a function to the number of decibels, and keeps the reference.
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
