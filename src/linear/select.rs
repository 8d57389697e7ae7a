//! Values that pick a field of an axis.

use core::fmt;
use core::marker::PhantomData;

use super::axis::{Axes, Primal};
use super::field::{Like, StateField};
use super::named::Declared;
use super::tuple::Tuple;
use super::{Axis, Dual, Normalized};
use crate::Dimension;
use crate::dimension::exponent::Choice;
use crate::dimension::multiple::{IsOne, Multiple};
use crate::dimensions::Dimensionless;

/// The type of `Nav::position`: the field of the state `X` that has this name and the type `T`.
pub struct FieldOf<X, Name, T> {
    index: usize,
    types: PhantomData<fn() -> (X, Name, T)>,
}

impl<X, Name, T> FieldOf<X, Name, T> {
    #[doc(hidden)]
    pub const fn __new(index: usize) -> Self {
        Self { index, types: PhantomData }
    }
}

impl<X, Name, T> Clone for FieldOf<X, Name, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X, Name, T> Copy for FieldOf<X, Name, T> {}

impl<X: Declared, Name, T> fmt::Debug for FieldOf<X, Name, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}::{}", X::NAME, X::FIELD_NAMES[self.index])
    }
}

/// Selects item `I` of a tuple axis, counted from zero. Pass it where a named state would take a
/// constant such as `Nav::position`.
///
/// ```
/// # use measurand::{linear::*, prelude::*, units::*};
/// let p = Covariance::<([Length; 2], Time)>::zero();
/// assert_eq!(p.block(Nth::<0>, Nth::<1>), (METER * SECOND).of(nalgebra::Vector2::zeros()));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Nth<const I: usize>;

/// Picks a field of the axis `X`: a constant such as `Nav::position`, or [`Nth`].
///
/// A field of `Nav` also picks the same place in `Dual<Nav>` and in `Per<Nav, Time>`. The trait is
/// sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field of the axis `{X}`",
    label = "a field of another state"
)]
pub trait Selector<X>: Select<X> {}

#[diagnostic::do_not_recommend]
impl<S: Select<X>, X> Selector<X> for S {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field of the axis `{X}`",
    label = "a field of another state"
)]
pub trait Select<X>: Copy {
    /// The field, with the dimension that it has in `X`.
    type Field: StateField;
    /// What errors call it.
    type Name;

    /// The index of its first number.
    fn start(self) -> usize;
}

#[diagnostic::do_not_recommend]
impl<A, X, Name, T: StateField> Select<A> for FieldOf<X, Name, T>
where
    A: Multiple<Family = Axes, Base: Is<X>>,
    X: Declared,
{
    type Field = Like<
        T,
        <IsOne<A::Factor> as Choice>::Dimension<
            T::Dimension,
            <T::Dimension as Dimension>::Times<A::Factor>,
        >,
    >;
    type Name = Name;

    #[inline(always)]
    fn start(self) -> usize {
        X::Fields::FIELDS[self.index].start
    }
}

/// Equality of types as a trait, so that a mismatch gets the error message of `Select`.
pub trait Is<X> {}

impl<X> Is<X> for X {}

#[diagnostic::do_not_recommend]
impl<S: Select<X>, X: Primal> Select<Dual<X>> for S {
    type Field =
        Like<S::Field, <Dimensionless as Dimension>::Per<<S::Field as StateField>::Dimension>>;
    type Name = S::Name;

    #[inline(always)]
    fn start(self) -> usize {
        Select::<X>::start(self)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Select<X>, X: Axis> Select<Normalized<X>> for S {
    type Field = Like<S::Field, Dimensionless>;
    type Name = S::Name;

    #[inline(always)]
    fn start(self) -> usize {
        Select::<X>::start(self)
    }
}
