//! JSON schemas that describe what the `serde` feature writes.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::serde::level::stored_text;
use super::serde::value::{Primitive, Text, Value};
use crate::level::symbols::for_each_logarithm;
use crate::unit::definition::symbol;
use crate::unit::spelling::Spelling;
use crate::{Dimension, Point, Quantity, Scale, Unit};

fn text_schema(description: &str, example: &str, takes_number: bool) -> Schema {
    let types: &[&str] = if takes_number { &["string", "number"] } else { &["string"] };
    let mut schema =
        json_schema!({ "type": types, "description": description, "examples": [example] });
    if !takes_number {
        schema.insert("type".into(), "string".into());
    }
    schema
}

macro_rules! typed {
    ($($name:ident: $bound:ident, $what:literal;)*) => {$(
        impl<D: Dimension, V: Value, U: $bound> JsonSchema for $name<D, V, U> {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                format!("{}{}", D::INFO.name.unwrap_or(""), stringify!($name)).into()
            }

            fn schema_id() -> Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                let spelling = Spelling::of::<D, U>();
                let dimension = D::INFO.name.map_or_else(|| format!("{spelling}"), String::from);
                let description = format!(concat!($what, " of {}, written with its unit"), dimension);
                let example = format!("{}", Text(&V::example(), spelling));
                text_schema(&description, &example, spelling.is_bare() && V::IS_SCALAR)
            }
        }
    )*};
}

typed! {
    Quantity: Unit, "An amount";
    Point: Scale, "A reading";
}

macro_rules! logarithmic {
    ([$($generics:tt)*] $name:ty, $symbols:expr) => {
        impl<V: Primitive, $($generics)*> JsonSchema for $name {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                symbol($symbols, "", true).replace(|c: char| !c.is_alphanumeric(), "_").into()
            }

            fn schema_id() -> Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                let unit = symbol($symbols, "", false);
                let description = format!("A value in {unit}, written with its unit");
                text_schema(&description, &format!("{}", stored_text(V::one(), $symbols)), false)
            }
        }
    };
}

for_each_logarithm!(logarithmic);

#[cfg(feature = "runtime")]
macro_rules! dynamic {
    ($($name:ident $(<$value:ident>)?: $description:literal, $example:literal, $takes_number:literal;)*) => {$(
        impl$(<$value>)? JsonSchema for crate::runtime::$name$(<$value>)? {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                text_schema($description, $example, $takes_number)
            }
        }
    )*};
}

#[cfg(feature = "runtime")]
dynamic! {
    DynQuantity<V>: "A number and its unit", "9.81 m/s^2", true;
    DynVector<V>: "Numbers in brackets, and their unit", "[210, 297] mm", false;
    DynUnit: "A unit", "km/h", false;
}
