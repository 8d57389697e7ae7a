//! Exponents: `m^2`, `m**2`, `m²`, `m2`, `s-1`, `Hz^(1/2)`.

use super::Parser;
use super::lexer::{is_letter, raised};
use crate::dimensions::{Length, Time};
use crate::runtime::error::{Error, Quoted, Result, error};
use crate::runtime::exponent::Exponent;
use crate::runtime::number::digits::{INTEGER_CAP, integer, plain, starts_number};
use crate::runtime::registry::lookup::Spelled;
use crate::runtime::term::Named;

/// The error for an exponent with a slash and one digit after it.
#[cfg_attr(debug_assertions, inline)]
fn root_or_quotient(numerator: i64, digit: u8) -> Error {
    let digit = char::from(digit);
    error!(
        Ambiguous,
        "the exponent is ambiguous: write `^({numerator}/{digit})`, or `^({numerator})/{digit}` to divide"
    )
}

impl Parser<'_> {
    /// Takes an exponent that is raised, or written with `^` or `**`.
    #[inline]
    pub(super) fn marked_exponent(&mut self) -> Result<Option<Exponent>> {
        match self.bytes() {
            [b'^', ..] | [b'*', b'*', ..] | [b' ', b'^', ..] | [b' ', b'*', b'*', ..] => {
                self.after_caret().map(Some)
            }
            [0xc2 | 0xe2, ..] | [b' ', 0xc2 | 0xe2, ..] => self.raised_exponent(),
            _ => Ok(None),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn raised_exponent(&mut self) -> Result<Option<Exponent>> {
        let start = self.at + usize::from(self.bytes()[0] == b' ');
        let (digits, length @ 1..) = raised(&self.text[start..]) else { return Ok(None) };
        self.at = start;
        let (exponent, _) = integer(digits.as_str())
            .filter(|&(_, used)| used == digits.len())
            .ok_or_else(|| self.unexpected("an exponent"))?;
        self.at += length;
        self.exponent(exponent, 1, start).map(Some)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn after_caret(&mut self) -> Result<Exponent> {
        let start = self.at;
        let _ = self.eat_spaced("^") || self.eat_spaced("**");
        let close = [("(", ")"), ("{", "}")].into_iter().find(|(open, _)| self.eat_spaced(open));
        let (numerator, mut denominator) = self.decimal_exponent()?;
        match (close, self.bytes()) {
            (Some((_, close)), _) => {
                if denominator == 1 && self.eat_spaced("/") {
                    let (whole, length) =
                        integer(self.rest()).ok_or_else(|| self.unexpected("a denominator"))?;
                    (denominator, self.at) = (whole, self.at + length);
                }
                self.eat(" ");
                if !self.eat(close) {
                    return Err(self.unexpected("a closing bracket"));
                }
            }
            (None, [b'/', digit @ b'2'..=b'9', after @ ..])
                if !after
                    .first()
                    .is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'.') =>
            {
                return Err(root_or_quotient(numerator, *digit).at(start..self.at + 2));
            }
            _ => {}
        }
        self.exponent(numerator, denominator, start)
    }

    /// Takes `-2.5` as a fraction.
    #[cfg_attr(debug_assertions, inline)]
    fn decimal_exponent(&mut self) -> Result<(i64, i64)> {
        let (start, rest) = (self.at, self.rest());
        let whole = integer(rest).filter(|&(_, length)| {
            !matches!(rest.as_bytes().get(length), Some(b'.' | b'e' | b'E'))
        });
        if let Some((whole, length)) = whole {
            self.at += length;
            return Ok((whole, 1));
        }
        let unsigned =
            Some(rest.strip_prefix(['+', '-']).unwrap_or(rest)).filter(|text| starts_number(text));
        let unsigned = unsigned.ok_or_else(|| self.unexpected("an exponent"))?;
        let (value, length) =
            plain(unsigned).map_err(|_| Exponent::past_the_limit().at(start..start + 1))?;
        self.at += rest.len() - unsigned.len() + length;
        let (above, below) =
            value.size.map_or(Some((0, 1)), |size| size.ratio()).unwrap_or((u128::MAX, 1));
        let [above, below] = [above, below].map(|part| part.min(INTEGER_CAP as u128) as i64);
        Ok((if rest.starts_with('-') { -above } else { above }, below))
    }

    /// Takes an exponent that follows a name with no mark. Without a sign it has one digit, so
    /// that `1h30` is refused and not read as a 30th power.
    #[inline]
    pub(super) fn bare_exponent(&mut self) -> Result<Option<Exponent>> {
        let (start, rest) = (self.at, self.rest());
        let Some((exponent, length)) = integer(rest).filter(|_| !rest.starts_with('+')) else {
            return Ok(None);
        };
        // `Hz1/2` and `m2/3` are roots that have lost their raised type, but `m3/2 h` is a rate.
        if let [b'/', digit @ b'2'..=b'9', ..] = rest.as_bytes()[length..] {
            let after = &rest[length + 2..];
            let is_fraction = exponent % i64::from(digit - b'0') != 0 && !starts_number(after);
            if is_fraction && (exponent.abs() == 1 || !after.trim_start().starts_with(is_letter)) {
                return Err(root_or_quotient(exponent, digit).at(start..start + length + 2));
            }
        }
        let is_in_quantity = self.in_quantity && self.depth == 0;
        if is_in_quantity && length < rest.len() && self.starts_next_amount(exponent)? {
            return Ok(None);
        }
        let is_clear =
            exponent != 0 && (length == 1 || exponent < 0) && !starts_number(&rest[length..]);
        if !is_clear || (is_in_quantity && self.is_stray_digit(exponent, &rest[length..])) {
            return Err(error!(
                Syntax,
                "these digits have no unit; for a power, write `^` before them"
            )
            .at(start..start + length));
        }
        self.at += length;
        self.exponent(exponent, 1, start).map(Some)
    }

    #[inline]
    fn exponent(&self, numerator: i64, denominator: i64, start: usize) -> Result<Exponent> {
        // `integer` holds longer numbers at its cap, where two of them would seem to cancel.
        let is_capped = numerator.abs().max(denominator.abs()) >= INTEGER_CAP;
        let exponent = if is_capped {
            Err(Exponent::past_the_limit())
        } else {
            Exponent::new(numerator, denominator)
        };
        exponent.map_err(|error| error.at(start..self.at))
    }

    /// Refuses a power on a symbol that may be two: `Nm2`, or `mols-1` with its hidden second.
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_power_of(
        &self,
        named: &Named,
        spelled: Spelled,
        name: &str,
        power: Exponent,
    ) -> Result<()> {
        let dimension = named.atom.dimension();
        // Nobody multiplies a time by a second, or writes an area in yard-seconds.
        let is_area = dimension.is::<Length>() && !named.atom.facts().is_metric;
        let is_harmless =
            dimension.is::<Time>() || (power.is_positive() && (spelled.as_name || is_area));
        if named.atom.facts().is_joined || (spelled.as_plural && spelled.as_symbol && !is_harmless)
        {
            let whole = Quoted(name);
            let cure = if named.atom.facts().is_joined {
                alloc::format!("`({name})`")
            } else {
                "the singular".into()
            };
            return Err(error!(
                Ambiguous,
                "the power may belong to all of {whole} or to its last part: write {cure}, or part it with `·`"
            ));
        }
        Ok(())
    }
}
