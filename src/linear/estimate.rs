//! Covariances and least squares. nalgebra factorises, and the checks here decide whether to trust it.

use nalgebra::RealField;

use super::size::{Length, MOST, Size};
use super::square::noise;
use super::{Axis, Column, Covariance, Matrix, Normalized};

/// # Covariances
impl<X: Axis<Dual = Y>, Y: Axis<Size = X::Size>, V: RealField + Copy> Matrix<X, Y, V> {
    /// The lower triangular `l` for which `l * l.transpose()` is this covariance. It is `None`
    /// unless that is finite, positive definite, and symmetric to half its digits.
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
        let factor = Matrix::<X, Normalized<X>, V>::of(X::Size::cholesky(self.columns)?);
        let deviations = X::Size::array(|index| self.number(index, index).sqrt());
        let (deviations, slack) = (deviations.as_ref(), V::default_epsilon().sqrt());
        // A row of the inverse mixes the entries so that their variance is one. If rounding in the
        // covariance could account for that variance, it may as well be zero.
        let inverse = substituted(factor, Matrix::<X, X, V>::identity());
        let is_sound = |row: usize| {
            let is_mirrored = |column: usize| {
                (self.number(row, column) - self.number(column, row)).abs()
                    <= slack * deviations[row] * deviations[column]
            };
            let spread = (0..=row).fold(V::zero(), |sum, column| {
                sum + inverse.number(row, column).abs() * deviations[column]
            });
            factor.number(row, row).is_finite()
                && spread * spread * noise(X::LEN) < V::one()
                && (0..row).all(is_mirrored)
        };
        (0..X::LEN).all(is_sound).then_some(factor)
    }
}

/// `lower⁻¹ × right`, for a triangular matrix with no zero on its diagonal.
fn substituted<R: Axis, C: Axis, K: Axis, V: RealField + Copy>(
    lower: Matrix<R, C, V>,
    right: Matrix<R, K, V>,
) -> Matrix<C, K, V> {
    let mut result = Matrix::zero();
    for (column, row) in (0..K::LEN).flat_map(|column| (0..C::LEN).map(move |row| (column, row))) {
        let known = (0..row).fold(V::zero(), |sum, inner| {
            sum + lower.number(row, inner) * result.number(inner, column)
        });
        *result.number_mut(row, column) =
            (right.number(row, column) - known) / lower.number(row, row);
    }
    result
}

impl<R: Axis, C: Axis, V: RealField + Copy> Matrix<R, C, V> {
    /// The root of the sum of its squares, which themselves may be out of range.
    fn column_length(&self, column: usize) -> V {
        let numbers = (0..R::LEN).map(|row| self.number(row, column));
        let squares = numbers.clone().fold(V::zero(), |sum, number| sum + number * number);
        match squares.is_finite() && squares > V::default_epsilon() {
            true => squares.sqrt(),
            false => numbers.fold(V::zero(), V::hypot),
        }
    }
}

impl<X: Axis, V: RealField + Copy> Column<X, V> {
    /// How many standard deviations this difference is long, or `None` if the covariance has no
    /// [Cholesky factor](Self::cholesky).
    ///
    /// ```
    /// # use measurand::{linear::*, prelude::*, units::*};
    /// # type State = (Length, Velocity);
    /// let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m/s)));
    /// assert_eq!(Column::<State>::new((qty!(6 m), qty!(12 m/s))).mahalanobis(p), Some(5.0));
    /// ```
    pub fn mahalanobis(self, covariance: Covariance<X, V>) -> Option<V> {
        let normalized = substituted(covariance.cholesky()?, self);
        Some(normalized.column_length(0))
    }
}

impl<Z: Axis, X: Axis, V: RealField + Copy> Matrix<Z, X, V> {
    /// The `x` that brings `self * x` nearest to `measured`, and its covariance.
    ///
    /// Residuals of different dimensions cannot be added, so it weighs them by their covariance
    /// `errors`. It is `None` if that has no [Cholesky factor](Self::cholesky), or if the
    /// measurements do not fix `x`.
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
        let factor = errors.cholesky()?;
        let (model, measured) = (substituted(factor, self), substituted(factor, measured));
        let padded = |column: &[V]| -> [V; MOST] {
            core::array::from_fn(|row| column.get(row).copied().unwrap_or_else(V::zero))
        };
        let tall = X::Size::array(|column| padded(model.columns.as_ref()[column].as_ref()));
        let (upper, turned) = X::Size::triangular(tall, padded(measured.columns[0].as_ref()));
        let upper = Matrix::<Normalized<X>, X, V>::of(upper);

        let inverse =
            substituted(upper.transpose(), Matrix::<X::Dual, X::Dual, V>::identity()).transpose();

        // A column of the inverse mixes those of the model to a length of one. That length must be
        // more than what rounding has put into them, the weighing included.
        let sizes = |number: V| number.abs();
        let weights = substituted(factor, Matrix::<Z, Z, V>::identity());
        let doubts = weights.map(sizes) * (factor.map(sizes) * model.map(sizes));
        let doubts = X::Size::array(|column| doubts.column_length(column) * noise(MOST));
        let is_fixed = |column: usize| {
            (0..=column).fold(V::zero(), |sum, row| {
                sum + inverse.number(row, column).abs() * doubts.as_ref()[row]
            }) < V::one()
        };
        (0..X::LEN).all(is_fixed).then_some(())?;
        Some((inverse * Column::from_fn(|row, _| turned[row]), inverse * inverse.transpose()))
    }
}
