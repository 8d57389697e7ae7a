//! Units and prefixes as users describe them.

use alloc::string::String;
use alloc::vec::Vec;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Meaning {
    Value(String),
    Base(String),
    Alias(String),
}

/// What a new unit is, and how else it is written. Plain text converts to it.
///
/// ```
/// use measurand::runtime::{Definition, Registry};
///
/// let mut registry = Registry::new();
/// registry.define("smoot", "67 in")?;
/// registry.define("dollar", Definition::base("Money").symbol("USD").prefixes(["kilo", "mega"]))?;
/// registry.define("reaumur", Definition::new("1.25 K").zero("273.15 K").symbol("°Ré"))?;
///
/// assert_eq!(registry.convert(2.0, "kUSD/smoot", "dollars/in")?, 2000.0 / 67.0);
/// assert_eq!(registry.convert(80.0, "°Ré", "°C")?, 100.0);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub(crate) meaning: Meaning,
    pub(crate) symbol: Option<String>,
    pub(crate) plural: Option<String>,
    pub(crate) aliases: Vec<String>,
    pub(crate) zero: Option<String>,
    pub(crate) prefixes: Vec<String>,
    pub(crate) common_prefixes: Vec<String>,
}

fn strings(items: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    items.into_iter().map(Into::into).collect()
}

impl Definition {
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn of(meaning: Meaning) -> Self {
        let (aliases, prefixes, common_prefixes) = Default::default();
        Self { meaning, symbol: None, plural: None, aliases, zero: None, prefixes, common_prefixes }
    }

    /// A unit of this size: a quantity such as `220 yards`, or a unit. Its digits are not rounded.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("smoot", Definition::new("67 in"))?;
    /// assert_eq!(registry.convert(1.0, "smoot", "in")?, 67.0);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(size: impl Into<String>) -> Self {
        Self::of(Meaning::Value(size.into()))
    }

    /// The unit of a new base dimension with this name.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("coin", Definition::base("Money"))?;
    /// assert!(registry.convert(1.0, "coin", "kg").is_err());
    /// # Ok::<(), Error>(())
    /// ```
    pub fn base(dimension: impl Into<String>) -> Self {
        Self::of(Meaning::Base(dimension.into()))
    }

    /// Another name for a named unit without a prefix. It prints as that unit, and takes its prefixes.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("Stunde", Definition::alias_of("h"))?;
    /// assert_eq!(registry.quantity("2 Stunde")?.to_string(), "2 h");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn alias_of(unit: impl Into<String>) -> Self {
        Self::of(Meaning::Alias(unit.into()))
    }

    /// The symbol that is printed in place of the name. Its letter case matters.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("smoot", Definition::new("67 in").symbol("smt"))?;
    /// assert_eq!(registry.quantity("2 smoots")?.to_string(), "2 smt");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn symbol(self, symbol: impl Into<String>) -> Self {
        Self { symbol: Some(symbol.into()), ..self }
    }

    /// The plural, where adding an `s` will not do.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("loaf", Definition::new("800 g").plural("loaves"))?;
    /// assert_eq!(registry.convert(1.0, "loaves", "g")?, 800.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn plural(self, plural: impl Into<String>) -> Self {
        Self { plural: Some(plural.into()), ..self }
    }

    /// More names that are read as this unit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("bag", Definition::new("25 kg").aliases(["sack"]))?;
    /// assert_eq!(registry.convert(1.0, "sack", "kg")?, 25.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn aliases(self, aliases: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { aliases: strings(aliases), ..self }
    }

    /// Makes it an affine scale like °C, whose zero lies at this quantity.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("psig", Definition::new("1 psi").zero("1 atm"))?;
    /// assert_eq!(registry.convert(0.0, "psig", "Pa")?, 101_325.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn zero(self, zero: impl Into<String>) -> Self {
        Self { zero: Some(zero.into()), ..self }
    }

    /// The prefixes that it takes, by symbol, name or group. The groups `si` and `binary` are
    /// built in. Without this it takes none.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("smoot", Definition::new("67 in").prefixes(["kilo"]))?;
    /// assert_eq!(registry.convert(1.0, "kilosmoot", "in")?, 67_000.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn prefixes(self, prefixes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { prefixes: strings(prefixes), ..self }
    }

    /// The prefixes that [`Format`](crate::runtime::Format) chooses from, given in the same way.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("smoot", Definition::new("67 in").prefixes(["kilo"]).common_prefixes(["kilo"]))?;
    /// assert_eq!(registry.quantity("2000 smoot")?.readable().to_string(), "2 ksmoot");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn common_prefixes(self, prefixes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { common_prefixes: strings(prefixes), ..self }
    }
}

impl From<&str> for Definition {
    #[cfg_attr(debug_assertions, inline)]
    fn from(size: &str) -> Self {
        Self::new(size)
    }
}

impl From<String> for Definition {
    #[cfg_attr(debug_assertions, inline)]
    fn from(size: String) -> Self {
        Self::new(size)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PrefixDefinition {
    pub symbol: String,
    pub factor: String,
}

/// Units, prefixes and groups of prefixes that may refer to each other in any order.
///
/// With the feature `serde` it loads from a [file](crate::manual::serialization).
///
/// ```
/// use measurand::runtime::{Definition, Definitions, Registry};
///
/// let mut registry = Registry::new();
/// registry.define_all(
///     Definitions::new()
///         .unit("pallet", "40 crates")
///         .unit("crate", Definition::new("25 kg").prefixes(["bulk"]))
///         .prefix("myria", "my", "10000")
///         .prefix_group("bulk", ["kilo", "myria"]),
/// )?;
/// assert_eq!(registry.convert(1.0, "myriacrate", "pallets")?, 250.0);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Definitions {
    pub(crate) units: Vec<(String, Definition)>,
    pub(crate) prefixes: Vec<(String, PrefixDefinition)>,
    pub(crate) prefix_groups: Vec<(String, Vec<String>)>,
}

impl Definitions {
    /// No definitions.
    #[cfg_attr(debug_assertions, inline)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a unit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define_all(Definitions::new().unit("crate", "25 kg"))?;
    /// assert_eq!(registry.convert(1.0, "crate", "kg")?, 25.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn unit(mut self, name: impl Into<String>, definition: impl Into<Definition>) -> Self {
        self.units.push((name.into(), definition.into()));
        self
    }

    /// Adds a prefix with an exact factor such as `1e4` or `1/2`. It applies to the units that list
    /// it, and to those that take all the SI prefixes.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define_all(Definitions::new().prefix("myria", "my", "1e4"))?;
    /// assert_eq!(registry.convert(1.0, "myriameter", "km")?, 10.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn prefix(
        mut self,
        name: impl Into<String>,
        symbol: impl Into<String>,
        factor: impl Into<String>,
    ) -> Self {
        self.prefixes
            .push((name.into(), PrefixDefinition { symbol: symbol.into(), factor: factor.into() }));
        self
    }

    /// Adds a name for several prefixes, for use in [`Definition::prefixes`].
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// let bale = Definition::new("200 kg").prefixes(["large"]);
    /// registry.define_all(Definitions::new().prefix_group("large", ["kilo", "mega"]).unit("bale", bale))?;
    /// assert_eq!(registry.convert(1.0, "kilobale", "t")?, 200.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn prefix_group(
        mut self,
        name: impl Into<String>,
        prefixes: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        self.prefix_groups.push((name.into(), strings(prefixes)));
        self
    }
}
