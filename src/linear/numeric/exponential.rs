//! The exponential of a matrix and its integrals, by scaling and squaring.
//!
//! The time step is halved until the Taylor series converges quickly, and the results for that step
//! are then doubled up to the whole. The integrals have doubling formulas of their own (Van Loan,
//! 1978). They are not read from the exponential of a larger block matrix, because that contains
//! exp(−A), which overflows for a stiff model.

use nalgebra::RealField;

use super::scale::{exponent, shifted};
use super::{identity, is_finite, product, transpose};
use crate::linear::size::{Length, List, Table, table};

/// The number of Taylor terms. Term k is at most about 2ᵏ/k!, which by then is below
/// `f64::EPSILON`.
const TERMS: usize = 25;

pub struct Flow<S: Length, V: Copy> {
    /// The matrix, halved `halvings` times.
    step: Table<S, S, V>,
    halvings: i32,
}

impl<S: Length, V: RealField + Copy> Flow<S, V> {
    pub fn of(matrix: &Table<S, S, V>) -> Self {
        if !is_finite(matrix) {
            return Self { step: table(|_, _| nalgebra::convert(f64::NAN)), halvings: 0 };
        }
        let halvings = (exponent(balanced_norm(matrix)) + 1).max(0);
        Self { step: table(|row, column| shifted(matrix[row][column], -halvings)), halvings }
    }

    pub fn transition(&self) -> Table<S, S, V> {
        self.double(|_| {})
    }

    /// exp(A), and the integral of exp(A·t)·B from 0 to 1.
    pub fn with_input<K: Length>(
        &self,
        input: &Table<S, K, V>,
    ) -> (Table<S, S, V>, Table<S, K, V>) {
        let mut held = series(self.halved(input), |term| product(&self.step, term));
        let transition = self.double(|step| held = sum(&held, &product(step, &held)));
        (transition, held)
    }

    /// The integral of exp(A·t)·Q·exp(A·t)ᵀ from 0 to 1.
    pub fn noise(&self, density: &Table<S, S, V>) -> Table<S, S, V> {
        let transposed = transpose(&self.step);
        let mut noise = series(self.halved(density), |term| {
            sum(&product(&self.step, term), &product(term, &transposed))
        });
        self.double(|step| noise = sum(&noise, &product(&product(step, &noise), &transpose(step))));
        noise
    }

    fn halved<K: Length>(&self, matrix: &Table<S, K, V>) -> Table<S, K, V> {
        table(|row, column| shifted(matrix[row][column], -self.halvings))
    }

    /// Computes the exponential of the short step, and squares it `halvings` times to get that of
    /// the whole. `before_squaring` is called with each matrix that is about to be squared.
    fn double(&self, mut before_squaring: impl FnMut(&Table<S, S, V>)) -> Table<S, S, V> {
        let change = series(self.step, |term| product(&self.step, term));
        let mut transition = sum(&identity(), &change);
        // A fast mode forces a short step, over which the diagonal entry of a slow mode differs
        // from 1 only in its last digits. So the diagonal minus 1 is tracked separately, as with
        // `exp_m1`, and gives the diagonal for as long as it is below ½.
        let mut excess = List::<S, V>::from_fn(|index| change[index][index]);
        for _ in 0..self.halvings {
            before_squaring(&transition);
            let mut square = product(&transition, &transition);
            for index in 0..S::LEN {
                let others = (0..S::LEN).filter(|&other| other != index);
                let own = excess[index] * (transition[index][index] + V::one());
                excess[index] = others.fold(own, |sum, other| {
                    sum + transition[index][other] * transition[other][index]
                });
                if (excess[index] + excess[index]).abs() < V::one() {
                    square[index][index] = V::one() + excess[index];
                }
            }
            transition = square;
        }
        transition
    }
}

fn sum<R: Length, C: Length, V: RealField + Copy>(
    a: &Table<R, C, V>,
    b: &Table<R, C, V>,
) -> Table<R, C, V> {
    table(|row, column| a[row][column] + b[row][column])
}

/// `first + map(first)/2! + map(map(first))/3! + …`
fn series<R: Length, C: Length, V: RealField + Copy>(
    first: Table<R, C, V>,
    map: impl Fn(&Table<R, C, V>) -> Table<R, C, V>,
) -> Table<R, C, V> {
    // An entry can be zero until the power reaches the length of a path to it in the graph of the
    // matrix. So take one more term for each row.
    (2..TERMS + R::LEN).rev().fold(first, |later, place| {
        let (mapped, divisor) = (map(&later), nalgebra::convert::<f64, V>(place as f64));
        table(|row, column| first[row][column] + mapped[row][column] / divisor)
    })
}

/// The ∞-norm after balancing: a change of units that makes each row about as large as its column
/// (Osborne, 1960). The plain norm would depend on the units, and so would the number of halvings.
/// The relative error of a matrix product does not, so the matrix itself need not be balanced.
fn balanced_norm<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> f64 {
    let mut sizes: Table<S, S, f64> =
        table(|row, column| nalgebra::convert_unchecked(matrix[row][column].abs()));
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
        for index in 0..S::LEN {
            // A norm below 1 needs no halving, so sums below 1 count as 1.
            let others = || (0..S::LEN).filter(|&other| other != index);
            let row = others().fold(0.0, |sum, other| sum + sizes[index][other]);
            let column = others().fold(0.0, |sum, other| sum + sizes[other][index]);
            let places = (exponent(row.max(1.0)) - exponent(column.max(1.0))) / 2;
            for other in others() {
                sizes[index][other] = shifted(sizes[index][other], -places);
                sizes[other][index] = shifted(sizes[other][index], places);
            }
            has_changed |= places != 0;
        }
    }
    sizes.iter().map(|row| row.iter().sum()).fold(0.0, f64::max)
}
