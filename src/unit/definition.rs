//! The one record of a unit, which feeds both layers.

use super::prefix::PrefixSet;
use crate::dimension::Dimension;
use crate::dimension::info::Signature;
use crate::magnitude::{Magnitude, Signed};

/// An amount in SI units, as the right-hand side of a definition builds it.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Size {
    pub magnitude: Magnitude,
    pub signature: Signature,
}

impl Size {
    pub const PI: Self = Self { magnitude: Magnitude::PI, signature: Signature::NONE };

    #[cfg_attr(debug_assertions, inline)]
    pub const fn literal(text: &str) -> Self {
        let Signed { negative: false, size: Some(magnitude) } = Signed::literal(text) else {
            panic!("a factor must be above zero");
        };
        Self { magnitude, signature: Signature::NONE }
    }

    pub const fn of<D: Dimension>(magnitude: Magnitude) -> Self {
        Self { magnitude, signature: const { D::INFO.signature() } }
    }

    /// `self × other^power`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn times_power(self, other: Self, power: i8) -> Self {
        Self {
            magnitude: self.magnitude.times(&other.magnitude.powi(power as i32)),
            signature: self.signature.times_power(&other.signature, power),
        }
    }

    pub const fn checked<D: Dimension>(self) -> Self {
        assert!(
            self.signature.same_as(&const { D::INFO.signature() }),
            "the definition of this unit does not have the dimension that is declared for it"
        );
        self
    }
}

/// What a number in a unit stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Amount,
    /// Only ever a difference of readings, like Δ°C.
    Interval,
    /// A reading on a scale whose zero lies here, in SI units.
    Reading(Signed),
}

/// Whose `gal` or `ton` a unit is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    Any,
    Us,
    Imperial,
}

/// Where a unit is declared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// In the catalogue, with a type. Its name takes any spelled-out prefix, as its type does.
    Typed,
    /// In the catalogue, for the runtime layer alone.
    TextOnly,
    User,
}

/// Lists of spellings are separated by `|`, and the first is the one that is printed. A spelling
/// that starts with `?` belongs to the unit only in the dialect of its region. One that starts
/// with `!` is printed, but left to the grammar to read. A space in a spelling matches any
/// separator; `-` and `_` do not match a space.
#[doc(hidden)]
pub struct UnitDef {
    pub symbols: &'static str,
    pub names: &'static str,
    /// Where adding an `s` will not do.
    pub plural: Option<&'static str>,
    pub size: Size,
    /// The prefixes that its symbols take.
    pub prefixes: PrefixSet,
    /// The prefixes that people use with it.
    pub common: PrefixSet,
    pub role: Role,
    pub region: Region,
    pub source: Source,
    /// Whether its symbol is two run together, so that `Nm2` has two readings.
    pub is_joined: bool,
}

#[cfg_attr(debug_assertions, inline)]
pub fn first(spellings: &str) -> &str {
    spellings.split('|').next().unwrap_or(spellings).trim_start_matches('!')
}

/// The first symbol, or the first that is ASCII.
#[cfg_attr(debug_assertions, inline)]
pub fn symbol<'a>(symbols: &'a str, names: &'a str, ascii: bool) -> &'a str {
    let mut spellings = symbols.split('|').chain(names.split('|'));
    let fits = |spelling: &&str| !spelling.is_empty() && (!ascii || spelling.is_ascii());
    first(spellings.find(fits).unwrap_or(symbols))
}

impl UnitDef {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(symbols: &'static str, names: &'static str, size: Size) -> Self {
        Self {
            symbols,
            names,
            plural: None,
            size,
            prefixes: PrefixSet::NONE,
            common: PrefixSet::NONE,
            role: Role::Amount,
            region: Region::Any,
            source: Source::User,
            is_joined: false,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn size(&self) -> Size {
        self.size
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn from(self, source: Source) -> Self {
        Self { source, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn plural(self, plural: &'static str) -> Self {
        Self { plural: Some(plural), ..self }
    }

    /// Takes every SI prefix. The powers of 1000 from 10^`low` to 10^`high` are common.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn metric(self, low: i32, high: i32) -> Self {
        Self { prefixes: PrefixSet::SI, common: PrefixSet::thousands(low, high), ..self }
    }

    /// Takes only the SI prefixes from 10^`low` to 10^`high`, as others would spell another unit.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn only(self, low: i32, high: i32) -> Self {
        Self { prefixes: PrefixSet::between(low, high), ..self }
    }

    /// Takes the powers of 1000 and of 1024.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn data(self) -> Self {
        let prefixes = PrefixSet::thousands(3, 30).or(PrefixSet::BINARY);
        Self { prefixes, common: prefixes, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn joined(self) -> Self {
        Self { is_joined: true, ..self }
    }

    /// The prefix for 10^`exponent` is common too.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn also(self, exponent: i32) -> Self {
        Self { common: self.common.or(PrefixSet::between(exponent, exponent)), ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn us(self) -> Self {
        Self { region: Region::Us, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn imperial(self) -> Self {
        Self { region: Region::Imperial, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn interval(self) -> Self {
        Self { role: Role::Interval, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn zero_at(self, negative: bool, zero: Size) -> Self {
        assert!(zero.signature.same_as(&self.size.signature), "the zero has another dimension");
        Self { role: Role::Reading(Signed { negative, size: Some(zero.magnitude) }), ..self }
    }
}

impl Role {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn zero(&self) -> Signed {
        if let Self::Reading(zero) = self { *zero } else { Signed::ZERO }
    }
}
