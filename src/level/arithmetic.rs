//! The operators of levels. Each is bounded by a trait of its own, so that the compiler error for a
//! wrong operand can say what to write instead.

use core::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};

use super::reference::built_in::*;
use super::{Decibels, Level, Reference};

#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a level",
    label = "a level takes a gain in `Decibels` of its number type",
    note = "to add two signals, call `power_sum`"
)]
pub trait AddsTo<R, V> {
    type Sum: Reference;

    fn decibels(self) -> V;
}

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from a level against `{R}`",
    label = "expected a gain in `Decibels`, or a level with the same reference",
    note = "`into_level()` changes the reference; a power and a voltage must go through `linear()` and a resistance"
)]
pub trait SubtractsFrom<R, V> {
    type Difference;

    fn taken_from(self, decibels: V) -> Self::Difference;
}

#[diagnostic::on_unimplemented(
    message = "a level cannot be multiplied or divided",
    note = "add a gain instead: twice the power is `+ Decibels::from_power_ratio(2.0)`"
)]
/// Nothing implements this. It bounds `Mul` and `Div` for levels only to supply their error
/// message.
pub trait ScalesALevel {}

#[diagnostic::do_not_recommend]
impl<R: Reference, V> AddsTo<R, V> for Decibels<V> {
    type Sum = R;

    #[inline(always)]
    fn decibels(self) -> V {
        self.value
    }
}

macro_rules! differences {
    ($([$($generics:tt)*] $left:ty, $right:ty => $difference:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Sub<Output = V>, $($generics)*> SubtractsFrom<$left, V> for $right {
            type Difference = $difference;

            #[inline(always)]
            fn taken_from(self, decibels: V) -> $difference {
                <$difference>::new(decibels - self.value)
            }
        }
    )*};
}

differences! {
    [R: Reference] R, Decibels<V> => Level<R, V>;
    [R: Reference] R, Level<R, V> => Decibels<V>;
}

/// The reference of a power spectral density, such as 1 mW/Hz.
#[cfg(any(feature = "std", feature = "libm"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the reference of a density",
    note = "`DbmPerHz` and `DbwPerHz` are densities"
)]
pub trait Density: Reference + crate::marker::Sealed {
    /// The reference of the power that the density gives over a bandwidth, such as 1 mW.
    type Power: Reference;
}

macro_rules! densities {
    ($($density:ident $power:ident;)*) => {$(
        impl crate::marker::Sealed for $density {}

        #[cfg(any(feature = "std", feature = "libm"))]
        impl Density for $density {
            type Power = $power;
        }

        #[diagnostic::do_not_recommend]
        impl<V> AddsTo<$density, V> for DbHz<V> {
            type Sum = $power;

            #[inline(always)]
            fn decibels(self) -> V {
                self.value
            }
        }

        differences! {
            [] $power, Level<$density, V> => DbHz<V>;
            [] $power, DbHz<V> => Level<$density, V>;
        }
    )*};
}

densities! {
    OneMilliwattPerHertz OneMilliwatt;
    OneWattPerHertz OneWatt;
}

/// `Rhs` is a gain in [`Decibels`]. A power density also takes a bandwidth in [`DbHz`], and the sum
/// is a power level.
impl<R, V: Add<Output = V>, Rhs: AddsTo<R, V>> Add<Rhs> for Level<R, V> {
    type Output = Level<Rhs::Sum, V>;

    #[inline(always)]
    fn add(self, rhs: Rhs) -> Self::Output {
        Level::new(self.value + rhs.decibels())
    }
}

impl<R: Reference, V: Add<Output = V>> Add<Level<R, V>> for Decibels<V> {
    type Output = Level<R, V>;

    #[inline(always)]
    fn add(self, level: Level<R, V>) -> Level<R, V> {
        level + self
    }
}

/// Subtracting a gain in [`Decibels`] gives a level, and subtracting a level with the same
/// reference gives a gain. A power level minus a bandwidth in [`DbHz`] is a power density, and a
/// power level minus a density is a bandwidth.
impl<R, V, Rhs: SubtractsFrom<R, V>> Sub<Rhs> for Level<R, V> {
    type Output = Rhs::Difference;

    #[inline(always)]
    fn sub(self, rhs: Rhs) -> Self::Output {
        rhs.taken_from(self.value)
    }
}

macro_rules! others {
    ($($assign:ident $assign_method:ident, $refused:ident $method:ident;)*) => {$(
        impl<R, V: $assign> $assign<Decibels<V>> for Level<R, V> {
            #[inline(always)]
            fn $assign_method(&mut self, gain: Decibels<V>) {
                self.value.$assign_method(gain.value);
            }
        }

        others!(@refused [R, V, Rhs] $refused $method, Level<R, V>, Rhs);
        others!(@refused [R, V] $refused $method, f64, Level<R, V>);
    )*};
    (@refused [$($generics:tt)*] $op:ident $method:ident, $left:ty, $right:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> $op<$right> for $left where $right: ScalesALevel {
            type Output = Self;

            fn $method(self, _: $right) -> Self {
                self
            }
        }
    };
}

others! {
    AddAssign add_assign, Mul mul;
    SubAssign sub_assign, Div div;
}
