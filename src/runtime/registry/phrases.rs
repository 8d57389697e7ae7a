//! A filter that tells which runs of words could be one name, so that the others need no look-up.
//!
//! A joint is a boundary between two words of a spelling. The table has a hash of the text from each
//! joint to the end of each later word. Hashes ignore case and plural endings, as look-ups do.

use super::spelling::{is_separator, mix};
use super::{Registry, index};
use crate::catalog::tables::PHRASES;

/// The lowest bit of a key says that its stretch ends the name. The next five hold the second last
/// letter before the joint, or zero where a prefix could supply that. The others are a hash.
const HASH: u32 = !63;

/// The letters that are the same in the singular and the plural: not those of `-ies` or `feet`.
#[inline(always)]
pub fn is_stable(byte: &u8) -> bool {
    !matches!(byte | 0x20, b's' | b'e' | b'i' | b'y' | b'o') && !is_separator(*byte)
}

/// The end of a first word, and the words that have followed it.
#[derive(Clone, Copy)]
pub struct Phrase {
    second_last: u32,
    hash: u32,
}

impl Phrase {
    #[inline(always)]
    pub fn after(head: &[u8]) -> Self {
        let mut letters = head.iter().copied().rev().filter(is_stable).map(|byte| byte % 32);
        let hash = mix(0, letters.next().unwrap_or(0));
        Self { hash, second_last: letters.next().unwrap_or(0).into() }
    }

    #[inline(always)]
    pub fn then(self, word: &[u8]) -> Self {
        Self { hash: word.iter().copied().filter(is_stable).fold(self.hash, mix), ..self }
    }

    /// Never zero, which marks a free place.
    #[inline(always)]
    fn key(self) -> u32 {
        self.hash & HASH | 64 | self.second_last << 1
    }
}

pub const PLACES: usize = 1 << 12;

/// Where the search for a key starts.
#[inline(always)]
pub fn place(key: u32) -> usize {
    (key >> (u32::BITS - PLACES.ilog2())) as usize
}

/// Where each word of a spelling ends, but the last.
#[cfg_attr(debug_assertions, inline)]
pub fn joints(spelling: &[u8]) -> impl Iterator<Item = usize> {
    (1..spelling.len()).filter(|&at| {
        let (last, next) = (spelling[at - 1], spelling[at]);
        !is_separator(last)
            && (is_separator(next) || last.is_ascii_digit() != next.is_ascii_digit())
    })
}

#[inline(always)]
fn bit_after_per(initial: u8) -> u32 {
    1 << ((initial % 32) ^ 16)
}

/// A bit for the first letter of the word that `text` has next, or for a digit.
#[inline(always)]
pub fn next_initial(text: &[u8]) -> u32 {
    match *text {
        // Many names go on with `per`, so the word after it tells more.
        [b' ', b'p', b'e', b'r', b' ', next, ..] => bit_after_per(next),
        [b' ' | b'_' | b'-' | b'.', next @ b'@'..=0xff, ..] | [next @ b'@'..=0xff, ..] => {
            1 << (next % 32)
        }
        [digit @ b'0'..=b'9', ..] => 1 << (27 + digit % 5),
        _ => 0,
    }
}

/// The bit of the word after a joint of `spelling`, however the input parts the two.
#[cfg_attr(debug_assertions, inline)]
pub fn initial_at(spelling: &[u8], joint: usize) -> u32 {
    let start = (joint..spelling.len()).find(|&at| !is_separator(spelling[at]));
    let rest = &spelling[start.unwrap_or(joint)..];
    let after_per = rest
        .get(..3)
        .filter(|word| word.eq_ignore_ascii_case(b"per"))
        .and_then(|_| rest[3..].iter().find(|byte| !is_separator(**byte)));
    next_initial(rest) | after_per.copied().map_or(0, bit_after_per)
}

/// Shows `visit` the keys of a spelling.
#[cfg_attr(debug_assertions, inline)]
pub fn for_each_key(spelling: &[u8], mut visit: impl FnMut(u32)) {
    for joint in joints(spelling) {
        // Before a word like `eye`, any prefix would give the last letter.
        let prefixes = if spelling[..joint].iter().any(is_stable) { 0..1 } else { 0..32 };
        for letter in prefixes {
            let start = if letter == 0 {
                Phrase::after(&spelling[..joint])
            } else {
                Phrase::after(&[letter])
            };
            for end in joints(spelling).filter(|&end| end > joint).chain([spelling.len()]) {
                visit(start.then(&spelling[joint..end]).key() | u32::from(end == spelling.len()));
            }
        }
    }
}

impl Registry {
    /// `None` if no name starts with `phrase`, and otherwise whether one may end with it.
    #[inline(always)]
    pub(crate) fn may_name(&self, phrase: Phrase) -> Option<bool> {
        // The generator has no table yet, and so tries every run of words.
        let (wanted, mut verdict) = (phrase.key(), PHRASES.is_empty().then_some(true));
        let mut weigh = |key: u32| {
            if key & !1 == wanted || key & !1 == wanted & HASH {
                verdict = verdict.max(Some(key & 1 == 1));
            }
        };
        (place(wanted)..)
            .map_while(|place| {
                Some(u32::from_le_bytes(*PHRASES.get(4 * (place % PLACES)..)?.first_chunk()?))
            })
            .take_while(|&key| key != 0)
            .for_each(&mut weigh);
        if let Some(own) = self.additions() {
            own.phrases.range(wanted & HASH..=wanted | !HASH).copied().for_each(weigh);
        }
        verdict
    }

    /// The initials of the later words in users' names.
    #[inline]
    pub(crate) fn own_initials(&self) -> u32 {
        self.additions().map_or(0, |own| own.initials)
    }

    /// Whether any name can follow `head`: a prefix in words, or the sign of an interval.
    #[inline]
    pub(crate) fn leads_any_name(&self, head: &[u8]) -> bool {
        let head = head.strip_prefix("Δ".as_bytes()).unwrap_or(head);
        let is_it = |name: &[u8]| name.eq_ignore_ascii_case(head);
        let has = |names: &str| names.as_bytes().split(|&byte| byte == b'|').any(is_it);
        matches!(head, [] | b"delta")
            || (head.len() > 2
                && index::prefixes_from(head[0]).any(|(_, prefix)| has(prefix.names)))
            || self.own_prefixes().iter().any(|prefix| has(prefix.names()))
    }
}
