//! Frames, and the names of their axes.

use crate::marker::Marker;

/// Declares a right-handed frame of reference, and the names of its axes. It needs the feature `frame`.
///
/// The axes are [`NorthEastDown`], [`EastNorthUp`], [`ForwardRightDown`], [`ForwardLeftUp`] or [`Xyz`],
/// which is the default.
///
/// ```
/// use measurand::frame::{ForwardLeftUp, Framed};
/// use measurand::{frame, units::*};
///
/// frame!(pub Chassis: ForwardLeftUp);
/// frame!(Camera);
///
/// let mast = METER.of(Framed::<Chassis>::new([0.5, 0.0, 1.2]));
/// assert_eq!(mast.up(), 1.2 * METER);
/// assert_eq!(mast.to_string(), "Chassis[0.5, 0, 1.2] m");
/// ```
#[macro_export]
macro_rules! frame {
    ($(#[$attribute:meta])* $visibility:vis $name:ident $(,)?) => {
        $crate::frame!($(#[$attribute])* $visibility $name: $crate::frame::Xyz);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $axes:ty $(,)?) => {
        #[doc = ::core::concat!("The frame `", ::core::stringify!($name), "`.\n")]
        $(#[$attribute])*
        $visibility enum $name {}
        $crate::__marker!([] $name);

        impl $crate::__private::DeclaredFrame for $name {}

        impl $crate::frame::Frame for $name {
            type Axes = $axes;
            const NAME: &'static str = ::core::stringify!($name);
        }
    };
}

#[doc(hidden)]
pub trait DeclaredFrame {}

/// A frame of reference. The trait is sealed: [`frame!`](macro@crate::frame) declares frames.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a frame",
    note = "`frame!` declares a frame"
)]
pub trait Frame: DeclaredFrame + Marker {
    /// What its axes are called.
    type Axes: Axes;
    /// Its name in printed and stored text.
    const NAME: &'static str;
}

/// A way to name three axes. The trait is sealed.
pub trait Axes: Convention {}

/// An axis convention. Those of one family use the same three lines, in different orders and
/// senses.
pub trait Convention: Marker {
    type Family;
    /// The quaternion that converts components to those of the family's first convention.
    const TO_FIRST: [f64; 4];
}

pub enum Geographic {}
pub enum Vehicle {}

/// The names of axes, for the bound [`HasAxis`].
pub mod direction {
    macro_rules! directions {
        ($($name:ident)*) => {$(
            #[doc = concat!("The direction `", stringify!($name), "`.")]
            #[derive(Debug)]
            pub enum $name {}
        )*};
    }

    directions!(North East Down Up Forward Right Left X Y Z);
}

pub trait Names<Direction> {
    const INDEX: usize;
}

macro_rules! conventions {
    ($($(#[$doc:meta])* $name:ident: $family:ty, $to_first:expr, [$($direction:ident $index:literal)*];)*) => {$(
        $(#[$doc])*
        pub enum $name {}
        crate::__marker!([] $name);

        impl Axes for $name {}

        impl Convention for $name {
            type Family = $family;
            const TO_FIRST: [f64; 4] = $to_first;
        }

        $(impl Names<direction::$direction> for $name {
            const INDEX: usize = $index;
        })*
    )*};
}

const SAME: [f64; 4] = [1.0, 0.0, 0.0, 0.0];
const ROOT_HALF: f64 = core::f64::consts::FRAC_1_SQRT_2;

conventions! {
    /// The local frame of aviation and shipping.
    NorthEastDown: Geographic, SAME, [North 0 East 1 Down 2];
    /// The local frame of surveying and robotics.
    EastNorthUp: Geographic, [0.0, ROOT_HALF, ROOT_HALF, 0.0], [East 0 North 1 Up 2];
    /// The body frame of aircraft and ships.
    ForwardRightDown: Vehicle, SAME, [Forward 0 Right 1 Down 2];
    /// The body frame of cars and robots.
    ForwardLeftUp: Vehicle, [0.0, 1.0, 0.0, 0.0], [Forward 0 Left 1 Up 2];
    /// Axes that are just called x, y and z.
    Xyz: Xyz, SAME, [X 0 Y 1 Z 2];
}

/// A frame with an axis of this name. It is the bound of `north()` and the like, and sealed.
#[diagnostic::on_unimplemented(
    message = "the frame `{Self}` has no axis `{Direction}`",
    note = "turn the vector into a frame that has it"
)]
pub trait HasAxis<Direction>: Frame<Axes: Names<Direction>> {}

#[diagnostic::do_not_recommend]
impl<F: Frame<Axes: Names<Direction>>, Direction> HasAxis<Direction> for F {}

/// A frame whose axes differ from those of `Other` only in name, order and sign. It is the bound of
/// [`aligned`](super::Orientation::aligned), and sealed.
#[diagnostic::on_unimplemented(
    message = "the axes of `{Self}` and `{Other}` do not name the same directions",
    note = "north-east-down goes with east-north-up, and forward-right-down with forward-left-up"
)]
pub trait AlignsWith<Other>: Frame + Aligned<Other> {}

#[diagnostic::on_unimplemented(
    message = "the axes of `{Self}` and `{Other}` do not name the same directions"
)]
pub trait Aligned<Other> {}

type FamilyOf<F> = <<F as Frame>::Axes as Convention>::Family;

#[diagnostic::do_not_recommend]
impl<F: Frame, G: Frame> Aligned<G> for F where FamilyOf<F>: crate::dimension::Same<FamilyOf<G>> {}

#[diagnostic::do_not_recommend]
impl<F: Frame + Aligned<G>, G> AlignsWith<G> for F {}

/// `(): SameFrame<Found, Expected>` requires two frames to be the same. Bounds use it in place of a
/// shared type parameter so that an error names both frames. Either can still be inferred from the
/// other. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "expected the frame `{Expected}`, found the frame `{Found}`",
    label = "this needs `{Expected}`",
    note = "an `Orientation<From, To>` takes what is in `From`; its `inverse()` goes the other way"
)]
pub trait SameFrame<Found, Expected>: Identical<Found, Expected> {}

#[diagnostic::do_not_recommend]
impl<F> SameFrame<F, F> for () {}

pub trait Identical<A, B> {}

impl<T> Identical<T, T> for () {}
