//! Gains and levels as units.
//!
//! A gain is a base dimension of its own, so dB/km times km is dB, and dB is no plain number. A level
//! is a reading with the dimension of its reference.

use alloc::string::String;
use alloc::sync::Arc;

use super::atom::{Atom, OwnAtom};
use super::{Named, Term};
use crate::catalog::known;
use crate::dimensions::Frequency;
use crate::level::gain::DECIBELS_IN_A_NEPER;
use crate::level::reference::{LevelDef, NAMED};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::{Base, DynDimension, TIME};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::unit::definition::{Origin, Role, first};

/// The symbol, name and size in decibels of each unit of gain.
/// `B` is the byte, so the bel has only its name.
const GAINS: [(&str, &str, f64); 3] =
    [("dB", "decibel", 1.0), ("Np", "neper", DECIBELS_IN_A_NEPER), ("bel", "bel", 10.0)];

#[cfg_attr(debug_assertions, inline)]
fn gain((symbol, name, size): (&str, &str, f64)) -> Atom {
    // The hash keeps it apart from a base that a user calls the same.
    let base = Base {
        name: "Gain".into(),
        hash: Some(0),
        symbol: GAINS[0].0.into(),
        unit_name: GAINS[0].1.into(),
    };
    let plain = OwnAtom::plain(symbol.into(), name.into(), DynDimension::from_base(Arc::new(base)));
    OwnAtom { magnitude: Magnitude::of_float(size), origin: Origin::TextOnly, ..plain }.into()
}

#[cfg_attr(debug_assertions, inline)]
pub fn decibel() -> Atom {
    gain(GAINS[0])
}

#[cfg_attr(debug_assertions, inline)]
pub fn is_gain(dimension: &DynDimension) -> bool {
    !dimension.own.is_empty() && *dimension == decibel().dimension()
}

#[cfg_attr(debug_assertions, inline)]
pub fn level(definition: &LevelDef, dimension: DynDimension) -> Atom {
    OwnAtom {
        magnitude: definition.reference.magnitude,
        role: Role::Reading(Signed::ZERO),
        origin: Origin::TextOnly,
        decade: Some(definition.decade),
        ..OwnAtom::plain(definition.symbols.into(), String::new(), dimension)
    }
    .into()
}

/// The gain or level that is spelled so, and whether by its name.
#[cfg_attr(debug_assertions, inline)]
pub fn find(input: &str, is_exact: bool) -> Option<(Atom, bool)> {
    // In one letter case, whatever starts with `db` has one meaning. But `dBMW` and `dBv` mean their case.
    let may_fold =
        !(is_exact || (input.contains(char::is_uppercase) && input.contains(char::is_lowercase)));
    let is = |own: &str| {
        own == input || (may_fold && own.starts_with(GAINS[0].0) && own.eq_ignore_ascii_case(input))
    };
    let singular = input.strip_suffix('s').filter(|_| !is_exact).unwrap_or(input);
    let is_named =
        |name: &str| name == singular || (!is_exact && name.eq_ignore_ascii_case(singular));
    let found = GAINS.into_iter().find(|(symbol, name, _)| is(symbol) || is_named(name));
    found.map(|found| (gain(found), !is(found.0))).or_else(|| {
        let definition =
            NAMED.into_iter().find(|definition| definition.symbols.split('|').any(is))?;
        Some((level(definition, DynDimension::from_si(definition.reference.signature.si)), false))
    })
}

/// The decibels for a factor of ten, if the terms are a level.
#[inline]
pub fn decade(terms: &[Term]) -> Option<u8> {
    terms.first()?.named()?.atom.decade()
}

/// The size of what the gain is counted per, if `terms` are a gain over a frequency or a power of one.
#[cfg_attr(debug_assertions, inline)]
pub fn bandwidth(terms: &[Term], size: &Magnitude, dimension: &DynDimension) -> Option<Magnitude> {
    let is_gain_term = |named: &&Named| is_gain(&named.atom.dimension());
    let mut units = super::units(terms).filter(|_| !dimension.own.is_empty());
    let gain = units.find(is_gain_term)?;
    let rest = gain.atom.dimension().per(dimension).ok()?;
    let is_power = rest.exponents().count() == 1 && rest.si[TIME].negated().is_positive();
    is_power.then(|| gain.magnitude().per(size))
}

/// Refuses a level in any product but a power over a frequency, and a gain that is really a level.
#[cfg_attr(debug_assertions, inline)]
pub fn check(terms: &[Term]) -> Result<()> {
    let is_per_frequency = |term: &Term| {
        term.exponent == Exponent::MINUS_ONE
            && term.named().is_none_or(|named| {
                named.atom.decade().is_none() && named.atom.dimension().is::<Frequency>()
            })
    };
    let units = || super::units(terms);
    if let Some(Named { atom, .. }) = units().find(|named| named.atom.decade().is_some()) {
        let is_power = decade(terms) == Some(10) && !atom.dimension().is::<Frequency>();
        let is_density =
            is_power && units().count() == 2 && terms[1..].iter().all(is_per_frequency);
        if terms[0].exponent != Exponent::ONE || !(terms.len() == 1 || is_density) {
            let symbol = first(atom.symbols());
            return Err(error!(
                Reading,
                "{symbol} is a logarithm, so it cannot be part of a compound unit, except for a power per frequency: convert it to a linear unit first"
            ));
        }
    }
    let has_gain = || units().any(|named| is_gain(&named.atom.dimension()));
    if units().any(|named| named.atom.is(known::DECADE)) && has_gain() {
        return Err(error!(
            Ambiguous,
            "beside a gain, `decade` may be a factor of ten in frequency, which is no unit here: for the time, write `10 yr`"
        ));
    }
    if units().count() > 1 && terms.iter().all(|term| term.exponent.is_positive()) && has_gain() {
        return Err(error!(
            Ambiguous,
            "a gain times a unit is no level: write a level as one symbol such as `dBm`, and add a gain to that"
        ));
    }
    Ok(())
}
