//! Choosing a prefix.

use alloc::vec::Vec;

use super::exponent::Exponent;
use super::number::decimal::{Decimal, Precision};
use super::term::atom::Prefix;
use super::term::{Factor, Named};
use super::unit::DynUnit;
use crate::magnitude::{Magnitude, Signed};
use crate::unit::prefix::PrefixSet;

/// The prefixes that a [`Format`](crate::runtime::Format) chooses from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Prefixes {
    /// Those that people use with the unit: km but not Mm.
    #[default]
    Common,
    /// Those, and every power of 1000 that the unit takes.
    All,
}

/// The options of a `Format` that bear on the prefix.
#[derive(Clone, Copy)]
pub(super) struct PrefixRule {
    pub prefixes: Prefixes,
    pub binary: bool,
    pub range: (f64, f64),
    pub precision: Precision,
}

impl PrefixRule {
    pub const DEFAULT: Self = Self {
        prefixes: Prefixes::Common,
        binary: false,
        range: (0.1, 1000.0),
        precision: Precision::Full,
    };

    #[cfg_attr(debug_assertions, inline)]
    fn offers(&self, Named { prefix: current, atom }: &Named, prefix: &Prefix) -> bool {
        let is_binary = |prefix: &Prefix| prefix.member().meets(PrefixSet::BINARY);
        let wants_binary = atom.prefixes().meets(PrefixSet::BINARY)
            && (self.binary || current.as_ref().is_some_and(is_binary));
        let is_regular =
            prefix.member().meets(const { PrefixSet::thousands(-30, 30).or(PrefixSet::BINARY) });
        let is_extra = (self.prefixes == Prefixes::All || wants_binary)
            && is_regular
            && atom.prefixes().meets(prefix.member());
        is_binary(prefix) == wants_binary && (is_extra || atom.is_usual(prefix))
    }

    /// In range and at least one is best, and then the smaller number. Out of range, the nearer.
    /// It also tells whether the number is below the range.
    #[cfg_attr(debug_assertions, inline)]
    fn rank(&self, size: Magnitude) -> ((u8, f64), bool) {
        let (min, max) = self.range;
        let shown = match self.precision {
            Precision::Full => size.to_f64(),
            precision => Decimal::of(&Signed::positive(size)).rounded(precision).exact().to_f64(),
        };
        let rank = match shown {
            _ if shown < min => (2, min / shown),
            _ if shown >= max => (2, shown / max),
            1.0.. => (0, shown),
            _ => (1, 1.0 / shown),
        };
        (rank, shown < min)
    }

    /// The variant of `unit` in which `value` reads best, unless that is `unit` itself.
    #[cfg_attr(debug_assertions, inline)]
    pub fn better(&self, value: &Signed, unit: &DynUnit) -> Option<DynUnit> {
        let (size, index) =
            (value.size?, unit.terms.iter().position(|term| term.exponent.is_positive())?);
        let (named, exponent) = (unit.terms[index].named()?, unit.terms[index].exponent);
        let is_data = self.binary && named.atom.prefixes().meets(PrefixSet::BINARY);
        let (current, is_small) = self.rank(size);
        // The kilogram is a base unit, and nobody squares a microgram.
        let is_base =
            exponent != Exponent::ONE && named.prefix.is_some() && named.magnitude().is_one();
        if (current.0 < 2 && !is_data) || is_base {
            return None;
        }

        let factor =
            |prefix: Option<&Prefix>| prefix.map_or(Magnitude::ONE, |prefix| *prefix.magnitude());
        let (above, below) = exponent.parts();
        let ranked = |prefix: Option<Prefix>| {
            let step = factor(named.prefix.as_ref()).per(&factor(prefix.as_ref()));
            let (rank, is_below) = self.rank(size.times(&step.root(below).powi(above)));
            // A prefix that leaves the number far out of range does not help: 1.6e-16 mJ. Nor does one
            // that overshoots: 0.002 km³.
            ((rank < current || is_data)
                && rank <= (2, 1000.0)
                && (is_small || !is_below || is_data || current.1 > 1e6))
                .then_some((rank, prefix))
        };
        let (mut variants, mut has_offer) = (Vec::new(), false);
        for prefix in unit.registry.known_prefixes() {
            if self.offers(named, &prefix) {
                variants.extend(ranked(Some(prefix)));
                has_offer = true;
            }
        }
        variants.extend(if has_offer { ranked(None) } else { None });
        variants.sort_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        variants.into_iter().find_map(|(_, prefix)| {
            let variant = Named { prefix, atom: named.atom.clone() };
            // Another unit may have taken the spelling.
            let other = unit.registry.as_printed(&variant.symbol(false));
            if other.is_some_and(|other| !other.same_size(&variant)) {
                return None;
            }
            let mut terms = unit.terms.clone();
            terms[index].factor = Factor::Named(variant);
            DynUnit::from_terms(terms, &unit.registry).ok()
        })
    }
}
