//! The exact sizes of units, and correctly rounded conversion by them. Both layers convert through
//! this module.

mod affine;
mod big;
mod binary;
mod conversion;
mod irrational;
mod product;
#[cfg(feature = "runtime")]
mod root;
#[cfg(feature = "runtime")]
mod running;
mod signed;
#[cfg(feature = "runtime")]
mod sum;
mod unrounded;

pub use affine::Affine;
use big::Big;
pub use binary::{Binary, Mixed};
pub use conversion::{Conversion, FloatStep};
pub use product::Remainder;
#[cfg(feature = "runtime")]
pub use running::RunningProduct;
pub use signed::Signed;

/// A positive number: `numerator / denominator × 2^twos × 5^fives × π^pis`.
///
/// With the powers of two and five kept apart, every decimal factor and prefix needs only a small
/// ratio. If the ratio still overflows `u128`, its leading 128 bits are kept and `exact` is
/// cleared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Magnitude {
    numerator: u128,
    denominator: u128,
    twos: i32,
    fives: i32,
    pis: i32,
    exact: bool,
}

#[cfg_attr(debug_assertions, inline)]
pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b > 1 && (a | b) >> 64 != 0 {
        (a, b) = (b, a % b);
    }
    if b <= 1 {
        return if b == 1 { 1 } else { a };
    }
    // The rest fits 64 bits, for which division is a hardware instruction.
    let (mut a, mut b) = (a as u64, b as u64);
    while b > 1 {
        (a, b) = (b, a % b);
    }
    if b == 1 { 1 } else { a as u128 }
}

/// The two without their common factor.
#[inline]
const fn reduced(a: u128, b: u128) -> (u128, u128) {
    match if a == 1 || b == 1 { 1 } else { gcd(a, b) } {
        1 => (a, b),
        common if (a | b) >> 64 == 0 => {
            ((a as u64 / common as u64) as u128, (b as u64 / common as u64) as u128)
        }
        common => (a / common, b / common),
    }
}

/// The leading 128 bits of a product, and how many bits were dropped.
#[inline]
const fn leading_product(a: u128, b: u128) -> (u128, i32) {
    if (a | b) >> 64 == 0 { (a * b, 0) } else { long_leading_product(a, b) }
}

#[cfg_attr(debug_assertions, inline)]
const fn long_leading_product(a: u128, b: u128) -> (u128, i32) {
    if let Some(product) = a.checked_mul(b) {
        return (product, 0);
    }
    let mut product = Big::new(a);
    product.multiply(b);
    let dropped = product.bits() - 128;
    product.shift_right(dropped);
    (product.low_u128(), dropped as i32)
}

impl Magnitude {
    pub const ONE: Self =
        Self { numerator: 1, denominator: 1, twos: 0, fives: 0, pis: 0, exact: true };
    pub const PI: Self = Self { pis: 1, ..Self::ONE };

    #[cfg_attr(debug_assertions, inline)]
    pub const fn power_of_ten(exponent: i32) -> Self {
        Self { twos: exponent, fives: exponent, ..Self::ONE }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn power_of_two(exponent: i32) -> Self {
        Self { twos: exponent, ..Self::ONE }
    }

    #[inline]
    pub const fn whole(value: u128) -> Self {
        assert!(value != 0, "the size of a unit cannot be zero");
        let twos = value.trailing_zeros();
        let (mut numerator, mut fives) = (value >> twos, 0);
        // `FIFTH` is the inverse of 5 modulo 2^128. Multiplying by it divides a multiple of five
        // exactly, and maps any other number above `u128::MAX / 5`.
        const FIFTH: u128 = u128::MAX / 5 * 4 + 1;
        while numerator.wrapping_mul(FIFTH) <= const { u128::MAX / 5 } {
            (numerator, fives) = (numerator.wrapping_mul(FIFTH), fives + 1);
        }
        Self { numerator, twos: twos as i32, fives, ..Self::ONE }
    }

    /// `digits × 10^exponent`
    #[inline]
    pub const fn decimal(digits: u128, exponent: i32) -> Self {
        let whole = Self::whole(digits);
        Self { twos: whole.twos + exponent, fives: whole.fives + exponent, ..whole }
    }

    /// The exact absolute value of a finite float other than zero.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of_float(value: f64) -> Self {
        let (mantissa, exponent) = unrounded::decompose(value);
        let whole = Self::whole(mantissa as u128);
        Self { twos: whole.twos + exponent, ..whole }
    }

    /// Marks the value as rounded.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn inexact(self) -> Self {
        Self { exact: false, ..self }
    }

    /// Whether it is a product of powers of 2, 5 and π alone, as most sizes are.
    #[inline]
    const fn has_no_ratio(&self) -> bool {
        self.numerator | self.denominator == 1
    }

    #[inline]
    pub const fn times(&self, other: &Self) -> Self {
        let ratio = match (self.has_no_ratio(), other.has_no_ratio()) {
            (_, true) => self,
            (true, _) => other,
            _ => return self.times_ratio(other),
        };
        Self {
            twos: self.twos + other.twos,
            fives: self.fives + other.fives,
            pis: self.pis + other.pis,
            exact: self.exact && other.exact,
            ..*ratio
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn times_ratio(&self, other: &Self) -> Self {
        let (a, d) = reduced(self.numerator, other.denominator);
        let (c, b) = reduced(other.numerator, self.denominator);
        let ((numerator, above), (denominator, below)) =
            (leading_product(a, c), leading_product(b, d));
        Self {
            numerator,
            denominator,
            twos: self.twos + other.twos + above - below,
            fives: self.fives + other.fives,
            pis: self.pis + other.pis,
            exact: self.exact && other.exact && above == 0 && below == 0,
        }
    }

    #[inline]
    pub const fn reciprocal(&self) -> Self {
        Self {
            numerator: self.denominator,
            denominator: self.numerator,
            twos: -self.twos,
            fives: -self.fives,
            pis: -self.pis,
            exact: self.exact,
        }
    }

    #[inline]
    pub const fn per(&self, other: &Self) -> Self {
        // Equal sizes cancel exactly even when neither is exact.
        let mut quotient = self.times(&other.reciprocal());
        quotient.exact |= !quotient.exact && self.same_as(other);
        quotient
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn powi(&self, exponent: i32) -> Self {
        match exponent {
            0 => Self::ONE,
            1 => *self,
            ..0 => self.reciprocal().powi(-exponent),
            _ if exponent % 2 == 0 => self.times(self).powi(exponent / 2),
            _ => self.times(&self.powi(exponent - 1)),
        }
    }

    /// `==`, for `const` code.
    #[inline]
    pub const fn same_as(&self, other: &Self) -> bool {
        self.numerator == other.numerator
            && self.denominator == other.denominator
            && self.twos == other.twos
            && self.fives == other.fives
            && self.pis == other.pis
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_one(&self) -> bool {
        self.same_as(&Self::ONE)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_rational(&self) -> bool {
        self.exact && self.pis == 0
    }

    /// Whether it is written with finitely many decimal digits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_decimal(&self) -> bool {
        self.is_rational() && self.denominator == 1
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_whole(&self) -> bool {
        self.is_decimal() && self.twos >= 0 && self.fives >= 0
    }

    /// Numerator and denominator in lowest terms, if it is rational and they fit.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn ratio(&self) -> Option<(u128, u128)> {
        #[inline]
        const fn side(core: u128, twos: i32, fives: i32) -> Option<u128> {
            let twos = 2_u128.checked_pow(if twos > 0 { twos as u32 } else { 0 });
            let fives = 5_u128.checked_pow(if fives > 0 { fives as u32 } else { 0 });
            let (Some(twos), Some(fives)) = (twos, fives) else { return None };
            let Some(partial) = core.checked_mul(twos) else { return None };
            partial.checked_mul(fives)
        }
        let above = side(self.numerator, self.twos, self.fives);
        match (above, side(self.denominator, -self.twos, -self.fives)) {
            (Some(above), Some(below)) if self.is_rational() => Some((above, below)),
            _ => None,
        }
    }

    /// Numerator, denominator and the exponents of two and five, if it is rational.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn factors(&self) -> Option<(u128, u128, i32, i32)> {
        if self.is_rational() {
            Some((self.numerator, self.denominator, self.twos, self.fives))
        } else {
            None
        }
    }
}

/// The fields of a [`Magnitude`] in their order, as the generated catalogue writes them.
#[cfg(feature = "runtime")]
pub type Fields = (u128, u128, i32, i32, i32, bool);

#[cfg(feature = "runtime")]
impl Magnitude {
    #[inline]
    pub const fn from_fields((numerator, denominator, twos, fives, pis, exact): Fields) -> Self {
        Self { numerator, denominator, twos, fives, pis, exact }
    }

    #[inline]
    pub const fn fields(&self) -> Fields {
        (self.numerator, self.denominator, self.twos, self.fives, self.pis, self.exact)
    }

    /// The exponent, if it is a power of ten.
    #[cfg_attr(debug_assertions, inline)]
    pub fn as_power_of_ten(&self) -> Option<i32> {
        (*self == Self::power_of_ten(self.twos)).then_some(self.twos)
    }

    /// As `digits × 10^exponent` with no trailing zero, if it is a decimal that fits.
    #[cfg_attr(debug_assertions, inline)]
    pub fn as_decimal(&self) -> Option<(u128, i32)> {
        let tens = self.twos.min(self.fives);
        let rest = if self.twos > tens { 2_u128 } else { 5 }
            .checked_pow(self.twos.abs_diff(self.fives))?;
        Some((self.numerator.checked_mul(rest).filter(|_| self.is_decimal())?, tens))
    }

    /// Whether it is a normal `f64`, with exponents so small that no expression within the
    /// runtime limits can overflow them.
    #[inline(always)]
    pub fn is_in_range(&self) -> bool {
        let largest =
            (self.twos + 128) as u32 | (self.fives + 128) as u32 | (self.pis + 128) as u32;
        // 128 bits of ratio, and 128 times the logarithms of 2, 5 and π, come to less than 1000.
        largest < 256 || self.is_normal_after_all()
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    fn is_normal_after_all(self) -> bool {
        [self.twos, self.fives, self.pis].iter().all(|exponent| exponent.abs() <= 8192)
            && self.to_f64().is_normal()
    }
}
