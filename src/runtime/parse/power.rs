//! Exponents: `m^2`, `m**2`, `m2`, `s-1`, `Hz^(1/2)`.

use super::{Parser, literal};
use crate::runtime::Result;
use crate::runtime::error::error;
use crate::runtime::exponent::Exponent;

impl Parser<'_> {
    /// Takes an exponent that is written with `^` or `**`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn marked_exponent(&mut self) -> Result<Option<Exponent>> {
        let start = self.position;
        if !self.eat_spaced(&["^", "**"]) {
            return Ok(None);
        }
        let close = [("(", ")"), ("{", "}")].into_iter().find(|(open, _)| self.eat_spaced(&[open]));
        let (numerator, mut denominator) = self.decimal_exponent()?;
        if let Some((_, close)) = close {
            if denominator == 1 && self.eat_spaced(&["/"]) {
                let (whole, length) = literal::integer(self.rest())
                    .ok_or_else(|| self.unexpected("a denominator"))?;
                (denominator, self.position) = (whole, self.position + length);
            }
            self.eat(" ");
            if !self.eat(close) {
                return Err(self.unexpected("a closing bracket"));
            }
        } else if let [b'/', digit @ b'2'..=b'9', after @ ..] = self.rest().as_bytes() {
            if !after.first().is_some_and(|byte| byte.is_ascii_alphanumeric() || *byte == b'.') {
                let digit = char::from(*digit);
                let error = error!(
                    Ambiguous,
                    "the exponent is ambiguous: write `^({numerator}/{digit})`, or `^({numerator})/{digit}` to divide"
                );
                return Err(self.locate(error, start..self.position + 2));
            }
        }
        self.exponent(numerator, denominator, start).map(Some)
    }

    /// Takes an exponent that follows a name with no mark. Without a sign it has one digit, so
    /// that `1h30` is refused and not read as a 30th power.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn bare_exponent(&mut self) -> Result<Option<Exponent>> {
        let (start, rest) = (self.position, self.rest());
        let Some((exponent, length)) = literal::integer(rest).filter(|_| !rest.starts_with('+'))
        else {
            return Ok(None);
        };
        let is_clear = exponent != 0
            && (length == 1 || rest.starts_with('-'))
            && !literal::starts(&rest[length..]);
        if !is_clear {
            let error =
                error!(Syntax, "these digits have no unit; for a power, write `^` before them");
            return Err(self.locate(error, start..start + length));
        }
        self.position += length;
        self.exponent(exponent, 1, start).map(Some)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn exponent(&self, numerator: i64, denominator: i64, start: usize) -> Result<Exponent> {
        // `integer` holds longer numbers at its cap, where two of them would seem to cancel.
        let is_capped = numerator.abs().max(denominator.abs()) >= literal::INTEGER_CAP;
        let exponent = if is_capped {
            Err(Exponent::past_the_limit())
        } else {
            Exponent::new(numerator, denominator)
        };
        exponent.map_err(|error| self.locate(error, start..self.position))
    }

    /// Takes `-2.5` as a fraction.
    #[cfg_attr(debug_assertions, inline)]
    fn decimal_exponent(&mut self) -> Result<(i64, i64)> {
        let rest = self.rest();
        let unsigned = rest.strip_prefix(['+', '-']).unwrap_or(rest);
        if !literal::starts(unsigned) {
            return Err(self.unexpected("an exponent"));
        }
        let start = self.position;
        let (value, length) = literal::plain(unsigned)
            .map_err(|_| self.locate(Exponent::past_the_limit(), start..start + 1))?;
        self.position += rest.len() - unsigned.len() + length;
        let (above, below) =
            value.size.map_or(Some((0, 1)), |size| size.ratio()).unwrap_or((u128::MAX, 1));
        let [above, below] =
            [above, below].map(|part| part.min(literal::INTEGER_CAP as u128) as i64);
        Ok((if rest.starts_with('-') { -above } else { above }, below))
    }
}
