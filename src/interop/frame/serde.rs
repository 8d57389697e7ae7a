//! Storing values with their frames and origins, so that one cannot be read as another.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de::value::StrDeserializer;
use serde::de::{DeserializeOwned, Error, IgnoredAny, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::dimensions::{Angle, Dimensionless};
use crate::frame::origin::without_label;
use crate::frame::{
    Frame, Framed, Heading, Offset, Orientation, Origin, Pose, Position, Relative, Tensor,
};
use crate::interop::serde::value::{Primitive, Stored, Text, Value};
#[cfg(feature = "runtime")]
use crate::runtime::{self, Registry, bridge::Typed};
use crate::text::from_fn;
use crate::unit::spelling::Spelling;
use crate::{Components, Quantity, Real, Unit};

/// Stores a type as its array, after a label in text. `$label` is the pieces of that label.
macro_rules! labelled_arrays {
    ($($name:ident<$($frame:ident),*>, $n:literal, $label:expr;)*) => {$(
        impl<$($frame: Frame,)* V: Primitive> Stored for $name<$($frame,)* V> {
            const IS_SCALAR: bool = false;

            fn example() -> Self {
                Self::from_array(Stored::example())
            }

            fn write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $label.iter().try_for_each(|piece| f.write_str(piece))?;
                self.into_array().write(f)
            }

            fn read(text: &str) -> Option<Self> {
                Stored::read(after_label(text, &$label)?).map(Self::from_array)
            }

            #[cfg(feature = "runtime")]
            fn parse(text: &str, typed: &Typed, registry: &Registry) -> Result<Self, runtime::Error> {
                let numbers = after_label(text, &$label).ok_or_else(|| runtime::frame::other_frame(text, &$label))?;
                typed.parse_array(numbers, registry).map(Self::from_array)
            }

            fn serialize_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.into_array().serialize_bare(serializer)
            }

            fn deserialize_bare<'de, S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                <[V; $n]>::deserialize_bare(deserializer).map(Self::from_array)
            }
        }

        impl<$($frame: Frame,)* V: Primitive> Serialize for $name<$($frame,)* V> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                Quantity::<Dimensionless, Self>::new(*self).serialize(serializer)
            }
        }

        impl<'de, $($frame: Frame,)* V: Primitive> Deserialize<'de> for $name<$($frame,)* V> {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                Quantity::<Dimensionless, Self>::deserialize(deserializer).map(Quantity::value)
            }
        }
    )*};
}

labelled_arrays! {
    Framed<F>, 3, [F::NAME];
    Tensor<From, To>, 9, [From::NAME, "->", To::NAME];
}

/// Strips `label` from the text, if it is followed by a list in square brackets.
fn after_label<'a>(text: &'a str, label: &[&str]) -> Option<&'a str> {
    let rest = label.iter().try_fold(text, |rest, piece| rest.trim_start().strip_prefix(piece))?;
    Some(rest.trim_start()).filter(|rest| rest.starts_with('['))
}

/// A visitor for the text of a `T` with labels around it.
struct Labelled<T, Expected> {
    expected: Expected,
    /// The text of the `T`, if the labels are the right ones.
    strip: fn(&str) -> Option<&str>,
    value: PhantomData<T>,
}

impl<T: DeserializeOwned, Expected: Display> Visitor<'_> for Labelled<T, Expected> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.expected.fmt(f)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        let inner =
            (self.strip)(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))?;
        T::deserialize(StrDeserializer::new(inner))
    }
}

fn read_labelled<'de, T: DeserializeOwned, S: Deserializer<'de>>(
    deserializer: S,
    expected: impl Display,
    strip: fn(&str) -> Option<&str>,
) -> Result<T, S::Error> {
    deserializer.deserialize_str(Labelled { expected, strip, value: PhantomData })
}

/// The name of the frame `F` as a field.
struct Name<F>(PhantomData<F>);

impl<F: Frame> Serialize for Name<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(F::NAME)
    }
}

impl<'de, F: Frame> Deserialize<'de> for Name<F> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        let expected = from_fn(|f| write!(f, "the frame {}", F::NAME));
        let IgnoredAny =
            read_labelled(deserializer, expected, |name| (name == F::NAME).then_some(name))?;
        Ok(Self(PhantomData))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(
    rename = "Orientation",
    bound(serialize = "V: Serialize", deserialize = "V: Deserialize<'de>")
)]
struct StoredOrientation<From: Frame, To: Frame, V> {
    from: Name<From>,
    to: Name<To>,
    w: V,
    x: V,
    y: V,
    z: V,
}

impl<From: Frame, To: Frame, V: Real + Serialize> Serialize for Orientation<From, To, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (w, [x, y, z]) = (self.scalar, self.vector);
        StoredOrientation::<From, To, V> {
            from: Name(PhantomData),
            to: Name(PhantomData),
            w,
            x,
            y,
            z,
        }
        .serialize(serializer)
    }
}

impl<'de, From: Frame, To: Frame, V: Real + Deserialize<'de>> Deserialize<'de>
    for Orientation<From, To, V>
{
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        let StoredOrientation::<From, To, V> { w, x, y, z, .. } =
            Deserialize::deserialize(deserializer)?;
        let (stored, checked) =
            (Self::of(w, [x, y, z]), Self::from_quaternion(w, [x, y, z]).map_err(Error::custom)?);
        // A quaternion that a program serialized keeps its bits, while one that a person rounded is
        // normalized.
        let is_unit = (stored.squared_length() - V::one()).abs() <= V::epsilon().sqrt();
        Ok(if is_unit { stored } else { checked })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Pose", bound = "")]
struct StoredPose<From: Frame, To: Frame, V: Real + Primitive> {
    orientation: Orientation<From, To, V>,
    origin: Position<To, V>,
}

impl<From: Frame, To: Frame, V: Real + Primitive> Serialize for Pose<From, To, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        StoredPose { orientation: self.orientation(), origin: self.origin() }.serialize(serializer)
    }
}

impl<'de, From: Frame, To: Frame, V: Real + Primitive> Deserialize<'de> for Pose<From, To, V> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        StoredPose::deserialize(deserializer)
            .map(|stored| Self::new(stored.orientation, stored.origin))
    }
}

impl<V: Real + Value> Serialize for Heading<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.angle().serialize(serializer)
    }
}

impl<'de, V: Real + Value> Deserialize<'de> for Heading<V> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        Quantity::<Angle, V>::deserialize(deserializer).map(Self::new)
    }
}

/// Serializes a number as its quantity. In text, `$before` precedes that and the label of `$origin`
/// follows it.
macro_rules! counted {
    ($([$($generics:tt)*] $name:ty, $origin:ident, $before:expr;)*) => {$(
        impl<$($generics)*, V: Value, U: Unit> Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if !serializer.is_human_readable() {
                    return self.value.serialize_bare(serializer);
                }
                let distance = Text(&self.value, Spelling::of::<$origin::Dimension, U>());
                serializer.collect_str(&labelled::<$origin>(&$before, distance))
            }
        }

        impl<'de, $($generics)*, V: Value, U: Unit> Deserialize<'de> for $name {
            fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                if !deserializer.is_human_readable() {
                    return V::deserialize_bare(deserializer).map(Self::of);
                }
                let expected = from_fn(|f| {
                    let distance = V::example();
                    let distance = Text(&distance, Spelling::of::<$origin::Dimension, U>());
                    write!(f, "a value counted from {}, such as \"{}\"", $origin::LABEL, labelled::<$origin>(&$before, distance))
                });
                let distance: Quantity<$origin::Dimension, V, U> = read_labelled(deserializer, expected, |text| {
                    without_label::<$origin>($before.iter().try_fold(text, |rest, piece: &&str| rest.strip_prefix(piece))?)
                })?;
                Ok(Self::of(distance.value))
            }
        }
    )*};
}

counted! {
    [O: Origin] Relative<O, V, U>, O, [""; 0];
    [From: Origin, To: Origin<Dimension = From::Dimension>] Offset<From, To, V, U>, To, ["0 ", From::LABEL, " = "];
}

fn labelled<O: Origin>(before: &[&str], distance: impl Display) -> impl Display {
    from_fn(move |f| {
        before.iter().try_for_each(|piece| f.write_str(piece))?;
        write!(f, "{distance} {}", O::LABEL)
    })
}
