//! Tuples of fields, and the tuples of quantities that go with them.

use super::Row;
use super::axis::{Axes, Axis, Dual, Items, Primal, TupleAxis, entries_are_items};
use super::chain::{Chain, End};
use super::field::{Like, Segment, Shape, SizeOf, StateField, for_each_number, segment};
use super::select::{Nth, Select};
use super::size::{Len, Length, Size};
use crate::dimension::exponent::Choice;
use crate::dimension::power::Sort;
use crate::dimensions::Dimensionless;
use crate::unit::spelling::Spelling;
use crate::{Dimension, Si};

pub trait Tuple: 'static {
    /// How many numbers its fields have together.
    type Length: Size;
    type Flat: Chain;
    type Each<X: Dimension>: TupleAxis<Length = Self::Length>;
    type EachPer<X: Dimension>: TupleAxis<Length = Self::Length>;
    /// The same as `Each`, except that if `IsOne` is `Yes` the fields are left as they are, with
    /// their kinds.
    type EachUnless<IsOne: Choice, X: Dimension>: TupleAxis<Length = Self::Length>;
    /// `X` divided by the dimension of each field.
    type Under<X: Dimension>: TupleAxis<Length = Self::Length>;
    /// Each field divided by the dimension that `Other` has at the field's first index.
    type Over<Other: Chain>: TupleAxis<Length = Self::Length>;
    type Ones: TupleAxis<Length = Self::Length>;
    type Entries<V>;
    type Rows<Columns: Axis, V>;
    const FIELDS: &'static [FieldInfo];

    fn entries<V>(number: impl Fn(usize) -> V) -> Self::Entries<V>;
    fn for_each<V>(entries: Self::Entries<V>, visit: impl FnMut(usize, V));
    fn rows<Columns: Axis, V>(number: impl Fn(usize, usize) -> V) -> Self::Rows<Columns, V>;
    fn for_each_row<Columns: Axis, V: Copy>(
        rows: Self::Rows<Columns, V>,
        visit: impl FnMut(usize, <Columns::Size as Length>::Array<V>),
    );
    /// The fields of the rows that belong to the field number `field`.
    fn row_fields<Columns: Axis>(field: usize) -> &'static [FieldInfo];

    fn spelling_at<Columns: Axis>(row: usize, column: usize) -> Spelling {
        let fields = Self::row_fields::<Columns>(field_at(Self::FIELDS, row));
        fields[field_at(fields, column)].spelling
    }
}

/// Where a field lies in its axis, and how it is printed.
pub struct FieldInfo {
    pub start: usize,
    pub len: usize,
    pub label: Option<&'static str>,
    pub spelling: Spelling,
}

fn field_at(fields: &[FieldInfo], index: usize) -> usize {
    fields.partition_point(|field| field.start + field.len <= index)
}

/// The array of what `fill` puts at each index.
#[inline(always)]
pub fn gather<S: Length, T: Copy>(fill: impl FnOnce(&mut dyn FnMut(usize, T))) -> S::Array<T> {
    let mut items = S::array(|_| None);
    fill(&mut |index, item| items.as_mut()[index] = Some(item));
    S::array(|index| items.as_ref()[index].expect("the fields cover the axis"))
}

type DimensionOf<T> = <T as StateField>::Dimension;
type Times<T, X> = <DimensionOf<T> as Dimension>::Times<X>;
type Per<T, X> = <DimensionOf<T> as Dimension>::Per<X>;

macro_rules! size {
    () => { Len<0> };
    ($first:ident $($other:ident)*) => { <SizeOf<$first> as Size>::Plus<size!($($other)*)> };
}

macro_rules! flat {
    () => { End };
    ($first:ident $($other:ident)*) => { <SizeOf<$first> as Size>::Repeat<DimensionOf<$first>, flat!($($other)*)> };
}

/// Each field has a name, an index, and in `$before` the size of those before it.
macro_rules! tuples {
    ([$($done:ident $index:tt $before:ty,)*]) => {};
    ([$($done:ident $index:tt $before:ty,)*] $next:ident $place:tt $($rest:tt)*) => {
        tuples!(@impl [$($done)* $next] $($done $index $before,)* $next $place size!($($done)*),);
        tuples!([$($done $index $before,)* $next $place size!($($done)*),] $($rest)*);
    };
    (@select [$($all:ident)+] $name:ident $index:tt) => {
        #[diagnostic::do_not_recommend]
        impl<$($all: StateField),+> Select<($($all,)+)> for Nth<$index> {
            type Field = $name;
            type Name = Self;

            #[inline(always)]
            fn start(self) -> usize {
                const { <($($all,)+)>::FIELDS[$index].start }
            }
        }
    };
    (@impl $all:tt $($name:ident $index:tt $before:ty,)+) => {
        impl<$($name: StateField),+> Tuple for ($($name,)+) {
            type Length = size!($($name)+);
            type Flat = flat!($($name)+);
            type Each<X: Dimension> = ($(Like<$name, Times<$name, X>>,)+);
            type EachPer<X: Dimension> = ($(Like<$name, Per<$name, X>>,)+);
            type EachUnless<IsOne: Choice, X: Dimension> = ($(Like<$name, IsOne::Dimension<$name::Dimension, Times<$name, X>>>,)+);
            type Under<X: Dimension> = ($(Like<$name, X::Per<$name::Dimension>>,)+);
            type Over<Other: Chain> = ($(Like<$name, Per<$name, <<$before as Size>::Skip<Other> as Chain>::First>>,)+);
            type Ones = ($(Like<$name, Dimensionless>,)+);
            type Entries<V> = ($(Segment<$name, V>,)+);
            type Rows<Columns: Axis, V> = ($(<$name::Shape as Shape>::Each<Row<$name::Dimension, Columns, V>>,)+);
            const FIELDS: &'static [FieldInfo] = &[$(FieldInfo {
                start: <$before>::LEN,
                len: <SizeOf<$name>>::LEN,
                label: $name::Shape::LABEL,
                spelling: Spelling::of::<$name::Dimension, Si>(),
            }),+];

            #[inline(always)]
            fn entries<V>(number: impl Fn(usize) -> V) -> Self::Entries<V> {
                ($(segment::<$name, V>(|index| number(<$before>::LEN + index)),)+)
            }

            #[inline(always)]
            fn for_each<V>(entries: Self::Entries<V>, mut visit: impl FnMut(usize, V)) {
                $(for_each_number::<$name, V>(entries.$index, |index, number| visit(<$before>::LEN + index, number));)+
            }

            #[inline(always)]
            fn rows<Columns: Axis, V>(number: impl Fn(usize, usize) -> V) -> Self::Rows<Columns, V> {
                ($($name::Shape::each(|row| <Columns::Row<$name::Dimension>>::entries(|column| number(<$before>::LEN + row, column))),)+)
            }

            #[inline(always)]
            fn for_each_row<Columns: Axis, V: Copy>(
                rows: Self::Rows<Columns, V>,
                mut visit: impl FnMut(usize, <Columns::Size as Length>::Array<V>),
            ) {
                $($name::Shape::for_each(rows.$index, |index, row| {
                    let numbers = gather::<Columns::Size, V>(|put| <Columns::Row<$name::Dimension>>::for_each(row, put));
                    visit(<$before>::LEN + index, numbers);
                });)+
            }

            fn row_fields<Columns: Axis>(field: usize) -> &'static [FieldInfo] {
                [$(<Columns::Row<$name::Dimension>>::FIELDS),+][field]
            }
        }

        $(tuples!(@select $all $name $index);)+

        impl<$($name: StateField),+> Sort for ($($name,)+) {
            type Family = Axes;
        }

        impl<$($name: StateField),+> TupleAxis for ($($name,)+) {}

        impl<$($name: StateField),+> Primal for ($($name,)+) {
            type Times<X: Dimension> = Self::Scaled<X>;
            type Per<X: Dimension> = Self::Divided<X>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($name: StateField),+> Axis for ($($name,)+) {
            type Dual = Dual<Self>;
            type Size = <Self as Tuple>::Length;
            type Dimensions = Self;
            type Row<X: Dimension> = <Self as Tuple>::Under<X>;
            type Scaled<X: Dimension> = <Self as Tuple>::Each<X>;
            type Divided<X: Dimension> = <Self as Tuple>::EachPer<X>;
            entries_are_items!();
        }
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11 M 12 N 13 O 14 P 15);
