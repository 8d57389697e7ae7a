//! The durations and rates of `fugit`. They convert as `into_unit` does: a conversion that can lose
//! digits does not build, and one that overflows panics.

use crate::dimensions::{Dimensionless, Frequency, Time};
use crate::magnitude::Magnitude;
use crate::unit::Measure;
use crate::unit::scale::lossless;
use crate::unit::spelling::Tree;
use crate::{Quantity, Unit, Whole};

macro_rules! ticks {
    ($fugit:ident, $size:ty, $ticks:ident, $raw:ident) => {
        const _: () = {
            /// `ABOVE / BELOW` of an SI unit.
            enum Tick<const ABOVE: $size, const BELOW: $size> {}
            crate::__marker!([const ABOVE: $size, const BELOW: $size] Tick<ABOVE, BELOW>);

            impl<const ABOVE: $size, const BELOW: $size> Measure for Tick<ABOVE, BELOW> {
                type Measured = Dimensionless;
                type Stored = Self;
                const SIZE: Magnitude = Magnitude::whole(ABOVE as u128).per(&Magnitude::whole(BELOW as u128));
                const TERMS: &'static Tree = &Tree::One;
            }

            ticks!(@for $fugit Duration, Time, $size, from_ticks $ticks; u32 u64);
            ticks!(@for $fugit Rate, Frequency, $size, from_raw $raw; u32 u64);
        };
    };
    (@for $fugit:ident $theirs:ident, $dimension:ty, $size:ty, $make:ident $take:ident; $($number:ty)*) => {$(
        impl<U: Unit, const ABOVE: $size, const BELOW: $size> From<::$fugit::$theirs<$number, ABOVE, BELOW>> for Quantity<$dimension, $number, U> {
            #[inline]
            #[track_caller]
            fn from(theirs: ::$fugit::$theirs<$number, ABOVE, BELOW>) -> Self {
                Self::new(lossless!(theirs.$take(), $number, Whole, Tick<ABOVE, BELOW> => U))
            }
        }

        impl<U: Unit, const ABOVE: $size, const BELOW: $size> From<Quantity<$dimension, $number, U>> for ::$fugit::$theirs<$number, ABOVE, BELOW> {
            #[inline]
            #[track_caller]
            fn from(ours: Quantity<$dimension, $number, U>) -> Self {
                Self::$make(lossless!(ours.value, $number, Whole, U => Tick<ABOVE, BELOW>))
            }
        }
    )*};
}

#[cfg(feature = "fugit")]
ticks!(fugit, u64, as_ticks, to_raw);
// The version that most HALs use.
#[cfg(feature = "fugit-03")]
ticks!(fugit_03, u32, ticks, raw);
