//! The test of the condition number, by which every factorisation rejects a nearly singular matrix.

use nalgebra::RealField;

use crate::linear::size::{Length, List, Table};

/// A matrix is rejected unless its condition number times the machine epsilon is below this.
/// Rounding can make a singular matrix look regular, with a product of about 1 or more, so the
/// limit is well below 1.
const LIMIT: f64 = 1.0 / 16.0;

/// Whether Bauer's condition number, the spectral radius of |A⁻¹|·|A|, is within the limit. It is the
/// least ∞-norm condition number that any scaling of rows and columns reaches, so units do not
/// change it. For a tall matrix, `inverse` is the pseudoinverse.
///
/// `factors` multiplies a vector by |A|, or better by the absolute values of its factors, such as
/// |L|·|U|. Those bound the rounding error of the factorisation, which also affects the entries
/// where A is zero.
///
/// Each step of the power method gives an upper bound on the spectral radius (Collatz and
/// Wielandt). The first step is enough to accept nearly every well-conditioned matrix.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_well_conditioned<R: Length, C: Length, V: RealField + Copy>(
    inverse: &Table<C, R, V>,
    factors: impl Fn(&List<C, V>) -> List<R, V>,
) -> bool {
    let most = nalgebra::convert::<f64, V>(LIMIT) / V::default_epsilon();
    let mut weights = List::<C, V>::from_fn(|_| V::one());
    for _ in 0..C::LEN {
        let image = sizes_times(inverse, &factors(&weights));
        // NaN and infinity fail this comparison.
        if (0..C::LEN).all(|index| image[index] < most * weights[index]) {
            return true;
        }
        weights = List::from_fn(|index| image[index] / most);
    }
    false
}

/// |matrix| × weights, where the absolute value is taken entry by entry.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sizes_times<R: Length, C: Length, V: RealField + Copy>(
    matrix: &Table<R, C, V>,
    weights: &List<C, V>,
) -> List<R, V> {
    List::from_fn(|row| {
        (0..C::LEN).fold(V::zero(), |sum, column| sum + matrix[row][column].abs() * weights[column])
    })
}
