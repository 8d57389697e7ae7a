//! Approximate equality. `approx` has one type for absolute and relative tolerances, so both are
//! plain numbers, the absolute one in the storage unit.

use crate::{Dimension, Point, Quantity, Scale, Unit};

macro_rules! approximately {
    ($approx:ident $(, $more:ident)?) => {
        const _: () = {
            use ::$approx::{AbsDiffEq, RelativeEq, UlpsEq};

            approximately!(@for Quantity: Unit $(, $more)?);
            approximately!(@for Point: Scale $(, $more)?);
        };
    };
    (@for $name:ident: $bound:ident $(, $more:ident)?) => {
        impl<D: Dimension, V: AbsDiffEq, U: $bound> AbsDiffEq for $name<D, V, U> {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.value.abs_diff_eq(&other.value, epsilon)
            }
        }

        impl<D: Dimension, V: RelativeEq, U: $bound> RelativeEq for $name<D, V, U> {
            $(fn $more() -> V::Epsilon {
                V::$more()
            })?

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
                self.value.relative_eq(&other.value, epsilon, max_relative)
            }
        }

        impl<D: Dimension, V: UlpsEq, U: $bound> UlpsEq for $name<D, V, U> {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.value.ulps_eq(&other.value, epsilon, max_ulps)
            }
        }
    };
}

#[cfg(feature = "approx")]
approximately!(approx, default_relative_epsilon);
// The version that nalgebra and glam use.
#[cfg(feature = "approx-05")]
approximately!(approx_05);
