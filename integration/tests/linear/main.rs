//! Matrices of mixed dimensions, used as another crate would.

mod accuracy;
#[path = "../../../tests/common/random.rs"]
mod random;
mod tuples;
