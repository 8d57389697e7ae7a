//! Tuples of dimensions, and the tuples of quantities that go with them.

use super::axis::{Axes, Axis, Dual, Named};
use super::size::{Len, Length, Size};
use super::{Row, Wide};
use crate::dimension::power::Sort;
use crate::dimensions::Dimensionless;
use crate::unit::spelling::Spelling;
use crate::{Dimension, Quantity, Si};

/// A list of dimensions, one at a time.
pub trait Chain {
    type First: Dimension;
    type Rest: Chain;
    /// The product of each dimension over the one of `Other` in its place.
    type Ratio<Other: Chain>: Dimension;
}

impl Chain for () {
    type First = Dimensionless;
    type Rest = ();
    type Ratio<Other: Chain> = Dimensionless;
}

pub trait Tuple: Chain + 'static {
    type Length: Size;
    type Each<X: Dimension>: Named<Length = Self::Length>;
    type EachPer<X: Dimension>: Named<Length = Self::Length>;
    /// `X` over each.
    type Under<X: Dimension>: Named<Length = Self::Length>;
    type Ones: Named<Length = Self::Length>;
    type Entries<V>;
    type Rows<Columns: Axis, V>;
    const SPELLINGS: &'static [Spelling];

    fn numbers<V: Copy>(entries: Self::Entries<V>) -> <Self::Length as Length>::Array<V>;
    fn entries<V>(number: impl Fn(usize) -> V) -> Self::Entries<V>;
    fn row_numbers<Columns: Axis, V: Copy>(
        rows: Self::Rows<Columns, V>,
    ) -> <Self::Length as Length>::Array<<Columns::Size as Length>::Array<V>>;
    fn rows<Columns: Axis, V>(number: impl Fn(usize, usize) -> V) -> Self::Rows<Columns, V>;
    fn row_spellings<Columns: Axis>(row: usize) -> &'static [Spelling];
}

/// A tuple as long as `Other`.
pub trait Pairs<Other> {
    /// Each dimension over the one of `Other` in its place.
    type Quotients: Axis;
}

macro_rules! tuples {
    (@one $any:ident) => { Dimensionless };
    ([$($done:ident $index:tt)*]) => {};
    ([$($done:ident $index:tt)*] $next:ident $place:tt $($rest:tt)*) => {
        tuples!(@split $($done)* $next);
        tuples!(@impl { $place + 1 }; $($done $index)* $next $place);
        tuples!([$($done $index)* $next $place] $($rest)*);
    };
    (@split $first:ident $($other:ident)*) => {
        impl<$first: Dimension, $($other: Dimension),*> Chain for ($first, $($other,)*) {
            type First = $first;
            type Rest = ($($other,)*);
            type Ratio<Other: Chain> = <$first::Per<Other::First> as Dimension>::Times<<Self::Rest as Chain>::Ratio<Other::Rest>>;
        }
    };
    (@impl $length:tt; $($name:ident $index:tt)+) => {
        impl<$($name: Dimension),+> Tuple for ($($name,)+) {
            type Length = Len<$length>;
            type Each<X: Dimension> = ($($name::Times<X>,)+);
            type EachPer<X: Dimension> = ($($name::Per<X>,)+);
            type Under<X: Dimension> = ($(X::Per<$name>,)+);
            type Ones = ($(tuples!(@one $name),)+);
            type Entries<V> = ($(Quantity<$name, V>,)+);
            type Rows<Columns: Axis, V> = ($(Row<$name, Columns, V>,)+);
            const SPELLINGS: &'static [Spelling] = &[$(Spelling::of::<$name, Si>()),+];

            #[inline(always)]
            fn numbers<V: Copy>(entries: Self::Entries<V>) -> [V; $length] {
                [$(entries.$index.value),+]
            }

            #[inline(always)]
            fn entries<V>(number: impl Fn(usize) -> V) -> Self::Entries<V> {
                ($(Quantity::new(number($index)),)+)
            }

            #[inline(always)]
            fn row_numbers<Columns: Axis, V: Copy>(rows: Self::Rows<Columns, V>) -> [<Columns::Size as Length>::Array<V>; $length] {
                [$(<Columns::Row<$name>>::numbers(rows.$index)),+]
            }

            #[inline(always)]
            fn rows<Columns: Axis, V>(number: impl Fn(usize, usize) -> V) -> Self::Rows<Columns, V> {
                ($(<Columns::Row<$name>>::entries(|column| number($index, column)),)+)
            }

            fn row_spellings<Columns: Axis>(row: usize) -> &'static [Spelling] {
                [$(<Columns::Row<$name>>::SPELLINGS),+][row]
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Other: Tuple<Length = Len<$length>>, $($name: Dimension),+> Pairs<Other> for ($($name,)+) {
            type Quotients = ($($name::Per<Found<Other, $index>>,)+);
        }

        impl<$($name: Dimension),+> Sort for ($($name,)+) {
            type Family = Axes;
        }

        impl<$($name: Dimension),+> Named for ($($name,)+) {}
        impl<$($name: Dimension),+> Wide for ($($name,)+) {}

        #[diagnostic::do_not_recommend]
        impl<$($name: Dimension),+> Axis for ($($name,)+) {
            type Dual = Dual<Self>;
            type Size = Len<$length>;
            type Dimensions = Self;
            type Row<X: Dimension> = <Self as Tuple>::Under<X>;
            type Scaled<X: Dimension> = <Self as Tuple>::Each<X>;
            type Divided<X: Dimension> = <Self as Tuple>::EachPer<X>;
        }
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11 M 12 N 13 O 14 P 15);

/// A list from place `I` on, which past its end is empty.
#[diagnostic::on_unimplemented(message = "the axis `{Self}` has no entry {I}")]
pub trait At<const I: usize> {
    type Tail: Chain;
}

pub type Found<T, const I: usize> = <<T as At<I>>::Tail as Chain>::First;

/// A list that is not empty. The parameters serve the error.
#[diagnostic::on_unimplemented(
    message = "the axis `{A}` has no entry {I}",
    label = "entries are counted from zero"
)]
pub trait IsEntry<A, const I: usize> {}

#[diagnostic::do_not_recommend]
impl<T: Tuple, A, const I: usize> IsEntry<A, I> for T {}

impl<T: Chain> At<0> for T {
    type Tail = T;
}

macro_rules! places {
    ($($place:literal)*) => {$(
        impl<T: Chain> At<$place> for T {
            type Tail = <T::Rest as At<{ $place - 1 }>>::Tail;
        }
    )*};
}

places!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
