//! Adds an impl without spoiling type inference.
//!
//! rustc infers a type from a trait only while one impl can apply, and it counts every impl that
//! might apply once an unknown type is filled in. A bound of this form takes an impl out of that count:
//!
//! ```text
//! dyn Probe<Question, Unknown, Answer = Unknown>: Probe<Question, T, Answer = Known>
//! ```
//!
//! While `T` is unknown, rustc prefers the trait object's own impl, whose answer is `Unknown`, so the
//! bound fails. Once `T` is known, only an impl of `Probe` for it can apply, and that answers `Known`.

pub trait Probe<Question, T> {
    type Answer;
}

pub enum Known {}
pub enum Unknown {}
