//! Approximate equality. `approx` has one type for absolute and relative tolerances, so both are
//! bare numbers, the absolute one in the storage unit. A matrix is compared entry by entry.

#[cfg(feature = "linear")]
use crate::linear::{Axis, Matrix};
use crate::{Dimension, Point, Quantity, Scale, Unit};

impl<D, V, U> Quantity<D, V, U> {
    fn all_pairs(&self, other: &Self, holds: impl FnOnce(&V, &V) -> bool) -> bool {
        holds(&self.value, &other.value)
    }
}

impl<D, V, U> Point<D, V, U> {
    fn all_pairs(&self, other: &Self, holds: impl FnOnce(&V, &V) -> bool) -> bool {
        holds(&self.value, &other.value)
    }
}

macro_rules! approximately {
    ($approx:ident $(, $more:ident)?) => {
        const _: () = {
            use ::$approx::{AbsDiffEq, RelativeEq, UlpsEq};

            approximately!(@for [D: Dimension, U: Unit] Quantity<D, V, U>, [] $(, $more)?);
            approximately!(@for [D: Dimension, U: Scale] Point<D, V, U>, [] $(, $more)?);
            #[cfg(feature = "linear")]
            approximately!(@for [R: Axis, C: Axis] Matrix<R, C, V>, [Copy] $(, $more)?);
        };
    };
    (@for [$($generics:tt)*] $type:ty, [$($copy:ident)?] $(, $more:ident)?) => {
        /// The tolerance is a number in the storage unit. The default one calls all small quantities
        /// equal, such as 1 eV and 1 keV in joules, so pass your own `epsilon`.
        impl<$($generics)*, V: AbsDiffEq $(<Epsilon: $copy> + $copy)?> AbsDiffEq for $type {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.all_pairs(other, |a, b| a.abs_diff_eq(b, epsilon))
            }
        }

        impl<$($generics)*, V: RelativeEq $(<Epsilon: $copy> + $copy)?> RelativeEq for $type {
            $(fn $more() -> V::Epsilon {
                V::$more()
            })?

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
                self.all_pairs(other, |a, b| a.relative_eq(b, epsilon, max_relative))
            }
        }

        impl<$($generics)*, V: UlpsEq $(<Epsilon: $copy> + $copy)?> UlpsEq for $type {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.all_pairs(other, |a, b| a.ulps_eq(b, epsilon, max_ulps))
            }
        }
    };
}

#[cfg(feature = "approx")]
approximately!(approx, default_relative_epsilon);
// The version that nalgebra and glam use.
#[cfg(feature = "approx-05")]
approximately!(approx_05);
