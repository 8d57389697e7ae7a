//! Every built-in unit, each defined once and exactly, in a file for each subject.

#![cfg_attr(not(doc), allow(missing_docs, reason = "see `in_words`"))]

mod declare;

#[cfg(feature = "runtime")]
pub(crate) mod look_alikes;
#[cfg(feature = "runtime")]
pub(crate) mod refused;
#[cfg(feature = "runtime")]
pub(crate) mod systems;
#[cfg(all(test, feature = "runtime"))]
mod tests;
#[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
#[path = "tests/typed.rs"]
mod typed;
#[cfg(feature = "runtime")]
pub(crate) mod words;

#[rustfmt::skip]
#[path = "generated/prefixed.rs"]
mod prefixed;

#[cfg(all(feature = "runtime", not(feature = "generator")))]
pub(crate) mod tables;

#[cfg(feature = "generator")]
#[path = "../../generator/catalog/src/generate.rs"]
pub mod generate;
#[cfg(feature = "generator")]
pub(crate) use generate::tables;

// The description of each unit. Only rustdoc and editors get it, since it costs build time.
#[cfg(any(doc, rust_analyzer))]
#[rustfmt::skip]
#[path = "generated/words.rs"]
pub(crate) mod in_words;

use declare::catalog;

use crate::Si;

use crate::dimensions::*;
use crate::unit::compound::{Product, Quotient};
use crate::unit::definition::{Origin, Region::*, Role::Interval, Source::*, UnitDef};
use crate::unit::kinds::Kinds;
use crate::unit::prefix::{sets::*, types::*};
#[cfg(all(test, feature = "runtime"))]
use crate::{Cubic, Per, Reciprocal, Square, Times};

macro_rules! subjects {
    ($($subject:ident)*) => {
        // A module of its own, since `use super::*` would otherwise import every unit into every subject.
        pub(crate) mod all {
            #[cfg(feature = "generator")]
            pub use super::generate;
            $(#[allow(unused_imports, reason = "a subject may have no typed units")] pub use super::$subject::*;)*
        }

        pub(crate) mod symbols {
            $(#[allow(unused_imports)] pub use super::$subject::symbols::*;)*
        }

        #[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
        const SUBJECTS: &[&[(&str, &UnitDef)]] = &[$($subject::DEFINITIONS),*];

        #[cfg(all(any(test, feature = "generator"), feature = "runtime"))]
        fn typed_subjects() -> alloc::vec::Vec<(&'static str, alloc::vec::Vec<typed::Typed>)> {
            alloc::vec![$((stringify!($subject), $subject::typed_units())),*]
        }
    };
}

mod angle;
mod area;
mod astronomy;
mod chemistry;
mod data;
mod electromagnetism;
mod energy;
mod force;
mod length;
mod light;
mod mass;
mod motion;
mod power;
mod pressure;
mod radiation;
mod ratio;
mod temperature;
mod time;
mod volume;

subjects!(
    length area volume mass time angle motion force pressure energy power temperature
    electromagnetism light chemistry radiation data ratio astronomy
);

/// The units that the parser and the formatter treat specially, such as the foot in `5'11"`.
#[cfg(feature = "runtime")]
pub(crate) mod known {
    use super::all::*;
    use super::{UnitDef, tables};
    use crate::unit::named::NamedUnit;
    pub use tables::{DECADE, MEAN_MONTH};

    pub const FOOT: &UnitDef = Foot::DEFINITION;
    pub const INCH: &UnitDef = Inch::DEFINITION;
    pub const DEGREE: &UnitDef = Degree::DEFINITION;
    pub const ARCMINUTE: &UnitDef = Arcminute::DEFINITION;
    pub const ARCSECOND: &UnitDef = Arcsecond::DEFINITION;
    pub const YEAR: &UnitDef = Year::DEFINITION;
    pub const MONTH: &UnitDef = Month::DEFINITION;
    pub const WEEK: &UnitDef = Week::DEFINITION;
    pub const DAY: &UnitDef = Day::DEFINITION;
    pub const HOUR: &UnitDef = Hour::DEFINITION;
    pub const MINUTE: &UnitDef = Minute::DEFINITION;
    pub const SECOND: &UnitDef = Second::DEFINITION;
    pub const HERTZ: &UnitDef = HertzUnit::DEFINITION;
    pub const OHM: &UnitDef = Ohm::DEFINITION;
    pub const FARAD: &UnitDef = Farad::DEFINITION;
    pub const HENRY: &UnitDef = Henry::DEFINITION;
}
