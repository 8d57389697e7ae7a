//! From one name in the input to the unit that it means.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::additions::State;
use super::candidates::{Hit, Place};
use super::{Registry, traps};
use crate::runtime::atom::Prefix;
use crate::runtime::error::{Quoted, error, list};
use crate::runtime::term::Named;
use crate::runtime::{Error, Result};
use crate::unit::prefix;

/// Whether the letter case of the input says anything.
#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Meant,
    /// The text is in capitals throughout, so `MG` is no more a megagauss than a milligram.
    Shouted,
}

impl Registry {
    /// The error for a name that has no one size, unless `exact` has a true reading of it.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn refusal(&self, input: &str, exact: &[Hit]) -> Option<Error> {
        // Any name takes a spelled-out prefix, so `kiloton` has a reading that few would mean.
        let is_made_up = |hit: &Hit| {
            hit.named.prefix.is_some() && !hit.is_symbol && matches!(hit.place, Place::BuiltIn(_))
        };
        (self.has_catalog && exact.iter().all(is_made_up)).then(|| traps::refusal(input))?
    }

    /// Every reading of `input`, from the first round that has any.
    #[cfg_attr(debug_assertions, inline)]
    fn readings(&self, input: &str, case: Case) -> Result<Vec<Hit>> {
        let exact = self.exact_hits(input);
        let is_settled =
            !exact.is_empty() && (case == Case::Meant || exact.iter().all(Hit::is_usual));
        if let Some(refusal) = self.refusal(input, if is_settled { &exact } else { &[] }) {
            return Err(refusal);
        }
        if is_settled {
            return Ok(exact);
        }
        // A lone letter in the wrong case is as likely a prefix or a slip: `10 k`, `n mile`.
        let may_fold = input.len() > 1 || matches!(input, "w" | "v" | "j");
        let loose = |input: &str| if may_fold { self.loose_hits(input) } else { Vec::new() };
        let rounds: [&dyn Fn() -> Vec<Hit>; 3] = [
            &|| self.plural_hits(input, &|singular| self.exact_hits(singular)),
            &|| loose(input),
            &|| self.plural_hits(input, &loose),
        ];
        Ok(rounds.iter().map(|round| round()).find(|hits| !hits.is_empty()).unwrap_or(exact))
    }

    /// The unit that `input` names, if any.
    ///
    /// It is an error if there are several, or if the registry is still working that unit out.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn find(&self, input: &str) -> Result<Option<Named>> {
        self.find_in(input, Case::Meant)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn find_in(&self, input: &str, case: Case) -> Result<Option<Named>> {
        let mut distinct: Vec<Named> = Vec::new();
        for hit in self.readings(input, case)? {
            match hit.place {
                Place::Added(entry) if self.entries()[entry].state != State::Ready => {
                    return Err(Error::waiting_for(entry));
                }
                _ => {}
            }
            if !distinct.iter().any(|named| named.same_size(&hit.named)) {
                distinct.push(hit.named);
            }
        }
        if distinct.len() > 1 {
            let describe =
                |named: &Named| format!("`{}` ({})", named.symbol(false), named.name(false, false));
            let readings: Vec<String> = distinct.iter().map(describe).collect();
            return Err(error!(
                Ambiguous,
                "{} is ambiguous: write {}",
                Quoted(input),
                list(&readings, "or")
            ));
        }
        match (distinct.pop(), interval_of(input)) {
            (None, Some(scale)) => {
                Ok(self.find(scale)?.map(|named| match named.atom.is_reading() {
                    true => named.atom.interval().into(),
                    false => named,
                }))
            }
            (found, _) => Ok(found),
        }
    }

    /// The one unit that `input` spells as it is printed.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn exact(&self, input: &str) -> Option<Named> {
        let mut hits = self.exact_hits(input).into_iter().map(|hit| hit.named);
        let first = hits.next()?;
        hits.all(|other| other.same_size(&first)).then_some(first)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn known_prefixes(&self) -> impl Iterator<Item = Prefix> {
        let own = self.additions.iter().flat_map(|additions| additions.prefixes.iter().cloned());
        own.chain(prefix::ALL.iter().map(Prefix::from))
    }

    /// The prefix with this symbol or name.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn prefix(&self, input: &str) -> Result<Prefix> {
        let input = input.trim().replace('μ', "µ");
        let spells = |prefix: &Prefix| {
            prefix.symbols.split('|').any(|symbol| symbol == input)
                || prefix.names.split('|').any(|name| name.eq_ignore_ascii_case(&input))
        };
        self.known_prefixes()
            .find(spells)
            .ok_or_else(|| error!(UnknownName, "unknown prefix {}", Quoted(&input)))
    }
}

/// The `°C` of `Δ°C` or `delta °C`.
#[cfg_attr(debug_assertions, inline)]
fn interval_of(input: &str) -> Option<&str> {
    let rest = input.strip_prefix('Δ').or_else(|| input.strip_prefix("delta"))?;
    let scale = rest.strip_prefix([' ', '_']).unwrap_or(rest);
    (!scale.starts_with('Δ') && !scale.starts_with("delta")).then_some(scale)
}
