//! Type aliases for products and powers, which work for both dimensions and units.

use super::Dimension;
use crate::marker::Sealed;

/// Says whether a type is a dimension or a unit, which lets one alias serve both.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a dimension nor a unit",
    note = "a type parameter needs the bound `Dimension` or `Unit`"
)]
#[doc(hidden)]
pub trait Sort {
    type Family: Identity;
}

pub trait Identity {
    type One: Sort;
}

#[diagnostic::on_unimplemented(message = "`{A}` and `{B}` are not both dimensions or both units")]
pub trait Family<A, B> {
    type Product;
    type Quotient;
}

/// The product of two dimensions, or of two units.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let area: Quantity<Times<Length, Length>, f64, Times<Foot, Inch>> = Feet::new(2.0) * Inches::new(3.0);
/// assert_eq!(area.to_string(), "6 ft·in");
/// ```
pub type Times<A, B> = <<A as Sort>::Family as Family<A, B>>::Product;

/// The quotient of two dimensions, or of two units.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let speed: Quantity<Per<Length, Time>> = 3.0 * METER / SECOND;
/// assert_eq!(QuantityIn::<Per<Inch, Minute>>::new(4.0).to_string(), "4 in/min");
/// ```
pub type Per<A, B> = <<A as Sort>::Family as Family<A, B>>::Quotient;

/// A dimension or unit times itself: `Square<Length>` is `Area`, and `Square<Foot>` is ft².
pub type Square<T> = Times<T, T>;

/// The third power of a dimension or unit: `Cubic<Length>` is `Volume`.
pub type Cubic<T> = Times<Times<T, T>, T>;

/// One over a dimension or unit: `Reciprocal<Time>` is `Frequency`.
pub type Reciprocal<T> = Per<<<T as Sort>::Family as Identity>::One, T>;

/// A dimension or unit to the power `N`, from -12 to 12.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// let volume: Quantity<Pow<Length, 3>> = (2.0 * METER).powi::<3>();
/// assert_eq!(volume, 8.0 * CUBIC_METER);
/// ```
pub type Pow<T, const N: i32> = <ToThe<N> as PowerIn<<T as Sort>::Family, T>>::Output;

/// A dimension or unit to the power `N`/`OVER`, where `OVER` must be 2. In [`dim!`](crate::dim),
/// write `Frequency^(1/2)`.
///
/// ```
/// use measurand::{PowFrac, prelude::*, units::*};
///
/// type NanovoltsPerRootHertz = QuantityIn<Per<Nanovolt, PowFrac<HertzUnit, 1, 2>>>;
/// assert_eq!(NanovoltsPerRootHertz::new(4.0).to_string(), "4 nV/Hz^(1/2)");
/// ```
pub type PowFrac<T, const N: i32, const OVER: i32> =
    Pow<<Over<OVER> as RootIn<<T as Sort>::Family, T>>::Output, N>;

/// The denominator of an exponent.
pub struct Over<const N: i32>;

/// A denominator that an exponent can have: [`Over`] with 2.
#[diagnostic::on_unimplemented(
    message = "the denominator of an exponent must be 2",
    label = "exponents are whole or halves"
)]
pub trait Denominator: Sealed {}

impl<const N: i32> Sealed for Over<N> {}

#[diagnostic::do_not_recommend]
impl Denominator for Over<2> {}

#[diagnostic::on_unimplemented(
    message = "the denominator of an exponent must be 2",
    label = "exponents are whole or halves"
)]
pub trait RootIn<Family, T> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> RootIn<super::Dimensions, D> for Over<2> {
    type Output = super::Halved<D>;
}

/// The exponent `N` of a power.
pub struct ToThe<const N: i32>;

#[diagnostic::on_unimplemented(
    message = "the exponent is outside -12..=12",
    label = "out of range"
)]
pub trait PowerIn<Family, T> {
    type Output;
}

/// An exponent to which a dimension can be raised: [`ToThe`] with -12 to 12.
#[diagnostic::on_unimplemented(
    message = "the exponent is outside -12..=12",
    label = "out of range"
)]
pub trait DimensionPower: Sealed {
    /// `D` to this power.
    type Of<D: Dimension>: Dimension;
}

impl<const N: i32> Sealed for ToThe<N> {}

#[diagnostic::do_not_recommend]
impl<const N: i32, D: Dimension> PowerIn<super::Dimensions, D> for ToThe<N>
where
    Self: DimensionPower,
{
    type Output = <Self as DimensionPower>::Of<D>;
}

/// Implements `$power` for each exponent as a chain of products, so that in generic code
/// `powi::<2>()` has the same type as `q * q`. The exponents are plain literals, since rust-analyzer
/// cannot choose among impls with expressions there.
macro_rules! powers {
    ($power:ident, $family:ident, $one:ty) => {
        #[diagnostic::do_not_recommend]
        impl $power for ToThe<0> {
            type Of<T: $family> = $one;
        }
        #[diagnostic::do_not_recommend]
        impl $power for ToThe<1> {
            type Of<T: $family> = T;
        }
        #[diagnostic::do_not_recommend]
        impl $power for ToThe<-1> {
            type Of<T: $family> = <$one as $family>::Per<T>;
        }
        powers!($power, $family;
            2 1 -2 -1, 3 2 -3 -2, 4 3 -4 -3, 5 4 -5 -4, 6 5 -6 -5, 7 6 -7 -6,
            8 7 -8 -7, 9 8 -9 -8, 10 9 -10 -9, 11 10 -11 -10, 12 11 -12 -11
        );
    };
    ($power:ident, $family:ident; $($n:literal $previous:literal $minus:literal $minus_previous:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl $power for ToThe<$n> {
            type Of<T: $family> = <<ToThe<$previous> as $power>::Of<T> as $family>::Times<T>;
        }
        #[diagnostic::do_not_recommend]
        impl $power for ToThe<$minus> {
            type Of<T: $family> = <<ToThe<$minus_previous> as $power>::Of<T> as $family>::Per<T>;
        }
    )*};
}
pub(crate) use powers;

powers!(DimensionPower, Dimension, super::named::Dimensionless);
