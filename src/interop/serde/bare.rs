//! Fields that are stored as a bare number in a stated unit.

use core::marker::PhantomData;

use serde::{Deserializer, Serializer, de, ser};

use super::Value;
use crate::marker::Seal;
use crate::number::Convert;
use crate::unit::scale::{Between, ScaleParts};
use crate::unit::spelling::Spelling;
use crate::{Dimension, KindOf, Point, Quantity, Scale, Unit};

/// Stores a field as a bare number in the unit or scale `S`, in every format:
/// `#[serde(with = "In::<Millimeter>")]`.
///
/// The field can be a quantity or a point, or an `Option` of one. The number is converted to and
/// from `S`, so a float is sure to round-trip exactly only if the field is stored in `S`. An
/// integer that would need rounding, or would overflow, is an error.
///
/// An `Option` also needs `#[serde(default)]` in a format that leaves out a missing field, as TOML does.
#[derive(Debug)]
pub struct In<S>(PhantomData<S>);

/// A quantity or a point that [`In`] can store as a number in `S`, or an `Option` of one.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be stored as a number in `{S}`")]
pub trait StoredIn<S, Route>: Sized {
    #[doc(hidden)]
    const __SEAL: Seal;
    #[doc(hidden)]
    fn __store<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error>;
    #[doc(hidden)]
    fn __load<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error>;
}

macro_rules! fields {
    ($($name:ident: $bound:ident),*) => {$(
        impl<D: Dimension, V: Value + Convert<Route>, U: $bound, S: $bound, Route> StoredIn<S, Route> for $name<D, V, U>
        where
            <S as ScaleParts>::Graduated: KindOf<D>,
        {
            const __SEAL: Seal = Seal;

            fn __store<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                let number = self.value.clone().__checked_convert::<Between<U, S>>();
                number.ok_or_else(|| ser::Error::custom(misfit(Spelling::of::<D, S>())))?.serialize_bare(serializer)
            }

            fn __load<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                let number = V::deserialize_bare(deserializer)?.__checked_convert::<Between<S, U>>();
                number.map(Self::new).ok_or_else(|| de::Error::custom(misfit(Spelling::of::<D, U>())))
            }
        }
    )*};
}

fields!(Quantity: Unit, Point: Scale);

fn misfit(unit: Spelling) -> impl core::fmt::Display {
    crate::text::from_fn(move |f| {
        write!(f, "in {unit}, the number does not fit its type or would lose digits")
    })
}

/// Implements `Serialize` and `Deserialize` through `StoredIn`, so that serde's impls for `Option`
/// apply.
struct Wrapped<F, S, Route>(F, PhantomData<(S, Route)>);

impl<F: StoredIn<S, Route>, S, Route> ser::Serialize for Wrapped<&F, S, Route> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        self.0.__store(serializer)
    }
}

impl<'de, F: StoredIn<S, Route>, S, Route> de::Deserialize<'de> for Wrapped<F, S, Route> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        F::__load(deserializer).map(|field| Self(field, PhantomData))
    }
}

impl<F: StoredIn<S, Route>, S, Route> StoredIn<S, Route> for Option<F> {
    const __SEAL: Seal = Seal;

    fn __store<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        ser::Serialize::serialize(
            &self.as_ref().map(|field| Wrapped::<_, S, Route>(field, PhantomData)),
            serializer,
        )
    }

    fn __load<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let wrapped: Option<Wrapped<F, S, Route>> = de::Deserialize::deserialize(deserializer)?;
        Ok(wrapped.map(|wrapped| wrapped.0))
    }
}

impl<S> In<S> {
    /// Writes the number.
    ///
    /// # Errors
    ///
    /// If an integer cannot hold it, or the serializer fails.
    pub fn serialize<F: StoredIn<S, Route>, Route, W: Serializer>(
        field: &F,
        serializer: W,
    ) -> Result<W::Ok, W::Error> {
        field.__store(serializer)
    }

    /// Reads the number.
    ///
    /// # Errors
    ///
    /// If there is no number, or an integer cannot hold it.
    pub fn deserialize<'de, F: StoredIn<S, Route>, Route, R: Deserializer<'de>>(
        deserializer: R,
    ) -> Result<F, R::Error> {
        F::__load(deserializer)
    }
}
