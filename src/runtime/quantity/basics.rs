//! Making a quantity, and changing its unit.

use core::fmt;

use super::{DynQuantity, Latitude, value_of, wanted};
use crate::runtime::argument::IntoUnit;
use crate::runtime::converter::{Converter, Equivalence};
use crate::runtime::dimension::DynDimension;
use crate::runtime::error::Result;
use crate::runtime::number::{Number, plain_number};
use crate::runtime::parse;
use crate::runtime::registry::Registry;
use crate::runtime::unit::{DynUnit, text};
use crate::unit::layout;

impl<V: Number> DynQuantity<V> {
    /// A quantity from its number and its unit.
    ///
    /// # Errors
    ///
    /// If the unit is text that cannot be read.
    ///
    /// ```
    /// use measurand::{runtime::DynQuantity, units::*};
    ///
    /// assert_eq!(DynQuantity::new(60.0, "mph")?, DynQuantity::new(60.0, MILE / HOUR)?);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn new(value: V, unit: impl IntoUnit) -> Result<Self> {
        Ok(Self::free(value, unit.__into_unit(&Registry::new())?))
    }

    pub(in crate::runtime) fn free(value: V, unit: DynUnit) -> Self {
        Self { value, unit, latitude: Latitude::Any }
    }

    /// The number, in its unit.
    pub fn value(&self) -> V {
        self.value.clone()
    }

    /// Its unit.
    pub fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// Its dimension.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("5 N m".parse::<DynQuantity>()?.dimension().names(), ["Energy", "Torque"]);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn dimension(&self) -> &DynDimension {
        &self.unit.dimension
    }

    /// Another number in the same unit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("3 V".parse::<DynQuantity>()?.with_value(5.0).to_string(), "5 V");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn with_value(&self, value: V) -> Self {
        Self { value, unit: self.unit.clone(), latitude: self.latitude }
    }

    /// Another amount in the same unit, given in SI units.
    ///
    /// # Errors
    ///
    /// If `V` cannot hold the converted number.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// let length: DynQuantity = "10 km".parse()?;
    /// assert_eq!(length.with_si_value(500.0)?.to_string(), "0.5 km");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn with_si_value(&self, value: V) -> Result<Self> {
        Ok(self.with_value(Self::free(value, self.unit.to_si()).value_in(&self.unit)?))
    }

    pub(crate) fn write(&self, f: &mut fmt::Formatter<'_>, ascii: bool) -> fmt::Result {
        let unit = text::after_number(text::plain(&self.unit.terms, ascii));
        layout::quantity(f, &plain_number(&self.value), &|out| out.write_str(&unit))
    }

    pub(in crate::runtime) fn value_in(&self, unit: &DynUnit) -> Result<V> {
        Converter::between(self.unit.view(), unit.view(), &[])?.apply(&self.value)
    }

    /// The number in `unit`.
    ///
    /// # Errors
    ///
    /// As for [`to`](Self::to).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("1.5 h".parse::<DynQuantity>()?.get("min")?, 90.0);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn get(&self, unit: impl IntoUnit) -> Result<V> {
        self.value_in(&unit.__into_unit(&self.unit.registry)?)
    }

    /// The same amount in `unit`, which is then [pinned](Self::pinned).
    ///
    /// # Errors
    ///
    /// If the unit cannot be read or has another dimension, or `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("40 mile".parse::<DynQuantity>()?.to("km")?.to_string(), "64.37376 km");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to(&self, unit: impl IntoUnit) -> Result<Self> {
        self.to_with(unit, &[])
    }

    /// Like [`to`](Self::to), but the dimensions may differ by the given equivalences.
    ///
    /// # Errors
    ///
    /// As for [`to`](Self::to).
    ///
    /// ```
    /// # use measurand::runtime::{DynQuantity, Equivalence};
    /// let economy: DynQuantity = "20 km/L".parse()?;
    /// assert_eq!(economy.to_with("L/100 km", &[Equivalence::Reciprocal])?.value(), 5.0);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to_with(&self, unit: impl IntoUnit, equivalences: &[Equivalence]) -> Result<Self> {
        let mut unit = unit.__into_unit(&self.unit.registry)?;
        unit.registry = self.unit.registry.or(&unit.registry).clone();
        let converter = Converter::between(self.unit.view(), unit.view(), equivalences)?;
        Ok(Self::free(converter.apply(&self.value)?, unit).pinned())
    }

    /// The same amount in base units, which are then [pinned](Self::pinned).
    ///
    /// # Errors
    ///
    /// If `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("10 ft/s".parse::<DynQuantity>()?.to_si()?.to_string(), "3.048 m/s");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn to_si(&self) -> Result<Self> {
        self.to(self.unit.to_si())
    }

    /// Keeps the unit as it is in [`simplify`](Self::simplify) and in a [`Format`](crate::runtime::Format).
    /// The result of any arithmetic on it is no longer pinned.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("4700 Ω".parse::<DynQuantity>()?.pinned().readable().to_string(), "4700 Ω");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn pinned(self) -> Self {
        Self { latitude: Latitude::Pinned, ..self }
    }

    /// Reads a quantity straight into `unit`. The decimal digits are converted and then rounded once,
    /// whereas `parse` and then [`to`](Self::to) rounds twice.
    ///
    /// # Errors
    ///
    /// If the text cannot be read, or as for [`to`](Self::to).
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!(DynQuantity::<f64>::parse_in("273.15 K", "°C")?.value(), 0.0);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn parse_in(text: &str, unit: impl IntoUnit) -> Result<Self> {
        let unit = unit.__into_unit(&Registry::new())?;
        let expected = wanted::<V>(Some(&unit.dimension));
        let value = parse::quantity(text, &unit.registry, expected, |written, found| {
            value_of(text, written, found, &unit)
        })?;
        Ok(Self::free(value, unit).pinned())
    }
}
