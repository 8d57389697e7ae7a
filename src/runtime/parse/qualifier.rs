//! Words in brackets that pick a form of the unit before them: `bushel (UK)`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Parser;
use super::lexer::is_letter;
use super::name::Found;
use crate::catalog::words::{PRESSURE_QUALIFIERS, QUALIFIERS};
use crate::dimensions::Pressure;
use crate::runtime::error::{Error, Quoted, Result, error};
use crate::runtime::registry::spelling::readable;
use crate::runtime::registry::{Case, Dialect};
use crate::runtime::term::{self, Named};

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
    fn with_qualifier(&self, named: &Named, written: &str, qualifier: &str) -> Option<Named> {
        let synonyms = QUALIFIERS
            .iter()
            .find(|words| words.iter().any(|word| word.eq_ignore_ascii_case(qualifier)));
        // A longer name is found in any case, so `Cal IT` would be the small calorie.
        let is_rival = |other: Named| {
            other.atom.dimension() == named.atom.dimension()
                && !other.same_size(&named.atom.clone().into())
        };
        let keeps_its_meaning = |&(base, _): &(&str, _)| {
            let in_small_letters =
                self.registry.find(&base.to_lowercase(), Case::Meant).ok().flatten();
            !base.contains(char::is_uppercase)
                || !in_small_letters.is_some_and(|(other, _)| is_rival(other))
        };
        let bases: Vec<_> = readable(named.atom.names())
            .chain(readable(named.atom.symbols()))
            .filter(keeps_its_meaning)
            .collect();
        // `long ton` has said which ton it is.
        let (written, count_words) =
            (written.to_lowercase(), |text: &str| text.split([' ', '_', '-']).count());
        let is_settled = bases.iter().any(|(base, _)| {
            count_words(base) < count_words(&written) && written.contains(&base.to_lowercase())
        });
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
                .filter(|found| !is_settled || found.same_size(named))
        })
    }

    /// Takes the qualifier of `gallons (UK)` or `Btu (IT)`, if the brackets hold one.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn qualified(&mut self, named: Named, start: usize) -> Result<Named> {
        let Some((qualifier, length)) = words_in_brackets(self.rest()) else { return Ok(named) };
        if let Some(qualified) = self.with_qualifier(&named, &self.text[start..self.at], &qualifier)
        {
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
        let found = self.registry.find(&qualifier, Case::Meant);
        let is_miscased = found.iter().flatten().any(|(other, spelled)| {
            spelled.is_forgiven
                && !spelled.as_name
                && !spelled.as_plural
                && !other.same_size(&named)
        });
        let is_listed =
            QUALIFIERS.iter().copied().flatten().any(|word| word.eq_ignore_ascii_case(&qualifier));
        if is_listed || (is_one_word && (is_miscased || matches!(found, Ok(None)))) {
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
            words_in_brackets(&self.rest()[*length..]).is_some_and(|(qualifier, _)| {
                self.with_qualifier(named, &self.rest()[..*length], &qualifier).is_some()
            })
        };
        self.longest_in(&lenient, self.rest(), 0)
            .ok()
            .flatten()
            .filter(is_settled)
            .map(Some)
            .ok_or(error)
    }
}
