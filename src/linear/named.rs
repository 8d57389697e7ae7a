//! The axes of the structs that `state!` declares.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use super::axis::{Axes, Dual, Items, Primal, TupleAxis};
use super::size::Size;
use super::tuple::Tuple;
use super::{Axis, Column};
use crate::Dimension;
use crate::dimension::multiple::{Branch, IsOne, Multiple};
use crate::dimension::power::Sort;
use crate::text::{Debugged, from_fn};
use crate::vector::list;

/// The description of a named state, which `state!` implements for its struct.
#[doc(hidden)]
pub trait Declared: Multiple<Base = Self, Family = Axes> {
    const NAME: &'static str;
    const FIELD_NAMES: &'static [&'static str];
    /// The macro computes this as a constant, so that the compiler need not add up the fields in
    /// every function that uses the state.
    type Size: Size;
    type Fields: TupleAxis<Length = Self::Size>;
    type Struct<V>;

    fn into_items<V>(state: Self::Struct<V>) -> <Self::Fields as Tuple>::Entries<V>;
    fn from_items<V>(items: <Self::Fields as Tuple>::Entries<V>) -> Self::Struct<V>;
}

/// The named state `X` with each dimension multiplied by `D`. Compiler errors show `Times<X, D>`
/// and `Per<X, D>` in this form. Once the factor cancels to a pure number the axis is `X` again,
/// including any kinds in it.
pub struct ScaledBy<X, D>(PhantomData<(X, D)>);

impl<X, D> Sort for ScaledBy<X, D> {
    type Family = Axes;
}

impl<X: Declared, D: Dimension> Multiple for ScaledBy<X, D> {
    type Base = X;
    type Factor = D;
}

type WithFactor<X, D> = <IsOne<D> as Branch>::Multiple<X, ScaledBy<X, D>>;
type Fields<A> = <<A as Multiple>::Base as Declared>::Fields;

#[diagnostic::do_not_recommend]
impl<A: Multiple<Base: Declared, Family = Axes>> Axis for A {
    type Dual = Dual<A>;
    type Size = <A::Base as Declared>::Size;
    type Dimensions = <Fields<A> as Tuple>::EachUnless<IsOne<A::Factor>, A::Factor>;
    type Row<X: Dimension> = <Self::Dimensions as Tuple>::Under<X>;
    type Scaled<X: Dimension> = WithFactor<A::Base, <A::Factor as Dimension>::Times<X>>;
    type Divided<X: Dimension> = WithFactor<A::Base, <A::Factor as Dimension>::Per<X>>;
    type __Entries<V> =
        <IsOne<A::Factor> as Branch>::Either<<A::Base as Declared>::Struct<V>, Items<A, V>>;

    #[inline(always)]
    fn __items<V: Copy>(entries: Self::__Entries<V>) -> Items<A, V> {
        IsOne::<A::Factor>::unwrap(entries, |state| {
            relabel::<Fields<A>, Self::Dimensions, V>(A::Base::into_items(state))
        })
    }

    #[inline(always)]
    fn __entries<V: Copy>(items: Items<A, V>) -> Self::__Entries<V> {
        IsOne::<A::Factor>::wrap(items, |items| {
            A::Base::from_items(relabel::<Self::Dimensions, Fields<A>, V>(items))
        })
    }
}

/// Converts between two tuple types that are equal wherever this is called, though the compiler
/// cannot prove it.
#[inline(always)]
fn relabel<From: Tuple, To: Tuple, V: Copy>(items: From::Entries<V>) -> To::Entries<V> {
    let numbers = super::tuple::gather::<From::Length, V>(|put| From::for_each(items, put));
    To::entries(|index| numbers.as_ref()[index])
}

impl<A: Multiple<Base: Declared, Family = Axes>> Primal for A {
    type Times<X: Dimension> = Self::Scaled<X>;
    type Per<X: Dimension> = Self::Divided<X>;
}

/// `Nav { position: [1, 2] m, clock: 3 s }`.
#[doc(hidden)]
pub fn display<X: Declared, V: Copy + Display>(
    state: Column<X, V>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    struct Displayed<T>(T);

    impl<T: Display> Debug for Displayed<T> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.fmt(f)
        }
    }

    let mut text = f.debug_struct(X::NAME);
    for (name, field) in X::FIELD_NAMES.iter().zip(X::Fields::FIELDS) {
        let numbers = (0..field.len).map(|index| state.number(field.start + index, 0));
        let value = from_fn(|f| match field.label {
            Some(label) => f.write_str(label).and_then(|()| list(numbers.clone()).fmt(f)),
            None => state.number(field.start, 0).fmt(f),
        });
        text.field(name, &Displayed(from_fn(|f| field.spelling.quantity(f, &value))));
    }
    text.finish()
}

#[doc(hidden)]
pub fn debug<X: Declared, V: Copy + Debug>(
    state: Column<X, V>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    display(state.map(Debugged), f)
}

/// The name of a field without the `r#` of a raw identifier.
#[doc(hidden)]
pub const fn plain_name(identifier: &'static str) -> &'static str {
    match identifier.as_bytes() {
        [b'r', b'#', name @ ..] => match core::str::from_utf8(name) {
            Ok(name) => name,
            Err(_) => identifier,
        },
        _ => identifier,
    }
}

#[doc(hidden)]
pub const fn len_of<T: super::StateField>() -> usize {
    <super::field::SizeOf<T> as super::size::Length>::LEN
}
