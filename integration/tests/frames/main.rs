//! Frames, origins and headings, used as another crate would.

#[path = "../../../examples/inertial/filter.rs"]
mod filter;
#[path = "../../../examples/inertial/flight.rs"]
mod flight;
mod headings;
mod inertial;
mod orientations;
mod origins;
#[path = "../../../tests/common/random.rs"]
mod random;
#[cfg(all(feature = "serde", feature = "runtime"))]
mod stored;
mod vectors;
