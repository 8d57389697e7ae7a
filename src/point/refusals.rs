//! Operator impls whose bounds no type satisfies. They exist so that the compiler's error can say
//! how to fix the mistake.

use core::ops::{Div, Mul};

use super::Point;
use crate::quantity::refusals::refused;

#[diagnostic::on_unimplemented(
    message = "a `Point` cannot be multiplied or divided",
    label = "a reading depends on where its scale has its zero",
    note = "call `absolute()` on the point for its distance from zero, or subtract another point first"
)]
pub trait ScalesAPoint {}

refused! {
    [D, V, U, Right] Point<D, V, U>, Right: ScalesAPoint;
    [D, V, U] f64, Point<D, V, U>: ScalesAPoint;
}
