//! Operations that keep the dimension and the unit.

use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use num_traits::{ConstZero, Euclid, Signed, Zero};

use super::Quantity;
use super::shared::by_reference;
use crate::{Dimension, Unit};

macro_rules! additive {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, V: $op<Output = V>, U> $op for Quantity<D, V, U> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self { value: self.value.$method(rhs.value), marker: PhantomData }
            }
        }

        by_reference!([D, V: Clone + $op<Output = V>, U] $op $method, Quantity<D, V, U>, Quantity<D, V, U>);

        #[diagnostic::do_not_recommend]
        impl<D, V: $assign, U> $assign for Quantity<D, V, U> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                self.value.$assign_method(rhs.value);
            }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<D, V: Clone + $assign, U> $assign<&Self> for Quantity<D, V, U> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: &Self) {
                self.value.$assign_method(rhs.value.clone());
            }
        }
    )*};
}

additive! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Rem rem, RemAssign rem_assign;
}

impl<D, V: Neg<Output = V>, U> Neg for Quantity<D, V, U> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, marker: PhantomData }
    }
}

#[doc(hidden)]
impl<D, V: Clone + Neg<Output = V>, U> Neg for &Quantity<D, V, U> {
    type Output = Quantity<D, V, U>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<D: Dimension, V: Sum, U: Unit> Sum for Quantity<D, V, U> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::new(quantities.map(Self::value).sum())
    }
}

impl<'a, D: Dimension, V: Clone + Sum, U: Unit> Sum<&'a Self> for Quantity<D, V, U> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.cloned().sum()
    }
}

impl<D: Dimension, V: Zero, U: Unit> Zero for Quantity<D, V, U> {
    #[inline(always)]
    fn zero() -> Self {
        Self::new(V::zero())
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<D: Dimension, V: ConstZero, U: Unit> ConstZero for Quantity<D, V, U> {
    const ZERO: Self = Self::new(V::ZERO);
}

impl<D: Dimension, V: ConstZero, U: Unit> Quantity<D, V, U> {
    /// Zero, for `const` code.
    ///
    /// ```
    /// # use measurand::units::*;
    /// const IDLE: [Milliamperes<u16>; 4] = [Milliamperes::ZERO; 4];
    /// assert_eq!(IDLE[0].value(), 0);
    /// ```
    pub const ZERO: Self = Self::new(V::ZERO);
}

/// # Zero and sign
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    /// Zero, which is the same in every unit.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// assert!(2.0 * NEWTON > Quantity::zero());
    /// ```
    #[inline(always)]
    pub fn zero() -> Self
    where
        V: Zero,
    {
        Zero::zero()
    }

    /// The absolute value.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Millivolts::new(-12).abs(), Millivolts::new(12));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn abs(self) -> Self
    where
        V: Signed,
    {
        Self::new(self.value.abs())
    }

    /// The least non-negative remainder of the division by `divisor`. For integers it panics as `%`
    /// does, if the divisor is zero or the division overflows.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Degrees::new(-90).rem_euclid(Degrees::new(360)), Degrees::new(270));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self
    where
        V: Euclid,
    {
        Self::new(self.value.rem_euclid(&divisor.value))
    }

    /// The sign, as a bare number.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((-3.0 * METER).signum(), -1.0);
    /// ```
    #[inline(always)]
    pub fn signum(self) -> V
    where
        V: Signed,
    {
        self.value.signum()
    }
}
