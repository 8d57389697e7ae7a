//! The readable form of a dimension without a name, such as `Dim<Kg<1>, M<4>, S<-1>>`.
//!
//! These types appear in compiler errors but cannot be named by users, so that giving a dimension
//! a name later breaks no program.

use typenum::Z0;

use super::exponent::{Choice, Exponent};
use super::info::DimensionInfo;
use super::list::{Cons, List, Nil};
use super::own::{Alone, Base};
use super::power::Sort;
use super::sparse::Sparse;
use super::{Dimension, Dimensions, Parts};
use crate::marker::Uninhabited;

/// The form for dimensions of mass, length and time only. `sparse` has the form for all others.
pub struct Dim<Mass, Length, Time>(Uninhabited<(Mass, Length, Time)>);
crate::__marker!([Mass, Length, Time] Dim<Mass, Length, Time>, .0.0);

pub struct Kg<const N: i8>;
pub struct M<const N: i8>;
pub struct S<const N: i8>;
pub struct Own<B, const N: i8>(B);
/// An exponent that is not yet tied to a base.
pub struct Int<const N: i8>;

/// `HalfS<-5>` is s^(-5/2). These three are single types and not `Half<S<_>>`, since rustc
/// abbreviates a type with many parts in its errors.
pub struct HalfS<const N: i8>;
pub struct HalfM<const N: i8>;
pub struct HalfKg<const N: i8>;
/// Any other label whose exponent is halved.
pub struct Half<L>(L);

pub trait Label: 'static {
    type Exponent: Exponent;
}

/// The labels after mass, length and time: none, one, or a pair of one and more.
pub trait RestLabel: Sized + 'static {
    type List: List;
    /// These labels with `First` in front.
    type After<First: RestLabel>: RestLabel;
    type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent>: Dimension;
}

impl RestLabel for () {
    type List = Nil;
    type After<First: RestLabel> = First;
    type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent> =
        Dim<Mass::MassLabel, Length::LengthLabel, Time::TimeLabel>;
}

impl<One: RestLabel, More: RestLabel> RestLabel for (One, More) {
    type List = <One::List as List>::AddTo<More::List>;
    type After<First: RestLabel> = (First, Self);
    type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent> =
        Sparse<Mass, Length, Time, Self>;
}

type ExponentOf<const N: i8> = <Int<N> as Label>::Exponent;
type AndZero<C, E> = <C as Choice>::And<<E as Exponent>::IsZero>;
type IsOne<E> = <<E as Exponent>::Minus1 as Exponent>::IsZero;

impl<B: Base, const N: i8> RestLabel for Own<B, N>
where
    Int<N>: Label,
{
    type List = Alone<B, ExponentOf<N>>;
    type After<First: RestLabel> = (First, Self);
    // A user's base is not in the trie, so its first power is mapped back to `B` here.
    type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent> =
        <AndZero<AndZero<AndZero<IsOne<ExponentOf<N>>, Mass>, Length>, Time> as Choice>::Dimension<
            B,
            Sparse<Mass, Length, Time, Self>,
        >;
}

type HalfOf<const N: i8> = <Half<Int<N>> as Label>::Exponent;

impl<B: Base, const N: i8> RestLabel for Half<Own<B, N>>
where
    Half<Int<N>>: Label,
{
    type List = Alone<B, HalfOf<N>>;
    type After<First: RestLabel> = (First, Self);
    type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent> =
        Sparse<Mass, Length, Time, Self>;
}

/// A position in the list of exponents.
pub trait Slot {
    type Next: Slot;
    type Label<N: Spelled>: RestLabel;
}

type Skip<T> = Cons<Z0, T>;
type Last<E> = Cons<E, Nil>;

macro_rules! positions {
    (@label $e:ident, $label:ty, $number:ty, $list:ty) => {
        impl<const N: i8, $e: Exponent> RestLabel for $label where $number: Label<Exponent = $e> {
            type List = $list;
            type After<First: RestLabel> = (First, Self);
            type Dimension<Mass: Exponent, Length: Exponent, Time: Exponent> =
                Sparse<Mass, Length, Time, Self>;
        }
    };
    ($e:ident; $($label:ident, $slot:ident => $next:ident, $list:ty;)*) => {
        /// Turns an exponent into the label of any base.
        pub trait Spelled {
            $(type $label: RestLabel;)*
            type Own<B: Base>: RestLabel;
        }

        impl<const N: i8> Spelled for Int<N> where Int<N>: Label {
            $(type $label = $label<N>;)*
            type Own<B: Base> = Own<B, N>;
        }

        impl<const N: i8> Spelled for Half<Int<N>> where Self: Label {
            $(type $label = Half<$label<N>>;)*
            type Own<B: Base> = Half<Own<B, N>>;
        }

        $(
            pub struct $label<const N: i8>;
            pub struct $slot;

            impl Slot for $slot {
                type Next = $next;
                type Label<N: Spelled> = N::$label;
            }

            positions!(@label $e, $label<N>, Int<N>, $list);
            positions!(@label $e, Half<$label<N>>, Half<Int<N>>, $list);
        )*
    };
}

positions! {
    E;
    A, CurrentSlot => TemperatureSlot, Last<E>;
    K, TemperatureSlot => AmountSlot, Skip<Last<E>>;
    Mol, AmountSlot => LightSlot, Skip<Skip<Last<E>>>;
    Cd, LightSlot => AngleSlot, Skip<Skip<Skip<Last<E>>>>;
    Rad, AngleSlot => InformationSlot, Skip<Skip<Skip<Skip<Last<E>>>>>;
    Info, InformationSlot => InformationSlot, Skip<Skip<Skip<Skip<Skip<Last<E>>>>>>;
}

impl<Mass: Label, Length: Label, Time: Label> Parts for Dim<Mass, Length, Time> {
    type Mass = Mass::Exponent;
    type Length = Length::Exponent;
    type Time = Time::Exponent;
    type Rest = Nil;
    type Unkind = Self;
    const INFO: &'static DimensionInfo = &DimensionInfo::of::<Self>(None);
}

impl<Mass, Length, Time> Sort for Dim<Mass, Length, Time> {
    type Family = Dimensions;
}
