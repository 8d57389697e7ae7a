//! From one name in the input to the unit that it means.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::additions::State;
use super::spelling::{Strictness, hash, is_separator, matches};
use super::{Dialect, Registry, built_in};
use crate::runtime::atom::{Atom, Prefix};
use crate::runtime::error::{Quoted, error, list};
use crate::runtime::term::Named;
use crate::runtime::{Error, Result};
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
    is_symbol: bool,
    /// Whether the letter case of the prefix, and of the unit, is as in the input.
    same_case: (bool, bool),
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

    /// A whole name beats a prefix and a unit.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn exact_hits(&self, input: &str) -> Vec<Hit> {
        let hits = self.whole(input, Strictness::Exact);
        if hits.is_empty() { self.prefixed(input, Strictness::Exact) } else { hits }
    }

    /// Plurals. A symbol has one only if it is in lower case, since `Nms` is not several `Nm`.
    #[cfg_attr(debug_assertions, inline)]
    fn plural_hits(&self, input: &str, find: &dyn Fn(&str) -> Vec<Hit>) -> Vec<Hit> {
        let mut hits: Vec<Hit> = Vec::new();
        for singular in singulars(input) {
            hits.extend(find(&singular));
        }
        let is_word = |hit: &Hit| {
            let atom = &hit.named.atom;
            !hit.is_symbol
                || !atom.symbol(true).contains(char::is_uppercase)
                || atom.symbol(true).len() > 2
        };
        hits.retain(is_word);
        hits
    }

    /// Readings in any letter case, cut down to those that a person may have meant.
    #[cfg_attr(debug_assertions, inline)]
    fn loose_hits(&self, input: &str) -> Vec<Hit> {
        let mut hits = self.whole(input, Strictness::Loose);
        hits.extend(self.prefixed(input, Strictness::Loose));

        let is_usual = |hit: &Hit| {
            hit.named.prefix.as_ref().is_none_or(|prefix| hit.named.atom.common.has(prefix))
        };
        let usual: Vec<Place> =
            hits.iter().filter(|hit| is_usual(hit)).map(|hit| hit.place).collect();
        if !usual.is_empty() {
            // `mhz` may be MHz, but it may also be the mHz that it starts like.
            let is_milli_or_mega = input.starts_with(['m', 'M']);
            hits.retain(|hit| {
                is_usual(hit) || (is_milli_or_mega && hit.same_case.0 && usual.contains(&hit.place))
            });
        }

        let mut prefer = |wanted: &dyn Fn(&Hit) -> bool| {
            if hits.iter().any(wanted) {
                hits.retain(wanted);
            }
        };
        // Letter case means something where the writer used both. `K` for kilo is a habit.
        if input.contains(char::is_uppercase) && input.contains(char::is_lowercase) {
            prefer(&|hit| hit.named.prefix.is_some() && hit.same_case.0);
            prefer(&|hit| hit.same_case.1);
        } else if input.starts_with('K') {
            let is_kilo = |hit: &Hit| {
                hit.named.prefix.as_ref().is_some_and(|prefix| prefix.member == KILO.member)
            };
            prefer(&|hit| is_kilo(hit) && hit.same_case.1);
        }
        hits
    }

    /// Every distinct reading of `input`, from the first round that has any.
    #[cfg_attr(debug_assertions, inline)]
    fn readings(&self, input: &str) -> Vec<Hit> {
        let rounds: [&dyn Fn() -> Vec<Hit>; 4] = [
            &|| self.exact_hits(input),
            &|| self.plural_hits(input, &|singular| self.exact_hits(singular)),
            &|| self.loose_hits(input),
            // A singular that is spelled exactly has had its turn: `Nms` is not several `nm`.
            &|| {
                self.plural_hits(input, &|singular| match self.exact_hits(singular).is_empty() {
                    true => self.loose_hits(singular),
                    false => Vec::new(),
                })
            },
        ];
        rounds.iter().map(|round| round()).find(|hits| !hits.is_empty()).unwrap_or_default()
    }

    /// The unit that `input` names, if any.
    ///
    /// It is an error if there are several, or if the registry is still working that unit out.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn find(&self, input: &str) -> Result<Option<Named>> {
        let mut distinct: Vec<Named> = Vec::new();
        for hit in self.readings(input) {
            if let (Place::Added(entry), Some(additions)) = (hit.place, &self.additions)
                && additions.entries[entry].state != State::Ready
            {
                return Err(Error::waiting_for(entry));
            }
            if !distinct.iter().any(|named| named.same_size(&hit.named)) {
                distinct.push(hit.named);
            }
        }
        if distinct.len() > 1 {
            let describe =
                |named: &Named| format!("`{}` ({})", named.symbol(false), named.name(false, false));
            let readings: Vec<String> = distinct.iter().map(describe).collect();
            return Err(error!(
                Ambiguous,
                "{} is ambiguous: write {}",
                Quoted(input),
                list(&readings, "or")
            ));
        }
        match (distinct.pop(), interval_of(input)) {
            (None, Some(scale)) => {
                Ok(self.find(scale)?.map(|named| match named.atom.is_reading() {
                    true => named.atom.interval().into(),
                    false => named,
                }))
            }
            (found, _) => Ok(found),
        }
    }

    /// The one unit that `input` spells as it is printed.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn exact(&self, input: &str) -> Option<Named> {
        let mut hits = self.exact_hits(input).into_iter().map(|hit| hit.named);
        let first = hits.next()?;
        hits.all(|other| other.same_size(&first)).then_some(first)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn known_prefixes(&self) -> impl Iterator<Item = Prefix> {
        let own = self.additions.iter().flat_map(|additions| additions.prefixes.iter().cloned());
        own.chain(prefix::ALL.iter().map(Prefix::from))
    }

    /// The prefix with this symbol or name.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn prefix(&self, input: &str) -> Result<Prefix> {
        let input = input.trim().replace('μ', "µ");
        let spells = |prefix: &Prefix| {
            prefix.symbols.split('|').any(|symbol| symbol == input)
                || prefix.names.split('|').any(|name| name.eq_ignore_ascii_case(&input))
        };
        self.known_prefixes()
            .find(spells)
            .ok_or_else(|| error!(UnknownName, "unknown prefix {}", Quoted(&input)))
    }
}

/// The `°C` of `Δ°C` or `delta °C`.
#[cfg_attr(debug_assertions, inline)]
fn interval_of(input: &str) -> Option<&str> {
    let rest = input.strip_prefix('Δ').or_else(|| input.strip_prefix("delta"))?;
    let scale = rest.strip_prefix([' ', '_']).unwrap_or(rest);
    (!scale.starts_with('Δ') && !scale.starts_with("delta")).then_some(scale)
}
