//! The operators of points.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::Point;
use crate::quantity::shared::by_reference;
use crate::{Dimension, Quantity, Scale};

macro_rules! moves {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, V: $op<Output = V>, U: Scale<Step = T>, T> $op<Quantity<D, V, T>> for Point<D, V, U> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, step: Quantity<D, V, T>) -> Self {
                Self::new(self.value.$method(step.value))
            }
        }

        by_reference!(
            [D: Dimension, V: Clone + $op<Output = V>, U: Scale<Step = T>, T]
            $op $method, Point<D, V, U>, Quantity<D, V, T>
        );

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, V: $assign, U: Scale> $assign<Quantity<D, V, U::Step>> for Point<D, V, U> {
            #[inline(always)]
            fn $assign_method(&mut self, step: Quantity<D, V, U::Step>) {
                self.value.$assign_method(step.value);
            }
        }
    )*};
}

moves! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, V: Add<Output = V>, U: Scale<Step = T>, T> Add<Point<D, V, U>>
    for Quantity<D, V, T>
{
    type Output = Point<D, V, U>;

    #[inline(always)]
    fn add(self, point: Point<D, V, U>) -> Self::Output {
        point + self
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, V: Sub<Output = V>, U: Scale> Sub for Point<D, V, U> {
    type Output = Quantity<D, V, U::Step>;

    #[inline(always)]
    fn sub(self, earlier: Self) -> Self::Output {
        Quantity::new(self.value - earlier.value)
    }
}

by_reference!([D: Dimension, V: Clone + Sub<Output = V>, U: Scale] Sub sub, Point<D, V, U>, Point<D, V, U>);
