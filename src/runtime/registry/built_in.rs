//! The index of the catalogue. The compiler builds it, so a process has nothing to set up.

use super::spelling::{hash, is_separator, mix};
use crate::catalog::SUBJECTS;
use crate::runtime::atom::Atom;
use crate::runtime::term::Named;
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

/// One spelling of one unit.
#[derive(Clone, Copy)]
pub struct Slot {
    pub unit: u16,
    start: u8,
    /// Zero marks a free slot.
    length: u8,
    pub is_symbol: bool,
    /// Whether it depends on the dialect.
    pub is_local: bool,
}

const BITS: u32 = 12;
const MASK: usize = (1 << BITS) - 1;

/// Open addressing, at about a quarter full.
static SLOTS: [Slot; 1 << BITS] = {
    #[cfg_attr(debug_assertions, inline)]
    const fn insert(slots: &mut [Slot; 1 << BITS], unit: usize, spellings: &str, is_symbol: bool) {
        assert!(spellings.len() < 256);
        let mut bytes = spellings.as_bytes();
        let (mut start, mut end, mut hash, mut marker) = (0, 0, 0, 0);
        loop {
            match bytes {
                [] | [b'|', ..] => {
                    let mut index = (hash >> (32 - BITS)) as usize;
                    while slots[index].length != 0 {
                        index = (index + 1) & MASK;
                    }
                    if marker != b'!' {
                        let (unit, length, is_local) = (unit as u16, end - start, marker == b'?');
                        slots[index] = Slot { unit, start, length, is_symbol, is_local };
                    }
                    (start, hash, marker) = (end + 1, 0, 0);
                }
                [byte @ (b'?' | b'!'), ..] => (start, marker) = (start + 1, *byte),
                [byte, ..] if is_separator(*byte) => {}
                [byte, ..] => hash = mix(hash, *byte),
            }
            let [_, rest @ ..] = bytes else { return };
            (bytes, end) = (rest, end + 1);
        }
    }
    let mut slots =
        [Slot { unit: 0, start: 0, length: 0, is_symbol: false, is_local: false }; 1 << BITS];
    let mut unit = 0;
    while unit < COUNT {
        insert(&mut slots, unit, UNITS[unit].symbols, true);
        insert(&mut slots, unit, UNITS[unit].names, false);
        unit += 1;
    }
    slots
};

impl Slot {
    #[inline(always)]
    pub fn definition(self) -> &'static UnitDef {
        UNITS[usize::from(self.unit)]
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.length.into()
    }

    #[inline(always)]
    pub fn bytes(self) -> &'static [u8] {
        let unit = self.definition();
        &(if self.is_symbol { unit.symbols } else { unit.names }).as_bytes()[self.start.into()..]
            [..self.len()]
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn text(self) -> &'static str {
        let unit = self.definition();
        &(if self.is_symbol { unit.symbols } else { unit.names })[self.start.into()..][..self.len()]
    }
}

/// The spellings that may have this hash.
#[inline(always)]
pub fn candidates(hash: u32) -> impl Iterator<Item = Slot> {
    let first = (hash >> (32 - BITS)) as usize;
    (first..).map(|index| SLOTS[index & MASK]).take_while(|slot| slot.length != 0)
}

/// The coherent SI unit with this symbol, which is one that the table of dimensions uses.
#[cfg_attr(debug_assertions, inline)]
pub fn coherent(symbol: &str) -> Named {
    let (prefix, symbol) = if symbol == "kg" { (Some(&prefix::KILO), "g") } else { (None, symbol) };
    let slot = candidates(hash(symbol)).find(|slot| slot.text() == symbol);
    let unit = slot.expect("the catalogue has every SI unit of a dimension").definition();
    Named { prefix: prefix.map(Into::into), ..Atom::built_in(unit).into() }
}
