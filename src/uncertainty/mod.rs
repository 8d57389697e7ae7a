//! Measured values with their uncertainty, propagated as the GUM (JCGM 100:2008) prescribes. It needs
//! the feature `uncertainty`, and neither `std` nor a heap.
//!
//! An [`Uncertain`] is one value. It has no arithmetic, because it does not track correlations, and
//! so x − x would get an uncertainty. Formulas go through an [`Estimate`], which does track them.
//!
//! ```
//! use core::f64::consts::PI;
//! use measurand::prelude::*;
//! use measurand::uncertainty::{Estimate, Uncertain};
//!
//! let length = Uncertain::new(qty!(2 m), qty!(3 mm));
//! let period = Uncertain::new(qty!(2.837 s), qty!(4 ms));
//! let result = Estimate::independent((length, period)).propagate(|(l, t)| 4.0 * PI * PI * l / (t * t));
//! let g: Uncertain<Acceleration> = result.at::<0>();
//! assert_eq!(g.to_string(), "9.810(31) m/s²");
//! ```
//!
//! The manual has [more](crate::manual::uncertainty).

mod budget;
pub mod constants;
mod coverage;
mod display;
mod error;
pub(crate) mod estimate;
mod inputs;
pub(crate) mod measurand;
pub(crate) mod statistics;
pub(crate) mod uncertain;

pub use budget::Contribution;
pub use error::UncertaintyError;
pub use estimate::Estimate;
pub use inputs::Inputs;
pub use measurand::{HasMeasurand, Measurand, Measured};
pub use uncertain::{Distribution, Uncertain};
