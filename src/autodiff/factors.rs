//! Products of dual numbers with constants, which hold ordinary floats.

use core::ops::{Add, Div, Mul, Sub};

use nalgebra::SMatrix;

use super::DualNumber;
use crate::dimensions::Dimensionless;
#[cfg(feature = "frame")]
use crate::frame::{Frame, Framed, Tensor};
use crate::inference::{Known, Probe, Unknown};
use crate::linear::size::Size;
use crate::{Dimension, Divide, Multiply, Quantity, Real, Reciprocal, Unit, UnitOf, Vector};

/// The [`Probe`] question whether a type is the size of a dual number. `Vector3::zeros()` times an
/// `f64` must still infer `f64` components, so the impls for vectors of dual numbers are hidden
/// from inference until that size is known.
pub enum IsSize {}

impl<P: ?Sized, S: Size> Probe<IsSize, S> for P {
    type Answer = Known;
}

type Ask = dyn Probe<IsSize, Unknown, Answer = Unknown>;
type Dual<V, S> = DualNumber<V, S>;

macro_rules! product {
    ([$($generics:tt)*] $values:ident $method:ident, $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $result:expr) => {
        #[diagnostic::do_not_recommend]
        impl<V: Real, S: Size, $($generics)*> $values<$right> for $left
        where
            Ask: Probe<IsSize, S, Answer = Known>,
        {
            type Output = $output;

            #[inline(always)]
            fn $method(self, $b: $right) -> $output {
                let $a = self;
                $result
            }
        }
    };
}

product!([] Multiply multiply, Dual<V, S>, V => Dual<V, S>, |a, b| a * b);
product!([] Multiply multiply, V, Dual<V, S> => Dual<V, S>, |a, b| b * a);
product!([] Divide divide, Dual<V, S>, V => Dual<V, S>, |a, b| a / b);
product!([] Divide divide, V, Dual<V, S> => Dual<V, S>, |a, b| Dual::constant(a) / b);

/// Implements the mixed products for a container of floats and the same container of dual numbers.
/// Both must have a method `map`.
macro_rules! containers {
    ($($generics:tt $plain:ty, $dual:ty;)*) => {$(
        product!($generics Multiply multiply, $dual, V => $dual, |a, b| a.map(|item| item * b));
        product!($generics Multiply multiply, V, $dual => $dual, |a, b| b.map(|item| item * a));
        product!($generics Divide divide, $dual, V => $dual, |a, b| a.map(|item| item / b));
        product!($generics Multiply multiply, $plain, Dual<V, S> => $dual, |a, b| a.map(|item| b * item));
        product!($generics Multiply multiply, Dual<V, S>, $plain => $dual, |a, b| b.map(|item| a * item));
        product!($generics Divide divide, $plain, Dual<V, S> => $dual, |a, b| a.map(|item| Dual::constant(item) / b));
    )*};
}

containers! {
    [const N: usize] [V; N], [Dual<V, S>; N];
    [const N: usize] Vector<V, N>, Vector<Dual<V, S>, N>;
    [const R: usize, const C: usize] SMatrix<V, R, C>, SMatrix<Dual<V, S>, R, C>;
}

#[cfg(feature = "frame")]
containers! {
    [F: Frame] Framed<F, V>, Framed<F, Dual<V, S>>;
    [From: Frame, To: Frame] Tensor<From, To, V>, Tensor<From, To, Dual<V, S>>;
}

macro_rules! on_the_left {
    ($($op:ident $method:ident, $values:ident $on_values:ident, $dimension:ty, $unit:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Real, S: Size, D: Dimension, W, U: Unit> $op<Quantity<D, W, U>> for Dual<V, S>
        where
            Self: $values<W>,
        {
            type Output = Quantity<$dimension, <Self as $values<W>>::Output, $unit>;

            #[inline(always)]
            fn $method(self, rhs: Quantity<D, W, U>) -> Self::Output {
                Quantity::new(self.$on_values(rhs.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: Real, S: Size, D: Dimension, U: Unit> $op<UnitOf<D, U>> for Dual<V, S> {
            type Output = Quantity<$dimension, Self>;

            #[inline(always)]
            fn $method(self, unit: UnitOf<D, U>) -> Self::Output {
                Quantity::new(Quantity::<Dimensionless, Self>::new(self).$method(unit).value)
            }
        }
    )*};
}

on_the_left! {
    Mul mul, Multiply multiply, D, U;
    Div div, Divide divide, Reciprocal<D>, Reciprocal<U>;
}

/// Sums of a dimensionless dual quantity and a bare float, as in `1.0 - v * v / (c * c)`.
macro_rules! with_ratios {
    ($($op:ident $method:ident $float:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Size> $op<$float> for Quantity<Dimensionless, Dual<$float, S>>
        where
            Ask: Probe<IsSize, S, Answer = Known>,
        {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: $float) -> Self {
                Self::new(self.value.$method(number))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Size> $op<Quantity<Dimensionless, Dual<$float, S>>> for $float
        where
            Ask: Probe<IsSize, S, Answer = Known>,
        {
            type Output = Quantity<Dimensionless, Dual<$float, S>>;

            #[inline(always)]
            fn $method(self, ratio: Self::Output) -> Self::Output {
                Quantity::new(self.$method(ratio.value))
            }
        }
    )*};
}

with_ratios! {
    Add add f32; Sub sub f32;
    Add add f64; Sub sub f64;
}
