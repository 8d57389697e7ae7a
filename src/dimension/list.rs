//! The exponents beyond mass, length and time.
//!
//! The list holds current, temperature, amount, luminous intensity, angle and information by
//! position, and then users' own bases. Trailing zeros are dropped, so each set of exponents has
//! exactly one type.

use typenum::Z0;

use super::exponent::{Choice, Exponent, No, Yes};
use super::info::OwnInfo;
use super::label::{RestLabel, Slot};
use super::own::Base;
use super::trie::{MassNode, RestNode, Top, TopEnd};

pub trait List: 'static {
    const POSITIONS: [i8; 6];
    /// Bit `i` is set if the true exponent is `POSITIONS[i]` plus one half.
    const HALVES: u16;
    const OWN: Option<&'static OwnInfo>;
    /// The list with a zero in front. For the empty list that is the empty list again.
    type AfterZero: List;
    type IsEmpty: Choice;
    type Head: Exponent;
    type Tail: List;
    type Negated: List;
    type Halved: List;
    type AddTo<Other: List>: List;
    type TakeFrom<Other: List>: List;
    /// `Self + Cons<E, T>`.
    type AddCons<E: Exponent, T: List>: List;
    /// `Self + OwnCons<B, E, T>`.
    type AddOwn<B: Base, E: Exponent, T: List>: List;
    /// The part of the trie for dimensions with this list.
    type Branch: MassNode;
    type Descend<N: RestNode>: MassNode;
    /// The labels of the exponents that are not zero, the first position being `S`.
    type Labels<S: Slot>: RestLabel;
}

pub struct Nil;
pub struct Cons<E, T>(E, T);

impl List for Nil {
    const POSITIONS: [i8; 6] = [0; 6];
    const HALVES: u16 = 0;
    const OWN: Option<&'static OwnInfo> = None;
    type AfterZero = Nil;
    type IsEmpty = Yes;
    type Head = Z0;
    type Tail = Nil;
    type Negated = Nil;
    type Halved = Nil;
    type AddTo<Other: List> = Other;
    type TakeFrom<Other: List> = Other;
    type AddCons<E: Exponent, T: List> = Cons<E, T>;
    type AddOwn<B: Base, E: Exponent, T: List> = super::own::OwnCons<B, E, T>;
    type Branch = TopEnd;
    type Descend<N: RestNode> = N::End;
    type Labels<S: Slot> = ();
}

/// `Cons<E, T>`, or `Nil` if that is all zero.
type Trimmed<E, T> = <<E as Exponent>::IsZero as Choice>::Cons<E, T>;

impl<E: Exponent, T: List> List for Cons<E, T> {
    const POSITIONS: [i8; 6] = {
        let [a, b, c, d, e, _] = T::POSITIONS;
        [E::VALUE, a, b, c, d, e]
    };
    const HALVES: u16 = T::HALVES << 1 | E::IS_HALF as u16;
    const OWN: Option<&'static OwnInfo> = T::OWN;
    type AfterZero = Cons<Z0, Self>;
    type IsEmpty = No;
    type Head = E;
    type Tail = T;
    type Negated = Cons<E::Negated, T::Negated>;
    type Halved = Cons<E::Halved, T::Halved>;
    type AddTo<Other: List> = Other::AddCons<E, T>;
    type TakeFrom<Other: List> = Other::AddCons<E::Negated, T::Negated>;
    type AddCons<F: Exponent, R: List> = Trimmed<F::AddTo<E>, R::AddTo<T>>;
    // Never reached: own bases start at the same position in both lists.
    type AddOwn<B: Base, F: Exponent, R: List> = Self;
    type Branch = T::Descend<E::RestChild<Top>>;
    type Descend<N: RestNode> = T::Descend<E::RestChild<N>>;
    type Labels<S: Slot> = <E::IsZero as Choice>::Labels<S, E, T::Labels<S::Next>>;
}
