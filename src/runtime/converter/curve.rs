//! Conversions with a level on either side.

use crate::magnitude::{Magnitude, Signed};
use crate::runtime::error::{Result, error};
use crate::runtime::number::{self, Number};

/// The decibels for a factor of ten on each side that is a level.
#[derive(Clone, Copy, Debug)]
pub struct Curve {
    pub from: Option<u8>,
    pub to: Option<u8>,
}

impl Curve {
    /// `factor` is the ratio of the two references or units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn apply(self, value: f64, factor: &Magnitude) -> Result<f64> {
        let linear = match (self.from, self.to) {
            (from, to) if from == to && factor.is_one() => return Ok(value),
            (Some(from), Some(to)) if from == to => {
                return Ok(value + factor.log10_times(to.into()));
            }
            _ if value.is_nan() || value == f64::INFINITY => return Ok(value),
            (Some(_), _) if value.is_infinite() => None,
            (Some(from), _) => Some(
                Magnitude::exp10_over(value, from.into())
                    .ok_or_else(number::out_of_range::<f64>)?,
            ),
            _ if value < 0.0 => {
                return Err(error!(
                    InvalidArgument,
                    "{value} is below zero, and so has no level in decibels"
                ));
            }
            // The shortest digits of the float, so that 0.1 W is 20 dBm exactly.
            _ => number::inspect(&value).and_then(|value| value.size),
        };
        match (linear.map(|linear| linear.times(factor)), self.to) {
            (None, Some(_)) => Ok(f64::NEG_INFINITY),
            (Some(linear), Some(to)) => Ok(linear.log10_times(to.into())),
            (size, None) => number::from_exact(&Signed { negative: false, size }),
        }
    }

    /// Logarithms are not exact, so any number type goes through an `f64`.
    pub fn apply_to<V: Number>(self, value: f64, factor: &Magnitude) -> Result<V> {
        let result = self.apply(value, factor)?;
        match number::inspect(&result) {
            Some(result) => number::from_exact(&result),
            None => V::from_f64(result)
                .filter(|_| number::is_floating::<V>())
                .ok_or_else(number::out_of_range::<V>),
        }
    }
}
