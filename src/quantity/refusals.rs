//! Operators that exist only so that their error can name the cure. Nothing meets their bounds.

use core::ops::{Div, Mul};

use crate::{Point, UnitOf};

#[diagnostic::on_unimplemented(
    message = "a `Point` cannot be multiplied or divided",
    label = "a reading depends on where its scale has its zero",
    note = "call `absolute()` on the point for its distance from zero, or subtract another point first"
)]
pub trait ScalesAPoint {}

#[diagnostic::on_unimplemented(
    message = "only an `f64` can be multiplied by a unit",
    note = "for any number type write `UNIT.of(number)`, or a newtype such as `Meters::new(5)`"
)]
pub trait TakesAnyNumber {}

macro_rules! refused {
    ($([$($generics:tt)*] $left:ty, $right:ty: $bound:ident;)*) => {$(
        refused!(@one [$($generics)*] $left, $right, $bound, Mul mul);
        refused!(@one [$($generics)*] $left, $right, $bound, Div div);
    )*};
    (@one [$($generics:tt)*] $left:ty, $right:ty, $bound:ident, $op:ident $method:ident) => {
        #[doc(hidden)]
        impl<$($generics)*> $op<$right> for $left
        where
            $right: $bound,
        {
            type Output = Self;

            fn $method(self, _: $right) -> Self {
                self
            }
        }
    };
}

refused! {
    [D, V, U, Right] Point<D, V, U>, Right: ScalesAPoint;
    [D, V, U] f64, Point<D, V, U>: ScalesAPoint;

    [D, U] f32, UnitOf<D, U>: TakesAnyNumber;
    [D, U] i32, UnitOf<D, U>: TakesAnyNumber;
}
