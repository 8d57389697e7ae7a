//! Named units and prefixes as values, whether built in, typed or defined at run time.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::DynDimension;
use super::dimension::Base;
use crate::magnitude::Magnitude;
use crate::unit::definition::{Role, Source, UnitDef, first, symbol};
use crate::unit::prefix::{PrefixDef, PrefixSet};

/// A list of spellings, as in [`UnitDef`].
pub type Spellings = Cow<'static, str>;

#[derive(Clone, Debug, PartialEq)]
pub struct Prefix {
    pub symbols: Spellings,
    pub names: Spellings,
    pub magnitude: Magnitude,
    /// Empty for a user's prefix.
    pub member: PrefixSet,
}

impl From<&'static PrefixDef> for Prefix {
    #[cfg_attr(debug_assertions, inline)]
    fn from(prefix: &'static PrefixDef) -> Self {
        let PrefixDef { symbols, names, magnitude, member } = *prefix;
        Self { symbols: symbols.into(), names: names.into(), magnitude, member }
    }
}

/// Some built-in prefixes, and some of users' by name.
#[derive(Clone, Debug)]
pub struct PrefixChoice {
    pub built_in: PrefixSet,
    pub own: Vec<String>,
}

impl From<PrefixSet> for PrefixChoice {
    #[cfg_attr(debug_assertions, inline)]
    fn from(built_in: PrefixSet) -> Self {
        Self { built_in, own: Vec::new() }
    }
}

impl PrefixChoice {
    #[cfg_attr(debug_assertions, inline)]
    pub fn of(prefix: &Prefix) -> Self {
        let is_own = prefix.member == PrefixSet::NONE;
        Self {
            built_in: prefix.member,
            own: Vec::from_iter(is_own.then(|| first(&prefix.names).into())),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn has(&self, prefix: &Prefix) -> bool {
        if prefix.member != PrefixSet::NONE {
            return self.built_in.meets(prefix.member);
        }
        self.own.iter().any(|name| name == first(&prefix.names))
    }
}

#[derive(Clone, Debug)]
pub struct Atom {
    pub symbols: Spellings,
    pub names: Spellings,
    pub plural: Option<Spellings>,
    pub magnitude: Magnitude,
    pub dimension: DynDimension,
    pub role: Role,
    pub prefixes: PrefixChoice,
    pub common: PrefixChoice,
    pub source: Source,
    pub is_joined: bool,
}

impl Atom {
    #[cfg_attr(debug_assertions, inline)]
    pub fn new(unit: &'static UnitDef, dimension: DynDimension) -> Self {
        Self {
            symbols: unit.symbols.into(),
            names: unit.names.into(),
            plural: unit.plural.map(Cow::from),
            magnitude: unit.size.magnitude,
            dimension,
            role: unit.role,
            prefixes: unit.prefixes.into(),
            common: unit.common.into(),
            source: unit.source,
            is_joined: unit.is_joined,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn built_in(unit: &'static UnitDef) -> Self {
        Self::new(unit, DynDimension::from_si(unit.size.signature.si))
    }

    /// A user's unit of size one that takes no prefixes.
    #[cfg_attr(debug_assertions, inline)]
    pub fn plain(symbols: String, names: String, dimension: DynDimension) -> Self {
        Self {
            symbols: symbols.into(),
            names: names.into(),
            plural: None,
            magnitude: Magnitude::ONE,
            dimension,
            role: Role::Amount,
            prefixes: PrefixSet::NONE.into(),
            common: PrefixSet::NONE.into(),
            source: Source::User,
            is_joined: false,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn of_base(base: &alloc::sync::Arc<Base>) -> Self {
        let dimension = DynDimension::from_base(base.clone());
        // A typed base unit takes the SI prefixes.
        let prefixes = if base.hash.is_some() { PrefixSet::SI } else { PrefixSet::NONE }.into();
        Self { prefixes, ..Self::plain(base.symbol.clone(), base.unit_name.clone(), dimension) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self, ascii: bool) -> &str {
        symbol(&self.symbols, &self.names, ascii)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self, ascii: bool) -> &str {
        symbol(&self.names, &self.symbols, ascii)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn plural_name(&self, ascii: bool) -> String {
        match &self.plural {
            Some(plural) if !ascii || plural.is_ascii() => String::from(&**plural),
            _ if self.names.is_empty() || self.name(ascii).ends_with('s') => {
                self.name(ascii).into()
            }
            _ => format!("{}s", self.name(ascii)),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_reading(&self) -> bool {
        matches!(self.role, Role::Reading(_))
    }

    /// Whether its symbol takes `prefix`. A user's prefix goes wherever all the SI prefixes do.
    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol_takes(&self, prefix: &Prefix) -> bool {
        let is_own = prefix.member == PrefixSet::NONE;
        self.prefixes.has(prefix) || (is_own && self.prefixes.built_in.includes(PrefixSet::SI))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn name_takes(&self, prefix: &Prefix) -> bool {
        self.symbol_takes(prefix) || (self.source == Source::Typed && !self.is_reading())
    }

    /// The difference of two readings on this scale.
    #[cfg_attr(debug_assertions, inline)]
    pub fn interval(&self) -> Self {
        let symbols = format!("Δ{}|delta_{}", self.symbol(false), self.symbol(true));
        let names = format!("delta {}", self.name(false));
        Self {
            plural: Some(format!("delta {}", self.plural_name(false)).into()),
            magnitude: self.magnitude,
            role: Role::Interval,
            source: self.source,
            ..Self::plain(symbols, names, self.dimension.clone())
        }
    }

    /// Whether the two stand for the same amount.
    #[cfg_attr(debug_assertions, inline)]
    pub fn same_size(&self, other: &Self) -> bool {
        self.magnitude == other.magnitude
            && self.dimension == other.dimension
            && self.role == other.role
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn same_as(&self, other: &Self) -> bool {
        self.symbol(false) == other.symbol(false) && self.same_size(other)
    }
}
