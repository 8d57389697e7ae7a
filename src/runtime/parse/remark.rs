//! What stands beside a unit and is no factor: the same unit said again, or a rival to it.

use alloc::vec::Vec;

use super::Parser;
use super::lexer::is_letter;
use super::unit::Read;
use crate::dimensions::Density;
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::DynDimension;
use crate::runtime::error::{Error, ErrorKind, Fault, Quoted, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::starts_number;
use crate::runtime::term::{self, Term, Terms};

/// What two spellings of one unit share.
#[cfg_attr(debug_assertions, inline)]
fn measure(terms: &[Term]) -> Option<(DynDimension, Magnitude, Signed)> {
    term::evaluate(terms).ok().map(|(size, dimension)| (dimension, size, term::role(terms).zero()))
}

/// Whether it is a pure number with a name and a size, like ppm or mg/kg.
#[cfg_attr(debug_assertions, inline)]
fn is_ratio(terms: &[Term]) -> bool {
    terms.iter().any(|term| term.named().is_some())
        && term::evaluate(terms)
            .is_ok_and(|(size, dimension)| dimension.is_dimensionless() && !size.is_one())
}

/// Whether it is a quotient that equals one, like the `v/v` that says what a percentage is of.
#[cfg_attr(debug_assertions, inline)]
fn is_a_basis(terms: &[Term]) -> bool {
    terms.len() == 2
        && term::evaluate(terms)
            .is_ok_and(|(size, dimension)| dimension.is_dimensionless() && size.is_one())
}

#[inline]
pub fn is_concentration(dimension: &DynDimension) -> bool {
    dimension.is_dimensionless() || dimension.is::<Density>()
}

impl Parser<'_> {
    /// The terms of `text`, if all of that is a unit.
    #[cfg_attr(debug_assertions, inline)]
    fn terms_of(&self, text: &str) -> Option<Terms> {
        // The depth keeps that parser from asking the same.
        let mut parser = Parser {
            depth: 1,
            in_quantity: self.in_quantity,
            ..Parser::new(text, self.registry, None)
        };
        (parser.unit().is_ok() && parser.at == text.len()).then_some(parser.terms)
    }

    /// Drops the terms from `first` on, whose text from `start` says the unit again.
    #[cfg_attr(debug_assertions, inline)]
    fn drop_from(&mut self, first: usize, start: usize) -> Result<()> {
        self.terms.truncate(first);
        match self.registry.is_exact {
            true => Err(error!(
                Syntax,
                "this says the unit again, which an exact registry does not take"
            )
            .at(start..self.at)),
            false => Ok(()),
        }
    }

    /// Looks for a ratio with only a space between it and a concentration. `mg/kg ppm` says one unit
    /// twice, and `mg/L ppm` names two.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_concentration(&mut self) -> Result<()> {
        let text = &self.text[self.start..self.at];
        let has_ratio = self.terms.chunks(1).any(is_ratio);
        for (head, tail) in [text.split_once(' '), text.rsplit_once(' ')]
            .into_iter()
            .flatten()
            .filter(|_| has_ratio && self.depth == 0)
        {
            let (Some(first), Some(second)) = (self.terms_of(head), self.terms_of(tail)) else {
                continue;
            };
            let is_pair = |ratio: &[Term], other: &[Term]| {
                term::single(ratio).is_some()
                    && is_ratio(ratio)
                    && other
                        .last()
                        .is_some_and(|term| term.named().is_some() && !term.exponent.is_positive())
                    && other[0].exponent.is_positive()
                    && term::evaluate(other)
                        .is_ok_and(|(_, dimension)| is_concentration(&dimension))
            };
            if (!is_pair(&first, &second) && !is_pair(&second, &first)) || is_a_basis(&second) {
                continue;
            }
            if measure(&first) != measure(&second) {
                let error = error!(
                    Ambiguous,
                    "{} and {} are two units of a concentration: give one, or write `·` between them",
                    Quoted(head),
                    Quoted(tail)
                );
                return Err(error.at(self.start..self.at));
            }
            self.drop_from(first.len(), self.at - tail.len())?;
            return term::evaluate_into(&self.terms, &mut self.magnitude, &mut self.dimension);
        }
        Ok(())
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
        // Handbooks write a product as `(sec)(sec)`.
        if last.is_bracketed && next.is_bracketed {
            return Ok(false);
        }
        let mut previous: Vec<Term> = self.terms[last.first()..next.first()].to_vec();
        for term in previous.iter_mut().filter(|_| is_below) {
            term.exponent = term.exponent.negated();
        }
        let (whole, again) =
            (&self.terms[group..next.first()], measure(&self.terms[next.first()..]));
        let earlier = [measure(whole), measure(&previous)];
        let is_plain = !last.has_exponent
            && !next.has_exponent
            && previous.first().is_some_and(|term| term.exponent == Exponent::ONE);
        let end = match next.is_bracketed {
            true => earlier.contains(&again).then_some(self.at),
            false if is_plain && earlier[1] == again => Some(self.at),
            false => {
                // A unit that was printed can have two like halves, but these are spelled alike or
                // meet at a number.
                let first_word = |start: usize| self.text[start..].split(' ').next();
                let is_said_again = self.depth == 0
                    && first_word(self.start) != first_word(next.start())
                    && previous.last().is_some_and(|term| term.named().is_some())
                    && earlier[0].is_some()
                    && self
                        .terms_of(&self.text[next.start()..])
                        .is_some_and(|rest| measure(&rest) == earlier[0]);
                is_said_again.then_some(self.text.len())
            }
        };
        if let Some(end) = end {
            self.at = end;
            return self.drop_from(next.first(), next.start()).map(|()| true);
        }
        if !next.is_bracketed || (is_ratio(whole) && is_a_basis(&self.terms[next.first()..])) {
            return Ok(false);
        }

        // A ratio would change the size and leave the dimension, so no later check would see it.
        let has_ratio = is_ratio(whole) || is_ratio(&self.terms[next.first()..]);
        let (span, before) = (next.start()..self.at, &self.text[..next.start()]);
        let has_its_dimension = earlier
            .iter()
            .flatten()
            .any(|earlier| again.as_ref().is_some_and(|again| again.0 == earlier.0));
        if starts_number(self.text[next.start() + 1..].trim_start()) {
            Err(Error::of(ErrorKind::Syntax, Fault::TwoAmounts).at(span))
        } else if has_its_dimension
            || has_ratio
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
