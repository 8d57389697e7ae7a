//! The letters, signs and spaces of clean text. Each grammar asks for what it expects, since the
//! meaning of a digit or a dash depends on where it stands.

use core::ops::Range;

use crate::runtime::error::{Error, Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::number::digits::split_digits;
use crate::runtime::registry::spelling::is_separator;

/// A value, and the input that follows it.
pub type Parsed<'a, T> = Result<(T, &'a str)>;

/// The signs for feet and inches, or for minutes and seconds of arc.
pub const MARKS: [char; 4] = ['\'', '"', '′', '″'];
pub const OPENING: [char; 2] = ['(', '['];
pub const CLOSING: [char; 2] = [')', ']'];
/// Between spaces, a dot may part two amounts as well as multiply them.
pub const BULLET: &str = " · ";
/// Cleaning writes `½` with this slash, which can only make a fraction.
pub const FRACTION_SLASH: char = '⁄';

/// The part of `input` that lies before `rest`, which is its end.
#[inline(always)]
pub fn before<'a>(input: &'a str, rest: &str) -> &'a str {
    &input[..input.len() - rest.len()]
}

/// Skips one space, since clean text never has two in a row.
#[inline(always)]
pub fn skip_space(input: &str) -> &str {
    input.strip_prefix(' ').unwrap_or(input)
}

/// What follows `sign` and the spaces around it, if it comes next.
#[inline(always)]
pub fn strip_spaced<'a>(input: &'a str, sign: &str) -> Option<&'a str> {
    skip_space(input).strip_prefix(sign).map(skip_space)
}

/// Whether `input` starts with a minus sign, and what follows any sign.
#[inline(always)]
pub fn strip_sign(input: &str) -> (bool, &str) {
    match input.as_bytes() {
        [sign @ (b'-' | b'+'), ..] => (*sign == b'-', skip_space(&input[1..])),
        _ => (false, input),
    }
}

/// The plain form of a raised digit or sign.
#[inline]
pub fn lowered(c: char) -> Option<char> {
    Some(match c {
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '⁰' | '⁴'..='⁹' => char::from(b'0' + (c as u32 - '⁰' as u32) as u8),
        '⁻' => '-',
        '⁺' => '+',
        _ => return None,
    })
}

/// Whether `c` can be part of a name, other than as a digit or a separator.
#[inline]
pub fn is_letter(c: char) -> bool {
    const ASCII: u128 = {
        let (mut letters, mut others): (u128, &[u8]) =
            (!0 << b'!' & !(1 << 127), b"0123456789_-.*/^()[]+,|?!'\"");
        while let [other, rest @ ..] = others {
            (letters, others) = (letters & !(1 << *other), rest);
        }
        letters
    };
    match c {
        'a'..='z' | 'A'..='Z' => true,
        '\0'..='\x7f' => ASCII >> c as u32 & 1 == 1,
        _ => !(c.is_control() || matches!(c, '·' | '′' | '″' | '√') || lowered(c).is_some()),
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn is_all_capitals(text: &str) -> bool {
    text.contains(char::is_uppercase) && !text.contains(char::is_lowercase)
}

/// The length of the letters that `text` starts with.
#[inline]
pub fn letters(text: &str) -> usize {
    let plain = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    plain + text[plain..].find(|c| !is_letter(c)).unwrap_or(text.len() - plain)
}

/// Where the word after `end` lies, if a name could go on with it.
#[inline(always)]
pub fn next_word(text: &str, end: usize) -> Option<Range<usize>> {
    // After `-`, `.` or a space, digits are an exponent or the next number.
    let (start, takes_digits) = match *text.as_bytes().get(end..)? {
        [] | [b'/' | b'*' | b'^', ..] => return None,
        [b'.', b' ', ..] => (end + 2, false),
        [next, ..] => (end + usize::from(is_separator(next)), next == b'_' || !is_separator(next)),
    };
    let length = match letters(&text[start..]) {
        0 if takes_digits => split_digits(&text[start..]).0.len(),
        letters => letters,
    };
    (length > 0 && start + length <= limits::NAME).then_some(start..start + length)
}

/// The error for whatever `input` starts with.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn unexpected(input: &str, expected: &str) -> Error {
    let input = skip_space(input);
    let Some(next) = input.chars().next() else {
        return error!(Syntax, "expected {expected}, but the text ends").at(input);
    };
    let word = input.find(|c: char| !c.is_alphanumeric()).unwrap_or(input.len());
    let found = &input[..word.max(next.len_utf8())];
    error!(Syntax, "expected {expected}, found {}", Quoted(found)).at(found)
}

/// Refuses whatever a grammar has left over.
#[inline(always)]
pub fn expect_end(rest: &str) -> Result<()> {
    match skip_space(rest) {
        "" => Ok(()),
        rest if rest.starts_with(CLOSING) => {
            Err(error!(Syntax, "the bracket `{}` closes nothing", &rest[..1]).at(&rest[..1]))
        }
        rest => Err(unexpected(rest, "`*`, `/` or the end")),
    }
}
