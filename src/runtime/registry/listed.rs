//! The second round of a look-up: a name exactly as the catalogue lists it, with at most a prefix.
//!
//! It answers only where the later rounds could find no rival, which a test checks.

use super::forgive::for_each_singular;
use super::index::{self, Shelf, UNITS};
use super::lookup::Spelled;
use super::spelling::hash;
use super::{MonthLength, Registry};
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::definition::{Origin, UnitDef};
use crate::unit::prefix;

/// What the index has for some text.
enum Listing {
    /// No spelling is like it, in any letter case.
    Nothing,
    /// None has its letter case.
    Near,
    One(&'static UnitDef, Spelled),
    /// It takes the later rounds to tell.
    Contested,
}

impl Registry {
    #[inline(always)]
    fn listing(&self, input: &[u8]) -> Listing {
        let (hash, mut listing) = (hash(input), Listing::Nothing);
        if self.additions().is_some_and(|own| own.candidates(hash).next().is_some()) {
            return Listing::Contested;
        }
        for slot in index::candidates(hash) {
            let (unit, as_symbol) = (UNITS[usize::from(slot.entry)], slot.shelf == Shelf::Symbols);
            let is_ours = slot.is(input) && (slot.mark != b'?' || self.dialect.admits(unit));
            listing = match listing {
                Listing::One(..) if !is_ours || slot.shelf == Shelf::Refused => continue,
                _ if !is_ours => Listing::Near,
                _ if slot.shelf == Shelf::Refused => return Listing::Contested,
                Listing::One(same, spelled) if core::ptr::eq(same, unit) => Listing::One(
                    unit,
                    Spelled { as_name: spelled.as_name || !as_symbol, ..spelled },
                ),
                Listing::One(..) => return Listing::Contested,
                _ => Listing::One(
                    unit,
                    Spelled { as_symbol, as_name: !as_symbol, ..Spelled::default() },
                ),
            };
        }
        listing
    }

    /// The unit that `input` is a listed spelling of.
    #[inline(always)]
    pub(crate) fn listed(&self, input: &[u8]) -> Option<(Named, Spelled)> {
        let is_changed =
            self.additions().is_some_and(|own| !(own.hidden.is_empty() && own.prefixes.is_empty()));
        if is_changed || !self.has_catalog || self.month == MonthLength::Mean {
            return None;
        }
        let is_shadowed = self.additions().is_some_and(|own| own.shadows);
        super::symbols::find(input).filter(|_| !is_shadowed).or_else(|| self.listed_name(input))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn listed_name(&self, input: &[u8]) -> Option<(Named, Spelled)> {
        match self.listing(input) {
            Listing::One(unit, spelled) => Some((unit.into(), spelled)),
            Listing::Contested => None,
            whole => self.listed_in_parts(input, matches!(whole, Listing::Near)),
        }
    }

    /// A prefix and a unit, or the plural of a name.
    #[cfg_attr(debug_assertions, inline)]
    fn listed_in_parts(&self, input: &[u8], mut has_rival: bool) -> Option<(Named, Spelled)> {
        let mut found = None;
        for slot in index::prefixes_from(*input.first()?) {
            let Some((head, rest @ [_, ..])) = slot.split(input) else {
                continue;
            };
            if !head.iter().zip(slot.text).all(|(a, b)| a == b) {
                has_rival |= !slot.is_symbol;
                continue;
            }
            let prefix = &prefix::ALL[usize::from(slot.entry)];
            match self.listing(rest) {
                Listing::One(unit, spelled) if slot.is_symbol => {
                    let fits = spelled.as_symbol && unit.prefixes.meets(prefix.member);
                    if fits && found.replace((prefix, unit, spelled)).is_some() {
                        return None;
                    }
                }
                // Any name of a typed unit takes a prefix in words, but `kiloton` is refused.
                Listing::One(unit, spelled)
                    if spelled.as_name
                        && unit.prefixes.meets(prefix.member)
                        && unit.origin == Origin::Typed
                        && !has_rival
                        && found.is_none() =>
                {
                    found = Some((prefix, unit, Spelled { as_symbol: false, ..spelled }));
                }
                Listing::Nothing => {}
                Listing::Near if slot.is_symbol && found.is_none() && rest.len() == 1 => {
                    has_rival = true
                }
                _ => return None,
            }
        }
        match (found, input) {
            (Some((prefix, unit, spelled)), _) => Some((
                Named { prefix: Some(Prefix::Static(prefix)), atom: Atom::Static(unit) },
                spelled,
            )),
            (None, [singular @ .., last @ (b'a'..=b'z'), b's'])
                if !has_rival && !self.is_exact && *last != b's' && singular.len() > 1 =>
            {
                let (named, spelled) = self
                    .listed(&input[..input.len() - 1])
                    .filter(|(_, spelled)| spelled.as_name)?;
                Some((named, Spelled { as_plural: true, is_forgiven: true, ..spelled }))
            }
            _ => None,
        }
    }

    /// Whether any round could read `input`. Most words that are tried together cannot be one name,
    /// and this tells so in one pass.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn may_read(&self, input: &[u8]) -> bool {
        let is_known = |name: &[u8]| !matches!(self.listing(name), Listing::Nothing);
        let with_a_prefix = |name: &[u8]| {
            let mut splits =
                index::prefixes_from(name[0]).iter().filter_map(|slot| slot.split(name));
            is_known(name) || splits.any(|(_, rest)| is_known(rest))
        };
        let mut may = input.is_empty() || !self.own_prefixes().is_empty() || with_a_prefix(input);
        if !may {
            for_each_singular(input, |singular| may |= with_a_prefix(singular));
        }
        may
    }
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::vec::Vec;

    use super::*;
    use crate::runtime::registry::spelling::readable;
    use crate::runtime::registry::{Case, Dialect};

    #[test]
    fn the_later_rounds_agree() {
        let facts = |(named, spelled): (Named, Spelled)| {
            (named.name(false, false), spelled.as_symbol, spelled.as_plural)
        };
        let prefixes = prefix::ALL
            .iter()
            .flat_map(|prefix| readable(prefix.symbols).chain(readable(prefix.names)));
        let prefixes: Vec<&str> = prefixes.map(|(prefix, _)| prefix).chain([""]).collect();
        let (mut answered, mut faults) = (0, Vec::new());
        for registry in [Registry::new(), Registry::new().with_dialect(Dialect::Strict).exact()] {
            let lists = UNITS.iter().flat_map(|unit| [unit.symbols, unit.names]);
            for (spelling, _) in lists.flat_map(readable) {
                for text in prefixes.iter().flat_map(|prefix| {
                    ["", "s"].map(|ending| format!("{prefix}{spelling}{ending}"))
                }) {
                    let Some(listed) = registry.listed(text.as_bytes()).map(facts) else {
                        continue;
                    };
                    let later = registry.find(&text, Case::Meant).map(|found| found.map(facts));
                    answered += 1;
                    faults.extend((later != Ok(Some(listed))).then_some(text));
                }
            }
        }
        assert!(answered > 10_000 && faults.is_empty(), "{answered}: {faults:?}");
    }
}
