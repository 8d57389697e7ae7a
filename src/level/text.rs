//! Printing, reading and storing gains and levels.

use core::fmt;

use super::{Attenuation, Decibels, Level, Nepers, Reference};
use crate::text::from_fn;
use crate::unit::definition::symbol;
use crate::unit::layout;

macro_rules! as_text {
    ($([$($generics:tt)*] $name:ty, $symbols:expr, $unit:expr;)*) => {$(
        as_text!(@format Display [$($generics)*] $name, $symbols);
        as_text!(@format Debug [$($generics)*] $name, $symbols);

        #[cfg(feature = "defmt")]
        impl<V: defmt::Format, $($generics)*> defmt::Format for $name {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "{} {=str}", self.value, symbol($symbols, "", false));
            }
        }

        /// Reads its own symbol, and whatever the runtime layer converts to it.
        #[cfg(feature = "runtime")]
        impl<V: crate::runtime::Number, $($generics)*> core::str::FromStr for $name {
            type Err = crate::runtime::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                crate::runtime::bridge::parse_logarithmic(text, $symbols, $unit).map(Self::new)
            }
        }

        #[cfg(feature = "serde")]
        /// `V` is a primitive float or integer.
        impl<V: stored::Primitive, $($generics)*> serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                stored::write(&self.value, $symbols, serializer)
            }
        }

        #[cfg(feature = "serde")]
        /// `V` is a primitive float or integer.
        impl<'de, V: stored::Primitive, $($generics)*> serde::Deserialize<'de> for $name {
            fn deserialize<S: serde::Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
                let reader = stored::Reader {
                    symbols: $symbols,
                    #[cfg(feature = "runtime")]
                    parse: |text| text.parse().map(Self::value),
                    value: core::marker::PhantomData,
                };
                if deserializer.is_human_readable() { deserializer.deserialize_str(reader) } else { V::deserialize(deserializer) }.map(Self::new)
            }
        }
    )*};
    (@format $format:ident [$($generics:tt)*] $name:ty, $symbols:expr) => {
        impl<V: fmt::$format, $($generics)*> fmt::$format for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                layout::quantity(f, &from_fn(|f| self.value.fmt(f)), &|out| out.write_str(symbol($symbols, "", false)))
            }
        }
    };
}

as_text! {
    [R: Reference] Level<R, V>, R::DEFINITION.symbols, Some((R::DEFINITION, <R::Dim as crate::dimension::Parts>::INFO));
    [] Decibels<V>, "dB", None;
    [] Nepers<V>, "Np", None;
    [] Attenuation<V>, "dB/m", None;
}

#[cfg(feature = "serde")]
mod stored {
    use core::fmt;
    use core::marker::PhantomData;

    use serde::Serializer;
    use serde::de::{Error, Visitor};

    pub use crate::interop::serde::value::Primitive;
    use crate::text::from_fn;
    use crate::unit::definition::symbol;

    pub fn write<V: Primitive, S: Serializer>(
        value: &V,
        symbols: &str,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(&format_args!(
                "{} {}",
                from_fn(|f| value.write(f)),
                symbol(symbols, "", true)
            )),
            false => value.serialize(serializer),
        }
    }

    pub struct Reader<V> {
        pub symbols: &'static str,
        #[cfg(feature = "runtime")]
        pub parse: fn(&str) -> Result<V, crate::runtime::Error>,
        pub value: PhantomData<V>,
    }

    impl<V: Primitive> Visitor<'_> for Reader<V> {
        type Value = V;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "a number with its unit, such as \"3 {}\"", symbol(self.symbols, "", true))
        }

        fn visit_str<E: Error>(self, text: &str) -> Result<V, E> {
            let number = text
                .split_once(' ')
                .filter(|(_, unit)| self.symbols.split('|').any(|own| own == *unit));
            match number.and_then(|(number, _)| V::read(number)) {
                Some(value) => Ok(value),
                #[cfg(feature = "runtime")]
                None => (self.parse)(text).map_err(E::custom),
                #[cfg(not(feature = "runtime"))]
                None => Err(E::invalid_value(serde::de::Unexpected::Str(text), &self)),
            }
        }
    }
}
