//! Putting a frame on nalgebra's vectors, matrices and quaternions, and taking it off.

use nalgebra::{ArrayStorage, Matrix3, Quaternion, UnitQuaternion, Vector3};

use crate::frame::{Frame, Framed, Orientation, Tensor};
use crate::{Components, Real};

/// # With nalgebra
///
/// For a quantity, pass these to [`map`](crate::Quantity::map).
impl<F: Frame, V: Copy> Framed<F, V> {
    /// Takes the vector to be in the frame `F`.
    #[inline(always)]
    pub fn from_nalgebra(vector: Vector3<V>) -> Self {
        Self::new(vector.data.0[0])
    }

    /// The vector without its frame.
    #[inline(always)]
    pub fn into_nalgebra(self) -> Vector3<V> {
        Vector3::from_array_storage(ArrayStorage([self.into_array()]))
    }
}

/// # With nalgebra
impl<From: Frame, To: Frame, V: Copy> Tensor<From, To, V> {
    /// Labels the matrix as mapping vectors in the frame `From` to the frame `To`.
    #[inline(always)]
    pub fn from_nalgebra(matrix: Matrix3<V>) -> Self {
        Tensor::from_rows(matrix.data.0).transpose()
    }

    /// The matrix without its frames.
    #[inline(always)]
    pub fn into_nalgebra(self) -> Matrix3<V> {
        Matrix3::from_array_storage(ArrayStorage(self.transpose().rows()))
    }
}

/// # With nalgebra
impl<From: Frame, To: Frame, V: Real> Orientation<From, To, V> {
    /// Labels the rotation as converting from the frame `From` to `To`.
    #[inline(always)]
    pub fn from_nalgebra(rotation: UnitQuaternion<V>) -> Self {
        let [[x, y, z, w]] = rotation.into_inner().coords.data.0;
        Self::of(w, [x, y, z])
    }

    /// The rotation without its frames.
    #[inline(always)]
    pub fn into_nalgebra(self) -> UnitQuaternion<V> {
        let [x, y, z] = self.vector;
        UnitQuaternion::new_unchecked(Quaternion::new(self.scalar, x, y, z))
    }
}
