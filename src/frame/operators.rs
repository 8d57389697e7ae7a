//! The operators that vectors and tensors share.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use num_traits::{Num, Zero};

use super::{Frame, Framed, Tensor};
use crate::number::Plan;
use crate::quantity::by_unit::TakesFactor;
use crate::vector::scales;
use crate::{Convert, Dimension, Divide, Fractional, Multiply, Quantity, Unit, UnitOf, Vector};

/// Implements the operators of [`Vector`] for a type that wraps an array of `$n` numbers, and its
/// products with a quantity on either side.
macro_rules! like_a_vector {
    ([$($frames:ident),*] $name:ident, $n:tt) => {
        scales!([$($frames: Frame,)* V] $name<$($frames,)* V>, V, $n);
        like_a_vector!(@sum [$($frames),*] $name, Add add, AddAssign add_assign);
        like_a_vector!(@sum [$($frames),*] $name, Sub sub, SubAssign sub_assign);
        like_a_vector!(@scale [$($frames),*] $name, Mul mul, Multiply multiply);
        like_a_vector!(@scale [$($frames),*] $name, Div div, Divide divide);
        like_a_vector!(@float [$($frames),*] $name, f32);
        like_a_vector!(@float [$($frames),*] $name, f64);

        impl<$($frames,)* V: Clone> Clone for $name<$($frames,)* V> {
            #[inline(always)]
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<$($frames,)* V: Copy> Copy for $name<$($frames,)* V> {}

        impl<$($frames,)* V: PartialEq> PartialEq for $name<$($frames,)* V> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$($frames,)* V: Neg<Output = V>> Neg for $name<$($frames,)* V> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self(self.0.map(V::neg), PhantomData)
            }
        }

        impl<$($frames,)* V: Clone + Zero> Zero for $name<$($frames,)* V> {
            #[inline(always)]
            fn zero() -> Self {
                Self(Vector::zero().into(), PhantomData)
            }

            fn is_zero(&self) -> bool {
                self.0.iter().all(V::is_zero)
            }
        }

        impl<$($frames,)* V: Clone + Zero> Default for $name<$($frames,)* V> {
            fn default() -> Self {
                Self::zero()
            }
        }

        impl<$($frames,)* V: Clone + Zero> Sum for $name<$($frames,)* V> {
            fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold(Self::zero(), Self::add)
            }
        }

        impl<$($frames,)* V: Convert<Fractional>> TakesFactor for $name<$($frames,)* V> {
            #[inline(always)]
            fn times_factor<P: Plan>(self) -> Self {
                Self(self.0.map(V::__convert::<P>), PhantomData)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($frames,)* V, D: Dimension, W: Multiply<$name<$($frames,)* V>>, U: Unit> Mul<$name<$($frames,)* V>> for Quantity<D, W, U> {
            type Output = Quantity<D, W::Output, U>;

            #[inline(always)]
            fn mul(self, rhs: $name<$($frames,)* V>) -> Self::Output {
                Quantity::new(self.value.multiply(rhs))
            }
        }

        impl<$($frames,)* V, D: Dimension, W, U: Unit> Mul<Quantity<D, W, U>> for $name<$($frames,)* V>
        where
            Self: Multiply<W>,
        {
            type Output = Quantity<D, <Self as Multiply<W>>::Output, U>;

            #[inline(always)]
            fn mul(self, rhs: Quantity<D, W, U>) -> Self::Output {
                Quantity::new(self.multiply(rhs.value))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($frames,)* V: Convert<Fractional>, D: Dimension, U: Unit> Mul<UnitOf<D, U>> for $name<$($frames,)* V> {
            type Output = Quantity<D, Self>;

            #[inline(always)]
            fn mul(self, _: UnitOf<D, U>) -> Self::Output {
                Quantity::new(self.times_factor::<crate::unit::scale::Between<U, crate::Si>>())
            }
        }
    };
    (@sum [$($frames:ident),*] $name:ident, $op:ident $method:ident, $assign:ident $assign_method:ident) => {
        impl<$($frames,)* V: Clone + $op<Output = V>> $op for $name<$($frames,)* V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self(Vector::new(self.0).$method(Vector::new(rhs.0)).into(), PhantomData)
            }
        }

        impl<$($frames,)* V: Clone + $op<Output = V>> $assign for $name<$($frames,)* V> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                *self = self.clone().$method(rhs);
            }
        }
    };
    (@scale [$($frames:ident),*] $name:ident, $op:ident $method:ident, $values:ident $on_values:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($frames: Frame,)* V: Num + Clone> $op<V> for $name<$($frames,)* V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: V) -> Self {
                $values::$on_values(self, number)
            }
        }
    };
    (@float [$($frames:ident),*] $name:ident, $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($frames: Frame),*> Mul<$name<$($frames,)* $float>> for $float {
            type Output = $name<$($frames,)* $float>;

            #[inline(always)]
            fn mul(self, rhs: Self::Output) -> Self::Output {
                rhs * self
            }
        }
    };
}

like_a_vector!([F] Framed, 3);
like_a_vector!([From, To] Tensor, 9);
