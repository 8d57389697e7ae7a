//! Words in brackets that pick a form of the unit before them: `bushel (UK)`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::{CLOSING, OPENING, before, is_letter, skip_space};
use crate::catalog::words::{self, QUALIFIERS};
use crate::runtime::error::{Error, Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::registry::spelling::readable;
use crate::runtime::registry::{Case, Registry};
use crate::runtime::term::{self, Named};

/// The words in the brackets that `input` starts with, without full stops, and the rest.
#[cfg_attr(debug_assertions, inline)]
fn split_words(input: &str) -> Option<(String, &str)> {
    let inner = skip_space(input).strip_prefix(OPENING)?;
    let end = inner.find(|c: char| !(c.is_ascii_alphanumeric() || matches!(c, ' ' | '.' | '°')))?;
    let rest = inner[end..].strip_prefix(CLOSING).filter(|_| (1..limits::NAME).contains(&end))?;
    Some((inner[..end].trim().replace(['.', '°'], ""), rest))
}

/// The unit that `named` is with a qualifier, which a spelling may have before or after its name.
#[cfg_attr(debug_assertions, inline)]
fn find_form(registry: &Registry, named: &Named, written: &str, qualifier: &str) -> Option<Named> {
    let find = |name: &str| registry.find(name, Case::Meant).ok().flatten().map(|(unit, _)| unit);
    let has_it = |words: &&[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(qualifier));
    let synonyms = QUALIFIERS.into_iter().find(has_it).unwrap_or_default();
    // A longer name is found in any case, so `Cal IT` would be the small calorie.
    let is_rival = |other: Named| {
        other.atom.dimension() == named.atom.dimension()
            && !other.same_size(&named.atom.clone().into())
    };
    let lists = [named.atom.names(), named.atom.symbols()].join("|");
    let mut bases: Vec<&str> = readable(&lists).map(|(base, _)| base).collect();
    bases.retain(|base| {
        !base.contains(char::is_uppercase) || !find(&base.to_lowercase()).is_some_and(is_rival)
    });
    // A name such as `long ton` has chosen its form already, and a qualifier must agree.
    let (written, count_words) =
        (written.to_lowercase(), |text: &str| text.split([' ', '_', '-']).count());
    let is_settled = bases.iter().any(|base| {
        count_words(base) < count_words(&written) && written.contains(&base.to_lowercase())
    });
    let form = |spelling: &str| {
        let found = find(spelling)?;
        let fits = found.prefix.is_none()
            && named.prefix.as_ref().is_none_or(|prefix| found.atom.name_takes(prefix))
            && found.atom.dimension() == named.atom.dimension();
        let found = Named { prefix: named.prefix.clone(), ..found };
        (fits && (!is_settled || found.same_size(named))).then_some(found)
    };
    [&[qualifier], synonyms].concat().into_iter().find_map(|word| {
        bases.iter().find_map(|base| {
            form(&format!("{word} {base}"))
                .or_else(|| form(&format!("{base} {word}")))
                .or_else(|| form(&format!("{base}_{}", word.replace(' ', ""))))
        })
    })
}

/// Whether `input` starts with a qualifier of `named`, whose name is `written`.
#[cfg_attr(debug_assertions, inline)]
pub fn applies(registry: &Registry, named: &Named, written: &str, input: &str) -> bool {
    split_words(input)
        .is_some_and(|(words, _)| find_form(registry, named, written, &words).is_some())
}

/// Applies the qualifier of `gallons (UK)` or `Btu (IT)`, if the brackets hold one, and returns the rest.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn parse<'a>(
    registry: &Registry,
    named: &mut Named,
    (written, has_exponent): (&str, bool),
    input: &'a str,
) -> Result<&'a str> {
    let Some((qualifier, rest)) = split_words(input) else { return Ok(input) };
    if let Some(form) = find_form(registry, named, written, &qualifier) {
        *named = form;
        return Ok(rest);
    }
    let brackets = before(input, rest);
    // Anything else is a unit only if it is spelled as one: `(UK)` is not a microkelvin.
    let found = registry.find(&qualifier, Case::Meant);
    let is_same = found.iter().flatten().any(|(other, _)| other.same_size(named));
    let is_miscased = found.iter().flatten().any(|(_, spelled)| spelled.is_miscased_symbol());
    // In a text with exponents, the points of `(m.K)` make a product.
    let is_product = has_exponent && brackets.contains('.');
    let is_one_word = !qualifier.is_empty() && qualifier.chars().all(is_letter) && !is_product;
    if term::level::is_gain(&named.atom.dimension()) && !is_same {
        let error = error!(
            Ambiguous,
            "a gain with a remark is no level: write one symbol such as `dB SPL`; a weighted level such as dB(A) has no linear value"
        );
        Err(error.at(skip_space(brackets)))
    } else if words::is_qualifier(&qualifier)
        || (is_one_word && !is_same && (is_miscased || matches!(found, Ok(None))))
    {
        let advice = format!("no form of {} has that qualifier", Quoted(written));
        Err(Error::unknown("unit", &[written, brackets].concat(), Some(advice), None)
            .at(skip_space(brackets)))
    } else {
        Ok(input)
    }
}
