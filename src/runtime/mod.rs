//! Units and quantities whose dimension is known only at run time: text from configs, data files
//! and people. It needs `alloc` and the default feature `runtime`.
//!
//! ```
//! use measurand::prelude::*;
//! use measurand::runtime::{DynQuantity, Error, convert};
//!
//! assert_eq!(convert(36.0, "km/h", "m/s")?, 10.0);
//!
//! let trip: DynQuantity = "40 km".parse()?;
//! assert_eq!(format!("{:.2}", trip.to("mi")?), "24.85 mi");
//!
//! // Checked once, and typed from here on.
//! let height: Quantity<Length> = "5 ft 11 in".parse()?;
//! assert_eq!(height, qty!(1.8034 m));
//! # Ok::<(), Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | convert a number, or many | [`convert`], [`Converter`] |
//! | compute with text | [`DynQuantity`], [`DynVector`], [`DynUnit`], [`DynDimension`] |
//! | get a typed value | [`str::parse`], [`TryFrom`], [`Quantity::from_dyn`](crate::Quantity::from_dyn) |
//! | print for people | [`Format`], [`DynQuantity::simplify`], [`DynQuantity::split`] |
//! | add units, or choose a dialect | [`Registry`] |
//!
//! The manual has the [syntax and its limits](crate::manual::runtime) and the
//! [list of units](crate::manual::units).

// Functions here carry `cfg_attr(debug_assertions, inline)`: a debug build then generates code only
// for those that a program calls, which saves a third of the crate's build time.

mod argument;
mod atom;
pub(crate) mod bridge;
mod constant;
mod converter;
mod decimal;
mod dimension;
mod error;
mod exponent;
mod format;
mod limits;
mod mismatch;
pub(crate) mod number;
pub(crate) mod parse;
mod quantity;
pub(crate) mod registry;
mod simplify;
mod system;
mod term;
mod unit;
mod vector;

pub use argument::{FromText, IntoQuantity, IntoUnit};
pub use constant::{Constant, paper_size};
pub use converter::{Converter, Equivalence, convert};
pub use dimension::DynDimension;
pub use error::{Error, ErrorKind};
pub use format::{Format, Formatted, Notation, Prefixes, When};
pub use number::Number;
pub use quantity::DynQuantity;
pub use registry::{Definition, Definitions, Dialect, PrefixEntry, Registry, UnitEntry};
pub use system::UnitSystem;
pub use unit::DynUnit;
pub use vector::DynVector;

type Result<T> = core::result::Result<T, Error>;
