//! Redefining and removing units. Each change happens whole or not at all.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::additions::State;
use super::candidates::{Hit, Place};
use super::spelling::{Strictness, readable};
use super::{Definition, Dialect, Registry, built_in};
use crate::runtime::error::{Quoted, error};
use crate::runtime::{Result, parse};

impl Registry {
    /// Gives a unit, or a prefixed spelling such as `kt`, another size. It keeps its spellings and prefixes, unless the definition has
    /// its own. Added units that are defined by it follow; built-in units keep their sizes.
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
    #[cfg_attr(debug_assertions, inline)]
    pub fn remove(&mut self, name: &str) -> Result<()> {
        self.replace(name, None)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn replace(&mut self, name: &str, definition: Option<Definition>) -> Result<()> {
        let name = parse::clean_name(name)?;
        // `find` reports a name that is ambiguous.
        self.find(&name)?;
        let hits = self.whole(&name, Strictness::Exact);
        let Some(Hit { named, place, .. }) = hits.first() else {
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
        let (symbols, names) = changed.take_out(*place);
        let mut overlaps = Vec::new();
        if let Some(definition) = definition {
            let keeps_prefixes = definition.prefixes.is_empty() && definition.zero.is_none();
            let mut entry = changed.pending_entry(named.atom.name(false), definition)?;
            entry.symbols.extend(["|", &symbols]);
            entry.names.extend(["|", &names]);
            let atom = Arc::make_mut(&mut entry.atom);
            (atom.symbols, atom.names) = (
                entry.symbols.trim_start_matches('|').to_string().into(),
                entry.names.clone().into(),
            );
            atom.plural = atom.plural.take().or_else(|| named.atom.plural.clone());
            if keeps_prefixes {
                (atom.prefixes, atom.common) =
                    (named.atom.prefixes.clone(), named.atom.common.clone());
            }
            changed.push_entry(entry, &mut overlaps);
        } else if let Some(user) = self.user_of(&named.atom) {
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
        let dialect = self.dialect;
        match place {
            Place::BuiltIn(index) => {
                self.additions_mut().hidden.push(index);
                let unit = built_in::UNITS[usize::from(index)];
                let is_ours = dialect != Dialect::Strict && dialect.admits(unit);
                let ours = |spellings| {
                    let kept = readable(spellings).filter(|(_, is_local)| is_ours || !is_local);
                    kept.map(|(text, _)| text).collect::<Vec<_>>().join("|")
                };
                (ours(unit.symbols), ours(unit.names))
            }
            Place::Added(index) => {
                let entry = &mut self.additions_mut().entries[index];
                entry.state = State::Removed;
                (entry.symbols.clone(), entry.names.clone())
            }
        }
    }
}
