//! The inner loop of the grammar: listed names with short exponents, one after the other.
//!
//! It takes what it can and leaves the rest to [`Parser::quotient`], which may call it again after
//! the next power. It adds no reading of its own, which a test checks.

use super::name::{initials, longest_run};
use super::unit::{Link, Read};
use super::{Parser, lexer};
use crate::runtime::exponent::Exponent;
use crate::runtime::limits;
use crate::runtime::registry::Registry;
use crate::runtime::registry::phrases::next_initial;
use crate::runtime::registry::spelling::{hash, mix};
use crate::runtime::registry::words::{MINDS_POWERS, Word};
use crate::runtime::term::{Factor, Term};

/// The length of the Latin and Greek letters and degree signs that `text` starts with, and their hash.
#[inline(always)]
fn hashed_letters(text: &[u8]) -> (usize, u32) {
    let (mut length, mut hash) = (0, 0);
    while let Some(&byte) = text.get(length) {
        (length, hash) = match (byte | 0x20, byte, text.get(length + 1)) {
            (b'a'..=b'z', ..) => (length + 1, mix(hash, byte)),
            (_, 0xce, Some(&second)) | (_, 0xc2, Some(&second @ (0xb0 | 0xb5))) => {
                (length + 2, mix(mix(hash, byte), second))
            }
            _ => break,
        };
    }
    (length, hash)
}

/// The record of `text`, if that is one listed word.
#[inline(always)]
pub fn lone_name(text: &str, registry: &Registry) -> Option<Word<'static>> {
    let (length, hash) = hashed_letters(text.as_bytes());
    (length == text.len()).then(|| registry.listed(text.as_bytes(), hash))?
}

/// The name that `text` starts with, where that may have other letters or several words.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn long_name(registry: &Registry, text: &str) -> Option<Word<'static>> {
    let first = Some(lexer::letters(text))
        .filter(|&first| first > 1 || (first == 1 && initials(text).is_none()))?;
    let name = &text.as_bytes()[..longest_run(registry, text, first, usize::MAX)];
    registry.listed(name, hash(name))
}

/// An exponent of one digit, and what follows it. In a quantity, a bare digit may start another part.
#[inline(always)]
fn exponent(text: &[u8], in_quantity: bool) -> (i8, &[u8]) {
    let (digit, sign, after) = match *text {
        [0xc2, digit @ (0xb2 | 0xb3), ref after @ ..]
        | [b'^', digit @ b'1'..=b'9', ref after @ ..] => (digit, 1, after),
        [0xe2, 0x81, 0xbb, 0xc2, 0xb9, ref after @ ..] => (1, -1, after),
        [0xe2, 0x81, 0xbb, 0xc2, digit @ (0xb2 | 0xb3), ref after @ ..]
        | [b'^', b'-', digit @ b'1'..=b'9', ref after @ ..] => (digit, -1, after),
        [b'-', digit @ b'1'..=b'9', ref after @ ..] if !in_quantity => (digit, -1, after),
        [digit @ b'1'..=b'9', ref after @ ..] if !in_quantity => (digit, 1, after),
        _ => (1, 1, text),
    };
    (sign * (digit & 15) as i8, after)
}

/// The link that `text` starts with and what follows it, unless `text` could add to the power before.
#[inline(always)]
fn link(text: &[u8], own_initials: u32) -> Option<(Link, &[u8])> {
    let (link, length) = match *text {
        [] | [b')', ..] => (Link::End, 0),
        [b'/', next, ..] if !next.is_ascii_digit() => (Link::Per, 1),
        [b'*', next, ..] if next != b'*' => (Link::Times, 1),
        [0xc2, 0xb7, ..] => (Link::Joined, 2),
        [b'.', b'a'..=b'z' | b'A'..=b'Z', ..] => (Link::Joined, 1),
        // A user's name may start with `per`.
        [b' ', b'p', b'e', b'r', b' ', ref next @ ..] if own_initials & next_initial(next) == 0 => {
            (Link::Per, 5)
        }
        // `squared` and `cubed`
        [b' ', b's' | b'S', b'q' | b'Q', ..] | [b' ', b'c' | b'C', b'u' | b'U', ..] => return None,
        [b' ', b'a'..=b'z' | b'A'..=b'Z' | 0xce, ..] | [b' ', 0xc2, 0xb0 | 0xb5, ..] => {
            (Link::Beside, 1)
        }
        _ => return None,
    };
    Some((link, &text[length..]))
}

impl Parser<'_> {
    /// Takes whole powers, and gives the last. `beside` is the power that stands just before them, and
    /// `is_below` follows the slashes between them.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub(super) fn run(&mut self, beside: Option<Read>, is_below: &mut bool) -> Option<Read> {
        let (registry, own_initials) = (self.registry, self.registry.own_initials());
        let (mut rest, mut before, mut last) = (self.bytes(), Link::Beside, beside);
        let start = self.terms.len();
        for first in start..limits::TERMS {
            let (length, hash) = hashed_letters(rest);
            let (name, after) = rest.split_at(length);
            let is_whole = |word: &Word<'_>| {
                let initials = word.initials | own_initials;
                initials & next_initial(after) == 0
                    && !matches!((length, after), (1, [b'.', _, b'.', ..]))
            };
            let place = self.text.len() - rest.len();
            let word = registry.listed(name, hash).filter(is_whole);
            let Some(word) = word.or_else(|| long_name(registry, &self.text[place..])) else {
                break;
            };

            let after_name = &rest[word.text.len()..];
            let (power, after) = match after_name {
                [_, ..] if word.flags & MINDS_POWERS == 0 => exponent(after_name, self.in_quantity),
                _ => (1, after_name),
            };
            let Some((link, next)) = link(after, own_initials) else { break };
            let read = Read {
                has_exponent: after.len() < after_name.len(),
                ..Read::new(first, place, word.spelled())
            };
            match before {
                Link::Beside if last.is_some_and(|last| read.may_repeat(last)) => break,
                Link::Per | Link::Times => *is_below = before == Link::Per,
                _ => {}
            }
            let exponent = Exponent::whole(if *is_below { -power } else { power });
            self.terms.push_with(|| Term { factor: Factor::Named(word.named()), exponent });
            (self.at, last) = (self.text.len() - after.len(), Some(read));
            if link == Link::End {
                break;
            }
            (rest, before) = (next, link);
        }
        last.filter(|_| self.terms.len() > start)
    }
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::{String, ToString};

    use super::super::{read, with_unit};
    use super::*;
    use crate::runtime::error::Result;
    use crate::runtime::unit::View;
    use crate::runtime::{Definition, Dialect};

    #[test]
    fn the_grammar_reads_the_same_without_runs() {
        #[rustfmt::skip]
        let (names, powers, links) = (
            ["m", "kg", "N", "S", "H", "M", "Nm", "mols", "°C", "Ω", "gal", "mile", "pounds", "force", "kilo", "mil", "US gal", "head", "%", "5", "(s)"],
            ["", "", "2", "-1", "²", "⁻¹", "^3", "0", "."],
            ["", " ", "/", "*", "·", ".", "-", " per ", " and ", " / ", " squared "],
        );
        let mut own = Registry::new().with_dialect(Dialect::Imperial);
        own.define("per head", "3").unwrap();
        own.define("mile force", Definition::new("2 J").prefixes(["si"])).unwrap();
        own.redefine("N", "7 m").unwrap();
        let shown = |unit: View<'_>| Ok(format!("{} {:?}", unit.to_unit(), unit.magnitude));
        let (mut state, mut readable) = (1_u32, 0);
        let mut pick = |items: &[&str]| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            items[(state >> 8) as usize % items.len()].to_string()
        };
        for registry in [Registry::new(), Registry::new().exact(), own] {
            for count in 0..4000 {
                let mut text = pick(&names) + &pick(&powers);
                (0..count % 3)
                    .for_each(|_| text.extend([pick(&links), pick(&names), pick(&powers)]));
                let read_with = |takes_runs, in_quantity| -> Result<String> {
                    let grammar = |parser: &mut Parser<'_>| {
                        (parser.takes_runs, parser.in_quantity) = (takes_runs, in_quantity);
                        parser.unit()
                    };
                    read(&text, &registry, None, grammar, |(), unit| shown(unit))
                };
                let expected = read_with(false, false);
                assert_eq!(with_unit(&text, &registry, shown), expected, "{text}");
                assert_eq!(read_with(true, true), read_with(false, true), "{text}");
                readable += usize::from(expected.is_ok());
            }
        }
        assert!(readable > 3000);
    }
}
