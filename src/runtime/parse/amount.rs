//! The grammar of quantities. Its first step cuts the text into pieces and judges nothing; the
//! second, in `decide`, says what they mean together.
//!
//! ```text
//! quantity = notation | piece { separator piece }
//! piece    = number [numeral] [unit] | clock [unit]
//! ```

use alloc::vec::Vec;
use core::mem;

use super::angle::{self, Marks};
use super::decide::{Meaning, Piece, Separator, Slashes, decide, sum};
use super::duration::{self, Clock, SIXTY};
use super::lexer::{
    BULLET, CLOSING, Parsed, before, expect_end, is_all_capitals, skip_space, strip_sign,
    strip_spaced, unexpected,
};
use super::name::{Capitals, NameGrammar};
use super::number::{NumberGrammar, Ratio};
use super::unit::{ParsedUnit, Place, UnitGrammar};
use super::{Expected, component};
use crate::catalog::{known, words::Keyword};
use crate::dimensions::{Angle, Time};
use crate::magnitude::{Magnitude, Signed};
use crate::runtime::dimension::too_many;
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::limits;
use crate::runtime::list::{Filler, List};
use crate::runtime::number::Written;
use crate::runtime::number::digits::starts_number;
use crate::runtime::registry::Registry;
use crate::runtime::{term, unit::DynUnit};

/// Days, hours, minutes and seconds fit without a heap.
pub type Pieces<'a> = List<Piece<'a>, 4>;

const DAY: &Magnitude = &known::DAY.size.magnitude;

/// The value of a number that is real and finite.
#[inline]
pub fn real(written: &Written) -> Option<Signed> {
    if let Written::Exact(value) | Written::Long(value, _) = written { Some(*value) } else { None }
}

/// Reads quantities.
pub struct AmountGrammar<'a> {
    pub registry: &'a Registry,
    pub expected: Expected<'a>,
    pub capitals: Capitals,
}

impl<'a> AmountGrammar<'a> {
    #[inline(always)]
    fn numbers(&self) -> NumberGrammar<'_> {
        let takes_spaced_slash = self.expected.slashes != Slashes::Divide;
        NumberGrammar { registry: self.registry, takes_spaced_slash }
    }

    /// The grammar for the unit of a piece, where `input` follows its number.
    #[inline(always)]
    fn piece_units(&self, marks: Marks, piece: &Piece, input: &str) -> UnitGrammar<'a> {
        let is_divisor = matches!(piece.separator, Separator::Slash | Separator::Per);
        self.units(marks, Place::Piece { touches_number: !input.starts_with(' '), is_divisor })
    }

    #[inline(always)]
    fn units(&self, marks: Marks, place: Place) -> UnitGrammar<'a> {
        let names =
            NameGrammar { marks, capitals: self.capitals, ..NameGrammar::new(self.registry) };
        UnitGrammar { names, wanted: self.expected.dimension, place }
    }

    /// Reads all of `text`. A sum of parts is in the unit of the last.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse(&self, text: &'a str) -> Result<(Written, ParsedUnit<'a>)> {
        if let Some((is_negative, angle)) = angle::strip_hemisphere(text, self.expected.dimension) {
            let (written, unit) = self.parse(angle)?;
            let value = real(&written).filter(|_| unit.dimension.is::<Angle>());
            let error = || error!(Syntax, "only an angle has a hemisphere").at(unit.text);
            return Ok((Written::Exact(value.ok_or_else(error)?.with_sign(is_negative)), unit));
        }
        let mut unit = ParsedUnit::new();
        if let Some(value) = self.parse_notation(text, &mut unit)? {
            return Ok((Written::Exact(value), unit));
        }
        let ((written, ratio), after_number) = self.parse_first_number(text)?;
        // A number that is not real or not finite can be no part of a sum.
        if let Some(number) = real(&written) {
            let (mut pieces, rest) =
                self.cut(Piece { number, ratio, source: text, ..Piece::FILLER }, after_number)?;
            if pieces.len() > 1 && self.doubts_capitals(text, &pieces) {
                return Self { capitals: Capitals::Shouted, ..*self }.parse(text);
            }
            let meaning = decide(&pieces, self.expected.slashes, self.registry)?;
            let uncut = self.parse_separator(&pieces[0], rest);
            if let (Meaning::Sum(count), None) = (meaning, uncut) {
                let total = sum(&pieces[..count], &pieces[count - 1].unit.magnitude);
                let unit = mem::replace(&mut pieces[count - 1].unit, unit);
                let written = if count == 1 { written } else { Written::Exact(total) };
                return expect_end(rest).map(|()| (written, unit));
            }
        }
        let rest =
            self.units(Marks::Usual, Place::Alone).parse_after_number(after_number, &mut unit)?;
        expect_end(rest).map(|()| (written, unit))
    }

    /// Whether the wrong case of one piece puts that of another in doubt. The `OZ` of
    /// `14 OZ / 397 G` and the `Kg` of `1 Kg 500 G` show that the `G` is a gram.
    #[cfg_attr(debug_assertions, inline)]
    fn doubts_capitals(&self, text: &str, pieces: &[Piece]) -> bool {
        let is_rare = |it: &Piece| {
            term::single(&it.unit.terms).is_some_and(|it| it.atom.facts().is_rare_in_capitals)
        };
        (self.capitals == Capitals::Meant && !self.registry.is_exact)
            && pieces.iter().any(|piece| piece.unit.has_wrong_case)
            && (is_all_capitals(text) || pieces.iter().any(is_rare))
    }

    /// Reads all of `text` as a duration or the value of an electronic part, if it is one.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_notation(&self, text: &'a str, unit: &mut ParsedUnit<'a>) -> Result<Option<Signed>> {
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
    fn parse_clock(&self, input: &'a str, unit: &mut ParsedUnit<'a>) -> Parsed<'a, Signed> {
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
    pub fn parse_first_number(&self, text: &'a str) -> Parsed<'a, (Written, Ratio)> {
        let ((mut written, ratio), mut rest) = self.numbers().parse_signed(text)?;
        let numeral =
            |rest: &'a str| NameGrammar::new(self.registry).parse_numeral(rest.strip_prefix(' ')?);
        while let (Written::Exact(value), Some((tens, after))) = (&mut written, numeral(rest)) {
            (*value, rest) = (value.times(&Magnitude::power_of_ten(tens)), after);
        }
        Ok(((written, ratio), rest))
    }

    /// Cuts the input into pieces for as long as there are any. `piece` has the first number, which
    /// `input` follows.
    #[cfg_attr(debug_assertions, inline)]
    pub fn cut(&self, mut piece: Piece<'a>, input: &'a str) -> Parsed<'a, Pieces<'a>> {
        let mut marks = Marks::after_first_number(input);
        let mut rest =
            self.piece_units(marks, &piece, input).parse_after_number(input, &mut piece.unit)?;
        piece.source = before(piece.source, rest);
        let (mut pieces, mut is_open, mut has_closed) = (Pieces::new(), false, false);
        while let Some((separator, input)) = self.parse_separator(&piece, rest) {
            if pieces.len() == limits::TERMS {
                return Err(too_many().at(input));
            }
            if term::single(&piece.unit.terms).is_some_and(|named| named.atom.is(known::DEGREE)) {
                marks = Marks::Angles;
            }
            let mut next;
            (next, rest) = match self.parse_piece((separator, input), marks, &piece) {
                // What follows an operator may be a unit only as a whole, like `g/100 g %` or `kg/2^3`.
                Err(_) if separator.is_operator() => break,
                parsed => parsed?,
            };
            if mem::take(&mut has_closed) {
                next.separator = Separator::Bracket;
            }
            is_open |= separator == Separator::Bracket;
            if let (Some(after), true) = (skip_space(rest).strip_prefix(CLOSING), is_open) {
                (rest, is_open, has_closed) = (after, false, true);
            }
            self.read_letters_as_time(&mut piece, &mut next);
            pieces.push(mem::replace(&mut piece, next));
        }
        pieces.push(piece);
        if is_open { Err(unexpected(rest, "a closing bracket")) } else { Ok((pieces, rest)) }
    }

    /// Reads what stands between `last` and the next piece, if there is a next.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_separator(&self, last: &Piece, input: &'a str) -> Option<(Separator, &'a str)> {
        let start = skip_space(input);
        let touching = start.get(1..).unwrap_or_default();
        let (after_sign, is_spaced) = (skip_space(touching), input.starts_with(' '));
        let is_even = is_spaced == touching.starts_with(' ');
        let is_clock = |text| last.unit.dimension.is::<Time>() && duration::starts_clock(text);
        let (separator, rest) = match start.chars().next()? {
            '/' => (Separator::Slash, after_sign),
            '·' => (Separator::Bullet, input.strip_prefix(BULLET)?),
            '(' | '[' => (Separator::Bracket, after_sign),
            // Python and pandas add the time to the days, so `-1 day, 23:59:30` is −30 s.
            '+' | '-' if is_spaced && is_clock(touching) => (Separator::Plus, start),
            ',' if is_clock(after_sign) => (Separator::Plus, after_sign),
            // With a space on one side only, these are signs, as in the tolerance `10 mm +0.1 mm`.
            '+' if is_even && is_spaced => (Separator::Plus, after_sign),
            '-' if is_even => (Separator::Dash, after_sign),
            // The point of `5ft.11in` is as likely a full stop as the start of a number.
            '.' if !is_spaced => return None,
            '0'..='9' if !is_spaced => (Separator::None, start),
            c => {
                let start = if c == ',' { after_sign } else { start };
                let is_word = |word| matches!(word, Keyword::And | Keyword::Per);
                match NameGrammar::new(self.registry).parse_keyword(start, is_word, true) {
                    Some((Keyword::Per, rest)) => (Separator::Per, rest),
                    and => (Separator::Space, and.map_or(start, |(_, rest)| rest)),
                }
            }
        };
        let number = if separator.shares_sign() { rest } else { strip_sign(rest).1 };
        starts_number(number).then_some((separator, rest))
    }

    /// Reads the piece that follows `last`. Its `separator` has been read.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_piece(
        &self,
        (separator, input): (Separator, &'a str),
        marks: Marks,
        last: &Piece,
    ) -> Parsed<'a, Piece<'a>> {
        let (mut piece, (has_minus, unsigned)) =
            (Piece { separator, ..Piece::FILLER }, strip_sign(input));
        let has_shared_minus = separator.shares_sign() && last.number.negative;
        let is_days = last.unit.dimension.is::<Time>() && last.unit.magnitude.compare(DAY).is_ge();
        let mut rest;
        if is_days && duration::starts_clock(unsigned) {
            if has_shared_minus {
                return Err(error!(Ambiguous, "the time needs a sign of its own").at(input));
            }
            (piece.number, rest) = self.parse_clock(unsigned, &mut piece.unit)?;
        } else {
            ((piece.number, piece.ratio), rest) = self.numbers().parse(unsigned)?;
            rest =
                self.piece_units(marks, &piece, rest).parse_after_number(rest, &mut piece.unit)?;
        }
        (piece.number.negative, piece.source) =
            (has_minus || has_shared_minus, before(input, rest));
        Ok((piece, rest))
    }

    /// Beside a unit of time, `m` is a minute and `w` a week: `1h30m`, `2w3d`.
    #[cfg_attr(debug_assertions, inline)]
    fn read_letters_as_time(&self, last: &mut Piece<'a>, next: &mut Piece<'a>) {
        let [is_after_time, is_before_time] =
            [&last, &next].map(|it| it.unit.dimension.is::<Time>());
        // In `1y2m` the letter may be a month.
        let may_be_month = next.unit.text == "m" && last.unit.magnitude.compare(DAY).is_gt();
        // Apart from the next part, the number must be one that a clock shows: `100m 9.58s` is a race.
        let is_on_clock = last.number.size.is_none_or(|size| size.compare(&SIXTY).is_lt());
        let piece = match (is_after_time, is_before_time, next.separator) {
            (true, false, Separator::None | Separator::Space | Separator::Plus)
                if !may_be_month =>
            {
                next
            }
            (false, true, Separator::None) => last,
            (false, true, Separator::Space) if is_on_clock => last,
            _ => return,
        };
        if let Some(named) = duration::find_letter(piece.unit.text, self.registry) {
            piece.unit = ParsedUnit::of(named);
        }
    }
}

/// Reads all of `text` as `[1, 2, 3] m`. Commas separate the components, so the numbers have no style.
#[cfg_attr(debug_assertions, inline)]
pub fn parse_vector(text: &str, registry: &Registry) -> Result<(Vec<Written>, DynUnit)> {
    let (plain, end) = (Registry::new(), &text[text.len()..]);
    let inner = strip_spaced(text, "[").ok_or_else(|| unexpected(text, "`[`"))?;
    let (list, rest) = inner.split_once(']').ok_or_else(|| unexpected(end, "`]`"))?;
    let parse = |component| match NumberGrammar::tight(&plain).parse_signed(component) {
        Ok(((written, _), "")) => Ok(written),
        _ => Err(error!(Syntax, "expected a number, found {}", Quoted(component)).at(component)),
    };
    let components = list.split(',').filter(|_| !list.is_empty()).map(str::trim).map(parse);
    let (components, mut unit) = (components.collect::<Result<_>>()?, ParsedUnit::new());
    expect_end(UnitGrammar::alone(registry).parse_after_number(rest, &mut unit)?)?;
    Ok((components, unit.view(registry).to_unit()))
}
