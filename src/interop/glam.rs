//! The float vectors of `glam` as values.

use glam::{
    DMat2, DMat3, DQuat, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Quat, Vec2, Vec3, Vec3A, Vec4,
};

use crate::vector::scales;
use crate::{Components, Rotation};

macro_rules! vectors {
    ($($vector:ident = [$scalar:ty; $n:tt], turned by $($rotation:ident)*;)*) => {$(
        impl Components<$n> for $vector {
            type Scalar = $scalar;

            #[inline(always)]
            fn into_array(self) -> [$scalar; $n] {
                self.to_array()
            }

            #[inline(always)]
            fn from_array(components: [$scalar; $n]) -> Self {
                Self::from_array(components)
            }
        }

        scales!([] $vector, $scalar, $n);

        #[cfg(feature = "serde")]
        super::serde::value::stored_as_array!([] $vector, $scalar, $n);

        $(impl Rotation<$vector> for $rotation {
            #[inline]
            fn rotate(&self, vector: $vector) -> $vector {
                *self * vector
            }
        })*
    )*};
}

vectors! {
    Vec2 = [f32; 2], turned by Mat2;
    Vec3 = [f32; 3], turned by Mat3 Mat3A Quat;
    Vec3A = [f32; 3], turned by Mat3 Mat3A Quat;
    Vec4 = [f32; 4], turned by;
    DVec2 = [f64; 2], turned by DMat2;
    DVec3 = [f64; 3], turned by DMat3 DQuat;
    DVec4 = [f64; 4], turned by;
}
