//! The trait bounds that methods put on the axes of a matrix.

use super::axis::Primal;
use super::chain::{Chain, End, IsEntry};
use super::size::{Len, Size};
use super::tuple::Tuple;
use super::{Axis, Dual, Normalized};
use crate::Dimension;
use crate::dimension::Same;

/// The dimension of each number of the axis `X`.
pub type Flat<X> = <<X as Axis>::Dimensions as Tuple>::Flat;
type First<X> = <Flat<X> as Chain>::First;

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
impl<A: Axis, const I: usize> HasEntry<I> for A
where
    Len<I>: Size<Skip<Flat<A>>: IsEntry<A, I>>,
{
    type Dimension = <<Len<I> as Size>::Skip<Flat<A>> as Chain>::First;
}

/// An axis whose entries all have one dimension. It is the bound of `into_vector`, and sealed.
#[diagnostic::on_unimplemented(message = "the entries of the axis `{Self}` differ in dimension")]
pub trait Uniform: Axis {
    /// That dimension.
    type Dimension: Dimension;
}

#[diagnostic::do_not_recommend]
impl<A: Axis> Uniform for A
where
    Flat<A>: Same<<A::Size as Size>::Repeat<First<A>, End>>,
{
    type Dimension = First<A>;
}

/// An axis of `N` entries. It is the bound of the conversions with nalgebra, and sealed.
pub trait HasLen<const N: usize>: Axis<Size = Len<N>> {}

#[diagnostic::do_not_recommend]
impl<A: Axis<Size = Len<N>>, const N: usize> HasLen<N> for A {}

/// Any axis but [`Pure`](super::Pure). As a bound on the column axis it tells matrices from
/// columns, so that a column can have `at::<I>()` and a matrix `at::<I, J>()`. It is sealed.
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

impl<T: Primal> Wide for T {}
impl<T: Primal> Wide for Dual<T> {}
impl<T: Axis> Wide for Normalized<T> {}

/// A row axis that has the same length as the column axis `C`, and for which the diagonal has a
/// single dimension within each vector field. It is the bound of `diagonal`, and sealed.
#[diagnostic::on_unimplemented(
    message = "the axes `{Self}` and `{C}` differ in length, or in where their vectors are"
)]
pub trait HasDiagonal<C: Axis>: Axis {
    /// The dimensions on the diagonal.
    type Diagonal: Axis<Size = Self::Size>;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis<Size = R::Size>> HasDiagonal<C> for R
where
    <Quotients<R, C> as Tuple>::Flat: Same<<Flat<R> as Chain>::Over<Flat<C>>>,
{
    type Diagonal = Quotients<R, C>;
}

type Quotients<R, C> = <<R as Axis>::Dimensions as Tuple>::Over<Flat<C>>;

/// A pair of axes that gives every entry the exponents that the pair `Other` gives it. It is the
/// bound of `into_axes`, and sealed.
#[diagnostic::on_unimplemented(
    message = "the axes `{Self}` and `{Other}` give the entries different dimensions"
)]
pub trait SameEntries<Other>: PairsOfAxes<Other> {}

pub trait PairsOfAxes<Other> {}

impl<R: Axis, C: Axis, R2: Axis, C2: Axis> PairsOfAxes<(R2, C2)> for (R, C) {}

/// The dimensions of `X` relative to the first of `C`.
type Relative<X, C> = <Flat<X> as Chain>::EachPer<First<C>>;

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis, R2: Axis, C2: Axis> SameEntries<(R2, C2)> for (R, C) where
    (Relative<R, C>, Relative<C, C>): Same<(Relative<R2, C2>, Relative<C2, C2>)>
{
}
