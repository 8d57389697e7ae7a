//! The grammar of quantities. Its first step cuts the text into pieces and judges nothing; the
//! second, in `decide`, says what they mean together.
//!
//! ```text
//! quantity = notation | piece { separator piece }
//! piece    = number [numeral] [unit] | clock [unit]
//! ```

use alloc::vec::Vec;

use super::angle::{self, Marks};
use super::decide::{Meaning, Piece, Separator, Slashes, decide, sum};
use super::duration::{self, Clock, SIXTY};
use super::lexer::{
    CLOSING, OPENING, Parsed, before, expect_end, skip_space, strip_sign, strip_spaced, unexpected,
};
use super::name::{Keyword, NameGrammar};
use super::number::{NumberGrammar, Ratio};
use super::unit::{ParsedUnit, Place, UnitGrammar};
use super::{Expected, component};
use crate::catalog::known;
use crate::dimensions::{Angle, Time};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::too_many;
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::list::{Filler, List};
use crate::runtime::number::Written;
use crate::runtime::number::digits::{Digits, starts_number};
use crate::runtime::registry::{NumberStyle, Registry};
use crate::runtime::term;

/// Days, hours, minutes and seconds fit without a heap.
pub type Pieces<'a> = List<Piece<'a>, 4>;

const DAY: &Magnitude = &known::DAY.size.magnitude;

/// Reads quantities.
pub struct AmountGrammar<'a> {
    pub registry: &'a Registry,
    pub expected: Expected<'a>,
}

impl AmountGrammar<'_> {
    #[inline(always)]
    fn numbers(&self) -> NumberGrammar<'_> {
        NumberGrammar {
            registry: self.registry,
            takes_spaced_slash: self.expected.slashes != Slashes::Divide,
        }
    }

    #[inline(always)]
    fn units(&self, marks: Marks, place: Place) -> UnitGrammar<'_> {
        let names = NameGrammar { marks, ..NameGrammar::new(self.registry) };
        UnitGrammar { names, wanted: self.expected.dimension, place }
    }

    /// Reads all of `text` if it is a plain decimal, a space and a unit, as most quantities are.
    /// [`parse`](Self::parse) would give the same, which a test checks.
    #[inline(always)]
    pub fn parse_plain<'a>(&self, text: &'a str, unit: &mut ParsedUnit<'a>) -> Option<Signed> {
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let (digits, rest) = Digits::scan(unsigned, b".");
        // An `x` may start a power of ten, and a sign or a digit may go on with the number.
        let name = rest.strip_prefix(' ').filter(|name| {
            matches!(name.as_bytes(), [first @ (b'%' | b'A'..=u8::MAX), ..] if !b"xX[".contains(first))
        })?;
        if rest.len() == unsigned.len() || self.registry.number_style == NumberStyle::DecimalComma {
            return None;
        }
        let units = self.units(Marks::Usual, Place::Piece { touches_number: false });
        // A unit that starts with a number has taken a numeral such as `million`.
        let is_all =
            matches!(units.parse(name, unit), Ok("")) && unit.terms.first()?.named().is_some();
        let value = digits.value(0).ok().filter(|value| is_all && value.is_rational())?;
        Some(value.with_sign(unsigned.len() < text.len()))
    }

    /// Reads all of `text`. A sum of parts is in the unit of the last.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse<'a>(&self, text: &'a str) -> Result<(Written, ParsedUnit<'a>)> {
        if let Some((is_negative, angle)) = angle::strip_hemisphere(text, self.expected.dimension) {
            return match self.parse(angle)? {
                (Written::Exact(value) | Written::Long(value, _), unit)
                    if unit.dimension.is::<Angle>() =>
                {
                    Ok((Written::Exact(value.with_sign(is_negative)), unit))
                }
                (_, unit) => Err(error!(Syntax, "only an angle has a hemisphere").at(unit.text)),
            };
        }
        let mut unit = ParsedUnit::new();
        if let Some(value) = self.parse_notation(text, &mut unit)? {
            return Ok((Written::Exact(value), unit));
        }
        let ((written, ratio), after_number) = self.parse_first_number(text)?;
        // A number that is not real or not finite can be no part of a sum.
        if let Written::Exact(number) | Written::Long(number, _) = written {
            let (mut pieces, rest) =
                self.cut(Piece { number, ratio, source: text, ..Piece::FILLER }, after_number)?;
            let meaning = decide(&pieces, self.expected.slashes, self.registry)?;
            if let (Meaning::Sum(count), None) = (meaning, strip_spaced(rest, "/")) {
                let total = sum(&pieces[..count], &pieces[count - 1].unit.magnitude);
                let unit = core::mem::replace(&mut pieces[count - 1].unit, unit);
                return expect_end(rest)
                    .map(|()| (if count == 1 { written } else { Written::Exact(total) }, unit));
            }
        }
        let rest =
            self.units(Marks::Usual, Place::Alone).parse_after_number(after_number, &mut unit)?;
        expect_end(rest).map(|()| (written, unit))
    }

    /// Reads all of `text` as a duration or the value of an electronic part, if it is one.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_notation<'a>(
        &self,
        text: &'a str,
        unit: &mut ParsedUnit<'a>,
    ) -> Result<Option<Signed>> {
        let (is_negative, unsigned) = strip_sign(text);
        let value = if duration::starts_clock(unsigned) {
            let (value, rest) = self.parse_clock(unsigned, unit)?;
            expect_end(rest).map(|()| value)?
        } else {
            let found = match duration::starts_iso(unsigned) {
                true => Some(duration::parse_iso(unsigned, self.registry)?),
                false => component::parse(unsigned, self.registry, self.expected.dimension),
            };
            let Some((value, named)) = found else { return Ok(None) };
            *unit = ParsedUnit::of(named);
            value
        };
        Ok(Some(value.with_sign(value.negative != is_negative)))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn parse_clock<'a>(&self, input: &'a str, unit: &mut ParsedUnit<'a>) -> Parsed<'a, Signed> {
        let (clock, rest) = Clock::parse(input)?;
        if rest.is_empty() && clock.is_full() {
            let second = self.registry.own_form(known::SECOND);
            *unit = ParsedUnit::of(second.ok_or_else(|| self.registry.unknown_unit("s"))?);
            return Ok((clock.total, rest));
        }
        let end = self.units(Marks::Usual, Place::Alone).parse_after_number(rest, unit)?;
        Ok((clock.count_in(&unit.terms).map_err(|error| error.at(before(input, rest)))?, end))
    }

    /// Reads a signed number, and numerals such as the `million` of `1.5 million tonnes`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_first_number<'a>(&self, text: &'a str) -> Parsed<'a, (Written, Ratio)> {
        let ((mut written, ratio), mut rest) = self.numbers().parse_signed(text)?;
        let numeral =
            |rest: &'a str| NameGrammar::new(self.registry).parse_numeral(rest.strip_prefix(' ')?);
        while let (Written::Exact(value), Some((tens, after))) = (&mut written, numeral(rest)) {
            (*value, rest) = (value.times(&Magnitude::power_of_ten(tens)), after);
        }
        Ok(((written, ratio), rest))
    }

    /// Reads the unit of a piece, where `input` follows its number.
    #[inline(always)]
    fn parse_unit<'a>(
        &self,
        input: &'a str,
        marks: Marks,
        unit: &mut ParsedUnit<'a>,
    ) -> Result<&'a str> {
        self.units(marks, Place::Piece { touches_number: !input.starts_with(' ') })
            .parse_after_number(input, unit)
    }

    /// Cuts the input into pieces for as long as there are any. `piece` has the first number, which
    /// `input` follows.
    #[cfg_attr(debug_assertions, inline)]
    pub fn cut<'a>(&self, mut piece: Piece<'a>, input: &'a str) -> Parsed<'a, Pieces<'a>> {
        let mut marks = Marks::after_first_number(input);
        let mut rest = self.parse_unit(input, marks, &mut piece.unit)?;
        piece.source = before(piece.source, rest);
        let (mut pieces, mut is_open) = (Pieces::new(), false);
        while let Some((separator, input)) = self.parse_separator(&piece, rest) {
            if pieces.len() == limits::TERMS {
                return Err(too_many().at(input));
            }
            if term::single(&piece.unit.terms).is_some_and(|named| named.atom.is(known::DEGREE)) {
                marks = Marks::Angles;
            }
            let mut next = Piece { separator, number: piece.number, ..Piece::FILLER };
            rest = match self.parse_piece(input, marks, &piece, &mut next) {
                Ok(rest) => rest,
                // What follows a slash may be a unit only as a whole, like `g/100 g %` or `kg/2^3`.
                Err(_) if separator == Separator::Slash => break,
                Err(error) => return Err(error),
            };
            next.source = before(input, rest);
            is_open |= separator == Separator::Bracket;
            if let (Some(after), true) = (skip_space(rest).strip_prefix(CLOSING), is_open) {
                (rest, is_open) = (after, false);
            }
            self.read_letters_as_time(&mut piece, &mut next);
            pieces.push(core::mem::replace(&mut piece, next));
        }
        pieces.push(piece);
        if is_open { Err(unexpected(rest, "a closing bracket")) } else { Ok((pieces, rest)) }
    }

    /// Reads what stands between `last` and the next piece, if there is a next.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_separator<'a>(
        &self,
        last: &Piece<'_>,
        input: &'a str,
    ) -> Option<(Separator, &'a str)> {
        let start = skip_space(input);
        let after_sign = skip_space(start.get(1..).unwrap_or_default());
        let is_even =
            input.starts_with(' ') == start.get(1..).is_some_and(|rest| rest.starts_with(' '));
        let (separator, rest) = match start.chars().next()? {
            '/' => (Separator::Slash, after_sign),
            c if OPENING.contains(&c) => (Separator::Bracket, after_sign),
            // Python and pandas add the time to the days, so `-1 day, 23:59:30` is −30 s.
            '+' | '-'
                if last.unit.dimension.is::<Time>()
                    && input != start
                    && duration::starts_clock(&start[1..]) =>
            {
                (Separator::Plus, start)
            }
            ',' if duration::starts_clock(after_sign) => (Separator::Plus, after_sign),
            // With a space on one side only, these are signs, as in the tolerance `10 mm +0.1 mm`.
            '+' if is_even && input != start => (Separator::Plus, after_sign),
            '-' if is_even => (Separator::Dash, after_sign),
            c => {
                let start = if c == ',' { after_sign } else { start };
                let and = NameGrammar::new(self.registry).parse_keyword(
                    start,
                    |word| word == Keyword::And,
                    true,
                );
                let rest = and.map_or(start, |(_, rest)| rest);
                // The point of `5ft.11in` is as likely a full stop as the start of a number.
                (
                    if rest == input { Separator::None } else { Separator::Space },
                    Some(rest).filter(|_| !input.starts_with('.'))?,
                )
            }
        };
        let takes_sign =
            matches!(separator, Separator::Slash | Separator::Bracket | Separator::Plus);
        starts_number(if takes_sign { strip_sign(rest).1 } else { rest })
            .then_some((separator, rest))
    }

    /// Reads the piece that follows `last` into `piece`, which has its separator already.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_piece<'a>(
        &self,
        input: &'a str,
        marks: Marks,
        last: &Piece<'_>,
        piece: &mut Piece<'a>,
    ) -> Result<&'a str> {
        let (has_minus, unsigned) = strip_sign(input);
        // The sign of `-5 ft 11 in` covers both parts.
        let shares_sign =
            matches!(piece.separator, Separator::None | Separator::Space | Separator::Dash);
        let is_negative = if shares_sign { last.number.negative } else { has_minus };
        let follows_days =
            last.unit.dimension.is::<Time>() && last.unit.magnitude.compare(DAY).is_ge();
        let (number, rest) = if follows_days && duration::starts_clock(unsigned) {
            if shares_sign && is_negative {
                let error = error!(
                    Ambiguous,
                    "the sign may or may not cover this time: write `+` or `-` before it"
                );
                return Err(error.at(input));
            }
            self.parse_clock(unsigned, &mut piece.unit)?
        } else {
            let (number, rest);
            ((number, piece.ratio), rest) = self.numbers().parse(unsigned)?;
            (number, self.parse_unit(rest, marks, &mut piece.unit)?)
        };
        piece.number = number.with_sign(is_negative);
        Ok(rest)
    }

    /// Beside a unit of time, `m` is a minute and `w` a week: `1h30m`, `2w3d`.
    #[cfg_attr(debug_assertions, inline)]
    fn read_letters_as_time<'a>(&self, last: &mut Piece<'a>, next: &mut Piece<'a>) {
        let piece = match (
            last.unit.dimension.is::<Time>(),
            next.unit.dimension.is::<Time>(),
            next.separator,
        ) {
            // In `1y2m` the letter may be a month.
            (true, false, Separator::None | Separator::Space)
                if next.unit.text != known::MINUTE.in_durations
                    || last.unit.magnitude.compare(DAY).is_le() =>
            {
                next
            }
            (false, true, Separator::None) => last,
            // Apart from the next part, it must be a count that a clock shows: `100m 9.58s` is a race.
            (false, true, Separator::Space)
                if last.number.size.is_none_or(|size| size.compare(&SIXTY).is_lt()) =>
            {
                last
            }
            _ => return,
        };
        if let Some(named) = duration::find_letter(piece.unit.text, self.registry) {
            piece.unit = ParsedUnit::of(named);
        }
    }
}

/// Reads all of `text` as `[1, 2, 3] m`. Commas separate the components, so the numbers have no style.
#[cfg_attr(debug_assertions, inline)]
pub fn parse_vector<'a>(
    text: &'a str,
    registry: &Registry,
    unit: &mut ParsedUnit<'a>,
) -> Result<Vec<Written>> {
    let plain = Registry::new();
    let inner = strip_spaced(text, "[").ok_or_else(|| unexpected(text, "`[`"))?;
    let (list, rest) =
        inner.split_once(']').ok_or_else(|| unexpected(&inner[inner.len()..], "`]`"))?;
    let components = list.split(',').filter(|_| !list.is_empty()).map(|component| {
        match NumberGrammar::tight(&plain).parse_signed(component.trim()) {
            Ok(((written, _), "")) => Ok(written),
            _ => Err(error!(Syntax, "expected a number, found {}", Quoted(component.trim()))
                .at(component.trim())),
        }
    });
    let components = components.collect::<Result<_>>()?;
    let units =
        UnitGrammar { names: NameGrammar::new(registry), wanted: None, place: Place::Alone };
    units.parse_after_number(rest, unit).and_then(expect_end).map(|()| components)
}
