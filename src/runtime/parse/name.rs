//! Finding where the name of a unit ends, and what it means there.

use core::fmt::Write;

use super::lexer::{KEYWORDS, Keyword, MARKS, is_letter, letters, next_word};
use super::{Capitals, Parser};
use crate::catalog::known;
use crate::catalog::words::NUMERALS;
use crate::dimensions::{Frequency, Length, Time};
use crate::runtime::error::{Error, ErrorKind, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::list::List;
use crate::runtime::registry::lookup::Spelled;
use crate::runtime::registry::phrases::{Phrase, next_initial};
use crate::runtime::registry::spelling::hash;

use crate::runtime::registry::{Case, Registry};
use crate::runtime::term::{Factor, Named, Term};

/// A unit, how it was written, and the length of that.
pub type Found = (Named, Spelled, usize);

/// The letters of `m.p.h.` or `U.S.`, and the length of that form.
#[cfg_attr(debug_assertions, inline)]
pub fn initials(text: &str) -> Option<(List<u8, 80>, usize)> {
    let mut letters = List::new();
    let pairs = text.as_bytes().chunks_exact(2).take(limits::WORDS);
    letters.extend(
        pairs.map_while(|pair| {
            (pair[0].is_ascii_alphabetic() && pair[1] == b'.').then_some(pair[0])
        }),
    );
    let length = letters.len() * 2;
    (letters.len() >= 2 && !text[length..].starts_with(is_letter)).then_some((letters, length))
}

#[cfg_attr(debug_assertions, inline)]
fn starts_negative_power(text: &str) -> bool {
    text.starts_with('⁻') || matches!(text.as_bytes(), [b'-', b'1'..=b'9', ..] | [b'^', b'-', ..])
}

/// The end of the longest run of words from the start of `text` that could be one name, and is
/// shorter than `limit`. The first word ends at `first`.
#[inline]
pub fn longest_run(registry: &Registry, text: &str, first: usize, limit: usize) -> usize {
    let head = &text.as_bytes()[..first];
    let (mut longest, mut end, mut phrase) = (first, first, Phrase::after(head));
    let takes_any = first > 1 && registry.leads_any_name(head);
    for _ in 1..limits::WORDS {
        let Some(word) = next_word(text, end).filter(|word| word.end < limit) else { break };
        (end, phrase) = (word.end, phrase.then(&text.as_bytes()[word]));
        match registry.may_name(phrase) {
            verdict if takes_any || verdict == Some(true) => longest = end,
            Some(_) => {}
            None => break,
        }
    }
    longest
}

impl Parser<'_> {
    /// The longest name that `text` starts with, if it is longer than `least`.
    #[inline]
    pub(super) fn longest_in(
        &self,
        registry: &Registry,
        text: &str,
        least: usize,
    ) -> Result<Option<Found>> {
        let first = Some(letters(text)).filter(|length| (1..=limits::NAME).contains(length));
        let Some(first) = first else { return Ok(None) };
        let shorter = |&end: &usize| (end > first).then(|| longest_run(registry, text, first, end));
        for end in
            core::iter::successors(shorter(&usize::MAX), shorter).take_while(|&end| end > least)
        {
            let found = match self.capitals {
                Capitals::Meant => {
                    match registry.listed(&text.as_bytes()[..end], hash(&text.as_bytes()[..end])) {
                        None => registry.find(&text[..end], Case::Meant),
                        Some(word) => Ok(Some((word.named(), word.spelled()))),
                    }
                }
                _ => self.find_in_capitals(&text[..end]),
            };
            match found {
                Ok(Some((named, spelled))) => return Ok(Some((named, spelled, end))),
                Ok(None) => {}
                // `45° S` is refused, but `° s-1` is a product.
                Err(error)
                    if error.kind() == ErrorKind::UnknownName
                        && text[..end].contains(' ')
                        && starts_negative_power(&text[end..]) => {}
                Err(error) => return Err(error.at(self.at..self.at + end)),
            }
        }
        Ok(None)
    }

    /// Among capitals, `M` is not the molar, nor `S` below a slash the siemens.
    #[cfg_attr(debug_assertions, inline)]
    fn find_in_capitals(&self, name: &str) -> Result<Option<(Named, Spelled)>> {
        let (is_shouted, is_below) =
            (self.capitals == Capitals::Shouted, self.text[..self.at].contains('/'));
        let rare = self
            .registry
            .as_printed(name)
            .filter(|named| named.prefix.is_none() && named.atom.facts().is_rare_in_capitals);
        let small = rare
            .and_then(|named| {
                named.atom.facts().confused.iter().find(|(written, _)| *written == name)
            })
            .map(|(_, small)| *small);
        let is_meant = |small: &&str| match self
            .registry
            .as_printed(small)
            .filter(|named| named.atom.dimension().is::<Time>())
        {
            Some(time) => is_below || (is_shouted && !time.magnitude().is_one()),
            None => is_shouted,
        };
        self.registry.find(
            small.filter(is_meant).unwrap_or(name),
            if is_shouted { Case::Shouted } else { Case::Meant },
        )
    }

    /// Whether what looks like a keyword is a symbol, or starts a name such as `per cent`. After a
    /// unit, `per` divides by whatever is a unit on its own: `volts per mil`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn is_name(&self, text: &str, length: usize, keyword: Keyword) -> bool {
        let (word, has_own) = (
            &text[..length],
            self.registry.additions().is_some_and(|own| own.may_end(&text.as_bytes()[..length])),
        );
        let follows_a_unit = || {
            keyword == Keyword::Per
                && !self.terms.is_empty()
                && !self.text[..self.at].trim_end().ends_with(['*', '/', '·', '('])
        };
        let next = text[length..].strip_prefix(' ').map(|rest| &rest.as_bytes()[..letters(rest)]);
        let is_unit = |next: &[u8]| {
            self.registry.listed(next, hash(next)).is_some()
                && self.registry.own_initials() & next_initial(next) == 0
        };
        if word == "per" && next.is_some_and(is_unit) && follows_a_unit() {
            return false;
        }
        let is_taken = match keyword {
            Keyword::Root if has_own => !matches!(self.registry.find(word, Case::Meant), Ok(None)),
            _ => {
                (has_own || word.contains(char::is_uppercase))
                    && self.registry.as_printed(word).is_some()
            }
        };
        is_taken
            || match self.longest_in(self.registry, text, length) {
                Ok(Some((.., end))) if follows_a_unit() => {
                    let next = text[length..end].trim_start_matches([' ', '_', '-', '.']);
                    !matches!(self.registry.find(next, Case::Meant), Ok(Some(_)))
                }
                Ok(found) => found.is_some(),
                Err(_) => true,
            }
    }

    /// Takes the longest name that stands here, if any does.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn name(&mut self) -> Result<Option<(Named, Spelled)>> {
        let rest = self.rest();
        let found = match rest.as_bytes() {
            [b'\'' | b'"' | 0xe2, ..] if rest.starts_with(MARKS) => self.mark(),
            [_, b'.', _, b'.', ..] if !self.registry.is_exact => self.abbreviation()?,
            _ => self
                .longest_in(self.registry, rest, 0)
                .or_else(|error| self.settled_by_a_qualifier(error))?,
        };
        let Some((named, spelled, length)) = found else { return Ok(None) };
        self.at += length;
        if spelled.is_forgiven {
            let written = &rest[..length];
            self.has_folded |= length <= 4
                && written.contains(char::is_uppercase)
                && !written.eq_ignore_ascii_case(named.atom.name(false));
        }
        match self.bytes() {
            [b'(' | b'[', ..] | [b' ', b'(' | b'[', ..] => {
                Ok(Some((self.qualified(named, self.at - length)?, spelled)))
            }
            _ => Ok(Some((named, spelled))),
        }
    }

    /// A name that starts with initials.
    #[cfg_attr(debug_assertions, inline)]
    fn abbreviation(&self) -> Result<Option<Found>> {
        let rest = self.rest();
        if let Some((mut joined, length)) = initials(rest) {
            let count = joined.len();
            rest[length..].chars().take(limits::NAME).for_each(|c| _ = joined.write_char(c));
            match self.longest_in(self.registry, joined.as_str(), count - 1)? {
                Some((named, spelled, used)) => {
                    return Ok(Some((
                        named,
                        Spelled { is_forgiven: false, ..spelled },
                        used + length - count,
                    )));
                }
                // `Pa.s.` and `W.m.` are products with a full stop, but `a.s.l.` is not.
                None if count > 2 => {
                    return Err(self
                        .registry
                        .unknown_unit(&rest[..length])
                        .at(self.at..self.at + length));
                }
                None => {}
            }
        }
        self.longest_in(self.registry, rest, 0)
    }

    /// Quotes are feet and inches, and primes are angles, unless their neighbours say otherwise.
    #[cfg_attr(debug_assertions, inline)]
    fn mark(&self) -> Option<Found> {
        let mark = self.rest().chars().next()?;
        let is_angle = self.after_degrees || (matches!(mark, '′' | '″') && !self.in_height);
        let unit = match (matches!(mark, '\'' | '′'), is_angle) {
            (true, true) => known::ARCMINUTE,
            (false, true) => known::ARCSECOND,
            (true, false) => known::FOOT,
            (false, false) => known::INCH,
        };
        Some((self.registry.own_form(unit)?, Spelled::default(), mark.len_utf8()))
    }

    /// Takes `million` or its like, and gives its power of ten. A unit of that name comes first.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn numeral(&mut self) -> Option<i32> {
        let word = &self.rest()[..letters(self.rest())];
        let &(_, exponent) =
            NUMERALS.iter().find(|(numeral, _)| numeral.eq_ignore_ascii_case(word))?;
        matches!(self.longest_in(self.registry, self.rest(), 0), Ok(None))
            .then(|| self.at += word.len())?;
        Some(exponent)
    }

    /// Takes the unit in `sqft` or `rtHz`, or the first one in the denominator of `J/kg°C` and `J/kgK`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn run_together(&mut self, in_denominator: bool) -> Result<Option<Term>> {
        let word = &self.rest()[..letters(self.rest())];
        if word.len() > limits::NAME || self.registry.is_exact {
            return Ok(None);
        }
        for (keyword, meaning) in KEYWORDS {
            let Some((_, unit)) = word
                .split_at_checked(keyword.len())
                .filter(|(head, _)| head.eq_ignore_ascii_case(keyword))
            else {
                continue;
            };
            let (exponent, fits): (_, fn(&Named) -> bool) = match meaning {
                Keyword::Before(power) => {
                    (Exponent::whole(power), |named| named.atom.dimension().is::<Length>())
                }
                Keyword::Root => (Exponent::new(1, 2)?, |named| {
                    named.atom.dimension().is::<Frequency>()
                        || (named.atom.dimension().is::<Time>() && !named.magnitude().is_one())
                }),
                _ => continue,
            };
            let found = self
                .registry
                .find(unit, Case::Meant)
                .map_err(|error| error.at(self.at..self.at + word.len()))?;
            if let Some((named, _)) = found.filter(|(named, _)| fits(named)) {
                self.at += word.len();
                return Ok(Some(Term { factor: Factor::Named(named), exponent }));
            }
        }
        let degree = word
            .find('°')
            .or_else(|| word.strip_suffix('K').map(str::len))
            .filter(|_| in_denominator);
        Ok(degree
            .and_then(|length| {
                self.registry.as_printed(&word[..length]).inspect(|_| self.at += length)
            })
            .map(Term::from))
    }

    /// The error for a place where a name should stand.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn no_name(&self) -> Error {
        let rest = self.rest();
        let length = rest[..rest.find(|c: char| !is_letter(c) && c != '_').unwrap_or(rest.len())]
            .trim_end_matches('_')
            .len();
        match letters(rest) {
            0 => self.unexpected("a unit"),
            run if run > limits::NAME => {
                error!(Limit, "the name of a unit has at most {} bytes", limits::NAME)
                    .at(self.at..self.at + run)
            }
            _ => self.registry.unknown_unit(&rest[..length]).at(self.at..self.at + length),
        }
    }
}
