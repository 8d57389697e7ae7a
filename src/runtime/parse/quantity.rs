//! The grammar of quantities: a number and a unit, a sum of parts, or a vector.

use alloc::vec::Vec;

use super::diagnose::has_uncertainty;
use super::lexer::is_letter;
use super::literal::{self, Literal};
use super::{Parser, read};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::{DynDimension, too_many};
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::number::digits::{Digits, digits, starts_number};
use crate::runtime::number::{self, Written};
use crate::runtime::registry::{NumberStyle, Registry};
use crate::runtime::term::Named;
use crate::runtime::unit::{DynUnit, View};

/// What the caller knows of a quantity before it is read.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub dimension: Option<&'a DynDimension>,
    /// Whether its number type prints as a ratio, so that `121/80 ft` is one amount.
    pub takes_ratios: bool,
}

/// Whether a space and seven letters come next. Numerals are that long, and few units are.
#[inline]
fn starts_long_word(text: &[u8]) -> bool {
    text.get(1..8).is_some_and(|word| text[0] == b' ' && word.iter().all(u8::is_ascii_alphabetic))
}

impl Parser<'_> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unsigned(&mut self) -> Result<Literal> {
        literal::scan(self.rest(), self.registry)
            .map_err(|error| error.shifted(self.at))
            .inspect(|literal| self.at += literal.length)
    }

    #[inline]
    fn is_negative(&mut self) -> bool {
        let negative = self.eat("-");
        if negative || self.eat("+") {
            self.eat(" ");
        }
        negative
    }

    /// Takes a number, and gives its fraction too if it is written as one.
    #[cfg_attr(debug_assertions, inline)]
    fn written(&mut self) -> Result<(Written, Option<(u128, u128)>)> {
        let start = self.at;
        let negative = self.is_negative();
        if !starts_number(self.rest()) {
            self.at = start;
            return self.unusual_number().map(|written| (written, None));
        }
        let Literal { value, fraction, .. } = self.unsigned()?;
        if let [b'+' | b'-' | b'i', ..] = self.bytes() {
            let end = core::mem::replace(&mut self.at, start);
            match self.complex_number() {
                Some(written) => return Ok((written, None)),
                None => self.at = end,
            }
        }
        let value = value.with_sign(negative);
        Ok((
            if value.is_rational() {
                Written::Exact(value)
            } else {
                Written::Long(value, self.text[start..self.at].into())
            },
            fraction,
        ))
    }

    /// Takes `3+4i`. `5j` is five joules.
    #[cfg_attr(debug_assertions, inline)]
    fn complex_number(&mut self) -> Option<Written> {
        let word = self.rest().split([' ', ',', ']']).next()?;
        word.strip_suffix(['i', 'j']).filter(|body| {
            !body.is_empty() && body.chars().all(|c| c.is_ascii_digit() || "+-.eE".contains(c))
        })?;
        self.at += word.len();
        Some(Written::Other(word.into()))
    }

    /// Takes `(3+4i)`, an infinity or NaN.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn unusual_number(&mut self) -> Result<Written> {
        let bracketed = self.rest().strip_prefix('(').and_then(|inner| inner.split_once(')'));
        if let Some((inner, _)) =
            bracketed.filter(|(inner, _)| inner.ends_with(['i', 'j']) || !has_uncertainty(inner))
        {
            self.at += inner.len() + 2;
            return Ok(Written::Other(inner.into()));
        }
        let sign = if self.is_negative() { -1.0 } else { 1.0 };
        for (word, value) in [
            ("infinity", f64::INFINITY),
            ("inf", f64::INFINITY),
            ("∞", f64::INFINITY),
            ("nan", f64::NAN),
        ] {
            let is_it = |(head, rest): (&str, &str)| {
                head.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphabetic)
            };
            if self.rest().split_at_checked(word.len()).is_some_and(is_it) {
                self.at += word.len();
                return Ok(Written::NotFinite(value.copysign(sign)));
            }
        }
        Err(self.unexpected("a number"))
    }

    /// Takes the unit that follows a number.
    #[inline]
    pub(super) fn unit_after_number(&mut self) -> Result<()> {
        if self.rest().strip_prefix('(').is_some_and(starts_number) {
            return Err(self.unexpected("a unit"));
        }
        if !self.eat_spaced("*") && !self.eat_spaced("·") {
            self.eat(" ");
        }
        let rest = self.rest();
        // `10-meter`
        self.at +=
            usize::from(rest.strip_prefix('-').is_some_and(|rest| rest.starts_with(is_letter)));
        // `5 1/s` and `5 1e-3 kg` have a unit that starts with a number, but `5 2 m` is a slip.
        let is_unit = || {
            rest.strip_prefix("1/").is_some_and(|rest| !starts_number(rest))
                || rest.starts_with("1e")
                || literal::power_of_ten(rest).is_some()
        };
        if starts_number(rest) && !is_unit() { Err(self.unexpected("a unit")) } else { self.unit() }
    }

    /// Takes a quantity that is not a number and a unit.
    #[inline]
    fn notation(&mut self) -> Result<Option<Signed>> {
        let start = self.at;
        let negative = self.is_negative();
        let value = match (digits(self.rest()), self.bytes()) {
            (0, [b'P', b'T', ..] | [b'P', b'0'..=b'9', ..]) => Some(self.iso_duration()?),
            (count, rest) => match rest.get(count) {
                None | Some(b' ') => None,
                Some(b':') if count > 0 => Some(self.clock()?),
                Some(_) => self.component_value(),
            },
        };
        if value.is_none() {
            self.at = start;
        }
        Ok(value.map(|value| value.with_sign(negative)))
    }

    /// Takes a whole quantity. A sum of parts is in the last unit.
    #[inline(always)]
    fn quantity(&mut self, written: &mut Written, takes_ratios: bool) -> Result<()> {
        self.in_quantity = true;
        if !self.plain_number(written) {
            return self.any_quantity(takes_ratios).map(|number| *written = number);
        }
        self.unit()?;
        match self.at == self.text.len() && !self.has_number {
            true => Ok(()),
            false => self.other_parts(written, None, takes_ratios, 0),
        }
    }

    /// Takes a decimal and the space after it, if that is all there is before the unit.
    #[inline(always)]
    fn plain_number(&mut self, written: &mut Written) -> bool {
        let unsigned = self.text.strip_prefix('-').unwrap_or(self.text);
        let mut number = Digits::default();
        let length = number.take_decimal(unsigned);
        let is_before_unit = match unsigned.as_bytes()[length..] {
            // A power of ten, a numeral or a bearing.
            [b' ', b'x' | b'X', ..] | [b' ', 0xc2, .., b'E' | b'N' | b'S' | b'W'] => false,
            ref rest if starts_long_word(rest) => false,
            [b' ', b'a'..=b'z' | b'A'..=b'Z' | b'%' | 0xce, ..] | [b' ', 0xc2, 0xb0 | 0xb5, ..] => {
                true
            }
            _ => false,
        };
        let is_plain = is_before_unit
            && (1..=38).contains(&length)
            && self.registry.number_style != NumberStyle::DecimalComma;
        if is_plain {
            self.at = self.text.len() - unsigned.len() + length + 1;
            *written = Written::Exact(Signed {
                negative: unsigned.len() < self.text.len(),
                size: number.size(),
            });
        }
        is_plain
    }

    #[cfg_attr(debug_assertions, inline)]
    fn any_quantity(&mut self, takes_ratios: bool) -> Result<Written> {
        if let Some(value) = self.notation()? {
            return Ok(Written::Exact(value));
        }
        let (is_south, start) = (self.hemisphere(), self.at);
        let (mut written, fraction) = self.written()?;

        while let (Written::Exact(value), true, end) =
            (&mut written, starts_long_word(self.bytes()), self.at)
        {
            self.at += 1;
            let Some(tens) = self.numeral() else {
                self.at = end;
                break;
            };
            *value = value.times(&Magnitude::power_of_ten(tens));
        }
        if let [b'\'' | 0xe2, ..] | [b' ', b'\'' | 0xe2, ..] = self.bytes() {
            let inches = self
                .rest()
                .trim_start()
                .strip_prefix(['′', '\''])
                .map(|rest| rest.trim_start_matches([' ', '-']));
            self.in_height =
                inches.is_some_and(|inches| starts_number(inches) && inches.ends_with(['″', '"']));
        }
        self.unit_after_number()?;
        self.other_parts(&mut written, fraction, takes_ratios, start)?;
        match (is_south, written) {
            (Some(is_south), Written::Exact(value) | Written::Long(value, _)) => {
                self.check_bearing().map(|()| Written::Exact(value.with_sign(is_south)))
            }
            (_, written) => Ok(written),
        }
    }

    /// Checks the first part, which starts at `start`, and adds those after it.
    #[cfg_attr(debug_assertions, inline)]
    fn other_parts(
        &mut self,
        written: &mut Written,
        fraction: Option<(u128, u128)>,
        takes_ratios: bool,
        start: usize,
    ) -> Result<()> {
        self.check_slash(fraction, takes_ratios, start)?;

        for count in 1.. {
            let (Written::Exact(sum) | Written::Long(sum, _)) = written else { break };
            let Some(has_dash) = self.next_part() else { break };
            if count > limits::TERMS {
                return Err(too_many().at(self.at..self.text.len()));
            }
            *written = Written::Exact(self.add_part(*sum, count == 1, has_dash, takes_ratios)?);
        }
        Ok(())
    }

    /// Takes `[1, 2, 3] m`. Commas separate the components, so the numbers are plain.
    #[cfg_attr(debug_assertions, inline)]
    fn vector(&mut self) -> Result<Vec<Written>> {
        let (mut components, plain) = (Vec::new(), Registry::new());
        if !self.eat_spaced("[") {
            return Err(self.unexpected("`[`"));
        }
        while !self.eat_spaced("]") {
            if !components.is_empty() && !self.eat_spaced(",") {
                return Err(self.unexpected("`,` or `]`"));
            }
            let component = self.rest().split([',', ']']).next().unwrap_or_default();
            let mut inner = Parser::new(component.trim_end(), &plain, None);
            let written = inner.written().ok().filter(|_| inner.rest().is_empty());
            let span = self.at..self.at + component.len();
            components.push(
                written
                    .ok_or_else(|| {
                        error!(Syntax, "expected a number, found {}", Quoted(component))
                            .at(span.clone())
                    })?
                    .0,
            );
            self.at = span.end;
        }
        self.unit_after_number().map(|()| components)
    }

    /// Takes the right-hand side of a definition: a finite quantity, or a unit alone.
    #[cfg_attr(debug_assertions, inline)]
    fn defined(&mut self) -> Result<Signed> {
        if self.text.is_empty() {
            return Err(self.unexpected("a quantity"));
        }
        if !starts_number(self.text.trim_start_matches(['-', '+', ' '])) {
            return self.unit().map(|()| Signed::whole(1));
        }
        self.is_definition = true;
        let mut written = Written::Exact(Signed::ZERO);
        self.quantity(&mut written, true)?;
        match written {
            Written::Exact(value) | Written::Long(value, _) => Ok(value),
            _ => Err(number::not_real()),
        }
    }
}

/// Shows `finish` the number and the unit that `text` has.
#[inline]
pub fn quantity<T>(
    text: &str,
    registry: &Registry,
    wanted: Wanted<'_>,
    finish: impl FnOnce(&Written, View<'_>) -> Result<T>,
) -> Result<T> {
    // The number stays in one place, since it is large enough for copies to show.
    let mut written = Written::Exact(Signed::ZERO);
    let place = &mut written;
    let grammar = move |parser: &mut Parser<'_>| {
        parser.quantity(place, wanted.takes_ratios).map(move |()| &*place)
    };
    read(text, registry, wanted.dimension, grammar, |written, unit| {
        finish(written, unit).map_err(|error| error.reading(text, 0..text.len()))
    })
}

#[cfg_attr(debug_assertions, inline)]
pub fn vector(text: &str, registry: &Registry) -> Result<(Vec<Written>, DynUnit)> {
    read(
        text,
        registry,
        None,
        |parser| parser.vector(),
        |components, unit| Ok((components, unit.to_unit())),
    )
}

/// A definition means the same whatever the style or the exactness of its registry.
#[cfg_attr(debug_assertions, inline)]
fn for_definitions(registry: &Registry) -> Registry {
    let mut lenient = registry.clone().with_number_style(NumberStyle::Unstated);
    lenient.is_exact = false;
    lenient
}

#[cfg_attr(debug_assertions, inline)]
pub fn amount(text: &str, registry: &Registry) -> Result<(Signed, DynUnit)> {
    read(
        text,
        &for_definitions(registry),
        None,
        |parser| parser.defined(),
        |value, unit| Ok((value, unit.to_unit())),
    )
}

/// Each unit that a definition names.
#[cfg_attr(debug_assertions, inline)]
pub fn units_in(text: &str, registry: &Registry) -> Vec<Named> {
    let grammar = |parser: &mut Parser<'_>| {
        (parser.mentioned, parser.takes_runs) = (Some(Vec::new()), false);
        parser.defined().map(|_| parser.mentioned.take().unwrap_or_default())
    };
    read(text, &for_definitions(registry), None, grammar, |units, _| Ok(units)).unwrap_or_default()
}
