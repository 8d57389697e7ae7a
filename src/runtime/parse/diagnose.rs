//! Names the cause of a fault, where a grammar only saw what it did not expect.

use super::clean;
use super::lexer::FRACTION_SLASH;
use crate::runtime::error::{Error, ErrorKind, Fault, Quoted, Result, error};
use crate::runtime::number::digits::{split_digits, starts_number};
use crate::runtime::registry::Registry;

/// The clean form of a text, unless that differs and the registry forgives nothing.
#[cfg_attr(debug_assertions, inline)]
pub fn unless_exact<'a>(original: &str, cleaned: &'a str, registry: &Registry) -> Result<&'a str> {
    if !registry.is_exact || original == cleaned {
        return Ok(cleaned);
    }
    let alike = original.chars().zip(cleaned.chars()).take_while(|(a, b)| a == b);
    let same = alike.map(|(c, _)| c.len_utf8()).sum();
    let odd = original[same..].chars().next().unwrap_or_default();
    let error = error!(
        Syntax,
        "an exact registry does not take U+{:04X} here: write {}",
        u32::from(odd),
        Quoted(&cleaned.replace(FRACTION_SLASH, "/"))
    );
    Err(error.reading(original, same..original.len().min(same + odd.len_utf8())))
}

/// Whether `text` starts with what stands between the ends of a range, and the second end.
#[cfg_attr(debug_assertions, inline)]
fn starts_range(text: &str) -> bool {
    let signs = ["-", "~", "...", "..", "…", "to "];
    let after = signs.iter().find_map(|sign| text.trim_start().strip_prefix(sign));
    after.is_some_and(|after| starts_number(after.trim_start_matches([' ', '-', '+'])))
}

/// What follows the `(5)` of `1.234(5)`, if `text` starts with such digits.
#[cfg_attr(debug_assertions, inline)]
fn strip_uncertain_digits(text: &str) -> Option<&str> {
    let (digits, rest) = split_digits(text.strip_prefix('(')?);
    let rest = rest.strip_prefix(['.', ',']).map_or(rest, |decimals| split_digits(decimals).1);
    rest.strip_prefix(')').filter(|_| !digits.is_empty())
}

#[cfg_attr(debug_assertions, inline)]
pub fn has_uncertainty(text: &str) -> bool {
    let is_concise = |(at, _): (usize, &str)| {
        text[..at].trim_end().ends_with(|c: char| c.is_ascii_digit())
            && strip_uncertain_digits(&text[at..]).is_some()
    };
    ["±", "∓", "+/-", "+-"].iter().any(|sign| text.contains(sign))
        || text.match_indices('(').any(is_concise)
}

/// Moves an error from its place in the clean `text` to that in `original`.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn locate(error: Error, text: &str, original: &str) -> Error {
    let span = clean::locate(original, error.span_in(text));
    error.reading(original, span)
}

/// The error for the text of a quantity, which may turn out to be a range or have an uncertainty.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn explain(error: Error, text: &str) -> Error {
    let start = error.span_in(text).start;
    let is_range_at = |start: usize| start > 0 && text.get(start..).is_some_and(starts_range);
    let is_unexplained = matches!(error.kind(), ErrorKind::Syntax | ErrorKind::UnknownName);
    let fault = match is_unexplained && error.reason().is_none() {
        true if has_uncertainty(text) => Fault::Uncertainty,
        true if is_range_at(start) || is_range_at(start.saturating_sub(1)) => Fault::Range,
        _ => return error,
    };
    fault.into_error().at(&text[start..])
}
