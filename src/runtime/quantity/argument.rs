//! What methods accept in place of a quantity.

use alloc::string::String;

use super::DynQuantity;
use crate::runtime::argument::Sealed;
use crate::runtime::error::Result;
use crate::runtime::number::Number;
use crate::runtime::registry::Registry;
use crate::runtime::unit::DynUnit;

/// A quantity, or something that stands for one: text, a typed quantity or point, or a plain
/// number. The trait is sealed.
pub trait IntoQuantity<V>: Sealed {
    #[doc(hidden)]
    fn __into_quantity(self, registry: &Registry) -> Result<DynQuantity<V>>;
}

impl<V> Sealed for DynQuantity<V> {}

macro_rules! text {
    ($($text:ty),*) => {$(
        impl<V: Number> IntoQuantity<V> for $text {
            fn __into_quantity(self, registry: &Registry) -> Result<DynQuantity<V>> {
                registry.parse(&self)
            }
        }
    )*};
}

text!(&str, &&str, String, &String);

impl<V: Number> IntoQuantity<V> for DynQuantity<V> {
    fn __into_quantity(self, _: &Registry) -> Result<Self> {
        Ok(self)
    }
}

impl<V: Number> IntoQuantity<V> for &DynQuantity<V> {
    fn __into_quantity(self, _: &Registry) -> Result<DynQuantity<V>> {
        Ok(self.clone())
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Sealed for $number {}

        impl IntoQuantity<$number> for $number {
            #[inline]
            fn __into_quantity(self, _: &Registry) -> Result<DynQuantity<$number>> {
                DynQuantity::new(self, DynUnit::ONE)
            }
        }
    )*};
}

numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Registry {
    /// Reads a number and its unit.
    ///
    /// # Errors
    ///
    /// If the text is not a quantity, is ambiguous, or passes a limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Registry::new().quantity("5 ft 11 in")?.to_string(), "71 in");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn quantity(&self, text: &str) -> Result<DynQuantity> {
        self.parse(text)
    }
}
