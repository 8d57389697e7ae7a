//! Rust infers a type from an operator or a conversion only while one impl fits. Each line here
//! leans on that, or on a name that measurand must leave to its users.

mod names;
mod numbers;
mod open_sums;
#[cfg(feature = "text")]
mod text;

fn main() {
    names::check();
    numbers::check();
    open_sums::check();
    #[cfg(feature = "text")]
    text::check();
}
