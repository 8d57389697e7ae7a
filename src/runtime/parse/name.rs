//! Finding where the name of a unit ends.

use alloc::string::String;
use alloc::vec::Vec;

use super::Parser;
use crate::runtime::error::error;
use crate::runtime::registry::Case;
use crate::runtime::registry::spelling::is_separator;
use crate::runtime::term::Named;
use crate::runtime::{Result, limits};

/// The signs for feet and inches, or for minutes and seconds of arc.
pub const MARKS: [char; 4] = ['\'', '"', '′', '″'];

/// Whether `c` can be part of a name, other than as a digit or a separator.
#[cfg_attr(debug_assertions, inline)]
pub fn is_letter(c: char) -> bool {
    let is_mark =
        c.is_ascii() && (is_separator(c as u8) || b"*/^()[]+,|?!'\"".contains(&(c as u8)));
    !(is_mark || c.is_ascii_digit() || c.is_control() || matches!(c, '·' | '′' | '″' | '√'))
}

#[cfg_attr(debug_assertions, inline)]
pub fn letters(text: &str) -> usize {
    text.find(|c| !is_letter(c)).unwrap_or(text.len())
}

/// Each place at which a name that starts `text` could end, in rising order.
#[cfg_attr(debug_assertions, inline)]
pub fn ends(text: &str) -> Vec<usize> {
    let (mut ends, mut end) = (Vec::new(), letters(text));
    while end > ends.last().copied().unwrap_or(0)
        && end <= limits::NAME
        && ends.len() < limits::WORDS
    {
        ends.push(end);
        let rest = &text[end..];
        let next = rest
            .strip_prefix(". ")
            .or_else(|| rest.strip_prefix([' ', '_', '-', '.']))
            .unwrap_or(rest);
        // After `-` or a space, digits are an exponent or the next number.
        let may_be_digits = next.len() == rest.len() || rest.starts_with('_');
        match letters(next).max(if may_be_digits { super::literal::digits(next) } else { 0 }) {
            0 => break,
            run => end += rest.len() - next.len() + run,
        }
    }
    ends
}

/// The letters of `m.p.h.` or `U.S.`, and the length of that form.
#[cfg_attr(debug_assertions, inline)]
fn initials(text: &str) -> Option<(String, usize)> {
    let pairs = text.as_bytes().chunks_exact(2).take(limits::WORDS);
    let letters: String = pairs
        .map_while(|pair| {
            let (letter, stop) = (pair[0], pair[1]);
            (letter.is_ascii_alphabetic() && stop == b'.').then_some(char::from(letter))
        })
        .collect();
    let length = letters.len() * 2;
    (letters.len() >= 2 && !text[length..].starts_with(is_letter)).then_some((letters, length))
}

impl Parser<'_> {
    /// Takes the longest name that stands here, if any does.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn name(&mut self) -> Result<Option<Named>> {
        if let Some(named) = self.mark() {
            return Ok(Some(named));
        }
        let rest = self.rest();
        if let Some((letters, length)) = initials(rest) {
            let end =
                (0..=length + limits::NAME).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
            let joined = alloc::format!("{letters}{}", &rest[length..end]);
            match self.longest(&joined)? {
                Some((named, used)) if used >= letters.len() => {
                    self.position += used + length - letters.len();
                    return Ok(Some(named));
                }
                // `Pa.s.` and `W.m.` are products with a full stop, but `a.s.l.` is not.
                _ if letters.len() > 2 => {
                    let error = self.registry.unknown_unit(&rest[..length]);
                    return Err(self.locate(error, self.position..self.position + length));
                }
                _ => {}
            }
        }
        let Some((named, length)) = self.longest(rest)? else { return Ok(None) };
        let (written, after) = rest.split_at(length);
        self.position += length;
        let is_symbol = written.len() <= 4 && !written.eq_ignore_ascii_case(named.atom.name(false));
        self.has_folded |= is_symbol
            && written.contains(char::is_uppercase)
            && self.registry.exact(written).is_none();

        // `gallons (US)`
        let qualifier =
            after.trim_start().strip_prefix('(').and_then(|inner| inner.split_once(')'));
        if let Some((region @ ("US" | "UK" | "imp" | "imperial"), after)) = qualifier {
            let found = self.registry.find(&alloc::format!("{region} {written}"));
            if let Some(qualified) =
                found.map_err(|error| self.locate(error, self.position - length..self.position))?
            {
                self.position = self.source.text.len() - after.len();
                return Ok(Some(qualified));
            }
        }
        Ok(Some(named))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn longest(&self, text: &str) -> Result<Option<(Named, usize)>> {
        for end in ends(text).into_iter().rev() {
            let span = self.position..self.position + end;
            // Among capitals, these are not the molar, henry and gauss, nor after a slash the siemens.
            let name = match (&text[..end], self.case) {
                ("M", Case::Shouted) => "m",
                ("H", Case::Shouted) => "h",
                ("G", Case::Shouted) => "g",
                ("S", Case::Shouted) if self.source.text[..self.position].contains('/') => "s",
                (name, _) => name,
            };
            if let Some(named) =
                self.registry.find_in(name, self.case).map_err(|error| self.locate(error, span))?
            {
                return Ok(Some((named, end)));
            }
        }
        Ok(None)
    }

    /// Quotes are feet and inches, and primes are angles, unless their neighbours say otherwise.
    #[cfg_attr(debug_assertions, inline)]
    fn mark(&mut self) -> Option<Named> {
        let mark = self.rest().chars().next().filter(|c| MARKS.contains(c))?;
        let is_angle = self.after_degrees || (matches!(mark, '′' | '″') && !self.in_height);
        let name = match (matches!(mark, '\'' | '′'), is_angle) {
            (true, true) => "arcminute",
            (false, true) => "arcsecond",
            (true, false) => "foot",
            (false, false) => "inch",
        };
        let named = self.registry.exact(name)?;
        self.position += mark.len_utf8();
        Some(named)
    }

    /// The error for a place where a name should stand.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn no_name(&self) -> crate::runtime::Error {
        let rest = self.rest();
        let length = rest.find(|c: char| !is_letter(c) && c != '_').unwrap_or(rest.len());
        let length = rest[..length].trim_end_matches('_').len();
        match letters(rest) {
            0 => self.unexpected("a unit"),
            run if run > limits::NAME => {
                let error = error!(Limit, "the name of a unit has at most {} bytes", limits::NAME);
                self.locate(error, self.position..self.position + run)
            }
            _ => self.locate(
                self.registry.unknown_unit(&rest[..length]),
                self.position..self.position + length,
            ),
        }
    }
}
