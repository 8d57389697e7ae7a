//! Sums, products and transposes.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_traits::Num;

use super::size::Length;
use super::{Axis, Matrix};
use crate::unit::scale::Between;
use crate::{Convert, Dimension, Fractional, Quantity, Si, Unit, UnitOf};

impl<R: Axis, C: Axis, V: Copy> Matrix<R, C, V> {
    /// The transpose. Its entries keep their dimensions, so its axes are the duals.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let x = Column::<State>::new((qty!(2 m), qty!(3 m/s)));
    /// let outer: Covariance<State> = x * x.transpose();
    /// assert_eq!(outer.at::<0, 1>(), qty!(6 m^2/s));
    /// ```
    #[inline(always)]
    pub fn transpose(self) -> Matrix<C::Dual, R::Dual, V> {
        Matrix::from_fn(|row, column| self.number(column, row))
    }
}

/// Term by term for all entries at once, which the optimiser unrolls and pairs up.
#[inline(always)]
fn small_product<R: Axis, K: Axis, C: Axis, V: Copy + Num>(
    a: &Matrix<R, K, V>,
    b: &Matrix<K, C, V>,
) -> Matrix<R, C, V> {
    let mut product = Matrix::from_fn(|row, column| a.number(row, 0) * b.number(0, column));
    for term in 1..K::LEN {
        for column in 0..C::LEN {
            for row in 0..R::LEN {
                let sum = product.number_mut(row, column);
                *sum = *sum + a.number(row, term) * b.number(term, column);
            }
        }
    }
    product
}

/// Inlined, a product of this size would spill the registers of its caller.
#[inline(never)]
fn medium_product<R: Axis, K: Axis, C: Axis, V: Copy + Num>(
    a: &Matrix<R, K, V>,
    b: &Matrix<K, C, V>,
) -> Matrix<R, C, V> {
    small_product(a, b)
}

/// Column by column, so that the sums stay in registers.
#[inline]
fn large_product<R: Axis, K: Axis, C: Axis, V: Copy + Num>(
    a: &Matrix<R, K, V>,
    b: &Matrix<K, C, V>,
) -> Matrix<R, C, V> {
    let mut product = Matrix::<R, C, V>::zero();
    for (result, factors) in product.columns.as_mut().iter_mut().zip(b.columns.as_ref()) {
        let (columns, factors) = (a.columns.as_ref(), factors.as_ref());
        let mut sum = R::Size::array(|row| columns[0].as_ref()[row] * factors[0]);
        for (column, &factor) in columns[1..].iter().zip(&factors[1..]) {
            sum.as_mut()
                .iter_mut()
                .zip(column.as_ref())
                .for_each(|(sum, &number)| *sum = *sum + number * factor);
        }
        *result = sum;
    }
    product
}

#[diagnostic::do_not_recommend]
impl<R: Axis, K: Axis, C: Axis, V: Copy + Num> Mul<Matrix<K, C, V>> for Matrix<R, K, V> {
    type Output = Matrix<R, C, V>;

    #[inline(always)]
    fn mul(self, rhs: Matrix<K, C, V>) -> Self::Output {
        match R::LEN * K::LEN * C::LEN {
            0..=128 => small_product(&self, &rhs),
            129..=256 => medium_product(&self, &rhs),
            _ => large_product(&self, &rhs),
        }
    }
}

macro_rules! additive {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $op for Matrix<R, C, V> {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, rhs: Self) -> Self {
                for (own, other) in self.columns.as_mut().iter_mut().zip(rhs.columns.as_ref()) {
                    own.as_mut().iter_mut().zip(other.as_ref()).for_each(|(own, &other)| *own = (*own).$method(other));
                }
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $assign for Matrix<R, C, V> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                *self = (*self).$method(rhs);
            }
        }
    )*};
}

additive! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

macro_rules! scaling {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident, $axis:ident, $plan:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $op<V> for Matrix<R, C, V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, factor: V) -> Self {
                self.map(|number| number.$method(factor))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num> $assign<V> for Matrix<R, C, V> {
            #[inline(always)]
            fn $assign_method(&mut self, factor: V) {
                *self = (*self).$method(factor);
            }
        }

        /// The dimension goes to the row axis.
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Num, D: Dimension> $op<Quantity<D, V>> for Matrix<R, C, V> {
            type Output = Matrix<R::$axis<D>, C, V>;

            #[inline(always)]
            fn $method(self, factor: Quantity<D, V>) -> Self::Output {
                Matrix::of(self.$method(factor.value).columns)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis, V: Copy + Convert<Fractional>, D: Dimension, U: Unit> $op<UnitOf<D, U>> for Matrix<R, C, V> {
            type Output = Matrix<R::$axis<D>, C, V>;

            #[inline(always)]
            fn $method(self, _: UnitOf<D, U>) -> Self::Output {
                Matrix::of(self.map(V::__convert::<$plan>).columns)
            }
        }
    )*};
}

scaling! {
    Mul mul, MulAssign mul_assign, Scaled, Between<U, Si>;
    Div div, DivAssign div_assign, Divided, Between<Si, U>;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis, V: Copy + Num, D: Dimension> Mul<Matrix<R, C, V>> for Quantity<D, V> {
    type Output = Matrix<R::Scaled<D>, C, V>;

    #[inline(always)]
    fn mul(self, matrix: Matrix<R, C, V>) -> Self::Output {
        matrix * self
    }
}

macro_rules! number_on_the_left {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Axis, C: Axis> Mul<Matrix<R, C, $float>> for $float {
            type Output = Matrix<R, C, $float>;

            #[inline(always)]
            fn mul(self, matrix: Matrix<R, C, $float>) -> Self::Output {
                matrix * self
            }
        }
    )*};
}

number_on_the_left!(f32 f64);

impl<R: Axis, C: Axis, V: Copy + Neg<Output = V>> Neg for Matrix<R, C, V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.map(V::neg)
    }
}

impl<R: Axis, C: Axis, V: Copy + Num> Default for Matrix<R, C, V> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<R: Axis, C: Axis, V: Copy + Num> Sum for Matrix<R, C, V> {
    fn sum<I: Iterator<Item = Self>>(matrices: I) -> Self {
        matrices.fold(Self::zero(), Self::add)
    }
}

impl<'a, R: Axis, C: Axis, V: Copy + Num> Sum<&'a Self> for Matrix<R, C, V> {
    fn sum<I: Iterator<Item = &'a Self>>(matrices: I) -> Self {
        matrices.copied().sum()
    }
}
