//! Text in place of a unit, and the methods that take it.

use alloc::string::String;

use super::error::Result;
use super::exponent::Exponent;
use super::parse;
use super::registry::{Case, Registry};
use super::unit::DynUnit;

/// Cannot be named outside the crate.
pub trait Sealed {}

/// A unit, or something that stands for one: text, or a typed constant such as `MILE / HOUR`.
/// The trait is sealed.
pub trait IntoUnit: Sealed {
    #[doc(hidden)]
    fn __into_unit(self, registry: &Registry) -> Result<DynUnit>;

    #[doc(hidden)]
    fn __as_text(&self) -> Option<&str> {
        None
    }
}

/// What [`Registry::parse`] can read: every type of this crate that has `FromStr`. The trait is
/// sealed.
pub trait FromText: Sealed + Sized {
    #[doc(hidden)]
    fn __from_text(text: &str, registry: &Registry) -> Result<Self>;
}

/// Implements [`FromText`] with the given body, and `FromStr` through the default registry. A
/// blanket impl of `FromStr` is not allowed, since that trait is foreign.
macro_rules! from_text {
    ($(#[$doc:meta])* [$($generics:tt)*] $name:ty, |$text:ident, $registry:ident| $body:expr) => {
        impl<$($generics)*> crate::runtime::FromText for $name {
            #[inline]
            fn __from_text($text: &str, $registry: &Registry) -> Result<Self> {
                $body
            }
        }

        $(#[$doc])*
        impl<$($generics)*> core::str::FromStr for $name {
            type Err = crate::runtime::Error;

            #[inline]
            fn from_str(text: &str) -> Result<Self> {
                Registry::new().parse(text)
            }
        }
    };
}
pub(super) use from_text;

impl<T: Sealed + ?Sized> Sealed for &T {}
impl Sealed for str {}
impl Sealed for String {}
impl Sealed for DynUnit {}

macro_rules! text {
    ($($text:ty),*) => {$(
        impl IntoUnit for $text {
            #[inline]
            fn __into_unit(self, registry: &Registry) -> Result<DynUnit> {
                registry.unit(&self)
            }

            #[inline]
            fn __as_text(&self) -> Option<&str> {
                Some(self)
            }
        }
    )*};
}

text!(&str, &&str, String, &String);

impl IntoUnit for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn __into_unit(self, _: &Registry) -> Result<DynUnit> {
        Ok(self)
    }
}

impl IntoUnit for &DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn __into_unit(self, _: &Registry) -> Result<DynUnit> {
        Ok(self.clone())
    }
}

from_text!([] DynUnit, |text, registry| registry.unit(text));

/// # Reading
impl Registry {
    /// Reads a unit. Empty text is the unit of pure numbers.
    ///
    /// # Errors
    ///
    /// If the text is not a unit, is ambiguous, or passes a limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Registry::new().unit("kilometers per second")?.to_string(), "km/s");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self, text: &str) -> Result<DynUnit> {
        parse::unit(text, self)
    }

    /// [`str::parse`] with the units of this registry.
    ///
    /// # Errors
    ///
    /// As for [`quantity`](Self::quantity), or if the value does not suit `T`.
    ///
    /// ```
    /// use measurand::runtime::{Dialect, Registry};
    /// use measurand::units::*;
    ///
    /// let imperial = Registry::new().with_dialect(Dialect::Imperial);
    /// assert_eq!(imperial.parse::<Liters>("2 gal")?, Liters::new(9.09218));
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn parse<T: FromText>(&self, text: &str) -> Result<T> {
        T::__from_text(text, self)
    }

    /// Whether `name` reads as one named unit, with or without a prefix.
    ///
    /// ```
    /// # use measurand::runtime::Registry;
    /// let registry = Registry::new();
    /// assert!(registry.contains("km") && !registry.contains("km/h") && !registry.contains("smoot"));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn contains(&self, name: &str) -> bool {
        matches!(parse::clean_name(name).map(|name| self.find(&name, Case::Meant)), Ok(Ok(Some(_))))
    }
}

/// # Products
impl DynUnit {
    /// The product. Like terms are merged, and a scale such as °C counts as an interval.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, or the result passes a limit or the range of `f64`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("N".parse::<DynUnit>()?.times("m")?.to_string(), "N·m");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn times(&self, other: impl IntoUnit) -> Result<Self> {
        self.times_power(&other.__into_unit(&self.registry)?, Exponent::ONE)
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`times`](Self::times).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("km".parse::<DynUnit>()?.per("h")?.to_string(), "km/h");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn per(&self, other: impl IntoUnit) -> Result<Self> {
        self.times_power(&other.__into_unit(&self.registry)?, Exponent::MINUS_ONE)
    }
}
