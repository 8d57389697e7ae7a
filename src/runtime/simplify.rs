//! Finding a simpler unit for the same amount.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::dimension::{ANGLE, DynDimension};
use super::error::Result;
use super::exponent::Exponent;
use super::number::{self, Number};
use super::parse;
use super::prefix::PrefixRule;
use super::quantity::{DynQuantity, Latitude};
use super::registry::Registry;
use super::system::{UnitSystem, tells_its_kind};
use super::term::{Factor, Named, Term};
use super::unit::DynUnit;
use crate::catalog::known;
use crate::catalog::systems::AUTOMATIC;
use crate::dimensions::{Energy, Frequency, Length, Time};
use crate::magnitude::Magnitude;

/// How many symbols it takes to write: names, operators and exponents. `1/s` has three.
#[cfg_attr(debug_assertions, inline)]
fn complexity(unit: &DynUnit) -> usize {
    let is_plain = |term: &&Term| matches!(term.exponent, Exponent::ONE | Exponent::MINUS_ONE);
    let powers = unit.terms.len() - unit.terms.iter().filter(is_plain).count();
    let lacks_numerator =
        !unit.terms.is_empty() && !unit.terms.iter().any(|term| term.exponent.is_positive());
    (unit.terms.len() * 2).saturating_sub(1) + powers + 2 * usize::from(lacks_numerator)
}

/// Merges terms of one dimension into the one with the largest exponent, and drops a percentage
/// that multiplies something else.
#[cfg_attr(debug_assertions, inline)]
fn merged(unit: &DynUnit) -> Result<Cow<'_, DynUnit>> {
    let dimension = |term: &Term| term.named().map(|named| named.atom.dimension());
    let is_ratio = |term: &Term| dimension(term).is_some_and(|it| it.is_dimensionless());
    let stands_alone = |(index, term): (usize, &Term)| {
        let is_other = |other: &Term| dimension(other) != dimension(term);
        term.named().is_some() && !is_ratio(term) && unit.terms[..index].iter().all(is_other)
    };
    if unit.terms.iter().enumerate().all(stands_alone) {
        return Ok(Cow::Borrowed(unit));
    }
    let numerators = unit.terms.iter().filter(|term| term.exponent.is_positive()).count();
    let is_needless = |term: &Term| {
        numerators > 1
            && is_ratio(term)
            && term.named().is_some_and(|named| !named.magnitude().is_one())
    };
    let mut terms: Vec<Term> = Vec::new();
    for term in unit.terms.iter().filter(|term| !is_needless(term)) {
        // km/(h·s) reads better than km/h².
        let stays_apart = |held: &Term| {
            !held.exponent.is_positive() && !term.exponent.is_positive() && !held.same_factor(term)
        };
        let is_like = |held: &Term| {
            term.named().is_some() && !is_ratio(term) && dimension(held) == dimension(term)
        };
        match terms.iter_mut().find(|held| is_like(held) && !stays_apart(held)) {
            Some(held) => {
                let size =
                    |term: &Term| (term.exponent.parts().0.abs(), term.exponent.is_positive());
                let factor = if size(term) > size(held) { &term.factor } else { &held.factor };
                *held =
                    Term { factor: factor.clone(), exponent: held.exponent.plus(term.exponent)? };
            }
            None => terms.push(term.clone()),
        }
    }
    terms.retain(|term| term.exponent != Exponent::ZERO);
    // A number goes when the unit that it counted has cancelled.
    if !counts_a_unit(&terms) {
        terms.retain(|term| term.named().is_some());
    }
    DynUnit::from_product(terms, &unit.registry).map(Cow::Owned)
}

/// Whether it has a number before a unit, as in L/(100 km): a convention that its writer chose.
#[cfg_attr(debug_assertions, inline)]
fn counts_a_unit(terms: &[Term]) -> bool {
    terms.windows(2).any(|pair| {
        matches!(pair[0].factor, Factor::Number(_))
            && pair[0].exponent.is_positive() == pair[1].exponent.is_positive()
    })
}

/// Whether the number would get leading zeros that no prefix can take away, as 5 mg/kg would.
#[cfg_attr(debug_assertions, inline)]
fn shrinks(unit: &DynUnit, to: &DynUnit) -> bool {
    let first_above = to.terms.iter().find(|term| term.exponent.is_positive());
    let takes_prefix = first_above.is_some_and(|term| term.exponent == Exponent::ONE);
    !takes_prefix && unit.magnitude.per(&to.magnitude).to_f64() <= 1e-3
}

#[cfg_attr(debug_assertions, inline)]
fn usual_units(dimension: &DynDimension) -> impl Iterator<Item = DynUnit> + use<> {
    let entry = dimension.as_si().and_then(|si| AUTOMATIC.iter().find(|(info, _)| info.si == si));
    let texts = entry.map_or(&[][..], |(_, texts)| texts);
    texts.iter().filter_map(|text| parse::unit(text, &Registry::new()).ok())
}

/// A unit to put in place of `unit` that leaves the digits of the number as they are.
///
/// This is what keeps the automatic choice from making things worse: Wh/km does not become 3.6 N.
/// Only a base dimension, a pure number or a rate times a time may also change by a simple ratio.
#[cfg_attr(debug_assertions, inline)]
fn automatic_choice(unit: &DynUnit) -> Option<DynUnit> {
    let is_base = || {
        unit.dimension.is_dimensionless()
            || unit.dimension.exponents().map(|(_, power)| power).eq([(1, 1)])
    };
    let is_time = |term: &Term| {
        term.exponent == Exponent::ONE
            && term.named().is_some_and(|named| named.atom.dimension().is::<Time>())
    };
    let awkwardness = |candidate: &DynUnit| {
        let factor = unit.magnitude.per(&candidate.magnitude);
        let without_tens =
            |part: u128| Magnitude::whole(part).as_decimal().map_or(part, |(digits, _)| digits);
        match factor.as_power_of_ten() {
            _ if shrinks(unit, candidate) => None,
            Some(exponent) => Some(u128::from(exponent != 0)),
            None if !is_base() && !unit.terms.iter().any(is_time) => None,
            None => factor
                .ratio()
                .map(|(above, below)| without_tens(above).saturating_mul(without_tens(below)))
                .filter(|digits| *digits <= 1000),
        }
    };
    let number = unit.dimension.is_dimensionless().then_some(DynUnit::ONE);
    let used = unit.units().filter(|named| named.atom.dimension() == unit.dimension);
    let used = used.map(|named| DynUnit::from_named(named.clone(), &unit.registry).interval());
    let mut best: Option<(u128, DynUnit)> = None;
    for candidate in number.into_iter().chain(used).chain(usual_units(&unit.dimension)) {
        match awkwardness(&candidate) {
            Some(0) => return Some(candidate),
            Some(found) if best.as_ref().is_none_or(|(least, _)| found < *least) => {
                best = Some((found, candidate))
            }
            _ => {}
        }
    }
    best.map(|(_, candidate)| candidate)
}

/// The square of a named unit, alone or per hertz as a spectral density is: V²/Hz.
#[cfg_attr(debug_assertions, inline)]
fn as_square(unit: &DynUnit, choose: &dyn Fn(&DynUnit) -> Option<DynUnit>) -> Option<DynUnit> {
    let hertz = DynUnit::from_named(known::HERTZ.into(), &unit.registry);
    [Exponent::ZERO, Exponent::ONE].into_iter().find_map(|per_hertz| {
        let root = unit.times_power(&hertz, per_hertz).ok()?.pow_ratio(1, 2).ok()?;
        let name =
            choose(&root.to_si()).filter(|name| name.single().is_some() && root.is_coherent())?;
        name.powi(2).ok()?.times_power(&hertz, per_hertz.negated()).ok()
    })
}

/// Names all of the unit, or all of it but one term: V·A/m² is W/m².
#[cfg_attr(debug_assertions, inline)]
fn named(unit: &DynUnit, choose: &dyn Fn(&DynUnit) -> Option<DynUnit>) -> Option<DynUnit> {
    let partial = |index: usize| {
        let mut others = unit.terms.clone();
        let kept = others.remove(index);
        let others = DynUnit::from_terms(others, &unit.registry).ok()?;
        // Beside an angle, a force times a length is a torque and no energy.
        let has_angle =
            kept.named().is_some_and(|named| named.atom.dimension().si[ANGLE] != Exponent::ZERO);
        let is_arm = |term: &Term| {
            term.exponent == Exponent::ONE
                && term.named().is_some_and(|named| named.atom.dimension().is::<Length>())
        };
        let is_torque =
            has_angle && others.dimension.is::<Energy>() && others.terms.iter().any(is_arm);
        let is_apt = !others.dimension.is::<Frequency>() && !is_torque;
        let mut terms =
            is_apt.then(|| choose(&others))?.filter(|name| name.single().is_some())?.terms;
        terms.push(kept);
        DynUnit::from_product(terms, &unit.registry).ok()
    };
    let whole = choose(unit);
    if unit.terms.len() <= 2 || whole.as_ref().is_some_and(|whole| complexity(whole) <= 3) {
        return whole;
    }
    let has_squares = unit.terms.iter().filter(|term| term.exponent.numerator % 2 == 0).count() > 2;
    let square = has_squares.then(|| as_square(unit, choose)).flatten();
    let mut choices = alloc::vec![whole, square];
    choices.extend((0..unit.terms.len()).map(partial));
    choices.into_iter().flatten().min_by_key(complexity)
}

/// A simpler unit to use in place of `unit`, if there is one.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn simpler(
    unit: &DynUnit,
    system: Option<&UnitSystem>,
    threshold: usize,
) -> Option<DynUnit> {
    if unit.is_reading() || (system.is_none() && !unit.is_compound()) {
        return None;
    }
    if let Some(own) = system.and_then(|system| system.own_choice(unit)) {
        return Some(own.clone());
    }
    let merged = merged(unit).ok().filter(|merged| !counts_a_unit(&merged.terms))?;
    if shrinks(unit, &merged) && !merged.terms.iter().any(|term| term.exponent.is_positive()) {
        return None;
    }
    // A term that merges counts double, so that m·cm clears the default threshold.
    let bonus = unit.terms.len().saturating_sub(merged.terms.len());
    let has_kind = || merged.units().any(tells_its_kind) && !merged.dimension.is::<Time>();
    let name = |plain: &DynUnit, choose: &dyn Fn(&DynUnit) -> Option<DynUnit>| {
        named(plain, choose).filter(|named| complexity(named) < complexity(plain) && !has_kind())
    };
    let is_same = |member: &DynUnit| member == unit && complexity(member) == complexity(unit);
    let named = match system {
        None => name(&merged, &automatic_choice),
        Some(system) if unit.is_compound() && system.units.iter().any(is_same) => return None,
        Some(system) => {
            let first = |unit: &DynUnit| system.units_of(&unit.dimension).next().cloned();
            if merged.units().any(|named| !system.has(named)) {
                let mut terms = Vec::new();
                for term in &merged.terms {
                    terms.append(&mut system.rewrite(term, &unit.registry).ok()?);
                }
                let rewritten = DynUnit::from_product(terms, &unit.registry).ok()?;
                // Another system is asked for, whether or not that is simpler.
                let named =
                    first(unit).filter(|_| !has_kind()).or_else(|| name(&rewritten, &first));
                return Some(named.unwrap_or(rewritten));
            }
            name(&merged, &first)
        }
    };
    let result = named.map_or(merged, Cow::Owned);
    (complexity(&result) + threshold.max(1) <= complexity(unit) + bonus)
        .then(|| result.into_owned())
}

/// # Simplifying
impl<V: Number> DynQuantity<V> {
    /// The same amount in a simpler unit, if there is one.
    ///
    /// Terms of one dimension are merged. A named unit replaces a product if it differs from that by
    /// a power of ten, so the result stays in the system of units that was used. It gets a prefix
    /// if the number would be unwieldy. Nothing changes if the unit is [pinned](Self::pinned), or if
    /// `V` cannot hold the result.
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// let simple = |text: &str| text.parse::<DynQuantity>().unwrap().simplify().to_string();
    /// assert_eq!(simple("8 kg m / s^2"), "8 N");
    /// assert_eq!(simple("15 lbf/in^2"), "15 psi");
    /// assert_eq!(simple("40 N/cm^2"), "400 kPa");
    /// assert_eq!(simple("3 Wh/m^2"), "3 Wh/m²");
    /// ```
    #[must_use]
    pub fn simplify(&self) -> Self {
        self.simplified(None)
    }

    /// The same amount in the units of `system`, and otherwise like [`simplify`](Self::simplify).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("2 kg m/s^2".parse::<DynQuantity>()?.simplify_in(&UnitSystem::si()).to_string(), "2 N");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn simplify_in(&self, system: &UnitSystem) -> Self {
        self.simplified(Some(system))
    }

    fn simplified(&self, system: Option<&UnitSystem>) -> Self {
        let Some(mut unit) = self.simpler_unit(system, 1) else { return self.clone() };
        let is_used = |named: &Named| self.unit.units().any(|used| used.atom.same_as(&named.atom));
        let takes_prefix = system.is_none_or(|system| system.is_metric)
            && unit.single().is_some_and(|named| !is_used(named));
        if let (Some(value), true) = (number::inspect(&self.value), takes_prefix) {
            let factor = self.unit.magnitude.per(&unit.magnitude);
            unit = PrefixRule::DEFAULT.better(&value.times(&factor), &unit).unwrap_or(unit);
        }
        unit.registry = self.unit.registry.clone();
        self.value_in(&unit).map_or_else(|_| self.clone(), |value| Self::free(value, unit))
    }

    pub(super) fn simpler_unit(
        &self,
        system: Option<&UnitSystem>,
        threshold: usize,
    ) -> Option<DynUnit> {
        let is_foreign = |system: &UnitSystem| {
            self.unit.units().any(|named| !system.has(named))
                || system.own_choice(&self.unit).is_some()
        };
        match self.latitude {
            Latitude::Any => simpler(&self.unit, system, threshold),
            Latitude::PrefixOnly if system.is_some_and(is_foreign) => {
                simpler(&self.unit, system, threshold)
            }
            _ => None,
        }
    }
}
