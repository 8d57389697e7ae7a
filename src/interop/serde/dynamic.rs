//! The types of the runtime layer, which are text in every format.

use alloc::string::ToString;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::runtime::{
    DynQuantity, DynUnit, DynVector, Format, FromText, Notation, Number, Registry,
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
        super::self_describing::text_or_number(deserializer, Reader(self))
    }
}

struct Reader<'a, T>(Seed<'a, T>);

impl<T: FromText> Visitor<'_> for Reader<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text such as \"9.81 m/s^2\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0.registry.parse(text).map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }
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
                Registry::new().seed().deserialize(deserializer)
            }
        }
    )*};
}

from_text!(DynUnit, DynQuantity<V>, DynVector<V>);

/// Stores a quantity or point of any [`Number`] type as text with its unit, in every format.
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
        Registry::new().seed().deserialize(deserializer)
    }
}
