//! The message for a name that is not a unit.

use alloc::format;
use alloc::string::String;

use super::Registry;
use super::spelling::readable;
use crate::runtime::Error;
use crate::runtime::error::{Quoted, error};
use crate::unit::definition::first;

/// Whether at most `edits` insertions, deletions, changes and swaps of neighbours turn one text
/// into the other, ignoring letter case.
#[cfg_attr(debug_assertions, inline)]
fn is_within(edits: usize, a: &[u8], b: &[u8]) -> bool {
    let shared = a.iter().zip(b).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count();
    match (&a[shared..], &b[shared..]) {
        ([], rest) | (rest, []) => rest.len() <= edits,
        (a, b) if edits == 0 || a.len().abs_diff(b.len()) > edits => false,
        (a, b) => {
            let is_swap = matches!((a, b), ([p, q, ..], [r, s, ..]) if [*p, *q].eq_ignore_ascii_case(&[*s, *r]));
            let skipping =
                |left: usize, right: usize| is_within(edits - 1, &a[left..], &b[right..]);
            skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (is_swap && skipping(2, 2))
        }
    }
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
    // A change of the first letter would often be a change of prefix, and so of size.
    for candidate in candidates.filter(|candidate| {
        candidate
            .as_bytes()
            .first()
            .is_some_and(|first| first.eq_ignore_ascii_case(&input.as_bytes()[0]))
    }) {
        while best.0 > 0 && is_within(best.0 - 1, input.as_bytes(), candidate.as_bytes()) {
            best = (best.0 - 1, Some(candidate));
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
        let joined = |(at, _): (usize, char)| {
            let (left, right) = input.split_at(at);
            let is_plain = |part| {
                matches!(
                    part,
                    "kg" | "m" | "s" | "h" | "K" | "W" | "J" | "N" | "V" | "A" | "mol" | "cm"
                )
            };
            (is_plain(left) && is_plain(right)).then(|| format!("{left}·{right}"))
        };
        if let Some(product) =
            input.char_indices().take(4).find_map(joined).filter(|_| self.has_catalog)
        {
            return error!(UnknownName, "{unknown}, did you mean `{product}`?");
        }
        let mut suggestion = self.nearest_unit(input);
        for prefix in self.known_prefixes() {
            let name = first(&prefix.names);
            let rest =
                input.strip_prefix(name).or_else(|| input.strip_prefix(first(&prefix.symbols)));
            match rest.map(|rest| (rest, self.exact(rest))) {
                Some((rest, Some(named)))
                    if named.prefix.is_some() && (rest.len() > 2 || rest == "kg") =>
                {
                    return error!(UnknownName, "{unknown}: {} has a prefix already", Quoted(rest));
                }
                Some((rest, Some(_)))
                    if (suggestion.is_none() && rest.len() > 2) || rest.len() > 3 =>
                {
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
