//! Gaussian elimination with row pivoting, on an equilibrated matrix.

use nalgebra::RealField;

use super::condition::is_well_conditioned;
use super::equilibrate::Equilibration;
use super::scale::{OF_ZERO, exponent, shifted};
use super::{identity, is_finite, product, solve_upper, subtract};
use crate::linear::size::{Length, List, Table, table};

/// The LU factors of a matrix that has passed the test of its condition.
pub struct Lu<S: Length, V: Copy> {
    /// Its order includes the exchanges of pivoting.
    scales: Equilibration<S>,
    /// L below the diagonal, without its ones, and U on and above it.
    factors: Table<S, S, V>,
}

/// Puts a good pivot on the diagonal at `step`, or gives `None` if the rest is singular.
///
/// The diagonal stays unless another entry of its column is more than twice as large. Then all that
/// is left is ordered afresh. Taking the largest entry would not do: one that links two nearly
/// separate blocks can look large in this scaling, and lose every digit in the user's.
#[inline(always)]
fn choose_pivot<S: Length, V: RealField + Copy>(
    matrix: &mut Table<S, S, V>,
    order: &mut List<S, usize>,
    step: usize,
) -> Option<()> {
    let most = (matrix[step][step] + matrix[step][step]).abs();
    let is_good = (step..S::LEN).all(|row| matrix[row][step].abs() < most);
    if is_good { Some(()) } else { reorder_rest(matrix, order, step) }
}

#[inline(never)]
fn reorder_rest<S: Length, V: RealField + Copy>(
    matrix: &mut Table<S, S, V>,
    order: &mut List<S, usize>,
    step: usize,
) -> Option<()> {
    let mut rest = identity::<S, V>();
    (step..S::LEN).for_each(|row| rest[row][step..].copy_from_slice(&matrix[row][step..]));
    let new = Equilibration::of(&rest)?.order;
    (*matrix, *order) = (reordered(matrix, &new), reordered(order, &new));
    Some(())
}

#[inline(always)]
fn reordered<S: Length, T: Copy>(items: &List<S, T>, order: &List<S, usize>) -> List<S, T> {
    List::from_fn(|place| items[order[place]])
}

impl<S: Length, V: RealField + Copy> Lu<S, V> {
    /// The factors, and the inverse of the scaled matrix, which the test needs.
    #[inline(always)]
    fn of(matrix: &Table<S, S, V>) -> Option<(Self, Table<S, S, V>)> {
        is_finite(matrix).then_some(())?;
        let mut scales = Equilibration::of(matrix)?;
        let mut factors = reordered(&scales.apply(matrix), &scales.order);
        for step in 0..S::LEN {
            choose_pivot(&mut factors, &mut scales.order, step)?;
            let pivots = factors[step];
            for row in &mut factors[step + 1..] {
                let multiple = row[step] / pivots[step];
                row[step] = multiple;
                (step + 1..S::LEN).for_each(|column| row[column] -= multiple * pivots[column]);
            }
        }
        let lu = Self { scales, factors };
        let inverse = lu.substitute(identity());
        is_well_conditioned(&inverse, |weights| lu.sizes_times(weights)).then_some((lu, inverse))
    }

    /// |L| × |U| × weights.
    #[inline(always)]
    fn sizes_times(&self, weights: &List<S, V>) -> List<S, V> {
        let term = |row: usize, column: usize, weight: V| self.factors[row][column].abs() * weight;
        let upper = List::<S, V>::from_fn(|row| {
            (row..S::LEN).fold(V::zero(), |sum, column| sum + term(row, column, weights[column]))
        });
        List::from_fn(|row| {
            (0..row).fold(upper[row], |sum, column| sum + term(row, column, upper[column]))
        })
    }

    #[inline(always)]
    fn substitute<K: Length>(&self, mut right: Table<S, K, V>) -> Table<S, K, V> {
        for row in 1..S::LEN {
            let mut rest = right[row];
            (0..row).for_each(|known| subtract(&mut rest, self.factors[row][known], &right[known]));
            right[row] = rest;
        }
        solve_upper(&self.factors, right)
    }
}

pub fn inverse<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<Table<S, S, V>> {
    let (Lu { scales, .. }, scaled) = Lu::of(matrix)?;
    let mut inverse = scaled;
    for (place, &column) in scales.order.iter().enumerate() {
        for row in 0..S::LEN {
            inverse[row][column] =
                shifted(scaled[row][place], scales.columns[row] + scales.rows[column]);
        }
    }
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
    let right: Table<S, K, V> = table(|place, column| {
        shifted(right[order[place]][column], rows[order[place]] - centres[column])
    });

    // One step of iterative refinement makes up for growth in the factors (Skeel, 1980).
    let first = lu.substitute(right);
    let image = product(&reordered(&lu.scales.apply(matrix), &order), &first);
    let correction: Table<S, K, V> =
        lu.substitute(table(|row, column| right[row][column] - image[row][column]));
    let solution = table(|row, column| {
        shifted(first[row][column] + correction[row][column], columns[row] + centres[column])
    });
    is_finite(&solution).then_some(solution)
}

/// It divides last in each step (Bareiss), so that small whole numbers give an exact result. The
/// power of two in each pivot is counted apart, so that only the result can leave the range.
pub fn determinant<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> V {
    if !is_finite(matrix) {
        return nalgebra::convert(f64::NAN);
    }
    let Some(scales) = Equilibration::of(matrix) else { return V::zero() };
    let (mut minors, mut order) = (reordered(&scales.apply(matrix), &scales.order), scales.order);
    let mut places = -scales.rows.iter().chain(scales.columns.iter()).sum::<i32>();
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
