//! Other crates' traits and types, a file and a feature for each.

#[cfg(any(feature = "approx", feature = "approx-05"))]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "defmt")]
mod defmt;
pub(crate) mod duration;
#[cfg(feature = "frame")]
mod frame;
#[cfg(any(feature = "fugit", feature = "fugit-03"))]
mod fugit;
#[cfg(feature = "glam")]
mod glam;
#[cfg(all(feature = "linear", feature = "serde"))]
pub(crate) mod linear;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "uncertainty")]
mod uncertainty;
#[cfg(feature = "uom")]
mod uom;
