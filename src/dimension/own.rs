//! Users' own base dimensions, kept in a list that is sorted by a hash of their paths.

use typenum::{P1, Z0};

use super::Dimension;
use super::exponent::{Choice, Exponent};
use super::info::{BaseInfo, OwnInfo};
use super::key::{Key, Order};
use super::label::{RestLabel, Slot, Spelled};
use super::list::{Cons, List, Nil};
use super::trie::{Miss, RestNode};

#[doc(hidden)]
pub trait Base: Dimension {
    type Key: Key;
    const BASE: &'static BaseInfo;
}

pub struct OwnCons<B, E, T>(B, E, T);

type Skip3<T> = Cons<Z0, Cons<Z0, Cons<Z0, T>>>;

/// The list of `B` to the power `E` alone.
#[doc(hidden)]
pub type Alone<B, E = P1> = Skip3<Skip3<OwnCons<B, E, Nil>>>;

impl<B: Base, E: Exponent, T: List> List for OwnCons<B, E, T> {
    const POSITIONS: [i8; 6] = [0; 6];
    const HALVES: u16 = 0;
    const OWN: Option<&'static OwnInfo> =
        Some(&OwnInfo { base: B::BASE, exponent: E::VALUE, is_half: E::IS_HALF, next: T::OWN });
    type AfterZero = Cons<Z0, Self>;
    type IsEmpty = super::exponent::No;
    type Head = Z0;
    type Tail = Self;
    type Negated = OwnCons<B, E::Negated, T::Negated>;
    type Halved = OwnCons<B, E::Halved, T::Halved>;
    type AddTo<Other: List> = Other::AddOwn<B, E, T>;
    type TakeFrom<Other: List> = Other::AddOwn<B, E::Negated, T::Negated>;
    // Never reached: own bases start at the same position in both lists.
    type AddCons<F: Exponent, R: List> = Self;
    type AddOwn<C: Base, F: Exponent, R: List> =
        <<B::Key as Key>::Compare<C::Key> as Order>::Merge<B, E, T, C, F, R>;
    type Branch = Miss;
    type Descend<N: RestNode> = Miss;
    type Labels<S: Slot> = <T::Labels<S> as RestLabel>::After<<E::Spelled as Spelled>::Own<B>>;
}

/// `OwnCons<B, E, T>`, or just `T` if the exponent is zero.
pub type Prepend<B, E, T> = <<E as Exponent>::IsZero as Choice>::List<T, OwnCons<B, E, T>>;
