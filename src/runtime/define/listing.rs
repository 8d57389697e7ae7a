//! Listing what a registry holds.

use alloc::string::String;
use alloc::vec::Vec;

use core::fmt;

use crate::runtime::registry::Registry;
use crate::runtime::registry::definition::Meaning;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::runtime::unit::DynUnit;
use crate::unit::definition::first;

/// One named unit of a [`Registry`].
#[derive(Clone)]
pub struct UnitEntry {
    atom: Atom,
    spellings: Vec<String>,
    definition: Option<String>,
    registry: Registry,
}

impl UnitEntry {
    /// The name, or the symbol if it has none.
    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self) -> &str {
        self.atom.name(false)
    }

    /// The symbol that is printed.
    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self) -> &str {
        self.atom.symbol(false)
    }

    /// Every symbol and name that is read as this unit. Plurals are implied.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let meter = Registry::new().units().find(|entry| entry.symbol() == "m").unwrap();
    /// assert!(meter.spellings().any(|spelling| spelling == "metre"));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        self.spellings.iter().map(String::as_str)
    }

    /// The prefixes that its symbol takes.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let byte = Registry::new().units().find(|entry| entry.name() == "byte").unwrap();
    /// assert!(byte.prefixes().any(|prefix| prefix.symbol() == "Ki"));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefixes(&self) -> impl Iterator<Item = PrefixEntry> {
        self.registry.prefixes().filter(|prefix| self.atom.symbol_takes(&prefix.0))
    }

    /// The text by which it was defined, for a unit that was added from text.
    #[cfg_attr(debug_assertions, inline)]
    pub fn definition(&self) -> Option<&str> {
        self.definition.as_deref()
    }

    /// The unit, which has the dimension, factor and offset.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let inch = Registry::new().units().find(|entry| entry.name() == "inch").unwrap();
    /// assert_eq!(inch.unit().factor(), 0.0254);
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self) -> DynUnit {
        DynUnit::from_named(self.registry.in_its_month(self.atom.clone()).into(), &self.registry)
    }
}

impl Registry {
    /// Every named unit: the built-in ones by subject, then the added ones.
    ///
    /// ```
    /// # use measurand::runtime::Registry;
    /// let foot = Registry::new().units().find(|entry| entry.name() == "foot").unwrap();
    /// assert_eq!((foot.symbol(), foot.unit().factor()), ("ft", 0.3048));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn units(&self) -> impl Iterator<Item = UnitEntry> {
        let entry = |atom, spellings: &mut dyn Iterator<Item = &str>, definition| {
            let mut distinct: Vec<String> = Vec::new();
            for spelling in spellings {
                if !distinct.iter().any(|seen| seen == spelling) {
                    distinct.push(spelling.into());
                }
            }
            UnitEntry { atom, spellings: distinct, definition, registry: self.clone() }
        };
        let built_in = self.built_in_units().map(move |unit| {
            let lists = [unit.symbols, unit.names].into_iter();
            let mut spellings = lists.flat_map(|list| self.dialect().spellings(unit, list));
            entry(Atom::Static(unit), &mut spellings, None)
        });
        built_in.chain(self.added_units().map(move |added| {
            let text = added.definition.as_ref().and_then(|definition| match &definition.meaning {
                Meaning::Value(text) | Meaning::Alias(text) => Some(text.clone()),
                Meaning::Base(_) => None,
            });
            entry(added.atom.clone(), &mut added.spellings().map(|(text, _)| text), text)
        }))
    }

    /// Every prefix: the added ones, then the built-in ones.
    ///
    /// ```
    /// # use measurand::runtime::Registry;
    /// let kibi = Registry::new().prefixes().find(|prefix| prefix.name() == "kibi").unwrap();
    /// assert_eq!((kibi.symbol(), kibi.factor()), ("Ki", 1024.0));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefixes(&self) -> impl Iterator<Item = PrefixEntry> {
        self.known_prefixes().map(PrefixEntry)
    }
}

/// One prefix of a [`Registry`].
#[derive(Clone)]
pub struct PrefixEntry(Prefix);

impl PrefixEntry {
    /// Its name.
    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self) -> &str {
        first(self.0.names())
    }

    /// The symbol that is printed.
    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self) -> &str {
        first(self.0.symbols())
    }

    /// What it multiplies by.
    #[cfg_attr(debug_assertions, inline)]
    pub fn factor(&self) -> f64 {
        self.0.magnitude().to_f64()
    }
}

impl fmt::Debug for UnitEntry {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UnitEntry")
            .field("spellings", &self.spellings)
            .field("definition", &self.definition)
            .finish()
    }
}

impl fmt::Debug for PrefixEntry {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PrefixEntry")
            .field("name", &self.name())
            .field("factor", &self.factor())
            .finish()
    }
}
