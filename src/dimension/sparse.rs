//! The readable form of an unnamed dimension outside mechanics, such as `Dim<S<-1>, A<2>>`.
//!
//! It leaves out zero exponents, because rustc abbreviates a long type and would hide the labels
//! that matter. Dimensions of mass, length and time alone keep three fixed labels, which are faster
//! to check.

use typenum::Z0;

use super::exponent::{Choice, Exponent};
use super::info::DimensionInfo;
use super::label::{HalfKg, HalfM, HalfS, Kg, Label, M, RestLabel, S};
use super::list::{List, Nil};
use super::power::Sort;
use super::{Dimension, Dimensions, Parts};
use crate::marker::Uninhabited;

pub struct Dim<A, B = (), C = (), D = ()>(Uninhabited<(A, B, C, D)>);
crate::__marker!([A, B, C, D] Dim<A, B, C, D>, .0.0);

pub type Sparse<Mass, Length, Time, Rest> = Prepend<
    Mass,
    <Mass as Exponent>::MassLabel,
    Prepend<
        Length,
        <Length as Exponent>::LengthLabel,
        Prepend<Time, <Time as Exponent>::TimeLabel, Dim<Rest>>,
    >,
>;

type Prepend<E, First, Others> = <<E as Exponent>::IsZero as Choice>::Row<First, Others>;

pub trait Row: Dimension {
    type After<First: Item>: Row;
}

impl<A: Item, B: Item, C: Item, D: Item> Row for Dim<A, B, C, D> {
    type After<First: Item> = Dim<First, A, B, C>;
}

/// An argument of `Dim`. The associated type for the base that it labels is its exponent, and each
/// of the others is `Else`.
pub trait Item: 'static {
    type Mass<Else: Exponent>: Exponent;
    type Length<Else: Exponent>: Exponent;
    type Time<Else: Exponent>: Exponent;
    type Rest<Else: List>: List;
}

macro_rules! items {
    ($else:ident; $([$($generics:tt)*] $item:ty: $bound:ident => $mass:ty, $length:ty, $time:ty, $rest:ty;)*) => {$(
        impl<$($generics)*> Item for $item where Self: $bound {
            type Mass<$else: Exponent> = $mass;
            type Length<$else: Exponent> = $length;
            type Time<$else: Exponent> = $time;
            type Rest<$else: List> = $rest;
        }
    )*};
}

items! {
    Else;
    [const N: i8] Kg<N>: Label => <Self as Label>::Exponent, Else, Else, Else;
    [const N: i8] M<N>: Label => Else, <Self as Label>::Exponent, Else, Else;
    [const N: i8] S<N>: Label => Else, Else, <Self as Label>::Exponent, Else;
        [const N: i8] HalfKg<N>: Label => <Self as Label>::Exponent, Else, Else, Else;
    [const N: i8] HalfM<N>: Label => Else, <Self as Label>::Exponent, Else, Else;
    [const N: i8] HalfS<N>: Label => Else, Else, <Self as Label>::Exponent, Else;
    [R] R: RestLabel => Else, Else, Else, <R as RestLabel>::List;
}

impl<A: Item, B: Item, C: Item, D: Item> Parts for Dim<A, B, C, D> {
    type Mass = A::Mass<Z0>;
    type Length = A::Length<B::Length<Z0>>;
    type Time = A::Time<B::Time<C::Time<Z0>>>;
    type Rest = A::Rest<B::Rest<C::Rest<D::Rest<Nil>>>>;
    type Unkind = Self;
    const INFO: &'static DimensionInfo = &DimensionInfo::of::<Self>(None);
}

impl<A, B, C, D> Sort for Dim<A, B, C, D> {
    type Family = Dimensions;
}
