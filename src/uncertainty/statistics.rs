//! Estimates from data (type A evaluation): means of samples, and fits by least squares.
//!
//! Both update a triangular QR factor one row at a time, so they need no heap and form no sums of
//! squares.

use libm::{hypot, sqrt};

use super::estimate::SizeOf;
use super::{Estimate, UncertaintyError};
use crate::autodiff::{DualOver, linearize};
use crate::linear::numeric::condition::{is_well_conditioned, sizes_times};
use crate::linear::numeric::scale::norm;
use crate::linear::numeric::{identity, solve_upper, transpose};
use crate::linear::size::{Len, Length, List, Table, table};
use crate::linear::{Axis, Column, State, Uniform};

/// The most times that a fit evaluates its model on all the data.
const MOST_PASSES: usize = 500;
/// A fit has converged once its update is below this fraction of its residual, and so of its
/// uncertainty.
const SETTLED: f64 = 1e-9;
/// The damping after an undamped step has failed.
const FIRST_DAMPING: f64 = 0.01;

/// R of the QR factors of all rows so far, and Qᵀ times their right-hand sides.
struct Triangle<S: Length> {
    upper: Table<S, S, f64>,
    projected: List<S, f64>,
    /// The norm of the least-squares residual.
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

    /// Adds a row to the factorisation by Givens rotations.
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

    fn column_lengths(&self) -> List<S, f64> {
        let columns = transpose(&self.upper);
        List::from_fn(|column| norm(&columns[column]))
    }

    /// The same problem with a penalty on the size of the solution, in proportion to `scales`.
    fn damped(&self, damping: f64, scales: &List<S, f64>) -> Self {
        let mut damped = Self { ..*self };
        for (index, &scale) in scales.iter().enumerate() {
            // A parameter that has had no effect stays where it is, whatever its penalty.
            let penalty = damping * if scale > 0.0 { scale } else { 1.0 };
            damped.add(List::from_fn(|other| if other == index { penalty } else { 0.0 }), 0.0);
        }
        damped
    }

    /// R⁻¹, unless rounding in the columns could make R singular.
    fn inverse(&self) -> Option<Table<S, S, f64>> {
        let lengths = self.column_lengths();
        let rounded: Table<S, S, f64> = table(|_, column| lengths[column] * sqrt(self.rows));
        let inverse = solve_upper(&self.upper, identity());
        is_well_conditioned(&inverse, |weights| sizes_times(&rounded, weights)).then_some(inverse)
    }
}

impl<X: State> Estimate<X> {
    /// The mean of repeated observations, with the covariance of that mean and n − 1 degrees of
    /// freedom.
    ///
    /// It is `None` for fewer than two observations, or if one is not finite.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let mean = Estimate::from_samples([qty!(9 V), qty!(11 V)]).unwrap().at::<0>();
    /// assert_eq!((mean.to_string().as_str(), mean.degrees_of_freedom()), ("10.0(10) V", 1.0));
    /// ```
    pub fn from_samples(readings: impl IntoIterator<Item = X>) -> Option<Self> {
        Self::from_scatter(readings, |count| (count * (count - 1.0), count - 1.0))
    }

    /// The mean, with a covariance that is the sum of squared deviations over a divisor. `weigh`
    /// maps the number of observations to that divisor and the degrees of freedom.
    pub(crate) fn from_scatter(
        readings: impl IntoIterator<Item = X>,
        weigh: fn(f64) -> (f64, f64),
    ) -> Option<Self> {
        let mut readings = readings.into_iter().map(X::into_column);
        // Subtracting the first observation avoids losing digits when all share a large offset.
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

    /// Fits the parameters of `model` to the data by least squares.
    ///
    /// Each item of `data` is a pair of an input, which is taken to have no uncertainty, and the
    /// value observed there. All observations are assumed to have the same unknown uncertainty. It
    /// is estimated from the residuals, with n − p degrees of freedom for n observations and p
    /// parameters.
    ///
    /// The model is a closure as for [`linearize`]. If it is linear in its parameters, any `start`
    /// will do. Otherwise the Levenberg–Marquardt method finds a minimum near `start`.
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
        // Gives the QR factor at these parameters, and the norm of the rounding error in the
        // residuals.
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

        let (mut damping, mut scales) = (0.0, here.column_lengths());
        for _ in 0..MOST_PASSES {
            // Scales that only grow keep a parameter from running off to where it has no effect (Moré, 1978).
            let lengths = here.column_lengths();
            scales = List::from_fn(|index| scales[index].max(lengths[index]));
            let is_settled = |triangle: &Triangle<_>| {
                norm(&triangle.projected) <= SETTLED * misfit(&here) + rounding
            };
            let moved = |triangle: &Triangle<SizeOf<X>>| {
                let right: Table<_, Len<1>, f64> = table(|row, _| triangle.projected[row]);
                parameters + Column::of_table(&solve_upper(&triangle.upper, right))
            };
            match here.inverse() {
                Some(inverse) if is_settled(&here) => {
                    let deviation = here.residual / sqrt(freedom);
                    return Self::joint(
                        moved(&here),
                        &table(|row, column| inverse[row][column] * deviation),
                        freedom,
                    );
                }
                Some(_) => {}
                // The Jacobian may be singular only at these parameters, so continue with damping
                // for as long as that improves the fit.
                None if is_settled(&here.damped(FIRST_DAMPING, &scales)) => {
                    return Err(UncertaintyError::Undetermined);
                }
                None => damping = f64::max(damping, FIRST_DAMPING),
            }
            let next = moved(&here.damped(damping, &scales));
            let (there, rounding_there) = evaluate(next);
            if misfit(&there) <= misfit(&here) * (1.0 + f64::EPSILON * sqrt(here.rows)) + rounding {
                (parameters, here, rounding, damping) =
                    (next, there, rounding_there, damping / 3.0);
            } else {
                damping = if damping > 0.0 { 2.0 * damping } else { FIRST_DAMPING };
            }
        }
        Err(UncertaintyError::NotConverged)
    }
}
