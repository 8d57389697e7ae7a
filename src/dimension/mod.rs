//! Dimensions as types. All type-level machinery lives here; `docs/architecture.md` explains it.

pub(crate) mod claim;
pub(crate) mod exponent;
pub(crate) mod info;
pub(crate) mod key;
pub(crate) mod label;
pub(crate) mod laws;
pub(crate) mod list;
mod macros;
pub(crate) mod multiple;
pub(crate) mod named;
pub(crate) mod own;
pub(crate) mod power;
pub(crate) mod root;
mod sparse;
pub(crate) mod trie;

use crate::marker::Marker;
use exponent::Exponent;
use info::DimensionInfo;
use list::List;
use power::{Family, Sort};
use trie::Lookup;

/// The exponents of a dimension, split for fast type checking. Mass, length and time are direct
/// associated types, and the others are in one list, which is empty for mechanical quantities.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a dimension", label = "not a dimension")]
#[doc(hidden)]
pub trait Parts: Sort<Family = Dimensions> + Marker {
    type Mass: Exponent;
    type Length: Exponent;
    type Time: Exponent;
    type Rest: List;
    /// For a kind, the dimension that it is a kind of; otherwise `Self`.
    type Unkind: Dimension;
    const INFO: &'static DimensionInfo;
}

/// A physical dimension, such as [`Length`](crate::dimensions::Length) or `dim!(Mass / Time^2)`.
///
/// `D: Dimension` is the only bound that generic code needs to multiply and divide. The trait is
/// sealed: [`kind!`](crate::kind) and [`base_dimension!`](crate::base_dimension) add dimensions.
///
/// ```
/// use measurand::{prelude::*, units::*};
///
/// fn rate_of<D: Dimension>(change: Quantity<D>, time: Quantity<Time>) -> Quantity<Per<D, Time>> {
///     change / time
/// }
///
/// let speed: Quantity<Velocity> = rate_of(100.0 * METER, 8.0 * SECOND);
/// assert_eq!(speed.to_string(), "12.5 m/s");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    label = "expected a dimension such as `Length`",
    note = "a quantity is `Quantity<dimension, number, unit>`; a type parameter needs the bound `Dimension`"
)]
pub trait Dimension: Parts {
    /// The exponents as a tuple of [`typenum`] integers, in the order mass, length, time, current,
    /// temperature, amount, luminous intensity, angle, information. A half exponent is a private
    /// type instead, and base dimensions of your own are not included.
    type Exponents;

    /// The dimension without its kind: `Energy` for `Torque`, and otherwise the dimension itself.
    type Plain: Dimension;

    // `A::Times<B>` is defined as `B::Multiplies<A>`, and `Per` likewise. Normalization then stops
    // early if either operand is a type parameter, which keeps the type in an error short.
    #[doc(hidden)]
    type Times<Right: Dimension>: Dimension;
    #[doc(hidden)]
    type Multiplies<Left: Dimension>: Dimension;
    #[doc(hidden)]
    type Per<Right: Dimension>: Dimension;
    #[doc(hidden)]
    type Divides<Left: Dimension>: Dimension;

    /// Evaluating this constant fails the build if an exponent is out of range.
    #[doc(hidden)]
    const IN_RANGE: () = assert!(
        Self::INFO.is_in_range(),
        "an exponent of this dimension is outside -12..=12, or finer than a half"
    );
}

type Head<L> = <L as List>::Head;
type Tail<L> = <L as List>::Tail;
type Tail3<L> = Tail<Tail<Tail<L>>>;

#[diagnostic::do_not_recommend]
impl<D: Parts> Dimension for D {
    type Exponents = (
        D::Mass,
        D::Length,
        D::Time,
        Head<D::Rest>,
        Head<Tail<D::Rest>>,
        Head<Tail<Tail<D::Rest>>>,
        Head<Tail3<D::Rest>>,
        Head<Tail<Tail3<D::Rest>>>,
        Head<Tail<Tail<Tail3<D::Rest>>>>,
    );
    type Plain = D::Unkind;
    type Times<Right: Dimension> = Right::Multiplies<D>;
    type Multiplies<Left: Dimension> = Lookup<
        <D::Mass as Exponent>::AddTo<Left::Mass>,
        <D::Length as Exponent>::AddTo<Left::Length>,
        <D::Time as Exponent>::AddTo<Left::Time>,
        <D::Rest as List>::AddTo<Left::Rest>,
    >;
    type Per<Right: Dimension> = Right::Divides<D>;
    type Divides<Left: Dimension> = Lookup<
        <D::Mass as Exponent>::TakeFrom<Left::Mass>,
        <D::Length as Exponent>::TakeFrom<Left::Length>,
        <D::Time as Exponent>::TakeFrom<Left::Time>,
        <D::Rest as List>::TakeFrom<Left::Rest>,
    >;
}

/// `D` with each exponent halved. Halving a half exponent gives `OutOfRange`.
pub(crate) type Halved<D> = Lookup<
    <<D as Parts>::Mass as Exponent>::Halved,
    <<D as Parts>::Length as Exponent>::Halved,
    <<D as Parts>::Time as Exponent>::Halved,
    <<D as Parts>::Rest as List>::Halved,
>;

/// The family of all dimensions.
#[doc(hidden)]
pub struct Dimensions;

impl<A: Dimension, B: Dimension> Family<A, B> for Dimensions {
    type Product = A::Times<B>;
    type Quotient = A::Per<B>;
}

impl power::Identity for Dimensions {
    type One = named::Dimensionless;
}

/// A dimension with the same exponents as `D`: `D` itself, a kind of it, or its plain form.
///
/// It is the bound of [`into_kind`](crate::Quantity::into_kind), and sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind of `{D}`",
    label = "their exponents differ",
    note = "in generic code, `into_dim` makes this check when the function is built"
)]
pub trait KindOf<D>: Dimension {}

#[diagnostic::do_not_recommend]
impl<D: Dimension, K: Dimension> KindOf<D> for K where K::Plain: Same<D::Plain> {}

pub trait Same<T> {}

impl<T> Same<T> for T {}
