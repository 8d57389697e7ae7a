//! Sums, products and powers.

use super::{DynQuantity, IntoQuantity};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::{self, Number, Operation};
use crate::runtime::term::level::is_gain;
use crate::runtime::unit::DynUnit;
use crate::unit::definition::Role;

/// # Arithmetic
impl<V: Number> DynQuantity<V> {
    /// `self ± other` in the unit of `self`, with `other` read in `step`.
    fn shifted(&self, operation: Operation, other: &Self, step: &DynUnit) -> Result<V> {
        number::operate(&self.value, operation, &other.value_in(step)?)
    }

    /// A level moved by a gain.
    fn with_gain(&self, operation: Operation, gain: &Self) -> Result<Self> {
        if !is_gain(&gain.unit.dimension) {
            let (level, other) = (&self.unit, &gain.unit);
            return Err(error!(
                Reading,
                "a level in {level} takes a gain in dB, not {other}: to add signals, convert them to a linear unit first"
            ));
        }
        let value = self.shifted(operation, gain, &self.unit.clone().interval())?;
        Ok(Self::free(value, self.unit.clone()))
    }

    /// The sum, in the unit of `self`. An affine value such as 20 °C, which this crate calls a
    /// reading, can have an interval added to it, and gives a reading.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, the dimensions differ, both are readings, or `V` cannot hold the
    /// result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// let room: DynQuantity = "20 °C".parse()?;
    /// assert_eq!(room.add("5 K")?.to_string(), "25 °C");
    /// assert!(room.add("5 °C").is_err());
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn add(&self, other: impl IntoQuantity<V>) -> Result<Self> {
        let other = other.__into_quantity(&self.unit.registry)?;
        if self.unit.is_level() || other.unit.is_level() {
            let (level, gain) = if self.unit.is_level() { (self, &other) } else { (&other, self) };
            return level.with_gain(Operation::Add, gain);
        }
        self.unit.check_matches("add", &other.unit)?;
        let (base, step) = match (self.unit.is_reading(), other.unit.is_reading()) {
            (true, true) => {
                let (a, b) = (&self.unit, &other.unit);
                return Err(error!(
                    Reading,
                    "cannot add readings in {a} and {b}: for a difference write Δ{b}"
                ));
            }
            (false, true) => (&other, self),
            _ => (self, &other),
        };
        let value = base.shifted(Operation::Add, step, &base.unit.clone().interval())?;
        Ok(Self::free(value, base.unit.clone()))
    }

    /// The difference, in the unit of `self`. That of two readings is an interval. When a reading is
    /// taken from kelvins, they count as a reading too.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, the dimensions differ, a reading is taken from an interval, or `V`
    /// cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("30 °C".parse::<DynQuantity>()?.sub("50 °F")?.to_string(), "20 Δ°C");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn sub(&self, other: impl IntoQuantity<V>) -> Result<Self> {
        let other = other.__into_quantity(&self.unit.registry)?;
        match (self.unit.is_level(), other.unit.is_level()) {
            (true, false) => return self.with_gain(Operation::Subtract, &other),
            (false, true) => {
                return Err(error!(
                    Reading,
                    "cannot subtract a level in {} from anything but a level", other.unit
                ));
            }
            _ => self.unit.check_matches("subtract", &other.unit)?,
        }
        let (own, interval) = (self.unit.clone(), self.unit.clone().interval());
        let (step, result) = match (*own.role(), other.unit.is_reading()) {
            (Role::Interval, true) => {
                return Err(error!(
                    Reading,
                    "cannot subtract a reading in {} from a difference", other.unit
                ));
            }
            (_, true) => (own, interval),
            (_, false) => (interval, own),
        };
        Ok(Self::free(self.shifted(Operation::Subtract, &other, &step)?, result))
    }

    fn product(&self, operation: Operation, other: &Self) -> Result<Self> {
        let (verb, power) = match operation {
            Operation::Divide => ("divide with", Exponent::MINUS_ONE),
            _ => ("multiply", Exponent::ONE),
        };
        let unit = self.unit.amount(verb)?.times_power(other.unit.amount(verb)?, power)?;
        Ok(Self::free(number::operate(&self.value, operation, &other.value)?, unit))
    }

    /// The product. Nothing is converted: see [`simplify`](Self::simplify).
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, either is a reading, the unit passes a limit, or `V` cannot hold
    /// the result. Floats overflow to infinity, as they do on their own.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("10 mm".parse::<DynQuantity>()?.mul("2 in")?.get("cm^2")?, 5.08);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn mul(&self, other: impl IntoQuantity<V>) -> Result<Self> {
        self.product(Operation::Multiply, &other.__into_quantity(&self.unit.registry)?)
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`mul`](Self::mul), or if a number that is not a float is divided by zero.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("90 km".parse::<DynQuantity>()?.div("2 h")?.to_string(), "45 km/h");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn div(&self, other: impl IntoQuantity<V>) -> Result<Self> {
        self.product(Operation::Divide, &other.__into_quantity(&self.unit.registry)?)
    }

    /// One over the quantity.
    ///
    /// # Errors
    ///
    /// As for [`div`](Self::div).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("4 ms".parse::<DynQuantity>()?.recip()?.get("Hz")?, 250.0);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn recip(&self) -> Result<Self> {
        self.powi(-1)
    }

    /// The quantity to a whole power.
    ///
    /// # Errors
    ///
    /// If it is a reading, the unit passes a limit, or `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("3 ft".parse::<DynQuantity>()?.powi(2)?.to_string(), "9 ft²");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn powi(&self, exponent: i32) -> Result<Self> {
        self.pow_ratio(exponent, 1)
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// As for [`pow_ratio`](Self::pow_ratio).
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("16 ft^2".parse::<DynQuantity>()?.sqrt()?.to_string(), "4 ft");
    /// assert_eq!("1 ha".parse::<DynQuantity>()?.sqrt()?.to_string(), "100 m");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn sqrt(&self) -> Result<Self> {
        self.pow_ratio(1, 2)
    }

    /// The quantity to the power `numerator / denominator`. If its unit would get fractional exponents
    /// but its dimension would not, as for the root of a hectare, the result is in base units.
    ///
    /// # Errors
    ///
    /// As for [`powi`](Self::powi), or if the number has no real root.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("4 m^2".parse::<DynQuantity>()?.pow_ratio(3, 2)?.to_string(), "8 m³");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self> {
        let exponent = Exponent::new(numerator.into(), denominator.into())?;
        let unit = self.unit.amount("take a power of")?.pow_ratio(numerator, denominator)?;
        let is_whole = |unit: &DynUnit| unit.terms.iter().all(|term| term.exponent.is_whole());
        let base_units = unit.to_si();
        if !is_whole(&unit) && is_whole(&base_units) && !exponent.is_whole() {
            let value = self.value_in(&self.unit.to_si())?;
            return Ok(Self::free(number::power(&value, exponent.parts())?, base_units));
        }
        Ok(Self::free(number::power(&self.value, exponent.parts())?, unit))
    }

    /// The negative.
    ///
    /// # Errors
    ///
    /// If it is a reading, or `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("3 V".parse::<DynQuantity>()?.neg()?.to_string(), "-3 V");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn neg(&self) -> Result<Self> {
        self.unit.amount("negate")?;
        Ok(self.with_value(number::operate(&V::zero(), Operation::Subtract, &self.value)?))
    }

    /// The absolute value. That of a temperature is taken in kelvins, so −10 °C stays as it is.
    ///
    /// # Errors
    ///
    /// If the number is not real, or `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("-300 °C".parse::<DynQuantity>()?.abs()?.to_string(), "-246.3 °C");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn abs(&self) -> Result<Self> {
        // What a level stands for is never below zero.
        if self.unit.is_level() {
            return Ok(self.clone());
        }
        let special = number::as_float(&self.value).filter(|float| !float.is_normal());
        if let (Some(float), false) = (special, self.unit.is_reading()) {
            return Ok(self.with_value(V::from_f64(float.abs()).ok_or_else(number::not_real)?));
        }
        let value = number::inspect(&self.value).ok_or_else(number::not_real)?;
        let zero = self.unit.role().zero().times(&self.unit.magnitude.reciprocal());
        match value.plus(&zero) {
            distance if !distance.negative => Ok(self.clone()),
            _ if !self.unit.is_reading() => self.neg(),
            distance => {
                Ok(self.with_value(number::from_exact(&distance.with_sign(false).minus(&zero))?))
            }
        }
    }
}
