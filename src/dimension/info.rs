//! The exponents and name of a dimension type, as a value.

use super::Parts;
use super::exponent::{Exponent, OutOfRange};
use super::list::List;

/// The symbols of the SI base units, in the order of the exponents.
pub const BASE_SYMBOLS: [&str; 9] = ["kg", "m", "s", "A", "K", "mol", "cd", "rad", "bit"];

#[doc(hidden)]
pub struct DimensionInfo {
    pub name: Option<&'static str>,
    /// The customary spelling of the SI unit, or empty if it is written in base units.
    pub si_unit: &'static [(&'static str, i8)],
    /// The exponents of the SI bases, each rounded down.
    pub si: [i8; 9],
    /// Bit `i` is set if the true exponent is `si[i]` plus one half.
    pub halves: u16,
    pub own: Option<&'static OwnInfo>,
}

/// A power of a user's base dimension, and the powers that follow it.
pub struct OwnInfo {
    pub base: &'static BaseInfo,
    pub exponent: i8,
    pub is_half: bool,
    pub next: Option<&'static OwnInfo>,
}

/// A user's base dimension and its unit.
#[doc(hidden)]
pub struct BaseInfo {
    pub name: &'static str,
    /// The hash of its path in the high 32 bits, and that of its crate version and location in the
    /// low ones.
    pub hash: u64,
    pub symbols: &'static str,
    pub unit_names: &'static str,
}

impl OwnInfo {
    #[inline]
    pub const fn in_halves(&self) -> i32 {
        2 * self.exponent as i32 + self.is_half as i32
    }
}

impl DimensionInfo {
    pub const fn of<D: Parts>(name: Option<&'static str>) -> Self {
        let [a, b, c, d, e, f] = D::Rest::POSITIONS;
        let si = [D::Mass::VALUE, D::Length::VALUE, D::Time::VALUE, a, b, c, d, e, f];
        let halves = D::Mass::IS_HALF as u16
            | (D::Length::IS_HALF as u16) << 1
            | (D::Time::IS_HALF as u16) << 2
            | D::Rest::HALVES << 3;
        Self { name, si_unit: &[], si, halves, own: D::Rest::OWN }
    }

    /// The exponent of an SI base, counted in halves.
    #[inline]
    pub const fn in_halves(&self, base: usize) -> i32 {
        2 * self.si[base] as i32 + (self.halves >> base & 1) as i32
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_in_range(&self) -> bool {
        let mut si = self.si.as_slice();
        while let [exponent, rest @ ..] = si {
            if *exponent == OutOfRange::VALUE {
                return false;
            }
            si = rest;
        }
        let mut own = self.own;
        while let Some(power) = own {
            if power.exponent == OutOfRange::VALUE {
                return false;
            }
            own = power.next;
        }
        true
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn own_powers(&self) -> impl Iterator<Item = &'static OwnInfo> + use<> {
        core::iter::successors(self.own, |power| power.next)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn signature(&self) -> Signature {
        let (mut own, mut sum) = (self.own, 0_u64);
        while let Some(power) = own {
            // The hash is mixed, so that small multiples of two similar hashes do not cancel.
            let hash = power.base.hash.wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let weight = (hash ^ hash >> 29) | 1;
            sum = sum.wrapping_add(weight.wrapping_mul(power.in_halves() as u64));
            own = power.next;
        }
        let (mut halves, mut base) = (0, 0);
        while base < 9 {
            (halves, base) = ((halves << 12) + self.in_halves(base) as i128, base + 1);
        }
        Signature { si: self.si, halves, own: sum }
    }
}

/// Exponents in a form that `const` code can multiply and compare.
#[derive(Clone, Copy)]
#[cfg_attr(test, derive(PartialEq))]
pub struct Signature {
    /// Meaningful only if all the exponents are integers, as they are in the catalogue.
    pub si: [i8; 9],
    /// The SI exponents counted in halves, packed into 12 bits each.
    pub(crate) halves: i128,
    /// The sum of each own base's hash times its exponent.
    pub(crate) own: u64,
}

impl Signature {
    pub const NONE: Self = Self { si: [0; 9], halves: 0, own: 0 };

    /// `self × other^power`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn times_power(&self, other: &Self, power: i8) -> Self {
        let ([a, b, c, d, e, f, g, h, i], by) = (self.si, &other.si);
        #[rustfmt::skip]
        let si = [
            a + by[0] * power, b + by[1] * power, c + by[2] * power,
            d + by[3] * power, e + by[4] * power, f + by[5] * power,
            g + by[6] * power, h + by[7] * power, i + by[8] * power,
        ];
        Self {
            si,
            halves: self.halves + other.halves * power as i128,
            own: self.own.wrapping_add(other.own.wrapping_mul(power as u64)),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn same_as(&self, other: &Self) -> bool {
        self.halves == other.halves && self.own == other.own
    }
}
