//! Rotations of vectors.

use num_traits::Num;

use super::Vector;
use super::geometry::{cross, dot};

/// A matrix or quaternion that rotates vectors of type `V`, for
/// [`rotate`](crate::Quantity::rotate).
///
/// | `V` | Rotations |
/// |---|---|
/// | arrays and [`Vector`] | a matrix as an array of rows; a unit quaternion as `(w, [x, y, z])` |
/// | `glam` vectors | its matrices and quaternions |
/// | `nalgebra` vectors | its square matrices, `Rotation`, `UnitQuaternion` and `UnitComplex` |
///
/// ```
/// use measurand::units::*;
///
/// let half_turn_about_z = (0.0, [0.0, 0.0, 1.0]);
/// assert_eq!(METER.of([1.0, 2.0, 3.0]).rotate(&half_turn_about_z).value(), [-1.0, -2.0, 3.0]);
/// ```
pub trait Rotation<V> {
    /// The rotated vector.
    fn rotate(&self, vector: V) -> V;
}

impl<T: Num + Clone, const N: usize> Rotation<[T; N]> for [[T; N]; N] {
    #[inline]
    fn rotate(&self, vector: [T; N]) -> [T; N] {
        self.each_ref().map(|row| dot(row, &vector))
    }
}

impl<T: Num + Clone> Rotation<[T; 3]> for (T, [T; 3]) {
    /// `v + w t + q × t`, where `t = 2 q × v`.
    #[inline]
    fn rotate(&self, vector: [T; 3]) -> [T; 3] {
        let (w, axis) = self;
        let twice = cross(axis, &vector).map(|component| component.clone() + component);
        let turn = cross(axis, &twice);
        core::array::from_fn(|i| vector[i].clone() + w.clone() * twice[i].clone() + turn[i].clone())
    }
}

impl<T, const N: usize, R: Rotation<[T; N]>> Rotation<Vector<T, N>> for R {
    #[inline]
    fn rotate(&self, vector: Vector<T, N>) -> Vector<T, N> {
        Vector::new(self.rotate(<[T; N]>::from(vector)))
    }
}
