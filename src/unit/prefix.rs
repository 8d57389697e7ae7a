//! Prefixes, as types and as the data that both layers use.

use super::named::Class;
use crate::magnitude::Magnitude;

#[doc(hidden)]
pub struct PrefixDef {
    pub symbols: &'static str,
    pub names: &'static str,
    pub magnitude: Magnitude,
    /// The set of just this prefix. It is empty for a user's prefix.
    pub member: PrefixSet,
}

/// A set of built-in prefixes: a bit for each SI prefix in order of size, then the binary ones.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct PrefixSet(pub(crate) u64);

impl PrefixSet {
    pub const NONE: Self = Self(0);
    pub const SI: Self = Self::between(-30, 30);
    pub const BINARY: Self = Self(0x3ff << 24);

    /// The SI prefixes from 10^`low` to 10^`high`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn between(low: i32, high: i32) -> Self {
        /// How many SI prefixes are below 10^`exponent`.
        #[inline]
        const fn below(exponent: i32) -> i32 {
            match exponent {
                ..=-3 => (exponent + 32) / 3,
                -2..=0 => exponent + 12,
                1..=3 => exponent + 11,
                _ => (exponent + 41) / 3,
            }
        }
        Self((1 << below(high + 1)) - (1 << below(low)))
    }

    /// The same without centi, deci, deca and hecto.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn thousands(low: i32, high: i32) -> Self {
        Self(Self::between(low, high).0 & !(0b1111 << 10))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn includes(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The index of its only member in the list of all prefixes.
    #[cfg(feature = "runtime")]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn index(self) -> usize {
        self.0.trailing_zeros() as usize
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// How the catalogue names sets of prefixes.
pub(crate) mod sets {
    pub(crate) use super::{
        ATTO, CENTI, DECI, EXA, FEMTO, GIGA, HECTO, KILO, MEGA, MICRO, MILLI, NANO, PETA, PICO,
        QUECTO, QUETTA, TERA,
    };
    use super::{PrefixDef, PrefixSet};

    pub const SI: PrefixSet = PrefixSet::SI;
    /// The powers of 1000 from kilo up, and those of 1024.
    pub const DATA: PrefixSet = PrefixSet::thousands(3, 30).or(PrefixSet::BINARY);

    #[cfg_attr(debug_assertions, inline)]
    pub const fn just(prefix: PrefixDef) -> PrefixSet {
        prefix.member
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn every(least: PrefixDef, most: PrefixDef) -> PrefixSet {
        PrefixSet(2 * most.member.0 - least.member.0)
    }

    /// The same without centi, deci, deca and hecto.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn thousands(least: PrefixDef, most: PrefixDef) -> PrefixSet {
        PrefixSet(every(least, most).0 & PrefixSet::thousands(-30, 30).0)
    }
}

impl PrefixDef {
    #[cfg_attr(debug_assertions, inline)]
    const fn decimal(symbols: &'static str, names: &'static str, exponent: i32) -> Self {
        let member = PrefixSet::between(exponent, exponent);
        Self { symbols, names, magnitude: Magnitude::power_of_ten(exponent), member }
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn binary(symbols: &'static str, names: &'static str, exponent: i32) -> Self {
        let member = PrefixSet(1 << (23 + exponent / 10));
        Self { symbols, names, magnitude: Magnitude::power_of_two(exponent), member }
    }
}

/// Declares the type of a prefix whose record is `$definition`.
#[doc(hidden)]
#[macro_export]
macro_rules! __prefix {
    ($(#[$attribute:meta])* $vis:vis $name:ident<$unit:ident> = $definition:expr, $stored:ty) => {
        $(#[$attribute])*
        $vis struct $name<$unit: $crate::__private::NamedUnit>($crate::__private::Uninhabited<$unit>);
        $crate::__marker!([$unit: $crate::__private::NamedUnit] $name<$unit>, .0.0);

        impl<$unit: $crate::__private::NamedUnit> $crate::__private::Measure for $name<$unit> {
            type Measured = $unit::Measures;
            type Stored = $stored;
            const SIZE: $crate::__private::Magnitude =
                $definition.magnitude.times(&$unit::DEFINITION.size.magnitude);
            const TERMS: &'static $crate::__private::Tree = &$crate::__private::Tree::named::<$unit::Measures>(
                ::core::option::Option::Some(&$definition),
                $unit::DEFINITION,
            );
        }
    };
}

macro_rules! prefixes {
    (@stored) => { Self };
    (@stored $stored:ty) => { $stored };
    ($unit:ident; $(
        $name:ident, $record:ident: $symbols:literal, $names:literal = $system:ident $base:literal ^ $exponent:literal
        $(, $stored:ty)?;
    )*) => {
        $(pub(crate) const $record: PrefixDef = PrefixDef::$system($symbols, $names, $exponent);)*

        #[cfg(feature = "runtime")]
        pub(crate) static ALL: &[PrefixDef] = &[$($record),*];

        pub(crate) mod types {
            use super::*;

            $(crate::__prefix!(
                #[doc = concat!("A named unit times ", $base, "<sup>", $exponent, "</sup>.")]
                pub $name<$unit> = $record, prefixes!(@stored $($stored)?)
            );)*
        }
    };
}

prefixes! {
    U;
    Quecto, QUECTO: "q", "quecto" = decimal 10 ^ -30;
    Ronto, RONTO: "r", "ronto" = decimal 10 ^ -27;
    Yocto, YOCTO: "y", "yocto" = decimal 10 ^ -24;
    Zepto, ZEPTO: "z", "zepto" = decimal 10 ^ -21;
    Atto, ATTO: "a", "atto" = decimal 10 ^ -18;
    Femto, FEMTO: "f", "femto" = decimal 10 ^ -15;
    Pico, PICO: "p", "pico" = decimal 10 ^ -12;
    Nano, NANO: "n", "nano" = decimal 10 ^ -9;
    Micro, MICRO: "µ|u", "micro" = decimal 10 ^ -6;
    Milli, MILLI: "m", "milli" = decimal 10 ^ -3;
    Centi, CENTI: "c", "centi" = decimal 10 ^ -2;
    Deci, DECI: "d", "deci" = decimal 10 ^ -1;
    Deca, DECA: "da", "deca|deka" = decimal 10 ^ 1;
    Hecto, HECTO: "h", "hecto" = decimal 10 ^ 2;
    Kilo, KILO: "k", "kilo" = decimal 10 ^ 3, <U::Class as Class>::WithKilo<Self>;
    Mega, MEGA: "M", "mega" = decimal 10 ^ 6;
    Giga, GIGA: "G", "giga" = decimal 10 ^ 9;
    Tera, TERA: "T", "tera" = decimal 10 ^ 12;
    Peta, PETA: "P", "peta" = decimal 10 ^ 15;
    Exa, EXA: "E", "exa" = decimal 10 ^ 18;
    Zetta, ZETTA: "Z", "zetta" = decimal 10 ^ 21;
    Yotta, YOTTA: "Y", "yotta" = decimal 10 ^ 24;
    Ronna, RONNA: "R", "ronna" = decimal 10 ^ 27;
    Quetta, QUETTA: "Q", "quetta" = decimal 10 ^ 30;
    Kibi, KIBI: "Ki|ki", "kibi" = binary 2 ^ 10;
    Mebi, MEBI: "Mi", "mebi" = binary 2 ^ 20;
    Gibi, GIBI: "Gi", "gibi" = binary 2 ^ 30;
    Tebi, TEBI: "Ti", "tebi" = binary 2 ^ 40;
    Pebi, PEBI: "Pi", "pebi" = binary 2 ^ 50;
    Exbi, EXBI: "Ei", "exbi|exi" = binary 2 ^ 60;
    Zebi, ZEBI: "Zi", "zebi" = binary 2 ^ 70;
    Yobi, YOBI: "Yi", "yobi" = binary 2 ^ 80;
    Robi, ROBI: "Ri", "robi" = binary 2 ^ 90;
    Quebi, QUEBI: "Qi", "quebi" = binary 2 ^ 100;
}
