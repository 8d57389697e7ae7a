//! Makes what rustdoc says of each unit and constant.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::unit_list::in_si;
use crate::runtime::{Constant, Format};

/// The macro that has a sentence for each, and the table of constants by subject.
pub fn words_and_subjects() -> (String, String) {
    let (mut arms, mut subjects) =
        (String::new(), String::from("| Subject | Constants |\n|---|---|\n"));
    for (subject, units) in
        crate::catalog::typed_subjects().into_iter().filter(|(_, units)| !units.is_empty())
    {
        let links: Vec<String> =
            units.iter().map(|unit| format!("[`{0}`](crate::units::{0})", unit.constant)).collect();
        subjects += &format!(
            "| {}{} | {} |\n",
            subject[..1].to_uppercase(),
            &subject[1..],
            links.join(", ")
        );
        for unit in units {
            let (name, symbol, dimension) = (
                Format::new().names(true).unit(&unit.bridged),
                unit.bridged.to_string(),
                unit.dimension,
            );
            let size = if unit.size == (1.0, 0.0) {
                "an SI unit".into()
            } else {
                in_si(&unit.bridged) + ", a unit"
            };
            arms += &format!(
                "    ({}) => {{ {:?} }};\n",
                unit.constant,
                format!("{name} ({symbol}): {size} of `{dimension}`.")
            );
        }
    }
    for entry in crate::constants::TABLES.iter().copied().flatten() {
        let value = Constant::find(entry.name).unwrap().value();
        arms += &format!("    (constant {}) => {{ {:?} }};\n", entry.identifier, value.to_string());
    }
    (format!("macro_rules! in_words {{\n{arms}}}\npub(crate) use in_words;\n"), subjects)
}
