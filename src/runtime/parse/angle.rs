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
        let inches = skip_space(input).strip_prefix(['′', '\'']).unwrap_or_default();
        let has_inches = starts_number(inches.trim_start_matches([' ', '-']));
        if has_inches && input.ends_with(['″', '"']) { Self::Lengths } else { Self::Usual }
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
    const LETTERS: [char; 4] = ['N', 'E', 'S', 'W'];
    let is_wanted = |angle: &str| angle.ends_with('°') && wanted.is_some_and(|it| it.is::<Angle>());
    let angle = match (text.strip_prefix(LETTERS), text.strip_suffix(LETTERS).map(str::trim_end)) {
        (Some(angle), None) => skip_space(angle),
        // Without its minutes, `45°S` could be a product with the siemens.
        (None, Some(angle)) if angle.ends_with(MARKS) || is_wanted(angle) => angle,
        // In `S30°E` the letters make a quadrant.
        _ => return None,
    };
    let unit = angle.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | ' '));
    let is_negative = text.starts_with(['S', 'W']) || text.ends_with(['S', 'W']);
    (starts_number(angle) && unit.starts_with('°')).then_some((is_negative, angle))
}
