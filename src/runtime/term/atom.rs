//! Named units and prefixes as values, whether built in, typed or defined at run time.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::dimension::Parts;
use crate::dimensions::{Energy, Power};
use crate::magnitude::Magnitude;
use crate::runtime::dimension::{Base, DynDimension};
use crate::unit::definition::{Origin, Role, UnitDef, first, symbol};
use crate::unit::kinds::Kinds;
use crate::unit::prefix::{PrefixDef, PrefixSet};

/// The facts of a unit that the catalogue does not know.
static BLANK: UnitDef = UnitDef::BLANK;

/// Spellings are lists, as in [`UnitDef`].
pub struct OwnPrefix {
    pub symbols: String,
    pub names: String,
    pub magnitude: Magnitude,
}

#[derive(Clone)]
pub enum Prefix {
    Static(&'static PrefixDef),
    Own(Arc<OwnPrefix>),
}

/// A field that both forms of a prefix or an atom have.
macro_rules! either {
    ($($field:ident: $type:ty = |$static:ident| $of_static:expr;)*) => {$(
        #[inline]
        pub fn $field(&self) -> &$type {
            match self {
                Self::Static($static) => $of_static,
                Self::Own(own) => &own.$field,
            }
        }
    )*};
}

impl Prefix {
    either! {
        symbols: str = |prefix| prefix.symbols;
        names: str = |prefix| prefix.names;
        magnitude: Magnitude = |prefix| &prefix.magnitude;
    }

    /// Empty for a user's prefix.
    #[inline]
    pub fn member(&self) -> PrefixSet {
        if let Self::Static(prefix) = self { prefix.member } else { PrefixSet::NONE }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_own(&self) -> bool {
        self.member() == PrefixSet::NONE
    }
}

impl PartialEq for Prefix {
    #[cfg_attr(debug_assertions, inline)]
    fn eq(&self, other: &Self) -> bool {
        let is_alike = || {
            (self.symbols(), self.names(), self.magnitude())
                == (other.symbols(), other.names(), other.magnitude())
        };
        self.member() == other.member() && (!self.is_own() || is_alike())
    }
}

/// Some built-in prefixes, and some of users' by name.
#[derive(Clone)]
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
        Self {
            built_in: prefix.member(),
            own: Vec::from_iter(prefix.is_own().then(|| first(prefix.names()).into())),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn has(&self, prefix: &Prefix) -> bool {
        self.built_in.meets(prefix.member())
            || (prefix.is_own() && self.own.iter().any(|name| name == first(prefix.names())))
    }
}

/// A unit that is not in the catalogue. The fields are those of [`UnitDef`].
#[derive(Clone)]
pub struct OwnAtom {
    pub symbols: String,
    pub names: String,
    pub plural: String,
    pub magnitude: Magnitude,
    pub dimension: DynDimension,
    pub role: Role,
    pub prefixes: PrefixChoice,
    pub usual: PrefixChoice,
    pub origin: Origin,
    pub kind: Kinds,
    /// For a level, the decibels for a factor of ten. It is then a reading, and its size the reference.
    pub decade: Option<u8>,
}

impl OwnAtom {
    /// A user's unit of size one that takes no prefixes.
    #[cfg_attr(debug_assertions, inline)]
    pub fn plain(symbols: String, names: String, dimension: DynDimension) -> Self {
        Self { symbols, names, dimension, ..Atom::Static(&BLANK).to_own() }
    }
}

#[derive(Clone)]
pub enum Atom {
    Static(&'static UnitDef),
    Own(Arc<OwnAtom>),
}

impl From<OwnAtom> for Atom {
    #[cfg_attr(debug_assertions, inline)]
    fn from(atom: OwnAtom) -> Self {
        Self::Own(Arc::new(atom))
    }
}

impl Atom {
    either! {
        symbols: str = |unit| unit.symbols;
        names: str = |unit| unit.names;
        plural: str = |unit| unit.plural;
        magnitude: Magnitude = |unit| &unit.size.magnitude;
        role: Role = |unit| &unit.role;
        origin: Origin = |unit| &unit.origin;
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn of_base(base: &Arc<Base>) -> Self {
        // A typed base unit takes the SI prefixes.
        let prefixes =
            if base.hash.is_some_and(|hash| hash != 0) { PrefixSet::SI } else { PrefixSet::NONE }
                .into();
        let dimension = DynDimension::from_base(base.clone());
        OwnAtom {
            prefixes,
            ..OwnAtom::plain(base.symbol.clone(), base.unit_name.clone(), dimension)
        }
        .into()
    }

    /// A copy that can be changed.
    #[cfg_attr(debug_assertions, inline)]
    pub fn to_own(&self) -> OwnAtom {
        match self {
            Self::Own(own) => OwnAtom::clone(own),
            Self::Static(unit) => OwnAtom {
                symbols: unit.symbols.into(),
                names: unit.names.into(),
                plural: unit.plural.into(),
                magnitude: unit.size.magnitude,
                dimension: self.dimension(),
                role: unit.role,
                prefixes: unit.prefixes.into(),
                usual: unit.usual.into(),
                origin: unit.origin,
                kind: self.kind(),
                decade: None,
            },
        }
    }

    /// What the catalogue knows of it, which for a user's unit is nothing.
    #[inline]
    pub fn facts(&self) -> &'static UnitDef {
        if let Self::Static(unit) = self { unit } else { &BLANK }
    }

    /// Whether it is this unit of the catalogue.
    #[inline]
    pub fn is(&self, unit: &UnitDef) -> bool {
        self.facts().symbols == unit.symbols
    }

    #[inline]
    pub fn dimension(&self) -> DynDimension {
        match self {
            Self::Static(unit) => DynDimension::from_si(unit.size.signature.si),
            Self::Own(own) => own.dimension.clone(),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn kind(&self) -> Kinds {
        match self {
            Self::Own(own) => own.kind,
            Self::Static(unit) if unit.kind != Kinds::NONE || unit.is_joined => unit.kind,
            Self::Static(unit) if unit.size.signature.si == Energy::INFO.si => {
                Kinds::ENERGY.or(Kinds::ACTIVE_POWER)
            }
            Self::Static(unit) if unit.size.signature.si == Power::INFO.si => Kinds::ACTIVE_POWER,
            Self::Static(_) => Kinds::NONE,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self, ascii: bool) -> &str {
        symbol(self.symbols(), self.names(), ascii)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self, ascii: bool) -> &str {
        symbol(self.names(), self.symbols(), ascii)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn plural_name(&self, ascii: bool) -> String {
        match self.plural() {
            plural if !plural.is_empty() && (!ascii || plural.is_ascii()) => plural.into(),
            _ if self.names().is_empty() || self.name(ascii).ends_with('s') => {
                self.name(ascii).into()
            }
            _ => format!("{}s", self.name(ascii)),
        }
    }

    #[inline]
    pub fn is_reading(&self) -> bool {
        matches!(self.role(), Role::Reading(_))
    }

    #[inline]
    pub fn decade(&self) -> Option<u8> {
        if let Self::Own(own) = self { own.decade } else { None }
    }

    /// The built-in prefixes that its symbol takes.
    #[inline]
    pub fn prefixes(&self) -> PrefixSet {
        if let Self::Own(own) = self { own.prefixes.built_in } else { self.facts().prefixes }
    }

    /// Whether its symbol takes `prefix`. A user's prefix goes wherever all the SI prefixes do.
    #[inline]
    pub fn symbol_takes(&self, prefix: &Prefix) -> bool {
        let is_listed = || matches!(self, Self::Own(own) if own.prefixes.has(prefix));
        self.prefixes().meets(prefix.member())
            || (prefix.is_own() && (self.prefixes().includes(PrefixSet::SI) || is_listed()))
    }

    #[inline]
    pub fn name_takes(&self, prefix: &Prefix) -> bool {
        self.symbol_takes(prefix) || (*self.origin() == Origin::Typed && !self.is_reading())
    }

    /// Whether results are given with `prefix`.
    #[inline]
    pub fn is_usual(&self, prefix: &Prefix) -> bool {
        if let Self::Own(own) = self {
            own.usual.has(prefix)
        } else {
            self.facts().usual.meets(prefix.member())
        }
    }

    /// The difference of two readings on this scale.
    #[cfg_attr(debug_assertions, inline)]
    pub fn interval(&self) -> Self {
        if self.decade().is_some() {
            return super::level::decibel();
        }
        let symbols = format!("Δ{}|delta_{}", self.symbol(false), self.symbol(true));
        OwnAtom {
            plural: format!("delta {}", self.plural_name(false)),
            magnitude: *self.magnitude(),
            role: Role::Interval,
            origin: *self.origin(),
            ..OwnAtom::plain(symbols, format!("delta {}", self.name(false)), self.dimension())
        }
        .into()
    }

    #[inline]
    pub fn same_as(&self, other: &Self) -> bool {
        self.magnitude() == other.magnitude()
            && self.dimension() == other.dimension()
            && self.role() == other.role()
            && self.symbol(false) == other.symbol(false)
    }
}
