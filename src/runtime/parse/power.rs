//! The grammar of one power in a unit.
//!
//! ```text
//! power   = ["√" | "square" …] primary { qualifier | "." | exponent | "squared" … }
//! primary = name | number | "(" quotient ")"
//! ```

use super::angle::Marks;
use super::lexer::{
    FRACTION_SLASH, MARKS, OPENING, Parsed, before, is_all_capitals, is_letter, skip_space,
    strip_sign, strip_spaced, unexpected,
};
use super::name::{Capitals, LONGEST_SYMBOL};
use super::number::{NumberGrammar, starts_hundreds};
use super::unit::{Link, ParsedUnit, Place, UnitGrammar};
use super::{duration, exponent, qualifier};
use crate::catalog::known;
use crate::catalog::words::Keyword;
use crate::dimensions::{Length, Time};
use crate::magnitude::Magnitude;
use crate::runtime::dimension::too_many;
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::number::digits::{integer, split_digits, starts_number};
use crate::runtime::registry::{Registry, lookup::Spelled};
use crate::runtime::term::{self, Count, Factor, Named, Term};

/// A power that has been read.
#[derive(Clone, Copy, Default)]
pub struct Power<'a> {
    /// The input from its start on.
    pub input: &'a str,
    /// The index of its first term.
    pub first: usize,
    /// How its last name was written.
    pub spelled: Spelled,
    /// Whether it is in brackets and has no exponent.
    pub is_bracketed: bool,
    pub has_exponent: bool,
    /// Whether that is a bare digit, which may be the subscript of a formula such as `NH3`.
    pub has_subscript: bool,
}

/// Reads the powers of one quotient, and adds their terms to `unit`.
pub struct PowerGrammar<'g, 'a> {
    pub units: &'g UnitGrammar<'a>,
    pub unit: &'g mut ParsedUnit<'a>,
    /// How many brackets are open.
    pub depth: usize,
    pub is_below: bool,
}

impl<'a> PowerGrammar<'_, 'a> {
    #[inline(always)]
    pub fn parse(&mut self, input: &'a str) -> Parsed<'a, Power<'a>> {
        let mut power = Power { input, first: self.unit.terms.len(), ..Power::default() };
        if power.first >= limits::TERMS {
            return Err(too_many().at(input));
        }
        let (name, rest) = match self.units.names.parse_listed(input) {
            Some((word, rest)) => {
                power.spelled = word.spelled();
                self.unit.terms.push(word.named().into());
                (before(input, rest), rest)
            }
            None => self.parse_primary(&mut power)?,
        };
        let rest = self.parse_suffixes(&mut power, name, rest)?;
        if self.is_below {
            let terms = self.unit.terms[power.first..].iter_mut();
            terms.for_each(|term| term.exponent = term.exponent.negated());
        }
        Ok((power, rest))
    }

    /// Reads a primary with any word such as `square` before it, and returns the text of the primary.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_primary(&mut self, power: &mut Power<'a>) -> Parsed<'a, &'a str> {
        let leads = |word| matches!(word, Keyword::Before(_) | Keyword::Root);
        let root = power.input.strip_prefix('√').map(|rest| (Keyword::Root, rest));
        let leading = root.or_else(|| self.units.names.parse_keyword(power.input, leads, false));
        let input = leading.map_or(power.input, |(_, rest)| rest);
        let rest = match input.as_bytes() {
            [b'(', ..] => self.parse_bracketed(power, input, ')')?,
            [b'[', ..] => self.parse_bracketed(power, input, ']')?,
            _ if starts_number(input) => self.parse_count(input)?,
            _ => self.parse_name(power, input)?,
        };
        match leading {
            Some((Keyword::Before(whole), _)) => self.raise(power, Exponent::whole(whole), rest)?,
            Some(_) => self.raise(power, Exponent::HALF, rest)?,
            None => {}
        }
        Ok((before(input, rest), rest))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn parse_bracketed(&mut self, power: &mut Power, input: &'a str, end: char) -> Result<&'a str> {
        if self.depth == limits::NESTING {
            let error = error!(Limit, "brackets can be nested {} deep at most", limits::NESTING);
            return Err(error.at(&input[..1]));
        }
        let inner = skip_space(&input[1..]);
        let (spelled, rest) = self.units.parse_quotient(inner, self.depth + 1, self.unit)?;
        (power.spelled, power.is_bracketed) = (spelled, true);
        skip_space(rest).strip_prefix(end).ok_or_else(|| unexpected(rest, "a closing bracket"))
    }

    /// Reads a number, like the 100 of `L/100 km`.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_count(&mut self, input: &'a str) -> Result<&'a str> {
        let (value, rest) = NumberGrammar::tight(self.units.names.registry).parse_in_unit(input)?;
        let text = before(input, rest);
        if input.strip_prefix("10*").and_then(integer).is_some() {
            let error =
                error!(Ambiguous, "`10*` may be a power or a product: write `10^` or `10·`");
            return Err(error.at(text));
        }
        if self.may_cut_fraction(input, rest)? {
            let cure = "put only the fraction, or only the divisor, in brackets";
            return Err(error!(Ambiguous, "this may be a fraction or a quotient: {cure}").at(text));
        }
        // A fraction with no decimal form, such as ⅔, is two numbers.
        let (above, below) = match value.size.and_then(|size| Some((size, size.ratio()?))) {
            Some((size, (above, below))) if !size.is_decimal() => {
                (Some(Magnitude::whole(above)), Magnitude::whole(below))
            }
            _ => (value.size, Magnitude::ONE),
        };
        for (size, exponent) in [(above, Exponent::ONE), (Some(below), Exponent::MINUS_ONE)] {
            let Some(count) = size.filter(Magnitude::is_in_range).and_then(Count::new) else {
                let rule = "above zero, within the range of an f64, and of at most 38 digits";
                return Err(error!(OutOfRange, "a number in a unit must be {rule}").at(text));
            };
            let term = Term { exponent, ..count.into() };
            self.unit.terms.extend((!count.size().is_one()).then_some(term));
        }
        Ok(rest)
    }

    /// Whether a slash and a number follow the number that `input` starts with, and the unit would
    /// be another if the two were one fraction: `mg per 1/2`, `2 (3/4 cup)`.
    #[cfg_attr(debug_assertions, inline)]
    fn may_cut_fraction(&self, input: &'a str, rest: &'a str) -> Result<bool> {
        let earlier = before(self.unit.text, input).trim_end();
        let divisor = strip_spaced(rest, "/").filter(|it| starts_number(it) && !earlier.is_empty());
        let Some(divisor) = divisor else { return Ok(false) };
        let (_, after) = NumberGrammar::tight(self.units.names.registry).parse_in_unit(divisor)?;
        let link = self.units.parse_link(divisor, after, self.depth)?;
        let has_factor = matches!(link, Some((Link::Joined | Link::Beside, _)));
        // By convention `kg/2/3` divides twice, and `1/100 km` is a rate.
        let is_rate = before(input, rest) == "1" && starts_hundreds(divisor);
        Ok(match self.is_below {
            true => has_factor || !earlier.ends_with('/'),
            false => has_factor && !(is_rate && (self.depth == 0 || earlier == "(")),
        })
    }

    /// Reads a name, a numeral, or two words that have run together.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_name(&mut self, power: &mut Power, input: &'a str) -> Result<&'a str> {
        let (mut names, unit) = (self.units.names, &mut *self.unit);
        names.is_after_slash =
            names.capitals != Capitals::Meant && before(unit.text, input).contains('/');
        let Some((named, spelled, rest)) = names.parse(input)? else {
            let (term, rest) = names.parse_unnamed(input, self.is_below)?;
            unit.terms.push(term);
            return Ok(rest);
        };
        let name = before(input, rest);
        // Any name may start with a capital, so `Meter` is not in the wrong case, as `Km` is.
        let is_name = spelled.as_name && !spelled.as_symbol;
        let is_short = name.len() <= LONGEST_SYMBOL && name.contains(char::is_uppercase);
        unit.has_wrong_case |= match is_all_capitals(name) {
            true => spelled.is_forgiven || is_name,
            false => spelled.is_forgiven && is_short && !is_name,
        };
        unit.has_prefixed_degree |= named.is_prefixed_degree(name);
        unit.terms.push(named.into());
        power.spelled = spelled;
        Ok(rest)
    }

    /// Reads the qualifiers, full stops and exponent after the primary that is written `name`. A
    /// qualifier after a power applies to its unit, as in `gal⁻¹ (UK)`.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_suffixes(&mut self, power: &mut Power, name: &str, input: &'a str) -> Result<&'a str> {
        let (names, mut input, mut takes_exponent) = (&self.units.names, input, true);
        // `10-3` and `6'2` are not powers.
        let takes_digits = !starts_number(name) && !name.starts_with(MARKS);
        let trails = |word| matches!(word, Keyword::After(_));
        loop {
            let keyword = names.parse_keyword(input, trails, true);
            let (exponent, rest) = match (input.as_bytes(), keyword) {
                (_, Some((Keyword::After(whole), rest))) => (Some(Exponent::whole(whole)), rest),
                _ if skip_space(input).starts_with(OPENING) => {
                    (None, self.qualify(power, name, input)?)
                }
                ([b'.', ..], _) if is_full_stop(&input[1..], names.registry) => (None, &input[1..]),
                _ if !takes_exponent => (None, input),
                ([b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..], _) if takes_digits => {
                    self.parse_digits(name, input)?
                }
                _ => exponent::parse_marked(input)?,
            };
            if rest.len() == input.len() {
                return Ok(input);
            }
            if let Some(exponent) = exponent {
                let named = self.unit.terms[power.first..].last().and_then(Term::named);
                // A word such as `squared` can only mean the whole name.
                if let (Some(named), None, false) = (named, keyword, name.starts_with(OPENING)) {
                    check_power(named, power.spelled, name, exponent)?;
                }
                self.raise(power, exponent, rest)?;
                power.has_subscript = starts_number(input);
                takes_exponent = false;
            }
            input = rest;
        }
    }

    /// Applies to the unit that is written `name` the qualifier that `input` starts with, if any.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn qualify(&mut self, power: &Power, name: &str, input: &'a str) -> Result<&'a str> {
        match &mut self.unit.terms[power.first..] {
            [Term { factor: Factor::Named(named), .. }] if name.starts_with(is_letter) => {
                let written = (name, power.has_exponent);
                qualifier::parse(self.units.names.registry, named, written, input)
            }
            _ => Ok(input),
        }
    }

    /// Raises the terms of `power`, whose text ends at `rest`.
    #[inline(always)]
    fn raise(&mut self, power: &mut Power, exponent: Exponent, rest: &str) -> Result<()> {
        (power.is_bracketed, power.has_exponent) = (false, true);
        if exponent == Exponent::ZERO {
            self.unit.terms.truncate(power.first);
        }
        for term in &mut self.unit.terms[power.first..] {
            let raised = exponent.times(term.exponent);
            term.exponent = raised.map_err(|error| error.at(before(power.input, rest)))?;
        }
        Ok(())
    }

    /// Reads the digits that touch `name` as its exponent, unless they start the next piece.
    #[inline(always)]
    fn parse_digits(&mut self, name: &str, input: &'a str) -> Parsed<'a, Option<Exponent>> {
        if let (Place::Piece { touches_number, .. }, 0) = (self.units.place, self.depth) {
            if self.starts_next_piece(input, touches_number)? {
                return Ok((None, input));
            }
        }
        let (exponent, rest) = exponent::parse_bare(input)?;
        // `M3` is a volume in capitals, and no cube of a concentration.
        if let ((2 | 3, 1), [b'A'..=b'Z']) = (exponent.parts(), name.as_bytes()) {
            let (unit, registry) = (&mut *self.unit, self.units.names.registry);
            let small = |term: &Term| registry.as_printed(term.named()?.in_small_letters()?);
            let is_likely = |small: Named| self.is_below || small.atom.dimension().is::<Length>();
            unit.has_wrong_case |= unit.terms.last().and_then(small).is_some_and(is_likely)
                && is_all_capitals(unit.text);
        }
        Ok((Some(exponent), rest))
    }

    /// Whether the digits that `input` starts with are the number of the next piece, as in `1h30min`,
    /// `5ft-11in` and `20%-30%`. They are if a unit of the same sort follows them.
    #[cfg_attr(debug_assertions, inline)]
    fn starts_next_piece(&self, input: &str, touches_number: bool) -> Result<bool> {
        let (mut names, (has_dash, unsigned)) = (self.units.names, strip_sign(input));
        let (written, current) = (before(self.unit.text, input), term::single(&self.unit.terms));
        let numbers = NumberGrammar::tight(names.registry);
        let scanned = (has_dash || current.is_some()).then(|| numbers.parse(unsigned));
        let Some(Ok((_, after))) = scanned else { return Ok(false) };
        // Nobody writes a negative exponent below a slash, so `5 km/h-16 mph` is a range.
        let is_below =
            self.is_below || matches!(self.units.place, Place::Piece { is_divisor: true, .. });
        let is_divisor = is_below && skip_space(after).starts_with(is_letter);
        let is_repeated = has_dash && (is_divisor || skip_space(after) == written);
        let (Some(current), false) = (current, is_repeated) else { return Ok(is_repeated) };
        let number = before(unsigned, after);
        // A digit may be a power as well as the start of a fraction or of grouped digits. It is one
        // on a metric unit, as in `20cm4/5mm`, and so is a 2 or a 3 after a space, as in `3 ft2 in`.
        let (digit, more) = split_digits(number);
        let is_spaced = matches!(digit, "2" | "3") && !has_dash && !touches_number;
        let is_metric = matches!(digit.as_bytes(), [b'2'..=b'9']) && current.atom.facts().is_metric;
        let is_mixed = more.starts_with(' ') && more.contains(['/', FRACTION_SLASH]);
        if more.starts_with([' ', '/']) && !is_mixed && !has_dash && (is_spaced || is_metric) {
            return Ok(false);
        }
        let start = match after.strip_prefix('-').filter(|_| has_dash) {
            Some(name) => name,
            None if is_spaced && more.is_empty() => after,
            None => skip_space(after),
        };
        names.marks = if current.atom.is(known::DEGREE) { Marks::Angles } else { names.marks };
        let Ok(Some((next, _, rest))) = names.parse(start) else {
            let is_stray = !self.is_below
                && !after.contains(is_letter)
                && is_unlikely_power(current, input, touches_number);
            return if is_stray { Err(exponent::lacks_unit(number)) } else { Ok(false) };
        };
        let is_like = current.atom.dimension() == next.atom.dimension();
        let is_duration = touches_number
            && start == after
            && duration::is_part(current, written, names.registry)
            && duration::is_part(&next, before(start, rest), names.registry);
        // A part ends with its name, so `5 cm-2 nm-1` and `5 m-2 mm s` are products.
        let (power, end) = integer(rest).unwrap_or((0, rest));
        let has_power =
            exponent::starts_marked_exponent(rest) || (power < 0 && !end.starts_with(MARKS));
        let goes_on = (power > 0 && end.is_empty()) || skip_space(rest).starts_with(is_letter);
        // An exponent has one digit, and `m3/2 s` is a rate.
        let is_part = is_like || is_duration || (number.len() > 1 && !number.contains('/'));
        Ok(!has_power && if has_dash { (is_like || is_duration) && !goes_on } else { is_part })
    }
}

/// Whether a point before `rest` is the full stop of an abbreviation. One before a name is a link.
#[inline]
fn is_full_stop(rest: &str, registry: &Registry) -> bool {
    let ends_name = rest.is_empty() || rest.starts_with([' ', '/', '*', ')', ']', ',', '-']);
    let opens_amount = rest.strip_prefix(OPENING).is_some_and(starts_number);
    (ends_name || opens_amount || exponent::starts_marked_exponent(rest)) && !registry.is_exact
}

/// Whether `digits` after the only name of a quantity are more likely a part that lacks its unit
/// than a power: `5ft1`, `5ft4`, `20%-3`.
#[cfg_attr(debug_assertions, inline)]
fn is_unlikely_power(named: &Named, digits: &str, touches_number: bool) -> bool {
    match integer(digits) {
        Some((1, _)) => true,
        Some((-1, _)) if !touches_number => false,
        Some((4.., _)) if touches_number && !named.atom.facts().is_metric => true,
        _ => named.atom.dimension().is_dimensionless(),
    }
}

/// Refuses a power on a symbol that may be two: `Nm2`, or `mols-1` with its hidden second.
#[inline(always)]
fn check_power(named: &Named, spelled: Spelled, name: &str, power: Exponent) -> Result<()> {
    // Nobody multiplies a time by a second, or writes an area in yard-seconds.
    let is_harmless = || {
        let is_area = named.atom.dimension().is::<Length>() && !named.atom.facts().is_metric;
        named.atom.dimension().is::<Time>() || (power.is_positive() && (spelled.as_name || is_area))
    };
    let cure = match named.atom.facts().is_joined {
        true => "put it in brackets",
        false if spelled.as_plural && spelled.as_symbol && !is_harmless() => "write the singular",
        false => return Ok(()),
    };
    let error = error!(
        Ambiguous,
        "the power may belong to all of {} or to its last part: {cure}, or part it with `·`",
        Quoted(name)
    );
    Err(error.at(name))
}
