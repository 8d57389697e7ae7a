//! Estimates from data (type A evaluation): means of samples, and fits by least squares.
//!
//! Both fold one row at a time into a triangular factor, so they need no heap and square nothing.

use libm::{hypot, sqrt};

use super::estimate::SizeOf;
use super::{Estimate, UncertaintyError};
use crate::autodiff::{DualOver, linearize};
use crate::linear::numeric::condition::{is_well_conditioned, sizes_times};
use crate::linear::numeric::scale::norm;
use crate::linear::numeric::{dot, identity, solve_upper, transpose};
use crate::linear::size::{Length, List, Table, table};
use crate::linear::{Axis, Column, State, Uniform};

/// The most times that a fit evaluates its model on all the data.
const MOST_PASSES: usize = 500;
/// A fit has converged once its step is this small a part of its residual, and so of its uncertainty.
const SETTLED: f64 = 1e-9;

/// R of the QR factors of all rows so far, and Qᵀ times their right-hand sides.
struct Triangle<S: Length> {
    upper: Table<S, S, f64>,
    projected: List<S, f64>,
    /// The length of what no solution can explain.
    residual: f64,
    rows: f64,
}

impl<S: Length> Triangle<S> {
    fn new() -> Self {
        Self {
            upper: table(|_, _| 0.0),
            projected: List::from_fn(|_| 0.0),
            residual: 0.0,
            rows: 0.0,
        }
    }

    /// Folds a row in by Givens rotations.
    fn add(&mut self, mut row: List<S, f64>, mut right: f64) {
        for step in 0..S::LEN {
            let length = hypot(self.upper[step][step], row[step]);
            if length != 0.0 {
                let (cosine, sine) = (self.upper[step][step] / length, row[step] / length);
                let rotate = |kept: &mut f64, new: &mut f64| {
                    (*kept, *new) = (cosine * *kept + sine * *new, cosine * *new - sine * *kept);
                };
                (step..S::LEN)
                    .for_each(|column| rotate(&mut self.upper[step][column], &mut row[column]));
                rotate(&mut self.projected[step], &mut right);
            }
        }
        (self.residual, self.rows) = (hypot(self.residual, right), self.rows + 1.0);
    }

    /// R⁻¹, unless rounding in the columns could make R singular.
    fn inverse(&self) -> Option<Table<S, S, f64>> {
        let lengths = transpose(&self.upper);
        let rounded: Table<S, S, f64> = table(|_, column| norm(&lengths[column]) * sqrt(self.rows));
        let inverse = solve_upper(&self.upper, identity());
        is_well_conditioned(&inverse, |weights| sizes_times(&rounded, weights)).then_some(inverse)
    }
}

impl<X: State> Estimate<X> {
    /// The mean of repeated readings, with the covariance of that mean and n − 1 degrees of freedom.
    ///
    /// It is `None` for fewer than two readings, or if one is not finite.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let mean = Estimate::from_samples([qty!(9 V), qty!(11 V)]).unwrap().at::<0>();
    /// assert_eq!((mean.to_string().as_str(), mean.degrees_of_freedom()), ("10.0(10) V", 1.0));
    /// ```
    pub fn from_samples(readings: impl IntoIterator<Item = X>) -> Option<Self> {
        Self::from_scatter(readings, |count| (count * (count - 1.0), count - 1.0))
    }

    /// The mean, with the sum of squares about it over a divisor. `weigh` gives that divisor and the
    /// degrees of freedom for a count.
    pub(crate) fn from_scatter(
        readings: impl IntoIterator<Item = X>,
        weigh: fn(f64) -> (f64, f64),
    ) -> Option<Self> {
        let mut readings = readings.into_iter().map(X::into_column);
        // Differences from the first reading keep their digits beside a large common part.
        let (first, mut mean) = (readings.next()?, Column::<X::Axis>::zero());
        let (mut scatter, mut count) = (Triangle::<SizeOf<X>>::new(), 1.0);
        for reading in readings {
            // Welford's update.
            count += 1.0;
            let surprise = reading - first - mean;
            mean += surprise / count;
            scatter.add(
                List::from_fn(|row| surprise.number(row, 0) * sqrt((count - 1.0) / count)),
                0.0,
            );
        }
        let (divisor, freedom) = (count > 1.0).then(|| weigh(count))?;
        Self::joint(
            first + mean,
            &table(|row, column| scatter.upper[column][row] / sqrt(divisor)),
            freedom,
        )
        .ok()
    }

    /// The parameters for which `model` comes nearest to the data, by least squares.
    ///
    /// Each item of `data` is an input, which is taken as exact, and what was observed there. The
    /// observations have one unknown uncertainty, which is estimated from their scatter, with n − p
    /// degrees of freedom. The model is a closure as [`linearize`] takes it. One that is linear in its
    /// parameters is solved from any `start`; for another, Gauss–Newton finds the minimum near it.
    ///
    /// # Errors
    ///
    /// If there are no more observations than parameters, if they do not determine each parameter, if the
    /// data or the model at `start` is not finite, or if the iteration does not converge.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let track = [(qty!(0 s), qty!(0 m)), (qty!(1 s), qty!(3 m)), (qty!(2 s), qty!(4 m))];
    /// let line = Estimate::fit((qty!(0 m), qty!(0 m/s)), track, |(start, speed), time| start + speed * time)?;
    /// assert_eq!(line.at::<1>().to_string(), "2.00(58) m/s");
    /// # Ok::<(), UncertaintyError>(())
    /// ```
    pub fn fit<T, Y: State<Axis: Uniform>>(
        start: X,
        data: impl IntoIterator<Item = (T, Y)> + Clone,
        model: impl Fn(X::With<DualOver<X::Axis>>, T) -> Y::With<DualOver<X::Axis>>,
    ) -> Result<Self, UncertaintyError> {
        // The triangle, and the length of what rounding has put into the residuals.
        let evaluate = |parameters: Column<X::Axis>| {
            let (mut triangle, mut rounding) = (Triangle::<SizeOf<X>>::new(), 0.0);
            for (input, observed) in data.clone() {
                let (predicted, jacobian) =
                    linearize(X::from_column(parameters), |x| model(x, input));
                let (observed, predicted) = (observed.into_column(), predicted.into_column());
                for (row, slopes) in jacobian.table().iter().enumerate() {
                    triangle.add(*slopes, observed.number(row, 0) - predicted.number(row, 0));
                    let terms = slopes
                        .iter()
                        .enumerate()
                        .map(|(index, slope)| (slope * parameters.number(index, 0)).abs());
                    rounding = hypot(
                        rounding,
                        4.0 * f64::EPSILON * (terms.sum::<f64>() + observed.number(row, 0).abs()),
                    );
                }
            }
            (triangle, rounding)
        };
        let misfit = |triangle: &Triangle<_>| hypot(triangle.residual, norm(&triangle.projected));

        let mut parameters = start.into_column();
        let (mut here, mut rounding) = evaluate(parameters);
        let freedom = here.rows - X::Axis::LEN as f64;
        (freedom > 0.0).then_some(()).ok_or(UncertaintyError::TooFewPoints)?;
        misfit(&here).is_finite().then_some(()).ok_or(UncertaintyError::Value)?;

        let mut stride = 1.0;
        for _ in 0..MOST_PASSES {
            let inverse = here.inverse().ok_or(UncertaintyError::Undetermined)?;
            let next =
                parameters + Column::from_fn(|row, _| dot(&inverse[row], &here.projected)) * stride;
            if norm(&here.projected) <= SETTLED * here.residual + rounding {
                let deviation = here.residual / sqrt(freedom);
                return Self::joint(
                    next,
                    &table(|row, column| inverse[row][column] * deviation),
                    freedom,
                );
            }
            // A step that makes the fit worse by more than rounding is halved.
            let (there, rounding_there) = evaluate(next);
            if misfit(&there) <= misfit(&here) * (1.0 + f64::EPSILON * sqrt(here.rows)) + rounding {
                (parameters, here, rounding, stride) = (next, there, rounding_there, 1.0);
            } else {
                stride /= 2.0;
            }
        }
        Err(UncertaintyError::NotConverged)
    }
}
