//! Forms of a unit that could spell another, and so are used only if they read back.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Write;

use crate::dimensions::Length;
use crate::runtime::number::decimal::Decimal;
use crate::runtime::parse;
use crate::runtime::term::Named;
use crate::runtime::unit::DynUnit;
use crate::runtime::unit::text::{self, Style, collect, plain, punctuation};
use crate::unit::layout::{self, Punctuation};

/// Names side by side can spell another, like `pound force`. An exact registry would take no plural.
#[cfg_attr(debug_assertions, inline)]
fn reads_back(text: &str, unit: &DynUnit) -> bool {
    let mut registry = unit.registry.clone();
    registry.is_exact = false;
    parse::unit(text, &registry).is_ok_and(|read| read == *unit)
}

/// With a bare denominator, if that reads back.
#[cfg_attr(debug_assertions, inline)]
pub fn without_parentheses(unit: &DynUnit, ascii: bool) -> String {
    let times = if ascii { " " } else { "·" };
    let punctuation = Punctuation { times, group: ["", ""], ..punctuation(ascii) };
    let text =
        text::with(&unit.terms, punctuation, &|out, _, named| text::symbol(out, named, ascii));
    let divides_by_number = unit.terms.iter().any(|term| term.named().is_none())
        && text.ends_with(|c: char| c.is_ascii_digit());
    let is_clear = !divides_by_number && reads_back(&text::after_number(text.clone()), unit);
    if is_clear { text } else { plain(&unit.terms, ascii) }
}

/// `joules per square meter`, with `name` for each unit.
#[cfg_attr(debug_assertions, inline)]
fn in_words(unit: &DynUnit, name: &dyn Fn(usize, &Named) -> String) -> String {
    let word = |out: &mut dyn Write, index: usize, named: &Named| {
        let (name, (above, below)) = (name(index, named), unit.terms[index].exponent.parts());
        match (above.abs(), below, named.atom.dimension().is::<Length>()) {
            (1, 1, _) => out.write_str(&name),
            (2, 1, true) => write!(out, "square {name}"),
            (3, 1, true) => write!(out, "cubic {name}"),
            (2, 1, false) => write!(out, "{name} squared"),
            (3, 1, false) => write!(out, "{name} cubed"),
            (above, below, _) => {
                write!(out, "{name}{}", collect(|out| (layout::ASCII.power)(out, above, below)))
            }
        }
    };
    let terms =
        Style { punctuation: layout::ASCII, space: " ", number: &Decimal::to_string, named: &word }
            .terms(&unit.terms);
    let words: Vec<String> = terms
        .into_iter()
        .map(|(text, (above, _))| if above > 0 { text } else { format!("per {text}") })
        .collect();
    words.join(" ")
}

/// Words if they read back, with the longer names if need be. Otherwise names with operators, or
/// else symbols.
#[cfg_attr(debug_assertions, inline)]
pub fn names(unit: &DynUnit, ascii: bool, plural: bool) -> String {
    let last_above = unit.terms.iter().rposition(|term| term.exponent.is_positive());
    let is_plural = |index: usize| {
        (index > 0 && unit.terms[index - 1].named().is_none())
            || (plural && Some(index) == last_above)
    };
    let name = |index: usize, named: &Named| named.name(ascii, is_plural(index));
    let in_full = |index: usize, named: &Named| match named.atom.facts().in_full {
        Some((one, several)) => {
            [named.prefix_name(ascii), if is_plural(index) { several } else { one }].concat()
        }
        None => name(index, named),
    };
    let with_operators = || {
        let write = |out: &mut dyn Write, index, named: &Named| out.write_str(&name(index, named));
        text::with(&unit.terms, punctuation(ascii), &write)
    };
    let checked = |form: String| reads_back(&form, unit).then_some(form);
    checked(in_words(unit, &name))
        .or_else(|| checked(in_words(unit, &in_full)))
        .or_else(|| checked(with_operators()))
        .unwrap_or_else(|| plain(&unit.terms, ascii))
}
