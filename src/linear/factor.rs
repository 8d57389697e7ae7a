//! What needs a factorisation. nalgebra makes it, and the checks here decide whether to trust it.
//!
//! No check compares entries of different dimensions, so none depends on the choice of units.

use nalgebra::RealField;

use super::size::{Length, MOST, Size};
use super::tuple::Chain;
use super::{Axis, Column, Covariance, Matrix, Normalized};
use crate::Quantity;

/// The dimension of the determinant of a `Matrix<R, C>`.
pub type Determinant<R, C> = <<R as Axis>::Dimensions as Chain>::Ratio<<C as Axis>::Dimensions>;

/// The relative error that rounding can leave in a sum over an axis.
#[inline(always)]
fn noise<V: RealField + Copy>(length: usize) -> V {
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
        (0..R::LEN).fold(V::zero(), |length, row| length.hypot(self.number(row, column)))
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
