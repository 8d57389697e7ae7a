//! The named dimensions. `generator/dimensions.txt` defines them.

#[allow(unused_imports, reason = "these are all that the trie has room for")]
use typenum::{N1, N2, N3, N4, N5, P1, P2, P3, P4, P5, Z0};

use super::info::DimensionInfo;
use super::list::{Cons, Nil};
use super::power::Sort;
use super::{Dimensions, Parts};

macro_rules! named_dimensions {
    ($(
        $(#[$doc:meta])*
        $name:ident $text:literal = $plain:ident, $mass:ident $length:ident $time:ident $rest:ty,
        $exponents:expr, $unit:expr;
    )*) => {
        $(
            $(#[$doc])*
            pub enum $name {}
            crate::__marker!([] $name);

            impl Parts for $name {
                type Mass = $mass;
                type Length = $length;
                type Time = $time;
                type Rest = $rest;
                type Unkind = $plain;
                const INFO: &'static DimensionInfo =
                    &DimensionInfo { name: Some($text), si_unit: &$unit, si: $exponents, halves: 0, own: None };
            }

            impl Sort for $name {
                type Family = Dimensions;
            }
        )*

        /// Every named dimension, each plain one before its kinds.
        pub(crate) const ALL: &[&DimensionInfo] = &[$($name::INFO),*];
    };
}

include!("generated/named.rs");
