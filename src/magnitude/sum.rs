//! Arithmetic on exact numbers, which lets the runtime layer round only once.

use core::cmp::Ordering;

use super::{Conversion, Magnitude, Signed};

/// Bits that an inexact sum keeps.
const PRECISION: i32 = 124;

impl Magnitude {
    /// Equality, which for sizes that are not exact allows for their last digits.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_close_to(&self, other: &Self) -> bool {
        const UNITY: u128 = 1 << 80;
        let ratio = self.per(other);
        let scaled = || ratio.scale_whole(UNITY).map(|(scaled, _)| scaled.abs_diff(UNITY));
        ratio.is_one() || (!ratio.exact && scaled().is_some_and(|distance| distance <= 1))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn compare(&self, other: &Self) -> Ordering {
        let ratio = self.per(other);
        match ratio.scale_whole(1) {
            _ if ratio.is_one() => Ordering::Equal,
            Some((0, _)) => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl Signed {
    #[cfg_attr(debug_assertions, inline)]
    pub fn positive(size: Magnitude) -> Self {
        Self { negative: false, size: Some(size) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn whole(value: u128) -> Self {
        Self { negative: false, size: (value != 0).then(|| Magnitude::whole(value)) }
    }

    /// The exact value of a finite float.
    #[cfg_attr(debug_assertions, inline)]
    pub fn of_float(value: f64) -> Self {
        let size = (value != 0.0).then(|| Magnitude::of_float(value));
        Self { negative: value.is_sign_negative(), size }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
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

    /// Exact where the ratio of the two fits 127 bits, and otherwise good to 37 digits of the larger.
    #[cfg_attr(debug_assertions, inline)]
    pub fn plus(&self, other: &Self) -> Self {
        let (Some(a), Some(b)) = (self.size, other.size) else {
            return if other.size.is_some() { *other } else { *self };
        };
        if a.compare(&b) == Ordering::Less {
            return other.plus(self);
        }
        let ratio = b.per(&a);
        let exact = ratio.ratio().filter(|(_, whole)| whole >> 127 == 0);
        let (part, whole) = exact.unwrap_or_else(|| {
            let whole = 1 << PRECISION;
            (ratio.scale_whole(whole).map_or(whole, |(part, _)| part.min(whole)), whole)
        });
        let count = if self.negative == other.negative { whole + part } else { whole - part };
        let step = a.per(&Magnitude::whole(whole));
        let step = if exact.is_some() { step } else { step.inexact() };
        Self::whole(count).times(&step).with_sign(self.negative && count != 0)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.with_sign(!other.negative))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn compare(&self, other: &Self) -> Ordering {
        match self.minus(other) {
            Self { size: None, .. } => Ordering::Equal,
            Self { negative: true, .. } => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl Conversion {
    /// The image of `value`, not rounded.
    #[cfg_attr(debug_assertions, inline)]
    pub fn apply_exact(&self, value: &Signed) -> Signed {
        let scaled = value.times(&self.factor);
        if self.has_offset() { scaled.plus(&self.plus.minus(&self.minus)) } else { scaled }
    }
}
