//! Makes `docs/units.md`.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::catalog::typed::Typed;
use crate::catalog::{SUBJECTS, typed_subjects};
use crate::runtime::{DynQuantity, DynUnit, Registry, UnitEntry, UnitSystem};
use crate::unit::definition::{Source, UnitDef};
use crate::unit::kinds::Kinds;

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

fn source(unit: &UnitDef) -> &'static str {
    match unit.source {
        Source::Unstated => panic!("{} has no source", unit.symbols),
        Source::SiBrochure => "SI Brochure",
        Source::Name => "its name",
        Source::Nist811 => "NIST SP 811",
        Source::Codata => "CODATA 2022",
        Source::Iau => "IAU 2015 B3",
        Source::GnuUnits => "GNU Units 2.22",
        Source::Usage(field) => field,
    }
}

/// The size in the named SI unit of its dimension, or else in base units. Those are used too where
/// the name would say less than the unit does: a newton meter is no joule, nor a becquerel a hertz.
fn size(unit: &DynUnit, kind: Kinds) -> String {
    let si = DynQuantity::new(1.0, unit.to_si()).unwrap().simplify_in(&UnitSystem::si());
    let is_named = si.value() == 1.0 && si.unit().to_string() != unit.to_string();
    let is_special = [Kinds::TORQUE, Kinds::ACTIVITY, Kinds::REACTIVE_POWER, Kinds::APPARENT_POWER]
        .contains(&kind);
    match is_named && !is_special && !unit.is_reading() {
        true => si.with_value(unit.factor()).to_string(),
        false => in_si(unit),
    }
}

const INTRODUCTION: &str = "\
# Units

Each subject has up to two tables. Sizes are exact in the crate, and are rounded to an `f64` here.

The first table lists the **typed units**, which are in `measurand::units`. Any named unit takes any prefix, as in `Giga<Meter>`. In `qty!`, its symbol takes the prefixes that people use with it.

The second lists the **spellings that the parser reads** in the US dialect, and the prefixes that the symbols take. Plurals are read too, and the name of a typed unit takes any prefix that is spelled out.
";

fn typed_table(units: Vec<Typed>) -> String {
    let mut table = String::from(
        "\n| Constant | Type alias | In `qty!` | Dimension | Size |\n|---|---|---|---|---|\n",
    );
    for Typed { constant, newtype, symbols, dimension, bridged, .. } in units {
        // These two are no identifiers, so `qty!` has rules of its own for them.
        let extra =
            [("INCH", "in"), ("PERCENT", "%")].into_iter().filter(|(name, _)| *name == constant);
        let symbols = code(extra.map(|(_, symbol)| symbol).chain(symbols.iter().copied()));
        table += &format!(
            "| `{constant}` | `{newtype}` | {symbols} | `{dimension}` | {} |\n",
            size(&bridged, Kinds::of_dimension(dimension))
        );
    }
    table
}

pub fn page() -> String {
    let (mut page, registry) = (String::from(INTRODUCTION), Registry::new());
    // A registry lists its units in the order of the catalogue.
    let mut entries = registry.units();
    for ((subject, typed), units) in typed_subjects().into_iter().zip(SUBJECTS) {
        page += &format!("\n## {}{}\n", subject[..1].to_uppercase(), &subject[1..]);
        if !typed.is_empty() {
            page += &typed_table(typed);
        }
        page += "\n| Spellings | Prefixes | Size | Source |\n|---|---|---|---|\n";
        for ((_, unit), entry) in units.iter().zip(&mut entries) {
            let (spellings, size) = (code(entry.spellings()), size(&entry.unit(), unit.kind));
            page +=
                &format!("| {spellings} | {} | {size} | {} |\n", prefixes(&entry), source(unit));
        }
    }
    page
}
