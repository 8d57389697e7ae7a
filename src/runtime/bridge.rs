//! Conversions between typed values and run-time ones.

use alloc::sync::Arc;
use alloc::vec::Vec;

use super::argument::{IntoUnit, Sealed, from_text};
use super::converter::check_kinds;
use super::dimension::DynDimension;
use super::error::{Error, Result, error};
use super::exponent::Exponent;
use super::format::{Format, Formatted};
use super::number::{Number, Written};
use super::parse;
use super::quantity::{DynQuantity, IntoQuantity, Latitude, converter_of, value_of, wanted};
use super::registry::{Registry, index};
use super::term::atom::{Atom, OwnAtom, Prefix};
use super::term::{Factor, Named, Term};
use super::unit::{DynUnit, View};
use super::vector::DynVector;
use crate::dimension::info::DimensionInfo;
use crate::magnitude::{Conversion, Magnitude, Signed};
use crate::unit::definition::{Origin, Role};
use crate::unit::kinds::Kinds;
use crate::unit::spelling::{self, Leaf, Spelling};
use crate::{Dimension, Point, Quantity, Scale, ScaleOf, Unit, UnitOf};

/// Whether a typed value is a `Quantity` or a `Point`, which decides the units that it takes.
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
    zero: &'static Signed,
    dimension: &'static DimensionInfo,
    wanted: Wanted,
    /// Whether it has a unit, prefix or base of a user's, which must be added to the registry.
    is_own: bool,
}

#[cfg_attr(debug_assertions, inline)]
fn named(term: spelling::Term) -> Named {
    let Leaf { prefix, unit, dimension } = match term {
        spelling::Term::Si(symbol) => return index::by_symbol(symbol),
        spelling::Term::Own(base) => return Atom::of_base(&Arc::new(base.into())).into(),
        spelling::Term::Leaf(leaf) => leaf,
    };
    let atom = match unit.origin {
        Origin::User => {
            let kind = dimension.name.map_or(Kinds::NONE, Kinds::of_dimension);
            let dimension = DynDimension::from_info(dimension);
            OwnAtom { dimension, kind, ..Atom::Static(unit).to_own() }.into()
        }
        _ => Atom::Static(unit),
    };
    Named { prefix: prefix.map(Prefix::Static), atom }
}

impl Typed {
    pub const fn of<D: Dimension, S: Scale>(wanted: Wanted) -> Self {
        Self {
            spelling: Spelling::of::<D, S>(),
            magnitude: &const { S::STEP },
            zero: &const { S::ZERO },
            dimension: D::INFO,
            wanted,
            is_own: const { D::INFO.own.is_some() || S::SPELLING.has_own() },
        }
    }

    /// The SI unit of a dimension.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn si(spelling: Spelling, dimension: &'static DimensionInfo) -> Self {
        let (magnitude, zero) = (&Magnitude::ONE, &Signed::ZERO);
        Self { spelling, magnitude, zero, dimension, wanted: Wanted::Amount, is_own: false }
    }

    /// The unit, with a registry that also knows whichever of its terms are a user's.
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self, registry: &Registry) -> DynUnit {
        let (mut terms, mut registry) = (Vec::new(), registry.clone());
        self.spelling.for_each_term(&mut |term, exponent| {
            let named = named(term);
            if self.is_own
                && (*named.atom.origin() == Origin::User
                    || named.prefix.as_ref().is_some_and(Prefix::is_own))
            {
                named.with_base_units().iter().for_each(|named| registry.adopt(named));
            }
            terms.push(Term {
                factor: Factor::Named(named),
                exponent: Exponent::of_halves(exponent),
            });
        });
        let dimension = DynDimension::from_info(self.dimension);
        DynUnit { terms, magnitude: *self.magnitude, dimension, registry }
    }

    #[inline]
    fn suits(&self, role: &Role) -> bool {
        !matches!(
            (self.wanted, role),
            (Wanted::Amount, Role::Reading(_)) | (Wanted::Reading, Role::Interval)
        )
    }

    #[cfg_attr(debug_assertions, inline)]
    fn kinds(&self) -> Kinds {
        self.dimension.name.map_or(Kinds::NONE, Kinds::of_dimension)
    }

    /// Refuses a reading for a quantity, a difference for a point, and in an exact registry a unit
    /// of another kind.
    #[cfg_attr(debug_assertions, inline)]
    fn admit(&self, unit: View<'_>) -> Result<()> {
        let name = || unit.described().unit;
        match self.wanted {
            _ if *unit.dimension != DynDimension::from_info(self.dimension)
                || unit.decade().is_some() =>
            {
                Ok(())
            }
            _ if self.suits(unit.role()) && unit.registry.is_exact => {
                check_kinds(unit, self.unit(unit.registry).view(), self.kinds())
            }
            _ if self.suits(unit.role()) => Ok(()),
            Wanted::Amount => {
                let (name, si) = (name(), unit.to_unit().to_si());
                Err(error!(
                    Reading,
                    "{name} is a reading, which needs a `Point`; a `Quantity` takes a difference such as Δ{name}, or {si}"
                ))
            }
            Wanted::Reading => {
                Err(error!(Reading, "{} is a difference, but a `Point` needs a reading", name()))
            }
        }
    }

    fn take<V: Number>(&self, quantity: &DynQuantity<V>) -> Result<V> {
        self.admit(quantity.unit.view())?;
        quantity.value_in(&self.unit(&Registry::new()))
    }

    fn give<V: Number>(&self, value: V) -> DynQuantity<V> {
        let latitude =
            if self.spelling.is_customary() { Latitude::PrefixOnly } else { Latitude::Any };
        DynQuantity { value, unit: self.unit(&Registry::new()), latitude }
    }

    /// The conversion from the unit that `text` has. Its own unit is built only to word an error.
    #[cfg_attr(debug_assertions, inline)]
    fn conversion(
        &self,
        text: &str,
        found: View<'_>,
        dimension: &DynDimension,
    ) -> Result<Conversion> {
        let has_unit =
            !found.terms.is_empty() || (dimension.is_dimensionless() && self.magnitude.is_one());
        let has_kind = || {
            !found.registry.is_exact
                || super::term::kinds(found.terms).conflict(self.all_kinds()).is_none()
        };
        if found.dimension == dimension && has_unit && self.suits(found.role()) && has_kind() {
            let from = (found.magnitude, &found.role().zero());
            let conversion = Conversion::between(from, (self.magnitude, self.zero));
            if conversion.factor.is_in_range() {
                return Ok(conversion);
            }
        }
        // The user can change the text but not the type, so only units of that type are suggested.
        let suits = |unit: &str| {
            parse::unit(unit, found.registry).is_ok_and(|unit| unit.dimension == *dimension)
        };
        self.admit(found)
            .and_then(|()| converter_of(text, found, &self.unit(found.registry))?.linear())
            .map_err(|error| error.suggesting_only(suits))
    }

    /// The kinds of its dimension and of its terms.
    #[cfg_attr(debug_assertions, inline)]
    fn all_kinds(&self) -> Kinds {
        let mut kinds = self.kinds();
        self.spelling.for_each_term(&mut |term, _| {
            kinds =
                if self.kinds() == Kinds::NONE { kinds.or(named(term).atom.kind()) } else { kinds }
        });
        kinds
    }

    #[inline]
    pub fn parse<V: Number>(&self, text: &str, registry: &Registry) -> Result<V> {
        let taught = self.is_own.then(|| self.unit(registry).registry);
        let registry = taught.as_ref().unwrap_or(registry);
        let dimension = DynDimension::from_info(self.dimension);
        let finish = |written: &Written, found: View<'_>| match found
            .plain_factor(self.magnitude, &dimension)
        {
            Some(factor) if self.zero.size.is_none() && !found.terms.is_empty() => {
                written.scaled(&factor)
            }
            _ if found.decade().is_some() => {
                value_of(text, written, found, &self.unit(found.registry))
            }
            _ => written.to_number(&self.conversion(text, found, &dimension)?),
        };
        parse::quantity(text, registry, wanted::<V>(Some(&dimension)), finish)
    }

    #[cfg(feature = "serde")]
    pub fn parse_array<V: Number, const N: usize>(
        &self,
        text: &str,
        registry: &Registry,
    ) -> Result<[V; N]> {
        let target = self.unit(registry);
        let (values, unit) = super::vector::parse_values(text, &target.registry, Some(&target))?;
        self.admit(unit.view())?;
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
            fn __into_unit(self, registry: &Registry) -> Result<DynUnit> {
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

            /// Converts a number in a unit that is known only at run time, such as that of a CSV column.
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
                let unit = unit.__into_unit(&target.registry)?;
                if unit.terms.is_empty() {
                    converter_of(&alloc::format!("{value}"), unit.view(), &target)?;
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

            /// Like [`get_dyn`](Self::get_dyn), but with the unit, for printing. Unlike `DynQuantity::from`
            /// followed by `to`, it knows whether kelvins are an affine value or an interval.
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
                let unit = unit.__into_unit(&quantity.unit.registry)?;
                Self::TYPED.admit(unit.view())?;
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
            fn __into_quantity(self, _: &Registry) -> Result<DynQuantity<V>> {
                Ok(self.into())
            }
        }

        from_text! {
            /// Reads any unit of the right dimension. The decimal digits are converted, and then rounded once.
            [D: Dimension, V: Number, U: $bound] $name<D, V, U>,
            |text, registry| Self::TYPED.parse(text, registry).map(Self::new)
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
    fn from(typed: Quantity<D, [V; N], U>) -> Self {
        Self { values: typed.value.into(), unit: Quantity::<D, V, U>::TYPED.unit(&Registry::new()) }
    }
}

impl<D: Dimension, V: Number, U: Unit, const N: usize> TryFrom<DynVector<V>>
    for Quantity<D, [V; N], U>
{
    type Error = Error;

    fn try_from(vector: DynVector<V>) -> Result<Self> {
        let typed = Quantity::<D, V, U>::TYPED;
        typed.admit(vector.unit.view())?;
        sized(vector.to(typed.unit(&Registry::new()))?.values).map(Self::new)
    }
}
