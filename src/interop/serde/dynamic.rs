//! The types of the runtime layer, which are text in every format.

use alloc::string::ToString;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::request::{Request, Wrapped, unwrap_map};
use super::stored;
use super::typed::{Sealed, WithUnit};
use crate::runtime::{
    DynQuantity, DynUnit, DynVector, Format, FromText, Notation, Number, NumberStyle, Registry,
};

/// Deserializes text with the units of a registry. [`Registry::seed`] makes it.
#[derive(Debug)]
pub struct Seed<'a, T> {
    registry: &'a Registry,
    target: PhantomData<T>,
}

impl Registry {
    /// Deserializes a `T` whose text uses the units or the dialect of this registry. `Deserialize`
    /// alone knows only the built-in units, and the typed ones in `T`.
    ///
    /// Serialized text and bare numbers always have a decimal point, so a point keeps that meaning
    /// even under [`NumberStyle::DecimalComma`]. With that style, a text such as `"1.234 m"` is an
    /// error, since a person could have meant 1234 m by it.
    ///
    /// ```
    /// use measurand::runtime::{DynQuantity, Registry};
    /// use serde::de::DeserializeSeed;
    ///
    /// let mut registry = Registry::new();
    /// registry.define("smoot", "67 in")?;
    ///
    /// let mut json = serde_json::Deserializer::from_str(r#""2 smoots""#);
    /// let length: DynQuantity = registry.seed().deserialize(&mut json)?;
    /// assert_eq!(length.get("in")?, 134.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn seed<T: FromText>(&self) -> Seed<'_, T> {
        Seed { registry: self, target: PhantomData }
    }
}

impl<'de, T: FromText> DeserializeSeed<'de> for Seed<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        Request::TextOrNumber.make(deserializer, Reader(self))
    }
}

struct Reader<'a, T>(Seed<'a, T>);

/// The digits before and after the point, for each number in `text` that has exactly one point. It
/// is `None` if a number has a comma, which serialized text never has.
fn pointed_numbers(text: &str) -> Option<impl Iterator<Item = (&str, &str)> + Clone> {
    let runs = text.split(|c: char| !matches!(c, '0'..='9' | '.' | ','));
    let numbers = runs.map(|run| run.trim_end_matches([',', '.']));
    let pointed = numbers.clone().filter_map(|number| number.split_once('.'));
    let has_comma = numbers.clone().any(|number| number.contains(','));
    (!has_comma).then_some(pointed.filter(|(_, fraction)| !fraction.contains('.')))
}

impl<T: FromText> Reader<'_, T> {
    fn with_decimal_point<E: de::Error>(self, text: &str) -> Result<T, E> {
        let registry = self.0.registry.clone().with_number_style(NumberStyle::DecimalPoint);
        stored::parse(text, |text| registry.parse(text)).map_err(E::custom)
    }
}

impl<'de, T: FromText> Visitor<'de> for Reader<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text such as \"9.81 m/s^2\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let has_commas = self.0.registry.number_style() == NumberStyle::DecimalComma;
        let mut pointed = has_commas.then(|| pointed_numbers(text)).flatten().into_iter().flatten();
        let could_be_grouped = |(whole, fraction): &(&str, &str)| {
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3
        };
        if let Some((whole, fraction)) = pointed.clone().find(could_be_grouped) {
            return Err(E::custom(format_args!(
                "with a decimal comma `{whole}.{fraction}` is {whole}{fraction}, but in stored text the point \
                 is a decimal point: write `{whole}{fraction}` or `{whole},{fraction}`, or read stored text \
                 with another `NumberStyle`"
            )));
        }
        match pointed.next() {
            Some(_) => self.with_decimal_point(text),
            None => stored::parse(text, |text| self.0.registry.parse(text)).map_err(E::custom),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.with_decimal_point(&number.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_u128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.with_decimal_point(&number.to_string())
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.with_decimal_point(&number.to_string())
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        unwrap_map(map, self, |reader, wrapped, text| match wrapped {
            Wrapped::Text => reader.visit_str(text),
            Wrapped::Number => reader.with_decimal_point(text),
        })
    }
}

fn load<'de, T: FromText, D: Deserializer<'de>>(
    deserializer: D,
    request: Request,
) -> Result<T, D::Error> {
    request.make(deserializer, Reader(Registry::new().seed()))
}

impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&Format::new().notation(Notation::Ascii).unit(self))
    }
}

impl<V: Number> Serialize for DynQuantity<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&crate::text::from_fn(|f| self.write(f, true)).to_string())
    }
}

impl<V: Number> Serialize for DynVector<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&crate::text::from_fn(|f| self.write(f, true)).to_string())
    }
}

macro_rules! from_text {
    ($($name:ident $(<$value:ident>)?),*) => {$(
        impl<'de $(, $value: Number)?> Deserialize<'de> for $name $(<$value>)? {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                load(deserializer, Request::TextOrNumber)
            }
        }

        impl$(<$value>)? Sealed for $name $(<$value>)? {}

        impl$(<$value: Number>)? WithUnit for $name $(<$value>)? {
            fn __store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.serialize(serializer)
            }

            fn __load<'de, D: Deserializer<'de>>(deserializer: D, request: Request) -> Result<Self, D::Error> {
                load(deserializer, request)
            }
        }
    )*};
}

from_text!(DynUnit, DynQuantity<V>, DynVector<V>);

/// Stores a quantity, point, gain or level of any [`Number`] type as text with its unit, in every format.
///
/// ```
/// use measurand::units::*;
/// use num_rational::Rational64;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Order {
///     #[serde(with = "measurand::serde::text")]
///     gold: Grams<Rational64>,
/// }
///
/// let order: Order = serde_json::from_str(r#"{"gold": "1 ozt"}"#)?;
/// assert_eq!(serde_json::to_string(&order)?, r#"{"gold":"19439673/625000 g"}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub mod text {
    use super::*;

    /// Writes the text.
    ///
    /// # Errors
    ///
    /// If the serializer fails.
    pub fn serialize<'a, T, V: Number, S: Serializer>(
        field: &'a T,
        serializer: S,
    ) -> Result<S::Ok, S::Error>
    where
        &'a T: Into<DynQuantity<V>>,
    {
        field.into().serialize(serializer)
    }

    /// Reads the text.
    ///
    /// # Errors
    ///
    /// If it is not a quantity that suits `T`.
    pub fn deserialize<'de, T: FromText, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        load(deserializer, Request::TextOrNumber)
    }

    /// The same, for a format without `deserialize_any`. See [`string`](crate::serde::string).
    pub mod string {
        pub use super::serialize;
        use super::{Deserializer, FromText, Request, load};

        /// Reads the text.
        ///
        /// # Errors
        ///
        /// If it is not a quantity that suits `T`.
        pub fn deserialize<'de, T: FromText, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<T, D::Error> {
            load(deserializer, Request::Text)
        }
    }
}
