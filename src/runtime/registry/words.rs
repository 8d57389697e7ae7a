//! The spellings that people use most, with what `find` makes of each worked out ahead of time.

use super::index::UNITS;
use super::lookup::Spelled;
use super::phrases::place;
use super::spelling::{hash, hash_after};
use super::{Dialect, MonthLength, Registry};
use crate::catalog::tables::{BUCKETS, WORDS};
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::prefix;

pub const AS_SYMBOL: u8 = 1;
pub const AS_NAME: u8 = 2;
pub const AS_PLURAL: u8 = 4;
/// It means something else in another dialect, with another month or in an exact registry.
pub const NEEDS_DEFAULTS: u8 = 8;
/// A power of it may have another meaning, as in `Nm2`, `mols-1` and `M3`.
pub const TAKES_NO_POWER: u8 = 16;
/// After a space it may be a word and no factor, like the `g` of `bar g`.
pub const MAY_BE_REMARK: u8 = 32;
/// It is a pure number with a size, such as % or ppm.
pub const IS_RATIO: u8 = 64;

/// One record of the table, where it is a byte of length and then these fields in turn.
pub struct Word<'a> {
    pub flags: u8,
    /// Its place among the prefixes, or past them.
    pub prefix: u8,
    pub unit: u16,
    /// A bit for the first letter of each word that can follow it in a longer name.
    pub initials: u32,
    pub text: &'a [u8],
}

#[inline(always)]
fn candidates(hash: u32) -> impl Iterator<Item = Word<'static>> {
    let [a, b, c, d] = *BUCKETS[2 * place(hash)..].first_chunk().unwrap_or(&[0; 4]);
    let mut records = &WORDS[u16::from_le_bytes([a, b]).into()..u16::from_le_bytes([c, d]).into()];
    core::iter::from_fn(move || {
        let (&[length, flags, prefix, low, high, a, b, c, d], rest) =
            records.split_first_chunk()?;
        let text;
        (text, records) = rest.split_at_checked(length.into())?;
        let (unit, initials) = (u16::from_le_bytes([low, high]), u32::from_le_bytes([a, b, c, d]));
        Some(Word { flags, prefix, unit, initials, text })
    })
}

/// The units of the words whose meaning a user's unit with this spelling could change.
#[cfg_attr(debug_assertions, inline)]
pub fn contested_by(spelling: &str) -> impl Iterator<Item = u16> {
    let heads = prefix::ALL.iter().flat_map(|prefix| [prefix.symbols, prefix.names]);
    heads.flat_map(|list| list.split('|')).chain([""]).flat_map(move |head| {
        let joined = hash_after(hash(head.as_bytes()), spelling.as_bytes());
        candidates(joined).filter(move |word| hash(word.text) == joined).map(|word| word.unit)
    })
}

impl Word<'_> {
    #[inline(always)]
    pub fn named(&self) -> Named {
        let prefix = prefix::ALL.get(usize::from(self.prefix)).map(Prefix::Static);
        Named { prefix, atom: Atom::Static(UNITS[usize::from(self.unit)]) }
    }

    #[inline(always)]
    pub fn spelled(&self) -> Spelled {
        let has = |flag| self.flags & flag != 0;
        Spelled {
            as_symbol: has(AS_SYMBOL),
            as_name: has(AS_NAME),
            as_plural: has(AS_PLURAL),
            is_forgiven: has(AS_PLURAL),
        }
    }
}

impl Registry {
    /// The record of `input`, if the table has one and it holds in this registry.
    #[inline(always)]
    pub(crate) fn listed(&self, input: &[u8], hash: u32) -> Option<Word<'static>> {
        // A call to compare a few bytes would cost more than the rest of this.
        let is_it = |word: &Word<'_>| {
            word.text.len() == input.len() && word.text.iter().zip(input).all(|(a, b)| a == b)
        };
        let has_defaults = || {
            (self.dialect, self.month, self.is_exact)
                == (Dialect::Us, MonthLength::ThirtyDays, false)
        };
        candidates(hash).find(is_it).filter(|word| {
            self.has_catalog
                && (word.flags & NEEDS_DEFAULTS == 0 || has_defaults())
                && self.additions().is_none_or(|own| !own.contests(word.unit))
        })
    }
}
