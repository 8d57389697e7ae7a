//! The notations of angles: the marks that they share with feet and inches, and hemispheres.

use super::lexer::{MARKS, skip_space};
use crate::catalog::known;
use crate::dimensions::Angle;
use crate::runtime::dimension::DynDimension;
use crate::runtime::number::digits::starts_number;
use crate::unit::definition::UnitDef;

/// What `'`, `"`, `′` and `″` stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Marks {
    /// Quotes are feet and inches, and primes are minutes and seconds of arc.
    Usual,
    /// All are angles, since they follow degrees.
    Angles,
    /// All are lengths, since the quantity has the form `5′ 11″`.
    Lengths,
}

impl Marks {
    /// The meaning of the marks in a quantity, where `input` follows its first number.
    #[inline]
    pub fn after_first_number(input: &str) -> Self {
        let inches =
            input.ends_with(['″', '"']).then(|| skip_space(input).strip_prefix(['′', '\'']));
        match inches
            .flatten()
            .is_some_and(|text| starts_number(text.trim_start_matches([' ', '-'])))
        {
            true => Self::Lengths,
            false => Self::Usual,
        }
    }

    /// The unit of the mark that `input` starts with, and the rest.
    #[inline]
    pub fn parse(self, input: &str) -> Option<(&'static UnitDef, &str)> {
        let rest = input.strip_prefix(MARKS)?;
        let is_angle =
            self == Self::Angles || (self == Self::Usual && input.starts_with(['′', '″']));
        let unit = match (input.starts_with(['\'', '′']), is_angle) {
            (true, true) => known::ARCMINUTE,
            (false, true) => known::ARCSECOND,
            (true, false) => known::FOOT,
            (false, false) => known::INCH,
        };
        Some((unit, rest))
    }
}

/// Cuts the hemisphere off `45°30'N` or `S 33°54'`, and tells whether it is a negative one.
#[inline]
pub fn strip_hemisphere<'a>(
    text: &'a str,
    wanted: Option<&DynDimension>,
) -> Option<(bool, &'a str)> {
    let is_letter = |byte: &&u8| matches!(byte, b'N' | b'E' | b'S' | b'W');
    let (letter, angle, is_clear) =
        match [text.as_bytes().first(), text.as_bytes().last()].map(|end| end.filter(is_letter)) {
            [Some(letter), None] => (letter, skip_space(&text[1..]), true),
            // Without its minutes, `45°S` could be a product with the siemens.
            [None, Some(letter)] => {
                let angle = text[..text.len() - 1].trim_ascii_end();
                let is_wanted = || wanted.is_some_and(DynDimension::is::<Angle>);
                (letter, angle, angle.ends_with(MARKS) || (angle.ends_with('°') && is_wanted()))
            }
            // In `S30°E` the letters make a quadrant.
            _ => return None,
        };
    let has_degrees = || {
        angle
            .trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | ' '))
            .starts_with('°')
    };
    (is_clear && starts_number(angle) && has_degrees())
        .then_some((matches!(letter, b'S' | b'W'), angle))
}
