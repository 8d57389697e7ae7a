//! Writing settled digits and units in a notation.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Write;

use super::settle::Digits;
use super::{Format, Notation, latex, words};
use crate::catalog::known;
use crate::runtime::error::Reason;
use crate::runtime::number::Number;
use crate::runtime::parse;
use crate::runtime::quantity::DynQuantity;
use crate::runtime::term::Named;
use crate::runtime::unit::{DynUnit, text};
use crate::unit::layout;

impl Format {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unit_text(&self, unit: &DynUnit, plural: bool) -> String {
        let ascii = self.notation == Notation::Ascii;
        match self.notation {
            _ if unit.terms.is_empty() => String::new(),
            Notation::Siunitx => latex::siunitx(unit),
            Notation::Latex if self.names => latex::text(&words::names(unit, true, plural)),
            Notation::Latex => latex::unit(unit),
            _ if self.names => words::names(unit, ascii, plural),
            _ if self.parentheses => text::plain(&unit.terms, ascii),
            _ => words::without_parentheses(unit, ascii),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn render(&self, sign: &str, digits: &Digits, unit: &DynUnit) -> String {
        let mut number = String::with_capacity(32);
        match digits {
            Digits::Decimal(decimal) => _ = write!(number, "{decimal}"),
            Digits::Other(text) => number += text,
        }
        let mut unit_text = self.unit_text(unit, !matches!(number.as_str(), "1" | "-1"));
        // Parentheses keep a unit that starts with a number apart from the number before it.
        let start = unit_text.strip_prefix(r"\text").unwrap_or(&unit_text);
        if start.trim_start_matches(['{', '(']).starts_with(|c: char| c.is_ascii_digit()) {
            unit_text = format!("({unit_text})");
        }
        if let Some(formatter) = &self.number {
            number = formatter(number.parse().unwrap_or(f64::NAN), &number);
        }
        match (self.notation, digits) {
            (Notation::Latex | Notation::Siunitx, _) => {
                self.typeset(sign, digits, &number, unit, &unit_text)
            }
            (_, Digits::Decimal(_)) if self.number.is_none() && sign.is_empty() => {
                number + if layout::touches(&unit_text) { "" } else { " " } + &unit_text
            }
            _ => text::collect(|out| {
                layout::join(out, &|out| write!(out, "{sign}{number}"), &|out| {
                    out.write_str(&unit_text)
                })
            }),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn typeset(
        &self,
        sign: &str,
        digits: &Digits,
        number: &str,
        unit: &DynUnit,
        unit_text: &str,
    ) -> String {
        let is_plain = number.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))
            && number.parse::<f64>().is_ok();
        let math = match (digits, number) {
            (Digits::Decimal(decimal), _) if self.number.is_none() => latex::number(decimal),
            (_, "inf") => r"\infty".into(),
            (_, "-inf") => r"-\infty".into(),
            _ if is_plain => number.into(),
            _ => latex::text(number),
        };
        let touches = unit_text.is_empty()
            || (!self.names && layout::touches(&text::plain(&unit.terms, false)));
        let is_decimal =
            is_plain || (self.number.is_none() && matches!(digits, Digits::Decimal(_)));
        match self.notation {
            Notation::Latex => {
                format!("{sign}{math}{}{unit_text}", if touches { "" } else { r"\," })
            }
            _ if is_decimal && unit_text.is_empty() => format!(r"\num{{{sign}{number}}}"),
            _ if is_decimal => format!(r"\qty{{{sign}{number}}}{{{unit_text}}}"),
            _ => format!(r"\ensuremath{{{sign}{math}}}\,\unit{{{unit_text}}}"),
        }
    }

    pub(super) fn whole_text<V: Number>(&self, quantity: &DynQuantity<V>, plus: &str) -> String {
        let (digits, unit) = self.settle(quantity);
        let is_signed = match &digits {
            Digits::Decimal(decimal) => decimal.negative,
            Digits::Other(text) => text.starts_with(['-', 'N']),
        };
        let sign = if is_signed { "" } else { plus };
        self.render(sign, &digits, unit.as_ref().unwrap_or(&quantity.unit))
    }

    pub(super) fn parts_text<V: Number>(&self, parts: &[DynQuantity<V>], plus: &str) -> String {
        let Some((digits, negative)) = self.settle_parts(parts) else {
            let each: Vec<_> = parts.iter().map(|part| self.whole_text(part, plus)).collect();
            return each.join(" + ");
        };
        // Without a degree before them, ′ and ″ would read as feet and inches.
        let has = |unit| {
            let is_it = |named: &Named| named.prefix.is_none() && named.atom.is(unit);
            parts.iter().any(|part| part.unit.single().is_some_and(is_it))
        };
        let is_height = self.notation == Notation::Unicode
            && has(known::ARCMINUTE)
            && has(known::ARCSECOND)
            && !has(known::DEGREE);
        let format = self.clone().notation(if is_height { Notation::Ascii } else { self.notation });

        let join = |between: &str, later_sign: &str| {
            let (mut texts, mut sign) = (Vec::new(), if negative { "-" } else { plus });
            for (digits, part) in digits.iter().zip(parts) {
                texts.push(format.render(sign, digits, &part.unit));
                sign = later_sign;
            }
            texts.join(between)
        };
        let text = join(if self.notation == Notation::Latex { r"\;" } else { " " }, "");
        // `1 oz 28 g` would be taken for one amount said twice.
        let read = parse::definition(&text, &parts[0].unit.registry);
        match read.is_err_and(|error| error.reason() == Some(Reason::TwoAmounts)) {
            true => join(" + ", if negative { "-" } else { "" }),
            false => text,
        }
    }
}
