//! Writing settled digits and units in a notation.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::settle::Digits;
use super::{Format, Notation, latex, unit_text};
use crate::runtime::{DynQuantity, DynUnit, Number};
use crate::unit::layout;

impl Format {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unit_text(&self, unit: &DynUnit, plural: bool) -> String {
        let ascii = self.notation == Notation::Ascii;
        match self.notation {
            _ if unit.terms.is_empty() => String::new(),
            Notation::Siunitx => latex::siunitx(unit),
            Notation::Latex if self.names => latex::text(&unit_text::names(unit, true, plural)),
            Notation::Latex => latex::unit(unit),
            _ if self.names => unit_text::names(unit, ascii, plural),
            _ if self.parentheses => unit_text::plain(unit, ascii),
            _ => unit_text::without_parentheses(unit, ascii),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn render(&self, sign: &str, digits: &Digits, unit: &DynUnit) -> String {
        let (mut text, value) = match digits {
            Digits::Decimal(decimal) => (decimal.text(), decimal.exact().to_f64()),
            Digits::Other(text) => (text.clone(), text.parse().unwrap_or(f64::NAN)),
        };
        let mut unit_text = self.unit_text(unit, !matches!(text.as_str(), "1" | "-1"));
        // Parentheses keep a unit that starts with a number apart from the number before it.
        if unit_text
            .trim_start_matches(r"\text")
            .trim_start_matches(['{', '('])
            .starts_with(|c: char| c.is_ascii_digit())
        {
            unit_text = format!("({unit_text})");
        }
        if let Some(formatter) = &self.number {
            text = formatter(value, &text);
        }
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))
            && text.parse::<f64>().is_ok();
        let math = || match (digits, text.as_str()) {
            (Digits::Decimal(decimal), _) if self.number.is_none() => latex::number(decimal),
            (_, "inf") => r"\infty".into(),
            (_, "-inf") => r"-\infty".into(),
            _ if is_plain => text.clone(),
            _ => latex::text(&text),
        };
        let touches = unit_text.is_empty()
            || (!self.names
                && unit
                    .single()
                    .is_some_and(|named| matches!(&*named.symbol(false), "°" | "′" | "″")));
        let is_decimal =
            is_plain || (self.number.is_none() && matches!(digits, Digits::Decimal(_)));
        match self.notation {
            Notation::Siunitx if is_decimal && unit_text.is_empty() => {
                format!(r"\num{{{sign}{text}}}")
            }
            Notation::Siunitx if is_decimal => format!(r"\qty{{{sign}{text}}}{{{unit_text}}}"),
            Notation::Siunitx => format!(r"\ensuremath{{{sign}{}}}\,\unit{{{unit_text}}}", math()),
            Notation::Latex => {
                format!("{sign}{}{}{unit_text}", math(), if touches { "" } else { r"\," })
            }
            _ => unit_text::collect(|out| {
                layout::join(out, &|out| write!(out, "{sign}{text}"), &|out| {
                    out.write_str(&unit_text)
                })
            }),
        }
    }

    pub(super) fn text<V: Number>(
        &self,
        parts: &[DynQuantity<V>],
        is_split: bool,
        plus: bool,
    ) -> String {
        let plus = if plus { "+" } else { "" };
        let Some((parts, negative)) = is_split.then(|| self.settle_parts(parts)).flatten() else {
            let alone = |part| {
                let (digits, unit) = self.settle(part);
                let is_signed = match &digits {
                    Digits::Decimal(decimal) => decimal.negative,
                    Digits::Other(text) => text.starts_with(['-', 'N']),
                };
                self.render(if is_signed { "" } else { plus }, &digits, &unit)
            };
            return parts.iter().map(alone).collect::<Vec<_>>().join(" + ");
        };
        // Without a degree before them, ′ and ″ would read as feet and inches.
        let symbols: Vec<String> = parts.iter().map(|(_, unit)| unit.to_string()).collect();
        let has = |symbol: &str| symbols.iter().any(|other| other == symbol);
        let spelled = self.clone().notation(Notation::Ascii);
        let format = if self.notation == Notation::Unicode && has("′") && has("″") && !has("°")
        {
            &spelled
        } else {
            self
        };
        let signs =
            core::iter::once(if negative { "-" } else { plus }).chain(core::iter::repeat(""));
        let texts: Vec<String> = parts
            .iter()
            .zip(signs)
            .map(|((digits, unit), sign)| format.render(sign, digits, unit))
            .collect();
        texts.join(if self.notation == Notation::Latex { r"\;" } else { " " })
    }
}
