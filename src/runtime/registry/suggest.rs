//! The message for a name that is not a unit.

use alloc::format;
use alloc::string::String;

use super::Registry;
use super::spelling::readable;
use crate::dimensions::Time;
use crate::runtime::error::{Error, Quoted};
use crate::runtime::term::Named;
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
    let initial = |text: &str| text.as_bytes().first().map(u8::to_ascii_lowercase);
    for candidate in candidates.filter(|candidate| initial(candidate) == initial(input)) {
        while best.0 > 0 && is_within(best.0 - 1, input.as_bytes(), candidate.as_bytes()) {
            best = (best.0 - 1, Some(candidate));
        }
    }
    best.1
}

/// Whether two neighbours are swapped, as in `mhp`. Any other slip in a short symbol makes another.
#[cfg_attr(debug_assertions, inline)]
fn is_swapped(input: &str, symbol: &str) -> bool {
    let sorted = |text: &str| {
        let mut letters = text.to_ascii_lowercase().into_bytes();
        letters.sort_unstable();
        letters
    };
    input.len() == symbol.len() && sorted(input) == sorted(symbol)
}

impl Registry {
    #[cfg_attr(debug_assertions, inline)]
    fn nearest_unit(&self, input: &str) -> Option<String> {
        let of = |list, is_symbol| readable(list).map(move |(spelling, _)| (spelling, is_symbol));
        let built_in = self
            .built_in_units()
            .flat_map(|unit| of(unit.names, false).chain(of(unit.symbols, true)));
        let all = self.added_units().flat_map(|entry| entry.spellings()).chain(built_in);
        // The plural of a name that is near would be another word: `mins` is not a slip for `minim`.
        let is_stem = |spelling: &str| {
            input.strip_suffix('s').is_some_and(|stem| stem.len() < 4 && spelling.starts_with(stem))
        };
        let mut apt = all.filter_map(|(spelling, is_symbol)| {
            let is_short = spelling.len() < 4 || (is_symbol && input.len() < 5);
            let is_apt = if is_short { is_swapped(input, spelling) } else { !is_stem(spelling) };
            is_apt.then_some(spelling)
        });
        nearest(input, &mut apt).map(String::from)
    }

    /// `kg·m` for `kgm`.
    #[cfg_attr(debug_assertions, inline)]
    fn as_product(&self, input: &str) -> Option<String> {
        let is_everyday = |Named { prefix, atom }: Named| match prefix {
            Some(prefix) => {
                atom.dimension().exponents().count() == 1
                    && atom.is_usual(&prefix)
                    && prefix.magnitude().log2().abs() < 13
            }
            None => {
                (atom.facts().is_metric || atom.dimension().is::<Time>())
                    && !atom.facts().siunitx.is_empty()
                    && !atom.facts().is_rare_in_capitals
            }
        };
        let is_part = |part: &str| part.len() < 4 && self.as_printed(part).is_some_and(is_everyday);
        [3, 2, 1].into_iter().find_map(|at| {
            let (left, right) = input.split_at_checked(at)?;
            (is_part(left) && is_part(right)).then(|| format!("{left}·{right}"))
        })
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn unknown_unit(&self, input: &str) -> Error {
        let unknown = |advice, suggestion| Error::unknown("unit", input, advice, suggestion);
        if self.is_exact {
            let lenient = Self { is_exact: false, ..self.clone() };
            if let Ok(Some((named, _))) = lenient.find(input, super::Case::Meant) {
                return unknown(None, Some(named.symbol(false)));
            }
        }
        if let Some(product) = self.as_product(input) {
            return unknown(None, Some(product));
        }

        let mut suggestion = self.nearest_unit(input);
        for prefix in self.known_prefixes() {
            let name = first(prefix.names());
            let rest =
                input.strip_prefix(name).or_else(|| input.strip_prefix(first(prefix.symbols())));
            match rest.and_then(|rest| Some((rest, self.as_printed(rest)?))) {
                Some((rest, named))
                    if named.prefix.is_some() && (rest.len() > 2 || named.magnitude().is_one()) =>
                {
                    return unknown(Some(format!("{} has a prefix already", Quoted(rest))), None);
                }
                Some((rest, _)) if (suggestion.is_none() && rest.len() > 2) || rest.len() > 3 => {
                    let advice = format!("{} does not take the prefix {name}", Quoted(rest));
                    return unknown(Some(advice), None);
                }
                _ => {}
            }
            if let (None, Some(rest)) = (&suggestion, input.strip_prefix(name)) {
                let guess = self.nearest_unit(rest).map(|unit| format!("{name}{unit}"));
                suggestion = guess.filter(|guess| self.as_printed(guess).is_some());
            }
        }
        unknown(None, suggestion)
    }
}
