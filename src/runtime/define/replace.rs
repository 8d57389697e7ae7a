//! Redefining and removing units. Each change happens whole or not at all.

use alloc::string::String;
use alloc::vec::Vec;

use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::parse;
use crate::runtime::registry::additions::State;
use crate::runtime::registry::lookup::{Hits, Place, prefer_same_case};
use crate::runtime::registry::spelling::{Strictness, readable};
use crate::runtime::registry::{Case, Definition, Registry, index};

impl Registry {
    /// Gives a unit, or a prefixed spelling such as `kt`, another size. It keeps its spellings and
    /// prefixes, unless the definition has its own. Added units that are defined by it follow;
    /// built-in units keep their sizes.
    ///
    /// # Errors
    ///
    /// If no unit has this name, the definition cannot be read, or it makes a cycle.
    ///
    /// ```
    /// # use measurand::runtime::Registry;
    /// let mut registry = Registry::new();
    /// registry.redefine("cal", "4.1868 J")?;
    /// assert_eq!(registry.convert(1.0, "kilocalorie", "J")?, 4186.8);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn redefine(&mut self, name: &str, definition: impl Into<Definition>) -> Result<()> {
        self.replace(name, Some(definition.into()))
    }

    /// Removes a unit, with all its spellings.
    ///
    /// # Errors
    ///
    /// If no unit has this name, or an added unit is defined by it.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let mut registry = Registry::new();
    /// registry.remove("furlong")?;
    /// assert!(registry.unit("furlong").is_err());
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn remove(&mut self, name: &str) -> Result<()> {
        self.replace(name, None)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn replace(&mut self, name: &str, definition: Option<Definition>) -> Result<()> {
        let name = parse::clean_name(name)?;
        // `find` reports a name that is ambiguous.
        self.find(&name, Case::Meant)?;
        let mut hits = Hits::new();
        self.whole(name.as_bytes(), Strictness::Exact, &mut hits);
        prefer_same_case(&mut hits, Strictness::Exact);
        let Some((old, place)) = hits.first().map(|hit| (self.atom_at(hit.unit), hit.unit)) else {
            return match (self.contains(&name), definition) {
                (false, _) => Err(self.unknown_unit(&name)),
                (true, Some(definition)) => self.shadow(&name, definition),
                (true, None) => Err(error!(
                    InvalidArgument,
                    "{} is not the plain symbol or name of a unit",
                    Quoted(&name)
                )),
            };
        };

        let mut changed = self.clone();
        let (symbols, names) = changed.take_out(place);
        let mut overlaps = Vec::new();
        if let Some(definition) = definition {
            let keeps_prefixes = definition.prefixes.is_empty() && definition.zero.is_none();
            let mut entry = changed.pending_entry(old.name(false), definition)?;
            entry.symbols.extend(["|", &symbols]);
            entry.names.extend(["|", &names]);
            let (mut atom, old) = (entry.atom.to_own(), old.to_own());
            (atom.symbols, atom.names) =
                (entry.symbols.trim_start_matches('|').into(), entry.names.clone());
            if atom.plural.is_empty() {
                atom.plural = old.plural;
            }
            if keeps_prefixes {
                (atom.prefixes, atom.usual) = (old.prefixes, old.usual);
            }
            entry.atom = atom.into();
            changed.push_entry(entry, &mut overlaps);
        } else if let Some(user) = self.user_of(&old) {
            return Err(error!(
                Clash,
                "cannot remove {}: {} is defined by it",
                Quoted(&name),
                Quoted(user)
            ));
        }
        changed.resolve_all()?;
        // Its old spellings were its own, whatever else they could be read as.
        let was_its_own = |spelling: &str| {
            readable(&symbols).chain(readable(&names)).any(|(old, _)| old == spelling)
        };
        overlaps.retain(|overlap| !was_its_own(&overlap.spelling));
        changed.check(&overlaps)?;
        *self = changed;
        Ok(())
    }

    /// Gives a meaning of its own to what was read as a prefix and a unit.
    #[cfg_attr(debug_assertions, inline)]
    fn shadow(&mut self, name: &str, definition: Definition) -> Result<()> {
        let (mut changed, mut overlaps) = (self.clone(), Vec::new());
        changed.push_entry(self.pending_entry(name, definition)?, &mut overlaps);
        changed.resolve_all()?;
        overlaps.retain(|overlap| overlap.spelling != name);
        changed.check(&overlaps).map(|()| *self = changed)
    }

    /// Hides a unit, and returns its symbols and names.
    #[cfg_attr(debug_assertions, inline)]
    fn take_out(&mut self, place: Place) -> (String, String) {
        let dialect = self.dialect();
        match place {
            Place::BuiltIn(index) => {
                self.additions_mut().hidden.push(index as u16);
                let unit = index::UNITS[index as usize];
                let ours = |list| dialect.spellings(unit, list).collect::<Vec<_>>().join("|");
                (ours(unit.symbols), ours(unit.names))
            }
            Place::Added(index) => {
                let entry = &mut self.additions_mut().entries[index as usize];
                entry.state = State::Removed;
                (entry.symbols.clone(), entry.names.clone())
            }
        }
    }
}
