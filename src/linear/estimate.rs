//! Covariances and least squares.

use core::any::TypeId;

use nalgebra::RealField;

use super::numeric::{cholesky, qr, scale, solve_lower, transpose};
use super::{Axis, Column, Covariance, Entries, Matrix, Normalized};

/// # Covariances
impl<X: Axis<Dual = Y>, Y: Axis<Size = X::Size>, V: RealField + Copy> Matrix<X, Y, V> {
    /// The lower triangular `l` for which `l * l.transpose()` is this covariance. It is `None`
    /// unless the covariance is finite, positive definite, [not too
    /// ill-conditioned](super#accuracy), and symmetric to about half the digits of the float.
    /// [`symmetrized`](Self::symmetrized) ensures the last.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// let l = p.cholesky().unwrap();
    /// assert_eq!(l * l.transpose(), p);
    /// assert_eq!((l * Column::new((1.0 * ONE, 2.0 * ONE))).entries(), (qty!(2 m), qty!(6 m/s)));
    /// ```
    pub fn cholesky(self) -> Option<Matrix<X, Normalized<X>, V>> {
        cholesky::factor(&self.table()).as_ref().map(Matrix::of_table)
    }

    /// The mean of the matrix and its transpose. Rounding in a filter makes a covariance drift from
    /// symmetry, until [`cholesky`](Self::cholesky) refuses it.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// let mut p = Covariance::<(Length, Velocity)>::zero();
    /// p.set::<0, 1>(qty!(2 m^2/s));
    /// assert_eq!(p.symmetrized().at::<1, 0>(), qty!(1 m^2/s));
    /// ```
    #[inline]
    #[must_use]
    pub fn symmetrized(self) -> Self {
        let half: V = nalgebra::convert(0.5);
        Self::from_fn(|row, column| {
            self.number(row, column) * half + self.number(column, row) * half
        })
    }

    /// The standard deviations of a covariance: the roots of its diagonal.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// let deviations = (qty!(2 m), qty!(3 m/s));
    /// assert_eq!(Covariance::<(Length, Velocity)>::from_deviations(deviations).deviations(), deviations);
    /// ```
    pub fn deviations(&self) -> Entries<X, V> {
        Column::<X, V>::from_fn(|row, _| self.number(row, row).sqrt()).entries()
    }
}

impl<R: Axis, C: Axis, V: RealField + Copy> Matrix<R, C, V> {
    /// Whether each entry differs from its counterpart by at most `tolerance` times the larger of the
    /// two. No choice of units changes the answer, and nothing is close to NaN.
    ///
    /// In a covariance or a cost matrix, entry (i, j) may also differ by `tolerance` times
    /// √(Aᵢᵢ·Aⱼⱼ), so a correlation that should be zero may hold a rounding error. Other matrices
    /// have no such reference, and there only zero is close to zero.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// let p = Covariance::<(Length, Time)>::from_deviations((qty!(1 km), qty!(1 ps)));
    /// let mut other = p * 1.000_000_1;
    /// other.set::<0, 1>(qty!(1e-20 m s));
    /// assert!(p.is_close_to(&other, 1e-6));
    /// other.set::<1, 1>(qty!(2 ps^2));
    /// assert!(!p.is_close_to(&other, 1e-6));
    /// ```
    pub fn is_close_to(&self, other: &Self, tolerance: V) -> bool {
        let is_quadratic_form = TypeId::of::<C>() == TypeId::of::<R::Dual>();
        let size = |i, j| self.number(i, j).abs().max(other.number(i, j).abs());
        (0..R::LEN).all(|i| {
            (0..C::LEN).all(|j| {
                let floor = if is_quadratic_form {
                    size(i, i).sqrt() * size(j, j).sqrt()
                } else {
                    V::zero()
                };
                let gap = (self.number(i, j) - other.number(i, j)).abs();
                gap.is_finite() && gap <= tolerance * size(i, j).max(floor)
            })
        })
    }
}

impl<X: Axis, V: RealField + Copy> Column<X, V> {
    /// The Mahalanobis distance √(xᵀ·P⁻¹·x), which is the length of this column in standard
    /// deviations. It is `None` if that is not finite, or if the covariance has no [Cholesky
    /// factor](Self::cholesky).
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(Column::<State>::new((qty!(6 m), qty!(12 m/s))).mahalanobis(p), Some(5.0));
    /// ```
    pub fn mahalanobis(self, covariance: Covariance<X, V>) -> Option<V> {
        let whitened = solve_lower(&cholesky::factor(&covariance.table())?, self.table());
        Some(scale::norm(&transpose(&whitened)[0])).filter(V::is_finite)
    }
}

impl<Z: Axis, X: Axis, V: RealField + Copy> Matrix<Z, X, V> {
    /// Weighted least squares: the `x` that brings `self * x` nearest to `measured`, and its
    /// covariance.
    ///
    /// Residuals of different dimensions cannot be added, so they are weighted by the inverse of
    /// their covariance `errors`. It is `None` if that has no [Cholesky factor](Self::cholesky), if
    /// the model is [too ill-conditioned](super#accuracy) to determine `x`, or if a result
    /// overflows.
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// type Fixes = (Length, Length, Length);
    /// let at = |seconds| (1.0 * ONE, seconds * SECOND);
    /// let model = Matrix::<Fixes, State>::from_rows((at(0.0), at(1.0), at(2.0)));
    /// let errors = Covariance::<Fixes>::from_deviations((qty!(1 m), qty!(1 m), qty!(1 m)));
    /// let (fit, _) = model.least_squares(Column::new((qty!(0 m), qty!(3 m), qty!(4 m))), errors).unwrap();
    /// assert!((fit.at::<1>() - qty!(2 m/s)).abs() < qty!(1 pm/s));
    /// ```
    pub fn least_squares(
        self,
        measured: Column<Z, V>,
        errors: Covariance<Z, V>,
    ) -> Option<(Column<X, V>, Covariance<X, V>)> {
        let fit = qr::fit(&self.table(), &measured.table(), &cholesky::factor(&errors.table())?)?;
        Some((Matrix::of_table(&fit.solution), Matrix::of_table(&fit.covariance)))
    }
}
