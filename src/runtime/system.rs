//! Systems of units that results can be expressed in.

use alloc::vec::Vec;

use super::exponent::Exponent;
use super::term::{Named, Term};
use super::{DynDimension, DynUnit, IntoUnit, Registry, Result};

// Bq, Gy, Sv and kat are left out: from the dimension alone, Hz and J/kg are the likelier meaning.
const SHARED: &str = "s A mol cd rad sr bit Hz C V F ohm S Wb T H lm lx";
const SI: &str = "m kg K N J W Pa m^2 m^3 m/s m/s^2 Pa*s";
const CGS: &str = "cm g K dyn erg Ba cm^2 cm^3 cm/s cm/s^2 erg/s P St";
const US: &str = "ft lb degR lbf ft*lbf hp psi ft^2 ft^3 ft/s ft/s^2 in yd mi oz slug kip ksi ac US_gal mph \
                  Btu Btu/h mpg gpm delta_degF min h deg";
/// What the automatic choice may pick beyond SI, where that spares the number a factor.
const AUTOMATIC: &str = "g cm h min Wh Ah dyn erg lbf psi ksi slug km mi ft nmi L US_gal";

/// Whether its name says more than its dimension does, so that no other unit can stand in for it.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn tells_its_kind(named: &Named) -> bool {
    matches!(
        named.atom.symbol(false),
        "Bq" | "Ci"
            | "Gy"
            | "Sv"
            | "rem"
            | "rad_dose"
            | "kat"
            | "VA"
            | "var"
            | "VAh"
            | "varh"
            | "B"
    )
}

/// The units in which simplified results are given.
///
/// A result takes the first unit of its dimension, and is otherwise rewritten term by term. Later
/// units of a dimension are kept where they occur.
///
/// ```
/// use measurand::runtime::{DynQuantity, UnitSystem};
///
/// let force: DynQuantity = "2 kg m/s^2".parse()?;
/// assert_eq!(force.simplify_in(&UnitSystem::cgs()).to_string(), "200000 dyn");
///
/// let nautical = UnitSystem::new(["nmi", "h", "kn"])?;
/// assert_eq!("9.26 km/h".parse::<DynQuantity>()?.simplify_in(&nautical).to_string(), "5 kn");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct UnitSystem {
    pub(super) units: Vec<DynUnit>,
    /// Whether km belongs where m does, and results may get a prefix.
    pub(super) is_metric: bool,
}

impl UnitSystem {
    /// A system of your own. For the units of a [`Registry`], pass what [`Registry::unit`] has read.
    ///
    /// # Errors
    ///
    /// If a unit cannot be read.
    pub fn new(units: impl IntoIterator<Item = impl IntoUnit>) -> Result<Self> {
        let read =
            units.into_iter().map(|unit| unit.into_unit(&Registry::new()).map(DynUnit::interval));
        Ok(Self { units: read.collect::<Result<_>>()?, is_metric: false })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn built_in(lists: &[&str], is_metric: bool) -> Self {
        let system = Self::new(lists.iter().flat_map(|list| list.split_whitespace()));
        Self { is_metric, ..system.expect("the catalogue has the units of every built-in system") }
    }

    /// The International System.
    #[cfg_attr(debug_assertions, inline)]
    pub fn si() -> Self {
        Self::built_in(&[SI, SHARED], true)
    }

    /// Centimeter, gram and second, with the SI's electrical units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn cgs() -> Self {
        Self::built_in(&[CGS, SHARED], false)
    }

    /// US customary units, with the SI's electrical units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn us() -> Self {
        Self::built_in(&[SHARED, US], false)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn automatic() -> Self {
        Self::built_in(&[SI, SHARED, AUTOMATIC], true)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn units_of(&self, dimension: &DynDimension) -> impl Iterator<Item = &DynUnit> {
        self.units.iter().filter(move |unit| unit.dimension == *dimension)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn has(&self, named: &Named) -> bool {
        let is_it = |member: &Named| {
            member.atom.same_as(&named.atom) && (self.is_metric || member.prefix == named.prefix)
        };
        named.atom.dimension.is_dimensionless()
            || tells_its_kind(named)
            || self.units.iter().filter_map(DynUnit::single).any(is_it)
    }

    /// The terms that stand for `term` in this system.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn rewrite(&self, term: &Term, registry: &Registry) -> Result<Vec<Term>> {
        let Some(named) = term.named().filter(|named| !self.has(named)) else {
            return Ok(alloc::vec![term.clone()]);
        };
        let mut terms = Vec::new();
        let mut push = |unit: &DynUnit, power: Exponent| {
            unit.terms
                .iter()
                .try_for_each(|inner| inner.clone().raised(power).map(|inner| terms.push(inner)))
        };
        if let Some(unit) = self.units_of(&named.atom.dimension).next() {
            push(unit, term.exponent)?;
            return Ok(terms);
        }
        for (base, (above, below)) in DynUnit::from_named(named.clone(), registry).to_si().terms() {
            let power = Exponent::new(above.into(), below.into())?.times(term.exponent)?;
            push(self.units_of(&base.dimension).next().unwrap_or(&base), power)?;
        }
        Ok(terms)
    }
}
