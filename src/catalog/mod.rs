//! Every built-in unit, each defined once and exactly, in a file for each subject.

mod declare;
#[cfg(all(test, feature = "runtime"))]
mod tests;

use declare::catalog;

use crate::Si;
use crate::dimensions::*;
use crate::unit::compound::{Product, Quotient};
use crate::unit::definition::{Source, UnitDef};
use crate::unit::prefix::types::*;
#[cfg(all(test, feature = "runtime"))]
use crate::{Cubic, Per, Reciprocal, Square, Times};

macro_rules! subjects {
    ($($subject:ident)*) => {
        $(pub use $subject::*;)*

        pub(crate) mod symbols {
            $(pub use super::$subject::symbols::*;)*
        }

        #[cfg(feature = "runtime")]
        pub(crate) const SUBJECTS: &[&[&UnitDef]] = &[$($subject::DEFINITIONS),*];

        #[cfg(all(test, feature = "runtime"))]
        fn typed_subjects() -> alloc::vec::Vec<(&'static str, alloc::vec::Vec<tests::Typed>)> {
            alloc::vec![$((stringify!($subject), $subject::typed_units())),*]
        }
    };
}

mod angle;
mod area;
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
    electromagnetism light chemistry radiation data ratio
);
