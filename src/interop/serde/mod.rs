//! Storing quantities with `serde`. The manual describes the [format](crate::manual::serialization).
//!
//! ```
//! use measurand::{prelude::*, serde::In, units::*};
//! use serde::{Deserialize, Serialize};
//!
//! #[derive(Serialize, Deserialize)]
//! struct Motor {
//!     max_speed: Quantity<Velocity>,
//!     #[serde(with = "In::<Millimeter>")]
//!     stroke_mm: Quantity<Length>,
//! }
//!
//! let motor: Motor = toml::from_str("max_speed = '36 km/h'\nstroke_mm = 250")?;
//! assert_eq!(motor.stroke_mm, 0.25 * METER);
//! assert_eq!(toml::to_string(&motor)?, "max_speed = \"10 m/s\"\nstroke_mm = 250.0\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod bare;
#[cfg(feature = "runtime")]
mod definitions;
#[cfg(feature = "runtime")]
mod dynamic;
pub(crate) mod level;
pub(crate) mod request;
#[cfg(feature = "runtime")]
mod stored;
pub mod string;
pub(crate) mod typed;
pub(crate) mod value;
pub mod with_unit;

pub use bare::In;
#[cfg(feature = "runtime")]
pub use dynamic::{Seed, text};
pub use typed::WithUnit;
pub use value::Value;
