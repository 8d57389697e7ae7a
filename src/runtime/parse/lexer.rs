//! The tokens of clean text. The grammar asks for the one that it expects, since what a digit or a
//! dash is depends on where it stands.

use core::ops::Range;

use super::Parser;
use crate::runtime::error::{Error, Quoted, error};
use crate::runtime::limits;
use crate::runtime::list::List;
use crate::runtime::number::digits::digits;
use crate::runtime::registry::spelling::is_separator;

/// The signs for feet and inches, or for minutes and seconds of arc.
pub const MARKS: [char; 4] = ['\'', '"', '′', '″'];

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

/// The raised digits and signs that `text` starts with, lowered, and their length.
#[cfg_attr(debug_assertions, inline)]
pub fn raised(text: &str) -> (List<u8, 8>, usize) {
    let (mut plain, mut length) = (List::new(), 0);
    for (c, lower) in text.chars().map_while(|c| Some((c, lowered(c)?))) {
        plain.push(lower as u8);
        length += c.len_utf8();
    }
    (plain, length)
}

/// Whether `c` can be part of a name, other than as a digit or a separator.
#[inline]
pub fn is_letter(c: char) -> bool {
    const ASCII: u128 = {
        let (mut letters, mut others): (u128, &[u8]) =
            (!0 << 33 & !(1 << 127), b"0123456789_-.*/^()[]+,|?!'\"");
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

/// The length of the letters that `text` starts with.
#[inline(always)]
pub fn letters(text: &str) -> usize {
    let plain = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    match text.as_bytes()[plain..] {
        [] | [b' ' | b'('..=b'9' | b'^', ..] | [0xc2, 0xb2 | 0xb3 | 0xb7, ..] => plain,
        _ => plain + other_letters(&text[plain..]),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn other_letters(text: &str) -> usize {
    text.find(|c| !is_letter(c)).unwrap_or(text.len())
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
        0 if takes_digits => digits(&text[start..]),
        letters => letters,
    };
    (length > 0 && start + length <= limits::NAME).then_some(start..start + length)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Per,
    And,
    /// A power that stands before its unit.
    Before(i8),
    After(i8),
    Root,
}

/// `root` and `rt` are not reserved, so a user's unit may have those names.
pub const KEYWORDS: [(&str, Keyword); 13] = [
    ("per", Keyword::Per),
    ("and", Keyword::And),
    ("square", Keyword::Before(2)),
    ("sq", Keyword::Before(2)),
    ("cubic", Keyword::Before(3)),
    ("cu", Keyword::Before(3)),
    ("reciprocal", Keyword::Before(-1)),
    ("inverse", Keyword::Before(-1)),
    ("squared", Keyword::After(2)),
    ("cubed", Keyword::After(3)),
    ("sqrt", Keyword::Root),
    ("root", Keyword::Root),
    ("rt", Keyword::Root),
];

impl<'a> Parser<'a> {
    #[inline]
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    #[inline]
    pub(super) fn bytes(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    #[inline(always)]
    pub(super) fn eat(&mut self, token: &str) -> bool {
        let found = self.bytes().starts_with(token.as_bytes());
        self.at += if found { token.len() } else { 0 };
        found
    }

    /// Takes `token`, and the spaces around it.
    #[inline(always)]
    pub(super) fn eat_spaced(&mut self, token: &str) -> bool {
        let start = self.at;
        self.eat(" ");
        let found = self.eat(token);
        if found {
            self.eat(" ");
        } else {
            self.at = start;
        }
        found
    }

    /// The keyword that stands next, and where it ends with the separators around it.
    #[inline(always)]
    pub(super) fn keyword(&self) -> Option<(Keyword, usize)> {
        let (start, first, second, rest) = match *self.bytes() {
            [b' ' | b'_' | b'-', first, second, ref rest @ ..] => {
                (self.at + 1, first, second, rest)
            }
            [first, second, ref rest @ ..] => (self.at, first, second, rest),
            _ => return None,
        };
        let may_be = match &[first | 0x20, second | 0x20] {
            b"sq" | b"cu" | b"rt" => true,
            b"pe" | b"an" | b"re" | b"in" | b"ro" => {
                rest.first().is_some_and(|third| b"rdcvo".contains(&(third | 0x20)))
            }
            _ => false,
        };
        if may_be && self.keyword.get().0 != self.at {
            self.keyword.set((self.at, self.keyword_at(start)));
        }
        self.keyword.get().1.filter(|_| may_be)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn keyword_at(&self, start: usize) -> Option<(Keyword, usize)> {
        let text = &self.text[start..];
        let (word, rest) = text.split_at(letters(text));
        let is_it = |known: &str| {
            if self.registry.is_exact { known == word } else { known.eq_ignore_ascii_case(word) }
        };
        let &(_, keyword) =
            KEYWORDS.iter().find(|(known, _)| known.len() == word.len() && is_it(known))?;
        if self.is_name(text, word.len(), keyword) {
            return None;
        }
        let rest = rest.strip_prefix('.').unwrap_or(rest);
        let rest = if let Keyword::After(_) = keyword {
            rest
        } else {
            rest.strip_prefix([' ', '_', '-']).unwrap_or(rest)
        };
        Some((keyword, self.text.len() - rest.len()))
    }

    /// Takes the next keyword, if `pick` wants it.
    #[inline]
    pub(super) fn eat_keyword<T>(&mut self, pick: impl Fn(Keyword) -> Option<T>) -> Option<T> {
        let (keyword, end) = self.keyword()?;
        pick(keyword).inspect(|_| self.at = end)
    }

    /// The error for whatever stands at the current position.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unexpected(&self, expected: &str) -> Error {
        let rest = self.rest().trim_start();
        let start = self.text.len() - rest.len();
        let Some(next) = rest.chars().next() else {
            return error!(Syntax, "expected {expected}, but the text ends").at(start..start);
        };
        let found = &rest[..rest
            .find(|c: char| !c.is_alphanumeric())
            .unwrap_or(rest.len())
            .max(next.len_utf8())];
        error!(Syntax, "expected {expected}, found {}", Quoted(found))
            .at(start..start + found.len())
    }
}
