//! The Cholesky factor of a covariance.

use nalgebra::RealField;

use super::condition::{is_well_conditioned, sizes_times};
use super::scale::{all_shifted, exponent, shifted};
use super::{dot, identity, is_finite, product, solve_lower, transpose};
use crate::linear::size::{Length, List, Table, table};

/// The lower triangular factor. `None` unless the matrix is finite, positive definite, well
/// conditioned, and symmetric to half its digits.
pub fn factor<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<Table<S, S, V>> {
    is_finite(matrix).then_some(())?;
    let scales = List::<S, i32>::from_fn(|index| -(exponent(matrix[index][index]) >> 1));
    let scaled = all_shifted(matrix, &scales, &scales);

    let mut lower: Table<S, S, V> = table(|_, _| V::zero());
    for row in 0..S::LEN {
        for column in 0..row {
            let (entry, mirrored) = (scaled[row][column], scaled[column][row]);
            let allowed = V::default_epsilon() * scaled[row][row] * scaled[column][column];
            ((entry - mirrored) * (entry - mirrored) <= allowed).then_some(())?;
            let known = dot(&lower[row][..column], &lower[column][..column]);
            lower[row][column] = (entry - known) / lower[column][column];
        }
        let variance = scaled[row][row] - dot(&lower[row][..row], &lower[row][..row]);
        lower[row][row] = (variance > V::zero()).then(|| variance.sqrt())?;
    }

    let whitening = solve_lower(&lower, identity());
    let (inverse, upper) = (product(&transpose(&whitening), &whitening), transpose(&lower));
    is_well_conditioned(&inverse, |weights| sizes_times(&lower, &sizes_times(&upper, weights)))
        .then(|| table(|row, column| shifted(lower[row][column], -scales[row])))
}
