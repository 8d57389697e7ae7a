//! The operators of matrices, on references.

use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use num_traits::Num;

use super::named::Declared;
use super::{Axis, Dual, Matrix};
use crate::dimension::multiple::Multiple;
use crate::inference::{Known, Probe, Unknown};
use crate::{Dimension, Quantity};

/// Implements the operator for `&Matrix` with every right-hand side that `Matrix` accepts.
macro_rules! scaling {
    ($($op:ident $method:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy, Right> $op<Right> for &Matrix<R, C, V>
        where
            Matrix<R, C, V>: $op<Right>,
        {
            type Output = <Matrix<R, C, V> as $op<Right>>::Output;

            #[inline(always)]
            fn $method(self, rhs: Right) -> Self::Output {
                (*self).$method(rhs)
            }
        }
    )*};
}

scaling!(Mul mul, Div div);

macro_rules! on_the_right {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, $($generics)*> Mul<&$right> for $left {
            type Output = <Self as Mul<$right>>::Output;

            #[inline(always)]
            fn mul(self, rhs: &$right) -> Self::Output {
                self * *rhs
            }
        }
    )*};
}

on_the_right! {
    [K: Axis, V: Copy + Num] Matrix<R, K, V>, Matrix<K, C, V>;
    [D: Dimension, V: Copy + Num] Quantity<D, V>, Matrix<R, C, V>;
    [] f32, Matrix<R, C, f32>;
    [] f64, Matrix<R, C, f64>;
}

/// The [`Probe`] question whether a row axis belongs to a named state.
pub enum IsNamed {}

impl<P: ?Sized, A: Multiple<Base: Declared>> Probe<IsNamed, A> for P {
    type Answer = Known;
}

impl<P: ?Sized, A: Multiple<Base: Declared>> Probe<IsNamed, Dual<A>> for P {
    type Answer = Known;
}

// `matrix + Default::default()` can infer its right side only if the matrix has a single impl of
// `Add`. To keep that working for tuple axes, `matrix + &other` exists only if the rows are a named
// state.
macro_rules! additive {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $op<Matrix<R, C, V>> for &Matrix<R, C, V> {
            type Output = Matrix<R, C, V>;

            #[inline(always)]
            fn $method(self, rhs: Matrix<R, C, V>) -> Self::Output {
                (*self).$method(rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $op<&Matrix<R, C, V>> for &Matrix<R, C, V> {
            type Output = Matrix<R, C, V>;

            #[inline(always)]
            fn $method(self, rhs: &Matrix<R, C, V>) -> Self::Output {
                self.$method(*rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $op<&Self> for Matrix<R, C, V>
        where
            dyn Probe<IsNamed, Unknown, Answer = Unknown>: Probe<IsNamed, R, Answer = Known>,
        {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: &Self) -> Self {
                <Self as $op>::$method(self, *rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $assign<&Self> for Matrix<R, C, V>
        where
            dyn Probe<IsNamed, Unknown, Answer = Unknown>: Probe<IsNamed, R, Answer = Known>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: &Self) {
                <Self as $assign>::$assign_method(self, *rhs);
            }
        }
    )*};
}

additive! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

impl<R: Axis, C: Axis, V: Copy + Neg<Output = V>> Neg for &Matrix<R, C, V> {
    type Output = Matrix<R, C, V>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -*self
    }
}
