//! The ways to read one name: whole, with a prefix, as a plural, and in another letter case.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::spelling::{Strictness, hash, is_separator, matches};
use super::{Dialect, Registry, built_in};
use crate::runtime::atom::{Atom, Prefix};
use crate::runtime::term::Named;
use crate::unit::definition::{Region, UnitDef};
use crate::unit::prefix::{self, KILO};

/// Where a unit is kept.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    BuiltIn(u16),
    Added(usize),
}

/// One way to read a name.
#[derive(Clone)]
pub struct Hit {
    pub named: Named,
    pub place: Place,
    pub is_symbol: bool,
    /// Whether the letter case of the prefix, and of the unit, is as in the input.
    same_case: (bool, bool),
}

impl Hit {
    /// Whether people write this unit with this prefix.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_usual(&self) -> bool {
        let Named { prefix: Some(prefix), atom } = &self.named else { return true };
        // These are read often, but are not what a result should be given in.
        atom.common.has(prefix)
            || matches!(
                &*self.named.symbol(true),
                "hPa" | "dL" | "cL" | "dm" | "dbar" | "kpsi" | "kBtu" | "krpm"
            )
    }
}

/// Whether people add an `s` to this symbol. Most never do, and `pcs` is not several parsecs.
#[cfg_attr(debug_assertions, inline)]
fn has_plural(symbol: &str) -> bool {
    const WHOLE: &str =
        "kg mg mcg gm km ml yd oz qt pt yr wk mo hr min rev deg rad ltr bbl kip kwh mwh";
    const ENDINGS: &str = "lb sec gal tsp tbsp mol cal bit ohm btu bar";
    let symbol = symbol.to_ascii_lowercase();
    WHOLE.split(' ').any(|known| symbol.rsplit(' ').next() == Some(known))
        || ENDINGS.split(' ').any(|ending| symbol.ends_with(ending))
}

impl Dialect {
    #[inline]
    pub(crate) fn admits(self, unit: &UnitDef) -> bool {
        match self {
            Self::Us => unit.region == Region::Us,
            Self::Imperial => unit.region == Region::Imperial,
            Self::Strict => true,
        }
    }
}

/// The singulars that `input` may be the plural of. Any one word may carry the ending.
#[cfg_attr(debug_assertions, inline)]
fn singulars(input: &str) -> Vec<String> {
    let (mut found, mut start) = (Vec::new(), 0);
    for word in input.split(|c: char| c.is_ascii() && is_separator(c as u8)) {
        let end = start + word.len();
        for (ending, singular) in [("s", ""), ("es", ""), ("ies", "y"), ("feet", "foot")] {
            let stem = word.len().saturating_sub(ending.len());
            let has_ending = word.get(stem..).is_some_and(|tail| tail.eq_ignore_ascii_case(ending));
            let takes_es = || word[..stem].ends_with(['s', 'h', 'x', 'z', 'S', 'H', 'X', 'Z']);
            if has_ending && stem + singular.len() >= 2 && (ending != "es" || takes_es()) {
                found.push(format!("{}{singular}{}", &input[..start + stem], &input[end..]));
            }
        }
        start = end + 1;
    }
    found
}

impl Registry {
    /// The units that `input` spells with no prefix. Users' units come first and hide the others.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn whole(&self, input: &str, strictness: Strictness) -> Vec<Hit> {
        let (mut hits, hash) = (Vec::new(), hash(input));
        let hit = |atom, place, spelling: &str, is_symbol| Hit {
            named: Named { prefix: None, atom },
            place,
            is_symbol,
            same_case: (true, matches(spelling, true, input, Strictness::Exact)),
        };
        if let Some(additions) = &self.additions {
            for index in additions.candidates(hash) {
                let entry = &additions.entries[index];
                for (spelling, is_symbol) in entry.spellings() {
                    if matches(spelling, is_symbol, input, strictness) {
                        hits.push(hit(
                            entry.atom.clone(),
                            Place::Added(index),
                            spelling,
                            is_symbol,
                        ));
                    }
                }
            }
        }
        if self.has_catalog && !hits.iter().any(|hit| hit.same_case.1) {
            for slot in built_in::candidates(hash) {
                if matches(slot.text(), slot.is_symbol, input, strictness)
                    && (!slot.is_local || self.dialect.admits(slot.definition()))
                    && !self.hides(slot.unit)
                {
                    let atom = Arc::new(Atom::built_in(slot.definition()));
                    hits.push(hit(atom, Place::BuiltIn(slot.unit), slot.text(), slot.is_symbol));
                }
            }
        }
        if strictness == Strictness::Exact && hits.iter().any(|hit| hit.same_case.1) {
            hits.retain(|hit| hit.same_case.1);
        }
        hits
    }

    /// The ways to read `input` as one prefix and a unit that takes it.
    #[cfg_attr(debug_assertions, inline)]
    fn prefixed(&self, input: &str, strictness: Strictness) -> Vec<Hit> {
        let mut hits = Vec::new();
        let mut attempt = |symbols: &str, names: &str, prefix: &dyn Fn() -> Prefix| {
            for (spellings, by_symbol) in [(symbols, true), (names, false)] {
                for spelling in spellings.split('|') {
                    let Some((head, rest)) = input.split_at_checked(spelling.len()) else {
                        continue;
                    };
                    let same_case = head == spelling;
                    let any_case = !by_symbol || strictness == Strictness::Loose;
                    if !(same_case || (any_case && head.eq_ignore_ascii_case(spelling))) {
                        continue;
                    }
                    let rest = if by_symbol {
                        rest
                    } else {
                        rest.strip_prefix(['-', ' ']).unwrap_or(rest)
                    };
                    for mut hit in self.whole(rest, strictness) {
                        let (prefix, atom) = (prefix(), &hit.named.atom);
                        // `kbyte` and `kilo-Wh` mix symbol and name, so they wait for the loose round.
                        let fits = match (by_symbol, hit.is_symbol) {
                            (true, true) => atom.symbol_takes(&prefix),
                            (false, false) => atom.name_takes(&prefix),
                            _ => {
                                strictness == Strictness::Loose
                                    && rest.len() > 1
                                    && atom.symbol_takes(&prefix)
                            }
                        };
                        if fits {
                            (hit.named.prefix, hit.same_case.0) = (Some(prefix), same_case);
                            hits.push(hit);
                        }
                    }
                }
            }
        };
        let initial = input.as_bytes().first().map(u8::to_ascii_lowercase);
        let may_start =
            |spellings: &str| spellings.as_bytes().first().map(u8::to_ascii_lowercase) == initial;
        for prefix in prefix::ALL {
            if may_start(prefix.symbols) || may_start(prefix.names) || initial == Some(b'u') {
                attempt(prefix.symbols, prefix.names, &|| prefix.into());
            }
        }
        for prefix in self.additions.iter().flat_map(|additions| &additions.prefixes) {
            attempt(&prefix.symbols, &prefix.names, &|| prefix.clone());
        }
        hits
    }

    /// A whole name beats a prefix and a unit, unless only the latter have the letter case.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn exact_hits(&self, input: &str) -> Vec<Hit> {
        let whole = self.whole(input, Strictness::Exact);
        if whole.iter().any(|hit| hit.same_case.1) {
            return whole;
        }
        let prefixed = self.prefixed(input, Strictness::Exact);
        if whole.is_empty() || prefixed.iter().any(|hit| hit.same_case == (true, true)) {
            prefixed
        } else {
            whole
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn plural_hits(&self, input: &str, find: &dyn Fn(&str) -> Vec<Hit>) -> Vec<Hit> {
        let mut hits: Vec<Hit> = Vec::new();
        for singular in singulars(input) {
            let has_plural = has_plural(&singular);
            hits.extend(find(&singular).into_iter().filter(|hit| !hit.is_symbol || has_plural));
        }
        hits
    }

    /// Readings in any letter case, cut down to those that a person may have meant.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn loose_hits(&self, input: &str) -> Vec<Hit> {
        let mut hits = self.whole(input, Strictness::Loose);
        hits.extend(self.prefixed(input, Strictness::Loose));

        let usual: Vec<Place> =
            hits.iter().filter(|hit| hit.is_usual()).map(|hit| hit.place).collect();
        // `mhz` may be MHz, but it may also be the mHz that it starts like.
        let is_rival = |hit: &Hit| {
            input.starts_with(['m', 'M']) && hit.same_case.0 && usual.contains(&hit.place)
        };
        hits.retain(|hit| {
            hit.is_usual() || is_rival(hit) || (usual.is_empty() && hit.same_case == (true, true))
        });

        let mut prefer = |wanted: &dyn Fn(&Hit) -> bool| {
            if hits.iter().any(wanted) {
                hits.retain(wanted);
            }
        };
        // Letter case means something where the writer used both, and not just a first capital.
        if input.chars().skip(1).any(char::is_uppercase) && input.contains(char::is_lowercase) {
            prefer(&|hit| hit.named.prefix.is_some() && hit.same_case.0);
            prefer(&|hit| hit.same_case.1);
        } else if input.starts_with('K') {
            // `K` for kilo is a habit.
            let is_kilo = |hit: &Hit| {
                hit.named.prefix.as_ref().is_some_and(|prefix| prefix.member == KILO.member)
            };
            prefer(&|hit| is_kilo(hit) && hit.same_case.1);
        }
        hits
    }
}
