//! The vectors and matrices of `nalgebra` as values of one dimension.

use core::ops::{Div, Index, IndexMut, Mul};

use nalgebra::allocator::Allocator;
use nalgebra::{
    ClosedAddAssign, ClosedMulAssign, Const, DefaultAllocator, Dim, Dyn, Matrix, OMatrix, SMatrix,
    SVector, Scalar, SimdComplexField, SimdRealField, Storage, StorageMut, UnitComplex,
    UnitQuaternion,
};

use num_traits::Num;

use crate::number::{Convert, Plan};
use crate::{Components, Dimension, Divide, Multiply, Quantity, Reciprocal, Rotation, Times, Unit};

impl<T: Scalar, const N: usize> Components<N> for SVector<T, N> {
    type Scalar = T;

    #[inline(always)]
    fn into_array(self) -> [T; N] {
        self.into()
    }

    #[inline(always)]
    fn from_array(components: [T; N]) -> Self {
        components.into()
    }
}

/// The shapes of matrix that are not a fixed-size vector. Those vectors convert through
/// `Components`.
pub trait NotComponents {}

impl<C> NotComponents for (Dyn, C) {}
impl<const R: usize> NotComponents for (Const<R>, Dyn) {}

pub struct EachEntry<Route>(Route);

#[diagnostic::do_not_recommend]
impl<T: Scalar + Convert<Route>, R: Dim, C: Dim, S: StorageMut<T, R, C> + Clone, Route>
    Convert<EachEntry<Route>> for Matrix<T, R, C, S>
where
    (R, C): NotComponents,
{
    const __IS_WHOLE: bool = T::__IS_WHOLE;

    #[inline]
    fn __convert<P: Plan>(self) -> Self {
        self.apply_into(|entry| *entry = entry.clone().__convert::<P>())
    }

    fn __checked_convert<P: Plan>(mut self) -> Option<Self> {
        for entry in &mut self {
            *entry = entry.clone().__checked_convert::<P>()?;
        }
        Some(self)
    }
}

macro_rules! scales {
    ($($values:ident $on_values:ident $op:ident $method:ident, $left:ty, $right:ty, $order:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Scalar + $op<Output = T>, R: Dim, C: Dim, S: StorageMut<T, R, C>> $values<$right> for $left
        where
            DefaultAllocator: Allocator<R, C, Buffer<T> = S>,
        {
            type Output = Matrix<T, R, C, S>;

            #[inline(always)]
            fn $on_values(self, rhs: $right) -> Self::Output {
                let (matrix, scalar): (Self::Output, T) = ($order)(self, rhs);
                matrix.apply_into(|entry| *entry = entry.clone().$method(scalar.clone()))
            }
        }
    )*};
}

scales! {
    Multiply multiply Mul mul, Matrix<T, R, C, S>, T, |matrix, scalar| (matrix, scalar);
    Multiply multiply Mul mul, T, Matrix<T, R, C, S>, |scalar, matrix| (matrix, scalar);
    Divide divide Div div, Matrix<T, R, C, S>, T, |matrix, scalar| (matrix, scalar);
}

// The blanket impl of `Multiply` covers two factors of the same type. The compiler sees that these
// impls do not overlap it only if the sizes are literals.
macro_rules! products {
    (@one [$($generics:tt)*] $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T, $($generics)*> Multiply<$right> for $left where Self: Mul<$right> {
            type Output = <Self as Mul<$right>>::Output;

            #[inline(always)]
            fn multiply(self, rhs: $right) -> Self::Output {
                self * rhs
            }
        }
    };
    (@pair $a:literal $b:literal) => {
        products!(@one [const R: usize] SMatrix<T, R, $a>, SMatrix<T, $a, $b>);
        products!(@one [] SMatrix<T, $a, $b>, SMatrix<T, $b, $b>);
    };
    (@pairs) => {};
    (@pairs $first:literal $($other:literal)*) => {
        $(products!(@pair $first $other); products!(@pair $other $first);)*
        products!(@pairs $($other)*);
    };
    ($one:literal $($small:literal)+; $($large:literal)+) => {
        products!(@pairs $one $($small)+);
        $(products!(@one [const R: usize] SMatrix<T, R, $large>, SVector<T, $large>);)+
        $(impl<const R: usize> NotComponents for (Const<R>, Const<$small>) {})+
        $(impl<const R: usize> NotComponents for (Const<R>, Const<$large>) {})+
    };
}

products!(1 2 3 4 5 6; 7 8 9 10 11 12 13 14 15 16);
products!(@one [A, B, const C: usize] Matrix<T, Dyn, Dyn, A>, Matrix<T, Dyn, Const<C>, B>);
products!(@one [A, B, C, const R: usize] Matrix<T, Const<R>, Dyn, A>, Matrix<T, Dyn, C, B>);
products!(@one [A, B, C, const K: usize] Matrix<T, Dyn, Const<K>, A>, Matrix<T, Const<K>, C, B>);
products!(@one [A, B, const R: usize, const K: usize] Matrix<T, Const<R>, Const<K>, A>, Matrix<T, Const<K>, Dyn, B>);

// Products with a bare matrix or rotation on the left. A single impl for all number types would
// overlap nalgebra's own `matrix * scalar`.
macro_rules! on_the_left {
    ($($float:ty)*) => {$(
        on_the_left!(@for [R, C, S,] Matrix<$float, R, C, S>);
        on_the_left!(@for [const N: usize,] nalgebra::Rotation<$float, N>);
        on_the_left!(@for [] UnitQuaternion<$float>);
        on_the_left!(@for [] UnitComplex<$float>);

        #[diagnostic::do_not_recommend]
        impl<R: Dim, C: Dim, S, D: Dimension, U: Unit> Div<Quantity<D, $float, U>> for Matrix<$float, R, C, S>
        where
            Self: Div<$float>,
        {
            type Output = Quantity<Reciprocal<D>, <Self as Div<$float>>::Output, Reciprocal<U>>;

            #[inline(always)]
            fn div(self, rhs: Quantity<D, $float, U>) -> Self::Output {
                Quantity::new(Div::<$float>::div(self, rhs.value))
            }
        }
    )*};
    (@for [$($generics:tt)*] $left:ty) => {
        on_the_left!(@impl [$($generics)*] $left);
        on_the_left!(@impl ['a, $($generics)*] &'a $left);
    };
    (@impl [$($generics:tt)*] $left:ty) => {
        /// `V` is `f32`, `f64` or a matrix.
        #[diagnostic::do_not_recommend]
        impl<$($generics)* D: Dimension, V: Operand<$left>, U: Unit> Mul<Quantity<D, V, U>> for $left {
            type Output = Quantity<D, V::Product, U>;

            #[inline(always)]
            fn mul(self, rhs: Quantity<D, V, U>) -> Self::Output {
                Quantity::new(rhs.value.after(self))
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)* D: Dimension, V: Clone + Operand<$left>, U: Unit> Mul<&Quantity<D, V, U>> for $left {
            type Output = Quantity<D, V::Product, U>;

            #[inline(always)]
            fn mul(self, rhs: &Quantity<D, V, U>) -> Self::Output {
                Quantity::new(rhs.value.clone().after(self))
            }
        }
    };
}

on_the_left!(f32 f64);

/// A number or a matrix that `Left` can multiply. The direct bound `Left: Mul<V>` would make the
/// trait solver recurse through quantities of quantities without end.
pub trait Operand<Left> {
    type Product;

    fn after(self, left: Left) -> Self::Product;
}

macro_rules! operands {
    ($([$($generics:tt)*] $operand:ty;)*) => {$(
        impl<Left: Mul<$operand>, $($generics)*> Operand<Left> for $operand {
            type Product = Left::Output;

            #[inline(always)]
            fn after(self, left: Left) -> Left::Output {
                left * self
            }
        }
    )*};
}

operands! {
    [] f32;
    [] f64;
    [T, R, C, S] Matrix<T, R, C, S>;
}

/// # Matrices of one dimension
///
/// These need the feature `nalgebra`.
impl<D: Dimension, T: Scalar, R: Dim, C: Dim, S: Storage<T, R, C>, U: Unit>
    Quantity<D, Matrix<T, R, C, S>, U>
{
    /// The entry at `(row, column)`, or at a single index in column-major order. It panics if the
    /// index is out of range.
    ///
    /// ```
    /// # use measurand::units::*;
    /// let places = METER.of(nalgebra::dvector![1.0, 2.0]);
    /// assert_eq!((places.at(0), places.at((1, 0))), (1.0 * METER, 2.0 * METER));
    /// ```
    #[inline]
    #[track_caller]
    pub fn at<I>(&self, index: I) -> Quantity<D, T, U>
    where
        Matrix<T, R, C, S>: Index<I, Output = T>,
    {
        Quantity::new(self.value[index].clone())
    }

    /// Replaces an entry, which is indexed as for `at`. It panics if the index is out of range.
    ///
    /// ```
    /// # use measurand::units::*;
    /// let mut places = METER.of(nalgebra::dvector![1.0, 2.0]);
    /// places.set(0, 5.0 * METER);
    /// assert_eq!(places, METER.of(nalgebra::dvector![5.0, 2.0]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn set<I>(&mut self, index: I, entry: Quantity<D, T, U>)
    where
        Matrix<T, R, C, S>: IndexMut<I, Output = T>,
    {
        self.value[index] = entry.value;
    }

    /// The numbers of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        self.value.shape()
    }

    /// [`dot`](Self::dot) for any size. It panics if the shapes differ.
    ///
    /// ```
    /// # use {measurand::units::*, nalgebra::dvector};
    /// assert_eq!(NEWTON.of(dvector![1.0, 2.0]).inner_product(&METER.of(dvector![3.0, 4.0])), 11.0 * JOULE);
    /// ```
    #[track_caller]
    pub fn inner_product<E: Dimension, Z: Unit>(
        &self,
        other: &Quantity<E, Matrix<T, R, C, impl Storage<T, R, C>>, Z>,
    ) -> Quantity<Times<D, E>, T, Times<U, Z>>
    where
        T: Num + ClosedAddAssign + ClosedMulAssign,
    {
        Quantity::new(self.value.dot(&other.value))
    }

    /// [`norm`](#method.norm) for any size.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(METER.of(nalgebra::dvector![3.0, 4.0]).magnitude(), 5.0 * METER);
    /// ```
    pub fn magnitude(&self) -> Quantity<D, T::SimdRealField, U>
    where
        T: SimdComplexField,
    {
        Quantity::new(self.value.norm())
    }

    /// The entries, column by column.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(METER.of(nalgebra::dvector![1.0, 2.0]).iter().sum::<Quantity<_>>(), 3.0 * METER);
    /// ```
    pub fn iter(&self) -> impl Iterator<Item = Quantity<D, T, U>> {
        self.value.iter().cloned().map(Quantity::new)
    }

    /// The transpose.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(METER.of(nalgebra::vector![1.0, 2.0]).transpose().at((0, 1)), 2.0 * METER);
    /// ```
    #[inline]
    pub fn transpose(&self) -> Quantity<D, OMatrix<T, C, R>, U>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        Quantity::new(self.value.transpose())
    }
}

#[cfg(feature = "serde")]
super::serde::value::stored_as_array!([T: Scalar + super::serde::value::Primitive, const N: usize] SVector<T, N>, T, N);

macro_rules! rotations {
    ($([$($generics:tt)*] $rotation:ty, $n:tt;)*) => {$(
        impl<T: SimdRealField<Element: SimdRealField>, $($generics)*> Rotation<SVector<T, $n>> for $rotation {
            #[inline]
            fn rotate(&self, vector: SVector<T, $n>) -> SVector<T, $n> {
                self * vector
            }
        }
    )*};
}

rotations! {
    [const N: usize] SMatrix<T, N, N>, N;
    [const N: usize] nalgebra::Rotation<T, N>, N;
    [] UnitQuaternion<T>, 3;
    [] UnitComplex<T>, 2;
}
