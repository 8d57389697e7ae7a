//! Powers of two, which scale a float without rounding.

use nalgebra::RealField;

use crate::linear::size::{Length, List, Table, table};

/// What `exponent` returns for zero. It is far below any real exponent, yet a sum of one for each
/// row does not overflow.
pub const OF_ZERO: i32 = -(1 << 20);
/// The largest `n` for which both `2^n` and `2^-n` are normal in `f32`, and so in every float that
/// nalgebra takes.
const STRIDE: i32 = f32::MAX_EXP - 2;
/// A shift by this many places overflows or underflows every nonzero `f64`, so a larger one is
/// clamped to it.
const SPAN: i32 = 3 * f64::MAX_EXP;

/// `floor(log2(|number|))`, for a finite number. Every subnormal `f64` gives −1023, which is close
/// enough for choosing a scale.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn exponent<V: RealField + Copy>(number: V) -> i32 {
    let float: f64 = nalgebra::convert_unchecked(number);
    if float == 0.0 { OF_ZERO } else { (float.to_bits() << 1 >> 53) as i32 - 1023 }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn power_of_two<V: RealField + Copy>(places: i32) -> V {
    nalgebra::convert(crate::number::floating::power_of_two(places))
}

/// `number × 2^places`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn shifted<V: RealField + Copy>(number: V, places: i32) -> V {
    if places.abs() <= STRIDE {
        number * power_of_two(places)
    } else {
        shifted_far(number, places.clamp(-SPAN, SPAN))
    }
}

/// Multiplies each entry by `2^(rows[row] + columns[column])`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn all_shifted<R: Length, C: Length, V: RealField + Copy>(
    matrix: &Table<R, C, V>,
    rows: &List<R, i32>,
    columns: &List<C, i32>,
) -> Table<R, C, V> {
    #[cold]
    #[inline(never)]
    fn one_by_one<R: Length, C: Length, V: RealField + Copy>(
        matrix: Table<R, C, V>,
        rows: List<R, i32>,
        columns: List<C, i32>,
    ) -> Table<R, C, V> {
        table(|row, column| shifted(matrix[row][column], rows[row] + columns[column]))
    }

    // Check the range of all the exponents first, so that the products need no branch and can be
    // vectorised.
    let is_near =
        |places: &[i32]| places.iter().fold(true, |all, places| all & (places.abs() <= STRIDE / 2));
    if !(is_near(rows) & is_near(columns)) {
        return one_by_one(*matrix, *rows, *columns);
    }
    let factors = List::<C, V>::from_fn(|column| power_of_two(columns[column]));
    table(|row, column| matrix[row][column] * (power_of_two::<V>(rows[row]) * factors[column]))
}

/// `number × 2^places` in several steps, since the power alone may be out of range where the result
/// is not.
#[cold]
fn shifted_far<V: RealField + Copy>(number: V, places: i32) -> V {
    let step = STRIDE * places.signum();
    shifted(shifted(number, step), places - step)
}

/// Divides the numbers by the power of two that brings the largest to between 1 and 2, and also
/// returns the exponent of that power. Their sum of squares then cannot overflow or underflow.
pub fn normalized<S: Length, V: RealField + Copy>(numbers: &List<S, V>) -> (List<S, V>, i32) {
    let largest = numbers.iter().map(|&number| exponent(number)).max();
    let places = largest.filter(|&places| places != OF_ZERO).unwrap_or(0);
    (List::from_fn(|index| shifted(numbers[index], -places)), places)
}

/// The Euclidean length.
pub fn norm<S: Length, V: RealField + Copy>(numbers: &List<S, V>) -> V {
    let (numbers, places) = normalized(numbers);
    shifted(super::dot(&numbers, &numbers).sqrt(), places)
}
