//! The exact map from one unit or scale to another.

use super::{Affine, Magnitude, Remainder, Signed};

/// `x ↦ x × factor + plus − minus`, where `plus` and `minus` are the zeros of the two scales.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub factor: Magnitude,
    pub(super) plus: Signed,
    pub(super) minus: Signed,
}

/// The cheapest float arithmetic that carries out a conversion.
#[derive(Clone, Copy, Debug)]
pub enum FloatStep {
    Keep,
    Multiply(f64),
    /// A factor of 1/n is not exact as a float, but the divisor n is.
    Divide(f64),
    Add(f64),
    /// `(x × slope + offset) / divisor`, which rounds only once if `x` is a small integer.
    Affine(f64, f64, f64),
}

impl FloatStep {
    /// The step as the slope, offset and divisor of [`Affine`](Self::Affine).
    #[inline]
    pub const fn constants(self) -> (f64, f64, f64) {
        match self {
            Self::Keep => (1.0, 0.0, 1.0),
            Self::Multiply(factor) => (factor, 0.0, 1.0),
            Self::Divide(divisor) => (1.0, 0.0, divisor),
            Self::Add(offset) => (1.0, offset, 1.0),
            Self::Affine(slope, offset, divisor) => (slope, offset, divisor),
        }
    }
}

impl Conversion {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn by(factor: Magnitude) -> Self {
        Self { factor, plus: Signed::ZERO, minus: Signed::ZERO }
    }

    /// The conversion between two scales, each given by the size of its unit and its zero in SI
    /// units.
    #[inline]
    pub const fn between(from: (&Magnitude, &Signed), to: (&Magnitude, &Signed)) -> Self {
        let factor = from.0.per(to.0);
        if from.1.same_as(to.1) {
            return Self::by(factor);
        }
        let per_step = to.0.reciprocal();
        Self { factor, plus: from.1.times(&per_step), minus: to.1.times(&per_step) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn has_offset(&self) -> bool {
        self.plus.size.is_some() || self.minus.size.is_some()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_identity(&self) -> bool {
        self.factor.is_one() && !self.has_offset()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn affine(&self) -> Option<Affine> {
        Affine::new(&self.factor, &self.plus, &self.minus)
    }

    /// Whether it makes numbers larger, that is, converts to a smaller unit. That holds for exactly
    /// one of a conversion and its inverse, unless they are the identity.
    #[inline]
    pub const fn leads_to_finer(&self) -> bool {
        if self.factor.is_one() { self.apply(0.0) > 0.0 } else { self.factor.to_f64() > 1.0 }
    }

    /// Whether every whole number maps to a whole number.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn keeps_whole(&self) -> bool {
        self.factor.is_whole()
            && (!self.has_offset() || matches!(self.affine(), Some(Affine { divisor: 1, .. })))
    }

    /// The `f64` nearest to the exact image of `value`. Scales whose offset is not a ratio of
    /// 128-bit numbers round more than once.
    #[inline]
    pub const fn apply(&self, value: f64) -> f64 {
        if !self.has_offset() {
            return self.factor.scale(value);
        }
        match self.affine() {
            Some(affine) => affine.apply(value),
            None => self.factor.scale(value) + (self.plus.to_f64() - self.minus.to_f64()),
        }
    }

    /// The image of `±whole`: whether it is negative, and its absolute value rounded down if that
    /// fits.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn apply_whole(
        &self,
        negative: bool,
        whole: u128,
    ) -> (bool, Option<(u128, Remainder)>) {
        if !self.has_offset() {
            return (negative, self.factor.scale_whole(whole));
        }
        match self.affine() {
            Some(affine) => affine.apply_whole(negative, whole),
            None => (negative, None),
        }
    }

    /// With `single`, the constants are rounded for `f32`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn float_step(&self, single: bool) -> FloatStep {
        let exact_below = if single { 1 << 24 } else { 1 << 53 };
        if self.has_offset() {
            return match self.affine() {
                _ if self.factor.is_one() => FloatStep::Add(self.apply(0.0)),
                Some(Affine { slope, offset, divisor })
                    if (slope | offset.unsigned_abs() | divisor) < exact_below =>
                {
                    // Scaling all three by a power of two is exact, and keeps the dividend from
                    // overflowing when the result does not.
                    let scale = (2_u128 << (slope | divisor).ilog2()) as f64;
                    FloatStep::Affine(
                        slope as f64 / scale,
                        offset as f64 / scale,
                        divisor as f64 / scale,
                    )
                }
                _ => FloatStep::Affine(self.factor.to_f64(), self.apply(0.0), 1.0),
            };
        }
        match self.factor.ratio() {
            Some((1, 1)) => FloatStep::Keep,
            Some((1, divisor))
                if divisor >> divisor.trailing_zeros() < exact_below && divisor >> 127 == 0 =>
            {
                FloatStep::Divide(divisor as f64)
            }
            _ if single => FloatStep::Multiply(self.factor.to_f32() as f64),
            _ => FloatStep::Multiply(self.factor.to_f64()),
        }
    }
}
