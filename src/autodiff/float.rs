//! The functions of a dual number.

use core::f64::consts::{LN_2, LN_10};
use core::num::FpCategory;

use num_traits::{Float, FloatConst, Zero};

use super::DualNumber;
use crate::Real;
use crate::linear::size::Size;

/// The logarithm of a small base, with all the digits of `V`.
#[inline(always)]
fn ln_of<V: Real>(base: u8, as_f64: f64) -> V {
    let is_wider = V::epsilon().to_f64().is_some_and(|epsilon| epsilon < f64::EPSILON);
    let logarithm = if is_wider { V::from_u8(base).map(V::ln) } else { V::from_f64(as_f64) };
    logarithm.expect("a float holds a small constant")
}

macro_rules! constants {
    ($($name:ident)*) => {$(
        #[inline(always)]
        fn $name() -> Self {
            Self::constant(V::$name())
        }
    )*};
}

macro_rules! of_the_value {
    ($($name:ident)* -> $output:ty) => {$(
        #[inline(always)]
        fn $name(self) -> $output {
            self.value.$name()
        }
    )*};
}

/// Piecewise constant functions, whose derivative is zero.
macro_rules! steps {
    ($($name:ident)*) => {$(
        #[inline(always)]
        fn $name(self) -> Self {
            Self::constant(Float::$name(self.value))
        }
    )*};
}

/// Each derivative is a closure of the function's argument `x` and its value `y`.
macro_rules! functions {
    ($($name:ident: |$x:pat_param, $y:pat_param| $derivative:expr;)*) => {$(
        #[inline(always)]
        fn $name(self) -> Self {
            let value = Float::$name(self.value);
            let ($x, $y) = (self.value, value);
            self.chain(value, $derivative)
        }
    )*};
}

impl<V: Real, S: Size> Float for DualNumber<V, S> {
    constants!(nan infinity neg_infinity neg_zero min_value min_positive_value max_value epsilon);
    of_the_value!(is_nan is_infinite is_finite is_normal is_sign_positive is_sign_negative -> bool);
    of_the_value!(classify -> FpCategory);
    of_the_value!(integer_decode -> (u64, i16, i8));
    steps!(floor ceil round trunc signum);

    functions! {
        fract: |_, _| V::one();
        abs: |x, _| Float::signum(x);
        recip: |_, y| -y * y;
        sqrt: |_, y| (y + y).recip();
        cbrt: |_, y| (y * (y + y + y)).recip();
        exp: |_, y| y;
        exp2: |_, y| y * ln_of(2, LN_2);
        exp_m1: |x, _| x.exp();
        ln: |x, _| x.recip();
        ln_1p: |x, _| (V::one() + x).recip();
        log2: |x, _| x.recip() / ln_of(2, LN_2);
        log10: |x, _| x.recip() / ln_of(10, LN_10);
        sin: |x, _| x.cos();
        cos: |x, _| -x.sin();
        tan: |_, y| V::one() + y * y;
        asin: |x, _| ((V::one() - x) * (V::one() + x)).sqrt().recip();
        acos: |x, _| -((V::one() - x) * (V::one() + x)).sqrt().recip();
        atan: |x, _| (V::one() + x * x).recip();
        sinh: |x, _| x.cosh();
        cosh: |x, _| x.sinh();
        tanh: |x, _| x.cosh().recip().powi(2);
        asinh: |x, _| x.hypot(V::one()).recip();
        acosh: |x, _| ((x - V::one()).sqrt() * (x + V::one()).sqrt()).recip();
        atanh: |x, _| ((V::one() - x) * (V::one() + x)).recip();
        to_degrees: |_, _| V::one().to_degrees();
        to_radians: |_, _| V::one().to_radians();
    }

    #[inline(always)]
    fn sin_cos(self) -> (Self, Self) {
        let (sine, cosine) = self.value.sin_cos();
        (self.chain(sine, cosine), self.chain(cosine, -sine))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self { value: self.value.mul_add(factor.value, addend.value), ..self * factor + addend }
    }

    #[inline(always)]
    fn powi(self, exponent: i32) -> Self {
        let value = self.value.powi(exponent);
        let lower = exponent
            .checked_sub(1)
            .map_or_else(|| value / self.value, |less| self.value.powi(less));
        // x⁰ is constant even at zero, where x⁻¹ is infinite.
        let derivative = if exponent == 0 {
            V::zero()
        } else {
            lower * V::from_i32(exponent).unwrap_or_else(V::nan)
        };
        self.chain(value, derivative)
    }

    #[inline]
    fn powf(self, exponent: Self) -> Self {
        let (x, n) = (self.value, exponent.value);
        let value = x.powf(n);
        // At a base of zero the formulas give zero times infinity, where the limits are zero.
        let by_base = if x.is_zero() && n.is_zero() { V::zero() } else { n * x.powf(n - V::one()) };
        let by_exponent = if x.is_zero() && n > V::zero() { V::zero() } else { value * x.ln() };
        self.chain_both(exponent, value, by_base, by_exponent)
    }

    #[inline]
    fn log(self, base: Self) -> Self {
        Self { value: self.value.log(base.value), ..self.ln() / base.ln() }
    }

    /// It has no derivative at the origin. The result there is zero, as for the root of a sum of
    /// squares.
    #[inline]
    fn hypot(self, other: Self) -> Self {
        let length = self.value.hypot(other.value);
        let share = |side: V| if length.is_zero() { V::zero() } else { side / length };
        self.chain_both(other, length, share(self.value), share(other.value))
    }

    #[inline]
    fn atan2(self, x: Self) -> Self {
        // Dividing by the length twice cannot overflow as its square could.
        let length = self.value.hypot(x.value);
        self.chain_both(
            x,
            self.value.atan2(x.value),
            x.value / length / length,
            -self.value / length / length,
        )
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if other > self || self.is_nan() { other } else { self }
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        if other < self || self.is_nan() { other } else { self }
    }

    fn abs_sub(self, other: Self) -> Self {
        if self <= other { Self::zero() } else { self - other }
    }
}

#[allow(non_snake_case, reason = "the trait names them")]
impl<V: Real + FloatConst, S: Size> FloatConst for DualNumber<V, S> {
    constants!(E FRAC_1_PI FRAC_1_SQRT_2 FRAC_2_PI FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6);
    constants!(FRAC_PI_8 LN_10 LN_2 LOG10_E LOG2_E PI SQRT_2);
}
