//! Inverses and determinants. nalgebra factorises, and the checks here decide whether to trust it.
//!
//! No check compares entries of different dimensions, so none depends on the choice of units.

use nalgebra::RealField;

use super::size::{Length, Size};
use super::tuple::Chain;
use super::{Axis, Column, Matrix};
use crate::Quantity;

/// The dimension of the determinant of a `Matrix<R, C>`.
pub type Determinant<R, C> = <<R as Axis>::Dimensions as Chain>::Ratio<<C as Axis>::Dimensions>;

/// The relative error that rounding can leave in a sum over an axis.
#[inline(always)]
pub fn noise<V: RealField + Copy>(length: usize) -> V {
    V::default_epsilon() * nalgebra::convert(4.0 * length as f64)
}

/// `number × 2^times`, in steps, since the power alone may be out of range.
fn doubled<V: RealField + Copy>(number: V, times: V) -> V {
    let (two, three): (V, V) = (nalgebra::convert(2.0), nalgebra::convert(3.0));
    let third = (times / three).trunc();
    let (step, last) = (two.powf(third), two.powf(times - third - third));
    if number.is_zero() && !(step + last).is_finite() {
        number
    } else {
        number * step * step * last
    }
}

/// # Square matrices
impl<R: Axis, C: Axis<Size = R::Size>, V: RealField + Copy> Matrix<R, C, V> {
    /// The inverse. It is `None` if an entry is not finite, or if the matrix is singular or so near
    /// to that that rounding would decide the result.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.try_inverse().unwrap().at::<0, 0>(), qty!(0.25 / m^2));
    /// assert_eq!(Covariance::<State>::zero().try_inverse(), None);
    /// ```
    #[inline(always)]
    pub fn try_inverse(self) -> Option<Matrix<C, R, V>> {
        match R::Size::inverse(self.columns, false).map(Matrix::of) {
            Some(inverse)
                if self.is_undone_by(&inverse)
                    && (R::LEN <= 4 || self.has_no_residue(&inverse)) =>
            {
                Some(inverse)
            }
            _ => self.balanced_inverse(),
        }
    }

    /// Whether the diagonal of the product is one, and not by the chance of rounding.
    #[inline(always)]
    fn is_undone_by(&self, inverse: &Matrix<C, R, V>) -> bool {
        (0..R::LEN).all(|row| {
            let terms =
                (0..C::LEN).map(|column| self.number(row, column) * inverse.number(column, row));
            let (sum, size) = terms
                .fold((-V::one(), V::zero()), |(sum, size), term| (sum + term, size + term.abs()));
            let doubt = size * noise(R::LEN);
            let most =
                (doubt * nalgebra::convert(16.0)).min(nalgebra::convert(0.1 / R::LEN as f64));
            doubt < V::one() && sum.abs() <= most
        })
    }

    /// Whether the rest of the product is zero to within rounding. Poor pivots show there, and up to
    /// four rows there are none.
    #[inline(never)]
    fn has_no_residue(&self, inverse: &Matrix<C, R, V>) -> bool {
        inverse.columns.as_ref().iter().enumerate().all(|(index, factors)| {
            let (mut sums, mut sizes) = (
                R::Size::array(|row| if row == index { -V::one() } else { V::zero() }),
                R::Size::array(|_| V::zero()),
            );
            let (sums, sizes) = (sums.as_mut(), sizes.as_mut());
            for (column, &factor) in self.columns.as_ref().iter().zip(factors.as_ref()) {
                for (row, &number) in column.as_ref().iter().enumerate() {
                    sums[row] += number * factor;
                    sizes[row] += (number * factor).abs();
                }
            }
            // With no branch, the rows are compared in pairs.
            (0..R::LEN)
                .fold(true, |all, row| all & (sums[row].abs() <= sizes[row] * noise(4 * R::LEN)))
        })
    }

    /// Factors for the rows and the columns that bring them all to one size.
    fn balance(self) -> (Column<R, V>, Column<C, V>) {
        let (mut rows, mut columns) =
            (Column::<R, V>::from_fn(|_, _| V::one()), Column::<C, V>::from_fn(|_, _| V::one()));
        let sizes = self.map(|number| number.abs());
        for _ in 0..16 {
            rows = (sizes * columns).map(V::recip);
            columns = Column::from_fn(|column, _| {
                (0..R::LEN)
                    .fold(V::zero(), |sum, row| {
                        sum + rows.number(row, 0) * sizes.number(row, column)
                    })
                    .recip()
            });
        }
        (rows, columns)
    }

    /// With rows and columns of one size, nothing underflows and the pivots are the right ones.
    #[cold]
    fn balanced_inverse(self) -> Option<Matrix<C, R, V>> {
        let (rows, columns) = self.balance();
        let balanced =
            Self::from_fn(|i, j| rows.number(i, 0) * self.number(i, j) * columns.number(j, 0));
        let inverse = Matrix::<C, R, V>::of(R::Size::inverse(balanced.columns, true)?);
        let inverse =
            Matrix::from_fn(|i, j| columns.number(i, 0) * inverse.number(i, j) * rows.number(j, 0));
        Some(inverse).filter(|inverse| self.is_undone_by(inverse))
    }

    /// The `x` for which `self * x` is `right`, or `None` if there is no [inverse](Self::try_inverse).
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let step = Matrix::<State, State>::from_rows(((1.0 * ONE, qty!(2 s)), (qty!(0 Hz), 1.0 * ONE)));
    /// let before = step.solve(Column::<State>::new((qty!(7 m), qty!(3 m/s))));
    /// assert_eq!(before.unwrap().entries(), (qty!(1 m), qty!(3 m/s)));
    /// ```
    pub fn solve<K: Axis>(self, right: Matrix<R, K, V>) -> Option<Matrix<C, K, V>> {
        let inverse = self.try_inverse()?;
        let estimate = inverse * right;
        Some(estimate + inverse * (right - self * estimate))
    }

    /// The determinant, whose dimension is the product of those on the diagonal.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.determinant(), qty!(36 m^4/s^2));
    /// ```
    pub fn determinant(self) -> Quantity<Determinant<R, C>, V> {
        // Balanced as for an inverse, but by powers of two, which change no digit.
        let (rows, columns) = self.balance();
        let exponent =
            |factor: V| Some(factor.log2().round()).filter(V::is_finite).unwrap_or_else(V::zero);
        let (rows, columns) = (rows.map(exponent), columns.map(exponent));
        let balanced = Self::from_fn(|i, j| {
            doubled(self.number(i, j), rows.number(i, 0) + columns.number(j, 0))
        });
        let total =
            (0..R::LEN).fold(V::zero(), |sum, i| sum + rows.number(i, 0) + columns.number(i, 0));
        let determinant = match R::LEN {
            3 => balanced.condensed_determinant(),
            _ => R::Size::determinant(balanced.columns),
        };
        Quantity::new(doubled(determinant, -total))
    }

    /// For three rows, where nalgebra's sum of six products can lose every digit. This is one step
    /// of elimination that divides last, so whole numbers stay exact.
    fn condensed_determinant(&self) -> V {
        let size = |row: usize| self.number(row, 0).abs();
        let top = (1..3).fold(0, |top, row| if size(row) > size(top) { row } else { top });
        let (pivot, second, third) = (self.number(top, 0), (top + 1) % 3, (top + 2) % 3);
        let minor = |row: usize, column: usize| {
            pivot * self.number(row, column) - self.number(row, 0) * self.number(top, column)
        };
        let product = minor(second, 1) * minor(third, 2) - minor(second, 2) * minor(third, 1);
        if pivot.is_zero() { product } else { product / pivot }
    }
}
