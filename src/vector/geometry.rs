//! The methods of quantities that hold vectors.

use core::ops::{Add, Sub};

use num_traits::Num;

use super::{Components, Rotation, zip};
use crate::{Dimension, Quantity, Times, Unit};

#[inline(always)]
pub fn dot<T: Num + Clone, const N: usize>(a: &[T; N], b: &[T; N]) -> T {
    zip(a, b, T::mul).into_iter().reduce(T::add).unwrap_or_else(T::zero)
}

#[inline(always)]
pub fn cross<T: Num + Clone>(a: &[T; 3], b: &[T; 3]) -> [T; 3] {
    let minor = |i: usize, j: usize| a[i].clone() * b[j].clone() - a[j].clone() * b[i].clone();
    [minor(1, 2), minor(2, 0), minor(0, 1)]
}

/// # Vectors
impl<D: Dimension, V, U: Unit> Quantity<D, V, U> {
    /// The vector with these components.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// let force: Quantity<Force, [f64; 2]> = Quantity::from_components([3.0 * NEWTON, 4.0 * NEWTON]);
    /// assert_eq!(force.value(), [3.0, 4.0]);
    /// ```
    #[inline(always)]
    pub fn from_components<const N: usize>(components: [Quantity<D, V::Scalar, U>; N]) -> Self
    where
        V: Components<N>,
    {
        Self::new(V::from_array(components.map(Quantity::value)))
    }

    /// Each component as a quantity.
    ///
    /// ```
    /// # use measurand::units::*;
    /// let [x, y] = Feet::new([3.0, 4.0]).components();
    /// assert_eq!(x + y, Feet::new(7.0));
    /// ```
    #[inline(always)]
    pub fn components<const N: usize>(self) -> [Quantity<D, V::Scalar, U>; N]
    where
        V: Components<N>,
    {
        self.value.into_array().map(Quantity::new)
    }

    /// The dot product.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(NEWTON.of([1.0, 2.0]).dot(METER.of([3.0, 4.0])), 11.0 * JOULE);
    /// ```
    #[inline(always)]
    pub fn dot<E: Dimension, T: Unit, const N: usize>(
        self,
        other: Quantity<E, V, T>,
    ) -> Quantity<Times<D, E>, V::Scalar, Times<U, T>>
    where
        V: Components<N, Scalar: Num>,
    {
        Quantity::new(dot(&self.value.into_array(), &other.value.into_array()))
    }

    /// The cross product.
    ///
    /// ```
    /// # use measurand::{prelude::*, units::*};
    /// let torque = METER.of([2.0, 0.0, 0.0]).cross(NEWTON.of([0.0, 5.0, 0.0])).into_kind::<Torque>();
    /// assert_eq!(torque.get(NEWTON_METER), [0.0, 0.0, 10.0]);
    /// ```
    #[inline(always)]
    pub fn cross<E: Dimension, T: Unit>(
        self,
        other: Quantity<E, V, T>,
    ) -> Quantity<Times<D, E>, V, Times<U, T>>
    where
        V: Components<3, Scalar: Num>,
    {
        Quantity::new(V::from_array(cross(&self.value.into_array(), &other.value.into_array())))
    }

    /// The length of the vector.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Feet::new([3.0, 4.0]).norm(), Feet::new(5.0));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline(always)]
    pub fn norm<const N: usize>(self) -> Quantity<D, V::Scalar, U>
    where
        V: Components<N, Scalar: num_traits::Float>,
    {
        let components = self.value.into_array();
        Quantity::new(num_traits::Float::sqrt(dot(&components, &components)))
    }

    /// The direction, as a dimensionless vector of length one. For a zero vector its components are
    /// NaN.
    ///
    /// ```
    /// # use measurand::units::*;
    /// let thrust = Feet::new([3.0, 4.0]).normalize() * (10.0 * NEWTON);
    /// assert_eq!(thrust.get(NEWTON), [6.0, 8.0]);
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline(always)]
    pub fn normalize<const N: usize>(self) -> Quantity<crate::dimensions::Dimensionless, V>
    where
        V: Components<N, Scalar: num_traits::Float>,
    {
        let length = self.clone().norm().value;
        Quantity::new(V::from_array(self.value.into_array().map(|component| component / length)))
    }

    /// The vector rotated by a matrix or a unit quaternion.
    ///
    /// ```
    /// # use measurand::units::*;
    /// let quarter_turn = [[0.0, -1.0], [1.0, 0.0]];
    /// assert_eq!(Feet::new([3.0, 4.0]).rotate(&quarter_turn), Feet::new([-4.0, 3.0]));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn rotate<R: Rotation<V>>(self, rotation: &R) -> Self {
        Self::new(rotation.rotate(self.value))
    }
}

/// # Arrays
///
/// Quantities that hold arrays have no `+` or `-`, because coherence forbids those impls beside the
/// ones for every number type. Use these methods, or hold a [`Vector`](crate::Vector), which has
/// the operators.
impl<D: Dimension, T: Clone, U: Unit, const N: usize> Quantity<D, [T; N], U> {
    /// The sum.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Feet::new([1, 2]).plus(Feet::new([3, 4])), Feet::new([4, 6]));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn plus(self, other: Self) -> Self
    where
        T: Add<Output = T>,
    {
        Self::new(zip(&self.value, &other.value, T::add))
    }

    /// The difference.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(Feet::new([4, 6]).minus(Feet::new([3, 4])), Feet::new([1, 2]));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn minus(self, other: Self) -> Self
    where
        T: Sub<Output = T>,
    {
        Self::new(zip(&self.value, &other.value, T::sub))
    }
}
