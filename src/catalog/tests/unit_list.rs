//! Writes `docs/units.md`.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Typed;
use crate::runtime::{DynQuantity, DynUnit, Registry, UnitEntry};
use crate::unit::definition::{Source, first};

fn code(items: impl IntoIterator<Item = impl core::fmt::Display>) -> String {
    items.into_iter().map(|item| format!("`{item}`")).collect::<Vec<_>>().join(", ")
}

pub fn in_si(unit: &DynUnit) -> String {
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

fn source(entry: &UnitEntry) -> &'static str {
    let mut units = crate::catalog::SUBJECTS.iter().copied().flatten();
    let unit = units
        .find(|unit| first(unit.symbols) == entry.symbol() || first(unit.names) == entry.name())
        .unwrap();
    match unit.source {
        Source::Unstated => panic!("{} has no source", entry.name()),
        Source::SiBrochure => "SI Brochure",
        Source::Name => "its name",
        Source::Nist811 => "NIST SP 811",
        Source::Codata => "CODATA 2022",
        Source::Iau => "IAU 2015 B3",
        Source::GnuUnits => "GNU Units 2.22",
        Source::Usage(field) => field,
    }
}

fn unit_list() -> String {
    let mut page = String::from(
        "<!-- @generated from src/catalog by `UPDATE_DOCS=1 cargo test --lib`. Do not edit. -->\n\
         # Units\n\nSizes are exact in the crate, and rounded to an `f64` here.\n\n\
         ## Typed units\n\nEach is in `measurand::units`. Any named unit takes any prefix, as in `Giga<Meter>`, and in `qty!` its symbol takes the prefixes that people use with it.\n",
    );
    for (subject, units) in
        crate::catalog::typed_subjects().into_iter().filter(|(_, units)| !units.is_empty())
    {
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
             typed unit takes any prefix that is spelled out.\n\n| Spellings | Prefixes | Size | Source |\n|---|---|---|---|\n";
    for entry in Registry::new().units() {
        page += &format!(
            "| {} | {} | {} | {} |\n",
            code(entry.spellings()),
            prefixes(&entry),
            in_si(&entry.unit()),
            source(&entry)
        );
    }
    page
}

#[test]
fn the_unit_list_is_current() {
    super::assert_current("docs/units.md", &unit_list());
}
