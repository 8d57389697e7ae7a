//! Factorisations and the exponential, for matrices of bare numbers.
//!
//! Each factorisation first scales its input by powers of two, which is exact, and rejects a matrix
//! by the test in `condition`. So neither its accuracy nor that test depends on the choice of
//! units.
//!
//! A debug build does not inline these functions, because it would give every temporary matrix its
//! own slot in one huge stack frame.

pub mod cholesky;
pub mod condition;
mod equilibrate;
pub mod exponential;
pub mod lu;
pub mod qr;
pub mod scale;

use nalgebra::RealField;

use super::size::{Length, List, Table, table};

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn identity<S: Length, V: RealField + Copy>() -> Table<S, S, V> {
    table(|row, column| if row == column { V::one() } else { V::zero() })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn transpose<R: Length, C: Length, V: Copy>(matrix: &Table<R, C, V>) -> Table<C, R, V> {
    table(|row, column| matrix[column][row])
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn dot<V: RealField + Copy>(a: &[V], b: &[V]) -> V {
    a.iter().zip(b).fold(V::zero(), |sum, (&a, &b)| sum + a * b)
}

#[inline]
pub fn product<R: Length, K: Length, C: Length, V: RealField + Copy>(
    a: &Table<R, K, V>,
    b: &Table<K, C, V>,
) -> Table<R, C, V> {
    let columns = transpose(b);
    table(|row, column| dot(&a[row], &columns[column]))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn all<R: Length, C: Length, V: Copy>(matrix: &Table<R, C, V>, holds: impl Fn(V) -> bool) -> bool {
    // `&` does not short-circuit, so the optimiser can vectorise the test.
    matrix.iter().fold(true, |all, row| row.iter().fold(all, |all, &entry| all & holds(entry)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_finite<R: Length, C: Length, V: RealField + Copy>(matrix: &Table<R, C, V>) -> bool {
    all(matrix, |entry| entry.is_finite())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn reordered<S: Length, T: Copy>(items: &List<S, T>, order: &List<S, usize>) -> List<S, T> {
    List::from_fn(|place| items[order[place]])
}

/// `row -= factor × other`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn subtract<S: Length, V: RealField + Copy>(row: &mut List<S, V>, factor: V, other: &List<S, V>) {
    *row = List::from_fn(|index| row[index] - factor * other[index]);
}

/// `lower⁻¹ × right`, by forward substitution. It reads only the lower triangle.
#[inline]
pub fn solve_lower<S: Length, K: Length, V: RealField + Copy>(
    lower: &Table<S, S, V>,
    mut right: Table<S, K, V>,
) -> Table<S, K, V> {
    for row in 0..S::LEN {
        let mut rest = right[row];
        (0..row).for_each(|known| subtract(&mut rest, lower[row][known], &right[known]));
        right[row] = List::from_fn(|column| rest[column] / lower[row][row]);
    }
    right
}

/// `upper⁻¹ × right`, by back substitution. It reads only the upper triangle.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn solve_upper<S: Length, K: Length, V: RealField + Copy>(
    upper: &Table<S, S, V>,
    mut right: Table<S, K, V>,
) -> Table<S, K, V> {
    for row in (0..S::LEN).rev() {
        let mut rest = right[row];
        (row + 1..S::LEN).for_each(|known| subtract(&mut rest, upper[row][known], &right[known]));
        let reciprocal = V::one() / upper[row][row];
        right[row] = List::from_fn(|column| rest[column] * reciprocal);
    }
    right
}
