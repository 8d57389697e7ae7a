//! Gaussian elimination with row pivoting, on an equilibrated matrix.

use nalgebra::RealField;

use super::condition::is_well_conditioned;
use super::equilibrate::Equilibration;
use super::scale::{OF_ZERO, all_shifted, exponent, shifted};
use super::{identity, is_finite, product, reordered, solve_upper, subtract, transpose};
use crate::linear::size::{Length, List, Table, table};

/// The LU factors of a matrix whose condition number is within the limit.
pub struct Lu<S: Length, V: Copy> {
    /// The scaling. Its `order` includes the row exchanges made by pivoting.
    scales: Equilibration<S>,
    /// L below the diagonal, and U on and above it. The diagonal of L is all ones, and is not
    /// stored.
    factors: Table<S, S, V>,
}

/// Whether the diagonal entry at `step` is nonzero, and more than half as large as each entry below
/// it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn has_good_pivot<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>, step: usize) -> bool {
    let most = (matrix[step][step] + matrix[step][step]).abs();
    (step..S::LEN).fold(true, |all, row| all & (matrix[row][step].abs() < most))
}

/// Exchanges rows to put a good pivot on the diagonal at `step`. Returns `None` if the remaining
/// submatrix has a zero on its diagonal in every order of its rows, and so is singular.
///
/// If the pivot is poor, all remaining rows are reordered by the Hungarian method. Ordinary partial
/// pivoting is not enough: an entry that couples two nearly independent blocks can look large in
/// this scaling, and pivoting on it can lose every digit of the result in the caller's units.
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

/// Turns the matrix into its LU factors. `prepare` runs before each step, and may exchange rows, or
/// return `None` to give up.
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
    /// The factors, and the inverse of the scaled matrix, which the test of the condition number
    /// needs. Returns `None` if that test fails.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(matrix: &Table<S, S, V>) -> Option<(Self, Table<S, S, V>)> {
        // An infinite or NaN entry spreads to the factors, and so fails the test at the end.
        let (mut scales, scaled) = Equilibration::of(matrix)?;
        // Most matrices need no row exchange, so first try a loop that makes none. The optimiser
        // can unroll that one and keep the matrix in registers.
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
    // Scale each right-hand side so that its exponents are centred on zero, which leaves the most
    // room against overflow and underflow.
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

/// The determinant, by Bareiss's fraction-free elimination, so that a matrix of small integers
/// gives an exact result. The binary exponent of each pivot is summed separately, so that only the
/// final result can overflow or underflow.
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
