//! Coverage factors and intervals.

use core::f64::consts::{FRAC_PI_2, SQRT_2};
use core::ops::RangeInclusive;

use libm::{erfc, exp, lgamma, log, log1p, sin, sqrt};

use super::{Distribution, Measurand, Uncertain};

/// From this many degrees of freedom on, Fisher's series in their reciprocal is more accurate than
/// the incomplete beta function.
const MANY: f64 = 1e4;

impl<M: Measurand> Uncertain<M> {
    /// The factor k for which the interval of ± k standard uncertainties around the value has the
    /// coverage `probability`. It is `None` unless `probability` is strictly between 0 and 1.
    ///
    /// For a normal distribution it is the quantile of Student's t at the degrees of freedom, which
    /// need not be an integer. For the other distributions it follows from their shape alone.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let mean_of_five = Uncertain::new(qty!(2 m), qty!(1 mm)).with_degrees_of_freedom(4.0);
    /// assert_eq!(format!("{:.3}", mean_of_five.coverage_factor(0.95).unwrap()), "2.776");
    /// ```
    pub fn coverage_factor(&self, probability: f64) -> Option<f64> {
        (0.0 < probability && probability < 1.0).then_some(())?;
        let within_half_width = match self.spread.distribution {
            Distribution::Normal => student(1.0 - probability, self.spread.freedom),
            Distribution::Rectangular => probability,
            Distribution::Triangular => 1.0 - sqrt(1.0 - probability),
            Distribution::Arcsine => sin(FRAC_PI_2 * probability),
        };
        Some(within_half_width * self.spread.distribution.half_width())
    }

    /// The interval about the value that covers `probability`, by the
    /// [coverage factor](Self::coverage_factor).
    pub fn coverage_interval(&self, probability: f64) -> Option<RangeInclusive<M::Value>> {
        let expanded = self.coverage_factor(probability)? * self.spread.deviation;
        Some(M::__value(self.spread.value - expanded)..=M::__value(self.spread.value + expanded))
    }
}

/// The k beyond which Student's t leaves `outside` in its two tails.
fn student(outside: f64, freedom: f64) -> f64 {
    if freedom.is_nan() {
        return f64::NAN;
    }
    if freedom < MANY {
        return bisect(|k| tails(k, freedom) > outside);
    }
    // Abramowitz and Stegun, 26.7.5.
    let z = bisect(|k| erfc(k / SQRT_2) > outside);
    let s = z * z;
    let terms = [
        (s + 1.0) / 4.0,
        ((5.0 * s + 16.0) * s + 3.0) / 96.0,
        (((3.0 * s + 19.0) * s + 17.0) * s - 15.0) / 384.0,
    ];
    z * (1.0 + terms.iter().rev().fold(0.0, |later, term| (later + term) / freedom))
}

/// The least positive float that is not too small. It bisects on the bits, which for positive
/// floats have the same order as the values.
fn bisect(is_too_small: impl Fn(f64) -> bool) -> f64 {
    let (mut low, mut high) = (0, f64::INFINITY.to_bits());
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        *(if is_too_small(f64::from_bits(middle)) { &mut low } else { &mut high }) = middle;
    }
    f64::from_bits(high)
}

/// The probability that |t| is above `k`: the incomplete beta function Iₓ(ν/2, 1/2) at x = ν/(ν + k²).
fn tails(k: f64, freedom: f64) -> f64 {
    // Logarithms keep k² from overflowing, as it would below one degree of freedom.
    let ln_ratio = 2.0 * log(k) - log(freedom);
    let ln_sum = ln_ratio.max(0.0) + log1p(exp(-ln_ratio.abs()));
    let (a, b, ln_x, ln_rest) = (freedom / 2.0, 0.5, -ln_sum, ln_ratio - ln_sum);
    let front = exp(lgamma(a + b) - lgamma(a) - lgamma(b) + a * ln_x + b * ln_rest);
    if exp(ln_x) < (a + 1.0) / (a + b + 2.0) {
        front / (a * beta_fraction(a, b, exp(ln_x)))
    } else {
        1.0 - front / (b * beta_fraction(b, a, exp(ln_rest)))
    }
}

/// The denominator of the continued fraction in DLMF 8.17.22, summed from its far end.
fn beta_fraction(a: f64, b: f64, x: f64) -> f64 {
    // It needs about √a pairs of terms, and `MANY` bounds that.
    (0..200).rev().map(f64::from).fold(1.0, |later, m| {
        let odd = -(a + m) * (a + b + m) * x / ((a + 2.0 * m) * (a + 2.0 * m + 1.0));
        let even = (m + 1.0) * (b - m - 1.0) * x / ((a + 2.0 * m + 1.0) * (a + 2.0 * m + 2.0));
        1.0 + odd / (1.0 + even / later)
    })
}
