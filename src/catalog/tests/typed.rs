//! The typed units as values, for the tests and the generator.

#![allow(dead_code, reason = "each of the two uses some of the fields")]

use alloc::string::{String, ToString};

use crate::number::Plan;
use crate::runtime::DynUnit;
use crate::unit::definition::UnitDef;
use crate::unit::named::NamedUnit;
use crate::unit::scale::Between;
use crate::{Dimension, Point, Quantity, Scale, ScaleOf, Si, Unit, UnitOf};

pub struct Typed {
    pub constant: &'static str,
    pub newtype: &'static str,
    pub symbols: &'static [&'static str],
    pub dimension: &'static str,
    /// A value of 1 in this unit, as the typed layer prints it.
    pub printed: String,
    /// The typed layer's factor to SI units, and the value in SI units of this scale's zero.
    pub size: (f64, f64),
    pub bridged: DynUnit,
    /// The name of its type and its definition, if it can take a prefix.
    pub named: Option<(&'static str, &'static UnitDef)>,
}

impl Typed {
    fn new<D: Dimension, S: Scale>(printed: String, bridged: DynUnit, names: Names) -> Self {
        let conversion = Between::<S, Si>::CONVERSION;
        let size = (conversion.factor.to_f64(), conversion.apply(0.0));
        let (constant, newtype, symbols) = names;
        Self {
            constant,
            newtype,
            symbols,
            dimension: D::INFO.name.unwrap(),
            printed,
            size,
            bridged,
            named: None,
        }
    }

    pub fn named<U: NamedUnit>(self, name: &'static str) -> Self {
        Self { named: Some((name, U::DEFINITION)), ..self }
    }

    pub fn unit<D: Dimension, U: Unit>(unit: UnitOf<D, U>, names: Names) -> Self {
        Self::new::<D, U>(Quantity::<D, u8, U::Storage>::new(1).to_string(), unit.into(), names)
    }

    pub fn scale<D: Dimension, S: Scale>(scale: ScaleOf<D, S>, names: Names) -> Self {
        Self::new::<D, S>(Point::<D, u8, S>::new(1).to_string(), scale.into(), names)
    }
}

type Names = (&'static str, &'static str, &'static [&'static str]);

pub fn all() -> impl Iterator<Item = Typed> {
    super::typed_subjects().into_iter().flat_map(|(_, units)| units)
}
