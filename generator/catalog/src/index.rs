//! Makes the hash table of every spelling, which `runtime::registry::index` reads.

use crate::catalog::refused::REFUSED;
use crate::runtime::registry::index::{SLOT_BYTES, SLOTS, Shelf, UNITS, first_place, tag};
use crate::runtime::registry::spelling::{is_separator, mix};

/// Open addressing, at about a third full. The compiler fills it, since the generator's own copy of
/// the library looks names up in it.
pub static INDEX: &[u8] = &{
    let (mut index, mut entry) = ([0; SLOTS * SLOT_BYTES], 0);
    assert!(REFUSED.len() <= UNITS.len());
    while entry < UNITS.len() {
        insert(&mut index, entry, UNITS[entry].symbols, Shelf::Symbols);
        insert(&mut index, entry, UNITS[entry].names, Shelf::Names);
        if entry < REFUSED.len() {
            insert(&mut index, entry, REFUSED[entry].spellings, Shelf::Refused);
        }
        entry += 1;
    }
    index
};

/// Adds a slot for each spelling in a list.
const fn insert(index: &mut [u8], entry: usize, spellings: &str, shelf: Shelf) {
    assert!(spellings.len() < 256);
    let mut bytes = spellings.as_bytes();
    let (mut start, mut end, mut hash, mut mark) = (0, 0, 0, 0);
    loop {
        match bytes {
            [] | [b'|', ..] => {
                if mark != b'!' && end > start {
                    let [entry, tag] = [(entry as u16).to_le_bytes(), tag(hash).to_le_bytes()];
                    let slot =
                        [end - start, start, entry[0], entry[1], tag[0], tag[1], shelf as u8, mark];
                    put(index, first_place(hash), slot);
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

/// Puts `slot` in the first free place from `place` on. A free place has the length zero.
const fn put(index: &mut [u8], mut place: usize, slot: [u8; SLOT_BYTES]) {
    while index[place * SLOT_BYTES] != 0 {
        place = (place + 1) % SLOTS;
    }
    let mut byte = 0;
    while byte < SLOT_BYTES {
        index[place * SLOT_BYTES + byte] = slot[byte];
        byte += 1;
    }
}
