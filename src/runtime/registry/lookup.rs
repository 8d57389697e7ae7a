//! From one name in the input to the unit that it spells, whole or with a prefix.

use alloc::string::String;

use super::additions::State;
use super::index::{self, Shelf, UNITS};
use super::spelling::{Strictness, hash, matches};
use super::{MonthLength, Registry};
use crate::catalog::known;
use crate::runtime::error::{Error, Fault, Result};
use crate::runtime::list::{Filler, List};
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::prefix;

/// Where a unit or a prefix is kept.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    BuiltIn(u32),
    Added(u32),
}

/// One way to read a name.
#[derive(Clone, Copy)]
pub struct Hit {
    pub unit: Place,
    pub prefix: Option<Place>,
    pub spelled: Spelled,
    /// Whether the letter case of the prefix, and of the unit, is as in the input.
    pub same_case: (bool, bool),
    /// Whether the spelling gives way to a user's.
    pub is_newer: bool,
}

/// How a unit was written. `bar` is both a symbol and a name.
#[derive(Clone, Copy, Default)]
pub struct Spelled {
    pub as_symbol: bool,
    pub as_name: bool,
    pub as_plural: bool,
    /// Whether it was found only as a plural or in another letter case.
    pub is_forgiven: bool,
}

impl Spelled {
    /// Whether it is a symbol that was found only by ignoring its letter case.
    #[inline]
    pub fn is_miscased_symbol(self) -> bool {
        self.is_forgiven && !self.as_name && !self.as_plural
    }
}

impl Filler for Hit {
    const FILLER: Self = Self {
        unit: Place::BuiltIn(0),
        prefix: None,
        spelled: Spelled { as_symbol: false, as_name: false, as_plural: false, is_forgiven: false },
        same_case: (true, true),
        is_newer: false,
    };
}

pub type Hits = List<Hit, 4>;

/// Whether the letter case of the input is significant.
#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Meant,
    /// The text is in capitals throughout, so `MG` is no more a megagauss than a milligram.
    Shouted,
}

impl Registry {
    #[inline]
    pub(crate) fn atom_at(&self, place: Place) -> Atom {
        match place {
            Place::BuiltIn(entry) => Atom::Static(UNITS[entry as usize]),
            Place::Added(entry) => self.entries()[entry as usize].atom.clone(),
        }
    }

    #[inline]
    fn prefix_at(&self, place: Place) -> Prefix {
        match place {
            Place::BuiltIn(entry) => Prefix::Static(&prefix::ALL[entry as usize]),
            Place::Added(entry) => self.own_prefixes()[entry as usize].clone(),
        }
    }

    #[inline]
    pub(crate) fn named(&self, hit: &Hit) -> Named {
        let atom = self.in_its_month(self.atom_at(hit.unit));
        Named { prefix: hit.prefix.map(|place| self.prefix_at(place)), atom }
    }

    #[inline]
    pub(crate) fn in_its_month(&self, atom: Atom) -> Atom {
        if self.month == MonthLength::Mean && atom.is(known::MONTH) {
            Atom::Static(known::MEAN_MONTH)
        } else {
            atom
        }
    }

    /// Adds the units that `input` spells with no prefix. Users' units hide the others.
    #[inline]
    pub(crate) fn whole(&self, input: &[u8], strictness: Strictness, hits: &mut Hits) {
        let (first, hash) = (hits.len(), hash(input));
        let offer = |hits: &mut Hits, unit, spelling: &[u8], as_symbol, is_newer| {
            let same_case = matches(spelling, true, input, Strictness::Exact);
            if !same_case && (self.is_exact || !matches(spelling, as_symbol, input, strictness)) {
                return;
            }
            match hits[first..]
                .iter_mut()
                .find(|hit| hit.unit == unit && hit.same_case.1 == same_case)
            {
                Some(Hit { spelled, .. }) => {
                    (spelled.as_symbol, spelled.as_name) =
                        (spelled.as_symbol || as_symbol, spelled.as_name || !as_symbol)
                }
                None => {
                    let spelled = Spelled { as_symbol, as_name: !as_symbol, ..Spelled::default() };
                    let same_case = (true, same_case);
                    hits.push(Hit { unit, prefix: None, spelled, same_case, is_newer });
                }
            }
        };
        for entry in self.additions.iter().flat_map(|additions| additions.candidates(hash)) {
            for (spelling, as_symbol) in self.entries()[entry].spellings() {
                offer(hits, Place::Added(entry as u32), spelling.as_bytes(), as_symbol, false);
            }
        }
        let has_own = hits.len() > first;
        if !self.has_catalog || (has_own && hits[first..].iter().any(|hit| hit.same_case.1)) {
            return;
        }
        for slot in index::candidates(hash).filter(|slot| slot.shelf != Shelf::Refused) {
            let is_ours = match slot.mark {
                b'?' => self.dialect.admits(UNITS[usize::from(slot.entry)]),
                mark => mark != b'+' || !has_own,
            };
            if is_ours && !self.hides(slot.entry) {
                let unit = Place::BuiltIn(slot.entry.into());
                offer(hits, unit, slot.text(), slot.shelf == Shelf::Symbols, slot.mark == b'+');
            }
        }
    }

    /// Adds the ways to read `input` as one prefix and a unit that takes it.
    #[inline]
    pub(super) fn prefixed(&self, input: &[u8], strictness: Strictness, hits: &mut Hits) {
        let mut attempt = |place, spelling: &[u8], by_symbol: bool| {
            let Some((head, rest @ [_, ..])) = input.split_at_checked(spelling.len()) else {
                return;
            };
            let same_case = head.iter().zip(spelling).all(|(a, b)| a == b);
            let any_case = (!by_symbol || strictness == Strictness::Loose) && !self.is_exact;
            if !(same_case || (any_case && head.eq_ignore_ascii_case(spelling))) {
                return;
            }
            let rest = match rest {
                [b'-' | b' ', rest @ ..] if !by_symbol => rest,
                _ => rest,
            };
            let mut units = Hits::new();
            self.whole(rest, strictness, &mut units);
            prefer_same_case(&mut units, strictness);
            for unit in units.iter() {
                let (prefix, atom) = (self.prefix_at(place), self.atom_at(unit.unit));
                let fits = match by_symbol {
                    true => unit.spelled.as_symbol && atom.symbol_takes(&prefix),
                    false => unit.spelled.as_name && atom.name_takes(&prefix),
                };
                // `kbyte` and `kilo-Wh` mix symbol and name, so they wait for the loose round.
                let may_mix = strictness == Strictness::Loose && rest.len() > 1;
                if fits || (may_mix && atom.symbol_takes(&prefix)) {
                    let as_symbol = unit.spelled.as_symbol && (by_symbol || !unit.spelled.as_name);
                    let spelled = Spelled { as_symbol, ..unit.spelled };
                    let same_case = (same_case, unit.same_case.1);
                    hits.push(Hit { prefix: Some(place), spelled, same_case, ..*unit });
                }
            }
        };
        let mut attempt_all = |place, symbols: &str, names: &str| {
            for (list, by_symbol) in [(symbols, true), (names, false)] {
                for spelling in list.as_bytes().split(|&byte| byte == b'|') {
                    attempt(place, spelling, by_symbol);
                }
            }
        };
        for (at, prefix) in index::prefixes_from(input.first().copied().unwrap_or(0)) {
            attempt_all(Place::BuiltIn(at), prefix.symbols, prefix.names);
        }
        for (at, prefix) in self.own_prefixes().iter().enumerate() {
            attempt_all(Place::Added(at as u32), prefix.symbols(), prefix.names());
        }
    }

    /// A whole name beats a prefix and a unit, unless only the latter have the letter case.
    #[inline]
    pub(crate) fn exact_hits(&self, input: &[u8]) -> Hits {
        let mut hits = Hits::new();
        self.whole(input, Strictness::Exact, &mut hits);
        let has_whole = !hits.is_empty();
        if !prefer_same_case(&mut hits, Strictness::Exact) {
            self.prefixed(input, Strictness::Exact, &mut hits);
            if has_whole {
                let is_prefixed = hits.iter().any(|hit| hit.same_case == (true, true));
                hits.retain(|hit| hit.prefix.is_some() == is_prefixed);
            }
        }
        hits
    }

    /// The unit that `input` names, if any.
    ///
    /// It is an error if there are several, or if the registry is still working that unit out.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn find(&self, input: &str, case: Case) -> Result<Option<(Named, Spelled)>> {
        let exact = self.exact_hits(input.as_bytes());
        match (&*exact, case) {
            ([hit], Case::Meant) if !is_made_up(hit) && !self.is_far_fetched(hit) => {
                self.ready(hit).map(|named| Some((named, hit.spelled)))
            }
            _ => self.forgive(input, case, exact),
        }
    }

    #[inline]
    pub(super) fn ready(&self, hit: &Hit) -> Result<Named> {
        match hit.unit {
            Place::Added(entry) if self.entries()[entry as usize].state != State::Ready => {
                Err(Fault::Waits(entry as usize).into_error())
            }
            _ => Ok(self.named(hit)),
        }
    }

    /// The one unit that `input` spells as it is printed.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn as_printed(&self, input: &str) -> Option<Named> {
        let hits = self.exact_hits(input.as_bytes());
        let first = self.named(hits.first()?);
        hits[1..].iter().all(|other| self.named(other).same_size(&first)).then_some(first)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn known_prefixes(&self) -> impl Iterator<Item = Prefix> {
        self.own_prefixes().iter().cloned().chain(prefix::ALL.iter().map(Prefix::Static))
    }

    /// The prefix with this symbol or name.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn prefix(&self, input: &str) -> Result<Prefix> {
        let input: String = input.trim().replace('μ', "µ");
        let spells = |prefix: &Prefix| {
            prefix.symbols().split('|').any(|symbol| symbol == input)
                || prefix.names().split('|').any(|name| name.eq_ignore_ascii_case(&input))
        };
        self.known_prefixes()
            .find(spells)
            .ok_or_else(|| Error::unknown("prefix", &input, None, None))
    }
}

/// In an exact look-up, keeps only what has the letter case, if anything has, and tells that.
#[inline]
pub fn prefer_same_case(hits: &mut Hits, strictness: Strictness) -> bool {
    let has_it = strictness == Strictness::Exact && hits.iter().any(|hit| hit.same_case.1);
    if has_it && hits.len() > 1 {
        hits.retain(|hit| hit.same_case.1);
    }
    has_it
}

/// Whether it is a prefix in words on a built-in name. That gives way to any other meaning of the
/// text, since few people mean a thousand US tons by `kiloton`.
#[inline]
pub fn is_made_up(hit: &Hit) -> bool {
    hit.prefix.is_some() && !hit.spelled.as_symbol && matches!(hit.unit, Place::BuiltIn(_))
}
