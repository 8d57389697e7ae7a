//! Reading units and quantities. `docs/runtime.md` has the grammar.
//!
//! One [`Parser`] serves every entry point. It leaves the terms in a list on the stack, where
//! `convert` and typed parsing use them as they are, and from which a `DynUnit` is copied.

mod clean;
mod diagnose;
mod lexer;
mod literal;
mod name;
mod notation;
mod parts;
mod power;
mod qualifier;
mod quantity;
mod remark;
mod run;
mod unit;

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;

use super::dimension::DynDimension;
use super::error::{Quoted, Result, error};
use super::limits;
use super::registry::Registry;
use super::term::{Named, Terms};
use super::unit::{DynUnit, View};
use crate::magnitude::Magnitude;
#[cfg(test)]
pub(crate) use lexer::{KEYWORDS, Keyword, is_letter};
pub(super) use quantity::{Wanted, amount, quantity, units_in, vector};

/// What is made of capitals.
#[derive(Clone, Copy, PartialEq)]
enum Capitals {
    Meant,
    /// An `H` or `S` below the slash is an hour or a second, as in `Km/H`.
    Slipped,
    /// The text is in capitals throughout.
    Shouted,
}

/// A position in clean text, and the unit that was read last.
struct Parser<'a> {
    text: &'a str,
    at: usize,
    registry: &'a Registry,
    /// The dimension that the caller needs, which settles a few forms.
    wanted: Option<&'a DynDimension>,

    terms: Terms,
    magnitude: Magnitude,
    dimension: DynDimension,
    /// Where that unit starts.
    start: usize,
    /// Every unit that was named, if the caller asks.
    mentioned: Option<Vec<Named>>,

    /// Whether [`Self::run`] may be used, which knows nothing of capitals and notes no mentions.
    takes_runs: bool,
    depth: usize,
    capitals: Capitals,
    /// Whether a symbol was found to be in the wrong case.
    has_folded: bool,
    has_zero_power: bool,
    /// Whether a number has been read as a term.
    has_number: bool,
    /// The last place at which a keyword was sought, and what stands there.
    keyword: Cell<(usize, Option<(lexer::Keyword, usize)>)>,
    /// Whether a number that follows a unit starts the next part of a quantity.
    in_quantity: bool,
    /// Whether it is a definition, in which a slash always divides.
    is_definition: bool,
    /// Whether `'` and `"` follow a degree, and so are angles.
    after_degrees: bool,
    /// Whether the quantity has the form `5′ 11″`, and so is in feet and inches.
    in_height: bool,
}

impl<'a> Parser<'a> {
    #[inline]
    fn new(text: &'a str, registry: &'a Registry, wanted: Option<&'a DynDimension>) -> Self {
        Self {
            text,
            at: 0,
            registry,
            wanted,
            terms: Terms::new(),
            magnitude: Magnitude::ONE,
            dimension: DynDimension::NONE,
            start: 0,
            mentioned: None,
            takes_runs: true,
            depth: 0,
            capitals: Capitals::Meant,
            has_folded: false,
            has_zero_power: false,
            has_number: false,
            keyword: Cell::new((usize::MAX, None)),
            in_quantity: false,
            is_definition: false,
            after_degrees: false,
            in_height: false,
        }
    }

    #[inline]
    fn view(&self) -> View<'_> {
        View {
            terms: &self.terms,
            magnitude: &self.magnitude,
            dimension: &self.dimension,
            registry: self.registry,
        }
    }

    #[inline(always)]
    fn finish(&self) -> Result<()> {
        if self.at == self.text.len() { Ok(()) } else { self.check_leftover() }
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn check_leftover(&self) -> Result<()> {
        match self.rest().strip_prefix(' ').unwrap_or(self.rest()) {
            "" => Ok(()),
            rest if rest.starts_with([')', ']']) => {
                let start = self.text.len() - rest.len();
                Err(error!(Syntax, "the bracket `{}` closes nothing", &rest[..1])
                    .at(start..start + 1))
            }
            _ => Err(self.unexpected("`*`, `/` or the end")),
        }
    }
}

#[inline]
fn check_length(text: &str) -> Result<()> {
    match (text.len(), limits::LENGTH) {
        (length, limit) if length > limit => {
            Err(error!(Limit, "the text has {length} bytes, and the limit is {limit}")
                .at(limit..length))
        }
        _ => Ok(()),
    }
}

/// Runs `grammar` over all of `original`, and gives `finish` its result and the last unit.
#[inline]
fn read<R, T>(
    original: &str,
    registry: &Registry,
    wanted: Option<&DynDimension>,
    grammar: impl FnOnce(&mut Parser<'_>) -> Result<R>,
    finish: impl FnOnce(R, View<'_>) -> Result<T>,
) -> Result<T> {
    check_length(original)?;
    let cleaned;
    let text = match clean::is_clean(original) {
        true => original,
        false => {
            cleaned = clean::clean(original, |_, _| ());
            diagnose::unless_exact(original, cleaned.as_str(), registry)?
        }
    };
    let mut parser = Parser::new(text, registry, wanted);
    match grammar(&mut parser).and_then(|result| parser.finish().map(|()| result)) {
        Ok(result) => finish(result, parser.view()),
        Err(error) => Err(parser.diagnose(error, original)),
    }
}

/// Shows `finish` the unit that `text` is.
#[inline]
pub(super) fn with_unit<T>(
    text: &str,
    registry: &Registry,
    finish: impl FnOnce(View<'_>) -> Result<T>,
) -> Result<T> {
    // Most units are one name, which needs no grammar.
    let Some(word) = run::lone_name(text, registry) else {
        return read(text, registry, None, |parser| parser.unit(), |(), unit| finish(unit));
    };
    let named = word.named();
    let (magnitude, dimension) = (named.magnitude(), named.atom.dimension());
    finish(View { terms: &[named.into()], magnitude: &magnitude, dimension: &dimension, registry })
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn unit(text: &str, registry: &Registry) -> Result<DynUnit> {
    with_unit(text, registry, |unit| Ok(unit.to_unit()))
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
        word.eq_ignore_ascii_case(text.as_str())
            && (keyword != lexer::Keyword::Root || word == "sqrt")
    };
    if ends.take(limits::WORDS).last() != Some(text.len())
        || lexer::KEYWORDS.iter().any(is_reserved)
    {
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
