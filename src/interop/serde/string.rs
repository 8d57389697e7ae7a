//! Stores a field as [`with_unit`](super::with_unit) does, and asks the format for a string.
//!
//! A pure number, a `DynQuantity` and a `DynUnit` accept a bare number as well as text, so they
//! call `deserialize_any`. A format that does not support that, such as serde-json-core, needs this
//! adapter on such fields.
//!
//! ```
//! use measurand::prelude::*;
//!
//! #[derive(serde::Deserialize)]
//! struct Motor {
//!     #[serde(with = "measurand::serde::string")]
//!     duty: Quantity<Dimensionless>,
//! }
//!
//! assert_eq!(toml::from_str::<Motor>("duty = '0.5'")?.duty, 0.5);
//! # Ok::<(), toml::de::Error>(())
//! ```

use serde::Deserializer;

use super::request::Request;
use super::typed::WithUnit;
pub use super::with_unit::serialize;

/// Reads the text.
///
/// # Errors
///
/// If it is not a quantity that suits the field.
pub fn deserialize<'de, F: WithUnit, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::__load(deserializer, Request::Text)
}
