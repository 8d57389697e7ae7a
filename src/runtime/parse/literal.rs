//! Numbers as people write them, read exactly.

use alloc::string::String;
use alloc::vec::Vec;

use crate::magnitude::{Magnitude, Signed, gcd};
use crate::runtime::Result;
use crate::runtime::error::{Quoted, error};

/// Beyond any `f64`, and small enough for the exponents of a magnitude.
const LARGEST_EXPONENT: i64 = 5000;

/// Where [`integer`] stops counting.
pub const INTEGER_CAP: i64 = 1 << 20;

#[cfg_attr(debug_assertions, inline)]
pub fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Whether an unsigned number starts here.
#[cfg_attr(debug_assertions, inline)]
pub fn starts(text: &str) -> bool {
    digits(text.strip_prefix('.').unwrap_or(text)) > 0
}

/// `whole.fraction × 10^exponent`. Digits beyond the 38th or so only mark it as inexact.
#[cfg_attr(debug_assertions, inline)]
fn decimal(whole: &str, fraction: &str, mut exponent: i64) -> Result<Signed> {
    let (mut kept, mut is_full, mut lost) = (0_u128, false, false);
    exponent -= fraction.len() as i64;
    for digit in whole.bytes().chain(fraction.bytes()).map(|byte| u128::from(byte - b'0')) {
        match kept.checked_mul(10).and_then(|tens| tens.checked_add(digit)) {
            Some(more) if !is_full => kept = more,
            _ => (is_full, lost, exponent) = (true, lost || digit != 0, exponent + 1),
        }
    }
    if kept != 0 && exponent.abs() > LARGEST_EXPONENT {
        return Err(error!(OutOfRange, "the number is too large or too small"));
    }
    let scale = Magnitude::power_of_ten(if kept == 0 { 0 } else { exponent as i32 });
    Ok(Signed::whole(kept).times(&if lost { scale.inexact() } else { scale }))
}

/// A signed whole number at the start of `text`, and its length.
#[cfg_attr(debug_assertions, inline)]
pub fn integer(text: &str) -> Option<(i64, usize)> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let count = digits(unsigned);
    let size = unsigned
        .bytes()
        .take(count)
        .fold(0, |size: i64, digit| (size * 10 + i64::from(digit - b'0')).min(INTEGER_CAP));
    (count > 0).then_some((
        if text.starts_with('-') { -size } else { size },
        text.len() - unsigned.len() + count,
    ))
}

/// `e-3`, and its length. In `2eV` the `e` starts a unit.
#[cfg_attr(debug_assertions, inline)]
fn e_notation(text: &str) -> Option<(i64, usize)> {
    let (exponent, length) = integer(text.strip_prefix(['e', 'E'])?)?;
    Some((exponent, length + 1))
}

/// `10^3` or `10^(3)`, and its length.
#[cfg_attr(debug_assertions, inline)]
pub fn power_of_ten(text: &str) -> Option<(i64, usize)> {
    let raised = text.strip_prefix("10^").or_else(|| text.strip_prefix("10**"))?;
    let inner = raised.strip_prefix('(');
    let (exponent, length) = integer(inner.unwrap_or(raised))?;
    let rest = match inner {
        Some(inner) => inner[length..].strip_prefix(')')?,
        None => Some(&raised[length..]).filter(|rest| !starts(rest))?,
    };
    Some((exponent, text.len() - rest.len()))
}

/// `× 10^3`, and its length.
#[cfg_attr(debug_assertions, inline)]
fn typeset_exponent(text: &str) -> Option<(i64, usize)> {
    let power = text.trim_start().strip_prefix(['*', 'x', 'X', '·'])?.trim_start();
    let (exponent, length) = power_of_ten(power)?;
    Some((exponent, text.len() - power.len() + length))
}

/// An unsigned number as a program writes it, and its length.
#[cfg_attr(debug_assertions, inline)]
pub fn plain(text: &str) -> Result<(Signed, usize)> {
    let (whole, rest) = text.split_at(digits(text));
    let fraction = rest.strip_prefix('.').map_or("", |rest| &rest[..digits(rest)]);
    let length = whole.len() + fraction.len() + usize::from(!fraction.is_empty());
    let (exponent, more) = e_notation(&text[length..]).unwrap_or((0, 0));
    Ok((decimal(whole, fraction, exponent)?, length + more))
}

/// The whole of what `Display` wrote for a real number: a decimal, or a ratio.
#[cfg_attr(debug_assertions, inline)]
pub fn printed(text: &str) -> Option<Signed> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let whole = |text| {
        plain(text)
            .ok()
            .filter(|&(_, length)| starts(text) && length == text.len())
            .map(|(value, _)| value)
    };
    let value = match unsigned.split_once('/') {
        Some((above, below)) => whole(above)?.product(&whole(below)?.reciprocal()?),
        None => whole(unsigned)?,
    };
    Some(value.with_sign(unsigned.len() < text.len()))
}

/// A run of digits and the mark before it, which for the first is zero.
type Group<'a> = (u8, &'a str);

/// The runs of digits that belong to one number, and their length.
#[cfg_attr(debug_assertions, inline)]
fn groups(text: &str) -> (Vec<Group<'_>>, usize) {
    let mut length = digits(text);
    let mut groups = alloc::vec![(0, &text[..length])];
    while let Some(&mark @ (b'.' | b',' | b' ' | b'\'' | b'_')) = text.as_bytes().get(length) {
        let (run, after) = text[length + 1..].split_at(digits(&text[length + 1..]));
        let (last_mark, last) = groups[groups.len() - 1];
        let in_fraction = groups.iter().any(|(mark, _)| matches!(mark, b'.' | b','));
        let is_own_number = after.starts_with(['/', '^'])
            || after.starts_with("**")
            || (run == "1" && e_notation(after).is_some());
        let joins = match mark {
            // `299 792` and `3.141 592 65`, but not `2 1/2` or `5 10^3`.
            b' ' if in_fraction => last.len() == 3 && run.len() <= 3 && !is_own_number,
            b' ' => {
                run.len() == 3
                    && (last_mark == 0 || last.len() == 3)
                    && !(after.starts_with('/') && starts(&after[1..]))
            }
            // `1'000`, but not `5'11"`.
            b'\'' => run.len() == 3 && !after.starts_with(['"', '/']),
            _ => true,
        };
        if run.is_empty() || !joins {
            break;
        }
        groups.push((mark, run));
        length += 1 + run.len();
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

/// The digits before and after the decimal mark.
#[cfg_attr(debug_assertions, inline)]
fn split_at_mark(groups: &[Group<'_>], written: &str) -> Result<(String, String)> {
    let is_point = |(mark, _): &Group<'_>| matches!(mark, b'.' | b',');
    let last = groups.iter().rposition(is_point);
    let repeats = |index: usize| groups[..index].iter().any(|(mark, _)| *mark == groups[index].0);
    let (whole, fraction) =
        groups.split_at(last.filter(|&index| !repeats(index)).unwrap_or(groups.len()));
    let join = |groups: &[Group<'_>]| groups.iter().map(|(_, run)| *run).collect::<String>();

    if let ([(_, before), (b',', after)], true) = (groups, is_grouped(groups)) {
        return Err(error!(
            Ambiguous,
            "{} is ambiguous: write `{before}.{after}` or `{before}{after}`",
            Quoted(written)
        ));
    }
    if !is_grouped(whole) || fraction.iter().any(|(mark, _)| *mark == b'\'') {
        return Err(error!(Syntax, "the digits of {} are not grouped in threes", Quoted(written)));
    }
    Ok((join(whole), join(fraction)))
}

/// `1/2` with whole numbers, and its length.
#[cfg_attr(debug_assertions, inline)]
fn fraction(text: &str) -> Option<Result<(Signed, usize)>> {
    let (above, rest) = text.split_at(digits(text));
    let rest = rest.strip_prefix('/').filter(|_| !above.is_empty())?;
    let (below, after) = rest.split_at(digits(rest));
    if below.is_empty() || starts(after) || after.starts_with('^') || e_notation(after).is_some() {
        return None;
    }
    let quotient = || {
        // Nobody writes 3/2 as `120/80`, though a ruler has 12/16.
        if matches!((above.parse::<u128>(), below.parse::<u128>()), (Ok(first @ 10..), Ok(second @ 10..)) if gcd(first, second) > 1 && !second.is_power_of_two())
            && below.trim_end_matches('0') != "1"
        {
            return Err(error!(
                Ambiguous,
                "`{above}/{below}` may be two values or a fraction: give one value, or lowest terms"
            ));
        }
        let divisor = decimal(below, "", 0)?
            .reciprocal()
            .ok_or_else(|| error!(InvalidArgument, "cannot divide by zero"))?;
        Ok((decimal(above, "", 0)?.product(&divisor), text.len() - after.len()))
    };
    Some(quotient())
}

/// An unsigned number as a person writes it, and its length. On an error, the length of the fault.
#[cfg_attr(debug_assertions, inline)]
pub fn scan(text: &str) -> (Result<Signed>, usize) {
    let split = |result: Result<(Signed, usize)>, at_fault: usize| match result {
        Ok((value, length)) => (Ok(value), length),
        Err(error) => (Err(error), at_fault),
    };
    let word = text.find(' ').unwrap_or(text.len());
    if let Some(result) = fraction(text) {
        return split(result, word);
    }
    if let Some((exponent, length)) = power_of_ten(text) {
        return (decimal("1", "", exponent), length);
    }
    let (groups, length) = groups(text);
    let (whole, decimals) = match split_at_mark(&groups, &text[..length]) {
        Ok(parts) => parts,
        Err(error) => return (Err(error), length),
    };
    let rest = &text[length..];
    if let Some(part) =
        rest.strip_prefix([' ', '-']).filter(|_| decimals.is_empty()).and_then(fraction)
    {
        let mixed = part.and_then(|(part, more)| {
            match part.compare(&Signed::whole(1)).is_lt() && !rest[1..].starts_with('0') {
                true => Ok((decimal(&whole, "", 0)?.plus(&part), length + 1 + more)),
                false => Err(error!(
                    Syntax,
                    "the fraction of a mixed number must be between zero and one"
                )),
            }
        });
        return split(mixed, length + 1 + digits(&rest[1..]));
    }
    // A point with no digits after it, as in `5. m` and `5.e3`.
    let length = length + usize::from(groups.len() == 1 && rest.starts_with('.'));
    let (exponent, more) =
        e_notation(&text[length..]).or_else(|| typeset_exponent(&text[length..])).unwrap_or((0, 0));
    (decimal(&whole, &decimals, exponent), length + more)
}
