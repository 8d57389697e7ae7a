//! The grammar of units.
//!
//! ```text
//! quotient = ["/"] product { ("*" | "/" | "per") product }
//! product  = power { ("·" | " " | "." | "-") power }
//! power    = ["√" | "square" …] primary [exponent] ["squared" …]
//! primary  = name | number | "(" quotient ")"
//! ```

use super::lexer::{Keyword, MARKS, is_letter, letters};
use super::{Capitals, Parser};
use crate::dimensions::Length;
use crate::magnitude::Magnitude;
use crate::runtime::dimension::{CURRENT, too_many};
use crate::runtime::error::{Error, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::number::digits::{integer, plain, starts_number};
use crate::runtime::registry::lookup::Spelled;
use crate::runtime::term::{self, Factor, Term};
use crate::runtime::unit::text::looks_like_a_rate;

/// A power that has been read.
#[derive(Clone, Copy)]
pub struct Read {
    /// Where its terms start.
    pub first: usize,
    /// Where its text starts.
    pub start: usize,
    /// Of its last name.
    pub spelled: Spelled,
    /// Whether it is in brackets and has no exponent.
    pub is_bracketed: bool,
    pub has_exponent: bool,
}

impl Parser<'_> {
    /// Takes a whole unit. No text at all, or a dash, is the unit of pure numbers.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unit(&mut self) -> Result<()> {
        self.start = self.at;
        self.terms.truncate(0);
        if self.at == self.text.len() || matches!(self.text, "-" | "[-]" | "(-)") {
            self.at = self.text.len();
        } else {
            self.quotient()?;
        }
        if self.has_zero_power {
            self.terms.retain(|term| term.exponent != Exponent::ZERO);
        }
        let may_be_capitals = self.has_folded
            || matches!(
                self.text.as_bytes()[..self.at],
                [.., b'/', b'A'..=b'Z'] | [.., b'/', b' ', b'A'..=b'Z']
            );
        if let Some(capitals) = may_be_capitals.then(|| self.unmeant_capitals()).flatten() {
            (self.at, self.capitals) = (self.start, capitals);
            self.keyword.set((usize::MAX, None));
            return self.unit();
        }
        if self.terms.len() > 1
            && self.terms.iter().any(|term| term.joined_scale().is_some())
            && self.text.contains('°')
        {
            return Err(error!(
                Ambiguous,
                "`m°C` is ambiguous in a compound unit: write `m·°C` or `mK`"
            )
            .at(self.start..self.at));
        }
        term::evaluate_into(&self.terms, &mut self.magnitude, &mut self.dimension)
            .map_err(|error| error.at(self.start..self.at))
    }

    /// Once `KM` has been read as km, the `H` of `KM/H` is no evidence of a henry. Nor is it in
    /// `L/H`, since nobody divides a volume by an inductance.
    #[cfg_attr(debug_assertions, inline)]
    fn unmeant_capitals(&self) -> Option<Capitals> {
        let text = &self.text[self.start..self.at];
        let is_rate = matches!(text.as_bytes(), [.., b'/', _] | [.., b'/', b' ', _])
            && looks_like_a_rate(&self.terms);
        let is_wanted = || {
            term::evaluate(&self.terms).is_ok_and(|(_, dimension)| Some(&dimension) == self.wanted)
        };
        if self.capitals != Capitals::Meant
            || self.registry.is_exact
            || !(self.has_folded || (is_rate && !is_wanted()))
        {
            return None;
        }
        let is_electrical = |term: &Term| {
            term.named().is_some_and(|named| named.atom.dimension().si[CURRENT] != Exponent::ZERO)
        };
        match text.contains(char::is_lowercase) {
            false => Some(Capitals::Shouted),
            true => {
                let mut electrical =
                    self.terms.iter().filter(|term| is_electrical(term)).peekable();
                (electrical.peek().is_some() && electrical.all(|term| !term.exponent.is_positive()))
                    .then_some(Capitals::Slipped)
            }
        }
    }

    #[inline]
    fn raise(&mut self, first: usize, power: Exponent, start: usize) -> Result<()> {
        let span = start..self.at;
        self.has_zero_power |= power == Exponent::ZERO;
        for term in &mut self.terms[first..] {
            term.exponent = term.exponent.times(power).map_err(|error| error.at(span.clone()))?;
        }
        Ok(())
    }

    /// Products joined by `*` and `/`, from left to right. It gives the spelling of the last name.
    #[cfg_attr(debug_assertions, inline)]
    fn quotient(&mut self) -> Result<Spelled> {
        let (group, mut spelled) = (self.terms.len(), None);
        loop {
            let divides = match (self.operator(), spelled) {
                (None, Some(spelled)) => return Ok(spelled),
                (Some(false), None) => return Err(self.back_to_operator()),
                (divides, _) => divides == Some(true),
            };
            let first = self.terms.len();
            spelled = Some(self.product(group, divides.then_some(first))?);
            if divides {
                self.terms[first..]
                    .iter_mut()
                    .for_each(|term| term.exponent = term.exponent.negated());
            }
        }
    }

    /// Takes `*`, `/` or `per`, and tells whether it divides.
    #[inline(always)]
    fn operator(&mut self) -> Option<bool> {
        let (operator, length) = match *self.bytes() {
            [] => return None,
            [operator @ (b'/' | b'*'), ..] => (operator, 1),
            [b' ', operator @ (b'/' | b'*'), ..] => (operator, 2),
            _ => return self.eat_keyword(|word| (word == Keyword::Per).then_some(true)),
        };
        self.at += length;
        self.eat(" ");
        Some(operator == b'/')
    }

    /// The error for a `*` with nothing before it.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn back_to_operator(&mut self) -> Error {
        self.at = self.text[..self.at].rfind('*').unwrap_or(self.at);
        self.no_name()
    }

    /// Powers side by side. Only the first can be a number: `100 km`.
    #[inline(always)]
    fn product(&mut self, group: usize, below: Option<usize>) -> Result<Spelled> {
        let first = self.power(below.is_some())?;
        match self.bytes() {
            [] | [b'/' | b'*' | b')', ..] => Ok(first.spelled),
            _ => self.other_powers(first, group, below),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn other_powers(
        &mut self,
        mut last: Read,
        group: usize,
        below: Option<usize>,
    ) -> Result<Spelled> {
        loop {
            let end = self.at;
            let ends_here = matches!(self.bytes(), [] | [b'/' | b'*' | b')', ..])
                || matches!(self.keyword(), Some((Keyword::Per | Keyword::And, _)));
            if ends_here {
                return Ok(last.spelled);
            }
            if let [b'.', b'a'..=b'z' | b'A'..=b'Z', ..] = self.bytes() {
                self.at += 1;
                last = self.power(below.is_some())?;
                continue;
            }
            if self.eat_spaced("·") {
                last = self.power(below.is_some())?;
                continue;
            }
            let written = &self.text[last.start..end];
            if self.bytes()[0] == b'_' && letters(written) <= 3 {
                // `newton_meter` is a product, but `m_s` and `k_B` are unknown names.
                self.at = last.start;
                return Err(self.no_name());
            }
            let is_spaced = self.eat(" ");
            let is_joined =
                is_spaced || self.eat(". ") || self.eat(".") || self.eat("-") || self.eat("_");
            let starts_name =
                self.rest().starts_with(|c| is_letter(c) || matches!(c, '(' | '[' | '√'));
            let starts_mark = !starts_name
                && self.rest().starts_with(MARKS)
                && (is_joined || starts_number(written));
            if !starts_name && !starts_mark {
                self.at = end;
                return Ok(last.spelled);
            }
            let next = self.power(below.is_some())?;
            let is_other_form = last.spelled.as_name != next.spelled.as_name
                && !next.has_exponent
                && !last.has_exponent;
            let may_repeat = (is_spaced || !is_joined)
                && (next.is_bracketed || is_other_form)
                && next.first > last.first;
            if !(may_repeat && self.drop_repetition(&last, &next, group, below)?) {
                last = next;
            }
        }
    }

    #[inline(always)]
    fn power(&mut self, in_denominator: bool) -> Result<Read> {
        let (first, start) = (self.terms.len(), self.at);
        let Some(spelled) = (if first < limits::TERMS { self.listed_name() } else { None }) else {
            return self.unlisted_power(in_denominator);
        };
        let read = Read { first, start, spelled, is_bracketed: false, has_exponent: false };
        match self.bytes() {
            []
            | [b'/' | b')', ..]
            | [b'*' | b'.', b'a'..=b'z' | b'A'..=b'Z', ..]
            | [0xc2, 0xb7, ..] => Ok(read),
            _ => match if !spelled.as_plural && self.is_simple(first) {
                self.small_exponent()
            } else {
                None
            } {
                Some(exponent) => {
                    self.terms[first].exponent = exponent;
                    Ok(Read { has_exponent: true, ..read })
                }
                None => self.exponents(read, None, start, in_denominator),
            },
        }
    }

    /// Whether a power of the term has one reading.
    #[inline]
    fn is_simple(&self, index: usize) -> bool {
        self.terms[index].named().is_some_and(|named| {
            !named.atom.facts().is_joined && !named.atom.facts().is_rare_in_capitals
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn unlisted_power(&mut self, in_denominator: bool) -> Result<Read> {
        let (first, start) = (self.terms.len(), self.at);
        let before = match self.eat("√") {
            true => Some(Exponent::HALF),
            false => self.eat_keyword(|word| match word {
                Keyword::Before(power) => Some(Exponent::whole(power)),
                Keyword::Root => Some(Exponent::HALF),
                _ => None,
            }),
        };
        let name_start = self.at;
        let spelled = self.primary(in_denominator)?;
        if self.terms.len() > limits::TERMS {
            return Err(too_many().at(start..self.at));
        }
        let is_bracketed = matches!(self.text.as_bytes().get(name_start), Some(b'(' | b'['));
        let read = Read { first, start, spelled, is_bracketed, has_exponent: false };
        match (before, self.bytes()) {
            (None, [] | [b'/', ..]) => Ok(read),
            _ => self.exponents(read, before, name_start, in_denominator),
        }
    }

    /// Takes the exponents after a primary, and applies them and the one that stood `before` it.
    #[cfg_attr(debug_assertions, inline)]
    fn exponents(
        &mut self,
        mut read: Read,
        before: Option<Exponent>,
        name_start: usize,
        in_denominator: bool,
    ) -> Result<Read> {
        let Read { first, start, spelled, is_bracketed, .. } = read;
        let name = &self.text[name_start..self.at];

        self.full_stop();
        let written = match self.marked_exponent()? {
            // `10-3` and `6'2` are not powers.
            None if !starts_number(name) => self.bare_exponent_of(name, in_denominator)?,
            marked => marked,
        };
        if let (Some(power), Some(named), false) =
            (written, self.terms[first..].last().and_then(Term::named), is_bracketed)
        {
            if spelled.as_plural || named.atom.facts().is_joined {
                self.check_power_of(named, spelled, name, power)
                    .map_err(|error| error.at(start..self.at))?;
            }
        }
        self.full_stop();
        let after = self.eat_keyword(|word| {
            if let Keyword::After(power) = word { Some(Exponent::whole(power)) } else { None }
        });
        for power in [before, written, after].into_iter().flatten() {
            self.raise(first, power, start)?;
            (read.is_bracketed, read.has_exponent) = (false, true);
        }
        Ok(read)
    }

    #[inline]
    fn bare_exponent_of(&mut self, name: &str, in_denominator: bool) -> Result<Option<Exponent>> {
        if !matches!(self.bytes(), [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..])
            || name.starts_with(MARKS)
        {
            return Ok(None);
        }
        let power = self.bare_exponent()?;
        // `M3` is a volume in capitals, and no cube of a concentration.
        let rare = self
            .terms
            .last()
            .and_then(Term::named)
            .filter(|named| named.atom.facts().is_rare_in_capitals && name.len() == 1);
        if let (Some(named), Some((2 | 3, 1))) = (rare, power.map(Exponent::parts)) {
            let small = named
                .atom
                .facts()
                .confused
                .first()
                .and_then(|(_, small)| self.registry.as_printed(small));
            let is_likely =
                in_denominator || small.is_some_and(|small| small.atom.dimension().is::<Length>());
            self.has_folded |= is_likely && !self.text[self.start..].contains(char::is_lowercase);
        }
        Ok(power)
    }

    /// Takes the full stop of an abbreviation.
    #[inline]
    fn full_stop(&mut self) {
        let is_stop = matches!(
            self.bytes(),
            [b'.'] | [b'.', b' ' | b'/' | b'*' | b'^' | b')' | b']' | b',' | b'-', ..]
        ) || (self.bytes().starts_with(b".")
            && super::lexer::raised(&self.rest()[1..]).1 > 0);
        self.at += usize::from(is_stop && !self.registry.is_exact);
    }

    #[inline]
    fn primary(&mut self, in_denominator: bool) -> Result<Spelled> {
        match self.bytes() {
            [b'(', ..] => return self.bracketed(")"),
            [b'[', ..] => return self.bracketed("]"),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                return self.number().map(|()| Spelled::default());
            }
            _ => {}
        }
        let (term, spelled) = match self.name()? {
            Some((named, spelled)) => (named.into(), spelled),
            None => (self.unnamed(in_denominator)?, Spelled::default()),
        };
        self.mentioned
            .iter_mut()
            .for_each(|mentioned| mentioned.extend(Term::named(&term).cloned()));
        self.terms.push(term);
        Ok(spelled)
    }

    /// Takes a word that is no name of a unit.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn unnamed(&mut self, in_denominator: bool) -> Result<Term> {
        self.has_number = true;
        match self.numeral() {
            Some(tens) => Ok(Term {
                factor: Factor::Number(Magnitude::power_of_ten(tens)),
                exponent: Exponent::ONE,
            }),
            None => self.run_together(in_denominator)?.ok_or_else(|| self.no_name()),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn bracketed(&mut self, close: &str) -> Result<Spelled> {
        if self.depth == limits::NESTING {
            return Err(error!(Limit, "brackets can be nested {} deep at most", limits::NESTING)
                .at(self.at..self.at + 1));
        }
        (self.at, self.depth) = (self.at + 1, self.depth + 1);
        self.eat(" ");
        let spelled = self.quotient()?;
        self.depth -= 1;
        self.eat(" ");
        if self.eat(close) { Ok(spelled) } else { Err(self.unexpected("a closing bracket")) }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn number(&mut self) -> Result<()> {
        self.has_number = true;
        let (start, rest) = (self.at, self.rest());
        let (value, length) = plain(rest)
            .map_err(|error| error.at(start..start + rest.find(' ').unwrap_or(rest.len())))?;
        self.at += length;
        if rest.strip_prefix("10*").is_some_and(|power| integer(power).is_some()) {
            return Err(error!(
                Ambiguous,
                "`10*` may be a power or a product: write `10^` or multiply it out"
            )
            .at(start..self.at + 1));
        }
        match value.size.filter(|size| size.is_rational() && size.is_in_range()) {
            Some(size) if size.is_one() => {}
            Some(size) => {
                self.terms.push(Term { factor: Factor::Number(size), exponent: Exponent::ONE })
            }
            None => {
                let error = error!(
                    OutOfRange,
                    "a number in a unit must be above zero, within the range of an f64, and at most 38 digits long"
                );
                return Err(error.at(start..self.at));
            }
        }
        Ok(())
    }
}
