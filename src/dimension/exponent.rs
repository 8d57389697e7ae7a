//! Integer and half exponents in -12..=12. Their arithmetic is defined for every pair, and so needs
//! no where clauses.

use typenum::{
    N1, N2, N3, N4, N5, N6, N7, N8, N9, N10, N11, N12, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10,
    P11, P12, Z0,
};

use super::Dimension;
use super::label::{self, Label, RestLabel, Slot};
use super::list::{Cons, List};
use super::multiple::Branch;
use super::sparse::{Item, Row};
use super::trie::{Leaf, LengthNode, MassNode, Miss, RestNode, TimeNode};

/// A type-level `bool`. Each associated type is an `if`, and there is one for each trait that a
/// result must implement.
///
/// The compiler normalizes every argument, even that of the branch that is not taken. So the
/// frequent choices, on whether an exponent is zero, take the parts of a result as arguments and
/// build only the one that they need.
pub trait Choice: Branch {
    type And<Other: Choice>: Choice;
    type Dimension<Then: Dimension, Else: Dimension>: Dimension;
    type List<Then: List, Else: List>: List;
    type Cons<E: Exponent, T: List>: List;
    type Labels<S: Slot, E: Exponent, Others: RestLabel>: RestLabel;
    type Row<First: Item, Others: Row>: Row;
}

pub struct Yes;
pub struct No;

impl Choice for Yes {
    type And<Other: Choice> = Other;
    type Dimension<Then: Dimension, Else: Dimension> = Then;
    type List<Then: List, Else: List> = Then;
    type Cons<E: Exponent, T: List> = T::AfterZero;
    type Labels<S: Slot, E: Exponent, Others: RestLabel> = Others;
    type Row<First: Item, Others: Row> = Others;
}

impl Choice for No {
    type And<Other: Choice> = No;
    type Dimension<Then: Dimension, Else: Dimension> = Else;
    type List<Then: List, Else: List> = Else;
    type Cons<E: Exponent, T: List> = Cons<E, T>;
    type Labels<S: Slot, E: Exponent, Others: RestLabel> = Others::After<S::Label<E::Spelled>>;
    type Row<First: Item, Others: Row> = Others::After<First>;
}

pub trait Exponent: 'static {
    /// The exponent, rounded down if it is a half.
    const VALUE: i8;
    const IS_HALF: bool;
    type IsZero: Choice;
    type Negated: Exponent;
    type Halved: Exponent;
    type Minus4: Exponent;
    type Minus3: Exponent;
    type Minus2: Exponent;
    type Minus1: Exponent;
    type Plus1: Exponent;
    type Plus2: Exponent;
    type Plus3: Exponent;
    type Plus4: Exponent;
    type MinusHalf: Exponent;
    type PlusHalf: Exponent;
    type AddTo<X: Exponent>: Exponent;
    type TakeFrom<X: Exponent>: Exponent;

    type RestChild<N: RestNode>: RestNode;
    type MassChild<N: MassNode>: LengthNode;
    type LengthChild<N: LengthNode>: TimeNode;
    type TimeChild<N: TimeNode>: Leaf;

    type MassLabel: Label + Item;
    type LengthLabel: Label + Item;
    type TimeLabel: Label + Item;
    /// The exponent as an `Int` or a `Half<Int>`, from which the label of any other base is made.
    type Spelled: label::Spelled;
}

/// An exponent that is a multiple of `N`.
pub trait Divisible<const N: u8> {
    type Part: Exponent;
}

/// The exponent `N`/2, for an odd `N`.
pub struct Halves<const N: i8>;

/// The labels of half exponents, under the names that those of whole ones have.
mod half {
    pub use crate::dimension::label::{HalfKg as Kg, HalfM as M, HalfS as S};

    use crate::dimension::label;

    pub type Int<const N: i8> = label::Half<label::Int<N>>;
}

/// An exponent that is out of range. All further arithmetic on it gives `OutOfRange` again, so an
/// overflow cannot cancel out unnoticed.
pub struct OutOfRange;

impl OutOfRange {
    pub const VALUE: i8 = i8::MIN;
}

macro_rules! exponents {
    ($x:ident, $node:ident; $(
        $name:ty = $value:literal $form:ident $is_half:literal, $is_zero:ident, $negated:ty, $halved:ty,
        [$m4:ty, $m3:ty, $m2:ty, $m1:ty, $p1:ty, $p2:ty, $p3:ty, $p4:ty, $less:ty, $more:ty],
        $sum:ty, $difference:ty, [$rest:ty, $mass:ty, $length:ty, $time:ty];
    )*) => {$(
        impl Exponent for $name {
            const VALUE: i8 = $value >> $is_half as u8;
            const IS_HALF: bool = $is_half;
            type IsZero = $is_zero;
            type Negated = $negated;
            type Halved = $halved;
            type Minus4 = $m4;
            type Minus3 = $m3;
            type Minus2 = $m2;
            type Minus1 = $m1;
            type Plus1 = $p1;
            type Plus2 = $p2;
            type Plus3 = $p3;
            type Plus4 = $p4;
            type MinusHalf = $less;
            type PlusHalf = $more;
            type AddTo<$x: Exponent> = $sum;
            type TakeFrom<$x: Exponent> = $difference;
            type RestChild<$node: RestNode> = $rest;
            type MassChild<$node: MassNode> = $mass;
            type LengthChild<$node: LengthNode> = $length;
            type TimeChild<$node: TimeNode> = $time;
            type MassLabel = $form::Kg<$value>;
            type LengthLabel = $form::M<$value>;
            type TimeLabel = $form::S<$value>;
            type Spelled = $form::Int<$value>;
        }
        impl Label for $form::Kg<$value> { type Exponent = $name; }
        impl Label for $form::M<$value> { type Exponent = $name; }
        impl Label for $form::S<$value> { type Exponent = $name; }
        impl Label for $form::Int<$value> { type Exponent = $name; }
    )*};
}

include!("generated/exponents.rs");

exponents! {
    X, N;
    OutOfRange = -128 label false, No, Self, Self,
    [Self, Self, Self, Self, Self, Self, Self, Self, Self, Self],
    OutOfRange, OutOfRange, [Miss, Miss, Miss, Miss];
}

#[cfg(test)]
mod tests {
    use static_assertions::const_assert_eq;
    use typenum::{Diff, Integer, Sum};

    use super::*;

    /// The entry that the table must have where typenum, which has no limit, computes `exact`.
    const fn limited(exact: i8) -> i8 {
        if exact.abs() <= 12 { exact } else { OutOfRange::VALUE }
    }

    macro_rules! agrees_with_typenum {
        ($($left:ident)*) => { agrees_with_typenum!(@rows [$($left)*] $($left)*); };
        (@rows $all:tt $($left:ident)*) => { $(agrees_with_typenum!(@row $left $all);)* };
        (@row $left:ident [$($right:ident)*]) => {
            const_assert_eq!(<$left as Exponent>::VALUE, $left::I8);
            const_assert_eq!(<$left as Exponent>::Negated::VALUE, -$left::I8);
            const_assert_eq!(<$left as Exponent>::AddTo::<OutOfRange>::VALUE, OutOfRange::VALUE);
            $(
                const_assert_eq!(
                    <<$right as Exponent>::AddTo<$left> as Exponent>::VALUE,
                    limited(<Sum<$left, $right>>::I8)
                );
                const_assert_eq!(
                    <<$right as Exponent>::TakeFrom<$left> as Exponent>::VALUE,
                    limited(<Diff<$left, $right>>::I8)
                );
            )*
        };
    }

    const fn halves<E: Exponent>() -> i8 {
        if E::VALUE == OutOfRange::VALUE { E::VALUE } else { 2 * E::VALUE + E::IS_HALF as i8 }
    }

    const fn limited_halves(exact: i8) -> i8 {
        if exact.abs() <= 24 { exact } else { OutOfRange::VALUE }
    }

    macro_rules! halves_add_up {
        ($($left:literal)*; $others:tt) => { $(halves_add_up!(@row $left $others);)* };
        (@row $left:literal [$($right:ty),*]) => {$(
            const_assert_eq!(halves::<<Halves<$left> as Exponent>::AddTo<$right>>(), limited_halves(halves::<$right>() + $left));
            const_assert_eq!(halves::<<Halves<$left> as Exponent>::TakeFrom<$right>>(), limited_halves(halves::<$right>() - $left));
            const_assert_eq!(halves::<<$right as Exponent>::AddTo<Halves<$left>>>(), limited_halves(halves::<$right>() + $left));
        )*};
    }

    halves_add_up!(-23 -17 -9 -3 -1 1 3 7 19 23; [N12, N5, Z0, P1, P12, Halves<-23>, Halves<-1>, Halves<5>, Halves<23>]);
    agrees_with_typenum!(N12 N11 N10 N9 N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12);
}
