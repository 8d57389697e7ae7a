//! Each integration, against the real crate.

#[cfg(any(feature = "glam", feature = "nalgebra", feature = "num-complex"))]
mod algebra;
#[cfg(all(feature = "uom", feature = "fugit", feature = "fugit-03"))]
mod bridges;
#[cfg(all(feature = "serde", feature = "runtime"))]
mod buffered;
#[cfg(feature = "runtime")]
mod command_line;
#[cfg(all(feature = "ndarray", feature = "nalgebra"))]
mod fields;
#[cfg(feature = "serde")]
mod formats;
#[cfg(feature = "serde")]
#[path = "../../../tests/common/random.rs"]
mod random;
#[cfg(feature = "runtime")]
mod runtime_numbers;
mod traits;
mod typed_numbers;
#[cfg(feature = "serde")]
mod wire_format;
#[cfg(all(feature = "serde", feature = "runtime"))]
mod with_runtime;
