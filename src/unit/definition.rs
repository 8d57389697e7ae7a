//! The description of a unit, which both the typed layer and the runtime layer use.

use super::kinds::Kinds;
use super::prefix::PrefixSet;
use crate::dimension::Dimension;
use crate::dimension::info::Signature;
use crate::magnitude::{Magnitude, Signed};

/// An amount in SI units, as the right-hand side of a definition builds it.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(PartialEq))]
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
    /// Only ever an interval, like Δ°C.
    Interval,
    /// A reading on a scale whose zero lies here, in SI units.
    Reading(Signed),
}

/// The dialect that a unit such as the gallon or the ton belongs to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    Any,
    Us,
    Imperial,
}

/// Where a unit is declared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// In the catalogue, with a type. Its name takes any spelled-out prefix, as its type does.
    Typed,
    /// In the catalogue, for the runtime layer alone.
    TextOnly,
    User,
}

/// Where the size of a built-in unit comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// A user's unit has none.
    Unstated,
    /// The SI, or a unit that is accepted for use with it.
    SiBrochure,
    /// Its name defines it in terms of other units, like the mile per hour.
    Name,
    /// NIST Special Publication 811, appendix B. Where that rounds, the size is the exact one.
    Nist811,
    /// CODATA 2022.
    Codata,
    /// The nominal values of IAU 2015 Resolution B3.
    Iau,
    /// The definitions of GNU Units 2.22.
    GnuUnits,
    /// No standard defines it; the text names the field or convention that does.
    Usage(&'static str),
}

/// All that is known of a named unit.
///
/// Lists of spellings are separated by `|`, and the first is the one that is printed. A space in a
/// spelling matches any separator; `-` and `_` do not match a space. A spelling can start with a mark:
///
/// | Mark | The spelling |
/// |---|---|
/// | `?` | belongs to the unit only in the dialect of its region |
/// | `!` | is printed, but is not looked up: the grammar parses it from its parts |
/// | `+` | was added after the first release, so a user's unit of that name takes precedence |
#[cfg_attr(test, derive(PartialEq))]
#[doc(hidden)]
pub struct UnitDef {
    pub symbols: &'static str,
    pub names: &'static str,
    /// The plural of the name, if it is not formed by adding an `s`.
    pub plural: &'static str,
    /// The few symbols that people put in the plural, in any letter case. A `*` stands for any prefix.
    pub plural_symbols: &'static str,
    /// A longer name and its plural, for use where the short one would be parsed as another unit.
    pub in_full: Option<(&'static str, &'static str)>,
    pub size: Size,
    pub source: Source,
    /// The prefixes that its symbols take.
    pub prefixes: PrefixSet,
    /// The prefixes that are usual with it. Formatting chooses among these.
    pub usual: PrefixSet,
    /// Further prefixes that are in common use, but that formatting does not choose.
    pub also_read: PrefixSet,
    /// The prefixes that nobody uses with it. With one of them the symbol is ambiguous if it is
    /// also a unit in another letter case, as `Grad` and `QT` are, and so the unit is printed by
    /// name.
    pub far_fetched: PrefixSet,
    pub role: Role,
    pub region: Region,
    pub origin: Origin,
    /// The kinds that its name implies. A unit of energy or power that states none has the plain
    /// dimension.
    pub kind: Kinds,
    /// Whether simplifying leaves it alone though it has no kind, so that bytes do not become bits.
    pub is_kept: bool,
    /// Whether it is metric, so that the parser does not expect fractions such as sixteenths of it.
    pub is_metric: bool,
    /// Whether people give two values in it around a slash, as in `120/80 mmHg` and `5/12 V`.
    pub is_paired: bool,
    /// Those of its spellings that are also everyday words or abbreviations, in any letter case.
    /// After a space they are not taken as a factor, so `volt AC` is not a volt times an acre.
    pub also_words: &'static str,
    /// Whether its symbol is two symbols run together, which makes a power such as `Nm2` ambiguous.
    pub is_joined: bool,
    /// Whether, in text that is all capitals, its symbol more likely stands for the lower-case
    /// symbol of another unit.
    pub is_rare_in_capitals: bool,
    /// Whether its symbol can stand for the decimal point, as in `3V3`.
    pub marks_decimals: bool,
    /// Its letter in a duration such as `1h30m`, if that letter alone means another unit or none.
    pub in_durations: &'static str,
    /// Pairs of a spelling and the unit that people often mean by it. They are used in error
    /// messages. If `is_rare_in_capitals` is set, the first entry is also the lower-case symbol
    /// that the parser takes in place of this one.
    pub confused: &'static [(&'static str, &'static str)],
    /// Its macro in the LaTeX package `siunitx`.
    pub siunitx: &'static str,
}

#[cfg_attr(debug_assertions, inline)]
pub fn first(spellings: &str) -> &str {
    let end = spellings.bytes().position(|byte| byte == b'|').unwrap_or(spellings.len());
    &spellings[usize::from(matches!(spellings.as_bytes().first(), Some(b'!' | b'+')))..end]
}

/// The first symbol, or the first that is ASCII.
#[cfg_attr(debug_assertions, inline)]
pub fn symbol<'a>(symbols: &'a str, names: &'a str, ascii: bool) -> &'a str {
    if let Some(symbol) = Some(first(symbols)).filter(|symbol| !ascii && !symbol.is_empty()) {
        return symbol;
    }
    let mut spellings = symbols.split('|').chain(names.split('|'));
    let fits = |spelling: &&str| !spelling.is_empty() && (!ascii || spelling.is_ascii());
    first(spellings.find(fits).unwrap_or(symbols))
}

impl UnitDef {
    pub const BLANK: Self = Self {
        symbols: "",
        names: "",
        plural: "",
        plural_symbols: "",
        in_full: None,
        size: Size { magnitude: Magnitude::ONE, signature: Signature::NONE },
        source: Source::Unstated,
        prefixes: PrefixSet::NONE,
        usual: PrefixSet::NONE,
        also_read: PrefixSet::NONE,
        far_fetched: PrefixSet::NONE,
        role: Role::Amount,
        region: Region::Any,
        origin: Origin::User,
        kind: Kinds::NONE,
        is_kept: false,
        is_metric: false,
        is_paired: false,
        also_words: "",
        is_joined: false,
        is_rare_in_capitals: false,
        marks_decimals: false,
        in_durations: "",
        confused: &[],
        siunitx: "",
    };

    /// A user's unit.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(symbols: &'static str, names: &'static str, size: Size) -> Self {
        Self { symbols, names, size, ..Self::BLANK }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn size(&self) -> Size {
        self.size
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn plural(self, plural: &'static str) -> Self {
        Self { plural, ..self }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_si_prefixes(self) -> Self {
        Self { prefixes: PrefixSet::SI, ..self }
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
