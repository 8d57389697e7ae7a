//! `Serialize` and `Deserialize` for quantities and points.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use num_traits::AsPrimitive;
use serde::de::{self, IntoDeserializer, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::request::{Request, Wrapped, unwrap_map};
use super::value::{Stored, Text, Value};
#[cfg(feature = "runtime")]
use crate::runtime::{Reason, Registry, bridge};
use crate::unit::spelling::Spelling;
use crate::{Dimension, Point, Quantity, Scale, Unit};

/// A writer that matches what is written to it against a text, and holds the unmatched rest.
struct Remaining<'a>(&'a str);

impl Write for Remaining<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(piece).ok_or(fmt::Error)?;
        Ok(())
    }
}

struct TextVisitor<V> {
    spelling: Spelling,
    dimension: Option<&'static str>,
    #[cfg(feature = "runtime")]
    typed: bridge::Typed,
    value: PhantomData<V>,
}

impl<V: Stored> TextVisitor<V> {
    /// Parses the form that `Serialize` writes for this type, which needs no runtime layer.
    fn read_own_form(&self, text: &str) -> Option<V> {
        let end = text
            .find(']')
            .map_or_else(|| text.find(' ').unwrap_or(text.len()), |bracket| bracket + 1);
        let (number, unit) = text.split_at(end);
        let is_spelled = |spelling: Spelling| {
            let mut remaining = Remaining(unit.trim_start());
            spelling.write(&mut remaining, true).is_ok() && remaining.0.is_empty()
        };
        (is_spelled(self.spelling) || is_spelled(self.spelling.in_format_one()))
            .then(|| V::read(number))?
    }

    /// Serde's impls for floats reject a 128-bit integer, but a format may present a long number as
    /// one. So this falls back to converting it to an `f64`.
    fn long_integer<'de, E: de::Error>(
        self,
        number: impl IntoDeserializer<'de, E> + AsPrimitive<f64>,
    ) -> Result<V, E> {
        let as_float = || V::deserialize_bare(number.as_().into_deserializer());
        let is_bare = self.spelling.is_bare();
        self.bare(number, Unexpected::Other("integer"))
            .or_else(|error| if is_bare { as_float().map_err(|_: E| error) } else { Err(error) })
    }

    fn bare<'de, E: de::Error>(
        self,
        number: impl IntoDeserializer<'de, E>,
        found: Unexpected<'_>,
    ) -> Result<V, E> {
        if self.spelling.is_bare() {
            V::deserialize_bare(number.into_deserializer())
        } else {
            Err(E::invalid_type(found, &self))
        }
    }
}

impl<'de, V: Stored> Visitor<'de> for TextVisitor<V> {
    type Value = V;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (dimension, example) = (self.dimension.unwrap_or("a quantity"), V::example());
        write!(f, "{dimension} with its unit, such as \"{}\"", Text(&example, self.spelling))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<V, E> {
        if let Some(value) = self.read_own_form(text) {
            return Ok(value);
        }
        let expected: &dyn de::Expected = &self;
        #[cfg(feature = "runtime")]
        return super::stored::parse(text, |text| V::parse(text, &self.typed, &Registry::new()))
            .map_err(|error| match error.reason() {
                Some(Reason::MissingUnit) => E::custom(error),
                _ => E::custom(format_args!("{error}; expected {expected}")),
            });
        #[cfg(not(feature = "runtime"))]
        Err(E::custom(format_args!(
            "expected {expected}; other units need measurand's feature `runtime`"
        )))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<V, E> {
        self.bare(number, Unexpected::Float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<V, E> {
        self.bare(number, Unexpected::Signed(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<V, E> {
        self.bare(number, Unexpected::Unsigned(number))
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<V, E> {
        self.long_integer(number)
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<V, E> {
        self.long_integer(number)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V, A::Error> {
        unwrap_map(map, self, |visitor, wrapped, text| match wrapped {
            Wrapped::Text => visitor.visit_str(text),
            Wrapped::Number => V::read(text)
                .filter(|_| visitor.spelling.is_bare())
                .ok_or_else(|| de::Error::invalid_value(Unexpected::Other(text), &visitor)),
        })
    }
}

/// A field that [`with_unit`](super::with_unit) and [`string`](super::string) can store. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity, a point or a level of a primitive number, nor an `Option` or a `Vec` of them"
)]
pub trait WithUnit: Sealed + Sized {
    #[doc(hidden)]
    fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    #[doc(hidden)]
    fn __load<'de, R: Deserializer<'de>>(
        deserializer: R,
        request: Request,
    ) -> Result<Self, R::Error>;
}

pub trait Sealed {}

impl<D, V, U> Sealed for Quantity<D, V, U> {}
impl<D, V, U> Sealed for Point<D, V, U> {}
impl<F: Sealed> Sealed for Option<F> {}
#[cfg(feature = "runtime")]
impl<F: Sealed> Sealed for alloc::vec::Vec<F> {}

macro_rules! stored {
    ($($name:ident: $bound:ident, $wanted:ident;)*) => {$(
        impl<D: Dimension, V: Value, U: $bound> WithUnit for $name<D, V, U> {
            fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(&Text(&self.value, Spelling::of::<D, U>()))
            }

            fn __load<'de, R: Deserializer<'de>>(deserializer: R, request: Request) -> Result<Self, R::Error> {
                let spelling = Spelling::of::<D, U>();
                let visitor = TextVisitor {
                    spelling,
                    dimension: D::INFO.name,
                    #[cfg(feature = "runtime")]
                    typed: bridge::Typed::of::<D, U>(bridge::Wanted::$wanted),
                    value: PhantomData,
                };
                let request = if spelling.is_bare() { request } else { Request::Text };
                request.make(deserializer, visitor).map(Self::new)
            }
        }

        impl<D: Dimension, V: Value, U: $bound> Serialize for $name<D, V, U> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if serializer.is_human_readable() { self.__store(serializer) } else { self.value.serialize_bare(serializer) }
            }
        }

        impl<'de, D: Dimension, V: Value, U: $bound> Deserialize<'de> for $name<D, V, U> {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                if deserializer.is_human_readable() { Self::__load(deserializer, Request::TextOrNumber) } else { V::deserialize_bare(deserializer).map(Self::new) }
            }
        }
    )*};
}

stored! {
    Quantity: Unit, Amount;
    Point: Scale, Reading;
}
