//! The methods of float readings.

use num_traits::Float;

use super::Point;
use crate::quantity::rounding::{predicates, roundings};
use crate::unit::scale::ScaleFor;
use crate::{Dimension, Scale};

/// # Floats
///
/// These need the feature `std` or `libm`.
impl<D: Dimension, V: Float, U: Scale> Point<D, V, U> {
    roundings!([S: ScaleFor<D>] S, S::Scale, Fahrenheit CELSIUS: "49.5" => "50.0" "48.2" "50.0" "48.2");
    predicates!(Celsius);
}
