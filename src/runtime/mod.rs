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
//! | add units; choose a dialect, a style of numbers or strict parsing | [`Registry`] |
//!
//! The manual has the [syntax and its limits](crate::manual::runtime) and the
//! [list of units](crate::manual::units).

// Each module imports only those above it, which a test checks.
mod limits;
mod list;
pub(crate) mod error;
mod exponent;
mod dimension;
pub(crate) mod number;
pub(crate) mod term;
pub(crate) mod registry;
mod unit;
pub(crate) mod parse;
mod argument;
mod define;
mod converter;
mod quantity;
mod vector;
mod prefix;
mod system;
mod simplify;
mod format;
pub(crate) mod bridge;
mod level;
#[cfg(feature = "frame")]
pub(crate) mod frame;
#[cfg(feature = "uncertainty")]
mod uncertain;
mod constant;

pub use argument::{FromText, IntoUnit};
pub use constant::{Constant, paper_size};
pub use converter::{Converter, Equivalence, convert};
pub use define::{PrefixEntry, UnitEntry};
pub use dimension::DynDimension;
pub use error::{Error, ErrorKind, Reason};
pub use format::{Format, Formatted, Notation, When};
pub use number::Number;
pub use prefix::Prefixes;
pub use quantity::{DynQuantity, IntoQuantity};
pub use registry::{Definition, Definitions, Dialect, MonthLength, NumberStyle, Registry};
pub use system::UnitSystem;
pub use unit::DynUnit;
pub use vector::DynVector;
