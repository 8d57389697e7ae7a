//! Rotations between frames, and what they act on.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Mul, MulAssign};

use super::axes::Convention;
use super::{AlignsWith, Frame, Framed, SameFrame, Tensor, number};
use crate::dimensions::Angle;
use crate::text::Debugged;
use crate::vector::list;
use crate::{Dimension, Multiply, Quantity, Real, Rotation, Unit};

/// The rotation that converts the components of a vector from the frame `From` to the frame `To`.
///
/// That is also the attitude of `From` as seen in `To`. It is stored as a unit quaternion in
/// Hamilton's convention. Rotations compose from right to left, as matrices do:
///
/// | Product | Result |
/// |---|---|
/// | `Orientation<A, B> * Quantity<D, Framed<A>>` | `Quantity<D, Framed<B>>` |
/// | `Orientation<B, C> * Orientation<A, B>` | `Orientation<A, C>` |
///
/// ```
/// use measurand::frame::{ForwardRightDown, Framed, NorthEastDown, Orientation};
/// use measurand::{frame, prelude::*, units::*};
///
/// frame!(Body: ForwardRightDown);
/// frame!(Local: NorthEastDown);
///
/// let climbing = Orientation::<Body, Local>::from_yaw_pitch_roll(qty!(0 deg), qty!(30 deg), qty!(0 deg));
/// let weight = NEWTON.of(Framed::<Local>::new([0.0, 0.0, 100.0]));
/// assert_eq!((climbing.inverse() * weight).forward().get(NEWTON).round(), -50.0);
/// ```
pub struct Orientation<From, To, V = f64> {
    pub(crate) vector: [V; 3],
    pub(crate) scalar: V,
    frames: PhantomData<fn() -> (From, To)>,
}

impl<From, To, V> Orientation<From, To, V> {
    /// The quaternion must have the length 1.
    #[inline(always)]
    pub(crate) const fn of(scalar: V, vector: [V; 3]) -> Self {
        Self { vector, scalar, frames: PhantomData }
    }
}

impl<F: Frame, V: Real> Orientation<F, F, V> {
    /// No rotation.
    #[inline]
    pub fn identity() -> Self {
        Self::of(V::one(), [V::zero(); 3])
    }
}

impl<From: Frame, To: Frame, V: Real> Orientation<From, To, V> {
    /// The rotation between two frames that differ only in how they name their axes, such as
    /// north-east-down and east-north-up at one place.
    #[inline]
    pub fn aligned() -> Self
    where
        From: AlignsWith<To>,
    {
        fn to_first<F: Frame, First: Frame>() -> Orientation<F, First> {
            let [w, x, y, z] = <F::Axes as Convention>::TO_FIRST;
            Orientation::of(w, [x, y, z])
        }
        (to_first::<To, To>().inverse() * to_first::<From, To>()).normalized().map(number)
    }

    /// The inverse rotation.
    #[inline(always)]
    pub fn inverse(self) -> Orientation<To, From, V> {
        let [x, y, z] = self.vector;
        Orientation::of(self.scalar, [-x, -y, -z])
    }

    /// The same rotation, with its quaternion scaled to length 1. Each product adds a rounding
    /// error to that length, so a filter should call this as it integrates.
    #[inline]
    #[must_use]
    pub fn normalized(self) -> Self {
        let length = self.squared_length().sqrt();
        self.map(|component| component / length)
    }

    /// Spherical linear interpolation: the rotation that is `fraction` of the way to `end`, along
    /// the shorter arc. If `end` is exactly a half turn away, the signs of the quaternions choose
    /// the arc.
    #[must_use]
    pub fn slerp(self, end: Self, fraction: V) -> Self {
        self * Orientation::from_rotation_vector(
            (self.inverse() * end).rotation_vector() * fraction,
        )
    }

    /// The angle of the shortest turn to `other`, from 0 to π.
    pub fn angle_to(self, other: Self) -> Quantity<Angle, V> {
        (self.inverse() * other).rotation_vector().norm()
    }

    /// Converts a covariance or an inertia tensor T from the frame `From` to the frame `To`:
    /// R·T·Rᵀ.
    ///
    /// ```
    /// # use measurand::{frame, frame::*, prelude::*, units::*};
    /// # frame!(Body: ForwardRightDown); frame!(Local: NorthEastDown);
    /// let facing_east = Orientation::<Body, Local>::from_yaw_pitch_roll(qty!(90 deg), qty!(0 deg), qty!(0 deg));
    /// let spread = SQUARE_METER.of(Tensor::<Body, Body>::from_diagonal([9.0, 1.0, 1.0]));
    /// assert_eq!(facing_east.rotate_tensor(spread).rows()[1][1].get(SQUARE_METER).round(), 9.0);
    /// ```
    #[inline]
    pub fn rotate_tensor<D: Dimension, G: Frame, U: Unit>(
        self,
        tensor: Quantity<D, Tensor<G, G, V>, U>,
    ) -> Quantity<D, Tensor<To, To, V>, U>
    where
        (): SameFrame<G, From>,
    {
        let (turn, own) = (self.matrix(), Tensor::<From, From, V>::from_rows(tensor.value.rows()));
        Quantity::new(turn.multiply(own).multiply(turn.transpose()))
    }

    /// The same numbers as a rotation between other frames. Nothing checks this, so keep it for where a
    /// rotation enters the program.
    #[inline(always)]
    pub fn with_frames<NewFrom: Frame, NewTo: Frame>(self) -> Orientation<NewFrom, NewTo, V> {
        Orientation::of(self.scalar, self.vector)
    }

    /// The same rotation in another float type.
    #[inline]
    pub fn cast<W: Real>(self) -> Orientation<From, To, W>
    where
        V: num_traits::AsPrimitive<W>,
    {
        self.map(V::as_)
    }

    #[inline(always)]
    pub(crate) fn map<W>(self, change: impl Fn(V) -> W) -> Orientation<From, To, W> {
        Orientation::of(change(self.scalar), self.vector.map(change))
    }

    #[inline(always)]
    pub(crate) fn squared_length(&self) -> V {
        self.vector
            .iter()
            .fold(self.scalar * self.scalar, |sum, &component| sum + component * component)
    }
}

impl<From, To: Frame, G, V: Real> Mul<Framed<G, V>> for Orientation<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Framed<To, V>;

    #[inline(always)]
    fn mul(self, vector: Framed<G, V>) -> Framed<To, V> {
        Framed::new((self.scalar, self.vector).rotate(vector.0))
    }
}

impl<From, To: Frame, G, V: Real, D: Dimension, U: Unit> Mul<Quantity<D, Framed<G, V>, U>>
    for Orientation<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Quantity<D, Framed<To, V>, U>;

    #[inline(always)]
    fn mul(self, vector: Quantity<D, Framed<G, V>, U>) -> Self::Output {
        Quantity::new(self * vector.value)
    }
}

impl<First, From, To, G, V: Real> Mul<Orientation<First, G, V>> for Orientation<From, To, V>
where
    (): SameFrame<G, From>,
{
    type Output = Orientation<First, To, V>;

    #[inline(always)]
    fn mul(self, first: Orientation<First, G, V>) -> Self::Output {
        let ((a, [b, c, d]), (w, [x, y, z])) =
            ((self.scalar, self.vector), (first.scalar, first.vector));
        Orientation::of(
            a * w - b * x - c * y - d * z,
            [
                a * x + b * w + c * z - d * y,
                a * y - b * z + c * w + d * x,
                a * z + b * y - c * x + d * w,
            ],
        )
    }
}

impl<From, To, G, V: Real> MulAssign<Orientation<G, G, V>> for Orientation<From, To, V>
where
    (): SameFrame<G, From>,
{
    #[inline(always)]
    fn mul_assign(&mut self, turn: Orientation<G, G, V>) {
        *self = *self * Orientation::<From, G, V>::of(turn.scalar, turn.vector);
    }
}

impl<F: Frame, V: Real> Rotation<Framed<F, V>> for Orientation<F, F, V> {
    #[inline]
    fn rotate(&self, vector: Framed<F, V>) -> Framed<F, V> {
        *self * vector
    }
}

impl<From, To, V: Copy> Clone for Orientation<From, To, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<From, To, V: Copy> Copy for Orientation<From, To, V> {}

/// A quaternion and its negative are one rotation, and so are equal.
impl<From: Frame, To: Frame, V: Real> PartialEq for Orientation<From, To, V> {
    fn eq(&self, other: &Self) -> bool {
        [*other, other.map(V::neg)]
            .iter()
            .any(|other| (self.scalar, self.vector) == (other.scalar, other.vector))
    }
}

/// The frames and the quaternion, with w first: `Body->Local[1, 0, 0, 0]`.
impl<From: Frame, To: Frame, V: fmt::Display> fmt::Display for Orientation<From, To, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}->{}", From::NAME, To::NAME)?;
        list([&self.scalar].into_iter().chain(&self.vector)).fmt(f)
    }
}

impl<From: Frame, To: Frame, V: Real> fmt::Debug for Orientation<From, To, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.map(Debugged), f)
    }
}
