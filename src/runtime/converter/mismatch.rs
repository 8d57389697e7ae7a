//! The errors for units that do not convert, with guesses at what was meant.

use alloc::string::ToString;
use alloc::vec::Vec;

use crate::runtime::dimension::{ANGLE, DynDimension, TIME};
use crate::runtime::error::{Described, Error, Fault, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::parse;
use crate::runtime::term::level::{bandwidth, is_gain};
use crate::runtime::term::{Term, kinds, units};
use crate::runtime::unit::{DynUnit, View};
use crate::unit::kinds::Kinds;

/// Refuses `from` if its units are of another kind than `wanted`.
#[cfg_attr(debug_assertions, inline)]
pub fn check_kinds(from: View<'_>, to: View<'_>, wanted: Kinds) -> Result<()> {
    let Some((found, expected)) = kinds(from.terms).conflict(wanted) else { return Ok(()) };
    let described =
        |unit: View<'_>, kind: &str| Described { dimension: kind.into(), ..unit.described() };
    Err(Fault::OtherKind { found: described(from, found), expected: described(to, expected) }
        .into_error())
}

/// Refuses to change the frequency below a gain. A slope would scale with it, but a density, which
/// is the more common, shifts: −100 dB/Hz is −70 dB/kHz.
#[cfg_attr(debug_assertions, inline)]
pub fn check_bandwidths(from: View<'_>, to: View<'_>) -> Result<()> {
    match [from, to].map(|unit| bandwidth(unit.terms, unit.magnitude, unit.dimension)) {
        [Some(a), Some(b)] if !a.is_close_to(&b) => Err(error!(
            Ambiguous,
            "cannot convert {} to {}: a gain over a frequency may be a density, which shifts with the bandwidth, or a slope, which scales with it; for a density, use a level such as dBm/Hz",
            from.described().unit,
            to.described().unit
        )),
        _ => Ok(()),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn dimensions(unit: View<'_>) -> impl Iterator<Item = DynDimension> {
    units(unit.terms).map(|named| named.atom.dimension())
}

/// Whether the angle by which two units differ is a solid one, which is not counted in turns. In
/// (rad/s)² it is not, but in lm, W/sr and deg² it is.
#[cfg_attr(debug_assertions, inline)]
pub fn is_solid_angle(from: View<'_>, to: View<'_>, excess: Exponent) -> bool {
    let is_square = |exponent: Exponent| matches!(exponent.parts(), (2 | -2, 1));
    let is_rate = |dimension: DynDimension| {
        let others =
            dimension.exponents().count() - usize::from(dimension.si[ANGLE] != Exponent::ZERO);
        dimension.si[TIME] != Exponent::ZERO && others == 1
    };
    let all = || dimensions(from).chain(dimensions(to));
    all().any(|dimension| is_square(dimension.si[ANGLE]))
        || (is_square(excess) && !all().any(is_rate))
}

type Confusion = (&'static str, &'static str);

/// What people often mean by the terms of `unit`.
#[cfg_attr(debug_assertions, inline)]
fn confusions(unit: View<'_>) -> impl Iterator<Item = Confusion> {
    units(unit.terms).flat_map(|named| {
        let all = named.atom.facts().confused.iter().copied();
        all.filter(|(written, _)| named.symbol(false) == *written)
    })
}

/// `unit` with these confusions undone, if it has any of them.
#[cfg_attr(debug_assertions, inline)]
fn corrected(unit: View<'_>, undone: &[Confusion]) -> Option<DynUnit> {
    let (unit, mut result, mut changed) = (unit.to_unit(), DynUnit::ONE, false);
    for (term, (above, below)) in unit.terms() {
        let meant = undone.iter().find(|(written, _)| term.to_string() == *written);
        let term =
            meant.map_or(Some(term), |(_, meant)| parse::unit(meant, &unit.registry).ok())?;
        changed |= meant.is_some();
        result = match unit.is_compound() {
            true => {
                result.times_power(&term, Exponent::new(above.into(), below.into()).ok()?).ok()?
            }
            false => term,
        };
    }
    // Nobody means min/s by m/s.
    let repeats = |unit: &DynUnit| {
        let all: Vec<_> = dimensions(unit.view()).collect();
        (1..all.len()).filter(|&index| all[..index].contains(&all[index])).count()
    };
    (changed && repeats(&result) <= repeats(&unit)).then_some(result)
}

/// The units that were meant, if a common confusion explains why the two differ.
#[cfg_attr(debug_assertions, inline)]
fn likelier(a: View<'_>, b: View<'_>) -> Option<Vec<DynUnit>> {
    let attempt = |undone: &[Confusion]| match (corrected(a, undone), corrected(b, undone)) {
        (Some(a), _) if a.dimension == *b.dimension => Some(alloc::vec![a]),
        (_, Some(b)) if *a.dimension == b.dimension => Some(alloc::vec![b]),
        (Some(a), Some(b)) if a.dimension == b.dimension => Some(alloc::vec![a, b]),
        _ => None,
    };
    let all: Vec<Confusion> = confusions(a).chain(confusions(b)).collect();
    all.chunks(1).find_map(attempt).or_else(|| attempt(&all))
}

/// Whether `unit` has a number below its slash, and would suit if that began a second amount.
#[cfg_attr(debug_assertions, inline)]
fn holds_two_amounts(unit: View<'_>, wanted: &DynDimension) -> bool {
    let is_below = |term: &Term| !term.exponent.is_positive();
    let below = unit.terms.iter().filter(|term| is_below(term)).filter_map(Term::named);
    unit.terms.iter().any(|term| term.named().is_none() && is_below(term))
        && below.map(|named| named.atom.dimension()).eq([wanted.clone()])
}

#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn mismatch(from: View<'_>, to: View<'_>, inverts: bool, excess: Exponent) -> Error {
    let is_gain_to_ratio =
        |a: View, b: View| is_gain(a.dimension) && b.dimension.is_dimensionless();
    let advice = match (inverts, excess != Exponent::ZERO) {
        _ if holds_two_amounts(from, to.dimension) => {
            Some("these may be two amounts around a slash: give one")
        }
        _ if is_gain_to_ratio(from, to) || is_gain_to_ratio(to, from) => Some(
            "a gain is one ratio for powers and another for amplitudes: `Decibels` has a method for each",
        ),
        _ if is_gain(from.dimension) || is_gain(to.dimension) => {
            Some("a gain has no reference, as a level such as dBm has")
        }
        _ if from.decade().or(to.decade()).is_some() => Some(
            "a level has the dimension of its reference: a power and a voltage need a resistance between them",
        ),
        (_, true) if is_solid_angle(from, to, excess) => {
            Some("they differ by a solid angle, so multiply or divide by that of the beam, in sr")
        }
        (true, false) => Some("they are reciprocals, which `Equivalence::Reciprocal` converts"),
        (false, true) => Some(
            "they differ by an angle, which `Equivalence::TurnIsOne` or `Equivalence::RadianIsOne` converts",
        ),
        (true, true) => Some(
            "`Equivalence::Reciprocal` converts them together with `Equivalence::TurnIsOne` or `Equivalence::RadianIsOne`",
        ),
        (false, false) => None,
    };
    let meant = advice.is_none().then(|| likelier(from, to)).flatten().unwrap_or_default();
    let suggestions = meant.iter().map(DynUnit::to_string).collect();
    Fault::Mismatch { found: from.described(), expected: to.described(), advice, suggestions }
        .into_error()
}
