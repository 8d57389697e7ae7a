//! Checks over the whole catalogue.

mod in_words;
mod prefixed;
mod published;
mod tables;
mod unit_list;

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::number::Plan;
use crate::runtime::{Dialect, DynQuantity, DynUnit, Format, Notation, Registry};
use crate::unit::definition::UnitDef;
use crate::unit::named::NamedUnit;
use crate::unit::scale::Between;
use crate::{Dimension, Point, Quantity, Scale, ScaleOf, Si, Unit, UnitOf};

pub struct Typed {
    constant: &'static str,
    newtype: &'static str,
    symbols: &'static [&'static str],
    dimension: &'static str,
    /// One of it, as the typed layer prints it.
    printed: String,
    /// The factor to SI that the typed layer uses, and where that puts zero.
    size: (f64, f64),
    bridged: DynUnit,
    /// Its type and its record, if it can take a prefix.
    named: Option<(&'static str, &'static UnitDef)>,
}

impl Typed {
    fn new<D: Dimension, S: Scale>(printed: String, bridged: DynUnit, names: Names) -> Self {
        let conversion = Between::<S, Si>::CONVERSION;
        let size = (conversion.factor.to_f64(), conversion.apply(0.0));
        let (constant, newtype, symbols) = names;
        Self {
            constant,
            newtype,
            symbols,
            dimension: D::INFO.name.unwrap(),
            printed,
            size,
            bridged,
            named: None,
        }
    }

    pub fn named<U: NamedUnit>(self, name: &'static str) -> Self {
        Self { named: Some((name, U::DEFINITION)), ..self }
    }

    pub fn unit<D: Dimension, U: Unit>(unit: UnitOf<D, U>, names: Names) -> Self {
        Self::new::<D, U>(Quantity::<D, u8, U::Storage>::new(1).to_string(), unit.into(), names)
    }

    pub fn scale<D: Dimension, S: Scale>(scale: ScaleOf<D, S>, names: Names) -> Self {
        Self::new::<D, S>(Point::<D, u8, S>::new(1).to_string(), scale.into(), names)
    }
}

type Names = (&'static str, &'static str, &'static [&'static str]);

fn typed() -> impl Iterator<Item = Typed> {
    super::typed_subjects().into_iter().flat_map(|(_, units)| units)
}

/// Holds a generated file to `text`, or with `UPDATE_DOCS` writes it.
fn assert_current(file: &str, text: &str) {
    let path = format!("{}/{file}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let committed = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(committed == text, "{file} is stale: run `UPDATE_DOCS=1 cargo test --lib`");
}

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

/// What goes wrong if `text` is read as `unit`.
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
