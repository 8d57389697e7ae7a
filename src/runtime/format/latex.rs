//! LaTeX, and the macros of the `siunitx` package. Users' text stays text.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

use super::unit_text::{Style, collect};
use crate::runtime::decimal::Decimal;
use crate::runtime::exponent::Exponent;
use crate::runtime::term::Named;
use crate::runtime::{DynDimension, DynUnit};
use crate::unit::definition::{Source, first};
use crate::unit::layout::Punctuation;
use crate::unit::prefix::PrefixSet;

#[cfg_attr(debug_assertions, inline)]
fn power(out: &mut dyn Write, numerator: i32, denominator: i32) -> fmt::Result {
    match denominator {
        1 => write!(out, "^{{{numerator}}}"),
        _ => write!(out, "^{{{numerator}/{denominator}}}"),
    }
}

const PUNCTUATION: Punctuation =
    Punctuation { times: r"\,", fraction: [r"\frac{", "}{", "}"], group: ["", ""], power };

/// What stands for `c` in math mode, where it is not a plain letter or digit.
#[cfg_attr(debug_assertions, inline)]
fn math_sign(c: char) -> Option<&'static str> {
    Some(match c {
        'µ' => r"\mu ",
        'Ω' => r"\Omega ",
        'Δ' => r"\Delta ",
        'ω' => r"\omega ",
        '°' => r"{}^{\circ}",
        '′' => r"{}^{\prime}",
        '″' => r"{}^{\prime\prime}",
        'Å' => r"\mathring{A}",
        '%' => r"\%",
        _ => return None,
    })
}

/// Any text, as text.
#[cfg_attr(debug_assertions, inline)]
pub fn text(text: &str) -> String {
    let mut out = String::from(r"\text{");
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out += r"\textbackslash{}",
            '^' => out += r"\textasciicircum{}",
            '~' => out += r"\textasciitilde{}",
            '<' => out += r"\textless{}",
            '>' => out += r"\textgreater{}",
            '|' => out += r"\textbar{}",
            '`' => out += r"\textasciigrave{}",
            '"' => out += r"\textquotedbl{}",
            '‰' => out += r"\textperthousand{}",
            '‱' => out += r"\textpertenthousand{}",
            _ if c.is_control() => out.push(' '),
            _ => match math_sign(c) {
                Some(sign) => out.extend([r"\ensuremath{", sign.trim_end(), "}"]),
                None => out.push(c),
            },
        }
    }
    out + "}"
}

#[cfg_attr(debug_assertions, inline)]
fn symbol(symbol: &str) -> String {
    let mut math = String::new();
    for c in symbol.chars() {
        match math_sign(c) {
            Some(sign) => math += sign,
            None if c.is_ascii_alphanumeric() => math.push(c),
            None => return text(symbol),
        }
    }
    format!(r"\mathrm{{{}}}", math.trim_end())
}

#[cfg_attr(debug_assertions, inline)]
pub fn number(decimal: &Decimal) -> String {
    match decimal.parts() {
        (digits, Some(exponent)) => format!(r"{digits} \times 10^{{{exponent}}}"),
        (digits, None) => digits,
    }
}

#[cfg_attr(debug_assertions, inline)]
fn style(punctuation: Punctuation) -> Style<'static> {
    // Braces let a number with a power of ten take an exponent of its own.
    let number = &|decimal: &Decimal| match decimal.parts() {
        (digits, None) if !digits.contains('.') => digits,
        (digits, None) => format!("{{{digits}}}"),
        _ => format!("{{({})}}", self::number(decimal)),
    };
    Style { punctuation, space: r"\,", number, named: &|_, named| symbol(&named.symbol(false)) }
}

#[cfg_attr(debug_assertions, inline)]
pub fn unit(unit: &DynUnit) -> String {
    style(PUNCTUATION).write(unit)
}

#[cfg_attr(debug_assertions, inline)]
pub fn dimension(dimension: &DynDimension) -> String {
    const LETTERS: [&str; 9] = ["M", "L", "T", "I", r"\Theta", "N", "J", "A", "B"];
    let own = dimension.own.iter().map(|(base, exponent)| (text(&base.name), *exponent));
    let si = LETTERS
        .iter()
        .zip(dimension.si)
        .map(|(letter, exponent)| (format!(r"\mathsf{{{letter}}}"), exponent));
    let terms: Vec<(String, Exponent)> = own.chain(si).collect();
    match dimension.is_dimensionless() {
        true => "1".into(),
        false => super::unit_text::quotient(&PUNCTUATION, &terms),
    }
}

const SIUNITX_UNITS: &str = "ampere arcminute arcsecond becquerel bit byte candela coulomb dalton day degree \
    electronvolt farad gram gray hectare henry hertz hour joule katal kelvin liter lumen lux meter minute mole \
    newton ohm pascal percent radian second siemens sievert steradian tesla tonne volt watt weber";

#[cfg_attr(debug_assertions, inline)]
fn siunitx_macros(named: &Named) -> Option<String> {
    let unit = match named.atom.name(false) {
        _ if named.atom.source == Source::User => return None,
        "degree Celsius" => "degreeCelsius",
        "astronomical unit" => "astronomicalunit",
        name => SIUNITX_UNITS.split_whitespace().find(|known| *known == name)?,
    };
    match &named.prefix {
        None => Some(format!(r"\{unit}")),
        Some(prefix) if prefix.member == PrefixSet::NONE || prefix.magnitude.log2() > 80 => None,
        Some(prefix) => Some(format!(r"\{}\{unit}", first(&prefix.names))),
    }
}

/// The argument of `\unit`: macros if the package has them all, and otherwise literal symbols.
#[cfg_attr(debug_assertions, inline)]
pub fn siunitx(unit: &DynUnit) -> String {
    let mut terms: Vec<_> = unit.terms.iter().collect();
    terms.sort_by_key(|term| !term.exponent.is_positive());
    let macros = terms.iter().map(|term| {
        let (above, below) = term.exponent.parts();
        let power = match (above.abs(), below) {
            (1, 1) => String::new(),
            (2, 1) => r"\squared".into(),
            (3, 1) => r"\cubed".into(),
            (above, 1) => format!(r"\tothe{{{above}}}"),
            (above, below) => format!(r"\tothe{{{above}/{below}}}"),
        };
        Some(format!(
            "{}{}{power}",
            if above < 0 { r"\per" } else { "" },
            siunitx_macros(term.named()?)?
        ))
    });
    macros.collect::<Option<String>>().unwrap_or_else(|| {
        let literal = Punctuation { times: ".", ..PUNCTUATION };
        let terms = style(literal).terms(unit);
        // A number that is joined to its unit has no exponent of its own to show.
        let joined_below =
            |(text, exponent): &(String, Exponent)| text.contains(r"\,") && !exponent.is_positive();
        if terms.iter().any(joined_below) {
            return self::unit(unit);
        }
        collect(|out| {
            literal.product(out, &super::unit_text::visiting(&terms), |exponent| exponent)
        })
    })
}
