//! What follows a unit and is no factor: a qualifier, or the same unit said again.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Parser;
use super::lexer::is_letter;
use super::name::Found;
use super::unit::Read;
use crate::catalog::words::{PRESSURE_QUALIFIERS, QUALIFIERS};
use crate::dimensions::Pressure;
use crate::runtime::error::{Error, ErrorKind, Fault, Quoted, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::starts_number;
use crate::runtime::registry::spelling::readable;
use crate::runtime::registry::{Case, Dialect};
use crate::runtime::term::{self, Named, Term, Terms};

/// The words in the brackets that `text` starts with, without full stops, and the length of it all.
#[cfg_attr(debug_assertions, inline)]
fn words_in_brackets(text: &str) -> Option<(String, usize)> {
    let inner = text.trim_start().strip_prefix(['(', '['])?;
    let length =
        inner.find(|c: char| !(c.is_ascii_alphanumeric() || matches!(c, ' ' | '.' | '°')))?;
    let after = inner[length..].strip_prefix([')', ']']).filter(|_| (1..32).contains(&length))?;
    Some((inner[..length].trim().replace(['.', '°'], ""), text.len() - after.len()))
}

impl Parser<'_> {
    /// The unit that `named` is with a qualifier, which a spelling may have before or after its name.
    #[cfg_attr(debug_assertions, inline)]
    fn with_qualifier(&self, named: &Named, qualifier: &str) -> Option<Named> {
        let synonyms = QUALIFIERS
            .iter()
            .find(|words| words.iter().any(|word| word.eq_ignore_ascii_case(qualifier)));
        let bases: Vec<_> =
            readable(named.atom.names()).chain(readable(named.atom.symbols())).collect();
        let words = [qualifier].into_iter().chain(synonyms.into_iter().copied().flatten().copied());
        let mut spellings = words.flat_map(|word| {
            bases.iter().flat_map(move |(base, _)| {
                [
                    format!("{word} {base}"),
                    format!("{base} {word}"),
                    format!("{base}_{}", word.replace(' ', "")),
                ]
            })
        });
        spellings.find_map(|spelling| {
            let (found, _) = self.registry.find(&spelling, Case::Meant).ok()??;
            let takes_prefix =
                named.prefix.as_ref().is_none_or(|prefix| found.atom.name_takes(prefix));
            let fits = found.prefix.is_none()
                && takes_prefix
                && found.atom.dimension() == named.atom.dimension();
            fits.then(|| Named { prefix: named.prefix.clone(), ..found })
        })
    }

    /// Takes the qualifier of `gallons (UK)` or `Btu (IT)`, if the brackets hold one.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn qualified(&mut self, named: Named, start: usize) -> Result<Named> {
        let Some((qualifier, length)) = words_in_brackets(self.rest()) else { return Ok(named) };
        if let Some(qualified) = self.with_qualifier(&named, &qualifier) {
            self.at += length;
            return Ok(qualified);
        }
        if term::level::is_gain(&named.atom.dimension())
            && !qualifier.contains("dB")
            && !qualifier.starts_with("decibel")
        {
            let error = error!(
                Ambiguous,
                "a gain with a remark is no level: write one symbol such as `dB SPL`; a weighted level such as dB(A) has no linear value"
            );
            return Err(error.at(start..self.at + length));
        }
        if named.atom.dimension().is::<Pressure>() && PRESSURE_QUALIFIERS.contains(&&*qualifier) {
            let error = error!(
                Syntax,
                "this marks a gauge or an absolute pressure: give an absolute one with no mark, or define a unit with a zero"
            );
            return Err(error.at(start..self.at + length));
        }
        // Anything else is a unit only if it is spelled as one: `(UK)` is not a microkelvin.
        let is_one_word = !qualifier.is_empty() && qualifier.chars().all(is_letter);
        let is_forgiven = matches!(self.registry.find(&qualifier, Case::Meant), Ok(Some((_, spelled))) if spelled.is_forgiven && !spelled.as_name && !spelled.as_plural);
        let is_same = || matches!(self.registry.find(&qualifier, Case::Meant), Ok(Some((other, _))) if other.same_size(&named));
        let is_listed =
            QUALIFIERS.iter().copied().flatten().any(|word| word.eq_ignore_ascii_case(&qualifier));
        let is_unknown =
            is_one_word && matches!(self.registry.find(&qualifier, Case::Meant), Ok(None));
        if is_listed || is_unknown || (is_one_word && is_forgiven && !is_same()) {
            let advice =
                format!("no form of {} has that qualifier", Quoted(&self.text[start..self.at]));
            let span = start..self.at + length;
            return Err(
                Error::unknown("unit", &self.text[span.clone()], Some(advice), None).at(span)
            );
        }
        Ok(named)
    }

    /// In the strict dialect `gallon` is ambiguous, but `gallon (UK)` is not.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn settled_by_a_qualifier(&self, error: Error) -> Result<Option<Found>> {
        let lenient = self.registry.clone().with_dialect(Dialect::Us);
        let is_settled = |(named, _, length): &Found| {
            words_in_brackets(&self.rest()[*length..])
                .is_some_and(|(qualifier, _)| self.with_qualifier(named, &qualifier).is_some())
        };
        self.longest_in(&lenient, self.rest(), 0)
            .ok()
            .flatten()
            .filter(is_settled)
            .map(Some)
            .ok_or(error)
    }

    /// The terms of the text from `start`, if all of that is a unit.
    #[cfg_attr(debug_assertions, inline)]
    fn unit_to_the_end(&self, start: usize) -> Option<Terms> {
        // The depth keeps that parser from asking the same.
        let mut parser = Parser {
            at: start,
            depth: 1,
            in_quantity: self.in_quantity,
            ..Parser::new(self.text, self.registry, None)
        };
        (parser.unit().is_ok() && parser.at == self.text.len()).then_some(parser.terms)
    }

    /// Drops `next` if it says again what stands before it: `percent (%)`, `kilovolts kV`. It drops
    /// the rest of the text too if that does, as in `grams per kilogram g/kg`.
    ///
    /// `group` is where the terms of the whole quotient start. Those of `next` are not yet inverted.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn drop_repetition(
        &mut self,
        last: Read,
        next: Read,
        group: usize,
        is_below: bool,
    ) -> Result<bool> {
        let mut previous: Vec<Term> = self.terms[last.first()..next.first()].to_vec();
        for term in previous.iter_mut().filter(|_| is_below) {
            term.exponent = term.exponent.negated();
        }
        let measure = |terms: &[Term]| {
            term::evaluate(terms)
                .ok()
                .map(|(size, dimension)| (dimension, size, term::role(terms).zero()))
        };
        let (earlier, again) = (
            [measure(&self.terms[group..next.first()]), measure(&previous)],
            measure(&self.terms[next.first()..]),
        );
        let is_plain = previous.first().is_some_and(|term| term.exponent == Exponent::ONE);
        if earlier.contains(&again)
            && !self.registry.is_exact
            && (next.is_bracketed || (is_plain && earlier[1] == again))
        {
            self.terms.truncate(next.first());
            return Ok(true);
        }
        if !next.is_bracketed {
            // A unit that was printed can have two like halves, but these are spelled alike or meet
            // at a number.
            let first_word = |start: usize| self.text[start..].split(' ').next();
            let is_said_again = self.depth == 0
                && first_word(self.start) != first_word(next.start())
                && previous.last().is_some_and(|term| term.named().is_some())
                && !self.registry.is_exact
                && earlier[0].is_some()
                && self
                    .unit_to_the_end(next.start())
                    .is_some_and(|rest| measure(&rest) == earlier[0]);
            if is_said_again {
                self.terms.truncate(next.first());
                self.at = self.text.len();
            }
            return Ok(is_said_again);
        }

        let (span, before) = (next.start()..self.at, &self.text[..next.start()]);
        let has_its_dimension = earlier
            .iter()
            .flatten()
            .any(|earlier| again.as_ref().is_some_and(|again| again.0 == earlier.0));
        if starts_number(self.text[next.start() + 1..].trim_start()) {
            Err(Error::of(ErrorKind::Syntax, Fault::TwoAmounts).at(span))
        } else if has_its_dimension
            || before.ends_with(is_letter)
            || (last.spelled.as_name
                && !last.spelled.as_symbol
                && !last.has_exponent
                && !next.spelled.as_name)
        {
            let remark = Quoted(&self.text[span.clone()]);
            Err(error!(Syntax, "{remark} looks like a remark, but is not the same unit: leave it out, or write `·` before it").at(span))
        } else {
            Ok(false)
        }
    }
}
