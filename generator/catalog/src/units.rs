//! Makes `generated/units.rs`, the list of all units that the runtime layer knows.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalog::{SUBJECTS, time};
use crate::unit::definition::{Origin, Role, UnitDef};

const COUNT: usize = {
    let (mut count, mut subjects) = (0, SUBJECTS);
    while let [subject, rest @ ..] = subjects {
        (count, subjects) = (count + subject.len(), rest);
    }
    count
};

/// The same list, for the generator's own copy of the library.
pub static UNITS: [&UnitDef; COUNT] = {
    let mut units = [DECADE; COUNT];
    let (mut count, mut subjects) = (0, SUBJECTS);
    while let [subject, other_subjects @ ..] = subjects {
        let mut subject = *subject;
        while let [(_, unit), rest @ ..] = subject {
            units[count] = unit;
            (count, subject) = (count + 1, rest);
        }
        subjects = other_subjects;
    }
    units
};

pub const DECADE: &UnitDef = &time::DECADE;
pub const MEAN_MONTH: &UnitDef = &time::MEAN_MONTH;
/// The units without a type that `catalog::known` needs by name.
const KNOWN: [&str; 2] = ["DECADE", "MEAN_MONTH"];

/// The most units in one array, since the time that rustc takes for one grows with its square.
const RUN: usize = 12;

/// The expression for a unit that has no type. It states only the fields that are not blank.
fn expression(unit: &UnitDef) -> String {
    let mut fields = String::new();
    macro_rules! state {
        ($($field:ident)*) => {
            // The pattern has no `..`, so a new field cannot be forgotten.
            let UnitDef { $($field,)* symbols: _, names: _, size: _, source: _, origin: _, role: _, confused: _ } = unit;
            $(if *$field != UnitDef::BLANK.$field {
                fields += &format!("{}: {:?}, ", stringify!($field), $field);
            })*
        };
    }
    state!(
        plural plural_symbols in_full prefixes usual also_read far_fetched region kind is_kept
        is_metric is_paired also_words is_joined is_rare_in_capitals marks_decimals in_durations siunitx
    );
    match unit.role {
        Role::Amount => {}
        Role::Interval => fields += "role: Interval, ",
        Role::Reading(_) => panic!("declare `{}` in the section `scales`", unit.symbols),
    }
    if !unit.confused.is_empty() {
        fields += &format!("confused: &{:?}, ", unit.confused);
    }
    let (magnitude, signature) = (unit.size.magnitude.fields(), unit.size.signature);
    let dimension = (signature.si, signature.halves);
    let plain =
        format!("text_only({:?}, {:?}, {magnitude:?}, {dimension:?})", unit.symbols, unit.names);
    if fields.is_empty() { plain } else { format!("UnitDef {{ {fields}..{plain} }}") }
}

pub fn source() -> String {
    let (mut out, mut runs) = (String::new(), String::new());
    for (index, subject) in SUBJECTS.iter().enumerate() {
        let (typed, rare): (Vec<_>, Vec<_>) =
            subject.iter().copied().partition(|(_, unit)| unit.origin == Origin::Typed);
        let mut paths: Vec<&str> = typed.iter().map(|(path, _)| *path).collect();
        for (part, units) in rare.chunks(RUN).enumerate() {
            let name = format!("RUN_{index}_{part}");
            out += &format!("static {name}: [UnitDef; {}] = [\n", units.len());
            units.iter().for_each(|(_, unit)| out += &format!("    {},\n", expression(unit)));
            out += "];\n";
            runs += &format!("    (&[{}], &{name}),\n", core::mem::take(&mut paths).join(", "));
        }
        if !paths.is_empty() {
            runs += &format!("    (&[{}], &[]),\n", paths.join(", "));
        }
        for (path, unit) in rare.iter().filter(|(path, _)| KNOWN.contains(path)) {
            out += &format!("pub const {path}: &UnitDef = &{};\n", expression(unit));
        }
    }
    format!("{out}\npub static UNITS: [&UnitDef; {COUNT}] = joined(&[\n{runs}]);\n")
}
