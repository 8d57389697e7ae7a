//! Angles that wrap.

use core::f64::consts::{PI, TAU};
use core::fmt;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::number;
use crate::dimensions::Angle;
use crate::{Fractional, Quantity, Real, Unit, UnitOf};

/// A direction on a circle, from 0 up to but not including a full turn.
///
/// Adding an angle gives another heading. The difference of two headings is the shorter turn
/// between them, above −180° and at most 180°, so for opposite headings it is +180°, whichever
/// comes first. Headings cannot be ordered or added to each other.
///
/// Degrees are rounded when they become radians, so a difference within 8ε radians of a half turn
/// counts as a half turn. That covers headings made from angles within one turn. For larger angles,
/// rounding can put the difference on either side of 180°.
///
/// ```
/// use measurand::frame::Heading;
/// use measurand::{prelude::*, units::*};
///
/// let turn = Heading::new(qty!(1 deg)) - Heading::new(qty!(359 deg));
/// assert_eq!(turn.get(DEGREE).round(), 2.0);
/// assert_eq!((Heading::new(qty!(350 deg)) + qty!(30 deg)).get(DEGREE).round(), 20.0);
/// ```
#[derive(Clone, Copy, PartialEq, Default)]
#[repr(transparent)]
pub struct Heading<V = f64> {
    pub(crate) radians: V,
}

impl<V: Real> Heading<V> {
    /// The direction at this angle from zero. An angle that is not finite gives NaN.
    #[inline]
    pub fn new<U: Unit>(angle: Quantity<Angle, V, U>) -> Self {
        let turn = number(TAU);
        let rest = angle.to_si::<Fractional>().value % turn;
        // Adding zero turns −0 into +0. Adding a turn to a tiny negative angle rounds to a full
        // turn, which the next line wraps to zero.
        let rest = rest + if rest < V::zero() { turn } else { V::zero() };
        Self { radians: if rest >= turn { rest - turn } else { rest } }
    }

    /// Its angle, from 0 up to a full turn.
    #[inline]
    pub fn angle(self) -> Quantity<Angle, V> {
        Quantity::new(self.radians)
    }

    /// Its angle, above −180° and at most 180°.
    #[inline]
    pub fn signed_angle(self) -> Quantity<Angle, V> {
        self - Self { radians: V::zero() }
    }

    /// Its [`angle`](Self::angle) as a number of `unit`.
    #[inline]
    pub fn get<U: Unit>(self, unit: UnitOf<Angle, U>) -> V {
        let in_unit = |radians| Quantity::<Angle, V>::new(radians).get::<U, Fractional>(unit);
        // The conversion can round up to a full turn.
        in_unit(self.radians) % in_unit(number(TAU))
    }

    /// The heading that is `fraction` of the way to `end`, by the shorter turn. If `end` is the
    /// opposite heading, it moves towards larger angles.
    #[inline]
    #[must_use]
    pub fn lerp(self, end: Self, fraction: V) -> Self {
        self + (end - self) * fraction
    }

    /// The circular mean: the direction of the sum of their unit vectors. It is `None` if there are
    /// none, if one is NaN, or if that sum is zero to within rounding, as for two opposite headings.
    ///
    /// ```
    /// # use measurand::{frame::Heading, prelude::*, units::*};
    /// let mean = Heading::mean([qty!(350 deg), qty!(20 deg)].map(Heading::new));
    /// assert_eq!(mean.unwrap().get(DEGREE).round(), 5.0);
    /// ```
    pub fn mean(headings: impl IntoIterator<Item = Self>) -> Option<Self> {
        let (mut sums, mut lost, mut rounding) = ([V::zero(); 2], [V::zero(); 2], V::zero());
        for heading in headings {
            // Kahan's summation keeps the error of the sums from growing with their number.
            for (axis, term) in <[V; 2]>::from(heading.radians.sin_cos()).into_iter().enumerate() {
                let term = term - lost[axis];
                let sum = sums[axis] + term;
                (sums[axis], lost[axis]) = (sum, sum - sums[axis] - term);
            }
            rounding += Self::rounding();
        }
        let [sine, cosine] = sums;
        (sine.hypot(cosine) > rounding)
            .then(|| Self::new(Quantity::<Angle, V>::new(sine.atan2(cosine))))
    }

    /// The error that converting and wrapping can leave in an angle: two ULPs of a full turn.
    fn rounding() -> V {
        V::epsilon() * number(8.0)
    }
}

impl<V: Real> Sub for Heading<V> {
    type Output = Quantity<Angle, V>;

    #[inline]
    fn sub(self, earlier: Self) -> Quantity<Angle, V> {
        let (half, turn): (V, V) = (number(PI), number(TAU));
        let plain = self.radians - earlier.radians;
        let shorter = if plain > half + Self::rounding() {
            plain - turn
        } else if plain <= Self::rounding() - half {
            plain + turn
        } else {
            plain
        };
        Quantity::new(if shorter > half { half } else { shorter })
    }
}

macro_rules! moves {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl<V: Real, U: Unit> $op<Quantity<Angle, V, U>> for Heading<V> {
            type Output = Self;

            #[inline]
            fn $method(self, turn: Quantity<Angle, V, U>) -> Self {
                Self::new(self.angle().$method(turn.to_si::<Fractional>()))
            }
        }

        impl<V: Real, U: Unit> $assign<Quantity<Angle, V, U>> for Heading<V> {
            #[inline]
            fn $assign_method(&mut self, turn: Quantity<Angle, V, U>) {
                *self = (*self).$method(turn);
            }
        }
    )*};
}

moves! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

/// Prints its [`angle`](Heading::angle) in radians. For degrees, print
/// `heading.angle().to(DEGREE)`.
impl<V: Real> fmt::Display for Heading<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.angle(), f)
    }
}

impl<V: Real> fmt::Debug for Heading<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Heading").field(&self.angle()).finish()
    }
}
