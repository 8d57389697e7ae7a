//! The one shortcut past the grammar of units, for the forms that most text has.
//!
//! ```text
//! common = "1" | ["1/"] group { ("*" | "/" | " per ") group }
//! group  = powers | "(" powers { ("*" | "/" | " per ") powers } ")"
//! powers = word [exponent] { (" " | "·" | ".") word [exponent] }
//! ```
//!
//! Each word must be in the table of common spellings, and each exponent must have one digit. It
//! reports no errors: whatever it does not take goes to the full grammar, and `tests/runtime`
//! checks that the two agree.

use super::exponent::parse_raised;
use super::name::NameGrammar;
use super::unit::ParsedUnit;
use crate::catalog::words::{KEYWORDS, Keyword};
use crate::magnitude::Signed;
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::number::digits::Digits;
use crate::runtime::registry::words::{AS_NAME, IS_RATIO, MAY_BE_REMARK, TAKES_NO_POWER};
use crate::runtime::registry::{NumberStyle, Registry};
use crate::runtime::term::{Factor, Term};

/// Reads a plain decimal and the space after it, unless the letters that follow may be part of it.
#[inline(always)]
pub fn parse_decimal<'a>(text: &'a str, registry: &Registry) -> Option<(Signed, &'a str)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (digits, rest) = Digits::scan(unsigned, b".");
    // One letter that touches the number may be a prefix or a decimal point, as in `4.7k` and `2R`.
    let unit = rest.strip_prefix(' ').or_else(|| rest.chars().nth(1).map(|_| rest))?;
    let is_in_style = registry.number_style != NumberStyle::DecimalComma;
    let is_plain = rest.len() < unsigned.len() && is_in_style && text.len() <= limits::LENGTH;
    let value = is_plain.then(|| digits.value(0).ok())?.filter(Signed::is_rational)?;
    Some((value.with_sign(unsigned.len() < text.len()), unit))
}

/// Reads an exponent, if one comes next. After a number, bare digits may start another piece.
#[inline(always)]
fn parse_exponent(input: &str, follows_number: bool) -> Option<(i8, &str)> {
    let marked = usize::from(input.starts_with('^'));
    match input.as_bytes()[marked..] {
        [b'-' | b'0'..=b'9', ..] if follows_number && marked == 0 => None,
        [digit @ b'1'..=b'9', ..] => Some(((digit - b'0') as i8, &input[marked + 1..])),
        [b'-', digit @ b'1'..=b'9', ..] => Some((-((digit - b'0') as i8), &input[marked + 2..])),
        [0x80..=0xff, ..] => match parse_raised(input)? {
            (power @ (-9..=-1 | 1..=9), rest) => Some((power as i8, rest)),
            _ => None,
        },
        [b' ', ..] if marked == 0 => KEYWORDS.iter().find_map(|&(word, keyword)| match keyword {
            Keyword::After(power) => Some((power, input[1..].strip_prefix(word)?)),
            _ => None,
        }),
        _ => None,
    }
}

/// Reads all of `input` into `unit`, which must be new, and tells whether that worked.
#[cfg_attr(debug_assertions, inline)]
pub fn parse(
    input: &str,
    registry: &Registry,
    follows_number: bool,
    unit: &mut ParsedUnit,
) -> bool {
    (input == "1" && !follows_number)
        || (parse_terms(input, registry, follows_number, unit).is_some() && unit.evaluate().is_ok())
}

#[inline(always)]
fn parse_terms(
    input: &str,
    registry: &Registry,
    follows_number: bool,
    unit: &mut ParsedUnit,
) -> Option<()> {
    let divisor = input.strip_prefix("1/").filter(|_| !follows_number);
    let (mut rest, mut side) = divisor.map_or((input, 1), |rest| (rest, -1));
    // The side of the slash on which an open bracket stands, and the flags of a word before a space.
    let (mut bracket, mut beside) = (None, None);
    loop {
        if let (Some(inner), None, None) = (rest.strip_prefix('('), bracket, beside) {
            (rest, bracket, side) = (inner, Some(side), 1);
        }
        let (word, after) = NameGrammar::new(registry).parse_listed(rest)?;
        let exponent = parse_exponent(after, follows_number);
        let power = side * bracket.unwrap_or(1) * exponent.map_or(1, |(power, _)| power);
        let may_be_remark = beside.is_some_and(|last: u8| {
            (last ^ word.flags) & AS_NAME != 0
                || last & IS_RATIO != 0
                || (exponent.is_none_or(|(power, _)| power > 0) && word.flags & MAY_BE_REMARK != 0)
        });
        let is_doubtful = (exponent.is_some() && word.flags & TAKES_NO_POWER != 0)
            || (power < 0 && word.named().atom.facts().is_rare_in_capitals);
        if may_be_remark || is_doubtful {
            return None;
        }
        let term =
            || Term { factor: Factor::Named(word.named()), exponent: Exponent::whole(power) };
        unit.terms.push_with(term);
        rest = exponent.map_or(after, |(_, rest)| rest);

        let closed = rest.strip_prefix(')').filter(|_| bracket.is_some());
        if let Some(after) = closed {
            (rest, bracket) = (after, None);
        }
        (rest, side, beside) = match rest.as_bytes() {
            [] => return bracket.is_none().then_some(()),
            [b'/', ..] => (&rest[1..], -1, None),
            [b'*', ..] => (&rest[1..], 1, None),
            // A user's name may start with `per`.
            [b' ', b'p', b'e', b'r', b' ', ..] if registry.own_initials() == 0 => {
                (&rest[" per ".len()..], -1, None)
            }
            _ if closed.is_some() => return None,
            [b' ', ..] => (&rest[1..], side, Some(word.flags)),
            [b'.', next, ..] if next.is_ascii_alphabetic() => (&rest[1..], side, None),
            _ => (rest.strip_prefix('·')?, side, None),
        };
    }
}
