//! Equalities of dimensions that generic code can assume, and that the compiler checks for each
//! concrete dimension.
//!
//! An equality in a supertrait is implied wherever the bound is written. The blanket impl requires
//! the same equalities, which makes the compiler check them for each dimension in use. Rust 1.85
//! allows an associated type to be named only once in a bound, hence the many bounds.

use super::Dimension;
use super::named::Dimensionless;
use super::root::HasRoot;

// The public aliases go through one more trait, which the compiler cannot see past here.
type Times<A, B> = <A as Dimension>::Times<B>;
type Per<A, B> = <A as Dimension>::Per<B>;

/// Exposes the parameter `X` as an associated type, because a supertrait implies bounds on
/// associated types but not on parameters.
pub trait Beside<X> {
    type Other;
}

impl<D, X> Beside<X> for D {
    type Other = X;
}

/// A dimension `D` from which `X` cancels. With this bound, the compiler accepts the following
/// identities in generic code.
///
/// | Expression | Equals |
/// |---|---|
/// | (D/X)·X, X·(D/X), (D·X)/X, (X·D)/X, and D times a pure number | D |
/// | X·D | D·X |
/// | D/(D/X) | X |
/// | (D·X)/(X·X) | D/X |
///
/// It holds for every pair of dimensions, unless one is a kind or one of these products has an
/// exponent beyond ±12. A kind fails because `Torque / Time * Time` is an `Energy`.
///
/// ```
/// use measurand::{Cancels, prelude::*};
///
/// fn euler<D: Cancels<Time>>(x: Quantity<D>, rate: Quantity<Per<D, Time>>, dt: Quantity<Time>) -> Quantity<D> {
///     x + rate * dt
/// }
///
/// assert_eq!(euler(qty!(1 C), qty!(2 A), qty!(3 s)), qty!(7 C));
/// ```
#[diagnostic::on_unimplemented(
    message = "the laws of products are not known to hold for `{Self}`",
    note = "a type parameter needs this bound too",
    note = "a kind does not meet it, since its products are plain: pass it through `into_kind`"
)]
pub trait Cancels<X: Dimension>:
    Dimension<Per<X>: Dimension<Times<X> = Self, Multiplies<X> = Self>>
    + Dimension<Times<X>: Dimension<Per<X> = Self> + Dimension<Per<X::Times<X>> = Per<Self, X>>>
    + Dimension<Multiplies<X> = Times<Self, X>, Per<Per<Self, X>> = X>
    + Dimension<Times<Dimensionless> = Self, Multiplies<Dimensionless> = Self>
    + Beside<X, Other = X>
    + Beside<
        X,
        Other: Dimension<Times<Per<Self, X>> = Self> + Dimension<Times<Self> = Times<Self, X>>,
    >
{
}

#[diagnostic::do_not_recommend]
impl<D, X: Dimension> Cancels<X> for D where
    D: Dimension<Per<X>: Dimension<Times<X> = D, Multiplies<X> = D>>
        + Dimension<Times<X>: Dimension<Per<X> = D> + Dimension<Per<X::Times<X>> = Per<D, X>>>
        + Dimension<Multiplies<X> = Times<D, X>, Per<Per<D, X>> = X>
        + Dimension<Times<Dimensionless> = D, Multiplies<Dimensionless> = D>
        + Beside<X, Other = X>
        + Beside<X, Other: Dimension<Times<Per<D, X>> = D> + Dimension<Times<D> = Times<D, X>>>
{
}

/// [`Cancels`], for formulas with a second derivative.
///
/// | Expression | Equals |
/// |---|---|
/// | (D/X/X)·X, X·(D/X/X) | D/X |
/// | (D/X/X)·(X·X) | D |
/// | D/(X·X), which is `dim!(D / X^2)` | D/X/X |
///
/// Write this bound in place of `Per<D, X>: Cancels<X>`. Together with `D: Cancels<X>`, that bound
/// makes the trait solver recurse without end.
///
/// ```
/// use measurand::{CancelsTwice, prelude::*};
///
/// fn drift<D: CancelsTwice<Time>>(push: Quantity<dim!(D / Time^2)>, dt: Quantity<Time>) -> Quantity<D> {
///     0.5 * push * dt * dt
/// }
///
/// let fall: Quantity<Length> = drift(qty!(10 m/s^2), qty!(2 s));
/// assert_eq!(fall, qty!(20 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "the laws of products are not known to hold for `{Self}`",
    note = "a type parameter needs this bound too",
    note = "a kind does not meet it, since its products are plain: pass it through `into_kind`"
)]
pub trait CancelsTwice<X: Dimension>:
    Cancels<X>
    + Dimension<
        Per<X>: Dimension<Per<X>: Dimension<Times<X> = Per<Self, X>, Multiplies<X> = Per<Self, X>>>,
    > + Dimension<Per<X>: Dimension<Per<X>: Dimension<Times<X::Times<X>> = Self>>>
    + Dimension<Per<X::Times<X>> = Per<Per<Self, X>, X>>
{
}

#[diagnostic::do_not_recommend]
impl<D, X: Dimension> CancelsTwice<X> for D where
    D: Cancels<X>
        + Dimension<
            Per<X>: Dimension<Per<X>: Dimension<Times<X> = Per<D, X>, Multiplies<X> = Per<D, X>>>,
        > + Dimension<Per<X>: Dimension<Per<X>: Dimension<Times<X::Times<X>> = D>>>
        + Dimension<Per<X::Times<X>> = Per<Per<D, X>, X>>
{
}

/// A dimension `D` that can be squared, and divided by itself.
///
/// | Expression | Equals |
/// |---|---|
/// | √(D·D), (D·D)/D, and D times a pure number | D |
/// | D/D, (D·D)/(D·D) | a pure number |
///
/// It holds for every dimension, unless that is a kind or its square has an exponent beyond ±12.
///
/// ```
/// use measurand::{Squares, prelude::*};
///
/// fn geometric_mean<D: Squares>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
///     (a * b).sqrt()
/// }
///
/// assert_eq!(geometric_mean(qty!(2 ohm), qty!(8 ohm)), qty!(4 ohm));
/// ```
#[diagnostic::on_unimplemented(
    message = "the laws of products are not known to hold for `{Self}`",
    note = "a type parameter needs this bound too",
    note = "a kind does not meet it, since its products are plain: pass it through `into_kind`"
)]
pub trait Squares:
    Dimension<
        Per<Self> = Dimensionless,
        Times<Dimensionless> = Self,
        Multiplies<Dimensionless> = Self,
    > + Dimension<Times<Self>: HasRoot<2, Output = Self>>
    + Dimension<
        Times<Self>: Dimension<Per<Self> = Self>
                         + Dimension<Per<Times<Self, Self>> = Dimensionless>,
    >
{
}

#[diagnostic::do_not_recommend]
impl<D> Squares for D where
    D: Dimension<Per<D> = Dimensionless, Times<Dimensionless> = D, Multiplies<Dimensionless> = D>
        + Dimension<Times<D>: HasRoot<2, Output = D>>
        + Dimension<Times<D>: Dimension<Per<D> = D> + Dimension<Per<Times<D, D>> = Dimensionless>>
{
}
