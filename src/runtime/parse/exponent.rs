//! The grammar of exponents: `m^2`, `m**2`, `m²`, `m2`, `s-1`, `Hz^(1/2)`.

use super::lexer::{
    FRACTION_SLASH, Parsed, before, is_letter, lowered, skip_space, strip_spaced, unexpected,
};
use crate::runtime::error::{Error, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::{INTEGER_CAP, integer, plain, starts_number};

/// The whole number in raised digits that `input` starts with, and the rest.
#[inline]
pub fn parse_raised(input: &str) -> Option<(i64, &str)> {
    let digits = input.strip_prefix(['⁻', '⁺']).unwrap_or(input);
    let (mut size, mut rest) = (0, digits);
    for (c, digit) in digits.chars().map_while(|c| Some((c, lowered(c)?.to_digit(10)?))) {
        (size, rest) = ((size * 10 + i64::from(digit)).min(INTEGER_CAP), &rest[c.len_utf8()..]);
    }
    (rest.len() < digits.len()).then(|| (if input.starts_with('⁻') { -size } else { size }, rest))
}

#[cfg_attr(debug_assertions, inline)]
pub fn starts_marked_exponent(input: &str) -> bool {
    input.starts_with('^') || input.starts_with("**") || parse_raised(input).is_some()
}

/// The exponent that `text` spells as `numerator / denominator`.
#[inline]
fn checked(numerator: i64, denominator: i64, text: &str) -> Result<Exponent> {
    // Longer numbers are held at the cap, where two of them would seem to cancel.
    match numerator.abs().max(denominator.abs()) {
        INTEGER_CAP.. => Err(Exponent::past_the_limit()),
        _ => Exponent::new(numerator, denominator),
    }
    .map_err(|error| error.at(text))
}

/// The error for an exponent with a slash and one digit after it.
#[cold]
#[cfg_attr(debug_assertions, inline)]
fn root_or_quotient(numerator: i64, digit: u8) -> Error {
    let (a, b) = (numerator, char::from(digit));
    error!(Ambiguous, "the exponent is ambiguous: write `^({a}/{b})`, or `^({a})/{b}` to divide")
}

/// Reads an exponent that is raised, or written with `^` or `**`, if one comes next.
#[inline(always)]
pub fn parse_marked(input: &str) -> Parsed<'_, Option<Exponent>> {
    let start = skip_space(input);
    let (exponent, rest) = match parse_raised(start) {
        Some((power, rest)) => (checked(power, 1, before(start, rest))?, rest),
        None if starts_marked_exponent(start) => parse_after_caret(start)?,
        None => return Ok((None, input)),
    };
    Ok((Some(exponent), rest))
}

#[cfg_attr(debug_assertions, inline)]
fn parse_after_caret(caret: &str) -> Parsed<'_, Exponent> {
    let input = skip_space(&caret[if caret.starts_with('^') { 1 } else { 2 }..]);
    let (close, input) = match input.as_bytes() {
        [b'(', ..] => (Some(')'), skip_space(&input[1..])),
        [b'{', ..] => (Some('}'), skip_space(&input[1..])),
        _ => (None, input),
    };
    let ((numerator, mut denominator), mut rest) = parse_decimal(input)?;
    let divisor = close.and_then(|_| strip_spaced(rest, "/")).or(rest.strip_prefix(FRACTION_SLASH));
    if let (Some(divisor), 1) = (divisor, denominator) {
        (denominator, rest) =
            integer(divisor).ok_or_else(|| unexpected(divisor, "a denominator"))?;
    }
    match (close, rest.as_bytes()) {
        (Some(close), _) => {
            let after = skip_space(rest).strip_prefix(close);
            rest = after.ok_or_else(|| unexpected(rest, "a closing bracket"))?;
        }
        (None, [b'/', digit @ b'2'..=b'9', after @ ..])
            if !after.first().is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'.') =>
        {
            return Err(root_or_quotient(numerator, *digit).at(before(caret, &rest[2..])));
        }
        _ => {}
    }
    Ok((checked(numerator, denominator, before(caret, rest))?, rest))
}

/// Reads `-2.5` as a numerator and a denominator.
#[inline(always)]
fn parse_decimal(input: &str) -> Parsed<'_, (i64, i64)> {
    let is_whole = |(_, rest): &(i64, &str)| !matches!(rest.as_bytes(), [b'.' | b'e' | b'E', ..]);
    if let Some((whole, rest)) = integer(input).filter(is_whole) {
        return Ok(((whole, 1), rest));
    }
    let unsigned = input.strip_prefix(['+', '-']).unwrap_or(input);
    if !starts_number(unsigned) {
        return Err(unexpected(input, "an exponent"));
    }
    let (value, rest) = plain(unsigned).map_err(|_| Exponent::past_the_limit().at(&input[..1]))?;
    let (above, below) =
        value.size.map_or(Some((0, 1)), |size| size.ratio()).unwrap_or((u128::MAX, 1));
    let [above, below] = [above, below].map(|part| part.min(INTEGER_CAP as u128) as i64);
    Ok(((if input.starts_with('-') { -above } else { above }, below), rest))
}

/// The error for digits after a name that are neither its power nor the number of another part.
#[cold]
#[cfg_attr(debug_assertions, inline)]
pub fn lacks_unit(digits: &str) -> Error {
    error!(Syntax, "these digits have no unit; for a power, write `^` before them").at(digits)
}

/// Reads an exponent that follows a name with no mark. A positive one must be a single digit, so
/// that `1h30` is refused and not read as a 30th power.
#[inline]
pub fn parse_bare(input: &str) -> Parsed<'_, Exponent> {
    let (power, rest) = integer(input).ok_or_else(|| unexpected(input, "an exponent"))?;
    let text = before(input, rest);
    // `Hz1/2` and `m2/3` are roots that have lost their raised type, but `m3/2 h` is a rate.
    if let [b'/', digit @ b'2'..=b'9', ..] = *rest.as_bytes() {
        let after = &rest[2..];
        let is_fraction = power % i64::from(digit - b'0') != 0 && !starts_number(after);
        if is_fraction && (power.abs() == 1 || !skip_space(after).starts_with(is_letter)) {
            return Err(root_or_quotient(power, digit).at(before(input, after)));
        }
    }
    match power != 0 && (text.len() == 1 || power < 0) && !starts_number(rest) {
        true => Ok((checked(power, 1, text)?, rest)),
        false => Err(lacks_unit(text)),
    }
}
