//! Physical constants with their [uncertainties](uncertainty), figures for the Earth and for sound,
//! [densities](density) and [paper sizes](paper). All are typed and `const`.
//!
//! The physical constants are the CODATA 2022 values published by NIST. Those that follow from the
//! definition of the SI are given to the nearest `f64`.
//!
//! ```
//! use measurand::constants::{MOLAR_GAS_CONSTANT, density};
//! use measurand::{prelude::*, units::*};
//!
//! let pressure: Quantity<Pressure> = 1.0 * MOLE * MOLAR_GAS_CONSTANT * Celsius::new(0.0).absolute() / (22.4 * LITER);
//! assert_eq!(pressure.get(KILOPASCAL).round(), 101.0);
//! assert_eq!((density::GOLD * (1.0 * LITER)).get(GRAM).round(), 19_320.0);
//! ```

/// Declares constants, and the table in which the runtime layer finds them.
macro_rules! constants {
    (@uncertainty) => { None };
    (@uncertainty $uncertainty:literal) => { Some($uncertainty) };
    ($($(#[$note:meta])* $constant:ident: $dimension:ty = $value:literal $(+- $uncertainty:literal)?, $name:literal;)*) => {
        $(
            #[cfg_attr(doc, doc = concat!("The ", $name, ": ", crate::catalog::in_words::in_words!(constant $constant), ".\n"))]
            #[cfg_attr(not(doc), doc = concat!("The ", $name, ": ", $value, " in SI units.\n"))]
            $(#[$note])*
            pub const $constant: crate::Quantity<$dimension> = crate::Quantity::new($value);
        )*

        #[cfg(feature = "runtime")]
        pub(super) const TABLE: &[crate::constants::Entry] = &[$(crate::constants::Entry {
            identifier: stringify!($constant),
            name: $name,
            value: $value,
            uncertainty: constants!(@uncertainty $($uncertainty)?),
            spelling: crate::unit::spelling::Spelling::of::<$dimension, crate::Si>,
            dimension: <$dimension as crate::dimension::Parts>::INFO,
        }),*];
    };
}

mod codata;
pub mod density;
mod earth;
pub mod paper;

#[cfg(feature = "uncertainty")]
pub(crate) use codata::with_measured;
pub use codata::*;
pub use earth::*;

/// A constant without its type.
#[cfg(feature = "runtime")]
pub(crate) struct Entry {
    pub identifier: &'static str,
    pub name: &'static str,
    pub value: f64,
    pub uncertainty: Option<f64>,
    /// A function, so that only a program that looks constants up pays for working it out.
    pub spelling: fn() -> crate::unit::spelling::Spelling,
    pub dimension: &'static crate::dimension::info::DimensionInfo,
}

#[cfg(feature = "runtime")]
pub(crate) const TABLES: &[&[Entry]] = &[codata::TABLE, earth::TABLE, density::TABLE];
