//! The second step in reading an amount: what its pieces mean together. It looks at no text.
//! `docs/runtime.md` prints [`decide`] as a table.

use super::number::Ratio;
use super::unit::ParsedUnit;
use crate::catalog::known;
use crate::dimensions::{Angle, Time};
use crate::magnitude::{Conversion, Magnitude, Signed, gcd};
use crate::runtime::error::{Fault, Result};
use crate::runtime::list::Filler;
use crate::runtime::registry::Registry;
use crate::runtime::term;
use crate::runtime::unit::check_part;
use crate::unit::definition::{self, Role};

/// Two amounts are one amount said twice if they differ by less than this share of the larger.
/// Labels round freely: a pint is given as 500 mL or 600 mL.
const TOLERANCE: f64 = 0.25;

/// What stands before a piece.
#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    /// Nothing, as in `1h30m`.
    None,
    /// A space, a comma or `and`.
    Space,
    Plus,
    Dash,
    Slash,
    Per,
    Bullet,
    /// A bracket that opens or has just closed.
    Bracket,
}

impl Separator {
    /// Whether the sign of the piece before covers this one too, as in `-5 ft 11 in`.
    #[inline]
    pub fn shares_sign(self) -> bool {
        matches!(self, Self::None | Self::Space | Self::Dash)
    }

    #[inline]
    pub fn is_operator(self) -> bool {
        matches!(self, Self::Slash | Self::Per | Self::Bullet)
    }
}

/// Which slashes between numbers are sure to divide.
#[derive(Clone, Copy, PartialEq)]
pub enum Slashes {
    /// None, since people also write pairs such as `120/80 mmHg`.
    MayPair,
    /// Those of a ratio in lowest terms, which is how the caller's number type prints.
    MakeRatios,
    /// All, as in a definition.
    Divide,
}

/// A number and its unit, if it has one.
pub struct Piece<'a> {
    pub separator: Separator,
    /// With the sign that applies to it, which may be that of the piece before.
    pub number: Signed,
    pub ratio: Ratio,
    pub unit: ParsedUnit<'a>,
    /// Only for the span of an error.
    pub source: &'a str,
}

impl Filler for Piece<'_> {
    const FILLER: Self = Self {
        separator: Separator::None,
        number: Signed::ZERO,
        ratio: None,
        unit: ParsedUnit::new(),
        source: "",
    };

    #[cfg_attr(debug_assertions, inline)]
    fn owns_anything(&self) -> bool {
        true
    }
}

pub enum Meaning {
    /// The sum of so many pieces.
    Sum(usize),
    /// The first number, with all that follows it as one unit.
    Compound,
}

/// What `pieces` mean together, or why they are not one amount.
#[cfg_attr(debug_assertions, inline)]
pub fn decide(pieces: &[Piece], slashes: Slashes, registry: &Registry) -> Result<Meaning> {
    if let Some(pair) = pieces.iter().find(|piece| piece.is_pair(slashes)) {
        return Err(Fault::TwoAmounts.into_error().at(pair.source));
    }
    let repeats = |at: usize| {
        pieces[at].separator != Separator::Per && says_again(&pieces[at - 1..at], &pieces[at..])
    };
    for index in 1..pieces.len() {
        let (said, rest) = pieces.split_at(index);
        let (last, next) = (&said[index - 1], &rest[0]);
        let is_compound = |is_sure: bool| {
            index == 1 && (slashes == Slashes::Divide || is_sure && !(2..pieces.len()).any(repeats))
        };
        let has_dash = |piece: &Piece| piece.separator == Separator::Dash;
        let is_repeat = || says_again(said, rest) && !goes_on(last, next);
        let is_remark = || equals(said, rest) && !registry.is_exact;
        let fault = match next.separator {
            other if other.is_operator() && rest.iter().any(has_dash) => Fault::Range,
            Separator::Slash if is_compound(divides(last, rest)) => return Ok(Meaning::Compound),
            Separator::Per if is_compound(true) => return Ok(Meaning::Compound),
            Separator::Bullet if is_compound(!repeats(index)) => return Ok(Meaning::Compound),
            Separator::Bracket if is_remark() => return Ok(Meaning::Sum(index)),
            other if other.is_operator() || other == Separator::Bracket => Fault::TwoAmounts,
            Separator::None | Separator::Space if is_repeat() => Fault::TwoAmounts,
            Separator::Dash if !(last.takes_dash() && is_remainder(last, next)) => Fault::Range,
            _ => match check_part(last.unit.view(registry), next.unit.view(registry)) {
                Ok(()) => continue,
                Err(error) => return Err(error.at(next.source)),
            },
        };
        return Err(fault.into_error().at(next.source));
    }
    Ok(Meaning::Sum(pieces.len()))
}

/// The sum of `pieces` in a unit of this size.
#[cfg_attr(debug_assertions, inline)]
pub fn sum(pieces: &[Piece], unit: &Magnitude) -> Signed {
    let each = pieces.iter().map(|piece| piece.number.times(&piece.unit.magnitude.per(unit)));
    each.reduce(|total, number| total.plus(&number)).unwrap_or(Signed::ZERO)
}

/// Whether the first pieces of `rest` give the amount of `said` once more, in another unit.
#[cfg_attr(debug_assertions, inline)]
fn says_again(said: &[Piece], rest: &[Piece]) -> bool {
    let (first, unit) = (&said[0], &said[said.len() - 1].unit);
    let (Some(amount), mut again) = (sum(said, &unit.magnitude).size, 0.0) else { return false };
    let is_like = |piece: &&Piece| piece.unit.dimension == unit.dimension && !piece.is_bare();
    let like = rest.iter().take_while(is_like);
    like.take_while(|piece| piece.unit.magnitude != unit.magnitude).any(|piece| {
        let share = piece.number.times(&piece.unit.magnitude.per(&unit.magnitude).per(&amount));
        again += share.with_sign(false).to_f64();
        let slack = if is_coarse(first, piece) || is_coarse(piece, first) { 2.0 } else { 1.0 };
        (again - 1.0).max(1.0 - again) < slack * TOLERANCE * again.max(1.0)
    })
}

/// Whether `large` is less than one of a unit that the unit of `small` does not divide evenly.
/// Such an amount is rounded twice as far: recipes give `½ oz` as 10 g or as 15 g.
#[cfg_attr(debug_assertions, inline)]
fn is_coarse(large: &Piece, small: &Piece) -> bool {
    let step = large.unit.magnitude.per(&small.unit.magnitude);
    let is_under_one = |size: Magnitude| size.compare(&Magnitude::ONE).is_lt();
    large.number.size.is_some_and(is_under_one) && !is_under_one(step) && !step.is_whole()
}

/// Whether `next` is less than one unit of `last`, a whole number of a unit that it divides evenly.
#[cfg_attr(debug_assertions, inline)]
fn is_remainder(last: &Piece, next: &Piece) -> bool {
    let step = last.unit.magnitude.per(&next.unit.magnitude);
    last.is_whole()
        && last.unit.dimension == next.unit.dimension
        && step.is_whole()
        && next.number.size.is_none_or(|size| size.compare(&step).is_lt())
}

/// Whether `next` adds to `last` whatever its size. Nobody converts a whole number of hours for
/// the reader, so `1 h 60 min` is a sum.
#[cfg_attr(debug_assertions, inline)]
fn goes_on(last: &Piece, next: &Piece) -> bool {
    is_remainder(last, next) || (last.is_whole() && last.unit.dimension.is::<Time>())
}

/// Whether `again` is one amount, and exactly that of `said`.
#[cfg_attr(debug_assertions, inline)]
fn equals(said: &[Piece], again: &[Piece]) -> bool {
    let (from, to) = (&said[said.len() - 1].unit, &again[0].unit);
    let zeros = [from, to].map(|unit| term::role(&unit.terms).zero());
    let conversion = Conversion::between((&from.magnitude, &zeros[0]), (&to.magnitude, &zeros[1]));
    let converted = conversion.apply_exact(&sum(said, &from.magnitude));
    again.iter().all(|piece| piece.unit.dimension == from.dimension && !piece.is_bare())
        && again[1..].iter().all(|piece| piece.separator.shares_sign())
        && term::level::decade(&from.terms).or(term::level::decade(&to.terms)).is_none()
        && converted.compare(&sum(again, &to.magnitude)).is_eq()
}

/// Whether the slash between `left` and `rest` makes a quotient.
#[cfg_attr(debug_assertions, inline)]
fn divides(left: &Piece, rest: &[Piece]) -> bool {
    let right = &rest[0];
    match (left.is_bare(), right.is_bare()) {
        (true, true) => true,
        // `10 mg/1/2 tsp` may be per half a teaspoon.
        (_, false) if right.ratio.is_some() => false,
        // `7.5/100 km` is a rate, but `1.5/2 kg` is a pair, and `7 / 100 km` may be a fraction.
        (true, false) => {
            let is_round = right.number.size.is_some_and(|size| size.as_power_of_ten().is_some());
            let is_reduced = left.whole().zip(right.whole()).is_some_and(|(a, b)| gcd(a, b) == 1);
            let is_countable = !right.is_paired() && !right.unit.dimension.is_dimensionless();
            is_round && !is_reduced && is_countable
        }
        (false, true) => !left.is_paired(),
        (false, false) if left.unit.dimension != right.unit.dimension => true,
        (false, false) if left.is_reading() || right.is_reading() => false,
        (false, false) if left.unit.magnitude == right.unit.magnitude => !left.is_paired(),
        (false, false) if rest.len() == 1 && (is_share(left, right) || is_share(right, left)) => {
            true
        }
        (false, false) => !says_again(core::slice::from_ref(left), rest),
    }
}

/// Whether `part` is a remainder of `whole` in the same system, as in `900 g/1 kg`. The millimeter
/// divides the mile evenly only by chance.
#[cfg_attr(debug_assertions, inline)]
fn is_share(part: &Piece, whole: &Piece) -> bool {
    let is_metric = |it: &Piece| term::units(&it.unit.terms).all(|it| it.atom.facts().is_metric);
    is_remainder(whole, part)
        && (is_metric(part) == is_metric(whole) || part.unit.dimension.is::<Time>())
}

impl Piece<'_> {
    #[inline]
    fn is_bare(&self) -> bool {
        self.unit.terms.is_empty()
    }

    #[cfg_attr(debug_assertions, inline)]
    fn is_whole(&self) -> bool {
        self.number.size.is_none_or(|size| size.is_whole())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn whole(&self) -> Option<u128> {
        self.number.size?.ratio().filter(|&(_, below)| below == 1).map(|(whole, _)| whole)
    }

    /// Whether people give two values in its unit, with a slash between them.
    #[cfg_attr(debug_assertions, inline)]
    fn is_paired(&self) -> bool {
        let Some((first, others)) = self.unit.terms.split_first() else { return false };
        let is_paired = first.named().is_some_and(|named| named.atom.facts().is_paired);
        let is_rate = term::units(others).all(|named| named.atom.dimension().is::<Time>());
        (is_paired && is_rate && first.exponent.is_positive()) || self.is_reading()
    }

    #[cfg_attr(debug_assertions, inline)]
    fn is_reading(&self) -> bool {
        matches!(term::role(&self.unit.terms), Role::Reading(_))
    }

    /// Drawings put a dash between feet and inches, and between degrees, minutes and seconds.
    #[cfg_attr(debug_assertions, inline)]
    fn takes_dash(&self) -> bool {
        let is_foot =
            |named: &term::Named| named.atom.name(false) == definition::first(known::FOOT.names);
        self.unit.dimension.is::<Angle>() || term::single(&self.unit.terms).is_some_and(is_foot)
    }

    /// Whether its number, which is written `a/b`, is two numbers and not a fraction.
    #[cfg_attr(debug_assertions, inline)]
    fn is_pair(&self, slashes: Slashes) -> bool {
        let Some((above, below)) = self.ratio.filter(|_| !self.is_bare()) else { return false };
        let is_reduced = gcd(above.into(), below.into()) == 1;
        // A ruler has 12/16 in and a signpost 4/10 mi, but nobody writes 20/30 min for 40 s.
        let is_customary = term::single(&self.unit.terms)
            .is_some_and(|named| !named.atom.facts().is_metric)
            && self.unit.dimension.exponents().count() == 1
            && !self.unit.dimension.is::<Time>();
        let is_scale =
            below.is_power_of_two() || Magnitude::whole(below.into()).as_power_of_ten().is_some();
        let is_in_quarters = matches!(below, 2 | 4);
        !match slashes {
            Slashes::Divide => true,
            Slashes::MakeRatios if is_reduced => true,
            _ if self.is_paired() => above == 1 || (above, below) == (3, 4),
            _ => is_reduced || (is_customary && is_scale && (above < below || is_in_quarters)),
        }
    }
}
