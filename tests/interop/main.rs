//! Each integration, against the real crate.

#[cfg(any(feature = "glam", feature = "nalgebra", feature = "num-complex"))]
mod algebra;
#[cfg(all(feature = "uom", feature = "fugit", feature = "fugit-03"))]
mod bridges;
#[cfg(all(feature = "serde", feature = "runtime"))]
mod buffered;
#[cfg(all(feature = "ndarray", feature = "nalgebra"))]
mod fields;
#[cfg(feature = "linear")]
mod linear;
#[cfg(feature = "serde")]
#[path = "../common/random.rs"]
mod random;
mod traits;
#[cfg(feature = "serde")]
mod wire_format;
#[cfg(all(feature = "serde", feature = "runtime"))]
mod with_runtime;
