//! Reads a value with its uncertainty, in the forms of section 7.2.2 of the GUM.
//!
//! It only cuts the text into that of a value and that of a deviation. The grammar of amounts reads both.

use alloc::format;
use alloc::string::String;
use core::str::FromStr;

use super::argument::{FromText, Sealed};
use super::dimension::DynDimension;
use super::error::{Error, Quoted, Result, error};
use super::quantity::DynQuantity;
use super::registry::Registry;
use crate::dimensions::Dimensionless;
use crate::uncertainty::measurand::InSi;
use crate::uncertainty::uncertain::Spread;
use crate::uncertainty::{Measurand, Uncertain};
use crate::{Dimension, Point, Quantity};

const PLUS_MINUS: [&str; 4] = ["±", "+/-", "+/−", "+-"];

impl<M> Sealed for Uncertain<M> {}

impl<M: Measurand<Value: FromText>> FromText for Uncertain<M> {
    fn __from_text(text: &str, registry: &Registry) -> Result<Self> {
        read(text.trim(), registry).map_err(|error| error.reading(text, 0..text.len()))
    }
}

/// Reads `2.000(3) m`, `(2.000 ± 0.003) m`, `2 m +/- 3 mm`, `(1.20 ± 0.03)e-6 F` and `2 m ± 0.15%`.
/// Each is taken as a standard uncertainty.
impl<M: Measurand<Value: FromText>> FromStr for Uncertain<M> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::new().parse(text)
    }
}

fn read<M: Measurand<Value: FromText>>(text: &str, registry: &Registry) -> Result<Uncertain<M>> {
    let value_of = |text: &str| registry.parse::<M::Value>(text).map(InSi::in_si);
    let interval_of = |text: &str| interval::<M::Dimension>(text, registry);
    let (value, deviation) = match cut(text, DynDimension::of::<M::Dimension>().is_dimensionless())?
    {
        Form::Shared { value, deviation, rest } => {
            let value = value_of(&format!("{value}{rest}"))?;
            // The rest must be a factor of both numbers, and not a further part such as `11 in`.
            if interval_of(&format!("0{rest}"))? != 0.0 {
                return Err(error!(
                    Syntax,
                    "a value and its uncertainty share one unit, not {}",
                    Quoted(rest.trim())
                ));
            }
            (value, interval_of(&format!("{deviation}{rest}"))?)
        }
        Form::Apart { value, deviation } => {
            let (value, has_unit) = (value_of(value)?, !split_number(deviation).2.is_empty());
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

fn cut(text: &str, is_pure_number: bool) -> Result<Form<'_>> {
    let Some((before, after)) = PLUS_MINUS.iter().find_map(|sign| text.split_once(sign)) else {
        return cut_concise(text);
    };
    let (value, deviation) = (before.trim(), after.trim());
    let is_bare = |text: &str| split_number(text).2.is_empty();
    if let Some((value, (deviation, rest))) = value.strip_prefix('(').zip(deviation.split_once(')'))
    {
        if is_bare(value.trim()) && is_bare(deviation.trim()) {
            return Ok(Form::Shared {
                value: value.trim(),
                deviation: deviation.trim().into(),
                rest,
            });
        }
    }

    let ((_, own_exponent, own_unit), (_, exponent, unit)) =
        (split_number(value), split_number(deviation));
    let could_be_relative = is_pure_number && !unit.is_empty();
    let could_share_exponent =
        own_unit.is_empty() && own_exponent.is_empty() && !exponent.is_empty();
    if could_be_relative || could_share_exponent {
        let advice = "put both numbers in brackets, before what they share";
        return Err(error!(
            Ambiguous,
            "the end of {} may or may not apply to the value too: {advice}",
            Quoted(text)
        ));
    }
    Ok(match own_unit {
        "" => Form::Shared {
            value,
            deviation: deviation[..deviation.len() - unit.len()].into(),
            rest: unit,
        },
        _ => Form::Apart { value, deviation },
    })
}

/// `2.000(3) m`, or `2.000(0.003) m`.
fn cut_concise(text: &str) -> Result<Form<'_>> {
    let (value, ..) = split_number(text);
    let bracketed =
        text[value.len()..].trim_start().strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let is_decimal = |number: &str| {
        let is_part = |c: char| c.is_ascii_digit() || is_group_mark(c) || matches!(c, '.' | ',');
        number.ends_with(|c: char| c.is_ascii_digit()) && number.chars().all(is_part)
    };
    let unsigned = value.trim_start_matches(is_sign);
    let Some((digits, rest)) =
        bracketed.filter(|(digits, _)| is_decimal(digits) && is_decimal(unsigned))
    else {
        return Err(error!(
            Syntax,
            "{} has no uncertainty, such as in `2.000(3) m` or `2 m ± 3 mm`",
            Quoted(text)
        ));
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

fn is_group_mark(c: char) -> bool {
    c.is_whitespace() || c == '_'
}

fn is_sign(c: char) -> bool {
    matches!(c, '+' | '-' | '−')
}

/// The digits at the start of `text` with their sign and marks, the power of ten after them, and the rest.
fn split_number(text: &str) -> (&str, &str, &str) {
    let is_part = |c: char| c.is_numeric() || is_group_mark(c) || matches!(c, '.' | ',');
    let mut after_run = text.trim_start_matches(is_sign).trim_start_matches(is_part);
    // The denominator of a fraction belongs to its number, and not to the unit.
    let below = after_run.strip_prefix(['/', '⁄']).map(str::trim_start);
    if let Some(below) = below.filter(|below| below.starts_with(char::is_numeric)) {
        after_run = below.trim_start_matches(is_part);
    }
    let (digits, rest) = text.split_at(text[..text.len() - after_run.len()].trim_end().len());

    let after_e = rest.strip_prefix(['e', 'E']);
    let after_ten = rest
        .trim_start()
        .strip_prefix(['×', 'x', '*', '·'])
        .and_then(|rest| rest.trim_start().strip_prefix("10"));
    let power = after_e
        .or(after_ten)
        .map(|power| power.trim_start_matches(|c| is_sign(c) || matches!(c, '^' | '⁻' | '⁺')));
    let unit = power
        .filter(|power| power.starts_with(char::is_numeric))
        .map_or(rest, |power| power.trim_start_matches(char::is_numeric));
    (digits, &rest[..rest.len() - unit.len()], unit)
}
