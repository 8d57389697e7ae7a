//! Reads a value with its uncertainty, in the forms of section 7.2.2 of the GUM.
//!
//! It only cuts the text into that of a value and that of a deviation. The grammar of amounts reads both.

use alloc::format;
use alloc::string::String;

use super::argument::{FromText, Sealed, from_text};
use super::dimension::DynDimension;
use super::error::{Quoted, Result, error};
use super::parse::{self, lexer::strip_sign, split_number};
use super::quantity::DynQuantity;
use super::registry::Registry;
use crate::dimensions::Dimensionless;
use crate::uncertainty::measurand::InSi;
use crate::uncertainty::uncertain::Spread;
use crate::uncertainty::{Measurand, Uncertain};
use crate::{Dimension, Point, Quantity};

const PLUS_MINUS: [&str; 3] = ["±", "+/-", "+-"];

impl<M> Sealed for Uncertain<M> {}

from_text! {
    /// Reads `2.000(3) m`, `(2.000 ± 0.003) m`, `2 m +/- 3 mm`, `(1.20 ± 0.03)e-6 F` and `2 m ± 0.15%`.
    /// Each is taken as a standard uncertainty.
    [M: Measurand<Value: FromText>] Uncertain<M>, |text, registry| {
        let read = parse::with_clean(text, registry, |text| read(text, registry));
        read.map_err(|error| error.reading(text, 0..text.len()))
    }
}

fn read<M: Measurand<Value: FromText>>(text: &str, registry: &Registry) -> Result<Uncertain<M>> {
    let value_of = |text: &str| registry.parse::<M::Value>(text).map(InSi::in_si);
    let interval_of = |text: &str| interval::<M::Dimension>(text, registry);
    let is_pure_number = DynDimension::of::<M::Dimension>().is_dimensionless();
    let (value, deviation) = match cut(text, is_pure_number, registry)? {
        Form::Shared { value, deviation, rest } => {
            let value = value_of(&format!("{value}{rest}"))?;
            // The rest must be a factor of both numbers, and not a further part such as `11 in`.
            if interval_of(&format!("0{rest}"))? != 0.0 {
                let rest = Quoted(rest.trim());
                return Err(error!(
                    Syntax,
                    "a value and its uncertainty share one unit, not {rest}"
                ));
            }
            (value, interval_of(&format!("{deviation}{rest}"))?)
        }
        Form::Apart { value, deviation } => {
            let has_unit = !split_number(deviation, registry)?.1.is_empty();
            let value = value_of(value)?;
            match registry.parse::<Quantity<Dimensionless>>(deviation) {
                Ok(_) if has_unit && M::__IS_POINT => {
                    return Err(error!(
                        Reading,
                        "a point has no relative uncertainty: give it as an interval"
                    ));
                }
                Ok(share) if has_unit => (value, value.abs() * share.value),
                _ => (value, interval_of(deviation)?),
            }
        }
    };
    // The sign of a zero shows whether a minus was written.
    let deviation = if deviation.is_sign_negative() { f64::NAN } else { deviation };
    Uncertain::checked(Spread::normal(value, deviation))
        .map_err(|cause| error!(InvalidArgument, "{cause}"))
}

/// The size in SI units. After a value in °C, the degrees of its uncertainty are an interval.
fn interval<D: Dimension>(text: &str, registry: &Registry) -> Result<f64> {
    match registry.parse::<DynQuantity>(text) {
        Ok(level) if level.unit.is_level() => {
            Err(error!(InvalidArgument, "an uncertainty cannot be a level, as {} is", Quoted(text)))
        }
        Ok(degrees) if degrees.unit.is_reading() => {
            registry.parse::<Point<D>>(text).map(|_| degrees.value * degrees.unit.factor())
        }
        _ => registry.parse::<Quantity<D>>(text).map(Quantity::value),
    }
}

enum Form<'a> {
    /// Two bare numbers, and the exponent and the unit of both.
    Shared { value: &'a str, deviation: String, rest: &'a str },
    /// Each has its own unit.
    Apart { value: &'a str, deviation: &'a str },
}

fn cut<'a>(text: &'a str, is_pure_number: bool, registry: &Registry) -> Result<Form<'a>> {
    let Some((before, after)) = PLUS_MINUS.iter().find_map(|sign| text.split_once(sign)) else {
        return cut_concise(text);
    };
    let (value, deviation) = (before.trim(), after.trim());
    let is_bare = |text: &str| matches!(split_number(text.trim(), registry), Ok((_, "")));
    let bracketed = value.strip_prefix('(').zip(deviation.split_once(')'));
    if let Some((value, (deviation, rest))) =
        bracketed.filter(|(a, (b, _))| is_bare(a) && is_bare(b))
    {
        return Ok(Form::Shared { value: value.trim(), deviation: deviation.trim().into(), rest });
    }

    let (number, unit) = split_number(deviation, registry)?;
    let has_power = |number: &str| number.contains(['e', 'E', 'x', 'X', '*', '·', '^']);
    let could_be_relative = is_pure_number && !unit.is_empty();
    if could_be_relative || (is_bare(value) && !has_power(value) && has_power(number)) {
        let (text, cure) = (Quoted(text), "put both numbers in brackets, before what they share");
        return Err(error!(
            Ambiguous,
            "the end of {text} may or may not apply to the value too: {cure}"
        ));
    }
    Ok(match is_bare(value) {
        true => Form::Shared { value, deviation: number.into(), rest: unit },
        false => Form::Apart { value, deviation },
    })
}

/// `2.000(3) m`, or `2.000(0.003) m`.
fn cut_concise(text: &str) -> Result<Form<'_>> {
    let (value, bracketed) = text.split_once('(').unwrap_or((text, ""));
    let (value, unsigned) = (value.trim_end(), strip_sign(value.trim_end()).1);
    let is_decimal = |number: &str| {
        let is_part = |c: char| c.is_ascii_digit() || matches!(c, ' ' | '_' | '.' | ',');
        number.ends_with(|c: char| c.is_ascii_digit()) && number.chars().all(is_part)
    };
    let found = bracketed.split_once(')').filter(|(it, _)| is_decimal(it) && is_decimal(unsigned));
    let Some((digits, rest)) = found else {
        let forms = "such as in `2.000(3) m` or `2 m ± 3 mm`";
        return Err(error!(Syntax, "{} has no uncertainty, {forms}", Quoted(text)));
    };
    if digits.contains(['.', ',']) {
        return Ok(Form::Shared { value, deviation: digits.into(), rest });
    }
    // The digits take the last places of the value. Only the mark that can be its decimal one stays: the
    // last, if it occurs once.
    let last_mark = unsigned.chars().rfind(|c| matches!(c, '.' | ','));
    let point = last_mark.filter(|&mark| unsigned.matches(mark).count() == 1);
    let mut digits = digits.chars().rev().filter(char::is_ascii_digit);
    let places = unsigned.chars().rev().filter(|&c| c.is_ascii_digit() || Some(c) == point);
    let mut reversed: String =
        places.map(|c| if c.is_ascii_digit() { digits.next().unwrap_or('0') } else { c }).collect();
    reversed.extend(digits);
    Ok(Form::Shared { value, deviation: reversed.chars().rev().collect(), rest })
}
