//! The generated tables of the runtime layer. `generator/catalog` says how each is laid out.

use super::all::*;
use super::*;
use crate::dimension::info::Signature;
use crate::magnitude::{Fields, Magnitude};
use crate::unit::definition::Size;
use crate::unit::named::NamedUnit;
use crate::unit::prefix::PrefixSet;

pub static INDEX: &[u8] = include_bytes!("generated/index.bin");
pub static WORDS: &[u8] = include_bytes!("generated/words.bin");
pub static BUCKETS: &[u8] = include_bytes!("generated/buckets.bin");
pub static PHRASES: &[u8] = include_bytes!("generated/phrases.bin");

/// A unit that only the runtime layer knows, from the parts of its size.
const fn text_only(
    symbols: &'static str,
    names: &'static str,
    magnitude: Fields,
    (si, halves): ([i8; 9], i128),
) -> UnitDef {
    let size = Size {
        magnitude: Magnitude::from_fields(magnitude),
        signature: Signature { si, halves, own: 0 },
    };
    UnitDef { symbols, names, size, origin: Origin::TextOnly, ..UnitDef::BLANK }
}

/// One list of the units of all `runs`, each of which has some with a type and some without.
const fn joined<const N: usize>(
    mut runs: &[(&[&'static UnitDef], &'static [UnitDef])],
) -> [&'static UnitDef; N] {
    let (mut units, mut count) = ([DECADE; N], 0);
    while let [(typed, rare), later @ ..] = runs {
        let (mut typed, mut rare) = (*typed, *rare);
        while let [unit, rest @ ..] = typed {
            units[count] = unit;
            (count, typed) = (count + 1, rest);
        }
        while let [unit, rest @ ..] = rare {
            units[count] = unit;
            (count, rare) = (count + 1, rest);
        }
        runs = later;
    }
    units
}

include!("generated/units.rs");

#[test]
fn the_generated_units_are_those_of_the_subjects() {
    let declared: alloc::vec::Vec<_> = SUBJECTS.iter().copied().flatten().collect();
    assert_eq!(declared.len(), UNITS.len());
    for ((path, declared), generated) in declared.into_iter().zip(UNITS) {
        // Only the unit list prints the source.
        assert!(UnitDef { source: generated.source, ..**declared } == *generated, "{path}");
    }
}
