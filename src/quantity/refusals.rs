//! Operator impls whose bounds no type satisfies. They exist so that the compiler's error can say
//! how to fix the mistake.

use core::ops::{Div, Mul};

use crate::UnitOf;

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
pub(crate) use refused;

refused! {
    [D, U] f32, UnitOf<D, U>: TakesAnyNumber;
    [D, U] i32, UnitOf<D, U>: TakesAnyNumber;
}
