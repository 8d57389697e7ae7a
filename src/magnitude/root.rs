//! Roots of magnitudes, for units such as `km^(1/2)`.

use super::Magnitude;

/// Bits of the correction that follows the `f64` estimate.
const PRECISION: i32 = 120;

/// The largest number in `1..limit` for which `fits` holds.
fn largest(limit: u128, fits: impl Fn(u128) -> bool) -> u128 {
    let (mut low, mut high) = (1, limit);
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        if fits(middle) { low = middle } else { high = middle }
    }
    low
}

#[cfg_attr(debug_assertions, inline)]
fn whole_root(value: u128, degree: u32) -> Option<u128> {
    let limit = 2 << (value.ilog2() / degree);
    let root = largest(limit, |root| root.checked_pow(degree).is_some_and(|power| power <= value));
    (root.pow(degree) == value).then_some(root)
}

impl Magnitude {
    /// The `degree`-th root: exact where one exists, and otherwise good to about 28 digits.
    #[cfg_attr(debug_assertions, inline)]
    pub fn root(&self, degree: i32) -> Self {
        match degree {
            1 => *self,
            2 => self.sqrt(),
            _ => self.exact_root(degree).unwrap_or_else(|| self.approximate_root(degree)),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn exact_root(&self, degree: i32) -> Option<Self> {
        let part = |exponent: i32| (exponent % degree == 0).then_some(exponent / degree);
        Some(Self {
            twos: part(self.twos)?,
            fives: part(self.fives)?,
            pis: part(self.pis)?,
            numerator: whole_root(self.numerator, degree as u32)?,
            denominator: whole_root(self.denominator, degree as u32)?,
            exact: self.exact,
        })
    }

    /// Bisects in `f64`, which needs no maths library, and then takes one Newton step.
    #[cfg_attr(debug_assertions, inline)]
    fn approximate_root(&self, degree: i32) -> Self {
        let twos = self.log2().div_euclid(degree);
        let target = self.times(&Self::power_of_two(-twos * degree)).to_f64();
        let fits = |bits: u128| {
            num_traits::float::FloatCore::powi(f64::from_bits(bits as u64), degree) <= target
        };
        let estimate = f64::from_bits(largest(f64::INFINITY.to_bits().into(), fits) as u64);
        let estimate = Self::of_float(estimate).times(&Self::power_of_two(twos));

        let unity = 1_i128 << PRECISION;
        let excess = self.per(&estimate.powi(degree)).scale_whole(unity as u128);
        let excess = excess.map_or(0, |(scaled, _)| scaled as i128 - unity);
        let correction = Self::whole((unity + excess / i128::from(degree)) as u128);
        estimate.times(&correction).times(&Self::power_of_two(-PRECISION)).inexact()
    }
}
