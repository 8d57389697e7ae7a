//! Products, quotients and powers.

use core::marker::PhantomData;
use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_traits::{Num, One};

use super::Quantity;
use super::shared::by_reference;
use crate::dimension::power::{DimensionPower, ToThe};
use crate::unit::UnitPower;
use crate::{Dimension, Divide, Multiply, Per, Pow, Reciprocal, Times, Unit};

/// The same as `Num`, but with an error message that says how to fix the likeliest mistakes.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be multiplied or divided by `{Self}`",
    label = "not a quantity, a unit or a number",
    note = "for a `Point`, call `absolute()` first; for a scale such as `CELSIUS`, write `KELVIN` or `DELTA_FAHRENHEIT`"
)]
pub trait PlainNumber {
    /// Always `Self`. Other bounds name this type, so that rustc reports only one error when the
    /// trait is not implemented.
    type Number;

    fn number(self) -> Self::Number;
}

#[diagnostic::do_not_recommend]
impl<N: Num> PlainNumber for N {
    type Number = N;

    #[inline(always)]
    fn number(self) -> N {
        self
    }
}

// The outputs name the associated types directly, since `Times` and `Per` cost the compiler two
// more projections in every formula.
macro_rules! multiplicative {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident, $values:ident $on_values:ident $in_place:ident, $types:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, V: $values<W>, U: Unit, E: Dimension, W, T: Unit> $op<Quantity<E, W, T>>
            for Quantity<D, V, U>
        {
            type Output = Quantity<D::$types<E>, V::Output, U::$types<T>>;

            #[inline(always)]
            fn $method(self, rhs: Quantity<E, W, T>) -> Self::Output {
                let () = <D::$types<E>>::IN_RANGE;
                Quantity { value: self.value.$on_values(rhs.value), marker: PhantomData }
            }
        }

        by_reference!(
            [D: Dimension, V: Clone + $values<W>, U: Unit, E: Dimension, W: Clone, T: Unit]
            $op $method, Quantity<D, V, U>, Quantity<E, W, T>
        );

        /// `N` is any number type: one that implements [`Num`].
        impl<N: PlainNumber, D, V: $values<N::Number>, U> $op<N> for Quantity<D, V, U> {
            type Output = Quantity<D, V::Output, U>;

            #[inline(always)]
            fn $method(self, number: N) -> Self::Output {
                Quantity { value: self.value.$on_values(number.number()), marker: PhantomData }
            }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<D, V: Clone + $values<N>, U, N: Num> $op<N> for &Quantity<D, V, U> {
            type Output = Quantity<D, V::Output, U>;

            #[inline(always)]
            fn $method(self, number: N) -> Self::Output {
                self.clone().$method(number)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, V: Clone + $values<N, Output = V>, U, N: Num> $assign<N> for Quantity<D, V, U> {
            #[inline(always)]
            fn $assign_method(&mut self, number: N) {
                self.value.$in_place(number);
            }
        }
    )*};
}

multiplicative! {
    Mul mul, MulAssign mul_assign, Multiply multiply __multiply_in_place, Times;
    Div div, DivAssign div_assign, Divide divide __divide_in_place, Per;
}

// The orphan rule forbids a blanket impl with the number on the left, so each primitive has its
// own.
macro_rules! number_on_the_left {
    ($($number:ty)*) => {$(
        number_on_the_left!(@for $number, Quantity<D, V, U>, V:);
        number_on_the_left!(@for $number, &Quantity<D, V, U>, V: Clone);
    )*};
    (@for $number:ty, $quantity:ty, V: $($clone:ident)?) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<D, V: $($clone)?, U> Mul<$quantity> for $number
        where
            $number: Multiply<V>,
        {
            type Output = Quantity<D, <$number as Multiply<V>>::Output, U>;

            #[inline(always)]
            fn mul(self, rhs: $quantity) -> Self::Output {
                let value = number_on_the_left!(@take rhs $($clone)?);
                Quantity { value: self.multiply(value), marker: PhantomData }
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, V: $($clone)?, U: Unit> Div<$quantity> for $number
        where
            $number: Divide<V>,
        {
            type Output = Quantity<Reciprocal<D>, <$number as Divide<V>>::Output, Reciprocal<U>>;

            #[inline(always)]
            fn div(self, rhs: $quantity) -> Self::Output {
                Quantity::new(self.divide(number_on_the_left!(@take rhs $($clone)?)))
            }
        }
    };
    (@take $quantity:ident) => { $quantity.value };
    (@take $quantity:ident $clone:ident) => { $quantity.value.clone() };
}

number_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// # Products in `const` code
impl<D: Dimension, U: Unit> Quantity<D, f64, U> {
    /// `self * other`, where operators cannot be used.
    ///
    /// ```
    /// # use measurand::{constants::*, prelude::*};
    /// const MU: Quantity<GravitationalParameter> = GRAVITATIONAL_CONSTANT.times(EARTH_MASS);
    /// assert_eq!(MU, GRAVITATIONAL_CONSTANT * EARTH_MASS);
    /// ```
    pub const fn times<E: Dimension, T: Unit>(
        self,
        other: Quantity<E, f64, T>,
    ) -> Quantity<Times<D, E>, f64, Times<U, T>> {
        Quantity::new(self.value * other.value)
    }

    /// `self / other`, where operators cannot be used.
    ///
    /// ```
    /// # use measurand::prelude::*;
    /// const PACE: Quantity<Velocity> = qty!(100 m).per(qty!(8 s));
    /// assert_eq!(PACE, qty!(12.5 m / s));
    /// ```
    pub const fn per<E: Dimension, T: Unit>(
        self,
        other: Quantity<E, f64, T>,
    ) -> Quantity<Per<D, E>, f64, Per<U, T>> {
        Quantity::new(self.value / other.value)
    }
}

/// # Powers
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    /// One over the quantity.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((0.5 * SECOND).recip(), 2.0 * HERTZ);
    /// ```
    #[inline(always)]
    pub fn recip(self) -> Quantity<Reciprocal<D>, V, Reciprocal<U>>
    where
        V: One + Div<Output = V>,
    {
        Quantity::new(V::one() / self.value)
    }

    /// The quantity to the power `N`, from -12 to 12.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Feet::new(3).powi::<2>(), SquareFeet::new(9));
    /// assert_eq!((2.0 * SECOND).powi::<-1>(), 0.5 * HERTZ);
    /// ```
    #[inline(always)]
    pub fn powi<const N: i32>(self) -> Quantity<Pow<D, N>, V, Pow<U, N>>
    where
        ToThe<N>: DimensionPower + UnitPower,
        V: Clone + One + Div<Output = V>,
    {
        let base = self.value;
        let power = match const { N.unsigned_abs() } {
            2 => base.clone() * base,
            3 => base.clone() * base.clone() * base,
            exponent => num_traits::pow(base, exponent as usize),
        };
        Quantity::new(if N < 0 { V::one() / power } else { power })
    }
}
