//! Gaussian elimination with row pivoting, on an equilibrated matrix.

use nalgebra::RealField;

use super::condition::is_well_conditioned;
use super::equilibrate::Equilibration;
use super::scale::{OF_ZERO, all_shifted, exponent, shifted};
use super::{identity, is_finite, product, reordered, solve_upper, subtract, transpose};
use crate::linear::size::{Length, List, Table, table};

/// The LU factors of a matrix that has passed the test of its condition.
pub struct Lu<S: Length, V: Copy> {
    /// Its order includes the exchanges of pivoting.
    scales: Equilibration<S>,
    /// L below the diagonal, without its ones, and U on and above it.
    factors: Table<S, S, V>,
}

/// Whether no entry below the diagonal in this column is twice as large as that.
#[cfg_attr(not(debug_assertions), inline(always))]
fn has_good_pivot<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>, step: usize) -> bool {
    let most = (matrix[step][step] + matrix[step][step]).abs();
    (step..S::LEN).fold(true, |all, row| all & (matrix[row][step].abs() < most))
}

/// Puts a good pivot on the diagonal at `step`, or gives `None` if the rest is singular.
///
/// If the diagonal is poor, all that is left is ordered afresh. Taking the largest entry would not do: one
/// that links two nearly separate blocks can look large in this scaling, and lose every digit in the user's.
fn choose_pivot<S: Length, V: RealField + Copy>(
    matrix: &mut Table<S, S, V>,
    order: &mut List<S, usize>,
    step: usize,
) -> Option<()> {
    if !has_good_pivot(matrix, step) {
        let mut rest = identity::<S, V>();
        (step..S::LEN).for_each(|row| rest[row][step..].copy_from_slice(&matrix[row][step..]));
        let new = Equilibration::by_matching(&rest)?.order;
        (*matrix, *order) = (reordered(matrix, &new), reordered(order, &new));
    }
    Some(())
}

/// Turns the matrix into its factors. `prepare` readies each pivot, or gives up.
#[cfg_attr(not(debug_assertions), inline(always))]
fn eliminate<S: Length, V: RealField + Copy>(
    mut matrix: Table<S, S, V>,
    mut prepare: impl FnMut(&mut Table<S, S, V>, usize) -> Option<()>,
) -> Option<Table<S, S, V>> {
    for step in 0..S::LEN {
        prepare(&mut matrix, step)?;
        let (pivots, reciprocal) = (matrix[step], V::one() / matrix[step][step]);
        for row in &mut matrix[step + 1..] {
            let multiple = row[step] * reciprocal;
            row[step] = multiple;
            (step + 1..S::LEN).for_each(|column| row[column] -= multiple * pivots[column]);
        }
    }
    Some(matrix)
}

#[inline(never)]
fn eliminate_with_exchanges<S: Length, V: RealField + Copy>(
    matrix: Table<S, S, V>,
    mut order: List<S, usize>,
) -> Option<(Table<S, S, V>, List<S, usize>)> {
    Some((eliminate(matrix, |matrix, step| choose_pivot(matrix, &mut order, step))?, order))
}

impl<S: Length, V: RealField + Copy> Lu<S, V> {
    /// The factors, and the inverse of the scaled matrix, which the test needs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(matrix: &Table<S, S, V>) -> Option<(Self, Table<S, S, V>)> {
        // An entry that is not finite stays so in the factors, and fails the test at the end.
        let (mut scales, scaled) = Equilibration::of(matrix)?;
        // Most matrices need no exchange, and a loop that can make none is unrolled and kept in registers.
        let factors;
        (factors, scales.order) =
            match eliminate(scaled, |rest, step| has_good_pivot(rest, step).then_some(())) {
                Some(factors) => (factors, scales.order),
                None => eliminate_with_exchanges(scaled, scales.order)?,
            };
        let lu = Self { scales, factors };
        let inverse = lu.substitute(identity());
        is_well_conditioned(&inverse, |weights| lu.sizes_times(weights)).then_some((lu, inverse))
    }

    /// |L| × |U| × weights.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sizes_times(&self, weights: &List<S, V>) -> List<S, V> {
        let term = |row: usize, column: usize, weight: V| self.factors[row][column].abs() * weight;
        let upper = List::<S, V>::from_fn(|row| {
            (row..S::LEN).fold(V::zero(), |sum, column| sum + term(row, column, weights[column]))
        });
        List::from_fn(|row| {
            (0..row).fold(upper[row], |sum, column| sum + term(row, column, upper[column]))
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn substitute<K: Length>(&self, mut right: Table<S, K, V>) -> Table<S, K, V> {
        for row in 1..S::LEN {
            let mut rest = right[row];
            (0..row).for_each(|known| subtract(&mut rest, self.factors[row][known], &right[known]));
            right[row] = rest;
        }
        solve_upper(&self.factors, right)
    }
}

#[inline]
pub fn inverse<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<Table<S, S, V>> {
    let (Lu { scales, .. }, mut scaled) = Lu::of(matrix)?;
    if !scales.order.is_sorted() {
        let mut places = scales.order;
        scales.order.iter().enumerate().for_each(|(place, &row)| places[row] = place);
        scaled = transpose(&reordered(&transpose(&scaled), &places));
    }
    let inverse = all_shifted(&scaled, &scales.columns, &scales.rows);
    is_finite(&inverse).then_some(inverse)
}

pub fn solve<S: Length, K: Length, V: RealField + Copy>(
    matrix: &Table<S, S, V>,
    right: &Table<S, K, V>,
) -> Option<Table<S, K, V>> {
    let (lu, _) = Lu::of(matrix)?;
    let Equilibration { order, rows, columns } = lu.scales;
    // Each right-hand side is centred in the range of the float.
    let centres = List::<K, i32>::from_fn(|column| {
        let sizes = (0..S::LEN).filter_map(|row| {
            Some(exponent(right[row][column]))
                .filter(|&size| size != OF_ZERO)
                .map(|size| size + rows[row])
        });
        (sizes.clone().min().unwrap_or(0) + sizes.max().unwrap_or(0)) / 2
    });
    let right =
        reordered(&all_shifted(right, &rows, &List::from_fn(|column| -centres[column])), &order);

    // One step of iterative refinement makes up for growth in the factors (Skeel, 1980).
    let first = lu.substitute(right);
    let image = product(&reordered(&all_shifted(matrix, &rows, &columns), &order), &first);
    let correction: Table<S, K, V> =
        lu.substitute(table(|row, column| right[row][column] - image[row][column]));
    let solution = all_shifted(
        &table(|row, column| first[row][column] + correction[row][column]),
        &columns,
        &centres,
    );
    is_finite(&solution).then_some(solution)
}

/// It divides last in each step (Bareiss), so that small whole numbers give an exact result. The
/// power of two in each pivot is counted apart, so that only the result can leave the range.
pub fn determinant<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> V {
    if !is_finite(matrix) {
        return nalgebra::convert(f64::NAN);
    }
    let Some((Equilibration { mut order, rows, columns }, mut minors)) = Equilibration::of(matrix)
    else {
        return V::zero();
    };
    let mut places = -rows.iter().chain(columns.iter()).sum::<i32>();
    let mut previous = V::one();
    for step in 0..S::LEN {
        if choose_pivot(&mut minors, &mut order, step).is_none() {
            return V::zero();
        }
        let (pivots, size) = (minors[step], exponent(minors[step][step]));
        let pivot = shifted(pivots[step], -size);
        for row in &mut minors[step + 1..] {
            let below = shifted(row[step], -size);
            *row =
                List::from_fn(|column| (pivot * row[column] - below * pivots[column]) / previous);
        }
        (previous, places) = (pivot, places + size);
    }
    let inversions: usize = (0..S::LEN)
        .map(|place| order[..place].iter().filter(|&&row| row > order[place]).count())
        .sum();
    shifted(if inversions % 2 == 0 { previous } else { -previous }, places)
}
