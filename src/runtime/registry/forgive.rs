//! What is tried for a name that has no match as it is written: a plural, another letter case, an interval.

use alloc::vec::Vec;

use super::Registry;
use super::index::{self, Shelf, UNITS};
use super::lookup::{Case, Hit, Hits, Place, Spelled, is_made_up};
use super::spelling::{Strictness, hash, is_separator, matches};
use crate::catalog::refused::REFUSED;
use crate::runtime::error::{Error, Fault, Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::list::List;
use crate::runtime::term::atom::Atom;
use crate::runtime::term::{Named, level};
use crate::unit::prefix::{KILO, PrefixSet};

/// The endings of English plurals, and what each stands for.
const ENDINGS: [(&[u8], &[u8]); 4] = [(b"s", b""), (b"es", b""), (b"ies", b"y"), (b"eet", b"oot")];

/// Where the stem of `word` ends, and what follows it, for each singular that it may be the plural of.
#[inline]
fn stems(word: &[u8]) -> impl Iterator<Item = (usize, &'static [u8])> {
    let endings =
        if matches!(word.last(), Some(b's' | b'S' | b't' | b'T')) { &ENDINGS[..] } else { &[] };
    endings.iter().filter_map(move |&(ending, singular)| {
        let (stem, tail) = word.split_at(word.len().checked_sub(ending.len())?);
        let fits = match ending {
            b"es" => stem.last().is_some_and(|last| b"shxz".contains(&last.to_ascii_lowercase())),
            b"eet" => stem.last().is_some_and(|last| last.eq_ignore_ascii_case(&b'f')),
            _ => true,
        };
        (tail.eq_ignore_ascii_case(ending) && fits && stem.len() + singular.len() >= 2)
            .then_some((stem.len(), singular))
    })
}

/// Shows `visit` each singular that `input` may be the plural of. Any one word may carry the
/// ending, and a capital starts a word, as in `degreesC`.
fn for_each_singular(input: &[u8], mut visit: impl FnMut(&[u8])) {
    let mut start = 0;
    for end in 1..=input.len() {
        let next = input.get(end).copied();
        let is_parted = next.is_none_or(is_separator);
        let is_before_capital = next.is_some_and(|next| next.is_ascii_uppercase());
        if is_parted || (is_before_capital && end > start + 3 && input[end - 1] == b's') {
            for (stem, ending) in stems(&input[start.min(end)..end]) {
                let mut singular = List::<u8, { limits::NAME }>::new();
                for part in [&input[..start + stem], ending, &input[end..]] {
                    part.iter().for_each(|&byte| singular.push(byte));
                }
                visit(&singular);
            }
            start = end + usize::from(is_parted);
        }
    }
}

/// Whether people write `input` for several of the unit. Most symbols have no plural, and `pcs` is
/// not several parsecs. A user's symbol has one if it has in the catalogue.
#[cfg_attr(debug_assertions, inline)]
fn is_plural_symbol(atom: &Atom, input: &[u8]) -> bool {
    let is_listed = |plurals: &str| {
        plurals.as_bytes().split(|&byte| byte == b'|').any(|plural| match plural {
            [b'*', plural @ ..] => {
                input[input.len().saturating_sub(plural.len())..].eq_ignore_ascii_case(plural)
            }
            _ => matches(plural, true, input, Strictness::Loose),
        })
    };
    match atom {
        Atom::Static(unit) => is_listed(unit.plural_symbols),
        Atom::Own(_) => UNITS.iter().any(|unit| is_listed(unit.plural_symbols)),
    }
}

/// The `°C` of `Δ°C` or `delta °C`.
#[cfg_attr(debug_assertions, inline)]
fn interval_of(input: &str) -> Option<&str> {
    let rest = input.strip_prefix('Δ').or_else(|| input.strip_prefix("delta"))?;
    let scale = rest.strip_prefix([' ', '_']).unwrap_or(rest);
    (!scale.starts_with('Δ') && !scale.starts_with("delta")).then_some(scale)
}

impl Registry {
    /// Whether people write this unit with this prefix.
    #[cfg_attr(debug_assertions, inline)]
    fn is_usual(&self, hit: &Hit) -> bool {
        let Named { prefix: Some(prefix), atom } = self.named(hit) else { return true };
        atom.is_usual(&prefix) || atom.facts().also_read.meets(prefix.member())
    }

    /// Whether it is a symbol with a prefix that nobody gives it, in text that a person wrote.
    #[inline]
    pub(super) fn is_far_fetched(&self, hit: &Hit) -> bool {
        hit.spelled.as_symbol && !self.is_exact && self.named(hit).is_far_fetched()
    }

    /// The error for a name that has no one size, or its plural, unless `exact` has a true match for it.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn refusal(&self, input: &str, exact: &[Hit]) -> Option<Error> {
        let singular =
            input.strip_suffix('s').filter(|stem| stem.len() > 4).unwrap_or(input).as_bytes();
        let mut slots = index::candidates(hash(singular))
            .filter(|_| self.has_catalog && exact.iter().all(is_made_up));
        let slot = slots.find(|slot| {
            slot.shelf == Shelf::Refused && matches(slot.text(), true, singular, Strictness::Loose)
        })?;
        let refused = &REFUSED[usize::from(slot.entry)];
        Some(match refused.is_ambiguous {
            true => error!(Ambiguous, "{} is ambiguous: {}", Quoted(input), refused.advice),
            false => Error::unknown("unit", input, Some(refused.advice.into()), None),
        })
    }

    fn plural_hits(&self, input: &[u8], find: impl Fn(&[u8]) -> Hits) -> Hits {
        let mut hits = Hits::new();
        for_each_singular(input, |singular| {
            for hit in find(singular).iter() {
                if hit.spelled.as_name || is_plural_symbol(&self.atom_at(hit.unit), input) {
                    hits.push(Hit { spelled: Spelled { as_plural: true, ..hit.spelled }, ..*hit });
                }
            }
        });
        hits
    }

    /// Matches in any letter case, cut down to those that a person may have meant.
    #[cfg_attr(debug_assertions, inline)]
    fn loose_hits(&self, input: &[u8]) -> Hits {
        let mut hits = Hits::new();
        self.whole(input, Strictness::Loose, &mut hits);
        self.prefixed(input, Strictness::Loose, &mut hits);

        let mut usual = Hits::new();
        usual.extend(hits.iter().copied());
        usual.retain(|hit| self.is_usual(hit));
        // `mhz` may be MHz, but it may also be the mHz that it starts like.
        let is_rival = |hit: &Hit| {
            matches!(input[0], b'm' | b'M')
                && hit.same_case.0
                && usual.iter().any(|usual| usual.unit == hit.unit)
        };
        hits.retain(|hit| {
            self.is_usual(hit)
                || is_rival(hit)
                || (usual.is_empty() && hit.same_case == (true, true))
        });

        let mut prefer = |wanted: &dyn Fn(&Hit) -> bool| {
            if hits.iter().any(wanted) {
                hits.retain(wanted);
            }
        };
        // Letter case means something where the writer used both, and not just a first capital.
        let text = core::str::from_utf8(input).unwrap_or_default();
        if text.chars().skip(1).any(char::is_uppercase) && text.contains(char::is_lowercase) {
            prefer(&|hit| hit.prefix.is_some() && hit.same_case.0);
            prefer(&|hit| hit.same_case.1);
        } else if text.starts_with('K') {
            // `K` for kilo is a habit.
            prefer(&|hit| {
                hit.prefix == Some(Place::BuiltIn(const { PrefixSet::index(KILO.member) as u32 }))
                    && hit.same_case.1
            });
        }
        hits
    }

    /// Every match for `input`, from the first round that has any.
    #[cfg_attr(debug_assertions, inline)]
    fn candidates(&self, input: &str, case: Case, mut exact: Hits) -> Result<Hits> {
        let is_settled = !exact.is_empty()
            && (case == Case::Meant || exact.iter().all(|hit| self.is_usual(hit)));
        if let Some(refusal) = self.refusal(input, if is_settled { &exact } else { &[] }) {
            return Err(refusal);
        }
        let input = input.as_bytes();
        if case == Case::Meant && exact.iter().any(|hit| self.is_far_fetched(hit)) {
            // `Grad` spells the gigaradian, but the writer may as well have meant `grad`.
            self.whole(input, Strictness::Loose, &mut exact);
        }
        if is_settled || self.is_exact {
            return Ok(exact);
        }
        // A lone letter in the wrong case is as likely a prefix or a slip: `10 k`, `n mile`.
        let may_fold = |letter: u8| {
            let is_prefix = index::prefixes_from(letter).next().is_some();
            letter.is_ascii_lowercase() && !is_prefix && self.has_one_capital(letter)
        };
        let loose = |name: &[u8]| {
            if matches!(*input, [letter] if !may_fold(letter)) {
                Hits::new()
            } else {
                self.loose_hits(name)
            }
        };

        let mut hits = self.plural_hits(input, |singular| self.exact_hits(singular));
        if hits.is_empty() {
            hits = loose(input);
        }
        if hits.is_empty() {
            hits = self.plural_hits(input, loose);
        }
        hits.iter_mut().for_each(|hit| hit.spelled.is_forgiven = exact.is_empty());
        Ok(if hits.is_empty() { exact } else { hits })
    }

    /// Whether the capital of `letter` is a unit of the SI.
    #[cfg_attr(debug_assertions, inline)]
    fn has_one_capital(&self, letter: u8) -> bool {
        let capital = [letter.to_ascii_uppercase()];
        index::candidates(hash(&capital)).any(|slot| {
            slot.shelf == Shelf::Symbols
                && slot.text() == capital
                && UNITS[usize::from(slot.entry)].prefixes == PrefixSet::SI
        })
    }

    /// What `find` does unless there is just one match as written.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn forgive(
        &self,
        input: &str,
        case: Case,
        exact: Hits,
    ) -> Result<Option<(Named, Spelled)>> {
        let is_free = |input: &str| {
            self.has_catalog && self.exact_hits(input.as_bytes()).iter().all(is_made_up)
        };
        if let Some((atom, as_name)) = level::find(input, self.is_exact)
            .filter(|_| is_free(input) && is_free(input.trim_end_matches('s')))
        {
            let spelled = Spelled { as_name, as_symbol: !as_name, ..Spelled::default() };
            return Ok(Some((atom.into(), spelled)));
        }
        let hits = self.candidates(input, case, exact)?;
        let Some((first, others)) = hits.split_first() else {
            let Some(scale) = interval_of(input) else { return Ok(None) };
            let interval = |named: Named| {
                if named.atom.is_reading() { named.atom.interval().into() } else { named }
            };
            return Ok(self
                .find(scale, Case::Meant)?
                .map(|(named, spelled)| (interval(named), spelled)));
        };
        let (named, mut rivals) = (self.ready(first)?, Vec::new());
        for hit in others {
            let other = self.ready(hit)?;
            if !other.same_size(&named) && !rivals.iter().any(|rival| other.same_size(rival)) {
                rivals.push(other);
            }
        }
        if rivals.is_empty() {
            return Ok(Some((named, first.spelled)));
        }
        rivals.insert(0, named);
        let candidates = rivals.iter().map(|it| (it.symbol(false), it.name(false, false)));
        Err(Fault::Candidates { name: input.into(), candidates: candidates.collect() }.into_error())
    }
}
