//! Reading units and quantities. `docs/runtime.md` describes the syntax for users.
//!
//! Each grammar takes its input and returns a value and the rest of the input.
//!
//! | Module | Job |
//! |---|---|
//! | `clean` | replaces look-alike characters before any grammar runs |
//! | `lexer` | letters, signs and spaces, which all the grammars share |
//! | `number` | `1,234.5`, `2 1/2`, `2×10³` |
//! | `name`, `qualifier` | the name of one unit, and the `(UK)` after it |
//! | `exponent` | `^2`, `²`, `-1` |
//! | `power` | a name, number or bracket with its exponent |
//! | `unit` | products and quotients of powers |
//! | `common` | a shortcut past all the others, for a plain decimal and a common unit |
//! | `remark` | tells a factor from a unit that is said again, or a stray word |
//! | `duration`, `angle`, `component` | `PT1H30M` and `1:30:00`; `45°30'N`; `4k7` |
//! | `amount` | cuts a quantity into pieces, each a number and a unit |
//! | `decide` | says what the pieces mean together |
//! | `diagnose` | names the cause of a syntax error |
//!
//! The terms of a unit stay in a list on the stack, where `convert` and typed parsing use them as
//! they are, and from which a `DynUnit` is copied.

mod amount;
mod angle;
mod clean;
mod common;
mod component;
mod decide;
mod diagnose;
mod duration;
mod exponent;
pub(crate) mod lexer;
mod name;
mod number;
mod power;
mod qualifier;
mod remark;
mod unit;

use alloc::string::String;
use alloc::vec::Vec;

use super::dimension::DynDimension;
use super::error::{Quoted, Result, error};
use super::limits;
use super::list::Filler;
use super::number::digits::starts_number;
use super::number::{Written, not_real};
use super::registry::{NumberStyle, Registry};
use super::term::{self, Named};
use super::unit::{DynUnit, View};
use crate::catalog::words::{KEYWORDS, Keyword};
use crate::magnitude::Signed;
use amount::AmountGrammar;
use decide::Piece;
pub(super) use decide::Slashes;
use name::Capitals;
use unit::{ParsedUnit, UnitGrammar};

/// What the caller knows of a quantity before it is read.
#[derive(Clone, Copy)]
pub(super) struct Expected<'a> {
    /// The dimension that the caller needs, which settles forms such as `4k7`.
    pub dimension: Option<&'a DynDimension>,
    pub slashes: Slashes,
}

#[inline]
fn check_length(text: &str) -> Result<()> {
    match (text.len(), limits::LENGTH) {
        (length, limit) if length > limit => {
            Err(error!(Limit, "the text has {length} bytes, and the limit is {limit}")
                .with_span(limit..length))
        }
        _ => Ok(()),
    }
}

/// Shows `read` the clean form of `original`, and moves the span of an error back to `original`.
#[inline(always)]
pub(super) fn with_clean<T>(
    original: &str,
    registry: &Registry,
    read: impl FnOnce(&str) -> Result<T>,
) -> Result<T> {
    check_length(original)?;
    let cleaned = (!clean::is_plain(original)).then(|| clean::clean(original, |_, _| ()));
    let text = match &cleaned {
        Some(cleaned) => diagnose::unless_exact(original, cleaned.as_str(), registry)?,
        None => original,
    };
    read(text).map_err(|error| diagnose::locate(error, text, original))
}

/// Shows `finish` the unit that `text` is.
#[inline]
pub(super) fn with_unit<T>(
    text: &str,
    registry: &Registry,
    finish: impl FnOnce(View<'_>) -> Result<T>,
) -> Result<T> {
    let mut unit = ParsedUnit::new();
    if text.len() > limits::LENGTH || !common::parse(text, registry, false, &mut unit) {
        unit = parse_any_unit(text, registry)?;
    }
    finish(unit.view(registry))
}

#[cfg_attr(debug_assertions, inline)]
fn parse_any_unit(original: &str, registry: &Registry) -> Result<ParsedUnit<'static>> {
    with_clean(original, registry, |text| {
        // Tables put a dash in the place of the unit of a pure number.
        let text = if matches!(text, "-" | "[-]" | "(-)") { "" } else { text };
        let mut unit = ParsedUnit::new();
        UnitGrammar::alone(registry).parse(text, &mut unit).and_then(lexer::expect_end)?;
        Ok(ParsedUnit { text: "", ..unit })
    })
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn unit(text: &str, registry: &Registry) -> Result<DynUnit> {
    with_unit(text, registry, |unit| Ok(unit.to_unit()))
}

/// Shows `finish` the number and the unit that `text` has.
#[inline]
pub(super) fn quantity<T>(
    text: &str,
    registry: &Registry,
    expected: Expected<'_>,
    finish: impl FnOnce(&Written, View<'_>) -> Result<T>,
) -> Result<T> {
    let (plain, mut unit) = (common::parse_decimal(text, registry), ParsedUnit::new());
    let written;
    match plain.filter(|(_, rest)| common::parse(rest, registry, true, &mut unit)) {
        Some((value, _)) => written = Written::Exact(value),
        None => (written, unit) = parse_any_quantity(text, registry, expected)?,
    }
    finish(&written, unit.view(registry)).map_err(|error| error.reading(text, 0..text.len()))
}

#[cfg_attr(debug_assertions, inline)]
fn parse_any_quantity(
    original: &str,
    registry: &Registry,
    expected: Expected<'_>,
) -> Result<(Written, ParsedUnit<'static>)> {
    with_clean(original, registry, |text| {
        let parsed = AmountGrammar { registry, expected, capitals: Capitals::Meant }.parse(text);
        let (written, unit) = parsed.map_err(|error| diagnose::explain(error, text))?;
        Ok((written, ParsedUnit { text: "", ..unit }))
    })
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn vector(original: &str, registry: &Registry) -> Result<(Vec<Written>, DynUnit)> {
    with_clean(original, registry, |text| amount::parse_vector(text, registry))
}

/// Splits clean text after the number that it starts with.
#[cfg(feature = "uncertainty")]
pub(super) fn split_number<'a>(text: &'a str, registry: &Registry) -> Result<(&'a str, &'a str)> {
    let (_, rest) =
        number::NumberGrammar { registry, takes_spaced_slash: true }.parse_signed(text)?;
    Ok((lexer::before(text, rest), rest))
}

/// A definition means the same whatever the style or the exactness of its registry.
#[cfg_attr(debug_assertions, inline)]
fn for_definitions(registry: &Registry) -> Registry {
    let mut lenient = registry.clone().with_number_style(NumberStyle::Unstated);
    lenient.is_exact = false;
    lenient
}

const IN_DEFINITION: Expected<'_> = Expected { dimension: None, slashes: Slashes::Divide };

/// Reads the right-hand side of a definition: a finite quantity, or a unit alone.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn definition(original: &str, registry: &Registry) -> Result<(Signed, DynUnit)> {
    let registry = &for_definitions(registry);
    let has_number = with_clean(original, registry, |text| match text {
        "" => Err(lexer::unexpected(text, "a quantity")),
        _ => Ok(starts_number(lexer::strip_sign(text).1)),
    })?;
    if !has_number {
        return Ok((Signed::whole(1), unit(original, registry)?));
    }
    quantity(original, registry, IN_DEFINITION, |written, unit| {
        Ok((amount::real(written).ok_or_else(not_real)?, unit.to_unit()))
    })
}

/// Each unit that a definition names.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn units_in(original: &str, registry: &Registry) -> Vec<Named> {
    let mut terms = definition(original, registry).map_or(Vec::new(), |(_, unit)| unit.terms);
    // A sum of parts keeps only its last unit, so the others are taken from the pieces.
    let registry = &for_definitions(registry);
    let _ = with_clean(original, registry, |text| {
        let amounts =
            AmountGrammar { registry, expected: IN_DEFINITION, capitals: Capitals::Meant };
        let first = Piece { source: text, ..Piece::FILLER };
        let (pieces, _) = amounts.cut(first, amounts.parse_first_number(text)?.1)?;
        terms.extend(pieces.iter().flat_map(|piece| piece.unit.terms.iter().cloned()));
        Ok(())
    });
    term::units(&terms).cloned().collect()
}

/// A name as the parser will see it, if the parser can read it as one.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn clean_name(name: &str) -> Result<String> {
    check_length(name)?;
    let text = clean::clean(name, |_, _| ());
    let first = Some(lexer::letters(text.as_str())).filter(|end| (1..=limits::NAME).contains(end));
    let ends =
        core::iter::successors(first, |&end| Some(lexer::next_word(text.as_str(), end)?.end));
    let is_reserved = |&(word, keyword): &(&str, _)| {
        word.eq_ignore_ascii_case(text.as_str()) && (keyword != Keyword::Root || word == "sqrt")
    };
    if ends.take(limits::WORDS).last() != Some(text.len()) || KEYWORDS.iter().any(is_reserved) {
        return Err(error!(
            InvalidArgument,
            "{} cannot be a name: it must start with a letter or sign, hold no operator, and have at most {} words and {} bytes",
            Quoted(name),
            limits::WORDS,
            limits::NAME
        ));
    }
    Ok(text.as_str().into())
}
