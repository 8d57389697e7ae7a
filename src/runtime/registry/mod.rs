//! The set of units that text is read against.

use alloc::sync::Arc;
use core::fmt;

use super::{DynQuantity, DynUnit, FromText, Result, parse};
use crate::unit::definition::UnitDef;
use additions::{Additions, Entry, State};
pub use definition::{Definition, Definitions};
pub use listing::{PrefixEntry, UnitEntry};
pub(crate) use lookup::Case;

/// What `gal`, `pt`, `fl oz`, `ton` and their like mean.
///
/// ```
/// use measurand::runtime::{Dialect, Registry};
///
/// let imperial = Registry::new().with_dialect(Dialect::Imperial);
/// assert_eq!(imperial.convert(1.0, "gal", "L")?, 4.54609);
///
/// let error = Registry::new().with_dialect(Dialect::Strict).unit("gal").unwrap_err();
/// assert!(error.to_string().contains("`US gal` (US gallon) or `imp gal` (imperial gallon)"));
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// US customary units.
    #[default]
    Us,
    /// Imperial units.
    Imperial,
    /// Such names are errors that list both readings.
    Strict,
}

/// The units that text is read against: the built-in ones, and any that you add.
///
/// The built-in units are static data, so a registry costs nothing to make, and there is no global
/// state to change. A clone is cheap, and changing it leaves the original as it was. Units and
/// quantities keep the registry that read them.
///
/// ```
/// use measurand::runtime::Registry;
///
/// let mut registry = Registry::new();
/// registry.define("smoot", "5 ft 7 in")?;
///
/// let bridge = registry.quantity("364.4 smoots")?;
/// assert_eq!(format!("{:.1}", bridge.to("m")?), "620.1 m");
/// assert_eq!(bridge.add("0.6 smoot")?.to_string(), "365 smoot");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct Registry {
    dialect: Dialect,
    has_catalog: bool,
    additions: Option<Arc<Additions>>,
}

impl Registry {
    /// The built-in units, in the US dialect.
    #[inline]
    pub const fn new() -> Self {
        Self { dialect: Dialect::Us, has_catalog: true, additions: None }
    }

    /// No units. The SI and binary prefixes are there for the units that ask for them.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn empty() -> Self {
        Self { dialect: Dialect::Us, has_catalog: false, additions: None }
    }

    /// The same units in another dialect. Choose it before you add units that are defined by
    /// `gal` and the like: those keep their size.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// Its dialect.
    #[cfg_attr(debug_assertions, inline)]
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// Reads a unit. Empty text is the unit of pure numbers.
    ///
    /// # Errors
    ///
    /// If the text is not a unit, is ambiguous, or passes a limit.
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self, text: &str) -> Result<DynUnit> {
        parse::unit(text, self)
    }

    /// Reads a number and its unit.
    ///
    /// # Errors
    ///
    /// If the text is not a quantity, is ambiguous, or passes a limit.
    #[cfg_attr(debug_assertions, inline)]
    pub fn quantity(&self, text: &str) -> Result<DynQuantity> {
        self.parse(text)
    }

    /// [`str::parse`] with the units of this registry.
    ///
    /// # Errors
    ///
    /// As for [`quantity`](Self::quantity), or if the value does not suit `T`.
    ///
    /// ```
    /// use measurand::runtime::{Dialect, Registry};
    /// use measurand::units::*;
    ///
    /// let imperial = Registry::new().with_dialect(Dialect::Imperial);
    /// assert_eq!(imperial.parse::<Liters>("2 gal")?, Liters::new(9.09218));
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn parse<T: FromText>(&self, text: &str) -> Result<T> {
        T::from_text(text, self)
    }

    /// Whether `name` reads as one named unit, with or without a prefix.
    ///
    /// ```
    /// # use measurand::runtime::Registry;
    /// let registry = Registry::new();
    /// assert!(registry.contains("km") && !registry.contains("km/h") && !registry.contains("smoot"));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn contains(&self, name: &str) -> bool {
        matches!(parse::clean_name(name).map(|name| self.find(&name)), Ok(Ok(Some(_))))
    }

    /// Whether it holds the built-in units and nothing else.
    #[inline]
    pub(crate) fn is_plain_catalog(&self) -> bool {
        self.has_catalog && self.additions.is_none()
    }

    /// The registry of a result: the left one, unless that is only the default.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn or<'a>(&'a self, other: &'a Self) -> &'a Self {
        if self.is_plain_catalog() && self.dialect == Dialect::Us { other } else { self }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn additions_mut(&mut self) -> &mut Additions {
        Arc::make_mut(self.additions.get_or_insert_default())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn hides(&self, unit: u16) -> bool {
        self.additions.as_ref().is_some_and(|additions| additions.hidden.contains(&unit))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn built_in_units(&self) -> impl Iterator<Item = &'static UnitDef> {
        let units = (0..).zip(built_in::UNITS.iter());
        units.filter(|(index, _)| self.has_catalog && !self.hides(*index)).map(|(_, unit)| *unit)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn entries(&self) -> &[Entry] {
        self.additions.as_ref().map_or(&[], |additions| &additions.entries)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn added_units(&self) -> impl Iterator<Item = &Entry> {
        self.entries().iter().filter(|entry| entry.state != State::Removed)
    }
}

impl Default for Registry {
    #[cfg_attr(debug_assertions, inline)]
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Registry {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Registry")
            .field("dialect", &self.dialect)
            .field("built_in_units", &self.built_in_units().count())
            .field("added_units", &self.added_units().count())
            .finish()
    }
}

// Declared last, so that rustdoc lists the methods above first.
mod additions;
pub(crate) mod built_in;
mod candidates;
mod define;
pub(crate) mod definition;
mod listing;
mod lookup;
mod replace;
mod resolve;
pub(crate) mod spelling;
pub(crate) mod suggest;
mod traps;
