//! Between the typed layer and this one.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::str::FromStr;

use super::argument::Sealed;
use super::atom::Atom;
use super::error::error;
use super::exponent::Exponent;
use super::quantity::{Latitude, missing_unit, needs_unit, parse_value};
use super::registry::built_in;
use super::term::{Factor, Named, Term};
use super::{
    DynDimension, DynQuantity, DynUnit, DynVector, Error, Format, Formatted, FromText,
    IntoQuantity, IntoUnit, Number, Registry, Result,
};
use crate::magnitude::Magnitude;
use crate::unit::definition::{Role, Source};
use crate::unit::prefix::PrefixSet;
use crate::unit::spelling::{self, Spelling};
use crate::{Dimension, Point, Quantity, Scale, ScaleOf, Unit, UnitOf};

/// What a typed value needs of the unit that it is made from or read in.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Amount,
    Reading,
}

/// The unit of a typed value, without its type.
#[derive(Clone, Copy)]
pub struct Typed {
    spelling: Spelling,
    magnitude: &'static Magnitude,
    dimension: &'static crate::dimension::info::DimensionInfo,
    wanted: Wanted,
}

impl Typed {
    pub const fn of<D: Dimension, S: Scale>(wanted: Wanted) -> Self {
        Self {
            spelling: Spelling::of::<D, S>(),
            magnitude: &const { S::STEP },
            dimension: D::INFO,
            wanted,
        }
    }

    /// The unit, with a registry that also knows whichever of its terms are a user's.
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self, registry: &Registry) -> DynUnit {
        let (mut terms, mut registry) = (Vec::new(), registry.clone());
        self.spelling.for_each_term(&mut |term, exponent| {
            let named = match term {
                spelling::Term::Si(symbol) => built_in::coherent(symbol),
                spelling::Term::Own(base) => Atom::of_base(&Arc::new(base.into())).into(),
                spelling::Term::Leaf(leaf) => Named {
                    prefix: leaf.prefix.map(Into::into),
                    ..Atom::new(leaf.unit, DynDimension::from_info(leaf.dimension)).into()
                },
            };
            if named.atom.source == Source::User
                || named.prefix.as_ref().is_some_and(|prefix| prefix.member == PrefixSet::NONE)
            {
                named.with_base_units().iter().for_each(|named| registry.adopt(named));
            }
            let exponent = Exponent::whole(exponent.clamp(-127, 127) as i8);
            terms.push(Term { factor: Factor::Named(named), exponent });
        });
        DynUnit {
            terms,
            magnitude: *self.magnitude,
            dimension: DynDimension::from_info(self.dimension),
            registry,
        }
    }

    /// Refuses a reading for a quantity, and a difference for a point.
    #[cfg_attr(debug_assertions, inline)]
    fn admit(&self, unit: &DynUnit) -> Result<()> {
        match (self.wanted, unit.role()) {
            _ if unit.dimension != DynDimension::from_info(self.dimension) => Ok(()),
            (Wanted::Amount, Role::Reading(_)) => Err(error!(
                Reading,
                "{unit} is a reading, which needs a `Point`; a `Quantity` takes a difference such as Δ{unit}, or {}",
                unit.to_si()
            )),
            (Wanted::Reading, Role::Interval) => {
                Err(error!(Reading, "{unit} is a difference, but a `Point` needs a reading"))
            }
            _ => Ok(()),
        }
    }

    fn take<V: Number>(&self, quantity: &DynQuantity<V>) -> Result<V> {
        self.admit(&quantity.unit)?;
        quantity.value_in(&self.unit(&Registry::new()))
    }

    fn give<V: Number>(&self, value: V) -> DynQuantity<V> {
        let latitude =
            if self.spelling.is_customary() { Latitude::PrefixOnly } else { Latitude::Any };
        DynQuantity { value, unit: self.unit(&Registry::new()), latitude }
    }

    pub fn parse<V: Number>(&self, text: &str, registry: &Registry) -> Result<V> {
        let target = self.unit(registry);
        parse_value(text, &target, &|unit| self.admit(unit))
    }

    #[cfg(feature = "serde")]
    pub fn parse_array<V: Number, const N: usize>(
        &self,
        text: &str,
        registry: &Registry,
    ) -> Result<[V; N]> {
        let target = self.unit(registry);
        let (values, unit) = super::vector::parse_values(text, &target.registry, Some(&target))?;
        self.admit(&unit)?;
        sized(values)
    }
}

fn sized<V, const N: usize>(values: Vec<V>) -> Result<[V; N]> {
    values.try_into().map_err(|values: Vec<V>| {
        error!(InvalidArgument, "expected {N} components, found {}", values.len())
    })
}

macro_rules! constants {
    ($($handle:ident: $bound:ident),*) => {$(
        impl<D: Dimension, U: $bound> From<$handle<D, U>> for DynUnit {
            fn from(_: $handle<D, U>) -> Self {
                Typed::of::<D, U>(Wanted::Amount).unit(&Registry::new())
            }
        }

        impl<D, U> Sealed for $handle<D, U> {}

        impl<D: Dimension, U: $bound> IntoUnit for $handle<D, U> {
            fn into_unit(self, registry: &Registry) -> Result<DynUnit> {
                Ok(Typed::of::<D, U>(Wanted::Amount).unit(registry))
            }
        }
    )*};
}

constants!(UnitOf: Unit, ScaleOf: Scale);

macro_rules! values {
    ($($name:ident: $bound:ident, $wanted:ident, $newtype:literal, $unit:literal, $value:literal, $printed:literal;)*) => {$(
        /// # With the runtime layer
        impl<D: Dimension, V: Number, U: $bound> $name<D, V, U> {
            const TYPED: Typed = Typed::of::<D, U>(Wanted::$wanted);

            /// From a number in a unit that is known only at run time, such as that of a CSV column.
            ///
            /// # Errors
            ///
            /// If the unit cannot be read or does not suit the type, or `V` cannot hold the result.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", $newtype, "::from_dyn(", $value, ", \"", $unit, "\")?, ", $newtype, "::new(1500.0));")]
            /// # Ok::<(), measurand::runtime::Error>(())
            /// ```
            pub fn from_dyn(value: V, unit: impl IntoUnit) -> Result<Self> {
                let target = Self::TYPED.unit(&Registry::new());
                let unit = unit.into_unit(&target.registry)?;
                if unit.terms.is_empty() && needs_unit(&target) {
                    return Err(missing_unit(&alloc::format!("{value}"), &target));
                }
                Self::try_from(&DynQuantity::free(value, unit))
            }

            /// The number in a unit that is known only at run time, such as a user's setting.
            ///
            /// # Errors
            ///
            /// As for [`from_dyn`](Self::from_dyn).
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", $newtype, "::new(1500.0).get_dyn(\"", $unit, "\")?, ", $value, ");")]
            /// # Ok::<(), measurand::runtime::Error>(())
            /// ```
            pub fn get_dyn(&self, unit: impl IntoUnit) -> Result<V> {
                self.to_dyn(unit).map(|quantity| quantity.value)
            }

            /// The same with its unit, for printing. Unlike `DynQuantity::from` followed by `to`, it
            /// knows whether kelvins are a reading or a difference.
            ///
            /// # Errors
            ///
            /// As for [`from_dyn`](Self::from_dyn).
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", $newtype, "::new(1500.0).to_dyn(\"", $unit, "\")?.unit().to_string(), \"", $unit, "\");")]
            /// # Ok::<(), measurand::runtime::Error>(())
            /// ```
            pub fn to_dyn(&self, unit: impl IntoUnit) -> Result<DynQuantity<V>> {
                let quantity = DynQuantity::from(self);
                let unit = unit.into_unit(&quantity.unit.registry)?;
                Self::TYPED.admit(&unit)?;
                quantity.to(unit)
            }

            /// Prints it with the default [`Format`], which picks a prefix.
            ///
            /// ```
            /// # use measurand::units::*;
            #[doc = concat!("assert_eq!(", $newtype, "::new(1500.0).readable().to_string(), \"", $printed, "\");")]
            /// ```
            pub fn readable(&self) -> Formatted<V> {
                Format::new().quantity(self)
            }
        }

        impl<D: Dimension, V: Number, U: $bound> From<&$name<D, V, U>> for DynQuantity<V> {
            fn from(typed: &$name<D, V, U>) -> Self {
                $name::<D, V, U>::TYPED.give(typed.value.clone())
            }
        }

        impl<D: Dimension, V: Number, U: $bound> From<$name<D, V, U>> for DynQuantity<V> {
            fn from(typed: $name<D, V, U>) -> Self {
                Self::from(&typed)
            }
        }

        impl<D: Dimension, V: Number, U: $bound> TryFrom<&DynQuantity<V>> for $name<D, V, U> {
            type Error = Error;

            fn try_from(quantity: &DynQuantity<V>) -> Result<Self> {
                Self::TYPED.take(quantity).map(Self::new)
            }
        }

        impl<D: Dimension, V: Number, U: $bound> TryFrom<DynQuantity<V>> for $name<D, V, U> {
            type Error = Error;

            fn try_from(quantity: DynQuantity<V>) -> Result<Self> {
                Self::try_from(&quantity)
            }
        }

        impl<D, V, U> Sealed for $name<D, V, U> {}

        impl<D: Dimension, V: Number, U: $bound> IntoQuantity<V> for $name<D, V, U> {
            fn into_quantity(self, _: &Registry) -> Result<DynQuantity<V>> {
                Ok(self.into())
            }
        }

        impl<D: Dimension, V: Number, U: $bound> FromText for $name<D, V, U> {
            fn from_text(text: &str, registry: &Registry) -> Result<Self> {
                Self::TYPED.parse(text, registry).map(Self::new)
            }
        }

        /// Reads any unit of the right dimension. The digits count exactly, and are rounded once.
        impl<D: Dimension, V: Number, U: $bound> FromStr for $name<D, V, U> {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self> {
                Registry::new().parse(text)
            }
        }
    )*};
}

values! {
    Quantity: Unit, Amount, "Millivolts", "V", "1.5", "1.5 V";
    Point: Scale, Reading, "Celsius", "°F", "2732.0", "1500 °C";
}

impl<D: Dimension, V: Number, U: Unit> Quantity<D, V, U> {
    /// The amount in several units, as [`DynQuantity::split`] gives it.
    ///
    /// # Errors
    ///
    /// As for that method.
    ///
    /// ```
    /// use measurand::{runtime::Format, units::*};
    ///
    /// let parts = Minutes::new(123.0).split(&["h", "min", "s"])?;
    /// assert_eq!(Format::new().parts(&parts).to_string(), "2 h 3 min 0 s");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn split<T: IntoUnit + Clone>(&self, units: &[T]) -> Result<Vec<DynQuantity<V>>> {
        DynQuantity::from(self).split(units)
    }
}

impl<D: Dimension, V: Number, U: Unit, const N: usize> From<Quantity<D, [V; N], U>>
    for DynVector<V>
{
    #[cfg_attr(debug_assertions, inline)]
    fn from(typed: Quantity<D, [V; N], U>) -> Self {
        Self { values: typed.value.into(), unit: Quantity::<D, V, U>::TYPED.unit(&Registry::new()) }
    }
}

impl<D: Dimension, V: Number, U: Unit, const N: usize> TryFrom<DynVector<V>>
    for Quantity<D, [V; N], U>
{
    type Error = Error;

    #[cfg_attr(debug_assertions, inline)]
    fn try_from(vector: DynVector<V>) -> Result<Self> {
        let typed = Quantity::<D, V, U>::TYPED;
        typed.admit(&vector.unit)?;
        sized(vector.to(typed.unit(&Registry::new()))?.values).map(Self::new)
    }
}
