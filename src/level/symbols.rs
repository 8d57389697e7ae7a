//! The symbols of gains and levels, and printing with them.

use core::fmt;

use crate::text::from_fn;
use crate::unit::definition::symbol;
use crate::unit::layout;

/// Calls `$implement!` for each type of gain or level. The arguments are its generic parameters
/// other than `V`, the type, and its symbols separated by `|`.
macro_rules! for_each_logarithm {
    ($implement:ident) => {
        $implement!([R: crate::level::Reference] crate::level::Level<R, V>, R::DEFINITION.symbols);
        $implement!([] crate::level::Decibels<V>, "dB");
        $implement!([] crate::level::Nepers<V>, "Np");
        $implement!([] crate::level::Attenuation<V>, "dB/m");
    };
}
#[cfg(any(feature = "defmt", feature = "serde"))]
pub(crate) use for_each_logarithm;

macro_rules! formats {
    ([$($generics:tt)*] $name:ty, $symbols:expr) => {
        formats!(Display [$($generics)*] $name, $symbols);
        formats!(Debug [$($generics)*] $name, $symbols);
    };
    ($format:ident [$($generics:tt)*] $name:ty, $symbols:expr) => {
        impl<V: fmt::$format, $($generics)*> fmt::$format for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let number = from_fn(|f| self.value.fmt(f));
                layout::quantity(f, &number, &|out| out.write_str(symbol($symbols, "", false)))
            }
        }
    };
}

for_each_logarithm!(formats);
