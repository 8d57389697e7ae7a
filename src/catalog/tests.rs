//! Checks over the whole catalogue, and the generator of `docs/units.md`.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::number::Plan;
use crate::runtime::{Dialect, DynQuantity, DynUnit, Format, Notation, Registry, UnitEntry};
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
        }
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

fn code(items: impl IntoIterator<Item = impl core::fmt::Display>) -> String {
    items.into_iter().map(|item| format!("`{item}`")).collect::<Vec<_>>().join(", ")
}

fn in_si(unit: &DynUnit) -> String {
    let size = DynQuantity::new(unit.factor(), unit.to_si()).unwrap();
    if unit.is_reading() {
        format!("{size}, from {}", size.with_value(unit.offset()))
    } else {
        size.to_string()
    }
}

fn prefixes(entry: &UnitEntry) -> String {
    let names: Vec<String> = entry.prefixes().map(|prefix| prefix.name().into()).collect();
    match &names[..] {
        [] => String::new(),
        [only] => only.clone(),
        all if all.len() == 24 => "all SI".into(),
        [.., last] if last == "quebi" => "kilo and up, binary".into(),
        [first, .., last] => format!("{first} to {last}"),
    }
}

fn unit_list() -> String {
    let mut page = String::from(
        "<!-- @generated from src/catalog by `UPDATE_DOCS=1 cargo test --lib`. Do not edit. -->\n\
         # Units\n\nSizes are exact in the crate, and rounded to an `f64` here.\n\n\
         ## Typed units\n\nEach is in `measurand::units`. Any named unit takes any prefix, as in `Giga<Meter>`.\n",
    );
    for (subject, units) in super::typed_subjects() {
        page += &format!("\n### {}{}\n\n", subject[..1].to_uppercase(), &subject[1..]);
        page += "| Constant | Newtype | In `qty!` | Dimension | Size |\n|---|---|---|---|---|\n";
        for Typed { constant, newtype, symbols, dimension, bridged, .. } in units {
            let extra = [("INCH", "in"), ("PERCENT", "%")]
                .into_iter()
                .filter(|(name, _)| *name == constant);
            let symbols = code(extra.map(|(_, symbol)| symbol).chain(symbols.iter().copied()));
            page += &format!(
                "| `{constant}` | `{newtype}` | {symbols} | `{dimension}` | {} |\n",
                in_si(&bridged)
            );
        }
    }
    page += "\n## Units in text\n\nThe spellings are those of the US dialect. Plurals are read too, and the name of a \
             typed unit takes any prefix that is spelled out.\n\n| Spellings | Prefixes | Size |\n|---|---|---|\n";
    for entry in Registry::new().units() {
        page += &format!(
            "| {} | {} | {} |\n",
            code(entry.spellings()),
            prefixes(&entry),
            in_si(&entry.unit())
        );
    }
    page
}

#[test]
fn the_unit_list_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/units.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, unit_list()).unwrap();
    }
    let committed = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(
        committed == unit_list(),
        "docs/units.md is stale: run `UPDATE_DOCS=1 cargo test --lib`"
    );
}
