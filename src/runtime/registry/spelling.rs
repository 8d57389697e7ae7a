//! How a name in the input is compared with a spelling of a unit.

/// Whether `byte` can stand between the words of a name.
#[inline]
pub const fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b'_' | b'-' | b'.')
}

pub const MIXER: u32 = 0x9e37_79b1;

/// One step of a hash that ignores letter case, so that all near spellings share a bucket.
#[inline(always)]
pub const fn mix(hash: u32, byte: u8) -> u32 {
    (hash ^ (byte | 0x20) as u32).wrapping_mul(MIXER)
}

/// The hash of a name, which ignores separators too.
#[inline]
pub fn hash(name: &[u8]) -> u32 {
    name.iter().fold(
        0,
        |hash, &byte| if byte < b'a' && is_separator(byte) { hash } else { mix(hash, byte) },
    )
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

/// Where the words of spellings meet, as a Bloom filter. Few words of the input are followed by one
/// that could belong to the same name, and this spares the others a look-up of both.
#[derive(Clone)]
pub struct Joints([u64; 256]);

impl Default for Joints {
    #[cfg_attr(debug_assertions, inline)]
    fn default() -> Self {
        Self::NONE
    }
}

impl Joints {
    pub const NONE: Self = Self([0; 256]);

    /// The word and the bit for the last two bytes of one word and the first of the next.
    #[inline]
    const fn place(before: u8, last: u8, next: u8) -> (usize, u64) {
        let hash = mix(mix(mix(0, before), last), next) >> 18;
        (hash as usize / 64, 1 << (hash % 64))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn insert(&mut self, before: u8, last: u8, next: u8) {
        let (word, bit) = Self::place(before, last, next);
        self.0[word] |= bit;
    }

    /// Notes each joint in a list of spellings.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn insert_all(&mut self, mut spellings: &[u8]) {
        let (mut before, mut last, mut is_parted) = (0, 0_u8, false);
        while let [byte, rest @ ..] = spellings {
            match *byte {
                b'|' | b'?' | b'!' | b'+' => (before, last, is_parted) = (0, 0, false),
                byte if is_separator(byte) => is_parted = true,
                byte => {
                    if last != 0 && (is_parted || byte.is_ascii_digit() != last.is_ascii_digit()) {
                        self.insert(before, last, byte);
                        (last, is_parted) = (0, false);
                    }
                    (before, last) = (last, byte);
                }
            }
            spellings = rest;
        }
    }

    /// Whether a name may go on from `head` to a word that starts with `next`.
    #[inline]
    pub fn has(&self, head: &[u8], next: u8) -> bool {
        let has = |before, last| {
            let (word, bit) = Self::place(before, last, next);
            self.0[word] & bit != 0
        };
        match *head {
            // A word of one letter may have a prefix before it.
            [.., before, last] => has(before, last) || has(0, last),
            [last] => has(0, last),
            [] => false,
        }
    }
}
