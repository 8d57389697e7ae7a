//! The float methods that `Quantity` and `Point` share: rounding to a unit, and predicates.

use num_traits::Float;

use super::float::convert;
use crate::Scale;

/// Rounds `value`, which is on the scale `U`, to a whole number on `T`.
#[inline(always)]
pub(crate) fn round_with<U: Scale, T: Scale, V: Float>(value: V, round: fn(V) -> V) -> V {
    let count = match convert::<U, T, V>(value) {
        // The count overflowed, so the unit is far smaller than a ULP of the value.
        count if count.is_infinite() => return value,
        // The count underflowed to zero, but `floor` and `ceil` may still round it away from zero.
        count if count.is_zero() && !value.is_zero() && const { U::ZERO.same_as(&T::ZERO) } => {
            V::min_positive_value().copysign(value)
        }
        count => count,
    };
    // Three feet stored in meters convert back to slightly less than 3, which must not floor to 2.
    // So a value that is the float nearest to a whole count is kept.
    let nearest = convert::<T, U, V>(count.round());
    if nearest == value { nearest } else { convert::<T, U, V>(round(count)) }
}

macro_rules! roundings {
    ($generics:tt $unit:ty, $scale:ty, $newtype:ident $constant:ident: $given:literal => $round:literal $floor:literal $ceil:literal $trunc:literal) => {
        roundings!(@one $generics $unit, $scale, $newtype $constant $given $round round_to round "The nearest whole number of `unit`.");
        roundings!(@one $generics $unit, $scale, $newtype $constant $given $floor floor_to floor "Rounds down to a whole number of `unit`.");
        roundings!(@one $generics $unit, $scale, $newtype $constant $given $ceil ceil_to ceil "Rounds up to a whole number of `unit`.");
        roundings!(@one $generics $unit, $scale, $newtype $constant $given $trunc trunc_to trunc "Rounds towards zero to a whole number of `unit`.");
    };
    (@one [$($generics:tt)+] $unit:ty, $scale:ty, $newtype:ident $constant:ident $given:literal $result:literal $method:ident $rounding:ident $summary:literal) => {
        #[doc = concat!($summary, " The storage unit stays.\n\n```\n# use measurand::units::*;")]
        #[doc = concat!("assert_eq!(", stringify!($newtype), "::new(", $given, ").", stringify!($method), "(", stringify!($constant), ").value(), ", $result, ");\n```")]
        #[inline(always)]
        #[must_use]
        pub fn $method<$($generics)+>(self, _unit: $unit) -> Self {
            Self::new(crate::quantity::rounding::round_with::<U, $scale, V>(self.value, V::$rounding))
        }
    };
}

macro_rules! predicates {
    ($newtype:ident) => {
        predicates! { $newtype
            is_nan: "Whether the number is NaN.", "f64::NAN";
            is_finite: "Whether the number is neither infinite nor NaN.", "1.0";
            is_infinite: "Whether the number is infinite.", "f64::INFINITY";
            is_normal: "Whether the number is neither zero, subnormal, infinite nor NaN.", "1.0";
            is_subnormal: "Whether the number is subnormal.", "1e-310";
            is_sign_positive: "Whether the sign bit is clear.", "0.0";
            is_sign_negative: "Whether the sign bit is set.", "-0.0";
        }
    };
    ($newtype:ident $($method:ident: $summary:literal, $example:literal;)+) => {$(
        #[doc = concat!($summary, "\n\n```\n# use measurand::units::*;")]
        #[doc = concat!("assert!(", stringify!($newtype), "::new(", $example, ").", stringify!($method), "());\n```")]
        #[inline(always)]
        pub fn $method(self) -> bool {
            self.value.$method()
        }
    )+};
}

pub(crate) use {predicates, roundings};
