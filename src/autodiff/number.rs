//! The dual number, and its arithmetic.

use core::cmp::Ordering;
use core::fmt;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_traits::{Euclid, Float, FromPrimitive, Inv, Num, NumCast, One, Signed, ToPrimitive, Zero};

use crate::dimensions::Dimensionless;
use crate::linear::size::{List, Size};
use crate::linear::state::{Element, Sealed, alone, bare_numbers, roles};
use crate::linear::{Column, State};
use crate::{Quantity, Real};

/// A value of the float `V` with its partial derivatives, of which `S` says how many there are.
///
/// [`derivative`](super::derivative) and [`linearize`](super::linearize) make them, so code seldom
/// names this type. It implements [`Real`]. Comparisons look at the value alone, so a branch gives
/// the derivative of the side that it takes. Where a function has no finite derivative, such as
/// `sqrt` at zero, a partial derivative that is zero in the argument stays zero in the result.
pub struct DualNumber<V: Copy, S: Size> {
    pub(crate) value: V,
    pub(crate) slopes: List<S, V>,
}

impl<V: Real, S: Size> DualNumber<V, S> {
    /// A number that depends on no variable.
    #[inline(always)]
    pub fn constant(value: V) -> Self {
        Self { value, slopes: List::from_fn(|_| V::zero()) }
    }

    /// The value, without its derivatives.
    #[inline(always)]
    pub fn value(self) -> V {
        self.value
    }

    #[inline(always)]
    pub(super) fn variable(value: V, index: usize) -> Self {
        let mut variable = Self::constant(value);
        variable.slopes[index] = V::one();
        variable
    }

    #[inline(always)]
    fn with_slopes(value: V, slope: impl FnMut(usize) -> V) -> Self {
        Self { value, slopes: List::from_fn(slope) }
    }

    /// The chain rule, for a function of `self` that has this value and this derivative.
    #[inline(always)]
    pub(super) fn chain(self, value: V, derivative: V) -> Self {
        if derivative.is_finite() {
            Self::with_slopes(value, |index| self.slopes[index] * derivative)
        } else {
            self.chain_at_singularity(value, derivative)
        }
    }

    /// Keeps partial derivatives of zero at zero, since zero times infinity would be NaN.
    #[cold]
    fn chain_at_singularity(self, value: V, derivative: V) -> Self {
        let slope = |slope: V| if slope.is_zero() { slope } else { slope * derivative };
        Self::with_slopes(value, |index| slope(self.slopes[index]))
    }

    /// The chain rule for a function of `self` and `other`.
    #[inline(always)]
    pub(super) fn chain_both(self, other: Self, value: V, by_self: V, by_other: V) -> Self {
        Self { value, ..self.chain(value, by_self) + other.chain(value, by_other) }
    }

    /// Attaches the derivatives to `remainder`, which is `self` minus an integer multiple of
    /// `divisor`.
    #[inline]
    fn remainder(self, divisor: Self, remainder: V) -> Self {
        self.chain_both(
            divisor,
            remainder,
            V::one(),
            ((remainder - self.value) / divisor.value).round(),
        )
    }
}

macro_rules! operators {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident,
        |$a:ident, $b:ident| $both:expr, $plain_right:expr, $plain_left:expr;)*) => {$(
        impl<V: Real, S: Size> $op for DualNumber<V, S> {
            type Output = Self;

            #[inline(always)]
            #[allow(clippy::suspicious_arithmetic_impl, reason = "the product rule has a sum")]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $both
            }
        }

        impl<V: Real, S: Size> $op<V> for DualNumber<V, S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $b: V) -> Self {
                let $a = self;
                $plain_right
            }
        }

        operators!(@left f32, $op $method, |$a, $b| $plain_left);
        operators!(@left f64, $op $method, |$a, $b| $plain_left);
        operators!(@assign Self, $op $method, $assign $assign_method);
        operators!(@assign V, $op $method, $assign $assign_method);
    )*};
    (@left $float:ty, $op:ident $method:ident, |$a:ident, $b:ident| $result:expr) => {
        #[diagnostic::do_not_recommend]
        impl<S: Size> $op<DualNumber<$float, S>> for $float {
            type Output = DualNumber<$float, S>;

            #[inline(always)]
            fn $method(self, $b: Self::Output) -> Self::Output {
                let $a = self;
                $result
            }
        }
    };
    (@assign $right:ty, $op:ident $method:ident, $assign:ident $assign_method:ident) => {
        impl<V: Real, S: Size> $assign<$right> for DualNumber<V, S> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: $right) {
                *self = $op::<$right>::$method(*self, rhs);
            }
        }
    };
}

// Each operator has three rules: for two dual numbers, for a float on the right, and for a float on
// the left.
operators! {
    Add add, AddAssign add_assign, |a, b|
        Self::with_slopes(a.value + b.value, |i| a.slopes[i] + b.slopes[i]),
        Self { value: a.value + b, ..a },
        b + a;
    Sub sub, SubAssign sub_assign, |a, b|
        Self::with_slopes(a.value - b.value, |i| a.slopes[i] - b.slopes[i]),
        Self { value: a.value - b, ..a },
        -b + a;
    Mul mul, MulAssign mul_assign, |a, b|
        Self::with_slopes(a.value * b.value, |i| a.slopes[i] * b.value + a.value * b.slopes[i]),
        Self::with_slopes(a.value * b, |i| a.slopes[i] * b),
        b * a;
    Div div, DivAssign div_assign, |a, b|
        {
            let quotient = a.value / b.value;
            Self::with_slopes(quotient, |i| a.slopes[i] - quotient * b.slopes[i]).chain(quotient, b.value.recip())
        },
        a.chain(a.value / b, b.recip()),
        b.chain(a / b.value, -(a / b.value) / b.value);
    Rem rem, RemAssign rem_assign, |a, b|
        a.remainder(b, a.value % b.value),
        Self { value: a.value % b, ..a },
        DualNumber::constant(a) % b;
}

impl<V: Real, S: Size> Neg for DualNumber<V, S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::with_slopes(-self.value, |index| -self.slopes[index])
    }
}

impl<V: Real, S: Size> Inv for DualNumber<V, S> {
    type Output = Self;

    #[inline(always)]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<V: Real + Euclid, S: Size> Euclid for DualNumber<V, S> {
    fn div_euclid(&self, divisor: &Self) -> Self {
        Self::constant(self.value.div_euclid(&divisor.value))
    }

    fn rem_euclid(&self, divisor: &Self) -> Self {
        self.remainder(*divisor, self.value.rem_euclid(&divisor.value))
    }
}

impl<V: Copy, S: Size> Clone for DualNumber<V, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<V: Copy, S: Size> Copy for DualNumber<V, S> {}

macro_rules! comparisons {
    ($($right:ty, |$other:ident| $value:expr;)*) => {$(
        impl<V: Real, S: Size> PartialEq<$right> for DualNumber<V, S> {
            #[inline(always)]
            fn eq(&self, $other: &$right) -> bool {
                self.value == $value
            }
        }

        impl<V: Real, S: Size> PartialOrd<$right> for DualNumber<V, S> {
            #[inline(always)]
            fn partial_cmp(&self, $other: &$right) -> Option<Ordering> {
                self.value.partial_cmp(&$value)
            }
        }
    )*};
}

comparisons! {
    Self, |other| other.value;
    V, |other| *other;
}

impl<V: Real, S: Size> Zero for DualNumber<V, S> {
    #[inline(always)]
    fn zero() -> Self {
        Self::constant(V::zero())
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<V: Real, S: Size> One for DualNumber<V, S> {
    #[inline(always)]
    fn one() -> Self {
        Self::constant(V::one())
    }
}

impl<V: Real, S: Size> Default for DualNumber<V, S> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<V: Real, S: Size> Num for DualNumber<V, S> {
    type FromStrRadixErr = V::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, V::FromStrRadixErr> {
        V::from_str_radix(text, radix).map(Self::constant)
    }
}

impl<V: Real, S: Size> Signed for DualNumber<V, S> {
    #[inline(always)]
    fn abs(&self) -> Self {
        Float::abs(*self)
    }

    fn abs_sub(&self, other: &Self) -> Self {
        Float::abs_sub(*self, *other)
    }

    fn signum(&self) -> Self {
        Float::signum(*self)
    }

    fn is_positive(&self) -> bool {
        self.value.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.value.is_negative()
    }
}

impl<V: Real, S: Size> Sum for DualNumber<V, S> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::zero(), |sum, term| sum + term)
    }
}

impl<V: Real, S: Size> Product for DualNumber<V, S> {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::one(), |product, factor| product * factor)
    }
}

macro_rules! primitives {
    ($($primitive:ty: $from:ident $to:ident),*) => {
        impl<V: Real, S: Size> FromPrimitive for DualNumber<V, S> {$(
            #[inline(always)]
            fn $from(number: $primitive) -> Option<Self> {
                V::$from(number).map(Self::constant)
            }
        )*}

        impl<V: Real, S: Size> ToPrimitive for DualNumber<V, S> {$(
            #[inline(always)]
            fn $to(&self) -> Option<$primitive> {
                self.value.$to()
            }
        )*}
    };
}

primitives!(i64: from_i64 to_i64, u64: from_u64 to_u64, i128: from_i128 to_i128, u128: from_u128 to_u128, f64: from_f64 to_f64);

/// The result is a constant, so casting a dual number drops its derivatives.
impl<V: Real, S: Size> NumCast for DualNumber<V, S> {
    #[inline(always)]
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        <V as NumCast>::from(number).map(Self::constant)
    }
}

/// Prints the value and its derivatives, as in `2+[1, 0]ε`. If it printed only the value, the
/// runtime layer would take it for an ordinary decimal, and drop the derivatives.
impl<V: Real, S: Size> fmt::Display for DualNumber<V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value, f)?;
        f.write_str("+")?;
        crate::vector::list(self.slopes.iter()).fmt(f)?;
        f.write_str("ε")
    }
}

impl<V: Real, S: Size> fmt::Debug for DualNumber<V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DualNumber").field(&self.value).field(&&*self.slopes).finish()
    }
}

bare_numbers!([V: Real, S: Size] DualNumber<V, S>;);
