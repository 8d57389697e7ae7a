//! Names the cause of a fault, where the grammar only saw what it did not expect.

use super::{Parser, clean};
use crate::runtime::error::{Error, ErrorKind, Fault, Quoted, Result, error};
use crate::runtime::number::digits::{digits, starts_number};
use crate::runtime::registry::Registry;

/// The clean form of a text, unless that differs and the registry forgives nothing.
#[cfg_attr(debug_assertions, inline)]
pub fn unless_exact<'a>(original: &str, cleaned: &'a str, registry: &Registry) -> Result<&'a str> {
    if !registry.is_exact || original == cleaned {
        return Ok(cleaned);
    }
    let same = original
        .chars()
        .zip(cleaned.chars())
        .take_while(|(a, b)| a == b)
        .map(|(c, _)| c.len_utf8())
        .sum();
    let odd = original[same..].chars().next().unwrap_or_default();
    let error = error!(
        Syntax,
        "an exact registry does not take U+{:04X} here: write {}",
        u32::from(odd),
        Quoted(cleaned)
    );
    Err(error.reading(original, same..original.len().min(same + odd.len_utf8())))
}

/// Whether `text` starts with what stands between the ends of a range, and the second end.
#[cfg_attr(debug_assertions, inline)]
fn starts_range(text: &str) -> bool {
    let after = ["-", "~", "...", "..", "…", "to "]
        .iter()
        .find_map(|sign| text.trim_start().strip_prefix(sign));
    after.is_some_and(|after| starts_number(after.trim_start_matches([' ', '-', '+'])))
}

#[cfg_attr(debug_assertions, inline)]
pub fn has_uncertainty(text: &str) -> bool {
    // `1.234(5)`
    let is_concise = |(at, _): (usize, &str)| {
        let (before, inner) = (&text[..at], &text[at + 1..]);
        before.ends_with(|c: char| c.is_ascii_digit())
            && digits(inner) > 0
            && inner[digits(inner)..].starts_with(')')
    };
    ["±", "∓", "+/-", "+-"].iter().any(|sign| text.contains(sign))
        || text.match_indices('(').any(is_concise)
}

impl Parser<'_> {
    /// The error as the caller should see it: with its cause, and at its place in `original`.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn diagnose(&self, error: Error, original: &str) -> Error {
        let span = error.span().unwrap_or(0..self.text.len());
        let is_baffling = self.in_quantity
            && matches!(error.kind(), ErrorKind::Syntax | ErrorKind::UnknownName)
            && error.reason().is_none();
        let from = |start: usize| self.text.get(start..).filter(|_| start > 0);
        let (error, span) = if is_baffling && has_uncertainty(self.text) {
            (Error::of(ErrorKind::Syntax, Fault::Uncertainty), span.start..self.text.len())
        } else if is_baffling
            && [span.start, span.start.saturating_sub(1)]
                .into_iter()
                .filter_map(from)
                .any(starts_range)
        {
            (Error::of(ErrorKind::Syntax, Fault::Range), span.start..self.text.len())
        } else {
            (error, span)
        };
        error.reading(original, clean::locate(original, span))
    }
}
