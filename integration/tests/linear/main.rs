//! Matrices of mixed dimensions, used as another crate would.

mod accuracy;
#[path = "../../../examples/cart_pole.rs"]
mod cart_pole;
mod exponentials;
#[path = "../../../tests/common/random.rs"]
mod random;
mod states;
mod tuples;
mod units;
