//! Scales the rows and columns of a square matrix to one size.
//!
//! A covariance needs only the roots of its diagonal, as in LAPACK's `poequb`. For other matrices,
//! scaling each row and then each column by its largest entry cannot undo the units if there are zeros or
//! small entries. So the Hungarian method finds the order of rows with the largest product on the
//! diagonal. Its dual variables are scales that bring this diagonal to 1 and nothing above it (Olschowka
//! and Neumaier, 1996). It works on exponents, so nothing overflows.

use nalgebra::RealField;

use super::scale::{OF_ZERO, all_shifted, exponent};
use super::{all, reordered};
use crate::linear::size::{Length, List, Table, table};

const UNMATCHED: usize = usize::MAX;

pub struct Equilibration<S: Length> {
    /// The row of the original that stands at each place.
    pub order: List<S, usize>,
    /// The power of two by which each row of the original is multiplied.
    pub rows: List<S, i32>,
    /// The same for each column.
    pub columns: List<S, i32>,
}

impl<S: Length> Equilibration<S> {
    /// The scales, and the scaled matrix in its new order. Its diagonal is from 1 to 2 in size, and all
    /// else below 4. It is `None` as for `by_matching`.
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

    /// `None` if every order of the rows leaves a zero on the diagonal, so that the matrix is singular.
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

    /// Gives the row `start` a place on the diagonal. Dijkstra's method finds the chain of rows to
    /// move along that loses the least from the product.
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
