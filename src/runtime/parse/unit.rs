//! The grammar of units.
//!
//! ```text
//! quotient = ["/"] product { ("*" | "/" | "per") product }
//! product  = power { ("·" | " " | "." | "-") power }
//! power    = ["√" | "square" …] primary [exponent] ["squared" …]
//! primary  = name | number | "(" quotient ")"
//! ```

use super::lexer::{Keyword, MARKS, is_letter, letters};
use super::remark::is_concentration;
use super::{Capitals, Parser, literal};
use crate::dimensions::Length;
use crate::magnitude::Magnitude;
use crate::runtime::dimension::{CURRENT, too_many};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::number::digits::{integer, plain, starts_number};
use crate::runtime::registry::lookup::Spelled;

use crate::runtime::term::{self, Count, Term};
use crate::runtime::unit::text::looks_like_a_rate;

/// A power that has been read.
#[derive(Clone, Copy)]
pub struct Read {
    pub first: u8,
    pub start: u16,
    /// Of its last name.
    pub spelled: Spelled,
    /// Whether it is in brackets and has no exponent.
    pub is_bracketed: bool,
    pub has_exponent: bool,
}

impl Read {
    /// It is kept small, since every power makes one. The limits on input keep both places in range.
    #[inline(always)]
    pub fn new(first: usize, start: usize, spelled: Spelled) -> Self {
        Self {
            first: first as u8,
            start: start as u16,
            spelled,
            is_bracketed: false,
            has_exponent: false,
        }
    }

    /// Where its terms start.
    #[inline]
    pub fn first(self) -> usize {
        self.first.into()
    }

    /// Where its text starts.
    #[inline]
    pub fn start(self) -> usize {
        self.start.into()
    }

    /// Whether it could say again what stands just before it: `kilovolts kV`, `percent (%)`.
    #[inline]
    pub fn may_repeat(self, before: Self) -> bool {
        let is_other_form = before.spelled.as_name != self.spelled.as_name;
        (self.is_bracketed || is_other_form) && self.first > before.first
    }
}

/// What follows a power.
#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    End,
    Times,
    Per,
    /// A dot or a dash, which keeps the next power on the same side of the slash.
    Joined,
    /// A space or nothing, which does so too.
    Beside,
}

impl Parser<'_> {
    /// Takes a whole unit. No text at all, or a dash, is the unit of pure numbers.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unit(&mut self) -> Result<()> {
        self.start = self.at;
        if !self.terms.is_empty() {
            self.terms.truncate(0);
        }
        let mut is_below = false;
        let last = self.takes_runs.then(|| self.run(None, &mut is_below)).flatten();
        if last.is_none()
            || self.at < self.text.len()
            || self.has_folded
            || self.ends_in_a_capital()
        {
            self.rest_of_unit(last, is_below)?;
        }
        term::evaluate_into(&self.terms, &mut self.magnitude, &mut self.dimension)
            .map_err(|error| error.at(self.start..self.at))?;
        match self.terms.len() > 2 && is_concentration(&self.dimension) {
            true => self.check_concentration(),
            false => Ok(()),
        }
    }

    /// Whether a lone capital below a slash came last, which may be an hour or a second.
    #[inline(always)]
    fn ends_in_a_capital(&self) -> bool {
        matches!(
            self.text.as_bytes()[..self.at],
            [.., b'/', b'A'..=b'Z'] | [.., b'/', b' ', b'A'..=b'Z']
        )
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn rest_of_unit(&mut self, last: Option<Read>, is_below: bool) -> Result<()> {
        if self.start == self.text.len() || matches!(self.text, "-" | "[-]" | "(-)") {
            self.at = self.text.len();
            return Ok(());
        }
        self.quotient(0, last, is_below)?;
        if self.has_zero_power {
            self.terms.retain(|term| term.exponent != Exponent::ZERO);
        }
        if let Some(capitals) =
            (self.has_folded || self.ends_in_a_capital()).then(|| self.unmeant_capitals()).flatten()
        {
            (self.at, self.capitals, self.takes_runs) = (self.start, capitals, false);
            self.keyword.set((usize::MAX, None));
            self.terms.truncate(0);
            return self.rest_of_unit(None, false);
        }
        if self.terms.len() > 1
            && self.terms.iter().any(|term| term.joined_scale().is_some())
            && self.text.contains('°')
        {
            let error =
                error!(Ambiguous, "`m°C` is ambiguous in a compound unit: write `m·°C` or `mK`");
            return Err(error.at(self.start..self.at));
        }
        Ok(())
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

    /// Powers and what links them, from left to right, starting after `last` if there is one. Its
    /// terms start at `group`. It gives the spelling of the last name.
    #[cfg_attr(debug_assertions, inline)]
    fn quotient(
        &mut self,
        group: usize,
        mut last: Option<Read>,
        mut is_below: bool,
    ) -> Result<Spelled> {
        loop {
            let link = match last {
                Some(last) => self.link(last.start())?,
                None => self.leading_operator()?,
            };
            match (link, last) {
                (Link::End, Some(last)) => return Ok(last.spelled),
                (Link::Per | Link::Times, _) => is_below = link == Link::Per,
                _ => {}
            }
            let beside = last.filter(|_| link == Link::Beside);
            if let Some(run) = (self.takes_runs && last.is_some())
                .then(|| self.run(beside, &mut is_below))
                .flatten()
            {
                last = Some(run);
                continue;
            }
            let next = self.power(is_below)?;
            if let Some(before) = beside.filter(|&before| next.may_repeat(before)) {
                if self.drop_repetition(before, next, group, is_below)? {
                    continue;
                }
            }
            if is_below {
                self.terms[next.first()..]
                    .iter_mut()
                    .for_each(|term| term.exponent = term.exponent.negated());
            }
            last = Some(next);
        }
    }

    /// Takes the `/` or `per` that a unit can start with.
    #[cfg_attr(debug_assertions, inline)]
    fn leading_operator(&mut self) -> Result<Link> {
        if self.rest().trim_start_matches(' ').starts_with('*') {
            self.eat(" ");
            return Err(self.no_name());
        }
        let divides = self.eat_spaced("/")
            || self.eat_keyword(|word| (word == Keyword::Per).then_some(())).is_some();
        Ok(if divides { Link::Per } else { Link::Times })
    }

    /// Takes what follows the power that began at `start`.
    #[cfg_attr(debug_assertions, inline)]
    fn link(&mut self, start: usize) -> Result<Link> {
        let end = self.at;
        if let [] | [b')', ..] = self.bytes() {
            return Ok(Link::End);
        }
        for (sign, link) in [("/", Link::Per), ("*", Link::Times), ("·", Link::Joined)] {
            if self.eat_spaced(sign) {
                return Ok(link);
            }
        }
        match self.keyword() {
            Some((Keyword::Per, after)) => {
                self.at = after;
                return Ok(Link::Per);
            }
            Some((Keyword::And, _)) => return Ok(Link::End),
            _ if self.bytes()[0] == b'_' && letters(&self.text[start..end]) <= 3 => {
                // `newton_meter` is a product, but `m_s` and `k_B` are unknown names.
                self.at = start;
                return Err(self.no_name());
            }
            _ => {}
        }
        let is_spaced = self.eat(" ");
        let is_joined = !is_spaced && [". ", ".", "-", "_"].into_iter().any(|sign| self.eat(sign));
        let starts_name = self.rest().starts_with(|c| is_letter(c) || matches!(c, '(' | '[' | '√'));
        let starts_mark = self.rest().starts_with(MARKS)
            && (is_spaced || is_joined || starts_number(&self.text[start..end]));
        if !starts_name && !starts_mark {
            self.at = end;
            return Ok(Link::End);
        }
        Ok(if is_joined { Link::Joined } else { Link::Beside })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn power(&mut self, in_denominator: bool) -> Result<Read> {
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
        let read = Read { is_bracketed, ..Read::new(first, start, spelled) };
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
        let (first, start, Read { spelled, is_bracketed, .. }) = (read.first(), read.start(), read);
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
        match self.numeral().map(Magnitude::power_of_ten).and_then(Count::new) {
            Some(count) => Ok(count.into()),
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
        let (group, mut is_below) = (self.terms.len(), false);
        let last = self.takes_runs.then(|| self.run(None, &mut is_below)).flatten();
        let spelled = self.quotient(group, last, is_below)?;
        self.depth -= 1;
        self.eat(" ");
        if self.eat(close) { Ok(spelled) } else { Err(self.unexpected("a closing bracket")) }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn number(&mut self) -> Result<()> {
        self.has_number = true;
        let (start, rest) = (self.at, self.rest());
        let (value, length) = literal::in_stated_style(rest, self.registry)
            .map_or_else(|| plain(rest), Ok)
            .map_err(|error| error.at(start..start + rest.find(' ').unwrap_or(rest.len())))?;
        self.at += length;
        if rest.strip_prefix("10*").is_some_and(|power| integer(power).is_some()) {
            return Err(error!(
                Ambiguous,
                "`10*` may be a power or a product: write `10^` or multiply it out"
            )
            .at(start..self.at + 1));
        }
        match value.size.filter(Magnitude::is_in_range).and_then(Count::new) {
            Some(count) if count.size().is_one() => {}
            Some(count) => self.terms.push(count.into()),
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
