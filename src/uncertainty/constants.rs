//! The measured constants of CODATA 2022, with their standard uncertainties.
//!
//! Their correlations are not kept. Some are strongly correlated, as the masses of the electron and the
//! proton are, so [`Estimate::independent`](super::Estimate::independent) overstates the uncertainty of
//! their ratio. Use the constant for the ratio where there is one.
//!
//! ```
//! use measurand::uncertainty::constants::GRAVITATIONAL_CONSTANT;
//!
//! assert_eq!(GRAVITATIONAL_CONSTANT.to_string(), "6.67430(15)e-11 m³/(kg·s²)");
//! ```

use super::Uncertain;
use super::uncertain::Spread;
use crate::dim;
use crate::dimensions::*;

macro_rules! uncertain {
    ($($(#[$note:meta])* $constant:ident: $dimension:ty = $value:literal +- $uncertainty:literal, $name:literal;)*) => {$(
        #[doc = concat!("The ", $name, ": ", $value, " ± ", $uncertainty, " in SI units.")]
        pub const $constant: Uncertain<$dimension> = Uncertain::of(Spread::normal($value, $uncertainty));
    )*};
}

crate::constants::with_measured!(uncertain!());
