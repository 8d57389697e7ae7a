//! An array with operators.

use core::fmt;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, Index, IndexMut, Mul, Neg, Sub, SubAssign};

use num_traits::{Num, Zero};

use super::{Components, zip};
use crate::number::Plan;
use crate::quantity::by_unit::TakesFactor;
use crate::{Convert, Dimension, Divide, Fractional, Multiply, Quantity, Unit, UnitOf};

/// A wrapper for an array that implements `+`, `-` and `Display`.
///
/// `Quantity<D, [f64; 3]>` has every vector method, and `*` and `/`, but adds only with
/// [`plus`](crate::Quantity::plus). `Quantity<D, Vector<f64, 3>>` also adds with `+`.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let position: Quantity<Length, Vector<f64, 2>> = METER.of(Vector::new([0.0, 1.0]));
/// let velocity = Vector::new([2.0, 1.0]) * (1.5 * METER_PER_SECOND);
/// assert_eq!((position + velocity * (2.0 * SECOND)).to_string(), "[6, 4] m");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Vector<T, const N: usize>([T; N]);

impl<T, const N: usize> Vector<T, N> {
    /// The vector with these components.
    #[inline(always)]
    pub const fn new(components: [T; N]) -> Self {
        Self(components)
    }

    /// The components.
    #[inline(always)]
    pub const fn as_array(&self) -> &[T; N] {
        &self.0
    }

    /// Crate-private, since a public method would hide one of that name in a user's trait.
    #[cfg(feature = "autodiff")]
    #[inline(always)]
    pub(crate) fn map<W>(self, change: impl FnMut(T) -> W) -> Vector<W, N> {
        Vector(self.0.map(change))
    }
}

impl<T: Clone, const N: usize> Components<N> for Vector<T, N> {
    type Scalar = T;

    #[inline(always)]
    fn into_array(self) -> [T; N] {
        self.0
    }

    #[inline(always)]
    fn from_array(components: [T; N]) -> Self {
        Self(components)
    }
}

impl<T, const N: usize> From<[T; N]> for Vector<T, N> {
    fn from(components: [T; N]) -> Self {
        Self(components)
    }
}

impl<T, const N: usize> From<Vector<T, N>> for [T; N] {
    fn from(vector: Vector<T, N>) -> Self {
        vector.0
    }
}

macro_rules! additive {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl<T: Clone + $op<Output = T>, const N: usize> $op for Vector<T, N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self(zip(&self.0, &rhs.0, T::$method))
            }
        }

        impl<T: Clone + $op<Output = T>, const N: usize> $assign for Vector<T, N> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                self.0 = zip(&self.0, &rhs.0, T::$method);
            }
        }
    )*};
}

additive! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

macro_rules! by_number {
    ($($op:ident $method:ident $on_values:ident),*) => {$(
        impl<T: Num + Clone, const N: usize> $op<T> for Vector<T, N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: T) -> Self {
                self.$on_values(number)
            }
        }
    )*};
}

by_number!(Mul mul multiply, Div div divide);

/// A direction vector times a scalar quantity.
#[diagnostic::do_not_recommend]
impl<T: Num + Clone, const N: usize, D: Dimension, U: Unit> Mul<Quantity<D, T, U>>
    for Vector<T, N>
{
    type Output = Quantity<D, Self, U>;

    #[inline(always)]
    fn mul(self, size: Quantity<D, T, U>) -> Self::Output {
        size.map(|size| self * size)
    }
}

/// A scalar quantity times a direction vector.
#[diagnostic::do_not_recommend]
impl<T: Num + Clone, const N: usize, D: Dimension, U: Unit> Mul<Vector<T, N>>
    for Quantity<D, T, U>
{
    type Output = Quantity<D, Vector<T, N>, U>;

    #[inline(always)]
    fn mul(self, direction: Vector<T, N>) -> Self::Output {
        direction * self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Convert<Fractional>, const N: usize, D: Dimension, U: Unit> Mul<UnitOf<D, U>>
    for Vector<T, N>
{
    type Output = Quantity<D, Self>;

    #[inline(always)]
    fn mul(self, unit: UnitOf<D, U>) -> Self::Output {
        unit.of::<_, super::EachComponent<Fractional, N>>(self)
    }
}

impl<T: Convert<Fractional>, const N: usize> TakesFactor for Vector<T, N> {
    #[inline(always)]
    fn times_factor<P: Plan>(self) -> Self {
        Self(self.0.map(T::__convert::<P>))
    }
}

impl<T, const N: usize> Index<usize> for Vector<T, N> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: usize) -> &T {
        &self.0[index]
    }
}

impl<T, const N: usize> IndexMut<usize> for Vector<T, N> {
    #[inline(always)]
    fn index_mut(&mut self, index: usize) -> &mut T {
        &mut self.0[index]
    }
}

impl<T: Neg<Output = T>, const N: usize> Neg for Vector<T, N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(self.0.map(T::neg))
    }
}

impl<T: Clone + Zero, const N: usize> Zero for Vector<T, N> {
    #[inline(always)]
    fn zero() -> Self {
        Self(core::array::from_fn(|_| T::zero()))
    }

    fn is_zero(&self) -> bool {
        self.0.iter().all(T::is_zero)
    }
}

impl<T: Clone + Zero, const N: usize> Default for Vector<T, N> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<T: Clone + Zero, const N: usize> Sum for Vector<T, N> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(vectors: I) -> Self {
        vectors.fold(Self::zero(), Self::add)
    }
}

impl<T: fmt::Display, const N: usize> fmt::Display for Vector<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::list(self.0.iter()).fmt(f)
    }
}

impl<T: fmt::Debug, const N: usize> fmt::Debug for Vector<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
