//! Adds an impl without breaking type inference.
//!
//! rustc infers a type from a trait only if a single impl can apply. It counts every impl that
//! might apply once the unknown types are filled in. A bound of this form hides an impl from that
//! count until `T` is known:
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
