//! The index of the catalogue. It is generated, so a process has nothing to set up.

use super::spelling::hash;
use crate::catalog::refused::REFUSED;
use crate::catalog::tables::INDEX;
pub(crate) use crate::catalog::tables::UNITS;
use crate::runtime::term::Named;
use crate::runtime::term::atom::{Atom, Prefix};
use crate::unit::prefix::{self, PrefixDef};

/// Which list a spelling is from.
#[derive(Clone, Copy, PartialEq)]
pub enum Shelf {
    Symbols,
    Names,
    Refused,
}

/// One spelling.
#[derive(Clone, Copy)]
pub struct Slot {
    /// The place of its unit, or of its refusal.
    pub entry: u16,
    start: u8,
    length: u8,
    pub shelf: Shelf,
    /// The `?` or `+` before it in its list, which `UnitDef` explains, or zero.
    pub mark: u8,
}

pub const SLOTS: usize = 1 << 12;
pub const SLOT_BYTES: usize = 8;

#[inline]
pub const fn first_place(hash: u32) -> usize {
    (hash >> (u32::BITS - SLOTS.ilog2())) as usize
}

/// More bits of a hash, which spare most other spellings a comparison.
#[inline]
pub const fn tag(hash: u32) -> u16 {
    (hash >> 4) as u16
}

impl Slot {
    #[inline]
    pub fn text(self) -> &'static [u8] {
        let entry = usize::from(self.entry);
        let list = match self.shelf {
            Shelf::Symbols => UNITS[entry].symbols,
            Shelf::Names => UNITS[entry].names,
            Shelf::Refused => REFUSED[entry].spellings,
        };
        &list.as_bytes()[self.start.into()..][..self.length.into()]
    }
}

/// The spellings that may have this hash.
#[inline]
pub fn candidates(hash: u32) -> impl Iterator<Item = Slot> {
    let read = move |place: usize| match *INDEX[place % SLOTS * SLOT_BYTES..]
        .first_chunk::<SLOT_BYTES>()?
    {
        [0, ..] => None,
        [length, start, low, high, tag_low, tag_high, shelf, mark] => {
            let shelf = [Shelf::Symbols, Shelf::Names, Shelf::Refused][usize::from(shelf)];
            let slot = Slot { entry: u16::from_le_bytes([low, high]), start, length, shelf, mark };
            Some((u16::from_le_bytes([tag_low, tag_high]) == tag(hash)).then_some(slot))
        }
    };
    (first_place(hash)..).map_while(read).flatten()
}

/// The built-in prefixes, with their places, that may have a spelling with this initial in either
/// letter case. A second symbol has the initial of the first, or is the `u` of micro.
#[inline]
pub fn prefixes_from(initial: u8) -> impl Iterator<Item = (u32, &'static PrefixDef)> {
    let starts = move |spelling: &str| spelling.as_bytes()[0].eq_ignore_ascii_case(&initial);
    (0..).zip(prefix::ALL.iter()).filter(move |(_, it)| {
        starts(it.symbols) || starts(it.names) || (it.member == prefix::MICRO.member && starts("u"))
    })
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
