//! Square and cube roots of dimensions.

use super::Dimension;
use super::exponent::Divisible;
use super::list::{Cons, List, Nil};
use super::own::{Base, OwnCons};
use super::trie::Lookup;

/// A dimension whose exponents are all multiples of `N`, which is 2 or 3.
///
/// ```
/// use measurand::{HasRoot, prelude::*, units::*};
///
/// fn side<D: HasRoot<2>>(square: Quantity<D>) -> Quantity<Root<D, 2>> {
///     square.sqrt()
/// }
///
/// assert_eq!(side(9.0 * SQUARE_METER), 3.0 * METER);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "an exponent of `{Self}` is not a multiple of {N}",
    note = "if a half power is meant, write `pow_frac::<1, 2>()`",
    note = "in generic code, bound the dimension by `Squares`, or name the result: `sqrt_into::<D>()`"
)]
pub trait HasRoot<const N: u8>: Dimension {
    /// The root.
    type Output: Dimension;
}

/// The `N`-th root of a dimension, for `N` = 2 or 3: `Root<Area, 2>` is `Length`.
pub type Root<D, const N: u8> = <D as HasRoot<N>>::Output;

#[diagnostic::do_not_recommend]
impl<D: Dimension, const N: u8> HasRoot<N> for D
where
    D::Mass: Divisible<N>,
    D::Length: Divisible<N>,
    D::Time: Divisible<N>,
    D::Rest: DivisibleList<N>,
{
    type Output = Lookup<
        <D::Mass as Divisible<N>>::Part,
        <D::Length as Divisible<N>>::Part,
        <D::Time as Divisible<N>>::Part,
        <D::Rest as DivisibleList<N>>::Part,
    >;
}

pub trait DivisibleList<const N: u8> {
    type Part: List;
}

impl<const N: u8> DivisibleList<N> for Nil {
    type Part = Nil;
}

impl<E: Divisible<N>, T: DivisibleList<N>, const N: u8> DivisibleList<N> for Cons<E, T> {
    type Part = Cons<E::Part, T::Part>;
}

impl<B: Base, E: Divisible<N>, T: DivisibleList<N>, const N: u8> DivisibleList<N>
    for OwnCons<B, E, T>
{
    type Part = OwnCons<B, E::Part, T::Part>;
}
