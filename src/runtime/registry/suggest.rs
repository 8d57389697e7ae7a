//! The message for a name that is not a unit.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Registry;
use super::spelling::readable;
use crate::runtime::Error;
use crate::runtime::error::{Quoted, error};
use crate::unit::definition::first;

/// Insertions, deletions, changes and swaps of neighbours, ignoring letter case.
#[cfg_attr(debug_assertions, inline)]
fn distance(a: &[u8], b: &[u8]) -> usize {
    let same = |i: usize, j: usize| a[i - 1].eq_ignore_ascii_case(&b[j - 1]);
    let mut rows: [Vec<usize>; 3] = core::array::from_fn(|_| (0..=b.len()).collect());
    for i in 1..=a.len() {
        rows.rotate_left(1);
        let [before, above, row] = &mut rows;
        row[0] = i;
        for j in 1..=b.len() {
            row[j] =
                (above[j] + 1).min(row[j - 1] + 1).min(above[j - 1] + usize::from(!same(i, j)));
            if i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j) {
                row[j] = row[j].min(before[j - 2] + 1);
            }
        }
    }
    rows[2][b.len()]
}

/// The candidate that is nearest to `input`, if any is near. The earlier of equals wins.
#[cfg_attr(debug_assertions, inline)]
pub fn nearest<'a>(input: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let reach = match input.len() {
        0..=2 | 65.. => return None,
        3..=5 => 1,
        _ => 2,
    };
    let mut best = (reach + 1, None);
    for candidate in candidates.filter(|candidate| candidate.len().abs_diff(input.len()) <= reach) {
        let distance = distance(input.as_bytes(), candidate.as_bytes());
        if distance < best.0 {
            best = (distance, Some(candidate));
        }
    }
    best.1
}

impl Registry {
    #[cfg_attr(debug_assertions, inline)]
    fn nearest_unit(&self, input: &str) -> Option<String> {
        let built_in = self
            .built_in_units()
            .flat_map(|unit| readable(unit.names).chain(readable(unit.symbols)));
        let added = self.added_units().flat_map(|entry| entry.spellings());
        nearest(input, &mut added.chain(built_in).map(|(spelling, _)| spelling)).map(String::from)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn unknown_unit(&self, input: &str) -> Error {
        let unknown = format!("unknown unit {}", Quoted(input));
        if input.starts_with("dB") || matches!(input, "Np" | "decibel" | "decibels" | "neper") {
            return error!(UnknownName, "{unknown}: logarithmic units are not supported");
        }
        let mut suggestion = self.nearest_unit(input);
        for prefix in self.known_prefixes() {
            let name = first(&prefix.names);
            let rest =
                input.strip_prefix(name).or_else(|| input.strip_prefix(first(&prefix.symbols)));
            match rest.map(|rest| (rest, self.exact(rest))) {
                Some((rest, Some(named))) if named.prefix.is_some() => {
                    return error!(UnknownName, "{unknown}: {} has a prefix already", Quoted(rest));
                }
                Some((rest, Some(_))) if suggestion.is_none() || rest.len() > 3 => {
                    return error!(
                        UnknownName,
                        "{unknown}: {} does not take the prefix {name}",
                        Quoted(rest)
                    );
                }
                _ => {}
            }
            if let (None, Some(rest)) = (&suggestion, input.strip_prefix(name)) {
                let guess = self.nearest_unit(rest).map(|unit| format!("{name}{unit}"));
                suggestion = guess.filter(|guess| self.exact(guess).is_some());
            }
        }
        match suggestion {
            Some(suggestion) => error!(UnknownName, "{unknown}, did you mean `{suggestion}`?"),
            None => error!(UnknownName, "{unknown}"),
        }
    }
}
