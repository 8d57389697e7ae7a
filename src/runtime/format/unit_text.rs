//! Units as plain text, in symbols or in names.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::magnitude::{Magnitude, Signed};
use crate::runtime::DynUnit;
use crate::runtime::decimal::Decimal;
use crate::runtime::exponent::Exponent;
use crate::runtime::term::{Factor, Named, Term, in_printed_order};
use crate::unit::layout::{self, Punctuation, Visitor};

#[cfg_attr(debug_assertions, inline)]
pub fn decimal(number: &Magnitude) -> Decimal {
    Decimal::of(&Signed::positive(*number))
}

/// Collects what `write` writes. Only a faulty `Display` could fail, and that leaves less text.
pub fn collect(write: impl FnOnce(&mut String) -> core::fmt::Result) -> String {
    let mut text = String::new();
    let _ = write(&mut text);
    text
}

/// How to write the parts of a unit.
pub struct Style<'a> {
    pub punctuation: Punctuation,
    /// Between a number and the unit that it counts.
    pub space: &'a str,
    pub number: &'a dyn Fn(&Decimal) -> String,
    pub named: &'a dyn Fn(usize, &Named) -> String,
}

impl Style<'_> {
    /// The text and exponent of each term. A number joins the unit after it: `L/(100 km)`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn terms(&self, unit: &DynUnit) -> Vec<(String, Exponent)> {
        let has_numerator = unit.terms.iter().any(|term| term.exponent.is_positive());
        let is_plain = |term: &Term| {
            term.exponent == Exponent::ONE
                || (term.exponent == Exponent::MINUS_ONE && has_numerator)
        };
        let text_of = |index: usize, named: &Named| match (self.named)(index, named) {
            text if named.atom.is_joined && !is_plain(&unit.terms[index]) => format!("({text})"),
            text => text,
        };
        let multiplies_numbers = self.punctuation.times == "*"
            && unit.terms.iter().filter(|term| term.named().is_none()).count() > 1;
        let mut texts = Vec::new();
        let mut terms = in_printed_order(&unit.terms).peekable();
        while let Some((index, term)) = terms.next() {
            let text = match &term.factor {
                Factor::Named(named) => text_of(index, named),
                Factor::Number(number) => match (self.number)(&decimal(number)) {
                    // `10*3` is how UCUM writes a thousand.
                    text if text == "10" && multiplies_numbers => "1e1".into(),
                    text => text,
                },
            };
            let is_counted = |(_, next): &(usize, &Term)| {
                let same_side = next.exponent.is_positive() == term.exponent.is_positive();
                term.named().is_none() && is_plain(term) && next.named().is_some() && same_side
            };
            texts.push(match terms.next_if(is_counted) {
                Some((index, Term { factor: Factor::Named(named), exponent })) => {
                    (format!("{text}{}{}", self.space, text_of(index, named)), *exponent)
                }
                _ => (text, term.exponent),
            });
        }
        texts
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn write(&self, unit: &DynUnit) -> String {
        let mut punctuation = self.punctuation;
        // After an exponent, a bare `/5` could be taken for a part of it.
        let divides_by_number =
            |term: &Term| term.named().is_none() && !term.exponent.is_positive();
        if punctuation.group[0] == "(" && unit.terms.iter().any(divides_by_number) {
            (punctuation.fraction, punctuation.group) = (["", "/(", ")"], ["", ""]);
        }
        quotient(&punctuation, &self.terms(unit))
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn visiting(terms: &[(String, Exponent)]) -> impl Fn(&mut Visitor<'_>) -> core::fmt::Result {
    |visit| {
        terms
            .iter()
            .try_for_each(|(text, exponent)| visit(text, exponent.parts().0, exponent.parts().1))
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn quotient(punctuation: &Punctuation, terms: &[(String, Exponent)]) -> String {
    collect(|out| punctuation.quotient(out, &visiting(terms)))
}

#[cfg_attr(debug_assertions, inline)]
pub fn punctuation(ascii: bool) -> Punctuation {
    if ascii { layout::ASCII } else { layout::UNICODE }
}

#[cfg_attr(debug_assertions, inline)]
fn with(
    unit: &DynUnit,
    punctuation: Punctuation,
    named: &dyn Fn(usize, &Named) -> String,
) -> String {
    Style { punctuation, space: " ", number: &Decimal::text, named }.write(unit)
}

/// Empty for a pure number.
#[cfg_attr(debug_assertions, inline)]
pub fn plain(unit: &DynUnit, ascii: bool) -> String {
    with(unit, punctuation(ascii), &|_, named| named.symbol(ascii))
}

/// Whether `text` reads as `unit`. Names side by side can spell another, like `pound force`.
#[cfg_attr(debug_assertions, inline)]
fn reads_back(text: &str, unit: &DynUnit) -> bool {
    unit.registry.unit(text).is_ok_and(|read| read == *unit)
}

/// With a bare denominator, if that reads back.
#[cfg_attr(debug_assertions, inline)]
pub fn without_parentheses(unit: &DynUnit, ascii: bool) -> String {
    let punctuation =
        Punctuation {
            times: if ascii { " " } else { "·" }, group: ["", ""], ..punctuation(ascii)
        };
    let text = with(unit, punctuation, &|_, named| named.symbol(ascii));
    if reads_back(&text, unit) { text } else { plain(unit, ascii) }
}

/// `joules per square meter`. If words would not read back, names with operators, or else symbols.
#[cfg_attr(debug_assertions, inline)]
pub fn names(unit: &DynUnit, ascii: bool, plural: bool) -> String {
    let last_above = unit.terms.iter().rposition(|term| term.exponent.is_positive());
    let name = |index: usize, named: &Named| {
        let follows_number = index > 0 && unit.terms[index - 1].named().is_none();
        named.name(ascii, follows_number || (plural && Some(index) == last_above))
    };
    let word = |index: usize, named: &Named| {
        let (name, (above, below)) = (name(index, named), unit.terms[index].exponent.parts());
        match (above.abs(), below, named.atom.dimension.names() == ["Length"]) {
            (1, 1, _) => name,
            (2, 1, true) => format!("square {name}"),
            (3, 1, true) => format!("cubic {name}"),
            (2, 1, false) => format!("{name} squared"),
            (3, 1, false) => format!("{name} cubed"),
            (above, below, _) => name + &collect(|out| (layout::ASCII.power)(out, above, below)),
        }
    };
    let terms =
        Style { punctuation: layout::ASCII, space: " ", number: &Decimal::text, named: &word }
            .terms(unit);
    let (above, below): (Vec<_>, Vec<_>) =
        terms.into_iter().partition(|(_, exponent)| exponent.is_positive());
    let words = above
        .into_iter()
        .map(|(text, _)| text)
        .chain(below.into_iter().map(|(text, _)| format!("per {text}")));
    let text = words.collect::<Vec<_>>().join(" ");
    let forms = [text, with(unit, punctuation(ascii), &name)];
    forms.into_iter().find(|form| reads_back(form, unit)).unwrap_or_else(|| plain(unit, ascii))
}

/// Parentheses keep a unit that starts with a number apart from the number before it.
#[cfg_attr(debug_assertions, inline)]
pub fn after_number(unit: String) -> String {
    if unit.starts_with(|c: char| c.is_ascii_digit()) { format!("({unit})") } else { unit }
}
