//! The grammar of quantities: a number and a unit, a sum of parts, or a vector.

use alloc::string::String;
use alloc::vec::Vec;

use super::clean::Cleaned;
use super::name::is_letter;
use super::{Parser, literal};
use crate::magnitude::{Conversion, Signed};
use crate::number::arithmetic::Arithmetic;
use crate::runtime::error::{Quoted, error};
use crate::runtime::number;
use crate::runtime::term::Named;
use crate::runtime::{DynUnit, Number, Registry, Result};

/// A number as it was written, before it has a type.
pub enum Written {
    /// With its text, unless it is a sum of parts.
    Exact(Signed, Option<String>),
    NotFinite(f64),
    /// Something like `3+4i`, which only the number type can read.
    Other(String),
}

fn by_the_type<V: Number>(text: &str) -> Option<V> {
    V::from_str_radix(text, 10).ok()
}

/// A ratio or a decimal with any number of digits, for a type that reads ratios.
fn long_ratio<V: Number>(text: &str) -> Option<V> {
    if text.contains('/') {
        return by_the_type(text);
    }
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent.parse::<i32>().ok()? - fraction.len() as i32;
    let zeros = |count: i32| "0".repeat(count.max(0) as usize);
    by_the_type(&alloc::format!("{whole}{fraction}{}/1{}", zeros(exponent), zeros(-exponent)))
}

impl Written {
    /// The number after `conversion`. From digits to a float, that rounds only once.
    pub fn to_number<V: Number>(&self, conversion: &Conversion) -> Result<V> {
        let arithmetic = Arithmetic::of::<V>();
        let is_floating = arithmetic == Arithmetic::Floating;
        let value: V = match self {
            Self::Exact(value, text) if !value.is_rational() && !is_floating => {
                let read = match arithmetic {
                    Arithmetic::Exact => text.as_deref().and_then(long_ratio),
                    _ => text.as_deref().and_then(number::read_long),
                };
                match (read, arithmetic) {
                    (Some(read), _) => read,
                    (None, Arithmetic::Fixed | Arithmetic::Scaled) => {
                        return number::from_exact(&conversion.apply_exact(value));
                    }
                    (None, Arithmetic::Whole) if V::from_u128(u128::MAX).is_none() => {
                        return number::from_exact(&conversion.apply_exact(value));
                    }
                    _ => {
                        return Err(error!(Inexact, "the number has more digits than can be kept"));
                    }
                }
            }
            Self::Exact(value, _) => {
                let result = conversion.apply_exact(value);
                let keeps_all = matches!(arithmetic, Arithmetic::Exact | Arithmetic::Whole);
                // The type's own arithmetic may have room for digits that the result has lost.
                match keeps_all && !result.is_rational() && conversion.factor.is_rational() {
                    true => number::from_exact(value)?,
                    false => return number::from_exact(&result),
                }
            }
            Self::NotFinite(value) => {
                V::from_f64(*value).filter(|_| is_floating).ok_or_else(number::not_real)?
            }
            Self::Other(text) => {
                // Only what prints as a complex number is one; a parser of floats lets `1e999` through.
                let is_finite = |value: &V| {
                    number::Parts::printed(value).is_some() && number::inspect(value).is_none()
                };
                let value = alloc::format!("{}", V::zero())
                    .ends_with('i')
                    .then(|| by_the_type(text))
                    .flatten();
                let value = value
                    .ok_or_else(|| error!(Syntax, "expected a number, found {}", Quoted(text)))?;
                let has_overflowed = !is_finite(&value)
                    && alloc::format!("{value}").contains("inf")
                    && !text.contains("inf");
                if has_overflowed { return Err(number::out_of_range::<V>()) } else { value }
            }
        };
        number::convert(&value, conversion)
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn is_degree(named: &Named) -> bool {
    named.atom.symbol(false) == "°"
}

impl Parser<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn unsigned(&mut self) -> Result<Signed> {
        let (start, (value, length)) = (self.position, literal::scan(self.rest()));
        self.position += length;
        value.map_err(|error| self.locate(error, start..self.position))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn written(&mut self) -> Result<Written> {
        if let Some(other) = self.other_number() {
            return Ok(Written::Other(other.into()));
        }
        let start = self.position;
        let negative = self.eat("-");
        if negative || self.eat("+") {
            self.eat(" ");
        }
        if literal::starts(self.rest()) {
            let value = self.unsigned()?.with_sign(negative);
            return Ok(Written::Exact(value, Some(self.source.text[start..self.position].into())));
        }
        for (word, value) in [
            ("infinity", f64::INFINITY),
            ("inf", f64::INFINITY),
            ("∞", f64::INFINITY),
            ("nan", f64::NAN),
        ] {
            if self.rest().split_at_checked(word.len()).is_some_and(|(head, rest)| {
                head.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphabetic)
            }) {
                self.position += word.len();
                return Ok(Written::NotFinite(if negative { -value } else { value }));
            }
        }
        Err(self.unexpected("a number"))
    }

    /// Takes `(3+4i)` or `3+4i`.
    #[cfg_attr(debug_assertions, inline)]
    fn other_number(&mut self) -> Option<&str> {
        let rest = self.rest();
        let (inner, length) = match rest.strip_prefix('(') {
            Some(inner) => inner.split_once(')').map(|(inner, _)| (inner, inner.len() + 2))?,
            None => {
                let word = rest.split([' ', ',', ']']).next()?;
                let is_numeric = |c: char| c.is_ascii_digit() || "+-.eE".contains(c);
                word.strip_suffix(['i', 'j'])
                    .filter(|body| !body.is_empty() && body.chars().all(is_numeric))?;
                // `5j` is five joules.
                (
                    Some(word)
                        .filter(|word| word.ends_with('i') || word[1..].contains(['+', '-']))?,
                    word.len(),
                )
            }
        };
        self.position += length;
        Some(inner)
    }

    /// Takes the unit that follows a number.
    #[cfg_attr(debug_assertions, inline)]
    fn unit_after_number(&mut self) -> Result<DynUnit> {
        if self.rest().strip_prefix('(').is_some_and(literal::starts) {
            let error = error!(
                Syntax,
                "digits in brackets after a number look like an uncertainty, which is not supported"
            );
            return Err(self.locate(error, self.position..self.position + 1));
        }
        if !self.eat_spaced(&["*", "·"]) {
            self.eat(" ");
        }
        // `10-meter`
        if self.rest().strip_prefix('-').is_some_and(|rest| rest.starts_with(is_letter)) {
            self.position += 1;
        }
        let rest = self.rest();
        // `5 1/s` and `5 1e-3 kg` have a unit that starts with a number, but `5 2 m` is a slip.
        let is_reciprocal = rest.strip_prefix("1/").is_some_and(|rest| !literal::starts(rest));
        let is_scaled = rest.starts_with("1e") || literal::power_of_ten(rest).is_some();
        if literal::starts(rest) && !is_reciprocal && !is_scaled {
            return Err(self.unexpected("a unit"));
        }
        self.unit()
    }

    /// Takes what stands between two parts, if another part follows.
    #[cfg_attr(debug_assertions, inline)]
    fn next_part(&mut self) -> Result<bool> {
        let mut ahead = self.clone();
        let _ = ahead.eat(", ") || ahead.eat("-");
        if !ahead.keyword("and")? {
            ahead.eat(" ");
        }
        let follows = literal::starts(ahead.rest());
        if follows {
            *self = ahead;
        }
        Ok(follows)
    }

    /// Takes a whole quantity, and notes each of its units. A sum of parts is in the last unit.
    #[cfg_attr(debug_assertions, inline)]
    fn quantity(&mut self, units: &mut Vec<DynUnit>) -> Result<(Written, DynUnit)> {
        self.in_quantity = true;
        let mut written = self.written()?;
        let inches = self
            .rest()
            .trim_start()
            .strip_prefix(['′', '\''])
            .map(|rest| rest.trim_start_matches([' ', '-']));
        self.in_height =
            inches.is_some_and(|inches| literal::starts(inches) && inches.ends_with(['″', '"']));
        let mut unit = self.unit_after_number()?;
        while let (Written::Exact(sum, _), true) = (&written, self.next_part()?) {
            self.after_degrees |= unit.single().is_some_and(is_degree);
            let start = self.position;
            let (part, next) = (self.unsigned()?, self.unit_after_number()?);
            check_part(&unit, &next).map_err(|error| self.locate(error, start..self.position))?;
            let sum =
                sum.times(&unit.magnitude.per(&next.magnitude)).plus(&part.with_sign(sum.negative));
            written = Written::Exact(sum, None);
            units.push(core::mem::replace(&mut unit, next));
            if units.len() > crate::runtime::limits::TERMS {
                return Err(self.locate(crate::runtime::term::too_many(), start..self.position));
            }
        }
        self.finish().map(|()| (written, unit))
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn check_part(previous: &DynUnit, next: &DynUnit) -> Result<()> {
    if next.terms.is_empty() {
        Err(error!(Syntax, "this number has no unit"))
    } else if previous.dimension != next.dimension {
        Err(error!(
            DimensionMismatch,
            "the parts {} and {} have different dimensions{}",
            previous.description(),
            next.description(),
            crate::runtime::mismatch::hint(previous, next)
        ))
    } else if previous.is_reading() || next.is_reading() {
        Err(error!(Reading, "a reading cannot be one of several parts"))
    } else if next.magnitude.compare(&previous.magnitude).is_ge() {
        Err(error!(
            Syntax,
            "the parts must go from large units to small, but {next} follows {previous}"
        ))
    } else {
        Ok(())
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn quantity(text: &str, registry: &Registry) -> Result<(Written, DynUnit)> {
    Parser::new(&Cleaned::new(text)?, registry).quantity(&mut Vec::new())
}

/// `[1, 2, 3] m`. Commas separate the components, so the numbers are plain.
#[cfg_attr(debug_assertions, inline)]
pub fn vector(text: &str, registry: &Registry) -> Result<(Vec<Written>, DynUnit)> {
    let source = Cleaned::new(text)?;
    let (mut parser, mut components) = (Parser::new(&source, registry), Vec::new());
    if !parser.eat_spaced(&["["]) {
        return Err(parser.unexpected("`[`"));
    }
    while !parser.eat_spaced(&["]"]) {
        if !components.is_empty() && !parser.eat_spaced(&[","]) {
            return Err(parser.unexpected("`,` or `]`"));
        }
        let (start, rest) = (parser.position, parser.rest());
        let component = &rest[..rest.find([',', ']']).unwrap_or(rest.len())];
        let alone = Cleaned::new(component)?;
        let mut inner = Parser::new(&alone, registry);
        let written = inner.written().ok().filter(|_| inner.rest().is_empty());
        let error = || error!(Syntax, "expected a number, found {}", Quoted(component));
        components
            .push(written.ok_or_else(|| parser.locate(error(), start..start + component.len()))?);
        parser.position += component.len();
    }
    let unit = parser.unit_after_number()?;
    parser.finish().map(|()| (components, unit))
}

/// The right-hand side of a definition: a finite quantity, or a unit alone.
#[cfg_attr(debug_assertions, inline)]
fn defined(text: &str, registry: &Registry, units: &mut Vec<DynUnit>) -> Result<(Signed, DynUnit)> {
    let source = Cleaned::new(text)?;
    let mut parser = Parser::new(&source, registry);
    if source.text.is_empty() {
        return Err(parser.unexpected("a quantity"));
    }
    if !literal::starts(source.text.trim_start_matches(['-', '+', ' '])) {
        return Ok((Signed::whole(1), super::unit(text, registry)?));
    }
    match parser.quantity(units)? {
        (Written::Exact(value, _), unit) => Ok((value, unit)),
        _ => Err(number::not_real()),
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn amount(text: &str, registry: &Registry) -> Result<(Signed, DynUnit)> {
    defined(text, registry, &mut Vec::new())
}

/// The unit of each part of a definition.
#[cfg_attr(debug_assertions, inline)]
pub fn units_in(text: &str, registry: &Registry) -> Vec<DynUnit> {
    let mut units = Vec::new();
    let last = defined(text, registry, &mut units);
    units.extend(last.map(|(_, unit)| unit));
    units
}
