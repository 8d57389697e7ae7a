//! Between the typed gains and levels and this layer.

use super::argument::{Sealed, from_text};
use super::dimension::DynDimension;
use super::error::Result;
use super::number::Number;
use super::quantity::DynQuantity;
use super::registry::Registry;
use super::unit::DynUnit;
use super::{parse, term};
use crate::dimension::Parts;
use crate::level::{Attenuation, Decibels, Level, Nepers, Reference};

fn unit_of_level<R: Reference>() -> DynUnit {
    let atom = term::level::level(R::DEFINITION, DynDimension::from_info(<R::Dim>::INFO));
    DynUnit::from_named(atom.into(), &Registry::new())
}

#[cfg_attr(debug_assertions, inline)]
fn unit_of_gain(symbol: &str) -> DynUnit {
    parse::unit(symbol, &Registry::new()).expect("the units of gain are built in")
}

/// Reads a number in `unit`, which text may call by any of `symbols`.
fn read<V: Number>(text: &str, symbols: &str, unit: DynUnit, registry: &Registry) -> Result<V> {
    // No registry knows the symbol of a user's level.
    let numbers = symbols.split('|').filter_map(|symbol| text.trim_end().strip_suffix(symbol));
    let mut numbers = numbers.filter_map(|number| registry.parse::<DynQuantity<V>>(number).ok());
    match numbers.find(|number| number.unit.terms.is_empty()) {
        Some(bare) => Ok(bare.value),
        None => DynQuantity::parse_in(text, DynUnit { registry: registry.clone(), ..unit })
            .map(|read| read.value),
    }
}

macro_rules! logarithms {
    ($([$($generics:tt)*] $name:ty, $symbols:expr, $unit:expr;)*) => {$(
        impl<V, $($generics)*> Sealed for $name {}

        from_text! {
            /// Reads its own symbol, and whatever the runtime layer converts to it.
            [V: Number, $($generics)*] $name,
            |text, registry| read(text, $symbols, $unit, registry).map(Self::new)
        }

        impl<V: Number, $($generics)*> From<$name> for DynQuantity<V> {
            fn from(typed: $name) -> Self {
                Self::free(typed.value, $unit)
            }
        }

        impl<V: Number, $($generics)*> From<&$name> for DynQuantity<V> {
            fn from(typed: &$name) -> Self {
                Self::free(typed.value.clone(), $unit)
            }
        }
    )*};
}

logarithms! {
    [R: Reference] Level<R, V>, R::DEFINITION.symbols, unit_of_level::<R>();
    [] Decibels<V>, "dB", unit_of_gain("dB");
    [] Nepers<V>, "Np", unit_of_gain("Np");
    [] Attenuation<V>, "dB/m", unit_of_gain("dB/m");
}
