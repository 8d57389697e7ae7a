//! A product of several magnitudes, whose ratio is reduced only once.

use super::{Magnitude, reduced};

/// `finish` gives `None` if a factor was not exact, or if the ratio overflowed 128 bits.
pub struct RunningProduct {
    /// The exponents of two, five and π.
    exponents: [i32; 3],
    ratio: Option<(u128, u128)>,
}

/// `ratio` times a power of the ratio in `factor`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn times_ratio(ratio: &mut Option<(u128, u128)>, factor: &Magnitude, power: i32) {
    let (above, below) = if power < 0 {
        (factor.denominator, factor.numerator)
    } else {
        (factor.numerator, factor.denominator)
    };
    let times = |a: u128, b: u128| if (a | b) >> 64 == 0 { Some(a * b) } else { a.checked_mul(b) };
    for _ in 0..power.abs() {
        *ratio =
            ratio.filter(|_| factor.exact).and_then(|(a, b)| times(a, above).zip(times(b, below)));
    }
}

impl RunningProduct {
    pub const ONE: Self = Self { exponents: [0; 3], ratio: Some((1, 1)) };

    /// Multiplies by `factor^power`.
    #[inline(always)]
    pub fn multiply(&mut self, factor: &Magnitude, power: i32) {
        let [twos, fives, pis] = self.exponents;
        self.exponents =
            [twos + factor.twos * power, fives + factor.fives * power, pis + factor.pis * power];
        if !(factor.has_no_ratio() && factor.exact) {
            times_ratio(&mut self.ratio, factor, power);
        }
    }

    #[inline(always)]
    pub fn finish(self) -> Option<Magnitude> {
        let ((above, below), [twos, fives, pis]) = (self.ratio?, self.exponents);
        let (numerator, denominator) = reduced(above, below);
        Some(Magnitude { numerator, denominator, twos, fives, pis, exact: true })
    }
}
