//! Dimensional analysis at compile time, with errors that name the dimension and exact unit factors.
//!
//! ```
//! use measurand::{prelude::*, units::*};
//!
//! let distance: Quantity<Length> = 42.195 * KILOMETER;
//! let pace: Quantity<Velocity> = distance / (2.0 * HOUR);
//! assert_eq!(format!("{:.1}", pace.to(MILE / HOUR)), "13.1 mi/h");
//!
//! const G: Quantity<Acceleration> = qty!(9.81 m/s^2);
//! assert_eq!(Inches::new(12.0).get(FOOT), 1.0);
//! assert_eq!(Celsius::new(100.0).get(FAHRENHEIT), 212.0);
//! ```
//!
//! Pass `pace` where an acceleration belongs, and rustc says:
//!
//! ```text
//! expected `Quantity<Acceleration>`, found `Quantity<Velocity>`
//! ```
//!
//! Start with the [tutorial](manual::tutorial), copy from the [cookbook](manual::cookbook), and look things
//! up in the [guide](manual::guide).
//!
//! | For | See |
//! |---|---|
//! | quantities, and affine values such as 20 °C | [`Quantity`], [`Point`] |
//! | dimensions, units and constants | [`dimensions`], [`units`] and the [unit list](manual::units), [`constants`] |
//! | functions over any dimension | [generic code](manual::generic), [`Times`], [`Per`], [`dim!`] |
//! | integers, exact numbers and vectors | [numbers](manual::numbers) |
//! | matrices of mixed dimensions, and arrays | [matrices and arrays](manual::linear) |
//! | vectors in a frame, heights from a datum, headings | [frames](manual::frames) |
//! | Jacobians, and measurement uncertainty | [derivatives](manual::derivatives), [uncertainty](manual::uncertainty) |
//! | decibels and noise densities | [`level`](mod@level), [decibels and half powers](manual::levels) |
//! | your own units and dimensions | [extending](manual::extending) |
//! | units in configs, data files and user input | the module `runtime`, its [syntax](manual::runtime), [formatting](manual::formatting), [serialization](manual::serialization) |
//! | a compiler error | [errors and cures](manual::errors), [compile-fail tests](manual::compile_fail) |
//! | background | [glossary](manual::glossary), [coming from uom](manual::uom), [architecture](manual::architecture), [performance](manual::performance) |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
// `qty!` takes both µ and μ.
#![allow(confusable_idents, uncommon_codepoints, mixed_script_confusables)]

#[cfg(any(feature = "runtime", feature = "schemars"))]
extern crate alloc;
#[cfg(any(test, feature = "std"))]
extern crate std;

// First, because rustdoc lists methods in the order of the modules that hold them.
mod quantity;

mod point;
mod vector;

#[cfg(feature = "autodiff")]
pub mod autodiff;
mod catalog;
pub mod constants;
mod dimension;
#[cfg(feature = "frame")]
pub mod frame;
#[cfg(any(feature = "linear", feature = "ndarray"))]
mod inference;
pub mod level;
#[cfg(feature = "linear")]
pub mod linear;
mod magnitude;
#[cfg(doc)]
pub mod manual;
mod marker;
mod number;
#[cfg(feature = "runtime")]
pub mod runtime;
mod text;
#[cfg(feature = "uncertainty")]
pub mod uncertainty;
mod unit;

mod interop;

pub use dimension::laws::{Cancels, CancelsTwice, Squares};
pub use dimension::power::{Cubic, Per, Pow, PowFrac, Reciprocal, Square, Times};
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
/// A unit has three names: a constant (`FOOT`), a type (`Foot`), and a type alias for the quantity
/// that is stored in it (`Feet`), which the manual calls its newtype. Where the plural is the same
/// as the singular, the type ends in `Unit`: `HERTZ`, `HertzUnit`, `Hertz`.
///
#[cfg_attr(doc, doc = include_str!("catalog/generated/subjects.md"))]
pub mod units {
    pub use crate::catalog::all::*;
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
        Cubic, Dimension, Divide, Multiply, Per, Point, PointIn, Pow, Quantity, QuantityIn,
        Reciprocal, Root, Rounding, Scale, Square, Times, Unit, Vector, base_dimension, dim, kind,
        prefix, qty, scale, unit,
    };
}

/// Traits and marker types that appear in the bounds of methods. The traits are sealed. You need
/// to name one only to repeat its bound in a generic function of your own.
pub mod bounds {
    pub use crate::dimension::power::{Denominator, DimensionPower, Over, ToThe};
    #[cfg(feature = "serde")]
    pub use crate::interop::serde::bare::StoredIn;
    #[cfg(any(feature = "std", feature = "libm"))]
    pub use crate::level::arithmetic::Density;
    pub use crate::level::reference::Rebased;
    pub use crate::quantity::integer::Factor;
    #[cfg(any(feature = "std", feature = "libm"))]
    pub use crate::quantity::trigonometry::{IsAngle, IsNumber};
    pub use crate::unit::UnitPower;
    #[cfg(any(feature = "std", feature = "libm"))]
    pub use crate::unit::root::UnitRoot;
    pub use crate::unit::scale::ScaleFor;
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::dimension::info::{BaseInfo, DimensionInfo};
    pub use crate::dimension::key::{KeyBit, hash, origin};
    pub use crate::dimension::own::{Alone, Base};
    pub use crate::dimension::power::Sort;
    pub use crate::dimension::{Dimensions, Parts};
    #[cfg(feature = "frame")]
    pub use crate::frame::{axes::DeclaredFrame, origin::DeclaredOrigin};
    pub use crate::level::reference::{Decade, LevelDef, ReferenceParts};
    pub use crate::magnitude::{Magnitude, Signed};
    pub use crate::marker::Uninhabited;
    pub use crate::unit::Measure;
    pub use crate::unit::definition::{Size, UnitDef};
    pub use crate::unit::named::{Coherent, CoherentWithKilo, NamedUnit, Scaled};
    pub use crate::unit::prefix::{PrefixDef, PrefixSet};
    pub use crate::unit::scale::ScaleParts;
    pub use crate::unit::spelling::Tree;

    #[cfg(feature = "linear")]
    pub mod linear {
        pub use crate::dimension::multiple::Multiple;
        #[cfg(feature = "serde")]
        pub use crate::interop::linear::stored::*;
        pub use crate::linear::axis::Axes;
        pub use crate::linear::chain::End;
        pub use crate::linear::named::{Declared, debug, display, len_of, plain_name};
        pub use crate::linear::size::Len;
        pub use crate::linear::state::Sealed;
    }

    pub mod symbols {
        pub use crate::catalog::symbols::*;
    }
}
