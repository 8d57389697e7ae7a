//! Adding to a registry. Each change happens whole or not at all.

mod listing;
mod replace;
mod resolve;

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::argument::IntoUnit;
use super::dimension::DynDimension;
use super::error::{Error, Quoted, Result, error};
use super::parse;
use super::registry::additions::{Entry, State};
use super::registry::definition::{Meaning, PrefixDefinition};
use super::registry::lookup::Hit;
use super::registry::spelling::readable;
use super::registry::{Definition, Definitions, Registry};
use super::term::Named;
use super::term::atom::{OwnAtom, OwnPrefix, Prefix, PrefixChoice};
use crate::magnitude::Signed;
use crate::unit::prefix::PrefixSet;
pub use listing::{PrefixEntry, UnitEntry};

/// A spelling that an entry shares with a unit that was there before it.
pub struct Overlap {
    entry: usize,
    pub spelling: String,
    other: Hit,
}

/// # Defining
impl Registry {
    /// Adds a unit. Defining a unit again with the same size is no error.
    ///
    /// # Errors
    ///
    /// If a name is not valid or already means something else, or the definition cannot be read.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define("smoot", "67 in")?;
    /// assert_eq!(registry.convert(1.0, "smoot", "m")?, 1.7018);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn define(&mut self, name: &str, definition: impl Into<Definition>) -> Result<()> {
        self.define_all(Definitions::new().unit(name, definition))
    }

    /// Adds units and prefixes that may refer to each other in any order.
    ///
    /// # Errors
    ///
    /// As for [`define`](Self::define), or if definitions form a cycle. Nothing is added then.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.define_all(Definitions::new().unit("pallet", "40 crate").unit("crate", "25 kg"))?;
    /// assert_eq!(registry.convert(1.0, "pallet", "t")?, 1.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn define_all(&mut self, definitions: Definitions) -> Result<()> {
        let additions = self.additions_mut();
        let lengths =
            (additions.entries.len(), additions.prefixes.len(), additions.prefix_groups.len());
        self.add(definitions).inspect_err(|_| {
            let additions = self.additions_mut();
            additions.truncate(lengths.0);
            additions.prefixes.truncate(lengths.1);
            additions.prefix_groups.truncate(lengths.2);
        })
    }

    /// Adds a typed unit or scale, with its prefix and its base dimensions, so that text in it can
    /// be parsed and converted to typed values.
    ///
    /// # Errors
    ///
    /// If one of its names already means something else.
    ///
    /// ```
    /// use measurand::{prelude::*, runtime::Registry};
    ///
    /// base_dimension!(Money: Euro, EURO, Euros, "EUR", "euro");
    ///
    /// let mut registry = Registry::new();
    /// registry.register(EURO)?;
    /// registry.define("cent", "0.01 EUR")?;
    ///
    /// let price: Quantity<dim!(Money / Mass)> = registry.parse("250 cents/kg")?;
    /// assert_eq!(price.to_string(), "2.5 EUR/kg");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn register(&mut self, unit: impl IntoUnit) -> Result<()> {
        let (unit, mut changed) = (unit.__into_unit(self)?, self.clone());
        for named in unit.units() {
            for named in named.with_base_units() {
                let atom = &named.atom;
                for (spelling, _) in readable(atom.symbols()).chain(readable(atom.names())) {
                    let taken = changed.as_printed(spelling).filter(|other| {
                        !other.same_size(&atom.clone().into())
                            && changed
                                .exact_hits(spelling.as_bytes())
                                .iter()
                                .any(|hit| !hit.is_newer)
                    });
                    taken.map_or(Ok(()), |other| Err(clash(spelling, &other)))?;
                }
                changed.adopt(&named);
            }
        }
        *self = changed;
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn add(&mut self, definitions: Definitions) -> Result<()> {
        for (name, definition) in &definitions.prefixes {
            self.add_prefix(name, definition)
                .map_err(|error| error.within(format_args!("the prefix {}", Quoted(name))))?;
        }
        for (name, members) in definitions.prefix_groups {
            if self.prefix_choice(core::slice::from_ref(&name)).is_ok() {
                return Err(error!(
                    Clash,
                    "{} is already a prefix or a group of them",
                    Quoted(&name)
                ));
            }
            let choice = self.prefix_choice(&members)?;
            self.additions_mut().prefix_groups.push((name, choice));
        }
        let (first, mut overlaps) = (self.entries().len(), Vec::new());
        for (name, definition) in definitions.units {
            let entry = self
                .pending_entry(&name, definition)
                .map_err(|error| resolve::in_definition(error, &name))?;
            self.push_entry(entry, &mut overlaps);
        }
        self.resolve_from(first)?;
        self.check(&overlaps)
    }

    /// Adds the entry, and notes which of its spellings meant something before.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn push_entry(&mut self, entry: Entry, overlaps: &mut Vec<Overlap>) {
        for (spelling, _) in entry.spellings() {
            let others = self.exact_hits(spelling.as_bytes());
            if others.is_empty() || self.refusal(spelling, &others).is_some() {
                continue;
            }
            for &other in others.iter().filter(|other| !other.is_newer) {
                overlaps.push(Overlap {
                    entry: self.entries().len(),
                    spelling: spelling.into(),
                    other,
                });
            }
        }
        self.additions_mut().push(entry);
    }

    /// A spelling may be shared only by units of one size.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check(&self, overlaps: &[Overlap]) -> Result<()> {
        for Overlap { entry, spelling, other } in overlaps {
            let earlier = self.named(other);
            if !earlier
                .same_size(&Named { prefix: None, atom: self.entries()[*entry].atom.clone() })
            {
                return Err(clash(spelling, &earlier));
            }
        }
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn pending_entry(&self, name: &str, definition: Definition) -> Result<Entry> {
        let symbols =
            definition.symbol.as_deref().map(parse::clean_name).transpose()?.unwrap_or_default();
        let plural = definition.plural.as_deref().map(parse::clean_name).transpose()?;
        let mut names = parse::clean_name(name)?;
        for alias in &definition.aliases {
            names.extend(["|", &parse::clean_name(alias)?]);
        }
        names.extend(plural.iter().flat_map(|plural| ["|", plural]));

        let usual = self.prefix_choice(&definition.common_prefixes)?;
        let prefixes =
            self.prefix_choice(&[&definition.prefixes[..], &definition.common_prefixes].concat())?;
        if definition.zero.is_some()
            && !(definition.prefixes.is_empty() && definition.common_prefixes.is_empty())
        {
            return Err(error!(
                InvalidArgument,
                "a scale with a zero of its own cannot take prefixes"
            ));
        }
        let is_alias = matches!(definition.meaning, Meaning::Alias(_));
        if is_alias && (definition.zero.is_some() || !definition.prefixes.is_empty()) {
            return Err(error!(
                InvalidArgument,
                "an alias has the zero and the prefixes of its unit"
            ));
        }
        let plain = OwnAtom::plain(symbols.clone(), names.clone(), DynDimension::NONE);
        let atom = OwnAtom { plural: plural.unwrap_or_default(), prefixes, usual, ..plain }.into();
        Ok(Entry {
            symbols,
            names,
            atom,
            definition: Some(definition.into()),
            state: State::Pending,
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn add_prefix(&mut self, name: &str, definition: &PrefixDefinition) -> Result<()> {
        let (name, symbol) = (parse::clean_name(name)?, parse::clean_name(&definition.symbol)?);
        let (factor, unit) = parse::definition(&definition.factor, &Self::empty())?;
        let Signed { negative: false, size: Some(magnitude) } = factor.times(&unit.magnitude)
        else {
            return Err(error!(InvalidArgument, "its factor must be above zero"));
        };
        if !magnitude.is_in_range() {
            return Err(error!(OutOfRange, "its factor is outside the range of an f64"));
        }
        for spelling in [&name, &symbol] {
            if self.prefix(spelling).is_ok_and(|other| *other.magnitude() != magnitude) {
                return Err(error!(Clash, "{} is already a prefix", Quoted(spelling)));
            }
        }
        let prefix = Prefix::Own(Arc::new(OwnPrefix { symbols: symbol, names: name, magnitude }));
        self.additions_mut().prefixes.push(prefix);
        Ok(())
    }

    /// The prefixes that a list of symbols, names and groups stands for.
    #[cfg_attr(debug_assertions, inline)]
    fn prefix_choice(&self, items: &[String]) -> Result<PrefixChoice> {
        let mut choice = PrefixChoice::from(PrefixSet::NONE);
        let groups = self.additions().map_or(&[][..], |additions| &additions.prefix_groups);
        for item in items {
            let more = match (item.as_str(), groups.iter().find(|(name, _)| name == item)) {
                (_, Some((_, group))) => group.clone(),
                ("si" | "SI", _) => PrefixSet::SI.into(),
                ("binary", _) => PrefixSet::BINARY.into(),
                _ => PrefixChoice::of(&self.prefix(item)?),
            };
            choice.built_in = choice.built_in.or(more.built_in);
            choice.own.extend(
                more.own.into_iter().filter(|name| !choice.own.contains(name)).collect::<Vec<_>>(),
            );
        }
        Ok(choice)
    }
}

#[cfg_attr(debug_assertions, inline)]
fn clash(spelling: &str, other: &Named) -> Error {
    let (spelling, name) = (Quoted(spelling), other.name(false, false));
    error!(
        Clash,
        "{spelling} already means the unit {}; choose another name, or use `redefine`",
        Quoted(&name)
    )
}
