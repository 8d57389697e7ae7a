//! LaTeX, and the macros of the `siunitx` package. Users' text stays text.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

use crate::runtime::dimension::DynDimension;
use crate::runtime::number::decimal::Decimal;
use crate::runtime::term::Named;
use crate::runtime::unit::DynUnit;
use crate::runtime::unit::text::{Style, collect};
use crate::unit::definition::first;
use crate::unit::layout::{Punctuation, Visitor};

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
    let Some(power) = decimal.power() else { return decimal.to_string() };
    format!(r"{} \times 10^{{{power}}}", decimal.significand())
}

#[cfg_attr(debug_assertions, inline)]
fn style(punctuation: Punctuation) -> Style<'static> {
    // Braces let a number with a power of ten take an exponent of its own.
    let number = &|decimal: &Decimal| match (self::number(decimal), decimal.power()) {
        (digits, None) if !digits.contains('.') => digits,
        (digits, None) => format!("{{{digits}}}"),
        (product, Some(_)) => format!("{{({product})}}"),
    };
    Style {
        punctuation,
        space: r"\,",
        number,
        named: &|out, _, named| out.write_str(&symbol(&named.symbol(false))),
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn unit(unit: &DynUnit) -> String {
    collect(|out| style(PUNCTUATION).write(out, &unit.terms))
}

#[cfg_attr(debug_assertions, inline)]
fn visiting(terms: &[(String, (i32, i32))]) -> impl Fn(&mut Visitor<'_>) -> fmt::Result {
    |visit| terms.iter().try_for_each(|(text, (above, below))| visit(text, *above, *below))
}

#[cfg_attr(debug_assertions, inline)]
pub fn dimension(dimension: &DynDimension) -> String {
    const LETTERS: [&str; 9] = ["M", "L", "T", "I", r"\Theta", "N", "J", "A", "B"];
    let own = dimension.own.iter().map(|(base, exponent)| (text(&base.name), *exponent));
    let si = LETTERS
        .iter()
        .zip(dimension.si)
        .map(|(letter, exponent)| (format!(r"\mathsf{{{letter}}}"), exponent));
    let terms: Vec<_> = own.chain(si).map(|(text, exponent)| (text, exponent.parts())).collect();
    match dimension.is_dimensionless() {
        true => "1".into(),
        false => collect(|out| PUNCTUATION.quotient(out, &visiting(&terms))),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn siunitx_macros(named: &Named) -> Option<String> {
    let unit = Some(named.atom.facts().siunitx).filter(|name| !name.is_empty())?;
    match &named.prefix {
        None => Some(format!(r"\{unit}")),
        Some(prefix) if prefix.is_own() || prefix.magnitude().log2() > 80 => None,
        Some(prefix) => Some(format!(r"\{}\{unit}", first(prefix.names()))),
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
        let per = if above < 0 { r"\per" } else { "" };
        Some(format!("{per}{}{power}", siunitx_macros(term.named()?)?))
    });
    macros.collect::<Option<String>>().unwrap_or_else(|| {
        let literal = Punctuation { times: ".", ..PUNCTUATION };
        let terms = style(literal).terms(&unit.terms);
        // A number that is joined to its unit has no exponent of its own to show.
        let joined_below =
            |(text, (above, _)): &(String, (i32, i32))| text.contains(r"\,") && *above < 0;
        if terms.iter().any(joined_below) {
            return self::unit(unit);
        }
        collect(|out| literal.product(out, &visiting(&terms), |exponent| exponent))
    })
}
