//! Putting a frame on glam's vectors and quaternions, and taking it off.

use glam::{DQuat, DVec3, Quat, Vec3};

use crate::Components;
use crate::frame::{Frame, Framed, Orientation};

/// A vector or a quaternion of glam, and the float that it holds. One method then serves both floats.
pub trait Glam<V, const N: usize>: Into<[V; N]> {
    fn from_array(components: [V; N]) -> Self;
}

/// The types that glam has for a float.
pub trait GlamFloat: Copy {
    type Vector: Glam<Self, 3>;
    type Quaternion: Glam<Self, 4>;
}

macro_rules! floats {
    ($($float:ty: $vector:ty, $quaternion:ty;)*) => {$(
        impl GlamFloat for $float {
            type Vector = $vector;
            type Quaternion = $quaternion;
        }

        floats!(@glam $float, $vector, 3);
        floats!(@glam $float, $quaternion, 4);
    )*};
    (@glam $float:ty, $type:ty, $n:literal) => {
        impl Glam<$float, $n> for $type {
            #[inline(always)]
            fn from_array(components: [$float; $n]) -> Self {
                Self::from_array(components)
            }
        }
    };
}

floats! {
    f32: Vec3, Quat;
    f64: DVec3, DQuat;
}

/// # With glam
///
/// `V` is `f32` for a `Vec3`, and `f64` for a `DVec3`. For a quantity, pass these to
/// [`map`](crate::Quantity::map).
impl<F: Frame, V: GlamFloat> Framed<F, V> {
    /// Takes the vector to be in the frame `F`.
    #[inline(always)]
    pub fn from_glam(vector: impl Glam<V, 3>) -> Self {
        Self::new(vector.into())
    }

    /// The vector without its frame.
    #[inline(always)]
    pub fn into_glam(self) -> V::Vector {
        Glam::from_array(self.into_array())
    }
}

/// # With glam
///
/// `V` is `f32` for a `Quat`, and `f64` for a `DQuat`.
impl<From: Frame, To: Frame, V: GlamFloat> Orientation<From, To, V> {
    /// Labels the rotation as converting from the frame `From` to `To`. Like glam, it assumes that
    /// the quaternion has length 1; [`from_quaternion`](Self::from_quaternion) checks that.
    #[inline(always)]
    pub fn from_glam(rotation: impl Glam<V, 4>) -> Self {
        let [x, y, z, w] = rotation.into();
        Self::of(w, [x, y, z])
    }

    /// The rotation without its frames.
    #[inline(always)]
    pub fn into_glam(self) -> V::Quaternion {
        let [x, y, z] = self.vector;
        Glam::from_array([x, y, z, self.scalar])
    }
}
