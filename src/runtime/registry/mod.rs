//! The set of units that text is read against.

pub(super) mod additions;
pub(crate) mod definition;
mod forgive;
pub(crate) mod index;
pub(super) mod lookup;
mod options;
pub(crate) mod phrases;
pub(crate) mod spelling;
pub(super) mod suggest;
pub(crate) mod words;

use alloc::sync::Arc;
use core::fmt;

use super::term::Named;
use super::term::atom::Prefix;
use crate::unit::definition::UnitDef;
use additions::{Additions, Entry, State};
pub use definition::{Definition, Definitions};
pub(crate) use lookup::Case;
pub use options::{Dialect, MonthLength, NumberStyle};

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
    pub(super) number_style: NumberStyle,
    month: MonthLength,
    pub(super) is_exact: bool,
    pub(super) has_catalog: bool,
    additions: Option<Arc<Additions>>,
}

impl Registry {
    /// The built-in units, in the US dialect.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Registry::new().convert(1.0, "gal", "in^3")?, 231.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub const fn new() -> Self {
        let (number_style, month) = (NumberStyle::Unstated, MonthLength::ThirtyDays);
        Self {
            dialect: Dialect::Us,
            number_style,
            month,
            is_exact: false,
            has_catalog: true,
            additions: None,
        }
    }

    /// A registry with no units. Units that you add can still take the SI and binary prefixes.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert!(Registry::empty().unit("m").is_err());
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub const fn empty() -> Self {
        let mut registry = Self::new();
        registry.has_catalog = false;
        registry
    }

    /// The same units in another dialect. Choose it before you add units that are defined by
    /// `gal` and the like: those keep their size.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let registry = Registry::new().with_dialect(Dialect::Imperial);
    /// assert_eq!(registry.convert(1.0, "pint", "fl oz")?, 20.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// The same units, with numbers read in this style. That includes a number inside a unit,
    /// as in `g/2,5 L`, but not definitions or the components of vectors.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let registry = Registry::new().with_number_style(NumberStyle::DecimalComma);
    /// assert_eq!(registry.quantity("1.500 kg")?.value(), 1500.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_number_style(self, number_style: NumberStyle) -> Self {
        Self { number_style, ..self }
    }

    /// The same units with another month. Choose it before you add units that are defined by one.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let registry = Registry::new().with_month(MonthLength::Mean);
    /// assert_eq!(registry.convert(1.0, "month", "d")?, 30.4375);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_month(self, month: MonthLength) -> Self {
        Self { month, ..self }
    }

    /// The same units with strict parsing, for text that machines write.
    ///
    /// It takes no look-alike character, extra space, other letter case, plural, full stop or
    /// repeated unit, and no grouped digits unless a [style](Self::with_number_style) is stated. A
    /// unit of another kind is an error, even if it has the right dimension.
    ///
    /// ```
    /// use measurand::runtime::{Reason, Registry};
    /// use measurand::units::*;
    ///
    /// let exact = Registry::new().exact();
    /// assert_eq!(exact.parse("5 mSv"), Ok(Sieverts::new(0.005)));
    /// assert_eq!(exact.parse::<Sieverts>("5 Gy").unwrap_err().reason(), Some(Reason::OtherKind));
    /// assert!(exact.unit("KG").is_err() && exact.convert(1.0, "kvar", "W").is_err());
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn exact(self) -> Self {
        Self { is_exact: true, ..self }
    }

    /// Its dialect.
    #[cfg_attr(debug_assertions, inline)]
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// Its style of numbers.
    #[cfg_attr(debug_assertions, inline)]
    pub fn number_style(&self) -> NumberStyle {
        self.number_style
    }

    /// The length of its month.
    #[cfg_attr(debug_assertions, inline)]
    pub fn month(&self) -> MonthLength {
        self.month
    }

    /// Whether it is [exact](Self::exact).
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// The registry for the result of an operation: `self`, unless that is just the default one.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn or<'a>(&'a self, other: &'a Self) -> &'a Self {
        let options = (self.dialect, self.number_style, self.month, self.is_exact);
        if self.has_catalog && self.additions.is_none() && options == Default::default() {
            other
        } else {
            self
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn additions(&self) -> Option<&Additions> {
        self.additions.as_deref()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn additions_mut(&mut self) -> &mut Additions {
        Arc::make_mut(self.additions.get_or_insert_default())
    }

    #[inline]
    fn hides(&self, unit: u16) -> bool {
        self.additions().is_some_and(|additions| additions.hidden.contains(&unit))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn built_in_units(&self) -> impl Iterator<Item = &'static UnitDef> {
        let units = (0..).zip(index::UNITS.iter());
        units.filter(|(index, _)| self.has_catalog && !self.hides(*index)).map(|(_, unit)| *unit)
    }

    #[inline]
    pub(super) fn entries(&self) -> &[Entry] {
        self.additions.as_ref().map_or(&[], |additions| &additions.entries)
    }

    #[inline]
    fn own_prefixes(&self) -> &[Prefix] {
        self.additions.as_ref().map_or(&[], |additions| &additions.prefixes)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn added_units(&self) -> impl Iterator<Item = &Entry> {
        self.entries().iter().filter(|entry| entry.state != State::Removed)
    }

    /// This registry's version of a built-in unit, which the user may have redefined or removed.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn own_form(&self, unit: &'static UnitDef) -> Option<Named> {
        match self.additions.is_none() && self.has_catalog {
            true => Some(self.in_its_month(super::term::atom::Atom::Static(unit)).into()),
            false => self.as_printed(crate::unit::definition::first(unit.names)),
        }
    }

    /// Makes the spellings of `named` mean it, whatever they meant before.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn adopt(&mut self, named: &Named) {
        let is_new = |prefix: &&Prefix| !self.known_prefixes().any(|known| known == **prefix);
        if let Some(prefix) = named.prefix.as_ref().filter(is_new) {
            self.additions_mut().prefixes.push(prefix.clone());
        }
        let atom = &named.atom;
        let is_known = |spelling| {
            self.as_printed(spelling)
                .is_some_and(|known| known.prefix.is_none() && known.atom.same_as(atom))
        };
        if !is_known(atom.symbol(false)) || !is_known(atom.name(false)) {
            let (symbols, names) = (atom.symbols().into(), [atom.names(), atom.plural()].join("|"));
            self.additions_mut().push(Entry {
                symbols,
                names,
                atom: atom.clone(),
                definition: None,
                state: State::Ready,
            });
        }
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
            .field("number_style", &self.number_style)
            .field("month", &self.month)
            .field("is_exact", &self.is_exact)
            .field("built_in_units", &self.built_in_units().count())
            .field("added_units", &self.added_units().count())
            .finish()
    }
}
