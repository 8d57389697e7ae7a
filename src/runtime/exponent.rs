//! Exact rational exponents.

use super::error::{Error, Result, error};
use super::limits;
use crate::magnitude::gcd;

/// In lowest terms, with a positive denominator, and within the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C, align(2))]
pub struct Exponent {
    pub(super) numerator: i8,
    pub(super) denominator: i8,
}

impl Exponent {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);
    pub const HALF: Self = Self { numerator: 1, denominator: 2 };
    pub const MINUS_ONE: Self = Self::whole(-1);

    #[cfg_attr(debug_assertions, inline)]
    pub const fn whole(numerator: i8) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// From a typed exponent. Those of units have no limit, so it is held to ours.
    #[inline]
    pub fn of_halves(halves: i32) -> Self {
        let (numerator, denominator) = if halves % 2 == 0 { (halves / 2, 1) } else { (halves, 2) };
        Self { numerator: numerator.clamp(-127, 127) as i8, denominator }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn new(numerator: i64, denominator: i64) -> Result<Self> {
        if denominator == 0 {
            return Err(error!(InvalidArgument, "the denominator of an exponent cannot be zero"));
        }
        let common = gcd(numerator.unsigned_abs().into(), denominator.unsigned_abs().into());
        let common = common as i64 * denominator.signum();
        let (numerator, denominator) = (numerator / common, denominator / common);
        if numerator.abs().max(denominator) > limits::EXPONENT.into() {
            return Err(Self::past_the_limit());
        }
        Ok(Self { numerator: numerator as i8, denominator: denominator as i8 })
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn past_the_limit() -> Error {
        let limit = limits::EXPONENT;
        error!(Limit, "an exponent must be a whole number or a fraction of numbers up to {limit}")
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn parts(self) -> (i32, i32) {
        (self.numerator.into(), self.denominator.into())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_whole(self) -> bool {
        self.denominator == 1
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_positive(self) -> bool {
        self.numerator > 0
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn plus(self, other: Self) -> Result<Self> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if c == 0 { Ok(self) } else { Self::new((a * d + c * b).into(), (b * d).into()) }
    }

    #[inline]
    pub fn times(self, other: Self) -> Result<Self> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if a == 0 || c == d { Ok(self) } else { Self::new((a * c).into(), (b * d).into()) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}
