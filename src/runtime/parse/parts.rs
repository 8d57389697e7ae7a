//! Tells the parts of one amount from what only looks like them: a range, or two amounts.

use super::Parser;
use super::lexer::{Keyword, is_letter, letters};
use super::literal::{self, Literal};
use crate::catalog::known;
use crate::dimensions::{Angle, DataRate, Time};
use crate::magnitude::{Magnitude, Remainder, Signed, gcd};
use crate::runtime::error::{Error, ErrorKind, Fault, Result};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::{digits, starts_number};
use crate::runtime::term::{self, Factor, Named, Term, Terms};
use crate::runtime::unit::{View, check_part};
use crate::unit::definition::Role;

#[cfg_attr(debug_assertions, inline)]
fn two_amounts() -> Error {
    Error::of(ErrorKind::Ambiguous, Fault::TwoAmounts)
}

/// Whether people write `above/below` for one amount of `unit`, and not for two like `120/80 mmHg`.
#[cfg_attr(debug_assertions, inline)]
fn is_a_fraction((above, below): (u128, u128), unit: View<'_>) -> bool {
    let is_lowest = gcd(above, below) == 1;
    let is_round = below.is_power_of_two() || Magnitude::whole(below).as_power_of_ten().is_some();
    if unit.terms.is_empty() {
        return is_lowest || is_round || above.min(below) < 10;
    }
    // A ruler has 12/16 in and a recipe 2/4 cup, but 6/12 V is two voltages.
    let is_cut_up = term::single(unit.terms).is_some_and(|named| {
        !named.atom.facts().is_metric
            && !named.atom.is_reading()
            && unit.dimension.exponents().count() == 1
    });
    let has_such_parts = match is_lowest {
        true => 360 % below == 0,
        false => (is_round || above < 10) && !unit.dimension.is::<Time>(),
    };
    // A forecast has a high and a low, and a line a rate down and one up.
    let is_pair = matches!(unit.role(), Role::Reading(_)) || unit.dimension.is::<DataRate>();
    match above < below {
        true => {
            above == 1 || (is_lowest && (above < 10 || is_round)) || (is_cut_up && has_such_parts)
        }
        false if is_pair => false,
        false => {
            (is_lowest && below < 10)
                || (is_cut_up && (below < 10 || (is_lowest && below.is_power_of_two())))
        }
    }
}

/// Whether `next` says again what `total` said, in the same unit. `step` is the unit of the part
/// before it. What `split` could have made is always a sum.
#[cfg_attr(debug_assertions, inline)]
fn is_said_twice(total: &Signed, next: &Signed, step: &Magnitude, is_second: bool) -> bool {
    let (Some(total), Some(next)) = (total.size, next.size) else { return false };
    let is_whole_count = matches!(total.per(step).scale_whole(1), Some((_, Remainder::Zero)));
    let is_split = next.compare(step).is_lt() && (is_whole_count || !is_second);
    // People round: a cup is 250 mL, and 2 GB are 2048 MB. But `1 h 70 min` is a sum.
    let near = if step.is_whole() && is_whole_count { 0.95..1.05 } else { 0.75..1.33 };
    let is_near = near.contains(&next.per(&total).to_f64());
    is_near && !is_split
}

impl Parser<'_> {
    /// Refuses a slash that stands between two amounts. `takes_any` is for a type that prints ratios.
    #[inline]
    pub(super) fn check_slash(
        &self,
        fraction: Option<(u128, u128)>,
        takes_any: bool,
        start: usize,
    ) -> Result<()> {
        let is_fine = |(above, below)| {
            (takes_any && gcd(above, below) == 1) || is_a_fraction((above, below), self.view())
        };
        let divisor = || {
            self.terms
                .iter()
                .rposition(|term| term.named().is_none() && term.exponent == Exponent::MINUS_ONE)
        };
        match (fraction.is_none_or(is_fine), divisor()) {
            (true, None) => Ok(()),
            _ if self.is_definition => Ok(()),
            (true, Some(index)) if !self.divides_by_an_amount(index) => Ok(()),
            _ => Err(two_amounts().at(start..self.at)),
        }
    }

    /// `120 mmHg/80` and `1.5/2 %` do, but not `7.5/100 km`, `5 kg/2` or `120 mmHg/(80)`.
    #[cfg_attr(debug_assertions, inline)]
    fn divides_by_an_amount(&self, index: usize) -> bool {
        let (before, unit) = (&self.text[..self.start], &self.text[self.start..self.at]);
        let is_round = matches!(&self.terms[index].factor, Factor::Number(count) if count.size().as_power_of_ten().is_some());
        let is_alike = |divisor: &str| {
            let numbers = before.trim().parse::<f64>().ok().zip(divisor.parse::<f64>().ok());
            numbers.is_some_and(|(value, divisor)| {
                divisor >= 10.0 && (0.25..4.0).contains(&(value / divisor))
            })
        };
        match (index, self.terms.len() - index) {
            (0, 1) => false,
            (0, _) => {
                let is_spaced_pair = || {
                    unit.strip_prefix("/ ")
                        .and_then(|rest| rest.split(' ').next())
                        .is_some_and(is_alike)
                };
                !is_round
                    && unit.starts_with('/')
                    && (!before.ends_with(' ')
                        || self.dimension.is_dimensionless()
                        || is_spaced_pair())
            }
            (_, 1) => {
                let divisor = unit.rsplit('/').next().unwrap_or_default().trim();
                starts_number(divisor) && (self.is_compact() || is_alike(divisor))
            }
            _ => false,
        }
    }

    /// Whether the number of this part touches its unit.
    #[cfg_attr(debug_assertions, inline)]
    fn is_compact(&self) -> bool {
        self.text[..self.start].ends_with(|c: char| c.is_ascii_digit())
    }

    /// The unit of time that `text` stands for among the parts of a duration.
    #[cfg_attr(debug_assertions, inline)]
    fn in_a_duration(&self, text: &str) -> Option<Named> {
        let unit = [known::MINUTE, known::WEEK]
            .into_iter()
            .find(|unit| unit.in_durations == text && !self.registry.is_exact)?;
        self.registry.own_form(unit)
    }

    /// Whether the digits that touch the name start the next part, as in `1h30min` and `5'-11"`.
    /// It is an error if they are the second end of a range.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn starts_next_amount(&mut self, exponent: i64) -> Result<bool> {
        let (here, state) = (self.at, (self.after_degrees, self.has_folded));
        let (written, has_dash) =
            (&self.text[self.start..here], exponent < 0 || self.bytes()[0] == b'-');
        let current = if let [term] = &self.terms[..] { term.named().cloned() } else { None };
        self.at += usize::from(has_dash);
        let length = literal::scan(self.rest(), self.registry).map_or(0, |literal| literal.length);
        // `m3/2 s` is a rate, and no minutes and seconds.
        let is_divided = self.rest()[..length].contains('/');
        self.at += length;
        let is_repeated = self.rest().trim_start() == written;

        // With a space after it, the 2 of `3 ft2 in` makes an area.
        let is_number = length > 1 || has_dash || !matches!(exponent, 2 | 3) || self.is_compact();
        let is_spaced = is_number && self.eat(" ");
        self.after_degrees |= current.as_ref().is_some_and(|named| named.atom.is(known::DEGREE));
        let next_text = &self.rest()[..letters(self.rest())];
        let next = if current.is_some() { self.name().ok().flatten() } else { None };
        let has_exponent = matches!(self.bytes(), [b'^', ..] | [b'-', b'0'..=b'9', ..])
            || super::lexer::raised(self.rest()).1 > 0;
        let is_last = self.rest().is_empty();
        (self.at, (self.after_degrees, self.has_folded)) = (here, state);

        let pair =
            current.as_ref().zip(next.as_ref().map(|(named, _)| named)).filter(|_| !has_exponent);
        let is_like = pair.is_some_and(|(a, b)| a.atom.dimension() == b.atom.dimension());
        if has_dash {
            let is_part = is_like
                && pair.is_some_and(|(a, b)| {
                    takes_a_dash(a) && b.magnitude().compare(&a.magnitude()).is_lt()
                });
            return match is_repeated || (is_like && is_last && !is_part) {
                true => Err(Error::of(ErrorKind::Syntax, Fault::Range).at(here..self.text.len())),
                false => Ok(is_part),
            };
        }
        let is_time = |named: &Named, text| {
            named.atom.dimension().is::<Time>() || self.in_a_duration(text).is_some()
        };
        let is_duration = pair.is_some_and(|(a, b)| is_time(a, written) && is_time(b, next_text))
            && self.is_compact()
            && !is_spaced;
        Ok(is_like || is_duration || (pair.is_some() && length > 1 && !is_divided))
    }

    /// Whether a digit after the first name of a quantity is more likely a part that lacks its
    /// unit than a power: `5ft1`, `5ft4`, `20%-3`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn is_stray_digit(&self, exponent: i64, after: &str) -> bool {
        let Some(named) = term::single(&self.terms).filter(|_| {
            !after.contains(is_letter) && !self.text[self.start..].starts_with(['/', '('])
        }) else {
            return false;
        };
        let is_odd_power = exponent > 3 && self.is_compact() && !named.atom.facts().is_metric;
        let is_first = !self.text[self.start..self.at].contains([' ', '/'])
            || named.atom.symbols().contains(' ')
            || named.atom.names().contains(' ');
        let is_reciprocal = exponent == -1 && !self.is_compact();
        is_first
            && (exponent == 1
                || is_odd_power
                || (named.atom.dimension().is_dimensionless() && !is_reciprocal))
    }

    /// Takes what stands between two parts, if another part follows. It tells whether that is a dash.
    #[inline]
    pub(super) fn next_part(&mut self) -> Option<bool> {
        let start = Some(self.at).filter(|&at| at < self.text.len())?;
        let has_dash = !self.eat(", ") && self.eat("-");
        if self.eat_keyword(|word| (word == Keyword::And).then_some(())).is_none() {
            self.eat(" ");
        }
        if !starts_number(self.rest()) {
            self.at = start;
            return None;
        }
        Some(has_dash)
    }

    /// Takes the next part, and gives the sum in its unit.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn add_part(
        &mut self,
        sum: Signed,
        is_second: bool,
        has_dash: bool,
        takes_any: bool,
    ) -> Result<Signed> {
        self.after_degrees |=
            term::single(&self.terms).is_some_and(|named| named.atom.is(known::DEGREE));
        let written = self.text[self.start..self.at].trim_end_matches([' ', ',']);
        let (mut terms, mut magnitude, mut dimension) = (
            core::mem::replace(&mut self.terms, Terms::new()),
            self.magnitude,
            self.dimension.clone(),
        );
        let start = self.at;
        // Python writes a negative duration as `-1 day, 23:00:00`, where the sign covers the day alone.
        let is_after_days =
            dimension.is::<Time>() && magnitude.compare(&known::DAY.size.magnitude).is_ge();
        let is_clock =
            is_after_days && !sum.negative && self.rest()[digits(self.rest())..].starts_with(':');
        let part = match is_clock {
            true => Literal { value: self.clock()?, length: 0, fraction: None },
            false => self.unsigned().and_then(|part| self.unit_after_number().map(|()| part))?,
        };
        self.check_slash(part.fraction, takes_any, start)?;

        // `1h30m`, `2w3d`. In `1y2m` the letter may be a month, which is why the steps must be near.
        let is_near = |larger: &Magnitude, smaller: &Magnitude| larger.per(smaller).log2() < 13;
        let is_time = (dimension.is::<Time>(), self.dimension.is::<Time>());
        // `90m30s` is a duration, but `100m 9.58s` a distance and a time.
        let is_race = self.text[..start].ends_with(' ')
            && sum.with_sign(false).compare(&Signed::whole(60)).is_ge();
        if let (Some(time), (true, false)) =
            (self.in_a_duration(&self.text[self.start..self.at]), is_time)
        {
            if is_near(&magnitude, &time.magnitude()) {
                self.set_unit(time);
            }
        } else if let (Some(time), (false, true), false) =
            (self.in_a_duration(written), is_time, is_race)
        {
            (magnitude, dimension) = (time.magnitude(), time.atom.dimension());
            terms[0] = time.into();
        }

        let previous = View {
            terms: &terms,
            magnitude: &magnitude,
            dimension: &dimension,
            registry: self.registry,
        };
        let step = magnitude.per(&self.magnitude);
        let (total, is_like) =
            (sum.times(&step), dimension == self.dimension && !self.terms.is_empty());
        let is_overfull = part.value.size.is_some_and(|size| size.compare(&step).is_ge());
        let fault = match check_part(previous, self.view()) {
            _ if has_dash
                && (is_overfull || !is_like || !term::single(&terms).is_some_and(takes_a_dash))
                && !self.terms.is_empty() =>
            {
                Error::of(ErrorKind::Syntax, Fault::Range)
            }
            Ok(()) if is_said_twice(&total, &part.value, &step, is_second) => two_amounts(),
            Ok(()) => return Ok(total.plus(&part.value.with_sign(sum.negative))),
            Err(_)
                if is_like
                    && !step.is_one()
                    && is_said_twice(&total, &part.value, &step, is_second) =>
            {
                Error::of(ErrorKind::Syntax, Fault::TwoAmounts)
            }
            Err(error) => error,
        };
        Err(fault.at(start..self.at))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn set_unit(&mut self, named: Named) {
        (self.magnitude, self.dimension) = (named.magnitude(), named.atom.dimension());
        self.mentioned.iter_mut().for_each(|mentioned| mentioned.push(named.clone()));
        self.terms.truncate(0);
        self.terms.push(Term::from(named));
    }
}

/// Drawings put a dash between feet and inches, and between degrees, minutes and seconds.
#[cfg_attr(debug_assertions, inline)]
fn takes_a_dash(named: &Named) -> bool {
    named.atom.name(false) == crate::unit::definition::first(known::FOOT.names)
        || named.atom.dimension().is::<Angle>()
}
