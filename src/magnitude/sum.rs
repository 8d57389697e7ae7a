//! Arithmetic on exact numbers, which lets the runtime layer round only once.

use core::cmp::Ordering;

use super::{Big, Conversion, Magnitude, Signed};

/// Bits that an inexact sum keeps.
const PRECISION: i32 = 124;

impl Magnitude {
    /// Equality, with a relative tolerance of 2⁻⁸⁰ if either size is rounded.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_close_to(&self, other: &Self) -> bool {
        const UNITY: u128 = 1 << 80;
        let ratio = self.per(other);
        let scaled = || ratio.scale_whole(UNITY).map(|(scaled, _)| scaled.abs_diff(UNITY));
        ratio.is_one() || (!ratio.exact && scaled().is_some_and(|distance| distance <= 1))
    }

    /// The order of two sizes. It is exact, except that π is rounded to 128 bits.
    #[cfg_attr(debug_assertions, inline)]
    pub fn compare(&self, other: &Self) -> Ordering {
        if (self.log2() - other.log2()).abs() > 6 {
            return self.log2().cmp(&other.log2());
        }
        let common = Self { numerator: 1, denominator: 1, exact: true, ..*other };
        let (a, b) = (self.per(&common).folded(), other.per(&common));
        let side = |numerator: u128, denominator: u128, sign: i32| {
            let mut side = Big::new(numerator);
            side.multiply(denominator);
            side.multiply_by_fives((a.fives * sign).max(0) as u32);
            side.shift_left((a.twos * sign).max(0) as u32);
            side
        };
        match side(a.numerator, b.denominator, 1).difference(&side(b.numerator, a.denominator, -1))
        {
            (_, true) => Ordering::Less,
            (excess, _) => excess.bits().cmp(&0),
        }
    }
}

impl Signed {
    #[cfg_attr(debug_assertions, inline)]
    pub fn positive(size: Magnitude) -> Self {
        Self { negative: false, size: Some(size) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn is_rational(&self) -> bool {
        self.size.is_none_or(|size| size.is_rational())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn product(&self, other: &Self) -> Self {
        let product = other.size.map_or(Self::ZERO, |factor| self.times(&factor));
        product.with_sign(self.negative != other.negative)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn reciprocal(&self) -> Option<Self> {
        Some(Self { size: Some(self.size?.reciprocal()), ..*self })
    }

    /// Exact where the ratio of the two fits 128 bits, and otherwise good to 37 digits of the larger.
    #[cfg_attr(debug_assertions, inline)]
    pub fn plus(&self, other: &Self) -> Self {
        let (Some(a), Some(b)) = (self.size, other.size) else {
            return if other.size.is_some() { *other } else { *self };
        };
        let is_like = self.negative == other.negative;
        let in_steps = |part: u128, whole: u128| {
            let count = if is_like { whole.checked_add(part)? } else { whole.abs_diff(part) };
            let negative = if part > whole { other.negative } else { self.negative && count != 0 };
            Some(Self::whole(count).times(&a.per(&Magnitude::whole(whole))).with_sign(negative))
        };
        let ratio = b.per(&a);
        if let Some(sum) = ratio.ratio().and_then(|(part, whole)| in_steps(part, whole)) {
            return sum;
        }
        if a.compare(&b) == Ordering::Less {
            return other.plus(self);
        }
        let whole = 1 << PRECISION;
        let part = ratio.scale_whole(whole).map_or(whole, |(part, _)| part.min(whole));
        in_steps(part, whole).unwrap_or(*self).times(&Magnitude::ONE.inexact())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.with_sign(!other.negative))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn compare(&self, other: &Self) -> Ordering {
        let sign = |value: &Self| value.size.map_or(0, |_| if value.negative { -1 } else { 1 });
        match (self.size, other.size, sign(self).cmp(&sign(other))) {
            (Some(a), Some(b), Ordering::Equal) if self.negative => b.compare(&a),
            (Some(a), Some(b), Ordering::Equal) => a.compare(&b),
            (.., order) => order,
        }
    }
}

impl Conversion {
    /// The image of `value`, not rounded.
    #[inline]
    pub fn apply_exact(&self, value: &Signed) -> Signed {
        let scaled = value.times(&self.factor);
        if self.has_offset() { scaled.plus(&self.plus.minus(&self.minus)) } else { scaled }
    }
}
