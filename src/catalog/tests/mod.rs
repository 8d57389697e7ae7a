//! Checks over the whole catalogue.

mod published;

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::typed::all as typed;
use crate::runtime::{Dialect, DynQuantity, DynUnit, Format, Notation, Registry};

fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_typed_unit_has_the_same_size_in_both_layers() {
    for unit in typed() {
        let read: DynQuantity = unit.printed.parse().unwrap();
        assert_eq!((read.unit().factor(), read.unit().offset()), unit.size, "{}", unit.constant);
        assert_eq!(*read.unit(), unit.bridged, "{}", unit.constant);
        assert!(read.dimension().names().contains(&unit.dimension), "{}", unit.constant);
    }
}

#[test]
fn a_symbol_means_the_same_in_the_macro_and_in_text() {
    for unit in typed() {
        for symbol in unit.symbols {
            assert_eq!(symbol.parse::<DynUnit>().as_ref(), Ok(&unit.bridged), "{symbol}");
        }
    }
}

/// A description of the failure, if `text` does not parse as `unit`.
fn fault(registry: &Registry, text: &str, unit: &DynUnit) -> Option<String> {
    let read = registry.unit(text);
    (read.as_ref() != Ok(unit)).then(|| format!("`{text}` should be {unit}, but is {read:?}"))
}

#[test]
fn every_spelling_reads_as_its_unit() {
    let mut faults = Vec::new();
    for dialect in [Dialect::Us, Dialect::Imperial, Dialect::Strict] {
        let registry = Registry::new().with_dialect(dialect);
        for entry in registry.units() {
            faults.extend(
                entry.spellings().filter_map(|spelling| fault(&registry, spelling, &entry.unit())),
            );
        }
    }
    assert_none(faults);
}

#[test]
fn every_unit_reads_back_with_every_prefix_in_every_form() {
    let (registry, mut faults) = (Registry::new().with_dialect(Dialect::Strict), Vec::new());
    for entry in registry.units() {
        let prefixed =
            registry.prefixes().filter_map(|prefix| entry.unit().prefixed(prefix.name()).ok());
        for unit in prefixed.chain([entry.unit()]) {
            let two = DynQuantity::new(2.0, &unit).unwrap().pinned();
            for (notation, names) in [
                (Notation::Unicode, false),
                (Notation::Ascii, false),
                (Notation::Unicode, true),
                (Notation::Ascii, true),
            ] {
                let format = Format::new().notation(notation).names(names);
                let plural = format.quantity(&two).to_string();
                assert!(notation != Notation::Ascii || plural.is_ascii(), "{plural}");
                faults.extend(fault(&registry, &format.unit(&unit), &unit));
                faults.extend(fault(&registry, &plural[1..], &unit));
            }
        }
    }
    faults.dedup();
    assert_none(faults);
}
