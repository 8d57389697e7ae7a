//! What `state!` adds under the features `serde` and `schemars`. It does what their derives would.

use core::fmt;

pub use serde;
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

/// Reads a key as the index of one of these names, or as `None` if it is none of them.
pub struct Key(pub &'static [&'static str]);

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Option<usize>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Key {
    type Value = Option<usize>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_u64<E: Error>(self, index: u64) -> Result<Self::Value, E> {
        Ok(usize::try_from(index).ok())
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        self.visit_bytes(key.as_bytes())
    }

    fn visit_bytes<E: Error>(self, key: &[u8]) -> Result<Self::Value, E> {
        Ok(self.0.iter().position(|name| name.as_bytes() == key))
    }
}

/// Deserializes the value of a key into `place`, and rejects a duplicate key.
pub fn read_once<'de, T: Deserialize<'de>, A: MapAccess<'de>>(
    map: &mut A,
    place: &mut Option<T>,
    name: &'static str,
) -> Result<(), A::Error> {
    place.replace(map.next_value()?).map_or(Ok(()), |_| Err(Error::duplicate_field(name)))
}

/// Reads a field from a format that stores them in order.
pub fn read_next<'de, T: Deserialize<'de>, A: SeqAccess<'de>>(
    items: &mut A,
    name: &'static str,
) -> Result<T, A::Error> {
    items.next_element()?.ok_or_else(|| Error::missing_field(name))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __stored_state {
    ($name:ident { $($field:ident: $type:ty),+ }) => {
        use __linear::serde as __serde;

        const __NAME: &str = <$name as __linear::Declared>::NAME;
        const __NAMES: &[&str] = <$name as __linear::Declared>::FIELD_NAMES;

        impl<StateNumber> __serde::Serialize for $name<StateNumber>
        where
            $($crate::linear::Segment<$type, StateNumber>: __serde::Serialize,)+
        {
            fn serialize<StateWriter: __serde::Serializer>(&self, writer: StateWriter) -> ::core::result::Result<StateWriter::Ok, StateWriter::Error> {
                let mut fields = writer.serialize_struct(__NAME, __NAMES.len())?;
                $(__serde::ser::SerializeStruct::serialize_field(&mut fields, __NAMES[__Index::$field as usize], &self.$field)?;)+
                __serde::ser::SerializeStruct::end(fields)
            }
        }

        struct __Visitor<StateNumber>(::core::marker::PhantomData<StateNumber>);

        impl<'de, StateNumber> __serde::de::Visitor<'de> for __Visitor<StateNumber>
        where
            $($crate::linear::Segment<$type, StateNumber>: __serde::Deserialize<'de>,)+
        {
            type Value = $name<StateNumber>;

            fn expecting(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::write!(f, "struct {}", __NAME)
            }

            fn visit_seq<StateReader: __serde::de::SeqAccess<'de>>(self, mut items: StateReader) -> ::core::result::Result<Self::Value, StateReader::Error> {
                ::core::result::Result::Ok($name { $($field: __linear::read_next(&mut items, __NAMES[__Index::$field as usize])?),+ })
            }

            fn visit_map<StateReader: __serde::de::MapAccess<'de>>(self, mut map: StateReader) -> ::core::result::Result<Self::Value, StateReader::Error> {
                $(let mut $field = ::core::option::Option::None;)+
                while let ::core::option::Option::Some(key) = map.next_key_seed(__linear::Key(__NAMES))? {
                    $(if key == ::core::option::Option::Some(__Index::$field as usize) {
                        __linear::read_once(&mut map, &mut $field, __NAMES[__Index::$field as usize])?;
                    } else)+ {
                        map.next_value::<__serde::de::IgnoredAny>()?;
                    }
                }
                let missing = |field: __Index| <StateReader::Error as __serde::de::Error>::missing_field(__NAMES[field as usize]);
                ::core::result::Result::Ok($name { $($field: $field.ok_or_else(|| missing(__Index::$field))?),+ })
            }
        }

        impl<'de, StateNumber> __serde::Deserialize<'de> for $name<StateNumber>
        where
            $($crate::linear::Segment<$type, StateNumber>: __serde::Deserialize<'de>,)+
        {
            fn deserialize<StateReader: __serde::Deserializer<'de>>(reader: StateReader) -> ::core::result::Result<Self, StateReader::Error> {
                reader.deserialize_struct(__NAME, __NAMES, __Visitor(::core::marker::PhantomData))
            }
        }

        $crate::__state_schema!($name { $($type),+ });
    };
}

#[cfg(feature = "schemars")]
pub use schema::*;

#[cfg(feature = "schemars")]
mod schema {
    pub use schemars::{JsonSchema, Schema, SchemaGenerator};

    /// The name of a schema.
    pub type Name = alloc::borrow::Cow<'static, str>;

    /// The schema of a struct with these fields.
    pub fn object<const N: usize>(names: &[&str], fields: [Schema; N]) -> Schema {
        let mut properties = Schema::default();
        for (name, field) in names.iter().zip(fields) {
            properties.insert((*name).into(), field.into());
        }
        schemars::json_schema!({ "type": "object", "properties": properties, "required": names })
    }

    #[doc(hidden)]
    #[macro_export]
    macro_rules! __state_schema {
        ($name:ident { $($type:ty),+ }) => {
            impl<StateNumber> __linear::JsonSchema for $name<StateNumber>
            where
                $($crate::linear::Segment<$type, StateNumber>: __linear::JsonSchema,)+
            {
                fn schema_name() -> __linear::Name {
                    __NAME.into()
                }

                fn schema_id() -> __linear::Name {
                    ::core::any::type_name::<Self>().into()
                }

                fn json_schema(generator: &mut __linear::SchemaGenerator) -> __linear::Schema {
                    __linear::object(__NAMES, [$(generator.subschema_for::<$crate::linear::Segment<$type, StateNumber>>()),+])
                }
            }
        };
    }
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __state_schema {
    ($($ignored:tt)*) => {};
}
