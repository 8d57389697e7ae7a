//! A type multiplied by a dimension, which becomes that type again when the dimension cancels.
//!
//! The axes of named states are built on this. It is in this module because only a [`Choice`] can
//! branch on a dimension without a where clause.

#![cfg_attr(not(feature = "linear"), allow(dead_code))]

use super::exponent::{Choice, Exponent, No, Yes};
use super::list::List;
use super::power::Sort;
use super::{Dimension, Parts};

/// `Base` times `Factor`. `Base` implements it too, with the factor `Dimensionless`.
#[doc(hidden)]
pub trait Multiple: Sort + Sized + 'static {
    type Base;
    type Factor: Dimension;
}

type IsZero<E> = <E as Exponent>::IsZero;
type And<A, B> = <A as Choice>::And<B>;

/// Whether every exponent of `D` is zero.
pub type IsOne<D> = And<
    And<IsZero<<D as Parts>::Time>, IsZero<<D as Parts>::Length>>,
    And<IsZero<<D as Parts>::Mass>, <<D as Parts>::Rest as List>::IsEmpty>,
>;

/// The choices of a [`Choice`] that multiples need.
pub trait Branch {
    type Multiple<Then: Multiple, Else: Multiple<Base = Then::Base, Family = Then::Family>>: Multiple<Base = Then::Base, Family = Then::Family>;
    type Either<Then, Else>;

    /// Gives `convert(value)` for `Yes`, and `value` itself for `No`.
    fn wrap<Then, Else>(
        value: Else,
        convert: impl FnOnce(Else) -> Then,
    ) -> Self::Either<Then, Else>;
    /// The reverse of `wrap`.
    fn unwrap<Then, Else>(
        value: Self::Either<Then, Else>,
        convert: impl FnOnce(Then) -> Else,
    ) -> Else;
}

impl Branch for Yes {
    type Multiple<Then: Multiple, Else: Multiple<Base = Then::Base, Family = Then::Family>> = Then;
    type Either<Then, Else> = Then;

    #[inline(always)]
    fn wrap<Then, Else>(value: Else, convert: impl FnOnce(Else) -> Then) -> Then {
        convert(value)
    }

    #[inline(always)]
    fn unwrap<Then, Else>(value: Then, convert: impl FnOnce(Then) -> Else) -> Else {
        convert(value)
    }
}

impl Branch for No {
    type Multiple<Then: Multiple, Else: Multiple<Base = Then::Base, Family = Then::Family>> = Else;
    type Either<Then, Else> = Else;

    #[inline(always)]
    fn wrap<Then, Else>(value: Else, _: impl FnOnce(Else) -> Then) -> Else {
        value
    }

    #[inline(always)]
    fn unwrap<Then, Else>(value: Else, _: impl FnOnce(Then) -> Else) -> Else {
        value
    }
}
