//! Weighted least squares, by modified Gram–Schmidt with column pivoting.
//!
//! When the right-hand side is treated as one more column, this is as accurate as Householder's
//! method (Björck, 1967). Its accuracy also does not depend on the order of the rows, whose weights
//! may differ by many orders of magnitude.

use nalgebra::RealField;

use super::condition::{is_well_conditioned, sizes_times};
use super::scale::{norm, normalized, shifted};
use super::{dot, identity, is_finite, product, solve_lower, solve_upper, subtract, transpose};
use crate::linear::size::{Len, Length, List, Table, table};

pub struct Fit<N: Length, V: Copy> {
    pub solution: Table<N, Len<1>, V>,
    pub covariance: Table<N, N, V>,
}

/// `errors` is the Cholesky factor of the covariance of `measured`.
pub fn fit<M: Length, N: Length, V: RealField + Copy>(
    model: &Table<M, N, V>,
    measured: &Table<M, Len<1>, V>,
    errors: &Table<M, M, V>,
) -> Option<Fit<N, V>> {
    (N::LEN <= M::LEN).then_some(())?;
    let whitened = transpose(&solve_lower(errors, *model));
    let (mut rest, size_of_measured) = normalized(&transpose(&solve_lower(errors, *measured))[0]);
    // Each column of the whitened model, with the exponent that it was scaled by and its original
    // index. The loop below turns them into the columns of Q.
    let mut columns = List::<N, _>::from_fn(|place| {
        let (numbers, size) = normalized(&whitened[place]);
        (numbers, size, place)
    });

    let mut upper: Table<N, N, V> = table(|_, _| V::zero());
    let mut projected: Table<N, Len<1>, V> = table(|_, _| V::zero());
    for step in 0..N::LEN {
        let lengths = (step..N::LEN).map(|column| (column, norm(&columns[column].0)));
        let (best, length) =
            lengths.reduce(|best, next| if next.1 > best.1 { next } else { best })?;
        (length > V::zero()).then_some(())?;
        columns.swap(step, best);
        upper.iter_mut().for_each(|row| row.swap(step, best));

        let direction = List::from_fn(|row| columns[step].0[row] / length);
        (columns[step].0, upper[step][step]) = (direction, length);
        for later in step + 1..N::LEN {
            upper[step][later] = dot(&direction, &columns[later].0);
            subtract(&mut columns[later].0, upper[step][later], &direction);
        }
        projected[step][0] = dot(&direction, &rest);
        subtract(&mut rest, projected[step][0], &direction);
    }

    // Test the condition of the original model, not of the whitened one, since rounding errors are
    // relative to the original entries.
    let inverse = solve_upper(&upper, identity());
    let directions: Table<N, M, V> = List::from_fn(|step| columns[step].0);
    let gain =
        transpose(&solve_upper(&transpose(errors), transpose(&product(&inverse, &directions))));
    let directions = transpose(&directions);
    is_well_conditioned(&gain, |weights| {
        sizes_times(errors, &sizes_times(&directions, &sizes_times(&upper, weights)))
    })
    .then_some(())?;

    let solved = solve_upper(&upper, projected);
    let mut fit = Fit { solution: solved, covariance: inverse };
    for (step, &(_, size, row)) in columns.iter().enumerate() {
        fit.solution[row][0] = shifted(solved[step][0], size_of_measured - size);
        for (other, &(_, other_size, column)) in columns.iter().enumerate() {
            let covariance = dot(&inverse[step], &inverse[other]);
            fit.covariance[row][column] = shifted(covariance, -size - other_size);
        }
    }
    (is_finite(&fit.solution) && is_finite(&fit.covariance)).then_some(fit)
}
