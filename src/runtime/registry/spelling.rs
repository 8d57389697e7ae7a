//! How a name in the input is compared with a spelling of a unit.

/// Whether `byte` can stand between the words of a name.
#[inline]
pub const fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b'_' | b'-' | b'.')
}

const MIXER: u32 = 0x9e37_79b1;

/// One step of a hash that ignores letter case, so that all near spellings share a bucket.
#[inline(always)]
pub const fn mix(hash: u32, byte: u8) -> u32 {
    (hash ^ (byte | 0x20) as u32).wrapping_mul(MIXER)
}

/// The hash of a name, which ignores separators too.
#[inline]
pub fn hash(name: &[u8]) -> u32 {
    hash_after(0, name)
}

#[inline]
pub fn hash_after(start: u32, name: &[u8]) -> u32 {
    let is_skipped = |byte: u8| byte < b'a' && is_separator(byte);
    name.iter().fold(start, |hash, &byte| if is_skipped(byte) { hash } else { mix(hash, byte) })
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strictness {
    /// Symbols match in letter case and in their separators. Names need not.
    Exact,
    Loose,
}

/// Whether `input` is a way to write `spelling`.
///
/// The input may leave out a separator but never add one, so `m s` is not `ms`.
#[inline]
pub fn matches(spelling: &[u8], is_symbol: bool, mut input: &[u8], strictness: Strictness) -> bool {
    let exact = is_symbol && strictness == Strictness::Exact;
    for &wanted in spelling {
        input = match (wanted, input) {
            (_, [given, rest @ ..]) if *given == wanted => rest,
            (b' ', [b'.', b' ', rest @ ..]) => rest,
            (b' ', [given, rest @ ..]) if is_separator(*given) => rest,
            (b'-', [b'_', rest @ ..]) => rest,
            (_, [given, rest @ ..]) if !exact && given.eq_ignore_ascii_case(&wanted) => rest,
            (b' ' | b'-', _) if !exact => input,
            _ => return false,
        };
    }
    input.is_empty()
}

/// Each spelling in a list that can be read, and whether it depends on the dialect.
#[cfg_attr(debug_assertions, inline)]
pub fn readable(spellings: &str) -> impl Iterator<Item = (&str, bool)> {
    let all =
        spellings.split('|').filter(|spelling| !spelling.is_empty() && !spelling.starts_with('!'));
    all.map(|spelling| (spelling.trim_start_matches(['?', '+']), spelling.starts_with('?')))
}
