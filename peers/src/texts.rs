//! Varied unit strings for the benchmarks, from a seeded generator.

use measurand::runtime::{DynUnit, Format, Notation, Registry, convert};

/// A conversion as measurand reads it, and as UCUM spells it.
pub struct Case {
    pub ours: [String; 2],
    pub ucum: [String; 2],
}

/// Families of units as symbol, name and UCUM code.
#[rustfmt::skip]
const FAMILIES: &[&[[&str; 3]]] = &[
    &[["m", "meter", "m"], ["km", "kilometer", "km"], ["mm", "millimeter", "mm"], ["µm", "micrometer", "um"], ["ft", "foot", "[ft_i]"], ["in", "inch", "[in_i]"], ["mi", "mile", "[mi_i]"]],
    &[["kg", "kilogram", "kg"], ["g", "gram", "g"], ["μg", "microgram", "ug"], ["lb", "pound", "[lb_av]"], ["t", "tonne", "t"]],
    &[["s", "second", "s"], ["min", "minute", "min"], ["h", "hour", "h"], ["d", "day", "d"], ["ms", "millisecond", "ms"]],
    &[["J", "joule", "J"], ["kJ", "kilojoule", "kJ"], ["kcal", "kilocalorie", "kcal"], ["MeV", "megaelectronvolt", "MeV"], ["Btu", "British thermal unit", "[Btu_IT]"]],
    &[["Pa", "pascal", "Pa"], ["hPa", "hectopascal", "hPa"], ["bar", "bar", "bar"], ["atm", "atmosphere", "atm"], ["mmHg", "millimeter of mercury", "mm[Hg]"]],
    &[["L", "liter", "L"], ["mL", "milliliter", "mL"], ["gal", "gallon", "[gal_us]"]],
    &[["W", "watt", "W"], ["kW", "kilowatt", "kW"], ["hp", "horsepower", "[HP]"]],
    &[["Ω", "ohm", "Ohm"], ["kΩ", "kiloohm", "kOhm"]],
    &[["mol", "mole", "mol"], ["mmol", "millimole", "mmol"]],
    &[["rad", "radian", "rad"], ["°", "degree", "deg"]],
    &[["K", "kelvin", "K"], ["°R", "degree Rankine", "[degR]"]],
];
const READINGS: [[&str; 3]; 3] = [
    ["°C", "degrees Celsius", "Cel"],
    ["°F", "degrees Fahrenheit", "[degF]"],
    ["K", "kelvins", "K"],
];

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}

/// The terms in one of the ways that people write them.
fn spelled(terms: &[([&str; 3], i32)], style: usize) -> String {
    let joined = |between: &str, column: usize, caret: &str| {
        let term = |(unit, power): &([&str; 3], i32)| {
            if *power == 1 {
                unit[column].into()
            } else {
                format!("{}{caret}{power}", unit[column])
            }
        };
        terms.iter().map(term).collect::<Vec<_>>().join(between)
    };
    let printed = |format: Format| format.unit(&joined("*", 0, "^").parse().unwrap());
    match style {
        0 => printed(Format::new()),
        1 => printed(Format::new().notation(Notation::Ascii)),
        2 => joined(" ", 0, ""),
        3 => printed(Format::new().names(true)),
        _ => joined(".", 2, ""),
    }
}

/// Products of one to three units in Unicode, in ASCII, with spaces and in words, and temperatures.
pub fn generated() -> Vec<Case> {
    let (mut random, mut cases) = (Random(1), Vec::new());
    for _ in 0..560 {
        let mut families = Vec::from_iter(0..FAMILIES.len());
        let powers = random.pick(&[
            &[1][..],
            &[1],
            &[2],
            &[1, -1],
            &[1, -1],
            &[1, 1],
            &[1, -2],
            &[1, -1, -1],
            &[1, -2, -1],
        ]);
        let shape: Vec<_> = powers
            .iter()
            .map(|&power| (FAMILIES[families.swap_remove(random.below(families.len()))], power))
            .collect();
        let sides = [(); 2].map(|()| {
            shape.iter().map(|(family, power)| (random.pick(family), *power)).collect::<Vec<_>>()
        });
        cases.push(Case {
            ours: sides.each_ref().map(|terms| spelled(terms, random.below(4))),
            ucum: sides.each_ref().map(|terms| spelled(terms, 4)),
        });
    }
    for _ in 0..40 {
        let sides = [(); 2].map(|()| random.pick(&READINGS));
        cases.push(Case {
            ours: sides.map(|unit| unit[random.below(3) / 2].into()),
            ucum: sides.map(|unit| unit[2].into()),
        });
    }
    cases
}

/// Pairs of strings as they stand: each spelling of the catalogue over a time, and the rows of the
/// reference tables if `REFERENCE_TABLES` names their folder.
pub fn found() -> Vec<Case> {
    let mut pairs = Vec::new();
    for entry in Registry::new().units() {
        let base = |unit: DynUnit| {
            unit.to_si()
                .terms()
                .map(|(unit, (power, _))| format!("{unit}{power}"))
                .collect::<Vec<_>>()
                .join(".")
        };
        let per_hour = entry.unit().per("h").map(base).unwrap_or_default();
        pairs.extend(entry.spellings().map(|spelling| [format!("{spelling}/h"), per_hour.clone()]));
    }
    pairs.extend(["wild.tsv", "nist811.tsv", "core-units.tsv"].into_iter().flat_map(table));
    pairs.retain(|[from, to]| convert(1.0, from, to).is_ok());
    pairs.into_iter().map(|pair| Case { ours: pair.clone(), ucum: pair }).collect()
}

/// The pairs of units in a reference table, or none if `REFERENCE_TABLES` is not set.
fn table(file: &str) -> Vec<[String; 2]> {
    let Ok(folder) = std::env::var("REFERENCE_TABLES") else { return Vec::new() };
    let table = std::fs::read_to_string(format!("{folder}/{file}")).unwrap();
    let rows = table.lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>());
    rows.map(|row| [row[1].to_string(), row[2].to_string()]).collect()
}

/// The strings of data sets, such as `kg m-2 s-1`. The peer gets them in UCUM's punctuation.
pub fn from_data_sets() -> Vec<Case> {
    let in_ucum = |text: &String| text.replace([' ', '*'], ".").replace('^', "");
    let pairs = table("wild.tsv").into_iter();
    pairs.map(|ours| Case { ucum: ours.each_ref().map(in_ucum), ours }).collect()
}
