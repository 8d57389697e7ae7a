//! Numbers as people write them, read exactly.

use super::lexer::raised;
use crate::magnitude::Signed;
use crate::runtime::error::{Quoted, Result, error};
use crate::runtime::list::{Filler, List};
use crate::runtime::number::digits::{Digits, digits, e_notation, integer, starts_number};
use crate::runtime::registry::{NumberStyle, Registry};

/// An unsigned number. The span of an error counts from its start.
pub struct Literal {
    pub value: Signed,
    pub length: usize,
    /// Its numerator and denominator, if it is written `3/4`.
    pub fraction: Option<(u128, u128)>,
}

#[cfg_attr(debug_assertions, inline)]
fn literal(value: Result<Signed>, length: usize) -> Result<Literal> {
    Ok(Literal { value: value.map_err(|error| error.at(0..length))?, length, fraction: None })
}

/// `10^3`, `10^(3)` or `10³`, and its length.
#[cfg_attr(debug_assertions, inline)]
pub fn power_of_ten(text: &str) -> Option<(i64, usize)> {
    let after = text.strip_prefix("10")?;
    let Some(power) = after.strip_prefix('^').or_else(|| after.strip_prefix("**")) else {
        let (plain, length) = raised(after);
        return integer(plain.as_str())
            .filter(|&(_, used)| used == plain.len())
            .map(|(exponent, _)| (exponent, length + 2));
    };
    let inner = power.strip_prefix('(');
    let (exponent, length) = integer(inner.unwrap_or(power))?;
    let rest = match inner {
        Some(inner) => inner[length..].strip_prefix(')')?,
        None => Some(&power[length..]).filter(|rest| !starts_number(rest))?,
    };
    Some((exponent, text.len() - rest.len()))
}

/// `e3` or `× 10^3`, and its length.
#[inline]
fn exponent(text: &str) -> (i64, usize) {
    let typeset = || {
        let power =
            text.strip_prefix(' ').unwrap_or(text).strip_prefix(['*', 'x', 'X', '·'])?.trim_start();
        power_of_ten(power).map(|(exponent, length)| (exponent, text.len() - power.len() + length))
    };
    e_notation(text).or_else(typeset).unwrap_or((0, 0))
}

/// A run of digits and the mark before it, which for the first is zero.
type Group<'a> = (u8, &'a str);

impl Filler for Group<'_> {
    const FILLER: Self = (0, "");
}

/// The runs of digits that belong to one number, and their length.
#[cfg_attr(debug_assertions, inline)]
fn groups(text: &str) -> (List<Group<'_>, 8>, usize) {
    let (mut groups, mut length, mut in_fraction) = (List::new(), digits(text), false);
    groups.push((0, &text[..length]));
    while let Some(&mark @ (b'.' | b',' | b' ' | b'\'' | b'_')) = text.as_bytes().get(length) {
        let (run, after) = text[length + 1..].split_at(digits(&text[length + 1..]));
        let (last_mark, last): Group<'_> = groups[groups.len() - 1];
        let is_own_number = after.starts_with(['/', '^'])
            || after.starts_with("**")
            || raised(after).1 > 0
            || (run == "1" && e_notation(after).is_some());
        let joins = match mark {
            // `299 792` and `3.141 592 65`, but not `2 1/2` or `5 10^3`.
            b' ' if in_fraction => last.len() == 3 && run.len() <= 3 && !is_own_number,
            b' ' => {
                run.len() == 3
                    && (last_mark == 0 || last.len() == 3)
                    && !after.strip_prefix('/').is_some_and(starts_number)
            }
            // `1'000`, but not `5'11"`.
            b'\'' => run.len() == 3 && !after.starts_with(['"', '/']),
            _ => true,
        };
        if run.is_empty() || !joins {
            break;
        }
        groups.push((mark, run));
        (length, in_fraction) =
            (length + 1 + run.len(), in_fraction || matches!(mark, b'.' | b','));
    }
    (groups, length)
}

/// Whether these are the groups of a whole number: in threes, or in twos and a three as in India.
#[cfg_attr(debug_assertions, inline)]
fn is_grouped(groups: &[Group<'_>]) -> bool {
    let [(_, first), middle @ .., (mark, last)] = groups else { return true };
    let all = |size: usize| middle.iter().all(|(other, run)| other == mark && run.len() == size);
    let is_rust = groups[1..].iter().all(|(mark, _)| *mark == b'_');
    is_rust
        || ((1..=3).contains(&first.len())
            && !first.starts_with('0')
            && last.len() == 3
            && (all(3) || (*mark == b',' && all(2))))
}

/// How many of the groups stand before the decimal mark.
#[cfg_attr(debug_assertions, inline)]
fn whole_groups(groups: &[Group<'_>], written: &str, registry: &Registry) -> Result<usize> {
    let position =
        |wanted: u8| groups.iter().position(|(mark, _)| *mark == wanted).unwrap_or(groups.len());
    let count = match (registry.number_style, groups) {
        (NumberStyle::DecimalPoint, _) => position(b'.'),
        (NumberStyle::DecimalComma, _) => position(b','),
        (_, [_] | [_, (b'.', _)]) => 1,
        _ if registry.is_exact => {
            return Err(error!(
                Syntax,
                "an exact registry takes {} only in a stated style of numbers",
                Quoted(written)
            ));
        }
        (_, [(_, before), (b',', after)]) if is_grouped(groups) => {
            return Err(error!(
                Ambiguous,
                "{} is ambiguous: write `{before}.{after}` or `{before}{after}`",
                Quoted(written)
            ));
        }
        _ => {
            let last = groups.iter().rposition(|(mark, _)| matches!(mark, b'.' | b','));
            last.filter(|&index| position(groups[index].0) == index).unwrap_or(groups.len())
        }
    };
    let (whole, fraction) = groups.split_at(count);
    if !is_grouped(whole)
        || fraction.iter().skip(1).any(|(mark, _)| matches!(mark, b'\'' | b'.' | b','))
    {
        return Err(error!(Syntax, "the digits of {} are not grouped in threes", Quoted(written)));
    }
    Ok(count)
}

/// `1/2` with whole numbers.
#[cfg_attr(debug_assertions, inline)]
fn fraction(text: &str) -> Option<Result<Literal>> {
    let (above, rest) = text.split_at(digits(text));
    let rest = rest.strip_prefix('/').filter(|_| !above.is_empty())?;
    let (below, after) = rest.split_at(digits(rest));
    if below.is_empty()
        || starts_number(after)
        || after.starts_with('^')
        || raised(after).1 > 0
        || e_notation(after).is_some()
    {
        return None;
    }
    let whole = |text| {
        let mut number = Digits::default();
        number.take(text, false);
        number.value(0)
    };
    let quotient = || {
        Ok(whole(above)?.product(
            &whole(below)?
                .reciprocal()
                .ok_or_else(|| error!(InvalidArgument, "cannot divide by zero"))?,
        ))
    };
    let fraction = above.parse().ok().zip(below.parse().ok());
    Some(
        literal(quotient(), text.len() - after.len())
            .map(|literal| Literal { fraction, ..literal }),
    )
}

/// Grouped digits, a decimal comma, a fraction, a mixed number or a power of ten.
#[cfg_attr(debug_assertions, inline)]
fn by_hand(text: &str, registry: &Registry) -> Result<Literal> {
    if let Some(fraction) = fraction(text) {
        return fraction;
    }
    let mut number = Digits::default();
    if let Some((exponent, length)) = power_of_ten(text) {
        number.take("1", false);
        return literal(number.value(exponent), length);
    }
    let (groups, length) = groups(text);
    let count =
        whole_groups(&groups, &text[..length], registry).map_err(|error| error.at(0..length))?;
    for (index, (_, run)) in groups.iter().enumerate() {
        number.take(run, index >= count);
    }
    let rest = &text[length..];
    if let Some(part) =
        rest.strip_prefix([' ', '-']).filter(|_| count == groups.len()).and_then(fraction)
    {
        return match part {
            Ok(part)
                if part.value.compare(&Signed::whole(1)).is_lt() && !rest[1..].starts_with('0') =>
            {
                literal(
                    number.value(0).map(|whole| whole.plus(&part.value)),
                    length + 1 + part.length,
                )
            }
            _ => Err(error!(Syntax, "the fraction of a mixed number must be between zero and one")
                .at(length..length + 1 + digits(&rest[1..]))),
        };
    }
    // A point with no digits after it, as in `5. m` and `5.e3`.
    let length = length + usize::from(groups.len() == 1 && rest.starts_with('.'));
    let (exponent, more) = exponent(&text[length..]);
    literal(number.value(exponent), length + more)
}

/// The unsigned number that `text` starts with.
#[cfg_attr(debug_assertions, inline)]
pub fn scan(text: &str, registry: &Registry) -> Result<Literal> {
    let mut number = Digits::default();
    let length = number.take_decimal(text);
    let goes_on = match text.as_bytes()[length..] {
        [b'.' | b',' | b'\'' | b'_' | b'/' | b'^' | b'*', ..] | [b' ' | b'-', b'0'..=b'9', ..] => {
            true
        }
        [0x80..=0xff, ..] => raised(&text[length..]).1 > 0,
        _ => false,
    };
    if goes_on || registry.number_style == NumberStyle::DecimalComma {
        return by_hand(text, registry);
    }
    let (exponent, more) = exponent(&text[length..]);
    literal(number.value(exponent), length + more)
}

/// The number in a unit that `text` starts with and its length, if its marks are those of a stated style.
#[cfg_attr(debug_assertions, inline)]
pub fn in_stated_style(text: &str, registry: &Registry) -> Option<(Signed, usize)> {
    let end =
        text.find(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ',')).unwrap_or(text.len());
    let marked = text[..end].trim_end_matches(['.', ',']);
    let is_styled = registry.number_style != NumberStyle::Unstated
        && marked.contains(['.', ','])
        && e_notation(&text[marked.len()..]).is_none();
    is_styled
        .then(|| by_hand(marked, registry).ok())?
        .map(|literal| (literal.value, literal.length))
}
