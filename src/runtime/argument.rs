//! What methods accept in place of a unit or a quantity.

use alloc::string::String;

use super::{DynQuantity, DynUnit, Number, Registry, Result};

/// Cannot be named outside the crate.
pub trait Sealed {}

/// A unit, or something that stands for one: text, or a typed constant such as `MILE / HOUR`.
/// The trait is sealed.
pub trait IntoUnit: Sealed {
    #[doc(hidden)]
    fn into_unit(self, registry: &Registry) -> Result<DynUnit>;

    #[doc(hidden)]
    fn as_text(&self) -> Option<&str> {
        None
    }
}

/// A quantity, or something that stands for one: text, a typed quantity or point, or a plain
/// number. The trait is sealed.
pub trait IntoQuantity<V>: Sealed {
    #[doc(hidden)]
    fn into_quantity(self, registry: &Registry) -> Result<DynQuantity<V>>;
}

/// What [`Registry::parse`] can read: every type of this crate that has `FromStr`. The trait is
/// sealed.
pub trait FromText: Sealed + Sized {
    #[doc(hidden)]
    fn from_text(text: &str, registry: &Registry) -> Result<Self>;
}

impl<T: Sealed + ?Sized> Sealed for &T {}
impl Sealed for str {}
impl Sealed for String {}
impl Sealed for DynUnit {}
impl<V> Sealed for DynQuantity<V> {}

macro_rules! text {
    ($($text:ty),*) => {$(
        impl IntoUnit for $text {
            #[cfg_attr(debug_assertions, inline)]
            fn into_unit(self, registry: &Registry) -> Result<DynUnit> {
                registry.unit(&self)
            }

            #[inline]
            fn as_text(&self) -> Option<&str> {
                Some(self)
            }
        }

        impl<V: Number> IntoQuantity<V> for $text {
            fn into_quantity(self, registry: &Registry) -> Result<DynQuantity<V>> {
                registry.parse(&self)
            }
        }
    )*};
}

text!(&str, &&str, String, &String);

impl IntoUnit for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn into_unit(self, _: &Registry) -> Result<DynUnit> {
        Ok(self)
    }
}

impl IntoUnit for &DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn into_unit(self, _: &Registry) -> Result<DynUnit> {
        Ok(self.clone())
    }
}

impl FromText for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn from_text(text: &str, registry: &Registry) -> Result<Self> {
        registry.unit(text)
    }
}

impl<V: Number> IntoQuantity<V> for DynQuantity<V> {
    fn into_quantity(self, _: &Registry) -> Result<Self> {
        Ok(self)
    }
}

impl<V: Number> IntoQuantity<V> for &DynQuantity<V> {
    fn into_quantity(self, _: &Registry) -> Result<DynQuantity<V>> {
        Ok(self.clone())
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Sealed for $number {}

        impl IntoQuantity<$number> for $number {
            #[inline]
            fn into_quantity(self, _: &Registry) -> Result<DynQuantity<$number>> {
                DynQuantity::new(self, DynUnit::ONE)
            }
        }
    )*};
}

numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
