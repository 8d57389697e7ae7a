//! Adapters that implement `Display`.

use core::fmt::{Display, Formatter, Result};

struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

/// A stand-in for `core::fmt::from_fn`, which needs Rust 1.93.
pub fn from_fn(write: impl Fn(&mut Formatter<'_>) -> Result) -> impl Display {
    FromFn(write)
}

/// Displays a value as `Debug` does.
#[cfg(any(feature = "linear", feature = "frame"))]
#[derive(Clone, Copy)]
pub struct Debugged<V>(pub V);

#[cfg(any(feature = "linear", feature = "frame"))]
impl<V: core::fmt::Debug> Display for Debugged<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.fmt(f)
    }
}
