//! What methods ask of the axes of a matrix.

use super::axis::Named;
use super::size::Len;
use super::tuple::{At, Chain, Found, IsEntry, Pairs, Tuple};
use super::{Axis, Dual, Normalized};
use crate::Dimension;
use crate::dimension::Same;

/// An axis that has an entry `I`, counted from zero. It is the bound of `at`, and sealed.
#[diagnostic::on_unimplemented(
    message = "the axis `{Self}` has no entry {I}",
    label = "entries are counted from zero"
)]
pub trait HasEntry<const I: usize>: Axis {
    /// The dimension of that entry.
    type Dimension: Dimension;
}

#[diagnostic::do_not_recommend]
impl<A: Axis<Dimensions: At<I, Tail: IsEntry<A, I>>>, const I: usize> HasEntry<I> for A {
    type Dimension = Found<A::Dimensions, I>;
}

/// An axis of `N` entries. It is the bound of the conversions with nalgebra, and sealed.
pub trait HasLen<const N: usize>: Axis<Size = Len<N>> {}

#[diagnostic::do_not_recommend]
impl<A: Axis<Size = Len<N>>, const N: usize> HasLen<N> for A {}

/// Any axis but [`Pure`](super::Pure), so that a column has `at::<I>()` and a matrix `at::<I, J>()`.
/// It is sealed.
///
/// ```
/// use measurand::linear::{Axis, HasEntry, Matrix, Wide};
/// use measurand::prelude::*;
///
/// fn corner<X: Wide + HasEntry<0>>(matrix: Matrix<X, X>) -> f64 {
///     matrix.at::<0, 0>().value()
/// }
///
/// assert_eq!(corner::<(Length, Mass)>(Matrix::identity()), 1.0);
/// ```
pub trait Wide: Axis {}

impl<T: Named> Wide for Dual<T> {}
impl<T: Axis> Wide for Normalized<T> {}

/// A row axis that is as long as the column axis `C`. It is the bound of `diagonal`, and sealed.
#[diagnostic::on_unimplemented(message = "the axes `{Self}` and `{C}` differ in length")]
pub trait HasDiagonal<C: Axis>: Axis {
    /// The dimensions on the diagonal.
    type Diagonal: Axis<Size = Self::Size>;
}

#[diagnostic::do_not_recommend]
impl<R, C: Axis> HasDiagonal<C> for R
where
    R: Axis<Dimensions: Pairs<C::Dimensions, Quotients: Axis<Size = R::Size>>>,
{
    type Diagonal = <R::Dimensions as Pairs<C::Dimensions>>::Quotients;
}

/// A pair of axes that gives every entry the exponents that the pair `Other` gives it. It is the
/// bound of `into_axes`, and sealed.
#[diagnostic::on_unimplemented(
    message = "the axes `{Self}` and `{Other}` give the entries different dimensions"
)]
pub trait SameEntries<Other>: PairsOfAxes<Other> {}

pub trait PairsOfAxes<Other> {}

impl<R: Axis, C: Axis, R2: Axis, C2: Axis> PairsOfAxes<(R2, C2)> for (R, C) {}

type First<X> = <<X as Axis>::Dimensions as Chain>::First;
/// The dimensions of `X` relative to the first of `C`.
type Relative<X, C> = <<X as Axis>::Dimensions as Tuple>::EachPer<First<C>>;

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis, R2: Axis, C2: Axis> SameEntries<(R2, C2)> for (R, C) where
    (Relative<R, C>, Relative<C, C>): Same<(Relative<R2, C2>, Relative<C2, C2>)>
{
}
