//! Replaces look-alikes and stray spaces, in the few texts that have any.

use core::fmt::Write;
use core::ops::Range;

use super::lexer::{FRACTION_SLASH, lowered};
use crate::catalog::look_alikes::replacement;
use crate::runtime::list::List;

/// In UTF-8, the first byte of the combining ring that makes an `A` an `Å`.
const COMBINING: u8 = "\u{30a}".as_bytes()[0];

/// Whether `text` is ASCII that cleaning would leave as it is.
#[inline]
pub fn is_plain(text: &str) -> bool {
    let mut after_space = true;
    let is_plain = |byte: u8| {
        let was_after_space = core::mem::replace(&mut after_space, byte == b' ');
        matches!(byte, b'('..=b'~') || (after_space && !was_after_space)
    };
    text.bytes().all(is_plain) && !after_space
}

/// Writes the clean form of what `rest` starts with, and returns how much of it that was.
fn clean_start(before: &str, rest: &str, out: &mut impl Write) -> Result<usize, core::fmt::Error> {
    for (pair, single) in [("''", "\""), ("’’", "\""), ("′′", "″"), ("A\u{30a}", "\u{c5}")]
    {
        if rest.starts_with(pair) {
            return out.write_str(single).map(|()| pair.len());
        }
    }
    let (raised, after) = rest.split_at(rest.find(|c| lowered(c).is_none()).unwrap_or(rest.len()));
    let follows_times_ten = || {
        before
            .strip_suffix("10")
            .is_some_and(|before| before.trim_end().ends_with(['×', 'x', '*', '·']))
    };
    match rest.chars().next().unwrap_or_default() {
        // A raised zero alone is a degree sign, unless it is the exponent of a power of ten.
        _ if raised == "⁰" && !follows_times_ten() => out.write_char('°')?,
        _ if !raised.is_empty() && after.starts_with(FRACTION_SLASH) => {
            let numerator = [' '].into_iter().chain(raised.chars().filter_map(lowered));
            numerator.chain([FRACTION_SLASH]).try_for_each(|c| out.write_char(c))?;
            return Ok(raised.len() + FRACTION_SLASH.len_utf8());
        }
        _ if !raised.is_empty() => out.write_str(raised)?,
        c => {
            let plain = match c {
                '₀'..='₉' => char::from_u32(u32::from(c) - 0x2080 + 0x30),
                '！'..='～' => char::from_u32(u32::from(c) - 0xff01 + 0x21),
                _ => c.is_whitespace().then_some(' '),
            };
            out.write_str(replacement(c).unwrap_or(plain.unwrap_or(c).encode_utf8(&mut [0; 4])))?;
            return Ok(c.len_utf8());
        }
    }
    Ok(raised.len())
}

pub type Cleaned = List<u8, 128>;

/// Cleans `original`, and tells `note` how long the result is after each stretch of it.
pub fn clean(original: &str, mut note: impl FnMut(usize, Range<usize>)) -> Cleaned {
    let (mut text, mut position) = (Cleaned::new(), 0);
    while position < original.len() {
        let (mut next, (before, rest)) = (List::<u8, 8>::new(), original.split_at(position));
        let length = match *rest.as_bytes() {
            [plain @ b'('..=b'~', ref after @ ..] if after.first() != Some(&COMBINING) => {
                next.push(plain);
                1
            }
            _ => clean_start(before, rest, &mut next).unwrap_or(rest.len()),
        };
        // The space that parts a fraction from a whole number is not needed in `1-½`.
        let is_parted =
            matches!(text.last(), None | Some(b' ')) || (text.ends_with(b"-") && next.len() > 1);
        text.extend(next.iter().copied().skip_while(|&byte| byte == b' ' && is_parted));
        note(text.len(), position..position + length);
        position += length;
    }
    if text.ends_with(b" ") {
        text.truncate(text.len() - 1);
    }
    text
}

/// The bytes of `original` behind a span of its clean form.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn locate(original: &str, span: Range<usize>) -> Range<usize> {
    let (mut start, mut end) = (None, None);
    clean(original, |length, stretch| {
        if length > span.start {
            start.get_or_insert(stretch.start);
        }
        if length >= span.end && !span.is_empty() {
            end.get_or_insert(stretch.end);
        }
    });
    let start = start.unwrap_or(original.len());
    start..end.unwrap_or(start)
}
