//! The grammar of units.
//!
//! ```text
//! quotient = ["/"] product { ("*" | "/" | "per") product }
//! product  = power { ("·" | " " | "." | "-") power }
//! ```

use super::lexer::{
    BULLET, CLOSING, MARKS, Parsed, before, is_all_capitals, is_letter, letters, skip_space,
    strip_spaced, unexpected,
};
use super::name::{Capitals, LONGEST_SYMBOL, NameGrammar};
use super::number::parse_power_of_ten;
use super::power::{Power, PowerGrammar};
use super::remark::{self, Seam};
use crate::catalog::words::Keyword;
use crate::magnitude::Magnitude;
use crate::runtime::dimension::{CURRENT, DynDimension};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::starts_number;
use crate::runtime::registry::Registry;
use crate::runtime::registry::lookup::Spelled;
use crate::runtime::term::{self, Named, Term, Terms};
use crate::runtime::unit::View;
use crate::runtime::unit::text::looks_like_a_rate;

/// A unit while it is read, and after. The caller owns it, since it is too large to return cheaply.
pub struct ParsedUnit<'a> {
    pub terms: Terms,
    pub magnitude: Magnitude,
    pub dimension: DynDimension,
    /// The input from the start of the unit on, and once it is read, just its text.
    pub text: &'a str,
    /// Whether a symbol or a name was found to be in the wrong case.
    pub has_wrong_case: bool,
    /// Whether it has a name like `m°C`, which among other terms may be two units.
    pub has_prefixed_degree: bool,
}

impl ParsedUnit<'_> {
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            terms: Terms::new(),
            magnitude: Magnitude::ONE,
            dimension: DynDimension::NONE,
            text: "",
            has_wrong_case: false,
            has_prefixed_degree: false,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn of(named: Named) -> Self {
        let mut unit = Self::new();
        (unit.magnitude, unit.dimension) = (named.magnitude(), named.atom.dimension());
        unit.terms.push(named.into());
        unit
    }

    /// Works out its size and dimension from its terms.
    #[inline(always)]
    pub fn evaluate(&mut self) -> Result<()> {
        term::evaluate(&self.terms).map(|found| (self.magnitude, self.dimension) = found)
    }

    #[inline(always)]
    pub fn view<'v>(&'v self, registry: &'v Registry) -> View<'v> {
        let Self { terms, magnitude, dimension, .. } = self;
        View { terms, magnitude, dimension, registry }
    }
}

/// Where a unit stands, which decides where it ends.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Alone,
    /// In a piece of a quantity, where it ends before the number of the next piece.
    Piece {
        touches_number: bool,
        is_divisor: bool,
    },
    /// In what may be the same unit said again, where no further repetition is sought.
    Remark,
}

/// What stands between two powers.
#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    Times,
    Per,
    /// A dot, which keeps the next power on the same side of the slash.
    Joined,
    /// A space, a dash or nothing, which does so too, unless the next power is a remark.
    Beside,
}

/// A link and the input after it, unless the quotient ends.
type Linked<'a> = Option<(Link, &'a str)>;

/// Whether `input` starts with a number that belongs to a unit, as in `1/s`, `1e-3 kg` and `10³ m`.
#[cfg_attr(debug_assertions, inline)]
fn starts_with_factor(input: &str) -> bool {
    input.strip_prefix("1/").is_some_and(|rest| !starts_number(rest))
        || input.starts_with("1e")
        || parse_power_of_ten(input).is_some()
}

/// Whether `input`, which follows a slash or the like, is the number of another piece.
#[inline]
fn starts_piece(input: &str) -> bool {
    starts_number(skip_space(input).strip_prefix('-').unwrap_or(skip_space(input)))
}

/// Reads units.
#[derive(Clone, Copy)]
pub struct UnitGrammar<'a> {
    pub names: NameGrammar<'a>,
    /// The dimension that the caller needs, if it has said.
    pub wanted: Option<&'a DynDimension>,
    pub place: Place,
}

impl<'a> UnitGrammar<'a> {
    #[inline(always)]
    pub fn alone(registry: &'a Registry) -> Self {
        Self { names: NameGrammar::new(registry), wanted: None, place: Place::Alone }
    }

    /// Reads the unit that follows a number, if any, and what may join them: `5 × m`, `10-meter`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_after_number(&self, input: &'a str, unit: &mut ParsedUnit<'a>) -> Result<&'a str> {
        let is_divided = strip_spaced(input, "/").is_some_and(starts_piece);
        if input.starts_with(CLOSING) || (is_divided && self.place != Place::Alone) {
            return self.parse(&input[..0], unit).map(|_| input);
        }
        let times = strip_spaced(input, "*").or_else(|| strip_spaced(input, "·"));
        let start = times.unwrap_or(skip_space(input));
        // `5 (100 km)` has a unit that starts with a number, but `5 2 m` is a slip, and the digits
        // in `1.234(5) m` are an uncertainty. A fraction in their place could be meant as a sum.
        let bracketed = skip_space(input).strip_prefix('(').and_then(|rest| rest.split_once(')'));
        let is_bare = |c: char| c.is_numeric() || matches!(c, '.' | ',' | '/' | '⁄' | ' ');
        if input.strip_prefix('(').is_some_and(starts_number)
            || bracketed
                .is_some_and(|(inside, rest)| inside.chars().all(is_bare) && !rest.is_empty())
            || (starts_number(start) && !starts_with_factor(start))
        {
            return Err(unexpected(start, "a unit"));
        }
        let name = start.strip_prefix('-').filter(|rest| rest.starts_with(is_letter));
        self.parse(name.unwrap_or(start), unit)
    }

    /// Reads a unit into `unit`, which must be new, and returns the rest. Empty text is the unit of
    /// pure numbers.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse(&self, input: &'a str, unit: &mut ParsedUnit<'a>) -> Result<&'a str> {
        unit.text = input;
        let rest = if input.is_empty() { input } else { self.parse_quotient(input, 0, unit)?.1 };
        unit.text = before(input, rest);
        if let Some(capitals) = self.find_unmeant_capitals(unit) {
            let names = NameGrammar { capitals, ..self.names };
            *unit = ParsedUnit { has_wrong_case: unit.has_wrong_case, ..ParsedUnit::new() };
            return Self { names, ..*self }.parse(input, unit);
        }
        if unit.has_prefixed_degree && unit.terms.len() > 1 {
            let error = error!(
                Ambiguous,
                "a letter before `°` may be a prefix or a unit: write `mK` or `m·°C`"
            );
            return Err(error.at(unit.text));
        }
        match unit.evaluate() {
            // What stands before a divisor need not be a unit on its own, as in `dB·s/100 km`.
            Err(_) if matches!(self.place, Place::Piece { .. }) && !rest.is_empty() => {
                *unit = ParsedUnit::new();
                Self { place: Place::Alone, ..*self }.parse(input, unit)
            }
            evaluated => evaluated.map(|()| rest).map_err(|error| error.at(unit.text)),
        }
    }

    /// Once `KM` has been read as km, the `H` of `KM/H` is no evidence of a henry. Nor is it in
    /// `L/H`, since nobody divides a volume by an inductance.
    #[inline]
    fn find_unmeant_capitals(&self, unit: &ParsedUnit) -> Option<Capitals> {
        let is_last =
            matches!(unit.text.as_bytes(), [.., b'/', b'A'..=b'Z'] | [.., b'/', b' ', b'A'..=b'Z']);
        let is_wanted = || term::evaluate(&unit.terms).is_ok_and(|it| Some(&it.1) == self.wanted);
        let is_rate = is_last && looks_like_a_rate(&unit.terms) && !is_wanted();
        let is_first_try = self.names.capitals == Capitals::Meant && !self.names.registry.is_exact;
        if !(unit.has_wrong_case || is_rate) || !is_first_try {
            return None;
        }
        if is_all_capitals(unit.text) {
            return Some(Capitals::Shouted);
        }
        let is_electrical = |term: &&Term| {
            term.named().is_some_and(|named| named.atom.dimension().si[CURRENT] != Exponent::ZERO)
        };
        let mut electrical = unit.terms.iter().filter(is_electrical).peekable();
        (electrical.peek().is_some() && electrical.all(|term| !term.exponent.is_positive()))
            .then_some(Capitals::Slipped)
    }

    /// Reads powers and what links them, from left to right, and tells how the last name was written.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_quotient(
        &self,
        input: &'a str,
        depth: usize,
        unit: &mut ParsedUnit<'a>,
    ) -> Parsed<'a, Spelled> {
        let group = unit.terms.len();
        let per = || self.names.parse_keyword(input, |word| word == Keyword::Per, false);
        let divisor = input.strip_prefix('/').map(skip_space).or_else(|| Some(per()?.1));
        let mut powers = PowerGrammar { units: self, unit, depth, is_below: divisor.is_some() };
        let (mut input, mut link) = (divisor.unwrap_or(input), Link::Times);
        let mut last = Power::default();
        loop {
            let (mut next, mut rest) = powers.parse(input)?;
            if link == Link::Beside && remark::may_be(&powers.unit.terms, &last, &next) {
                (next, rest) = self.drop_repeat(&mut powers, group, [last, next], rest)?;
            }
            let Some(found) = self.parse_link(input, rest, depth)? else {
                return Ok((next.spelled, rest));
            };
            ((link, input), last) = (found, next);
            if matches!(link, Link::Per | Link::Times) {
                powers.is_below = link == Link::Per;
            }
        }
    }

    /// Drops the second of two powers that stand side by side if it says the unit again, and returns
    /// the last one that counts. `group` is where the terms of their quotient start.
    #[cfg_attr(debug_assertions, inline)]
    fn drop_repeat(
        &self,
        PowerGrammar { unit, is_below, .. }: &mut PowerGrammar<'_, 'a>,
        group: usize,
        [last, next]: [Power<'a>; 2],
        rest: &'a str,
    ) -> Parsed<'a, Power<'a>> {
        let parse_rest = || {
            let (grammar, mut again) = (Self { place: Place::Remark, ..*self }, ParsedUnit::new());
            let is_first = self.place != Place::Remark;
            let end = is_first.then(|| grammar.parse(next.input, &mut again))?.ok()?;
            (end.is_empty() || skip_space(end).starts_with(CLOSING)).then_some((again.terms, end))
        };
        let (terms, earlier) = (&*unit.terms, before(unit.text, next.input));
        let seam = Seam { terms, group, last, next, earlier, rest, is_below: *is_below };
        let Some(rest) = seam.find_repeat(&parse_rest)? else { return Ok((next, rest)) };
        if self.names.registry.is_exact {
            let error = error!(Syntax, "an exact registry does not take a unit that is said again");
            return Err(error.at(before(next.input, rest)));
        }
        unit.terms.truncate(next.first);
        Ok((last, rest))
    }

    /// Reads what joins the power that starts at `last` to the next, if there is a next.
    #[inline(always)]
    pub fn parse_link(&self, last: &str, input: &'a str, depth: usize) -> Result<Linked<'a>> {
        let start = skip_space(input);
        let is_cut =
            |rest| matches!(self.place, Place::Piece { .. }) && depth == 0 && starts_piece(rest);
        let is_word = |word| matches!(word, Keyword::Per | Keyword::And);
        let operator = |link, length: usize| Ok(Some((link, skip_space(&start[length..]))));
        let (link, rest) = match start.as_bytes() {
            [] | [b')' | b']', ..] => return Ok(None),
            [b'(' | b'[', ..] if starts_with_factor(skip_space(&start[1..])) => {
                (Link::Beside, start)
            }
            [b'/' | b'(' | b'[', ..] if is_cut(&start[1..]) => return Ok(None),
            [b'/', ..] => return operator(Link::Per, 1),
            [b'*', ..] => return operator(Link::Times, 1),
            _ if input.strip_prefix(BULLET).is_some_and(is_cut) => return Ok(None),
            _ if start.starts_with('·') => return operator(Link::Joined, '·'.len_utf8()),
            _ => match (self.names.parse_keyword(input, is_word, true), input.as_bytes()) {
                (Some((Keyword::Per, rest)), _) if !is_cut(rest) => {
                    return Ok(Some((Link::Per, rest)));
                }
                (Some(_), _) => return Ok(None),
                // `newton_meter` is a product, but `m_s` and `k_B` are unknown names.
                (_, [b'_', ..]) if letters(last) < LONGEST_SYMBOL => {
                    return Err(self.names.no_name(last));
                }
                (_, [b'.' | b'_', ..]) => (Link::Joined, &input[1..]),
                (_, [b'-', ..]) => (Link::Beside, &input[1..]),
                _ => (Link::Beside, start),
            },
        };
        let starts_power = rest.as_bytes().first().is_some_and(u8::is_ascii_alphabetic)
            || rest.starts_with(|c| is_letter(c) || matches!(c, '(' | '[' | '√'))
            || (rest.starts_with(MARKS) && (rest.len() < input.len() || starts_number(last)));
        Ok(starts_power.then_some((link, rest)))
    }
}
