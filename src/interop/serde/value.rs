//! The values that a stored quantity can hold.

use core::fmt::{self, Display};
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{DeserializeOwned, Error as _, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserializer, Serialize, Serializer};

#[cfg(feature = "runtime")]
use crate::runtime::{Error, Number, Registry, bridge::Typed};
use crate::unit::spelling::Spelling;

/// A value whose quantities have `Serialize` and `Deserialize`: a primitive number, or a vector of
/// them. The trait is sealed. Other number types use the adapter `text`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` has no serialized form of its own",
    note = "put `#[serde(with = \"measurand::serde::text\")]` on the field"
)]
pub trait Value: Stored {}

impl<V: Stored> Value for V {}

pub trait Stored: Clone {
    const IS_SCALAR: bool;

    fn example() -> Self;
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
    /// Reads what `write` wrote.
    fn read(text: &str) -> Option<Self>;
    /// Reads a number and any unit that suits `typed`.
    #[cfg(feature = "runtime")]
    fn parse(text: &str, typed: &Typed, registry: &Registry) -> Result<Self, Error>;
    fn serialize_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    fn deserialize_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

#[cfg(not(feature = "runtime"))]
use num_traits::Num as Number;

pub trait Primitive: Number + Copy + Display + FromStr + Serialize + DeserializeOwned {
    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }

    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

macro_rules! primitives {
    ($($float:ty)*; $($integer:ty)*) => {
        $(impl Primitive for $float {
            fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let is_moderate = *self == 0.0 || (1e-5..1e16).contains(&self.abs());
                if is_moderate { write!(f, "{self}") } else { write!(f, "{self:e}") }
            }

            /// Rejects a number that overflows, or underflows to zero.
            fn read(text: &str) -> Option<Self> {
                let significand = text.split(['e', 'E']).next()?;
                let has_size = significand.contains(|c| matches!(c, '1'..='9'));
                text.parse().ok().filter(|value: &Self| !has_size || (value.is_finite() && *value != 0.0))
            }
        })*
        $(impl Primitive for $integer {})*
        $(primitives!(@stored $float);)*
        $(primitives!(@stored $integer);)*
    };
    (@stored $number:ty) => {
        impl Stored for $number {
            const IS_SCALAR: bool = true;

            fn example() -> Self {
                num_traits::One::one()
            }

            fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Primitive::write(self, f)
            }

            fn read(text: &str) -> Option<Self> {
                Primitive::read(text)
            }

            #[cfg(feature = "runtime")]
            #[inline]
            fn parse(text: &str, typed: &Typed, registry: &Registry) -> Result<Self, Error> {
                typed.parse(text, registry)
            }

            fn serialize_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.serialize(serializer)
            }

            fn deserialize_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                serde::Deserialize::deserialize(deserializer)
            }
        }
    };
}

primitives!(f32 f64; i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<T: Primitive, const N: usize> Stored for [T; N] {
    const IS_SCALAR: bool = false;

    fn example() -> Self {
        [T::one(); N]
    }

    fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::vector::list(
            self.iter().map(|component| crate::text::from_fn(|f| component.write(f))),
        )
        .fmt(f)
    }

    fn read(text: &str) -> Option<Self> {
        let mut items = text.strip_prefix('[')?.strip_suffix(']')?.split_terminator(',');
        let mut components = [T::zero(); N];
        for component in &mut components {
            *component = T::read(items.next()?.trim())?;
        }
        items.next().is_none().then_some(components)
    }

    #[cfg(feature = "runtime")]
    fn parse(text: &str, typed: &Typed, registry: &Registry) -> Result<Self, Error> {
        typed.parse_array(text, registry)
    }

    // By hand, since serde's own arrays stop at 32.
    fn serialize_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|component| tuple.serialize_element(component))?;
        tuple.end()
    }

    fn deserialize_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, ArrayVisitor(PhantomData))
    }
}

struct ArrayVisitor<T, const N: usize>(PhantomData<T>);

impl<'de, T: Primitive, const N: usize> Visitor<'de> for ArrayVisitor<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{N} numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[T; N], A::Error> {
        let mut components = [T::zero(); N];
        for (index, component) in components.iter_mut().enumerate() {
            *component =
                items.next_element()?.ok_or_else(|| A::Error::invalid_length(index, &self))?;
        }
        // Some formats would silently drop the extra items.
        match items.size_hint() {
            Some(surplus @ 1..) => Err(A::Error::invalid_length(N + surplus, &self)),
            _ => Ok(components),
        }
    }
}

/// Stores a type that has `Components` as the array of them.
macro_rules! stored_as_array {
    ([$($generics:tt)*] $vector:ty, $scalar:ty, $n:tt) => {
        impl<$($generics)*> crate::interop::serde::value::Stored for $vector {
            const IS_SCALAR: bool = false;

            fn example() -> Self {
                crate::Components::from_array(<[$scalar; $n]>::example())
            }

            fn write(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                crate::Components::into_array(*self).write(f)
            }

            fn read(text: &str) -> Option<Self> {
                <[$scalar; $n]>::read(text).map(crate::Components::from_array)
            }

            #[cfg(feature = "runtime")]
            #[inline]
            fn parse(
                text: &str,
                typed: &crate::runtime::bridge::Typed,
                registry: &crate::runtime::Registry,
            ) -> Result<Self, crate::runtime::Error> {
                typed.parse_array(text, registry).map(crate::Components::from_array)
            }

            fn serialize_bare<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                crate::Components::into_array(*self).serialize_bare(serializer)
            }

            fn deserialize_bare<'de, D: ::serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <[$scalar; $n]>::deserialize_bare(deserializer).map(crate::Components::from_array)
            }
        }
    };
}
#[cfg(any(feature = "glam", feature = "nalgebra"))]
pub(crate) use stored_as_array;

stored_as_array!([T: Primitive, const N: usize] crate::Vector<T, N>, T, N);

/// The stored text of a value in a unit.
pub struct Text<'a, V>(pub &'a V, pub Spelling);

impl<V: Stored> Display for Text<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write(f)?;
        f.write_str(if self.1.is_bare() { "" } else { " " })?;
        self.1.write(f, true)
    }
}
