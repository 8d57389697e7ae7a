//! The grammar of units.

use alloc::vec::Vec;

use super::name::{MARKS, is_letter, letters};
use super::{Parser, literal};
use crate::runtime::error::error;
use crate::runtime::exponent::Exponent;
use crate::runtime::registry::Case;
use crate::runtime::term::{Factor, Named, Term, too_many};
use crate::runtime::{DynUnit, Result, limits};

const BEFORE: [(&str, i8); 6] =
    [("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3), ("reciprocal", -1), ("inverse", -1)];
const AFTER: [(&str, i8); 2] = [("squared", 2), ("cubed", 3)];

/// Words that cannot name a unit.
pub const KEYWORDS: [&str; 11] = [
    "per",
    "and",
    "square",
    "sq",
    "cubic",
    "cu",
    "reciprocal",
    "inverse",
    "squared",
    "cubed",
    "sqrt",
];

/// The text after `word`, if it starts with that word in any letter case.
#[cfg_attr(debug_assertions, inline)]
fn after_word<'t>(text: &'t str, word: &str) -> Option<&'t str> {
    let (head, rest) = text.split_at_checked(word.len())?;
    (head.eq_ignore_ascii_case(word) && !rest.starts_with(is_letter)).then_some(rest)
}

impl Parser<'_> {
    /// Takes a whole unit. No text at all, or a dash, is the unit of pure numbers.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unit(&mut self) -> Result<DynUnit> {
        let (start, mut terms) = (self.position, Vec::new());
        if self.rest().is_empty() || matches!(&*self.source.text, "-" | "[-]" | "(-)") {
            self.position = self.source.text.len();
        } else {
            self.quotient(&mut terms)?;
        }
        // Once `KM` has been read as km, the `H` of `KM/H` is no evidence of a henry.
        if self.has_folded
            && self.case == Case::Meant
            && !self.source.text[start..self.position].contains(char::is_lowercase)
        {
            (self.position, self.case) = (start, Case::Shouted);
            return self.unit();
        }
        terms.retain(|term| term.exponent != Exponent::ZERO);
        let unit = if terms.len() > 1
            && self.source.text.contains('°')
            && terms.iter().any(|term| term.joined_scale().is_some())
        {
            Err(error!(Ambiguous, "`m°C` is ambiguous in a compound unit: write `m·°C` or `mK`"))
        } else {
            DynUnit::from_terms(terms, self.registry)
        };
        unit.map_err(|error| self.locate(error, start..self.position))
    }

    /// Takes a keyword and the separators around it, unless it starts a name such as `per cent`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn keyword(&mut self, word: &str) -> Result<bool> {
        let text = self.rest().strip_prefix([' ', '_', '-']).unwrap_or(self.rest());
        let Some(rest) = after_word(text, word) else { return Ok(false) };
        let is_symbol = self.registry.exact(&text[..word.len()]).is_some();
        if is_symbol || self.longest(text)?.is_some_and(|(_, length)| length > word.len()) {
            return Ok(false);
        }
        let rest = rest.strip_prefix('.').unwrap_or(rest);
        let is_trailing = AFTER.iter().any(|(after, _)| *after == word);
        let rest =
            if is_trailing { rest } else { rest.strip_prefix([' ', '_', '-']).unwrap_or(rest) };
        self.position = self.source.text.len() - rest.len();
        Ok(true)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn power_word(&mut self, words: &[(&str, i8)]) -> Result<Option<Exponent>> {
        for &(word, exponent) in words {
            if self.keyword(word)? {
                return Ok(Some(Exponent::whole(exponent)));
            }
        }
        Ok(None)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn raise(&self, terms: &mut [Term], power: Exponent, start: usize) -> Result<()> {
        for term in terms {
            term.exponent = term
                .exponent
                .times(power)
                .map_err(|error| self.locate(error, start..self.position))?;
        }
        Ok(())
    }

    /// Products joined by `*` and `/`, from left to right.
    #[cfg_attr(debug_assertions, inline)]
    fn quotient(&mut self, terms: &mut Vec<Term>) -> Result<()> {
        let mut is_first = true;
        loop {
            let divides = self.eat_spaced(&["/"]) || self.keyword("per")?;
            if !divides && !is_first && !self.eat_spaced(&["*"]) {
                return Ok(());
            }
            let (first, start) = (terms.len(), self.position);
            self.product(terms, divides)?;
            if divides {
                self.raise(&mut terms[first..], Exponent::MINUS_ONE, start)?;
            }
            is_first = false;
        }
    }

    /// Powers side by side. Only the first can be a number: `100 km`.
    #[cfg_attr(debug_assertions, inline)]
    fn product(&mut self, terms: &mut Vec<Term>, in_denominator: bool) -> Result<()> {
        loop {
            let start = self.position;
            self.power(terms, in_denominator)?;
            let end = self.position;
            if self.clone().keyword("per")? || self.clone().keyword("and")? {
                return Ok(());
            }
            if self.eat_spaced(&["·"]) {
                continue;
            }
            let written = &self.source.text[start..end];
            if self.rest().starts_with('_') && letters(written) <= 3 {
                // `newton_meter` is a product, but `m_s` and `k_B` are unknown names.
                self.position = start;
                return Err(self.no_name());
            }
            let is_joined = [". ", " ", ".", "-", "_"].iter().any(|separator| self.eat(separator));
            // `bar(g)` and `5 kg (11 lb)` hold a remark, not a factor.
            let bracketed = self.rest().strip_prefix(['(', '[']);
            if bracketed.is_some_and(|inner| {
                literal::starts(inner) || (!is_joined && written.ends_with(is_letter))
            }) {
                return Err(self.unexpected("`*`, `/` or the end"));
            }
            let starts_name =
                self.rest().starts_with(|c| is_letter(c) || matches!(c, '(' | '[' | '√'));
            let starts_mark =
                self.rest().starts_with(MARKS) && (is_joined || literal::starts(written));
            if !starts_name && !starts_mark {
                self.position = end;
                return Ok(());
            }
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn power(&mut self, terms: &mut Vec<Term>, in_denominator: bool) -> Result<()> {
        let (first, start) = (terms.len(), self.position);
        let is_root = self.eat("√") || self.keyword("sqrt")?;
        let before = if is_root { Some(Exponent::new(1, 2)?) } else { self.power_word(&BEFORE)? };
        // `10-3` and `6'2` are not powers.
        let takes_digits = !literal::starts(self.rest()) && !self.rest().starts_with(MARKS);
        let name_start = self.position;
        self.primary(terms, in_denominator)?;
        if terms.len() > limits::TERMS {
            return Err(self.locate(too_many(), start..self.position));
        }
        let name = &self.source.text[name_start..self.position];
        self.full_stop();
        let written = match self.marked_exponent()? {
            None if takes_digits && !self.next_part_follows(terms)? => self.bare_exponent()?,
            marked => marked,
        };
        let is_joined =
            terms[first..].last().and_then(Term::named).is_some_and(|named| named.atom.is_joined)
                && name.starts_with(is_letter);
        if written.is_some() && (is_joined || matches!(name, "kgs" | "kms" | "mgs" | "mls" | "gms"))
        {
            let error = error!(
                Ambiguous,
                "the power may belong to all of `{name}` or to its last part: write `({name})`, or part it with `·`"
            );
            return Err(self.locate(error, start..self.position));
        }
        self.full_stop();
        let after = self.power_word(&AFTER)?;
        for power in [before, written, after].into_iter().flatten() {
            self.raise(&mut terms[first..], power, start)?;
        }
        Ok(())
    }

    /// Takes the full stop of an abbreviation.
    #[cfg_attr(debug_assertions, inline)]
    fn full_stop(&mut self) {
        if let [b'.'] | [b'.', b' ' | b'/' | b'*' | b'^' | b')' | b']' | b',' | b'-', ..] =
            self.rest().as_bytes()
        {
            self.position += 1;
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn primary(&mut self, terms: &mut Vec<Term>, in_denominator: bool) -> Result<()> {
        let start = self.position;
        if let Some(close) = [("(", ")"), ("[", "]")]
            .into_iter()
            .find_map(|(open, close)| self.eat(open).then_some(close))
        {
            if self.depth == limits::NESTING {
                let error =
                    error!(Limit, "brackets can be nested {} deep at most", limits::NESTING);
                return Err(self.locate(error, start..self.position));
            }
            self.eat(" ");
            self.depth += 1;
            self.quotient(terms)?;
            self.depth -= 1;
            self.eat(" ");
            return if self.eat(close) {
                Ok(())
            } else {
                Err(self.unexpected("a closing bracket"))
            };
        }
        if literal::starts(self.rest()) {
            return self.number(terms);
        }
        if let Some(named) = self.name()? {
            terms.push(named.into());
            return Ok(());
        }
        let (named, exponent) = self.run_together(in_denominator)?.ok_or_else(|| self.no_name())?;
        terms.push(Term { factor: Factor::Named(named), exponent });
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn number(&mut self, terms: &mut Vec<Term>) -> Result<()> {
        let (start, rest) = (self.position, self.rest());
        let word = start..start + rest.find(' ').unwrap_or(rest.len());
        let (value, length) = literal::plain(rest).map_err(|error| self.locate(error, word))?;
        self.position += length;
        if rest.strip_prefix("10*").is_some_and(|power| literal::integer(power).is_some()) {
            let error = error!(
                Ambiguous,
                "`10*` may be a power or a product: write `10^` or multiply it out"
            );
            return Err(self.locate(error, start..self.position + 1));
        }
        match value.size.filter(|size| size.is_rational() && size.is_in_range()) {
            Some(size) if size.is_one() => {}
            Some(size) => {
                terms.push(Term { factor: Factor::Number(size), exponent: Exponent::ONE })
            }
            None => {
                let error = error!(
                    OutOfRange,
                    "a number in a unit must be above zero, within the range of an f64, and at most 38 digits long"
                );
                return Err(self.locate(error, start..self.position));
            }
        }
        Ok(())
    }

    /// Takes the unit in `sqft`, or the first one in the denominator of `J/kg°C` and `J/kgK`.
    #[cfg_attr(debug_assertions, inline)]
    fn run_together(&mut self, in_denominator: bool) -> Result<Option<(Named, Exponent)>> {
        let word = &self.rest()[..letters(self.rest())];
        if word.len() > limits::NAME {
            return Ok(None);
        }
        for (keyword, exponent) in BEFORE {
            let unit = word
                .split_at_checked(keyword.len())
                .filter(|(head, _)| head.eq_ignore_ascii_case(keyword));
            let found = unit.map_or(Ok(None), |(_, unit)| self.registry.find(unit));
            let span = self.position..self.position + word.len();
            let named = found.map_err(|error| self.locate(error, span))?;
            if let Some(named) = named.filter(|named| named.atom.dimension.names() == ["Length"]) {
                self.position += word.len();
                return Ok(Some((named, Exponent::whole(exponent))));
            }
        }
        let degree = word
            .find('°')
            .or_else(|| word.strip_suffix('K').map(str::len))
            .filter(|_| in_denominator);
        let Some((named, length)) =
            degree.and_then(|length| Some((self.registry.exact(&word[..length])?, length)))
        else {
            return Ok(None);
        };
        self.position += length;
        Ok(Some((named, Exponent::ONE)))
    }

    /// Whether the digits that touch the name start the next part, as in `1h30min` and `5'-11"`.
    #[cfg_attr(debug_assertions, inline)]
    fn next_part_follows(&self, terms: &[Term]) -> Result<bool> {
        let ([term], true) = (terms, self.in_quantity && self.depth == 0) else { return Ok(false) };
        let Some(current) = term.named() else { return Ok(false) };
        let mut ahead = self.clone();
        ahead.after_degrees |= super::quantity::is_degree(current);
        let has_dash = current.atom.name(false) == "foot" && ahead.eat("-");
        if !literal::starts(ahead.rest()) {
            return Ok(false);
        }
        let length = literal::scan(ahead.rest()).1;
        ahead.position += length;
        // With a space after a single digit, `ft2 in` is an area times a length.
        if length > 1 || has_dash {
            ahead.eat(" ");
        }
        let next = ahead.name()?;
        let has_exponent = ahead.rest().starts_with('^')
            || (ahead.rest().starts_with('-') && literal::starts(&ahead.rest()[1..]));
        Ok(!has_exponent
            && next.is_some_and(|next| {
                next.atom.dimension == current.atom.dimension || (length > 1 && !has_dash)
            }))
    }
}
