//! Dimensional analysis at compile time.

#![no_std]
// `qty!` takes both µ and μ.
#![allow(confusable_idents, uncommon_codepoints, mixed_script_confusables)]

#[cfg(any(feature = "runtime", feature = "schemars"))]
extern crate alloc;
#[cfg(any(test, feature = "std"))]
extern crate std;

mod catalog;
pub mod constants;
mod dimension;
mod interop;
mod magnitude;
mod marker;
mod number;
mod point;
mod quantity;
#[cfg(feature = "runtime")]
pub mod runtime;
mod unit;
mod vector;

pub use dimension::power::{Cubic, Per, Pow, Reciprocal, Square, Times};
pub use dimension::root::{HasRoot, Root};
pub use dimension::{Dimension, KindOf};
pub use interop::duration::DurationError;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use num_traits;
pub use number::Convert;
pub use number::fractional::Fractional;
pub use number::integer::{Rounding, Whole};
pub use number::multiply::{Divide, Multiply};
#[cfg(any(feature = "std", feature = "libm"))]
pub use number::real::Real;
pub use point::{Point, PointIn};
pub use quantity::{Quantity, QuantityIn};
pub use typenum;
pub use unit::handle::UnitOf;
pub use unit::scale::{Scale, ScaleOf};
pub use unit::{Si, Unit};
pub use vector::{Components, Rotation, Vector};

/// The named dimensions and kinds. The [`prelude`] has them all.
pub mod dimensions {
    pub use crate::dimension::named::*;
}

/// The units and prefixes.
///
/// A unit has three names: a constant (`FOOT`), a newtype (`Feet`) and a type (`Foot`). Where the
/// plural is the singular, the type ends in `Unit`: `HERTZ`, `Hertz`, `HertzUnit`.
pub mod units {
    pub use crate::catalog::*;
    pub use crate::unit::prefix::types::*;
}

/// The types, dimensions and macros that most code needs. Import [`units`] beside it.
pub mod prelude {
    #[cfg(any(feature = "std", feature = "libm"))]
    #[doc(no_inline)]
    pub use crate::Real;
    #[doc(no_inline)]
    pub use crate::dimensions::*;
    #[doc(no_inline)]
    pub use crate::{
        Cubic, Dimension, Per, Point, PointIn, Pow, Quantity, QuantityIn, Reciprocal, Root,
        Rounding, Scale, Square, Times, Unit, Vector, base_dimension, dim, kind, prefix, qty,
        scale, unit,
    };
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::dimension::info::{BaseInfo, DimensionInfo};
    pub use crate::dimension::key::{KeyBit, hash};
    pub use crate::dimension::own::{Alone, Base};
    pub use crate::dimension::power::Sort;
    pub use crate::dimension::{Dimensions, Parts};
    pub use crate::magnitude::{Magnitude, Signed};
    pub use crate::marker::Uninhabited;
    pub use crate::unit::Measure;
    pub use crate::unit::definition::{Size, UnitDef};
    pub use crate::unit::named::{Coherent, CoherentWithKilo, NamedUnit, Scaled};
    pub use crate::unit::prefix::{PrefixDef, PrefixSet};
    pub use crate::unit::scale::ScaleParts;
    pub use crate::unit::spelling::Tree;

    pub mod symbols {
        pub use crate::catalog::symbols::*;
    }
}
