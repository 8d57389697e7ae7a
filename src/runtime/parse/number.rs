//! The grammar of numbers as people write them. A number is one token, and is never cut in two.
//!
//! ```text
//! number   = fraction | decimal (" " | "-") fraction | "10" power | decimal ["e" integer | "×10" power]
//! fraction = digits "/" digits
//! decimal  = digits in groups, with a point or a comma before the decimals
//! ```

use super::diagnose::has_uncertainty;
use super::exponent::{parse_raised, starts_marked_exponent};
use super::lexer::{
    FRACTION_SLASH, Parsed, before, skip_space, strip_sign, strip_spaced, unexpected,
};
use crate::magnitude::Signed;
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::list::{Filler, List};
use crate::runtime::number::Written;
use crate::runtime::number::digits::{
    Digits, e_notation, integer, plain, split_digits, starts_number,
};
use crate::runtime::registry::{NumberStyle, Registry};

/// The two sides of a number such as `3/4`, which may be a pair of numbers instead.
pub type Ratio = Option<(u64, u64)>;

/// The digits in a group, as in `299 792`. In India all groups but the last have two.
const GROUP: usize = 3;
const INDIAN_GROUP: usize = 2;

/// A run of digits and the mark before it, which for the first is zero.
type Group<'a> = (u8, &'a str);

impl Filler for Group<'_> {
    const FILLER: Self = (0, "");
}

/// The runs of digits that belong to one number, and the rest.
#[cfg_attr(debug_assertions, inline)]
fn split_groups(input: &str) -> (List<Group<'_>, 8>, &str) {
    let (mut groups, (first, mut rest), mut in_decimals) =
        (List::new(), split_digits(input), false);
    groups.push((0, first));
    while let [mark @ (b'.' | b',' | b' ' | b'\'' | b'_'), b'0'..=b'9', ..] = *rest.as_bytes() {
        let (run, after) = split_digits(&rest[1..]);
        let (last_mark, last): Group<'_> = groups[groups.len() - 1];
        let after_slash = after.strip_prefix(['/', FRACTION_SLASH]);
        let joins = match mark {
            // `3.141 592 65` is one number, but the `1/s`, `10^3` or `1e3` after it starts a unit.
            b' ' if in_decimals => {
                let starts_unit = after_slash.is_some()
                    || starts_marked_exponent(after)
                    || (run == "1" && e_notation(after).is_some());
                last.len() == GROUP && run.len() <= GROUP && !starts_unit
            }
            // `299 792` is one number, but `2 100/128` has a fraction.
            b' ' => {
                run.len() == GROUP
                    && (last_mark == 0 || last.len() == GROUP)
                    && !after_slash.is_some_and(starts_number)
            }
            // `1'000` is one number, but `5'11"` is feet and inches.
            b'\'' => run.len() == GROUP && !after.starts_with('"') && after_slash.is_none(),
            _ => true,
        };
        if !joins {
            break;
        }
        groups.push((mark, run));
        (rest, in_decimals) = (after, in_decimals || matches!(mark, b'.' | b','));
    }
    (groups, rest)
}

/// Whether these are the groups of a whole number. Rust's `_` may stand anywhere.
#[cfg_attr(debug_assertions, inline)]
fn is_grouped(groups: &[Group<'_>]) -> bool {
    let [(_, first), middle @ .., (mark, last)] = groups else { return true };
    let all = |size: usize| middle.iter().all(|(other, run)| other == mark && run.len() == size);
    groups[1..].iter().all(|(mark, _)| *mark == b'_')
        || ((1..=GROUP).contains(&first.len())
            && !first.starts_with('0')
            && last.len() == GROUP
            && (all(GROUP) || (*mark == b',' && all(INDIAN_GROUP))))
}

/// How many of the groups stand before the decimal mark.
#[cfg_attr(debug_assertions, inline)]
fn count_whole_groups(groups: &[Group<'_>], text: &str, registry: &Registry) -> Result<usize> {
    let position =
        |wanted: u8| groups.iter().position(|(mark, _)| *mark == wanted).unwrap_or(groups.len());
    let text = Quoted(text);
    let count = match (registry.number_style, groups) {
        (NumberStyle::DecimalPoint, _) => position(b'.'),
        (NumberStyle::DecimalComma, _) => position(b','),
        (_, [_] | [_, (b'.', _)]) => 1,
        _ if registry.is_exact => {
            return Err(error!(
                Syntax,
                "an exact registry takes {text} only in a stated style of numbers"
            ));
        }
        (_, [(_, a), (b',', b)]) if is_grouped(groups) => {
            return Err(error!(Ambiguous, "{text} is ambiguous: write `{a}.{b}` or `{a}{b}`"));
        }
        _ => {
            let last = groups.iter().rposition(|(mark, _)| matches!(mark, b'.' | b','));
            last.filter(|&index| position(groups[index].0) == index).unwrap_or(groups.len())
        }
    };
    let (whole, decimals) = groups.split_at(count);
    let is_misplaced = |(mark, _): &Group<'_>| matches!(mark, b'\'' | b'.' | b',');
    match is_grouped(whole) && !decimals.iter().skip(1).any(is_misplaced) {
        true => Ok(count),
        false => Err(error!(Syntax, "the digits of {text} are not grouped in threes")),
    }
}

#[cfg_attr(debug_assertions, inline)]
fn parse_groups<'a>(input: &'a str, registry: &Registry) -> Parsed<'a, Digits> {
    let (groups, rest) = split_groups(input);
    let text = before(input, rest);
    let count = count_whole_groups(&groups, text, registry).map_err(|error| error.at(text))?;
    let mut digits = Digits::default();
    for (index, (_, run)) in groups.iter().enumerate() {
        digits.append(run, index >= count);
    }
    Ok((digits, rest))
}

#[inline(always)]
fn parse_decimal<'a>(input: &'a str, registry: &Registry) -> Parsed<'a, Digits> {
    let (digits, rest) = Digits::scan(input, b".");
    match (rest.as_bytes(), registry.number_style) {
        ([b'.' | b',' | b' ' | b'\'' | b'_', b'0'..=b'9', ..], _)
        | (_, NumberStyle::DecimalComma) => parse_groups(input, registry),
        _ => Ok((digits, rest)),
    }
}

/// The exponent of `10^3`, `10^(3)` or `10³`, and the rest.
#[inline]
pub fn parse_power_of_ten(input: &str) -> Option<(i64, &str)> {
    let rest = input.strip_prefix("10")?;
    let Some(power) = rest.strip_prefix('^').or_else(|| rest.strip_prefix("**")) else {
        return parse_raised(rest);
    };
    match power.strip_prefix('(') {
        Some(inner) => integer(inner).and_then(|(n, rest)| Some((n, rest.strip_prefix(')')?))),
        None => integer(power).filter(|(_, rest)| !starts_number(rest)),
    }
}

/// Whether `text` starts with 100, 1000 or a higher power of ten, per which things are counted.
#[cfg_attr(debug_assertions, inline)]
pub fn starts_hundreds(text: &str) -> bool {
    split_digits(text).0.strip_prefix("100").is_some_and(|zeros| zeros.bytes().all(|b| b == b'0'))
}

/// Reads numbers.
#[derive(Clone, Copy)]
pub struct NumberGrammar<'a> {
    pub registry: &'a Registry,
    /// Whether a fraction may have spaces around its slash.
    pub takes_spaced_slash: bool,
}

impl<'r> NumberGrammar<'r> {
    #[inline]
    pub fn tight(registry: &'r Registry) -> Self {
        Self { registry, takes_spaced_slash: false }
    }

    /// The fraction that `input` starts with, if any.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_fraction<'a>(&self, input: &'a str) -> Result<Option<((Signed, Ratio), &'a str)>> {
        let (above, slash) = split_digits(input);
        // In `6 / 100 km` the slash starts the unit.
        let is_divisor = |divisor: &&str| self.takes_spaced_slash && !starts_hundreds(divisor);
        let tight = slash.strip_prefix(['/', FRACTION_SLASH]).filter(|rest| starts_number(rest));
        let divisor = tight.or_else(|| strip_spaced(slash, "/").filter(is_divisor));
        let (below, rest) = split_digits(divisor.unwrap_or_default());
        let goes_on = || {
            split_groups(divisor.unwrap_or_default()).1.len() < rest.len()
                || starts_marked_exponent(rest)
                || rest.starts_with(FRACTION_SLASH)
                || e_notation(rest).is_some()
        };
        if above.is_empty() || below.is_empty() || goes_on() {
            return Ok(None);
        }
        let [top, bottom] = [above, below].map(|digits| plain(digits).map(|(value, _)| value));
        let reciprocal = bottom?.reciprocal().ok_or_else(|| {
            error!(InvalidArgument, "cannot divide by zero").at(before(input, rest))
        })?;
        let ratio = above.parse().ok().zip(below.parse().ok());
        let ratio = ratio.filter(|_| !slash.starts_with(FRACTION_SLASH));
        Ok(Some(((top?.product(&reciprocal), ratio), rest)))
    }

    /// Adds to `whole` the fraction that follows it at the start of `input`, if one does.
    #[cfg_attr(debug_assertions, inline)]
    fn parse_mixed<'a>(&self, whole: &Digits, input: &'a str) -> Result<Option<(Signed, &'a str)>> {
        let input = input.strip_prefix([' ', '-']).filter(|rest| starts_number(rest));
        let Some(input) = input.filter(|_| !whole.has_decimals()) else { return Ok(None) };
        let Some(((part, _), rest)) = self.parse_fraction(input)? else { return Ok(None) };
        if part.compare(&Signed::whole(1)).is_ge() || input.starts_with('0') {
            let error = error!(Syntax, "the fraction of a mixed number must be between 0 and 1");
            return Err(error.at(before(input, rest)));
        }
        Ok(Some((whole.value(0)?.plus(&part), rest)))
    }

    /// Reads an unsigned number, which `input` must start with.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse<'a>(&self, input: &'a str) -> Parsed<'a, (Signed, Ratio)> {
        let (digits, rest) = parse_decimal(input, self.registry)?;
        if skip_space(rest).starts_with(['/', FRACTION_SLASH]) {
            if let Some(fraction) = self.parse_fraction(input)? {
                return Ok(fraction);
            }
        } else if let Some((mixed, rest)) = self.parse_mixed(&digits, rest)? {
            return Ok(((mixed, None), rest));
        }
        // A whole number may end in a point, as in `5. m` and `5.e3`.
        let rest = rest.strip_prefix('.').filter(|_| !digits.has_decimals()).unwrap_or(rest);
        let factor = skip_space(rest).strip_prefix(['*', 'x', 'X', '·']).map(skip_space);
        // In a power of ten alone, the digits that were read are the ten itself.
        let alone = parse_power_of_ten(input).map(|(exponent, rest)| (exponent - 1, rest));
        let scaled = alone.or(e_notation(rest)).or(factor.and_then(parse_power_of_ten));
        let (exponent, rest) = scaled.unwrap_or((0, rest));
        Ok(((digits.value(exponent).map_err(|error| error.at(before(input, rest)))?, None), rest))
    }

    /// Reads a number inside a unit, where `/`, `*` and `^` are operators.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_in_unit<'a>(&self, input: &'a str) -> Parsed<'a, Signed> {
        if split_digits(input).1.starts_with(FRACTION_SLASH) {
            if let Some(((value, _), rest)) = self.parse_fraction(input)? {
                return Ok((value, rest));
            }
        }
        // Units are printed with a decimal point in any style, so that form is always read.
        let printed = Digits::scan(input, b".");
        let (digits, rest) = match parse_decimal(input, self.registry) {
            Err(_) if printed.0.has_decimals() => printed,
            _ if e_notation(printed.1).is_some() => printed,
            styled => styled?,
        };
        if let Some(mixed) = self.parse_mixed(&digits, rest)? {
            return Ok(mixed);
        }
        let (exponent, rest) = e_notation(rest).unwrap_or((0, rest));
        Ok((digits.value(exponent).map_err(|error| error.at(before(input, rest)))?, rest))
    }

    /// Reads a number with its sign. It may be complex, or not finite.
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_signed<'a>(&self, input: &'a str) -> Parsed<'a, (Written, Ratio)> {
        let (is_negative, unsigned) = strip_sign(input);
        if !starts_number(unsigned) {
            return self.parse_unusual(input).map(|(written, rest)| ((written, None), rest));
        }
        let ((value, ratio), rest) = self.parse(unsigned)?;
        let value = value.with_sign(is_negative);
        Ok(match rest.starts_with(['+', '-', 'i']).then(|| split_complex(input)).flatten() {
            Some((text, rest)) => ((Written::Other(text.into()), None), rest),
            None if value.is_rational() => ((Written::Exact(value), ratio), rest),
            None => ((Written::Long(value, before(input, rest).into()), ratio), rest),
        })
    }

    /// Reads `(3/4)`, `(3+4i)`, an infinity or NaN.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn parse_unusual<'a>(&self, input: &'a str) -> Parsed<'a, Written> {
        let (is_negative, unsigned) = strip_sign(input);
        if let Some((inner, rest)) = unsigned.strip_prefix('(').and_then(|all| all.split_once(')'))
        {
            let (is_negated, fraction) = strip_sign(inner.trim());
            if let Some(((value, _), "")) = self.parse_fraction(fraction)? {
                return Ok((Written::Exact(value.with_sign(is_negative != is_negated)), rest));
            }
            if unsigned == input && (inner.ends_with(['i', 'j']) || !has_uncertainty(inner)) {
                return Ok((Written::Other(inner.into()), rest));
            }
        }
        let infinity = f64::INFINITY;
        let words = [("infinity", infinity), ("inf", infinity), ("∞", infinity), ("nan", f64::NAN)];
        let found = words.into_iter().find_map(|(word, value)| {
            let (head, rest) = unsigned.split_at_checked(word.len())?;
            (head.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphabetic))
                .then_some((Written::NotFinite(if is_negative { -value } else { value }), rest))
        });
        found.ok_or_else(|| unexpected(unsigned, "a number"))
    }
}

/// Splits `input` after a complex number such as `3+4i`. `5j` is five joules.
#[cfg_attr(debug_assertions, inline)]
fn split_complex(input: &str) -> Option<(&str, &str)> {
    let (word, rest) = input.split_at(input.find([' ', ',', ']']).unwrap_or(input.len()));
    let body = word.strip_suffix(['i', 'j'])?;
    body.chars().all(|c| c.is_ascii_digit() || "+-.eE".contains(c)).then_some((word, rest))
}
