//! Between dimensionless quantities and plain numbers.

use super::Quantity;
use crate::dimensions::Dimensionless;
use crate::number::lossless;
use crate::{Fractional, Si, Unit, Whole};

impl<V: num_traits::Num> From<V> for Quantity<Dimensionless, V> {
    #[inline(always)]
    fn from(number: V) -> Self {
        Self::new(number)
    }
}

macro_rules! into_number {
    ($route:ident: $($number:ty)*) => {$(
        /// Converts, so that 50 % is 0.5.
        impl<U: Unit> From<Quantity<Dimensionless, $number, U>> for $number {
            #[inline(always)]
            fn from(ratio: Quantity<Dimensionless, $number, U>) -> Self {
                lossless!(ratio.value, $number, $route, U => Si)
            }
        }
    )*};
}

into_number!(Fractional: f32 f64);
into_number!(Whole: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
