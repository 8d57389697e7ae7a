//! The fixed-size vectors of `nalgebra` as values.

use nalgebra::{SMatrix, SVector, Scalar, SimdRealField, UnitComplex, UnitQuaternion};

use crate::vector::scales;
use crate::{Components, Rotation};

impl<T: Scalar, const N: usize> Components<N> for SVector<T, N> {
    type Scalar = T;

    #[inline(always)]
    fn into_array(self) -> [T; N] {
        self.into()
    }

    #[inline(always)]
    fn from_array(components: [T; N]) -> Self {
        components.into()
    }
}

scales!([T: Scalar, const N: usize] SVector<T, N>, T, N);

#[cfg(feature = "serde")]
super::serde::value::stored_as_array!([T: Scalar + super::serde::value::Primitive, const N: usize] SVector<T, N>, T, N);

macro_rules! rotations {
    ($([$($generics:tt)*] $rotation:ty, $n:tt;)*) => {$(
        impl<T: SimdRealField<Element: SimdRealField>, $($generics)*> Rotation<SVector<T, $n>> for $rotation {
            #[inline]
            fn rotate(&self, vector: SVector<T, $n>) -> SVector<T, $n> {
                self * vector
            }
        }
    )*};
}

rotations! {
    [const N: usize] SMatrix<T, N, N>, N;
    [const N: usize] nalgebra::Rotation<T, N>, N;
    [] UnitQuaternion<T>, 3;
    [] UnitComplex<T>, 2;
}
