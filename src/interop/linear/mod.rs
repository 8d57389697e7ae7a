//! Storing matrices and named states with `serde`, and their JSON schemas.
//!
//! A column is stored as its entries: a tuple of quantities, or a named state. A matrix is stored as
//! a tuple of rows.

pub mod stored;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::linear::{Axis, Column, Entries, Matrix, Rows, Wide};

macro_rules! stored_as {
    ($([$($axes:tt)*] $matrix:ty, $form:ty, $take:ident $make:ident;)*) => {$(
        impl<$($axes)*, V: Copy> Serialize for $matrix where $form: Serialize {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.$take().serialize(serializer)
            }
        }

        impl<'de, $($axes)*, V: Copy> Deserialize<'de> for $matrix where $form: Deserialize<'de> {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                Deserialize::deserialize(deserializer).map(Self::$make)
            }
        }

        #[cfg(feature = "schemars")]
        impl<$($axes)*, V: Copy> schemars::JsonSchema for $matrix where $form: schemars::JsonSchema {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> stored::Name {
                <$form>::schema_name()
            }

            fn schema_id() -> stored::Name {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                generator.subschema_for::<$form>()
            }
        }
    )*};
}

stored_as! {
    [X: Axis] Column<X, V>, Entries<X, V>, entries new;
    [R: Axis, C: Wide] Matrix<R, C, V>, Rows<R, C, V>, rows from_rows;
}
