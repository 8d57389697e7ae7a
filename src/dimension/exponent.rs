//! Exponents in -12..=12, with arithmetic that is total and so needs no where clauses.

use typenum::consts::*;

use super::Dimension;
use super::label::{self, Label, RestLabel};
use super::list::List;
use super::sparse::{Item, Row};
use super::trie::{Leaf, LengthNode, MassNode, Miss, RestNode, TimeNode};

/// A type-level `bool`. Each choice is declared once for each bound that its result must meet.
pub trait Choice {
    type And<Other: Choice>: Choice;
    type Dimension<Then: Dimension, Else: Dimension>: Dimension;
    type List<Then: List, Else: List>: List;
    type Labels<Then: RestLabel, Else: RestLabel>: RestLabel;
    type Row<Then: Row, Else: Row>: Row;
}

pub struct Yes;
pub struct No;

impl Choice for Yes {
    type And<Other: Choice> = Other;
    type Dimension<Then: Dimension, Else: Dimension> = Then;
    type List<Then: List, Else: List> = Then;
    type Labels<Then: RestLabel, Else: RestLabel> = Then;
    type Row<Then: Row, Else: Row> = Then;
}

impl Choice for No {
    type And<Other: Choice> = No;
    type Dimension<Then: Dimension, Else: Dimension> = Else;
    type List<Then: List, Else: List> = Else;
    type Labels<Then: RestLabel, Else: RestLabel> = Else;
    type Row<Then: Row, Else: Row> = Else;
}

pub trait Exponent: 'static {
    const VALUE: i8;
    type IsZero: Choice;
    type Negated: Exponent;
    type Minus4: Exponent;
    type Minus3: Exponent;
    type Minus2: Exponent;
    type Minus1: Exponent;
    type Plus1: Exponent;
    type Plus2: Exponent;
    type Plus3: Exponent;
    type Plus4: Exponent;
    type AddTo<X: Exponent>: Exponent;
    type TakeFrom<X: Exponent>: Exponent;

    type RestChild<N: RestNode>: RestNode;
    type MassChild<N: MassNode>: LengthNode;
    type LengthChild<N: LengthNode>: TimeNode;
    type TimeChild<N: TimeNode>: Leaf;

    type MassLabel: Label + Item;
    type LengthLabel: Label + Item;
    type TimeLabel: Label + Item;
    /// Stands for the label of any other base.
    type Spelled: label::Spelled;
}

/// An exponent that is a multiple of `N`.
pub trait Divisible<const N: u8> {
    type Part: Exponent;
}

/// An exponent that left the range. It absorbs all further arithmetic, so it cannot wrap back.
pub struct OutOfRange;

impl OutOfRange {
    pub const VALUE: i8 = i8::MIN;
}

macro_rules! exponents {
    ($x:ident, $node:ident; $(
        $name:ident = $value:expr, $is_zero:ident, $negated:ident,
        [$m4:ident $m3:ident $m2:ident $m1:ident $p1:ident $p2:ident $p3:ident $p4:ident],
        $sum:ty, $difference:ty, [$rest:ty, $mass:ty, $length:ty, $time:ty];
    )*) => {$(
        impl Exponent for $name {
            const VALUE: i8 = $value;
            type IsZero = $is_zero;
            type Negated = $negated;
            type Minus4 = $m4;
            type Minus3 = $m3;
            type Minus2 = $m2;
            type Minus1 = $m1;
            type Plus1 = $p1;
            type Plus2 = $p2;
            type Plus3 = $p3;
            type Plus4 = $p4;
            type AddTo<$x: Exponent> = $sum;
            type TakeFrom<$x: Exponent> = $difference;
            type RestChild<$node: RestNode> = $rest;
            type MassChild<$node: MassNode> = $mass;
            type LengthChild<$node: LengthNode> = $length;
            type TimeChild<$node: TimeNode> = $time;
            type MassLabel = label::Kg<$value>;
            type LengthLabel = label::M<$value>;
            type TimeLabel = label::S<$value>;
            type Spelled = label::Int<$value>;
        }
        impl Label for label::Kg<$value> { type Exponent = $name; }
        impl Label for label::M<$value> { type Exponent = $name; }
        impl Label for label::S<$value> { type Exponent = $name; }
        impl Label for label::Int<$value> { type Exponent = $name; }
    )*};
}

include!("generated/exponents.rs");

exponents! {
    X, N;
    OutOfRange = { OutOfRange::VALUE }, No, OutOfRange,
    [OutOfRange OutOfRange OutOfRange OutOfRange OutOfRange OutOfRange OutOfRange OutOfRange],
    OutOfRange, OutOfRange, [Miss, Miss, Miss, Miss];
}

#[cfg(test)]
mod tests {
    use static_assertions::const_assert_eq;
    use typenum::{Diff, Integer, Sum};

    use super::*;

    /// What the table must hold where typenum, which has no limit, finds `exact`.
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

    agrees_with_typenum!(N12 N11 N10 N9 N8 N7 N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12);
}
