//! Rigid transforms between frames whose origins differ.

use core::fmt;
use core::ops::Mul;

use super::{Frame, Framed, Orientation, SameFrame};
use crate::dimensions::Length;
use crate::{Dimension, Point, Quantity, Real, Unit};

/// A position, given by its coordinates in the frame `F`. The difference of two is a vector
/// quantity, and they cannot be added.
pub type Position<F, V = f64> = Point<Length, Framed<F, V>>;

/// The rigid transform from the frame `From` to the frame `To`, which is also the pose of `From` in `To`.
///
/// It rotates and translates a [`Position`], but only rotates a vector. Poses compose from right to
/// left.
///
/// ```
/// use measurand::frame::{EastNorthUp, ForwardLeftUp, Framed, Orientation, Pose, Position};
/// use measurand::{frame, prelude::*, units::*};
///
/// frame!(Robot: ForwardLeftUp);
/// frame!(Map: EastNorthUp);
///
/// let facing_north = Orientation::<Robot, Map>::from_yaw_pitch_roll(qty!(90 deg), qty!(0 deg), qty!(0 deg));
/// let robot = Pose::new(facing_north, Position::new(Framed::new([0.0, 10.0, 0.0])));
/// let ahead = METER.of(Framed::<Robot>::new([2.0, 0.0, 0.0]));
/// assert_eq!((robot * ahead).north().get(METER).round(), 2.0);
/// assert_eq!((robot * Position::from_absolute(ahead)).north().get(METER).round(), 12.0);
/// ```
pub struct Pose<From, To, V = f64> {
    orientation: Orientation<From, To, V>,
    origin: Position<To, V>,
}

impl<From: Frame, To: Frame, V: Real> Pose<From, To, V> {
    /// `origin` is where the frame `From` has its origin.
    #[inline]
    pub const fn new(orientation: Orientation<From, To, V>, origin: Position<To, V>) -> Self {
        Self { orientation, origin }
    }

    /// Its rotation.
    #[inline]
    pub const fn orientation(&self) -> Orientation<From, To, V> {
        self.orientation
    }

    /// Where the frame `From` has its origin.
    #[inline]
    pub const fn origin(&self) -> Position<To, V> {
        self.origin
    }

    /// The inverse transform.
    #[inline]
    pub fn inverse(self) -> Pose<To, From, V> {
        let back = self.orientation.inverse();
        Pose::new(back, Point::new(-(back * self.origin.value)))
    }
}

impl<From, To: Frame, G, V: Real> Mul<Position<G, V>> for Pose<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Position<To, V>;

    #[inline]
    fn mul(self, place: Position<G, V>) -> Position<To, V> {
        Point::new(self.origin.value + self.orientation * place.value)
    }
}

impl<From, To: Frame, G, V: Real, D: Dimension, U: Unit> Mul<Quantity<D, Framed<G, V>, U>>
    for Pose<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Quantity<D, Framed<To, V>, U>;

    #[inline]
    fn mul(self, vector: Quantity<D, Framed<G, V>, U>) -> Self::Output {
        self.orientation * vector
    }
}

impl<First, From, To: Frame, G, V: Real> Mul<Pose<First, G, V>> for Pose<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Pose<First, To, V>;

    #[inline]
    fn mul(self, first: Pose<First, G, V>) -> Self::Output {
        Pose { orientation: self.orientation * first.orientation, origin: self * first.origin }
    }
}

impl<From, To, V: Copy> Clone for Pose<From, To, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, V: Copy> Copy for Pose<From, To, V> {}

impl<From: Frame, To: Frame, V: Real> PartialEq for Pose<From, To, V> {
    fn eq(&self, other: &Self) -> bool {
        self.orientation == other.orientation && self.origin == other.origin
    }
}

macro_rules! formats {
    ($($format:ident)*) => {$(
        /// `Robot->Map[1, 0, 0, 0] at Map[0, 10, 0] m`.
        impl<From: Frame, To: Frame, V: Real> fmt::$format for Pose<From, To, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$format::fmt(&self.orientation, f)?;
                f.write_str(" at ")?;
                fmt::$format::fmt(&self.origin, f)
            }
        }
    )*};
}

formats!(Display Debug);
