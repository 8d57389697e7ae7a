//! Square roots and logarithms, in `const` code and with no maths library.

use core::f64::consts::LN_10;

use super::Magnitude;

impl Magnitude {
    /// The square root: exact where one exists, and otherwise good to about 35 digits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn sqrt(&self) -> Self {
        let (numerator, denominator) = (self.numerator.isqrt(), self.denominator.isqrt());
        if numerator * numerator == self.numerator
            && denominator * denominator == self.denominator
            && (self.twos | self.fives | self.pis) % 2 == 0
        {
            return Self {
                numerator,
                denominator,
                twos: self.twos / 2,
                fives: self.fives / 2,
                pis: self.pis / 2,
                exact: self.exact,
            };
        }
        // Takes the integer square root of the leading bits, and refines it by one Newton
        // iteration.
        let shift = (self.log2() - 122) >> 1;
        let square = self.floor_product(1, -2 * shift).0.low_u128();
        let root = square.isqrt();
        let closer = (root << 60) + ((square - root * root) << 59) / root;
        Self { exact: false, ..Self::whole(closer).times(&Self::power_of_two(shift - 60)) }
    }

    /// `factor` times the common logarithm: exact for a power of ten, and otherwise within about
    /// two ULPs.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn log10_times(&self, factor: f64) -> f64 {
        let mut tens = self.log2() * 30_103 / 100_000;
        let mut near_one = self.times(&Self::power_of_ten(-tens)).to_f64();
        while near_one > 3.2 || near_one < 0.31 {
            tens += if near_one > 1.0 { 1 } else { -1 };
            near_one = self.times(&Self::power_of_ten(-tens)).to_f64();
        }
        // ln x is 2 artanh((x − 1)/(x + 1)).
        let (ratio, mut series, mut odd) = ((near_one - 1.0) / (near_one + 1.0), 0.0, 61.0);
        while odd > 0.0 {
            (series, odd) = (series * ratio * ratio + 1.0 / odd, odd - 2.0);
        }
        factor * tens as f64 + factor * 2.0 * ratio * series / LN_10
    }

    /// Ten to the power `value / divisor`: exact where that is whole. It is `None` far outside `f64`.
    #[cfg(feature = "runtime")]
    #[cfg_attr(debug_assertions, inline)]
    pub fn exp10_over(value: f64, divisor: f64) -> Option<Self> {
        let tens = Some(num_traits::float::FloatCore::round(value / divisor))
            .filter(|tens| tens.abs() < 1000.0)?;
        let exponent = (value - tens * divisor) / divisor * LN_10;
        let near_one =
            (1..24).rev().fold(1.0, |series, term| 1.0 + series * exponent / f64::from(term));
        Some(Self::of_float(near_one).times(&Self::power_of_ten(tens as i32)))
    }
}
