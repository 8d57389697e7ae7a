//! Systems of units that results can be expressed in.

use alloc::vec::Vec;

use super::argument::IntoUnit;
use super::dimension::DynDimension;
use super::error::Result;
use super::exponent::Exponent;
use super::registry::Registry;
use super::term::{Named, Term, kinds};
use super::unit::DynUnit;
use crate::catalog::systems::{CGS, SHARED, SI, US};
use crate::unit::definition::Origin;

/// Whether it names a kind, as Sv and Bq do, so that no other unit of its dimension can replace it.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn tells_its_kind(named: &Named) -> bool {
    named.atom.facts().is_kept || named.atom.kind().is_special()
}

/// The units in which simplified results are given.
///
/// A result gets the first listed unit of its dimension. If there is none, its terms are replaced
/// one by one. A term that is itself in the list stays.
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
    is_own: bool,
}

impl UnitSystem {
    /// A system of your own. For the units of a [`Registry`], pass what [`Registry::unit`] has read.
    ///
    /// # Errors
    ///
    /// If a unit cannot be read.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let workshop = UnitSystem::new(["mm", "min"])?;
    /// assert_eq!("1 m/s".parse::<DynQuantity>()?.simplify_in(&workshop).to_string(), "60000 mm/min");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(units: impl IntoIterator<Item = impl IntoUnit>) -> Result<Self> {
        let read =
            units.into_iter().map(|unit| unit.__into_unit(&Registry::new()).map(DynUnit::interval));
        Ok(Self { units: read.collect::<Result<_>>()?, is_metric: false, is_own: true })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn built_in(lists: &[&str], is_metric: bool) -> Self {
        let system = Self::new(lists.iter().flat_map(|list| list.split_whitespace()));
        Self {
            is_metric,
            is_own: false,
            ..system.expect("the catalogue has the units of every built-in system")
        }
    }

    /// The International System.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("1 ft".parse::<DynQuantity>()?.simplify_in(&UnitSystem::si()).to_string(), "0.3048 m");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn si() -> Self {
        Self::built_in(&[SI, SHARED], true)
    }

    /// Centimeter, gram and second, with the SI's electrical units.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("1 µJ".parse::<DynQuantity>()?.simplify_in(&UnitSystem::cgs()).to_string(), "10 erg");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn cgs() -> Self {
        Self::built_in(&[CGS, SHARED], false)
    }

    /// US customary units, with the SI's electrical units.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("453.59237 g".parse::<DynQuantity>()?.simplify_in(&UnitSystem::us()).to_string(), "1 lb");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn us() -> Self {
        Self::built_in(&[SHARED, US], false)
    }

    /// The unit of a user's system that has the dimension of `unit`, unless `unit` belongs to the
    /// system too, or a built-in unit would drop its kind: J/kg does not stand for Sv.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn own_choice(&self, unit: &DynUnit) -> Option<&DynUnit> {
        let is_member = |named: &Named| {
            self.units.iter().filter_map(DynUnit::single).any(|member| member.same_size(named))
        };
        let is_foreign = unit.units().any(|named| !is_member(named)) && !self.units.contains(unit);
        let kind = kinds(&unit.terms);
        let keeps_kind = |own: &&DynUnit| {
            let is_users = own.units().any(|named| *named.atom.origin() == Origin::User);
            !kind.is_special()
                || (kind.conflict(kinds(&own.terms)).is_none()
                    && (is_users || kinds(&own.terms).is_special()))
        };
        self.units_of(&unit.dimension)
            .next()
            .filter(|_| self.is_own && is_foreign)
            .filter(keeps_kind)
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
        named.atom.dimension().is_dimensionless()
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
        if let Some(unit) = self.units_of(&named.atom.dimension()).next() {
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
