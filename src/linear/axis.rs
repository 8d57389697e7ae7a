//! The dimensions along one side of a matrix.

use core::marker::PhantomData;

use super::size::{Len, Length, Size};
use super::tuple::Tuple;
use crate::Dimension;
use crate::dimension::power::{Family, Identity, Sort};
use crate::dimensions::Dimensionless;

/// The dimensions along one side of a matrix: a tuple of 1 to 16, such as `(Length, Velocity)`, or
/// a struct that [`state!`](crate::state) declares.
///
/// An item of a tuple can be any [`StateField`](super::StateField), such as `[Length; 3]`. An axis has
/// at most 64 numbers.
///
/// [`Times`](crate::Times) and [`Per`](crate::Per) scale each dimension of an axis. The trait is
/// sealed.
///
/// ```
/// use measurand::linear::{Axis, Covariance, Matrix};
/// use measurand::prelude::*;
///
/// fn propagate<X: Axis, Y: Axis>(jacobian: Matrix<Y, X>, p: Covariance<X>) -> Covariance<Y> {
///     jacobian * p * jacobian.transpose()
/// }
///
/// assert_eq!(<Per<(Length, Velocity), Time>>::LEN, 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an axis",
    note = "an axis is a tuple of 1 to 16 dimensions, such as `(Length, Velocity)` or `(Length,)`, or a struct from `state!`"
)]
pub trait Axis: Sort<Family = Axes> + Sized + 'static {
    /// The axis of the reciprocal dimensions, which a transpose has.
    type Dual: Axis<Dual = Self, Size = Self::Size>;

    /// How many entries it has.
    const LEN: usize = Self::Size::LEN;

    /// Its length as a type. The bound `C: Axis<Size = R::Size>` says that two axes have the same
    /// length.
    type Size: Size;

    #[doc(hidden)]
    type Dimensions: TupleAxis<Length = Self::Size>;
    /// The entries of a row of the dimension `X`, if this is the column axis.
    #[doc(hidden)]
    type Row<X: Dimension>: Tuple<Length = Self::Size>;
    #[doc(hidden)]
    type Scaled<X: Dimension>: Axis<Size = Self::Size>;
    #[doc(hidden)]
    type Divided<X: Dimension>: Axis<Size = Self::Size>;

    /// The struct of a named state, and otherwise the same as `Items`.
    #[doc(hidden)]
    type __Entries<V>;
    #[doc(hidden)]
    fn __items<V: Copy>(entries: Self::__Entries<V>) -> Items<Self, V>;
    #[doc(hidden)]
    fn __entries<V: Copy>(items: Items<Self, V>) -> Self::__Entries<V>;
}

/// A tuple with a quantity for each field of the axis `X`.
pub type Items<X, V> = <<X as Axis>::Dimensions as Tuple>::Entries<V>;

/// The part of an impl of [`Axis`] that makes its entries a tuple.
macro_rules! entries_are_items {
    () => {
        type __Entries<V> = Items<Self, V>;

        #[inline(always)]
        fn __items<V: Copy>(entries: Self::__Entries<V>) -> Items<Self, V> {
            entries
        }

        #[inline(always)]
        fn __entries<V: Copy>(items: Items<Self, V>) -> Self::__Entries<V> {
            items
        }
    };
}
pub(super) use entries_are_items;

/// An axis that [`Dual`] can wrap: a tuple, or a named state times a dimension.
pub trait Primal: Axis<Dual = Dual<Self>> {
    /// The same as `Scaled`, but with the bound `Primal`.
    type Times<X: Dimension>: Primal<Size = Self::Size>;
    /// The same for `Divided`.
    type Per<X: Dimension>: Primal<Size = Self::Size>;
}

/// An axis that is a tuple.
pub trait TupleAxis: Tuple + Primal<Size = <Self as Tuple>::Length> {}

/// The family of all axes.
pub struct Axes;

impl Identity for Axes {
    type One = Pure;
}

impl<A: Axis, X: Dimension> Family<A, X> for Axes {
    type Product = A::Scaled<X>;
    type Quotient = A::Divided<X>;
}

/// The reciprocals of the axis `X`: the column axis of a [`Covariance`](super::Covariance).
///
/// If only one of two mismatched types in a compiler error has `Dual`, a transpose is missing.
pub struct Dual<X>(PhantomData<X>);

impl<T> Sort for Dual<T> {
    type Family = Axes;
}

#[diagnostic::do_not_recommend]
impl<T: Primal> Axis for Dual<T> {
    type Dual = T;
    type Size = T::Size;
    type Dimensions = <T::Dimensions as Tuple>::Under<Dimensionless>;
    type Row<X: Dimension> = <T::Dimensions as Tuple>::Each<X>;
    type Scaled<X: Dimension> = Dual<T::Per<X>>;
    type Divided<X: Dimension> = Dual<T::Times<X>>;
    entries_are_items!();
}

/// The column axis of a [`Column`](super::Column): one pure number. It is its own dual.
pub enum Pure {}

impl Sort for Pure {
    type Family = Axes;
}

#[diagnostic::do_not_recommend]
impl Axis for Pure {
    type Dual = Self;
    type Size = Len<1>;
    type Dimensions = (Dimensionless,);
    type Row<X: Dimension> = (X,);
    type Scaled<X: Dimension> = (X,);
    type Divided<X: Dimension> = (<Dimensionless as Dimension>::Per<X>,);
    entries_are_items!();
}

/// As many pure numbers as `X` has entries: the column axis of a
/// [Cholesky factor](super::Matrix::cholesky). It is its own dual.
pub struct Normalized<X>(PhantomData<X>);

impl<T> Sort for Normalized<T> {
    type Family = Axes;
}

#[diagnostic::do_not_recommend]
impl<T: Axis> Axis for Normalized<T> {
    type Dual = Self;
    type Size = T::Size;
    type Dimensions = <T::Dimensions as Tuple>::Ones;
    type Row<X: Dimension> = <Self::Dimensions as Tuple>::Under<X>;
    type Scaled<X: Dimension> = <Self::Dimensions as Tuple>::Each<X>;
    type Divided<X: Dimension> = <Self::Dimensions as Tuple>::EachPer<X>;
    entries_are_items!();
}

/// [`Cancels`](crate::Cancels) for an axis: `Per<X, D>` times a `D` is `X` again.
///
/// ```
/// use measurand::linear::{AxisCancels, Column};
/// use measurand::prelude::*;
///
/// fn euler<X: AxisCancels<Time>>(x: Column<X>, rate: Column<Per<X, Time>>, dt: Quantity<Time>) -> Column<X> {
///     x + rate * dt
/// }
///
/// let (x, rate) = (Column::new((qty!(1 m), qty!(2 C))), Column::new((qty!(3 m/s), qty!(4 A))));
/// assert_eq!(euler::<(Length, Charge)>(x, rate, qty!(2 s)).entries(), (qty!(7 m), qty!(10 C)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{D}` is not known to cancel from the axis `{Self}`",
    note = "a kind in a tuple does not cancel, since its products are plain: declare the axis with `state!`, or pass the column through `into_axes`"
)]
pub trait AxisCancels<D: Dimension>:
    Axis<Divided<D>: Axis<Scaled<D> = Self>, Scaled<D>: Axis<Divided<D> = Self>>
{
}

#[diagnostic::do_not_recommend]
impl<X, D: Dimension> AxisCancels<D> for X where
    X: Axis<Divided<D>: Axis<Scaled<D> = X>, Scaled<D>: Axis<Divided<D> = X>>
{
}
