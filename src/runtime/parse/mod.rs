//! Reading units and quantities. `docs/runtime.md` has the grammar.

mod clean;
pub(crate) mod literal;
mod name;
mod power;
mod quantity;
pub(crate) mod quick;
mod unit;

use alloc::string::String;
use core::ops::Range;

use super::error::{Quoted, error};
use super::registry::Case;
use super::{DynUnit, Error, Registry, Result, limits};
use clean::Cleaned;
pub(crate) use quantity::{amount, check_part, quantity, units_in, vector};

/// A position in cleaned text.
#[derive(Clone)]
struct Parser<'a> {
    source: &'a Cleaned<'a>,
    registry: &'a Registry,
    position: usize,
    depth: usize,
    /// Whether a number that follows a unit starts the next part of a quantity.
    in_quantity: bool,
    /// Whether `'` and `"` follow a degree, and so are angles.
    after_degrees: bool,
    /// Whether the quantity has the form `5′ 11″`, and so is in feet and inches.
    in_height: bool,
    case: Case,
    /// Whether a symbol was read in another letter case than it was written in.
    has_folded: bool,
}

impl<'a> Parser<'a> {
    #[cfg_attr(debug_assertions, inline)]
    fn new(source: &'a Cleaned<'a>, registry: &'a Registry) -> Self {
        Self {
            source,
            registry,
            position: 0,
            depth: 0,
            in_quantity: false,
            after_degrees: false,
            in_height: false,
            case: Case::Meant,
            has_folded: false,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn rest(&self) -> &'a str {
        &self.source.text[self.position..]
    }

    #[cfg_attr(debug_assertions, inline)]
    fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.position += if found { token.len() } else { 0 };
        found
    }

    /// Takes one of `tokens`, and the spaces around it.
    #[cfg_attr(debug_assertions, inline)]
    fn eat_spaced(&mut self, tokens: &[&str]) -> bool {
        let start = self.position;
        self.eat(" ");
        let found = tokens.iter().any(|token| self.eat(token));
        if found {
            self.eat(" ");
        } else {
            self.position = start;
        }
        found
    }

    #[cfg_attr(debug_assertions, inline)]
    fn locate(&self, error: Error, span: Range<usize>) -> Error {
        self.source.locate(error, span)
    }

    /// The error for whatever stands at the current position.
    #[cfg_attr(debug_assertions, inline)]
    fn unexpected(&self, expected: &str) -> Error {
        let rest = self.rest().trim_start();
        let start = self.source.text.len() - rest.len();
        let Some(next) = rest.chars().next() else {
            return self
                .locate(error!(Syntax, "expected {expected}, but the text ends"), start..start);
        };
        let run = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        let found = &rest[..run.max(next.len_utf8())];
        self.locate(
            error!(Syntax, "expected {expected}, found {}", Quoted(found)),
            start..start + found.len(),
        )
    }

    #[cfg_attr(debug_assertions, inline)]
    fn finish(&self) -> Result<()> {
        match self.rest().trim_start() {
            "" => Ok(()),
            rest if rest.starts_with([')', ']']) => {
                let start = self.source.text.len() - rest.len();
                Err(self.locate(
                    error!(Syntax, "the bracket `{}` closes nothing", &rest[..1]),
                    start..start + 1,
                ))
            }
            _ => Err(self.unexpected("`*`, `/` or the end")),
        }
    }
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) fn unit(text: &str, registry: &Registry) -> Result<DynUnit> {
    let source = Cleaned::new(text)?;
    let mut parser = Parser::new(&source, registry);
    let unit = parser.unit()?;
    parser.finish().map(|()| unit)
}

/// A name as the parser will see it, if the parser can read it as one.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn clean_name(name: &str) -> Result<String> {
    let text = Cleaned::new(name)?.text;
    let is_one_name = name::ends(&text).last() == Some(&text.len());
    let is_keyword = unit::KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(&text));
    if !is_one_name || is_keyword {
        return Err(error!(
            InvalidArgument,
            "{} cannot be a name: it must start with a letter or sign, hold no operator, and have at most {} words and {} bytes",
            Quoted(name),
            limits::WORDS,
            limits::NAME
        ));
    }
    Ok(text)
}
