//! The notations of durations: ISO 8601, the fields of a clock, and the letters of `1h30m`.

use super::lexer::{Parsed, before, strip_sign, unexpected};
use crate::catalog::known;
use crate::catalog::words::DURATION_LETTERS;
use crate::dimensions::Time;
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::error::{Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::{Digits, split_digits};
use crate::runtime::registry::Registry;
use crate::runtime::term::{Named, Term};

/// ISO 8601 allows either decimal mark, and prefers the comma.
const DECIMAL_MARKS: &[u8] = b".,";
/// The minutes in an hour, and the seconds in a minute.
pub const SIXTY: Magnitude = Magnitude::whole(60);
const CLOCK_FIELDS: i32 = 3;

#[inline]
pub fn starts_iso(input: &str) -> bool {
    matches!(input.as_bytes(), [b'P', b'T' | b'-' | b'0'..=b'9', ..])
}

/// Reads all of `text` as `PT1H30M` or `P3DT4H`, in the unit of its last part. Each part may have
/// a sign of its own, as ISO 8601-2 allows and Java prints.
#[cfg_attr(debug_assertions, inline)]
pub fn parse_iso(text: &str, registry: &Registry) -> Result<(Signed, Named)> {
    let [mut letters, time] = DURATION_LETTERS;
    let (mut time, mut seconds, mut rest) = (Some(time), Signed::ZERO, &text[1..]);
    loop {
        if let Some(after) = rest.strip_prefix('T').filter(|_| time.is_some()) {
            (letters, rest) = (time.take().unwrap_or_default(), after);
        }
        let (is_negative, unsigned) = strip_sign(rest);
        if split_digits(unsigned).0.is_empty() {
            return Err(unexpected(rest, "the next part of an ISO 8601 duration"));
        }
        let (digits, after) = Digits::scan(unsigned, DECIMAL_MARKS);
        let index = letters.iter().position(|(letter, _)| after.as_bytes().first() == Some(letter));
        let (index, named) = index
            .and_then(|index| Some((index, registry.own_form(letters[index].1)?)))
            .ok_or_else(|| unexpected(after, "the letter of a smaller part"))?;
        seconds = seconds.plus(&digits.value(0)?.with_sign(is_negative).times(&named.magnitude()));
        (letters, rest) = (&letters[index + 1..], &after[1..]);
        if rest.is_empty() {
            return Ok((seconds.times(&named.magnitude().reciprocal()), named));
        }
        if digits.has_decimals() {
            return Err(unexpected(rest, "the end, since only the last part may have decimals"));
        }
    }
}

#[inline]
pub fn starts_clock(input: &str) -> bool {
    matches!(split_digits(input), (digits, rest) if !digits.is_empty() && rest.starts_with(':'))
}

/// A time such as `1:30:00`.
pub struct Clock {
    /// In the unit of the last field.
    pub total: Signed,
    fields: i32,
}

impl Clock {
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse(input: &str) -> Parsed<'_, Self> {
        let (mut digits, mut rest) = Digits::scan(input, DECIMAL_MARKS);
        let mut clock = Self { total: digits.value(0)?, fields: 1 };
        while let Some(field) = rest.strip_prefix(':') {
            let has_room = clock.fields < CLOCK_FIELDS && !digits.has_decimals();
            (digits, rest) = Digits::scan(field, DECIMAL_MARKS);
            let value = digits.value(0)?;
            let is_in_range = value.compare(&Signed::positive(SIXTY)).is_lt();
            if !(has_room && is_in_range && split_digits(field).0.len() == 2) {
                let rule = "up to three fields, and the later ones run from 00 to 59";
                return Err(error!(Syntax, "a clock time has {rule}").at(before(field, rest)));
            }
            (clock.total, clock.fields) =
                (clock.total.times(&SIXTY).plus(&value), clock.fields + 1);
        }
        Ok((clock, rest))
    }

    /// Whether it has hours, minutes and seconds, and so needs no unit.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_full(&self) -> bool {
        self.fields == CLOCK_FIELDS
    }

    /// The number before `unit`, which is that of the first field: `1:30 h`, `3:45 min/km`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn count_in(&self, unit: &[Term]) -> Result<Signed> {
        let first = unit.first().filter(|term| term.exponent == Exponent::ONE);
        let is = |unit| first.and_then(Term::named).is_some_and(|named| named.atom.is(unit));
        if is(known::HOUR) || is(known::DEGREE) || (is(known::MINUTE) && !self.is_full()) {
            return Ok(self.total.times(&SIXTY.powi(1 - self.fields)));
        }
        let cure = "write three fields, or `h` or `min` after it";
        Err(error!(Ambiguous, "this may be hours and minutes, or minutes and seconds: {cure}"))
    }
}

/// The unit of time that `name` stands for only among the parts of a duration, like the `m` of `1h30m`.
#[cfg_attr(debug_assertions, inline)]
pub fn find_letter(name: &str, registry: &Registry) -> Option<Named> {
    let unit = [known::MINUTE, known::WEEK].into_iter().find(|unit| unit.in_durations == name)?;
    registry.own_form(unit).filter(|_| !registry.is_exact)
}

/// Whether `named`, which is written `name`, can be a part of a duration.
#[cfg_attr(debug_assertions, inline)]
pub fn is_part(named: &Named, name: &str, registry: &Registry) -> bool {
    named.atom.dimension().is::<Time>() || find_letter(name, registry).is_some()
}
