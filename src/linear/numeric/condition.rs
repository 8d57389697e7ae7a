//! The one test by which a matrix is refused.

use nalgebra::RealField;

use crate::linear::size::{Length, List, Table};

/// A matrix is refused if its condition number times ε is above this. Rounding leaves a singular
/// matrix with a product of about 1 or more, so the limit keeps clear of that.
const LIMIT: f64 = 1.0 / 16.0;

/// Whether Bauer's condition number, the spectral radius of |A⁻¹|·|A|, is within the limit. It is the
/// least ∞-norm condition number that any scaling of rows and columns reaches, so units do not
/// change it. For a tall matrix, `inverse` is the pseudoinverse.
///
/// `factors` multiplies by |A|, or better by the sizes of its factors, such as |L|·|U|. Those bound
/// the rounding of the factorisation, which also reaches the places where A has zeros.
///
/// Each step of the power method gives an upper bound (Collatz and Wielandt), and the first one
/// settles nearly every case.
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

/// |matrix| × weights.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sizes_times<R: Length, C: Length, V: RealField + Copy>(
    matrix: &Table<R, C, V>,
    weights: &List<C, V>,
) -> List<R, V> {
    List::from_fn(|row| {
        (0..C::LEN).fold(V::zero(), |sum, column| sum + matrix[row][column].abs() * weights[column])
    })
}
