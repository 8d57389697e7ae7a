//! Scales the rows and columns of a square matrix to one size.
//!
//! Scaling each row and then each column by its largest entry, as LAPACK's `geequb` does, cannot
//! undo the units of a matrix that has zeros or small entries. So that is only the start. The
//! Hungarian method then finds the order of rows with the largest product on the diagonal, and its
//! dual variables are scales that bring this diagonal to 1 and nothing above it (Olschowka and
//! Neumaier, 1996). It works on exponents, so nothing overflows.

use nalgebra::RealField;

use super::scale::{OF_ZERO, exponent, shifted};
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
    /// `None` if every order of the rows leaves a zero on the diagonal, so that the matrix is singular.
    #[inline(always)]
    pub fn of<V: RealField + Copy>(matrix: &Table<S, S, V>) -> Option<Self> {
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
    #[inline(never)]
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

    /// The scaled matrix, whose entries are all below 2 in size. Its rows keep their order.
    #[inline(always)]
    pub fn apply<V: RealField + Copy>(&self, matrix: &Table<S, S, V>) -> Table<S, S, V> {
        table(|row, column| shifted(matrix[row][column], self.rows[row] + self.columns[column]))
    }
}
