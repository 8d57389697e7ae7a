//! `Serialize` and `Deserialize` for the definitions that a registry loads from a file.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::runtime::registry::definition::{Meaning, PrefixDefinition};
use crate::runtime::{Definition, Definitions};

/// A map that keeps the order of its entries, and keeps duplicate keys so that the registry can
/// report them.
struct Pairs<T>(Vec<(String, T)>);

impl<T> Default for Pairs<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Serialize> Serialize for Pairs<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Pairs<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
            type Value = Pairs<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a table of names")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Pairs<T>, A::Error> {
                core::iter::from_fn(|| map.next_entry().transpose())
                    .collect::<Result<_, _>>()
                    .map(Pairs)
            }
        }

        deserializer.deserialize_map(Entries(PhantomData))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PrefixTable {
    symbol: String,
    factor: String,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    units: Pairs<Definition>,
    prefixes: Pairs<PrefixTable>,
    prefix_groups: Pairs<Vec<String>>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct UnitTable {
    /// quick-xml passes the text content of an element under the name `$text`.
    #[serde(alias = "$text")]
    value: Option<String>,
    base: Option<String>,
    alias_of: Option<String>,
    symbol: Option<String>,
    plural: Option<String>,
    aliases: Vec<String>,
    zero: Option<String>,
    prefixes: Vec<String>,
    common_prefixes: Vec<String>,
}

impl UnitTable {
    fn into_definition<E: de::Error>(self) -> Result<Definition, E> {
        let Self {
            value,
            base,
            alias_of,
            symbol,
            plural,
            aliases,
            zero,
            prefixes,
            common_prefixes,
        } = self;
        // XML writes `None` as an empty element, which reads back as `Some("")`. A unit has exactly
        // one of `value`, `base` and `alias_of`, so if two of them are empty, the table was written
        // that way, and all its empty fields mean `None`. In any other table an empty field is a
        // mistake, which the registry reports.
        let is_empty = |field: &Option<String>| field.as_deref() == Some("");
        let has_blanks =
            [&value, &base, &alias_of].into_iter().filter(|field| is_empty(field)).count() == 2;
        let [value, base, alias_of, symbol, plural, zero] =
            [value, base, alias_of, symbol, plural, zero]
                .map(|field| if has_blanks && is_empty(&field) { None } else { field });
        let meaning = match (value, base, alias_of) {
            (Some(size), None, None) => Meaning::Value(size),
            (None, Some(dimension), None) => Meaning::Base(dimension),
            (None, None, Some(unit)) => Meaning::Alias(unit),
            _ => {
                return Err(E::custom(
                    "a unit needs exactly one of `value`, `base` and `alias_of`",
                ));
            }
        };
        Ok(Definition { meaning, symbol, plural, aliases, zero, prefixes, common_prefixes })
    }
}

impl Serialize for Definition {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { meaning, symbol, plural, aliases, zero, prefixes, common_prefixes } =
            self.clone();
        let (value, base, alias_of) = match meaning {
            Meaning::Value(size) if serializer.is_human_readable() && *self == Self::new(&size) => {
                return size.serialize(serializer);
            }
            Meaning::Value(size) => (Some(size), None, None),
            Meaning::Base(dimension) => (None, Some(dimension), None),
            Meaning::Alias(unit) => (None, None, Some(unit)),
        };
        UnitTable {
            value,
            base,
            alias_of,
            symbol,
            plural,
            aliases,
            zero,
            prefixes,
            common_prefixes,
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Definition {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct TextOrTable;

        impl<'de> Visitor<'de> for TextOrTable {
            type Value = Definition;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a size in quotes such as \"220 yd\", or a table")
            }

            fn visit_str<E: de::Error>(self, size: &str) -> Result<Definition, E> {
                Ok(Definition::new(size.to_string()))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Definition, A::Error> {
                UnitTable::deserialize(MapAccessDeserializer::new(map))?.into_definition()
            }

            // MessagePack writes a struct as a sequence, here of the nine fields of `UnitTable`. It
            // reaches this visitor if serde has buffered it, as it does for `flatten`, because the
            // buffer claims to be human-readable.
            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Definition, A::Error> {
                match list.size_hint() {
                    Some(9) => {
                        UnitTable::deserialize(SeqAccessDeserializer::new(list))?.into_definition()
                    }
                    _ => Err(de::Error::invalid_type(de::Unexpected::Seq, &self)),
                }
            }
        }

        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(TextOrTable),
            false => UnitTable::deserialize(deserializer)?.into_definition(),
        }
    }
}

impl Serialize for Definitions {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { units, prefixes, prefix_groups } = self.clone();
        let prefixes = prefixes.into_iter().map(|(name, PrefixDefinition { symbol, factor })| {
            (name, PrefixTable { symbol, factor })
        });
        File {
            units: Pairs(units),
            prefixes: Pairs(prefixes.collect()),
            prefix_groups: Pairs(prefix_groups),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Definitions {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let File { units, prefixes, prefix_groups } = File::deserialize(deserializer)?;
        let prefixes = prefixes.0.into_iter().map(|(name, PrefixTable { symbol, factor })| {
            (name, PrefixDefinition { symbol, factor })
        });
        Ok(Self { units: units.0, prefixes: prefixes.collect(), prefix_groups: prefix_groups.0 })
    }
}
