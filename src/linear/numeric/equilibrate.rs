//! Equilibration: scales the rows and columns of a square matrix by powers of two, and reorders the
//! rows, so that the diagonal is near 1 and no other entry is much larger.
//!
//! For a covariance it is enough to scale by the square roots of the diagonal, as LAPACK's `poequb`
//! does, so that is tried first. For other matrices, scaling each row and then each column by its
//! largest entry cannot remove the effect of units if there are zeros or small entries. So the
//! Hungarian method finds the order of rows with the largest product on the diagonal. Its dual
//! variables are scales that bring this diagonal to 1 and leave no entry larger (Olschowka and
//! Neumaier, 1996). It works on binary exponents, so nothing overflows.

use nalgebra::RealField;

use super::scale::{OF_ZERO, all_shifted, exponent};
use super::{all, reordered};
use crate::linear::size::{Length, List, Table, table};

const UNMATCHED: usize = usize::MAX;

pub struct Equilibration<S: Length> {
    /// For each row of the result, the index of that row in the original matrix.
    pub order: List<S, usize>,
    /// For each row of the original, the exponent of the power of two that multiplies it.
    pub rows: List<S, i32>,
    /// The same for each column.
    pub columns: List<S, i32>,
}

impl<S: Length> Equilibration<S> {
    /// The scales, and the scaled matrix with its rows reordered. In absolute value, its diagonal
    /// entries are from 1 to 2, and all others are below 4. Returns `None` where `by_matching`
    /// does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of<V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<(Self, Table<S, S, V>)> {
        let sizes = List::<S, _>::from_fn(|index| exponent(matrix[index][index]));
        let rows = List::from_fn(|index| -(sizes[index] >> 1));
        let columns = List::from_fn(|index| -sizes[index] - rows[index]);
        if !sizes.contains(&OF_ZERO) {
            let (scaled, most) = (all_shifted(matrix, &rows, &columns), nalgebra::convert(4.0));
            if all(&scaled, |entry| entry.abs() < most) {
                return Some((Self { order: List::from_fn(|index| index), rows, columns }, scaled));
            }
        }
        Self::by_matching(matrix).map(|scales| {
            let scaled = scales.apply(matrix);
            (scales, scaled)
        })
    }

    /// Finds the scales by the Hungarian method. Returns `None` if every order of the rows leaves a
    /// zero on the diagonal, which means that the matrix is singular.
    #[inline(never)]
    pub fn by_matching<V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<Self> {
        let sizes: Table<S, S, i32> = table(|row, column| exponent(matrix[row][column]));
        let rows = List::<S, _>::from_fn(|row| -sizes[row].iter().fold(OF_ZERO, |a, &b| a.max(b)));
        let columns = List::<S, _>::from_fn(|column| {
            -(0..S::LEN).fold(i32::MIN, |most, row| most.max(sizes[row][column] + rows[row]))
        });
        let is_largest = |index: usize| sizes[index][index] + rows[index] + columns[index] == 0;
        let order = List::from_fn(|index| if is_largest(index) { index } else { UNMATCHED });

        let mut scales = Self { order, rows, columns };
        for row in (0..S::LEN).filter(|&row| order[row] == UNMATCHED) {
            scales.place_row(row, &sizes);
        }
        (0..S::LEN).all(|place| sizes[scales.order[place]][place] != OF_ZERO).then_some(scales)
    }

    /// Matches the row `start` to a column, and updates the scales. Dijkstra's algorithm finds the
    /// augmenting path: the chain of rows to reassign that reduces the product of the diagonal
    /// least.
    fn place_row(&mut self, start: usize, sizes: &Table<S, S, i32>) {
        let mut distance = List::<S, _>::from_fn(|_| i32::MAX);
        let mut previous = List::<S, _>::from_fn(|_| UNMATCHED);
        let mut is_settled = List::<S, _>::from_fn(|_| false);
        let (mut row, mut last, mut reached) = (start, UNMATCHED, 0);
        while row != UNMATCHED {
            let mut nearest = (i32::MAX, 0);
            for column in (0..S::LEN).filter(|&column| !is_settled[column]) {
                let through = reached - sizes[row][column] - self.rows[row] - self.columns[column];
                if through < distance[column] {
                    (distance[column], previous[column]) = (through, last);
                }
                nearest = nearest.min((distance[column], column));
            }
            (reached, last) = nearest;
            is_settled[last] = true;
            row = self.order[last];
        }

        self.rows[start] += reached;
        for column in (0..S::LEN).filter(|&column| is_settled[column] && column != last) {
            self.columns[column] -= reached - distance[column];
            self.rows[self.order[column]] += reached - distance[column];
        }
        while last != UNMATCHED {
            let before = previous[last];
            self.order[last] = if before == UNMATCHED { start } else { self.order[before] };
            last = before;
        }
    }

    /// The scaled matrix, with its rows in their new order.
    #[inline(never)]
    pub fn apply<V: RealField + Copy>(&self, matrix: &Table<S, S, V>) -> Table<S, S, V> {
        reordered(&all_shifted(matrix, &self.rows, &self.columns), &self.order)
    }
}
