//! The first round of a look-up: a short symbol, alone or with one of its usual prefixes, found by
//! its bytes as one number. The compiler fills the table from the catalogue.

use super::index::UNITS;
use super::lookup::Spelled;
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::prefix;

const BITS: u32 = 11;
const NO_PREFIX: u8 = u8::MAX;

#[derive(Clone, Copy)]
struct Meaning {
    unit: u16,
    prefix: u8,
    is_name_too: bool,
}

/// Open addressing, at about half full. A key of zero is a free place.
struct Table {
    keys: [u64; 1 << BITS],
    /// `None` where the meaning depends on the dialect.
    meanings: [Option<Meaning>; 1 << BITS],
}

/// `key` with the first spelling of `list` after it, or zero past eight bytes; and the rest of the list.
#[cfg_attr(debug_assertions, inline)]
const fn extended(mut key: u64, mut list: &[u8]) -> (u64, &[u8]) {
    let mut fits = true;
    while let [byte, rest @ ..] = list {
        list = rest;
        if *byte == b'|' {
            break;
        }
        (fits, key) = (fits && key >> 56 == 0, key << 8 | *byte as u64);
    }
    (if fits { key } else { 0 }, list)
}

impl Table {
    /// Where `key` is, or would be.
    #[inline(always)]
    const fn place(&self, key: u64) -> usize {
        let mut place = (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - BITS)) as usize;
        while self.keys[place] != key && self.keys[place] != 0 {
            place = (place + 1) % (1 << BITS);
        }
        place
    }

    /// Adds the symbols of a unit after the prefix `head`. What is there already stays.
    #[cfg_attr(debug_assertions, inline)]
    const fn insert(&mut self, unit: usize, head: u64, prefix: u8) {
        let (name, mut list) =
            (extended(head, UNITS[unit].names.as_bytes()).0, UNITS[unit].symbols.as_bytes());
        while let [mark, unmarked @ ..] = list {
            let is_marked = matches!(*mark, b'?' | b'!' | b'+');
            let (key, rest) = extended(head, if is_marked { unmarked } else { list });
            let place = self.place(key);
            if self.keys[place] == 0 && key != 0 {
                self.keys[place] = key;
                if !is_marked {
                    self.meanings[place] =
                        Some(Meaning { unit: unit as u16, prefix, is_name_too: key == name });
                }
            }
            list = rest;
        }
    }
}

static TABLE: Table = {
    let (mut table, mut unit) = (Table { keys: [0; 1 << BITS], meanings: [None; 1 << BITS] }, 0);
    while unit < UNITS.len() {
        table.insert(unit, 0, NO_PREFIX);
        unit += 1;
    }
    while unit > 0 {
        unit -= 1;
        let mut members = UNITS[unit].usual.and(UNITS[unit].prefixes).bits();
        while members != 0 {
            let prefix = members.trailing_zeros() as usize;
            let mut heads = prefix::ALL[prefix].symbols.as_bytes();
            while !heads.is_empty() {
                let (head, rest) = extended(0, heads);
                table.insert(unit, head, prefix as u8);
                heads = rest;
            }
            members &= members - 1;
        }
    }
    table
};

/// The unit of the catalogue that `input` is a symbol of.
#[inline(always)]
pub fn find(input: &[u8]) -> Option<(Named, Spelled)> {
    let key = input.iter().fold(0, |key, &byte| key << 8 | u64::from(byte));
    let meaning = TABLE.meanings[TABLE.place(key)].filter(|_| input.len() <= 8)?;
    let prefix = prefix::ALL.get(usize::from(meaning.prefix)).map(Prefix::Static);
    let spelled = Spelled { as_symbol: true, as_name: meaning.is_name_too, ..Spelled::default() };
    Some((Named { prefix, atom: Atom::Static(UNITS[usize::from(meaning.unit)]) }, spelled))
}

/// Whether a user's unit that is spelled so could change the meaning of a symbol here.
#[cfg_attr(debug_assertions, inline)]
pub fn is_shadowed_by(spelling: &str) -> bool {
    let heads = prefix::ALL.iter().flat_map(|prefix| prefix.symbols.split('|')).chain([""]);
    let mut keys =
        heads.map(|head| extended(extended(0, head.as_bytes()).0, spelling.as_bytes()).0);
    keys.any(|key| TABLE.keys[TABLE.place(key)] != 0)
}
