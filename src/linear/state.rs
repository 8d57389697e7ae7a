//! Values that turn into a column and back.

use nalgebra::SVector;

use super::chain::Chain;
use super::field::{Components, Scalar, Segment, Shape, StateField, segment};
use super::tuple::Tuple;
use super::{Axis, Column};
use crate::dimensions::Dimensionless;
use crate::{Dimension, Point, Quantity, Real, Scale, Unit, Vector};

/// A value that can be a [`Column`] of the number type `V`. The trait is sealed.
///
/// | State | Its axis |
/// |---|---|
/// | a struct from [`state!`](crate::state) | that struct |
/// | a quantity or a point of the dimension `D` | `(D,)` |
/// | one that holds a vector | `([D; N],)`, or `(Along<D, F>,)` if it has a frame |
/// | a bare number | `(Dimensionless,)` |
/// | a tuple of 1 to 16 quantities, points and numbers | the tuple of their fields |
///
/// A column is in SI units, so other units are converted, and a point is counted from absolute zero.
///
/// ```
/// use measurand::linear::{Column, State};
/// use measurand::{prelude::*, units::*};
///
/// let column: Column<(Length, Temperature)> = (Kilometers::new(2.0), Celsius::new(0.0)).into_column();
/// assert_eq!(column.to_string(), "[2000 m, 273.15 K]");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state with the number type `{V}`",
    note = "a state is a quantity, a tuple of quantities of one number type, or a struct from `state!`"
)]
pub trait State<V: Copy = f64>: Sealed<V> + Sized {
    /// The axis of its column.
    type Axis: Axis;

    /// The same state with another number type.
    type With<W: Real>: State<W, Axis = Self::Axis>;

    /// For each number, `Amount` if it belongs to a quantity and `Place` if to a point. Numbers
    /// past the end of the list are amounts.
    #[doc(hidden)]
    type __Roles: Chain;

    /// Its numbers, in the order of its fields.
    fn into_column(self) -> Column<Self::Axis, V>;

    /// The reverse of [`into_column`](Self::into_column).
    fn from_column(column: Column<Self::Axis, V>) -> Self;
}

#[doc(hidden)]
pub trait Sealed<V> {}

/// Marks a number of a quantity. The two marks are dimensions so that a [`Chain`] can hold them.
pub type Amount = Dimensionless;
/// Marks a number of a point.
pub type Place = crate::dimensions::Length;

macro_rules! roles {
    ($number:ty;) => { crate::linear::chain::End };
    ($number:ty; $first:ty $(, $other:ty)*) => {
        <crate::linear::field::SizeOf<<$first as Element<$number>>::Field> as crate::linear::size::Size>::Repeat<
            <$first as Element<$number>>::Role,
            roles!($number; $($other),*),
        >
    };
}

/// What a quantity in a state can hold. `V` is a parameter and not an associated type, because
/// coherence would otherwise allow no impl for nalgebra's vectors beside that for every number.
pub trait Value<V> {
    type Shape;
    type With<W: Real>: Value<W, Shape = Self::Shape>;

    fn number(&self, index: usize) -> V;
    fn from_fn(number: impl Fn(usize) -> V) -> Self;
}

impl<V: Real> Value<V> for V {
    type Shape = Scalar;
    type With<W: Real> = W;

    #[inline(always)]
    fn number(&self, _: usize) -> V {
        *self
    }

    #[inline(always)]
    fn from_fn(number: impl Fn(usize) -> V) -> V {
        number(0)
    }
}

/// Makes a type that has `Components` a [`Value`].
macro_rules! vector_values {
    ($([$($generics:tt)*] $vector:ty, $with:ty, $shape:ty;)*) => {$(
        impl<V: Copy + nalgebra::Scalar, $($generics)*> Value<V> for $vector {
            type Shape = $shape;
            type With<W: Real> = $with;

            #[inline(always)]
            fn number(&self, index: usize) -> V {
                crate::Components::into_array(*self)[index]
            }

            #[inline(always)]
            fn from_fn(number: impl Fn(usize) -> V) -> Self {
                crate::Components::from_array(core::array::from_fn(number))
            }
        }
    )*};
}
#[cfg(feature = "frame")]
pub(crate) use vector_values;

vector_values! {
    [const N: usize] SVector<V, N>, SVector<W, N>, Components<N>;
    [const N: usize] Vector<V, N>, Vector<W, N>, Components<N>;
    [const N: usize] [V; N], [W; N], Components<N>;
}

/// One field of a state that is a tuple.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity, a point or a number of the type `{V}`"
)]
pub trait Element<V>: Sized {
    type Field: StateField;
    type Role: Dimension;
    type With<W: Real>: Element<W, Field = Self::Field> + State<W, Axis = (Self::Field,)>;

    fn number(&self, index: usize) -> V;
    fn from_fn(number: impl Fn(usize) -> V) -> Self;

    #[inline(always)]
    fn into_segment(self) -> Segment<Self::Field, V> {
        segment::<Self::Field, V>(|index| self.number(index))
    }
}

/// Implements [`State`] for a single [`Element`].
macro_rules! alone {
    ([$($generics:tt)*] $element:ty, $number:ty) => {
        impl<$($generics)*> Sealed<$number> for $element {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> State<$number> for $element {
            type Axis = (<Self as Element<$number>>::Field,);
            type With<W: Real> = <Self as Element<$number>>::With<W>;
            type __Roles = roles!($number; Self);

            #[inline(always)]
            fn into_column(self) -> Column<Self::Axis, $number> {
                Column::from_fn(|row, _| Element::number(&self, row))
            }

            #[inline(always)]
            fn from_column(column: Column<Self::Axis, $number>) -> Self {
                Element::from_fn(|row| column.number(row, 0))
            }
        }
    };
}

macro_rules! measured {
    ($($name:ident: $bound:ident, $role:ty);*) => {$(
        impl<D: Dimension, T: Value<V, Shape: Shape>, U: $bound, V: Real> Element<V> for $name<D, T, U> {
            type Field = <T::Shape as Shape>::Of<D>;
            type Role = $role;
            type With<W: Real> = $name<D, T::With<W>, U>;

            #[inline(always)]
            fn number(&self, index: usize) -> V {
                $name::<D, V, U>::new(self.value.number(index)).to_si::<crate::Fractional>().value
            }

            #[inline(always)]
            fn from_fn(number: impl Fn(usize) -> V) -> Self {
                Self::new(T::from_fn(|index| $name::<D, V>::new(number(index)).into_unit::<U, crate::Fractional>().value))
            }
        }

        alone!([D: Dimension, T: Value<V, Shape: Shape>, U: $bound, V: Real] $name<D, T, U>, V);
    )*};
}

measured!(Quantity: Unit, Amount; Point: Scale, Place);

/// Makes a number type a dimensionless state. Coherence forbids a blanket impl, so each type needs
/// its own.
macro_rules! bare_numbers {
    ($([$($generics:tt)*] $number:ty;)*) => {$(
        impl<$($generics)*> Element<$number> for $number {
            type Field = Dimensionless;
            type Role = crate::linear::state::Amount;
            type With<W: Real> = Quantity<Dimensionless, W>;

            #[inline(always)]
            fn number(&self, _: usize) -> Self {
                *self
            }

            #[inline(always)]
            fn from_fn(number: impl Fn(usize) -> Self) -> Self {
                number(0)
            }
        }

        alone!([$($generics)*] $number, $number);
    )*};
}
#[cfg(feature = "autodiff")]
pub(crate) use {alone, bare_numbers, roles};

bare_numbers!([] f32; [] f64;);

macro_rules! tuples {
    ([$($done:ident $index:tt)*]) => {};
    ([$($done:ident $index:tt)*] $next:ident $place:tt $($rest:tt)*) => {
        tuples!(@impl $($done $index)* $next $place);
        tuples!([$($done $index)* $next $place] $($rest)*);
    };
    (@impl $($name:ident $index:tt)+) => {
        impl<V: Copy, $($name: Element<V>),+> Sealed<V> for ($($name,)+) {}

        #[diagnostic::do_not_recommend]
        impl<V: Copy, $($name: Element<V>),+> State<V> for ($($name,)+) {
            type Axis = ($($name::Field,)+);
            type With<W: Real> = ($($name::With<W>,)+);
            type __Roles = roles!(V; $($name),+);

            #[inline(always)]
            fn into_column(self) -> Column<Self::Axis, V> {
                Column::new(($(self.$index.into_segment(),)+))
            }

            #[inline(always)]
            fn from_column(column: Column<Self::Axis, V>) -> Self {
                ($($name::from_fn(|index| column.number(const { <Self::Axis as Tuple>::FIELDS[$index].start } + index, 0)),)+)
            }
        }
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11 M 12 N 13 O 14 P 15);
