//! Choosing a prefix.

use alloc::vec::Vec;

use super::{Format, Prefixes};
use crate::magnitude::Signed;
use crate::runtime::DynUnit;
use crate::runtime::atom::Prefix;
use crate::runtime::decimal::Decimal;
use crate::runtime::term::{Factor, Named};
use crate::unit::prefix::PrefixSet;

impl Format {
    /// `unit` with each prefix that it could be printed with, and with none.
    #[cfg_attr(debug_assertions, inline)]
    fn variants(&self, unit: &DynUnit) -> Vec<DynUnit> {
        let Some(index) = unit.terms.iter().position(|term| term.exponent.is_positive()) else {
            return Vec::new();
        };
        let Some(Named { prefix: current, atom }) = unit.terms[index].named() else {
            return Vec::new();
        };
        let is_binary = |prefix: &Prefix| prefix.member.meets(PrefixSet::BINARY);
        let wants_binary = atom.prefixes.built_in.meets(PrefixSet::BINARY)
            && (self.binary || current.as_ref().is_some_and(is_binary));
        let is_offered = |prefix: &Prefix| {
            let is_regular =
                prefix.member.meets(PrefixSet::thousands(-30, 30).or(PrefixSet::BINARY));
            let is_extra = (self.prefixes == Prefixes::All || wants_binary)
                && is_regular
                && atom.prefixes.has(prefix);
            is_binary(prefix) == wants_binary && (atom.common.has(prefix) || is_extra)
        };
        let offered: Vec<Prefix> = unit.registry.known_prefixes().filter(is_offered).collect();
        let none = (!offered.is_empty()).then_some(None);
        let variant = |prefix: Option<Prefix>| {
            let named = Named { prefix, atom: atom.clone() };
            // A user's unit may have taken the spelling.
            if unit
                .registry
                .exact(&named.symbol(false))
                .is_some_and(|other| !other.same_size(&named))
            {
                return None;
            }
            let mut terms = unit.terms.clone();
            terms[index].factor = Factor::Named(named);
            DynUnit::from_terms(terms, &unit.registry).ok()
        };
        offered.into_iter().map(Some).chain(none).filter_map(variant).collect()
    }

    /// The variant of `unit` in which `value` reads best.
    #[cfg_attr(debug_assertions, inline)]
    pub(in crate::runtime) fn with_best_prefix(&self, value: &Signed, unit: DynUnit) -> DynUnit {
        let (min, max) = self.range;
        let shown = |variant: &DynUnit| {
            let value = value.times(&unit.magnitude.per(&variant.magnitude)).with_sign(false);
            Decimal::of(&value).rounded(self.precision).exact().to_f64()
        };
        // In range and at least one is best, and then the smaller number. Out of range, the nearer.
        let rank = |shown: f64| match shown {
            _ if shown < min => (2, min / shown),
            _ if shown >= max => (2, shown / max),
            1.0.. => (0, shown),
            _ => (1, 1.0 / shown),
        };
        let (current, is_data) = (
            rank(shown(&unit)),
            self.binary && unit.dimension.exponents().any(|(base, _)| base == "bit"),
        );
        if value.size.is_none() || (current.0 < 2 && !is_data) {
            return unit;
        }
        let ranked =
            self.variants(&unit).into_iter().map(|variant| (rank(shown(&variant)), variant));
        match ranked.reduce(|best, next| if next.0 < best.0 { next } else { best }) {
            // A prefix that leaves the number far out of range does not help: 1.6e-16 mJ.
            Some((rank, variant)) if (rank < current || is_data) && rank <= (2, 1000.0) => variant,
            _ => unit,
        }
    }
}
