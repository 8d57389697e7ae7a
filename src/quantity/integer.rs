//! Conversions and arithmetic for integers, with explicit rounding and overflow.

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, PrimInt, SaturatingAdd,
    SaturatingMul, SaturatingSub, WrappingAdd, WrappingMul, WrappingNeg, WrappingSub,
};

use super::Quantity;
use crate::marker::Seal;
use crate::number::integer::{OVERFLOW, convert, divide};
use crate::unit::scale::Between;
use crate::{Dimension, Per, Reciprocal, Rounding, Si, Times, Unit, UnitOf};

/// # Integer conversions
///
/// These use no floats, and no intermediate value overflows if the result fits.
impl<D: Dimension, V: PrimInt, U: Unit> Quantity<D, V, U> {
    /// The same amount in `unit`, if it is a whole number that fits.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Millivolts::new(3000).checked_to(VOLT), Some(Volts::new(3)));
    /// assert_eq!(Millivolts::new(3300).checked_to(VOLT), None);
    /// assert_eq!(Volts::new(33_i16).checked_to(MILLIVOLT), None);
    /// ```
    #[inline]
    pub fn checked_to<T: Unit>(self, _unit: UnitOf<D, T>) -> Option<Quantity<D, V, T::Storage>> {
        convert::<Between<U, T>, V>(self.value, None).map(Quantity::new)
    }

    /// The amount rounded to a whole number of `unit`.
    ///
    /// # Panics
    ///
    /// If the result overflows, which cannot happen when converting to a larger unit.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Millivolts::new(3600).to_rounded(VOLT, Rounding::Nearest), Volts::new(4));
    /// ```
    #[inline]
    #[track_caller]
    pub fn to_rounded<T: Unit>(
        self,
        unit: UnitOf<D, T>,
        rounding: Rounding,
    ) -> Quantity<D, V, T::Storage> {
        self.checked_to_rounded(unit, rounding).expect(OVERFLOW)
    }

    /// The amount rounded to a whole number of `unit`, if that fits.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Inches::new(11_u8).checked_to_rounded(MILLIMETER, Rounding::Down), None);
    /// ```
    #[inline]
    pub fn checked_to_rounded<T: Unit>(
        self,
        _unit: UnitOf<D, T>,
        rounding: Rounding,
    ) -> Option<Quantity<D, V, T::Storage>> {
        convert::<Between<U, T>, V>(self.value, Some(rounding)).map(Quantity::new)
    }

    /// `self / divisor` as a whole number of `unit`, rounded once. The operator `/` truncates in the
    /// units of its operands, before any conversion. Gives `None` if the divisor is zero or the
    /// result does not fit.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// let (charge, current) = (MilliampereHours::new(1500), Milliamperes::new(1000));
    /// assert_eq!((charge / current).to(MINUTE), Minutes::new(60));
    /// assert_eq!(charge.checked_div_to(current, MINUTE, Rounding::Down), Some(Minutes::new(90)));
    /// ```
    #[inline]
    pub fn checked_div_to<E: Dimension, T: Unit, S: Unit>(
        self,
        divisor: Quantity<E, V, T>,
        _unit: UnitOf<Per<D, E>, S>,
        rounding: Rounding,
    ) -> Option<Quantity<Per<D, E>, V, S::Storage>> {
        divide::<Between<Per<U, T>, S>, V>(self.value, divisor.value, rounding).map(Quantity::new)
    }

    /// One over the quantity as a whole number of `unit`, rounded once. Gives `None` if the
    /// quantity is zero or the result does not fit.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert_eq!(Milliseconds::new(4).checked_recip_to(HERTZ, Rounding::Nearest), Some(Hertz::new(250)));
    /// ```
    #[inline]
    pub fn checked_recip_to<S: Unit>(
        self,
        _unit: UnitOf<Reciprocal<D>, S>,
        rounding: Rounding,
    ) -> Option<Quantity<Reciprocal<D>, V, S::Storage>> {
        divide::<Between<Reciprocal<U>, S>, V>(V::one(), self.value, rounding).map(Quantity::new)
    }
}

/// The right-hand side of a checked, saturating or wrapping product: a quantity or a bare number.
pub trait Factor<D, V>: Operand<V> {
    /// `D` times its dimension.
    type Product: Dimension;
    /// `D` over its dimension.
    type Quotient: Dimension;
    /// Its storage unit.
    type Unit: Unit;
    #[doc(hidden)]
    const __SEAL: Seal;
}

pub trait Operand<V> {
    fn __number(self) -> V;
}

impl<D: Dimension, V: num_traits::Num> Factor<D, V> for V {
    type Product = D;
    type Quotient = D;
    type Unit = Si;
    const __SEAL: Seal = Seal;
}

impl<V: num_traits::Num> Operand<V> for V {
    fn __number(self) -> V {
        self
    }
}

impl<D: Dimension, V, E: Dimension, T: Unit> Factor<D, V> for Quantity<E, V, T> {
    type Product = Times<D, E>;
    type Quotient = Per<D, E>;
    type Unit = T;
    const __SEAL: Seal = Seal;
}

impl<E, V, T> Operand<V> for Quantity<E, V, T> {
    fn __number(self) -> V {
        self.value
    }
}

type ProductWith<F, D, V, U> =
    Quantity<<F as Factor<D, V>>::Product, V, Times<U, <F as Factor<D, V>>::Unit>>;
type QuotientBy<F, D, V, U> =
    Quantity<<F as Factor<D, V>>::Quotient, V, Per<U, <F as Factor<D, V>>::Unit>>;

macro_rules! example {
    ($summary:literal, $left:literal, $method:ident, $right:literal, $result:literal) => {
        concat!(
            $summary,
            "\n\n```\n# use measurand::units::*;\n",
            "assert_eq!(Volts::new(",
            $left,
            ").",
            stringify!($method),
            "(",
            $right,
            "), ",
            $result,
            ");\n```"
        )
    };
}

macro_rules! sums {
    ($output:ty, $wrap:expr; $($bound:ident $method:ident: $summary:literal, $left:literal, $right:literal => $result:literal;)*) => {$(
        #[doc = example!($summary, $left, $method, $right, $result)]
        #[inline]
        #[must_use]
        pub fn $method(self, other: Self) -> $output
        where
            V: $bound,
        {
            $wrap(self.value.$method(&other.value))
        }
    )*};
}

macro_rules! products {
    ($factor:ident, $output:ty, $wrap:expr; $($bound:ident $method:ident: $summary:literal, $left:literal, $right:literal => $result:literal;)*) => {$(
        #[doc = example!($summary, $left, $method, $right, $result)]
        #[inline]
        #[must_use]
        pub fn $method<$factor: Factor<D, V>>(self, other: $factor) -> $output
        where
            V: $bound,
        {
            $wrap(self.value.$method(&other.__number()))
        }
    )*};
}

/// # Integer arithmetic
///
/// The operators overflow as those of `V` do, and these methods make the choice explicit. The
/// products and the quotient accept a quantity or a bare number.
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    sums! {
        Option<Self>, |value: Option<V>| value.map(Self::new);
        CheckedAdd checked_add: "The sum, unless it overflows.", "250_u8", "Volts::new(10)" => "None";
        CheckedSub checked_sub: "The difference, unless it overflows.", "5_u8", "Volts::new(10)" => "None";
        CheckedRem checked_rem: "The remainder, unless `other` is zero or the division overflows.", "7", "Volts::new(0)" => "None";
    }

    sums! {
        Self, Self::new;
        SaturatingAdd saturating_add: "The sum, held within the range of `V`.", "250_u8", "Volts::new(10)" => "Volts::new(255)";
        SaturatingSub saturating_sub: "The difference, held within the range of `V`.", "5_u8", "Volts::new(10)" => "Volts::new(0)";
        WrappingAdd wrapping_add: "The sum, wrapped around.", "250_u8", "Volts::new(10)" => "Volts::new(4)";
        WrappingSub wrapping_sub: "The difference, wrapped around.", "5_u8", "Volts::new(10)" => "Volts::new(251)";
    }

    products! {
        F, Option<ProductWith<F, D, V, U>>, |value: Option<V>| value.map(Quantity::new);
        CheckedMul checked_mul: "The product, unless it overflows.", "20_u8", "Amperes::new(3)" => "Some(Watts::new(60))";
    }

    products! {
        F, Option<QuotientBy<F, D, V, U>>, |value: Option<V>| value.map(Quantity::new);
        CheckedDiv checked_div: "The quotient, unless it overflows or divides by zero.", "20", "Amperes::new(0)" => "None";
    }

    products! {
        F, ProductWith<F, D, V, U>, Quantity::new;
        SaturatingMul saturating_mul: "The product, held within the range of `V`.", "200_u8", "2" => "Volts::new(255)";
        WrappingMul wrapping_mul: "The product, wrapped around.", "200_u8", "2" => "Volts::new(144)";
    }

    #[doc = example!("The negative, unless it overflows.", "-128_i8", checked_neg, "", "None")]
    #[inline]
    pub fn checked_neg(self) -> Option<Self>
    where
        V: CheckedNeg,
    {
        self.value.checked_neg().map(Self::new)
    }

    #[doc = example!("The negative, wrapped around.", "1_u8", wrapping_neg, "", "Volts::new(255)")]
    #[inline]
    #[must_use]
    pub fn wrapping_neg(self) -> Self
    where
        V: WrappingNeg,
    {
        Self::new(self.value.wrapping_neg())
    }
}
