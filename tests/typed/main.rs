//! The typed layer, used as another crate would.

mod constants;
mod dimensions;
mod extension;
mod generic;
mod half_powers;
mod integers;
mod laws;
mod levels;
mod points;
mod porting;
mod printing;
mod quantities;
#[path = "../common/random.rs"]
mod random;
mod vectors;
