//! The grammar of names: where the name of a unit ends, and what it means there.

use core::fmt::Write;

use super::angle::Marks;
use super::lexer::{Parsed, before, is_letter, letters, next_word, unexpected};
use super::qualifier;
use crate::catalog::words::{KEYWORDS, Keyword, NUMERALS};
use crate::dimensions::{Frequency, Length, Time};
use crate::magnitude::Magnitude;
use crate::runtime::error::{Error, ErrorKind, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::list::List;
use crate::runtime::registry::lookup::Spelled;
use crate::runtime::registry::phrases::{Phrase, next_initial};
use crate::runtime::registry::spelling::{hash, mix};
use crate::runtime::registry::words::Word;
use crate::runtime::registry::{Case, Dialect, Registry};
use crate::runtime::term::atom::Atom;
use crate::runtime::term::{Count, Factor, Named, Term};

/// A unit, how it was written, and the input after it.
pub type Found<'a> = (Named, Spelled, &'a str);

/// A word of up to this many bytes is taken for a symbol, and a longer one for a name.
pub const LONGEST_SYMBOL: usize = 4;

/// How far the capital letters of a text are taken as intended.
#[derive(Clone, Copy, PartialEq)]
pub enum Capitals {
    Meant,
    /// An `H` or `S` below the slash is an hour or a second, as in `Km/H`.
    Slipped,
    /// The text is in capitals throughout.
    Shouted,
}

/// In UTF-8, the first byte of most Greek letters, and that of `°` and `µ` with their second bytes.
const GREEK: u8 = "Ω".as_bytes()[0];
const LATIN_1: u8 = "°".as_bytes()[0];
const DEGREE: u8 = "°".as_bytes()[1];
const MICRO: u8 = "µ".as_bytes()[1];

/// The length of the Latin and Greek letters, `°` and `%` that `text` starts with, and their hash.
#[inline(always)]
fn hash_letters(text: &[u8]) -> (usize, u32) {
    let (mut length, mut hash) = (0, 0);
    while let Some(&byte) = text.get(length) {
        (length, hash) = match (byte, text.get(length + 1)) {
            _ if (byte | b' ').is_ascii_lowercase() || byte == b'%' => {
                (length + 1, mix(hash, byte))
            }
            (GREEK, Some(&second)) | (LATIN_1, Some(&second @ (DEGREE | MICRO))) => {
                (length + 2, mix(mix(hash, byte), second))
            }
            _ => break,
        };
    }
    (length, hash)
}

/// The letters of `m.p.h.` or `U.S.`, and the input after them.
#[cfg_attr(debug_assertions, inline)]
fn split_initials(input: &str) -> Option<(List<u8, 80>, &str)> {
    let mut letters = List::new();
    let pairs = input.as_bytes().chunks_exact(2).take(limits::WORDS);
    let is_initial = |pair: &&[u8]| pair[0].is_ascii_alphabetic() && pair[1] == b'.';
    letters.extend(pairs.take_while(is_initial).map(|pair| pair[0]));
    let rest = &input[letters.len() * 2..];
    (letters.len() >= 2 && !rest.starts_with(is_letter)).then_some((letters, rest))
}

#[cfg_attr(debug_assertions, inline)]
fn starts_negative_power(text: &str) -> bool {
    text.starts_with('⁻') || matches!(text.as_bytes(), [b'-', b'1'..=b'9', ..] | [b'^', b'-', ..])
}

/// Reads names, keywords and numerals.
#[derive(Clone, Copy)]
pub struct NameGrammar<'a> {
    pub registry: &'a Registry,
    pub marks: Marks,
    pub capitals: Capitals,
    /// Whether a slash came earlier in the unit. It matters only where capitals are not meant.
    pub is_after_slash: bool,
}

impl<'r> NameGrammar<'r> {
    #[inline(always)]
    pub fn new(registry: &'r Registry) -> Self {
        Self { registry, marks: Marks::Usual, capitals: Capitals::Meant, is_after_slash: false }
    }

    /// Reads a common spelling in one probe, unless a longer name might start with it.
    /// [`parse`](Self::parse) would give the same, which `tests/runtime` checks.
    #[inline(always)]
    pub fn parse_listed<'a>(&self, input: &'a str) -> Option<(Word<'static>, &'a str)> {
        let (length, hash) = hash_letters(input.as_bytes());
        let (name, rest) = input.split_at_checked(length)?;
        let word = self.registry.listed(name.as_bytes(), hash)?;
        let may_go_on = match rest.as_bytes() {
            [] | [b'/' | b'*' | b'^' | b')', ..] | [b' ' | b'-', b'0'..=b'9' | b'/', ..] => false,
            [b'.', _, b'.', ..] if length == 1 => true,
            next @ ([b' ' | b'.' | b'-', b'@'..=u8::MAX, ..] | [b'0'..=b'9', ..]) => {
                (word.initials | self.registry.own_initials()) & next_initial(next) != 0
                    && self.longest_run(input, length, usize::MAX) > length
            }
            [next, ..] => next.is_ascii() || rest.starts_with(is_letter),
        };
        (!may_go_on && self.capitals == Capitals::Meant).then_some((word, rest))
    }

    /// Reads the longest name that `input` starts with, if it starts with any.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse<'a>(&self, input: &'a str) -> Result<Option<Found<'a>>> {
        if let Some((unit, rest)) = self.marks.parse(input) {
            return Ok(self.registry.own_form(unit).map(|named| (named, Spelled::default(), rest)));
        }
        if let Some(found) = self.parse_initials(input)? {
            return Ok(Some(found));
        }
        self.parse_longest(input, 0).or_else(|error| {
            // In the strict dialect `gallon` is ambiguous, but `gallon (UK)` is not.
            let registry = &self.registry.clone().with_dialect(Dialect::Us);
            let found = NameGrammar { registry, ..*self }.parse_longest(input, 0).ok().flatten();
            let is_settled = |(named, _, rest): &Found<'_>| {
                qualifier::applies(self.registry, named, before(input, rest), rest)
            };
            found.filter(is_settled).map(Some).ok_or(error)
        })
    }

    /// The end of the longest run of words from the start of `input` that could be one name, and is
    /// shorter than `limit`. The first word ends at `first`.
    #[cfg_attr(debug_assertions, inline)]
    fn longest_run(&self, input: &str, first: usize, limit: usize) -> usize {
        let head = &input.as_bytes()[..first];
        let (mut longest, mut end, mut phrase) = (first, first, Phrase::after(head));
        let takes_any = first > 1 && self.registry.leads_any_name(head);
        for _ in 1..limits::WORDS {
            let Some(word) = next_word(input, end).filter(|word| word.end < limit) else { break };
            (end, phrase) = (word.end, phrase.then(&input.as_bytes()[word]));
            match self.registry.may_name(phrase) {
                verdict if takes_any || verdict == Some(true) => longest = end,
                Some(_) => {}
                None => break,
            }
        }
        longest
    }

    /// The longest name that `input` starts with, if it has more than `least` bytes.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_longest<'a>(&self, input: &'a str, least: usize) -> Result<Option<Found<'a>>> {
        let first = Some(letters(input)).filter(|length| (1..=limits::NAME).contains(length));
        let Some(first) = first else { return Ok(None) };
        let mut end = usize::MAX;
        while end > first {
            end = self.longest_run(input, first, end);
            let (name, rest) = input.split_at(end);
            if end <= least {
                break;
            }
            // An exact registry takes no full stop, but `fl.oz` is no product either.
            let has_stop = self.registry.is_exact && name.contains('.');
            // `45° S` is refused, but `° s-1` is a product.
            let is_product = || name.contains(' ') && starts_negative_power(rest);
            match self.find(name) {
                Ok(Some((named, _))) if has_stop && matches!(named.atom, Atom::Static(_)) => {
                    return Err(self.registry.unknown_unit(name).at(name));
                }
                Ok(Some((named, spelled))) => return Ok(Some((named, spelled, rest))),
                Ok(None) => {}
                Err(error) if error.kind() == ErrorKind::UnknownName && is_product() => {}
                Err(error) => return Err(error.at(name)),
            }
        }
        Ok(None)
    }

    /// The unit that all of `name` spells. Among capitals, `M` is not the molar, nor `S` below a
    /// slash the siemens.
    #[cfg_attr(debug_assertions, inline)]
    fn find(&self, name: &str) -> Result<Option<(Named, Spelled)>> {
        let registry = self.registry;
        if self.capitals == Capitals::Meant {
            return match registry.listed(name.as_bytes(), hash(name.as_bytes())) {
                Some(word) => Ok(Some((word.named(), word.spelled()))),
                None => registry.find(name, Case::Meant),
            };
        }
        let is_shouted = self.capitals == Capitals::Shouted;
        let is_meant = |small: &&str| match registry.as_printed(small) {
            Some(time) if time.atom.dimension().is::<Time>() => {
                self.is_after_slash || (is_shouted && !time.magnitude().is_one())
            }
            _ => is_shouted,
        };
        let small = registry.as_printed(name).and_then(|named| named.in_small_letters());
        let small = small.filter(|small| small.eq_ignore_ascii_case(name)).filter(is_meant);
        registry.find(small.unwrap_or(name), if is_shouted { Case::Shouted } else { Case::Meant })
    }

    /// Reads a name that starts with initials, such as `m.p.h.` or `U.S. gal`.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_initials<'a>(&self, input: &'a str) -> Result<Option<Found<'a>>> {
        let Some((mut joined, rest)) = split_initials(input).filter(|_| !self.registry.is_exact)
        else {
            return Ok(None);
        };
        let (count, initials) = (joined.len(), before(input, rest));
        rest.chars().take(limits::NAME).for_each(|c| _ = joined.write_char(c));
        match self.parse_longest(joined.as_str(), count - 1) {
            Ok(Some((named, spelled, left))) => {
                let rest = &rest[joined.len() - left.len() - count..];
                Ok(Some((named, Spelled { is_forgiven: false, ..spelled }, rest)))
            }
            // `W.m.` is a product with a full stop, but `a.s.l.` is not.
            Ok(None) if count > 2 => Err(self.registry.unknown_unit(initials).at(initials)),
            other => other.map(|_| None).map_err(|error| error.at(initials)),
        }
    }

    /// Reads a keyword that `is_wanted`, with the separators around it.
    #[inline(always)]
    pub fn parse_keyword<'a>(
        &self,
        input: &'a str,
        is_wanted: impl Fn(Keyword) -> bool,
        follows_unit: bool,
    ) -> Option<(Keyword, &'a str)> {
        let start = usize::from(matches!(input.as_bytes(), [b' ' | b'_' | b'-', ..]));
        let head = input.as_bytes()[start..].first_chunk::<2>()?.map(|byte| byte | b' ');
        // Two letters rule out nearly every name, and this loop unrolls to those comparisons.
        let is_near =
            |(word, keyword): &(&str, _)| is_wanted(*keyword) && word.as_bytes()[..2] == head;
        if !KEYWORDS.iter().any(is_near) {
            return None;
        }
        self.parse_any_keyword(&input[start..], follows_unit)
            .filter(|(keyword, _)| is_wanted(*keyword))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn parse_any_keyword<'a>(
        &self,
        input: &'a str,
        follows_unit: bool,
    ) -> Option<(Keyword, &'a str)> {
        let (word, rest) = input.split_at(letters(input));
        let is_exact = self.registry.is_exact;
        let is_it =
            |known: &str| if is_exact { known == word } else { known.eq_ignore_ascii_case(word) };
        let &(_, keyword) = KEYWORDS.iter().find(|(known, _)| is_it(known))?;
        if self.is_name(input, word, keyword, follows_unit && keyword == Keyword::Per) {
            return None;
        }
        let rest = rest.strip_prefix('.').filter(|_| !is_exact).unwrap_or(rest);
        let next =
            rest.strip_prefix([' ', '_', '-']).filter(|_| !matches!(keyword, Keyword::After(_)));
        Some((keyword, next.unwrap_or(rest)))
    }

    /// Whether what looks like a keyword is a symbol, or starts a name such as `per cent`. After a
    /// unit, `per` divides by whatever is a unit on its own: `volts per mil`.
    #[cfg_attr(debug_assertions, inline)]
    fn is_name(&self, input: &str, word: &str, keyword: Keyword, divides: bool) -> bool {
        let registry = self.registry;
        let next = input[word.len()..].trim_start_matches([' ', '_', '-', '.']);
        let has_own = registry.additions().is_some_and(|own| own.may_end(word.as_bytes()));
        let is_taken = match keyword {
            Keyword::Root if has_own => !matches!(registry.find(word, Case::Meant), Ok(None)),
            _ => {
                (has_own || word.contains(char::is_uppercase))
                    && registry.as_printed(word).is_some()
            }
        };
        is_taken
            || match self.parse_longest(input, word.len()) {
                Ok(Some((.., rest))) if divides => {
                    !matches!(registry.find(before(next, rest), Case::Meant), Ok(Some(_)))
                }
                Ok(found) => found.is_some(),
                Err(_) => true,
            }
    }

    /// Reads `million` or its like as a power of ten. A unit of that name comes first.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_numeral<'a>(&self, input: &'a str) -> Option<(i32, &'a str)> {
        let (word, rest) = input.split_at(letters(input));
        let is_it = |numeral: &str| {
            numeral == word || (!self.registry.is_exact && numeral.eq_ignore_ascii_case(word))
        };
        let &(_, exponent) = NUMERALS.iter().find(|(numeral, _)| is_it(numeral))?;
        matches!(self.parse_longest(input, 0), Ok(None)).then_some((exponent, rest))
    }

    /// Reads a word that is no name: a numeral, the `sqft` or `rtHz` that has run together with a
    /// keyword, or the first unit in the denominator of `J/kg°C` and `J/kgK`.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_unnamed<'a>(&self, input: &'a str, is_below: bool) -> Parsed<'a, Term> {
        let count = |(tens, rest)| Some((Count::new(Magnitude::power_of_ten(tens))?.into(), rest));
        if let Some(numeral) = self.parse_numeral(input).and_then(count) {
            return Ok(numeral);
        }
        let (word, rest) = input.split_at(letters(input));
        if word.len() > limits::NAME || self.registry.is_exact {
            return Err(self.no_name(input));
        }
        for (keyword, meaning) in KEYWORDS {
            let halves = word.split_at_checked(keyword.len());
            let Some((_, unit)) = halves.filter(|(head, _)| head.eq_ignore_ascii_case(keyword))
            else {
                continue;
            };
            let (exponent, fits): (_, fn(&Named) -> bool) = match meaning {
                Keyword::Before(power) => {
                    (Exponent::whole(power), |named| named.atom.dimension().is::<Length>())
                }
                Keyword::Root => (Exponent::HALF, |named| {
                    named.atom.dimension().is::<Frequency>()
                        || (named.atom.dimension().is::<Time>() && !named.magnitude().is_one())
                }),
                _ => continue,
            };
            let found = self.registry.find(unit, Case::Meant).map_err(|error| error.at(word))?;
            if let Some((named, _)) = found.filter(|(named, _)| fits(named)) {
                return Ok((Term { factor: Factor::Named(named), exponent }, rest));
            }
        }
        let end = word.find('°').or_else(|| word.strip_suffix('K').map(str::len));
        end.filter(|_| is_below)
            .and_then(|end| Some((self.registry.as_printed(&word[..end])?.into(), &input[end..])))
            .ok_or_else(|| self.no_name(input))
    }

    /// The error for a place where a name should stand.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub fn no_name(&self, input: &str) -> Error {
        let end = input.find(|c: char| !is_letter(c) && c != '_').unwrap_or(input.len());
        let word = input[..end].trim_end_matches('_');
        match letters(input) {
            0 => unexpected(input, "a unit"),
            run if run > limits::NAME => {
                error!(Limit, "the name of a unit has at most {} bytes", limits::NAME)
                    .at(&input[..run])
            }
            _ => self.registry.unknown_unit(word).at(word),
        }
    }
}
