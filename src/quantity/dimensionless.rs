//! Conversions and operators between dimensionless quantities and bare numbers.

use core::ops::{Add, DivAssign, MulAssign, Sub};

use super::Quantity;
use crate::dimensions::Dimensionless;
use crate::unit::scale::lossless;
use crate::{Divide, Fractional, Multiply, Si, Unit, Whole};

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

// There are no impls with the number on the left. They would break type inference for `f64`
// comparisons in every program that links this crate.
macro_rules! compared_with {
    ($($float:ty)*) => {$(
        /// `a / b == 1.0`. It converts, so that 50 % is 0.5.
        #[diagnostic::do_not_recommend]
        impl<U: Unit> PartialEq<$float> for Quantity<Dimensionless, $float, U> {
            #[inline(always)]
            fn eq(&self, number: &$float) -> bool {
                <$float>::from(*self) == *number
            }
        }

        /// `a / b < 1.0`. It converts, so that 50 % is 0.5.
        #[diagnostic::do_not_recommend]
        impl<U: Unit> PartialOrd<$float> for Quantity<Dimensionless, $float, U> {
            #[inline(always)]
            fn partial_cmp(&self, number: &$float) -> Option<core::cmp::Ordering> {
                <$float>::from(*self).partial_cmp(number)
            }
        }
    )*};
}

compared_with!(f32 f64);

macro_rules! with_numbers {
    ($($op:ident $method:ident),*; $($assign:ident $assign_method:ident $values:ident $on_values:ident),*) => {
        $(
            /// `ratio - 1.0`
            #[diagnostic::do_not_recommend]
            impl<V: num_traits::Num> $op<V> for Quantity<Dimensionless, V> {
                type Output = Self;

                #[inline(always)]
                fn $method(self, number: V) -> Self {
                    Self::new(self.value.$method(number))
                }
            }

            with_numbers!(@left $op $method f32);
            with_numbers!(@left $op $method f64);
        )*
        $(
            /// Scales by a ratio.
            #[diagnostic::do_not_recommend]
            impl<D, V: Clone + $values<W, Output = V>, U, W> $assign<Quantity<Dimensionless, W>> for Quantity<D, V, U> {
                #[inline(always)]
                fn $assign_method(&mut self, ratio: Quantity<Dimensionless, W>) {
                    self.value = self.value.clone().$on_values(ratio.value);
                }
            }
        )*
    };
    (@left $op:ident $method:ident $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl $op<Quantity<Dimensionless, $float>> for $float {
            type Output = Quantity<Dimensionless, $float>;

            #[inline(always)]
            fn $method(self, ratio: Quantity<Dimensionless, $float>) -> Self::Output {
                Quantity::new(self.$method(ratio.value))
            }
        }
    };
}

with_numbers!(Add add, Sub sub; MulAssign mul_assign Multiply multiply, DivAssign div_assign Divide divide);
