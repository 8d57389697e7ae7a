//! The index of the catalogue. The compiler builds it, so a process has nothing to set up.

use super::spelling::{MIXER, hash, is_separator, mix};
use crate::catalog::SUBJECTS;
use crate::catalog::refused::REFUSED;
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::definition::UnitDef;
use crate::unit::prefix;

const COUNT: usize = {
    let (mut count, mut subjects) = (0, SUBJECTS);
    while let [subject, rest @ ..] = subjects {
        (count, subjects) = (count + subject.len(), rest);
    }
    count
};

pub static UNITS: [&UnitDef; COUNT] = {
    let mut units = [SUBJECTS[0][0]; COUNT];
    let (mut count, mut subjects) = (0, SUBJECTS);
    while let [subject, other_subjects @ ..] = subjects {
        let mut subject = *subject;
        while let [unit, rest @ ..] = subject {
            units[count] = unit;
            (count, subject) = (count + 1, rest);
        }
        subjects = other_subjects;
    }
    units
};

/// Which list a spelling is from.
#[derive(Clone, Copy, PartialEq)]
pub enum Shelf {
    Free,
    Symbols,
    Names,
    Refused,
}

/// One spelling.
#[derive(Clone, Copy)]
pub struct Slot {
    /// The place of its unit, or of its refusal.
    pub entry: u16,
    /// Some bits of its hash, which spare most strangers a comparison.
    tag: u16,
    start: u8,
    length: u8,
    pub shelf: Shelf,
    /// The mark that it has in its list, or zero.
    pub mark: u8,
}

const BITS: u32 = 12;
const MASK: usize = (1 << BITS) - 1;

/// Open addressing, at about a third full.
struct Index {
    slots: [Slot; 1 << BITS],
}

impl Index {
    #[cfg_attr(debug_assertions, inline)]
    const fn insert(&mut self, entry: usize, spellings: &str, shelf: Shelf) {
        assert!(spellings.len() < 256);
        let mut bytes = spellings.as_bytes();
        let (mut start, mut end, mut hash, mut mark) = (0, 0, 0, 0);
        loop {
            match bytes {
                // First, and with `mix` written out, because the compiler interprets this loop.
                [byte @ b'a'..=b'z', ..] => {
                    hash = ((hash ^ *byte as u32) as u64 * MIXER as u64) as u32
                }
                [] | [b'|', ..] => {
                    let mut place = (hash >> (32 - BITS)) as usize;
                    while !matches!(self.slots[place].shelf, Shelf::Free) {
                        place = (place + 1) & MASK;
                    }
                    if mark != b'!' && end > start {
                        self.slots[place] = Slot {
                            entry: entry as u16,
                            tag: (hash >> 4) as u16,
                            start,
                            length: end - start,
                            shelf,
                            mark,
                        };
                    }
                    (start, hash, mark) = (end + 1, 0, 0);
                }
                [byte @ (b'?' | b'!' | b'+'), ..] => (start, mark) = (start + 1, *byte),
                [byte, ..] if is_separator(*byte) => {}
                [byte, ..] => hash = mix(hash, *byte),
            }
            let [_, rest @ ..] = bytes else { break };
            (bytes, end) = (rest, end + 1);
        }
    }
}

static INDEX: Index = {
    let free = Slot { entry: 0, tag: 0, start: 0, length: 0, shelf: Shelf::Free, mark: 0 };
    let (mut index, mut entry) = (Index { slots: [free; 1 << BITS] }, 0);
    while entry < COUNT {
        index.insert(entry, UNITS[entry].symbols, Shelf::Symbols);
        index.insert(entry, UNITS[entry].names, Shelf::Names);
        if entry < REFUSED.len() {
            index.insert(entry, REFUSED[entry].spellings, Shelf::Refused);
        }
        entry += 1;
    }
    index
};

impl Slot {
    #[inline]
    pub fn text(self) -> &'static [u8] {
        let entry = usize::from(self.entry);
        let list = match self.shelf {
            Shelf::Symbols => UNITS[entry].symbols,
            Shelf::Names => UNITS[entry].names,
            _ => REFUSED[entry].spellings,
        };
        &list.as_bytes()[self.start.into()..][..self.length.into()]
    }
}

/// The spellings that may have this hash.
#[inline]
pub fn candidates(hash: u32) -> impl Iterator<Item = Slot> {
    let run = ((hash >> (32 - BITS)) as usize..).map(|place| INDEX.slots[place & MASK]);
    run.take_while(|slot| slot.shelf != Shelf::Free)
        .filter(move |slot| slot.tag == (hash >> 4) as u16)
}

/// One spelling of a built-in prefix.
#[derive(Clone, Copy)]
pub struct PrefixSlot {
    pub text: &'static [u8],
    pub entry: u8,
    pub is_symbol: bool,
}

/// For each letter in either case, the spellings that start with it.
static PREFIXES: [([PrefixSlot; 8], usize); 32] = {
    let (mut rows, mut list) =
        ([([PrefixSlot { text: b"", entry: 0, is_symbol: false }; 8], 0); 32], 0);
    while list < 2 * prefix::ALL.len() {
        let (entry, is_symbol) = (list / 2, list % 2 == 0);
        let mut rest =
            if is_symbol { prefix::ALL[entry].symbols } else { prefix::ALL[entry].names }
                .as_bytes();
        while !rest.is_empty() {
            let mut length = 0;
            while length < rest.len() && rest[length] != b'|' {
                length += 1;
            }
            let (row, count) = &mut rows[rest[0] as usize % 32];
            row[*count] =
                PrefixSlot { text: rest.split_at(length).0, entry: entry as u8, is_symbol };
            *count += 1;
            rest = rest.split_at(if length < rest.len() { length + 1 } else { length }).1;
        }
        list += 1;
    }
    rows
};

#[inline]
pub fn prefixes_from(initial: u8) -> &'static [PrefixSlot] {
    let (row, count) = &PREFIXES[usize::from(initial) % 32];
    &row[..*count]
}

/// The unit with this symbol, which is one that the table of dimensions or the catalogue names.
#[cfg_attr(debug_assertions, inline)]
pub fn by_symbol(symbol: &str) -> Named {
    let find = |symbol: &str| {
        let slot = candidates(hash(symbol.as_bytes()))
            .find(|slot| slot.shelf == Shelf::Symbols && slot.text() == symbol.as_bytes());
        slot.map(|slot| Atom::Static(UNITS[usize::from(slot.entry)]))
    };
    // One of them is a unit with the prefix kilo.
    let with_kilo = || {
        Some(Named { prefix: Some(Prefix::Static(&prefix::KILO)), atom: find(symbol.get(1..)?)? })
    };
    find(symbol)
        .map(Named::from)
        .or_else(with_kilo)
        .expect("the catalogue has every unit that its tables name")
}
