//! Quantities that have a notation of their own: clocks, ISO 8601, electronic parts and bearings.

use super::Parser;
use super::lexer::{MARKS, letters};
use crate::catalog::known;
use crate::catalog::words::DURATION_LETTERS;
use crate::dimensions::Angle;
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::{Digits, digits, starts_number};
use crate::runtime::registry::{Case, NumberStyle};
use crate::runtime::term::Named;

impl Parser<'_> {
    /// Takes digits, with a fraction after a point or a comma.
    #[cfg_attr(debug_assertions, inline)]
    fn decimal(&mut self) -> Result<Signed> {
        let mut number = Digits::default();
        self.at += number.take(self.rest(), false);
        if let [b'.' | b',', b'0'..=b'9', ..] = self.bytes() {
            self.at += 1 + number.take(&self.rest()[1..], true);
        }
        number.value(0)
    }

    /// Takes `1:30:00`, or `1:30 h` and `3:45 min/km`, whose unit is that of the first field.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn clock(&mut self) -> Result<Signed> {
        let (start, sixty) = (self.at, Magnitude::whole(60));
        let (mut total, mut step) = (self.decimal()?, Magnitude::ONE);
        while self.eat(":") {
            let (field, is_whole) = (self.at, !self.text[start..self.at].contains(['.', ',']));
            let (count, value) = (digits(self.rest()), self.decimal()?);
            step = step.times(&sixty);
            if count != 2
                || !is_whole
                || value.compare(&Signed::positive(sixty)).is_ge()
                || step.log2() > 14
            {
                return Err(error!(
                    Syntax,
                    "a clock time has up to three fields, and the later ones run from 00 to 59"
                )
                .at(field..self.at));
            }
            total = total.times(&sixty).plus(&value);
        }
        let (span, has_three) = (start..self.at, step != sixty);
        if self.rest().is_empty() && has_three {
            self.set_unit(
                self.registry
                    .own_form(known::SECOND)
                    .ok_or_else(|| self.registry.unknown_unit("s"))?,
            );
            return Ok(total);
        }
        self.unit_after_number()?;
        let first = self
            .terms
            .first()
            .filter(|term| term.exponent == Exponent::ONE)
            .and_then(|term| term.named());
        let is_in_sixtieths = |named: &Named| {
            [known::HOUR, known::DEGREE].iter().any(|unit| named.atom.is(unit))
                || (named.atom.is(known::MINUTE) && !has_three)
        };
        match first.is_some_and(is_in_sixtieths) {
            true => Ok(total.times(&step.reciprocal())),
            false => Err(error!(Ambiguous, "this may be hours and minutes, or minutes and seconds: write three fields, or `h` or `min` after it").at(span)),
        }
    }

    /// Takes `PT1H30M` or `P3DT4H`, and gives it in the unit of its last part.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn iso_duration(&mut self) -> Result<Signed> {
        let [mut letters, mut time] = DURATION_LETTERS.map(Some);
        let (mut total, mut has_fraction) = (Signed::ZERO, false);
        self.at += 1;
        loop {
            if time.is_some() && self.eat("T") {
                letters = time.take();
            }
            let start = self.at;
            if digits(self.rest()) == 0 || has_fraction {
                return Err(self.unexpected("the next part of an ISO 8601 duration"));
            }
            let value = self.decimal()?;
            has_fraction = self.text[start..self.at].contains(['.', ',']);
            let allowed = letters.unwrap_or_default();
            let index = allowed.iter().position(|(letter, _)| self.bytes().first() == Some(letter));
            let (index, named) = index
                .and_then(|index| Some((index, self.registry.own_form(allowed[index].1)?)))
                .ok_or_else(|| self.unexpected("the letter of a smaller part"))?;
            (letters, self.at) = (Some(&allowed[index + 1..]), self.at + 1);
            total = total.times(&self.magnitude.per(&named.magnitude())).plus(&value);
            self.set_unit(named);
            if self.rest().is_empty() {
                return Ok(total);
            }
        }
    }

    /// The unit that the letter of a part's marking stands for. A prefix alone needs the caller to
    /// have asked for a resistance, a capacitance or an inductance.
    #[cfg_attr(debug_assertions, inline)]
    fn marking(&self, letter: &str, has_decimals: bool, suffix: &str) -> Option<Named> {
        let is_wanted = |unit: &&crate::unit::definition::UnitDef| {
            self.wanted.is_some_and(|wanted| wanted.is_si(&unit.size.signature.si))
        };
        let stated = self.registry.find(suffix, Case::Meant).ok().flatten().map(|(named, _)| named);
        let mut components = [known::OHM, known::FARAD, known::HENRY].into_iter();
        let component = match &stated {
            Some(stated) => Some(
                components
                    .find(|unit| stated.prefix.is_none() && stated.atom.is(unit) && has_decimals)?,
            ),
            None if suffix.is_empty() => components.find(is_wanted),
            None => return None,
        };
        let is_resistance = component.is_none_or(|unit| unit.symbols == known::OHM.symbols);
        let is_own = self
            .registry
            .as_printed(letter)
            .is_some_and(|named| named.atom.facts().symbols.is_empty());
        if letter == "R" && !is_own && (component.is_some() || has_decimals) {
            return self.registry.own_form(known::OHM).filter(|_| is_resistance);
        }
        let own_symbol = self
            .registry
            .find(letter, Case::Meant)
            .ok()
            .flatten()
            .map(|(named, _)| named)
            .filter(|named| named.atom.facts().marks_decimals && suffix.is_empty());
        own_symbol.filter(|_| has_decimals).or_else(|| {
            let prefix = self.registry.prefix(if letter == "K" { "k" } else { letter }).ok()?;
            let unit = self.registry.own_form(component?)?;
            // `5m` is a length, even where a resistance is wanted.
            let is_clear = has_decimals
                || stated.is_some()
                || prefix.magnitude().log2().abs() > 15
                || (is_resistance && prefix.magnitude().log2() > 0);
            (unit.atom.is_usual(&prefix)
                && is_clear
                && !is_own
                && (stated.is_none() || letter != "m"))
                .then_some(Named { prefix: Some(prefix), ..unit })
        })
    }

    /// Takes `2R2`, `3V3` or `4k7`, where a letter stands for the decimal point, if that is all the text.
    #[inline]
    pub(super) fn component_value(&mut self) -> Option<Signed> {
        let mut number = Digits::default();
        let (whole, rest) = self.rest().split_at(number.take_decimal(self.rest()));
        let (letter, rest) =
            rest.split_at(Some(letters(rest)).filter(|length| (1..=2).contains(length))?);
        let (decimals, suffix) = rest.split_at(digits(rest));
        let is_plain = decimals.is_empty() && (self.wanted.is_none() || !suffix.is_empty());
        if is_plain
            || (whole.is_empty() && self.wanted.is_none())
            || (whole.contains('.')
                && (!decimals.is_empty()
                    || self.registry.number_style == NumberStyle::DecimalComma))
            || letter.chars().count() > 1
            || whole.len() + decimals.len() == 0
            || self.registry.is_exact
        {
            return None;
        }
        let named = self.marking(letter, !decimals.is_empty(), suffix.trim_start())?;
        // What was asked for in volts squared is no voltage.
        self.wanted
            .is_none_or(|wanted| {
                named.atom.dimension().powi(decimals.parse().unwrap_or(1)).as_ref() != Ok(wanted)
                    || named.atom.dimension() == *wanted
            })
            .then_some(())?;
        number.take(decimals, true);
        let value = number.value(0).ok()?;
        self.set_unit(named);
        self.at = self.text.len();
        Some(value)
    }

    /// Cuts the hemisphere off `45°30'N` or `S 33°54'`, and tells whether it is a negative one.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn hemisphere(&mut self) -> Option<bool> {
        const LETTERS: [char; 4] = ['N', 'E', 'S', 'W'];
        let (text, leads) = (self.text, self.text.starts_with(LETTERS));
        let (letter, rest) = match leads {
            true => (text.as_bytes()[0], text[1..].trim_start()),
            false => (*text.as_bytes().last()?, text.strip_suffix(LETTERS)?.trim_end()),
        };
        let degrees =
            rest.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | ' '));
        // `45°S` could be a product, and in `S30°E` the letters make a quadrant.
        let is_clear = match leads {
            true => !rest.ends_with(LETTERS),
            false => {
                rest.ends_with(MARKS)
                    || (rest.ends_with('°')
                        && self.wanted.is_some_and(|wanted| wanted.is::<Angle>()))
            }
        };
        if !(starts_number(rest) && degrees.starts_with('°') && is_clear) {
            return None;
        }
        if leads {
            self.at = text.len() - rest.len()
        } else {
            self.text = rest
        }
        Some(matches!(letter, b'S' | b'W'))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_bearing(&self) -> Result<()> {
        match self.dimension.is::<Angle>() {
            true => Ok(()),
            false => Err(error!(Syntax, "only an angle has a hemisphere").at(self.start..self.at)),
        }
    }
}
