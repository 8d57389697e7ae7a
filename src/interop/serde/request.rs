//! Asks a deserializer for text, or for a bare number in its place.

use core::fmt;

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, Expected, IgnoredAny, MapAccess, Unexpected, Visitor};

use crate::number::identity::is_from_crate;

/// What a field accepts. Only a self-describing format can be asked for either text or a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Request {
    Text,
    TextOrNumber,
}

impl Request {
    pub fn make<'de, D: Deserializer<'de>, V: Visitor<'de>>(
        self,
        deserializer: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        // CSV has no types, so its `deserialize_any` turns text that looks like a number into an
        // `f64`, which loses digits. Serde has no way to ask a format whether it guesses like that.
        let has_types = deserializer.is_human_readable() && !is_from_crate::<D::Error>("csv");
        match self {
            Self::TextOrNumber if has_types => deserializer.deserialize_any(visitor),
            _ => deserializer.deserialize_str(visitor),
        }
    }
}

/// What a format has wrapped in a map of one entry.
#[derive(Clone, Copy)]
pub enum Wrapped {
    /// The content of an XML element.
    Text,
    /// The digits of a JSON number, under serde_json's feature `arbitrary_precision`.
    Number,
}

/// Hands the text in such a map to `read`. Any other map is refused.
pub fn unwrap_map<'de, A: MapAccess<'de>, V: Expected, T>(
    mut map: A,
    visitor: V,
    read: impl FnOnce(V, Wrapped, &str) -> Result<T, A::Error>,
) -> Result<T, A::Error> {
    let wrapped = map.next_key_seed(WithText(|key: &str| match key {
        "$text" | "$value" | "#text" => Some(Wrapped::Text),
        "$serde_json::private::Number" => Some(Wrapped::Number),
        _ => None,
    }))?;
    let Some(Some(wrapped)) = wrapped else {
        return Err(Error::invalid_type(Unexpected::Map, &visitor));
    };
    let value = map.next_value_seed(WithText(|text: &str| read(visitor, wrapped, text)))??;
    match map.next_key::<IgnoredAny>()? {
        None => Ok(value),
        Some(_) => Err(Error::custom("expected text alone, but more follows it")),
    }
}

/// Lends a string to a function, so that it need not be copied to the heap.
struct WithText<F>(F);

impl<'de, T, F: FnOnce(&str) -> T> DeserializeSeed<'de> for WithText<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> T> Visitor<'_> for WithText<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        Ok(self.0(text))
    }
}
