//! `Serialize` and `Deserialize` for gains and levels.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::request::Request;
use super::typed::{Sealed, WithUnit};
use super::value::Primitive;
use crate::level::symbols::for_each_logarithm;
use crate::unit::definition::symbol;

/// The stored text of a number of decibels or nepers.
pub fn stored_text<V: Primitive>(value: V, symbols: &str) -> impl Display {
    crate::text::from_fn(move |f| {
        value.write(f)?;
        write!(f, " {}", symbol(symbols, "", true))
    })
}

struct TextVisitor<V> {
    symbols: &'static str,
    #[cfg(feature = "runtime")]
    parse: fn(&str) -> Result<V, crate::runtime::Error>,
    value: PhantomData<V>,
}

impl<V: Primitive> Visitor<'_> for TextVisitor<V> {
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a number with its unit, such as \"{}\"", stored_text(3, self.symbols))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<V, E> {
        let is_own = |unit: &str| self.symbols.split('|').any(|own| own == unit);
        let own_form = text.split_once(' ').filter(|(_, unit)| is_own(unit));
        match own_form.and_then(|(number, _)| V::read(number)) {
            Some(value) => Ok(value),
            #[cfg(feature = "runtime")]
            None => (self.parse)(text).map_err(E::custom),
            #[cfg(not(feature = "runtime"))]
            None => Err(E::invalid_value(serde::de::Unexpected::Str(text), &self)),
        }
    }
}

macro_rules! stored {
    ([$($generics:tt)*] $name:ty, $symbols:expr) => {
        impl<V, $($generics)*> Sealed for $name {}

        impl<V: Primitive, $($generics)*> WithUnit for $name {
            fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(&stored_text(self.value, $symbols))
            }

            fn __load<'de, S: Deserializer<'de>>(deserializer: S, _: Request) -> Result<Self, S::Error> {
                let visitor = TextVisitor {
                    symbols: $symbols,
                    #[cfg(feature = "runtime")]
                    parse: |text| text.parse().map(Self::value),
                    value: PhantomData,
                };
                deserializer.deserialize_str(visitor).map(Self::new)
            }
        }

        /// `V` is a primitive float or integer.
        impl<V: Primitive, $($generics)*> Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match serializer.is_human_readable() {
                    true => self.__store(serializer),
                    false => self.value.serialize(serializer),
                }
            }
        }

        /// `V` is a primitive float or integer.
        impl<'de, V: Primitive, $($generics)*> Deserialize<'de> for $name {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                match deserializer.is_human_readable() {
                    true => Self::__load(deserializer, Request::Text),
                    false => V::deserialize(deserializer).map(Self::new),
                }
            }
        }
    };
}

for_each_logarithm!(stored);
