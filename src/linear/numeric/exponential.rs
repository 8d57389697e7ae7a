//! The exponential of a matrix and its integrals, by scaling and squaring.
//!
//! The step is halved until Taylor's series converges fast, and the results are doubled back. The
//! integrals are doubled by their own rules (Van Loan, 1978), and not read from the exponential of a
//! larger matrix, which holds exp(−A) and overflows for a stiff model.

use nalgebra::RealField;

use super::scale::{exponent, shifted};
use super::{identity, is_finite, product, transpose};
use crate::linear::size::{Length, List, Table, table};

/// The terms fall like 2ᵏ/k!, which is below the ε of `f64` by this many.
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

    /// Squares the exponential of the short step up to that of the whole, and shows each on the way.
    fn double(&self, mut before_squaring: impl FnMut(&Table<S, S, V>)) -> Table<S, S, V> {
        let change = series(self.step, |term| product(&self.step, term));
        let mut transition = sum(&identity(), &change);
        // Beside a fast mode, a slow one differs from 1 only in its last digits. So the diagonal minus
        // 1 is carried along, and stands in for the diagonal while it is small.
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
    // An entry gets its first term only when a path through the matrix reaches it.
    (2..TERMS + R::LEN).rev().fold(first, |later, place| {
        let (mapped, divisor) = (map(&later), nalgebra::convert::<f64, V>(place as f64));
        table(|row, column| first[row][column] + mapped[row][column] / divisor)
    })
}

/// The ∞-norm after a change of units that evens out each row and its column (Osborne, 1960). The
/// norm as it stands would depend on the units. Products do not, so only the norm needs the change.
fn balanced_norm<S: Length, V: RealField + Copy>(matrix: &Table<S, S, V>) -> f64 {
    let mut sizes: Table<S, S, f64> =
        table(|row, column| nalgebra::convert_unchecked(matrix[row][column].abs()));
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
        for index in 0..S::LEN {
            // Entries below 1 cost no halving, so there is nothing to gain by going further.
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
