//! Inverses, solutions and determinants.

use nalgebra::RealField;

use super::bounds::Flat;
use super::chain::Chain;
use super::numeric::lu;
use super::size::table;
use super::{Axis, Matrix};
use crate::Quantity;

/// The dimension of the determinant of a `Matrix<R, C>`.
pub type Determinant<R, C> = <Flat<R> as Chain>::Ratio<Flat<C>>;

/// # Square matrices
impl<R: Axis, C: Axis<Size = R::Size>, V: RealField + Copy> Matrix<R, C, V> {
    /// The inverse. It is `None` if an entry of it or of the matrix is not finite, or if the matrix is
    /// [too ill-conditioned](super#accuracy) for the float.
    ///
    /// To multiply by an inverse, [`solve`](Self::solve) is the more accurate way.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(p.try_inverse().unwrap().at::<0, 0>(), qty!(0.25 / m^2));
    /// assert_eq!(Covariance::<State>::zero().try_inverse(), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_inverse(self) -> Option<Matrix<C, R, V>> {
        // A matrix is stored by columns and a table by rows, so inverting the transpose moves no entry.
        let transpose = table(|row, column| self.number(column, row));
        let inverse = lu::inverse::<R::Size, V>(&transpose);
        inverse.as_ref().map(|inverse| Matrix::from_fn(|row, column| inverse[column][row]))
    }

    /// The `x` for which `self * x` is `right`, from the LU factors. It is `None` if an entry is not
    /// finite, or if the matrix is [too ill-conditioned](super#accuracy) for the float.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let step = Matrix::<State, State>::from_rows(((1.0 * ONE, qty!(2 s)), (qty!(0 Hz), 1.0 * ONE)));
    /// let before = step.solve(Column::<State>::new((qty!(7 m), qty!(3 m/s))));
    /// assert_eq!(before.unwrap().entries(), (qty!(1 m), qty!(3 m/s)));
    /// ```
    pub fn solve<K: Axis>(self, right: Matrix<R, K, V>) -> Option<Matrix<C, K, V>> {
        lu::solve(&self.table(), &right.table()).as_ref().map(Matrix::of_table)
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
        Quantity::new(lu::determinant(&self.table()))
    }
}
