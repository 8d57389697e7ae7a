//! Unit conversion for rational numbers. A ratio of fixed-size integers wraps silently in a release
//! build, so each operation is checked for overflow by undoing it.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{holds, whole};
use super::recipe::Recipe;
use crate::magnitude::Magnitude;

fn times<V: Num + Clone>(value: V, factor: V) -> Option<V> {
    let product = value.clone() * factor.clone();
    (product.clone() / factor == value).then_some(product)
}

/// Whether `sum`, the computed `a + b`, is free of overflow. Subtracting `b` is not enough, since
/// that can wrap back to `a`. So it also adds the halves of the integer parts, which cannot
/// overflow, and expects half of the sum to within one.
fn adds_up<V: Num + Clone>(a: &V, b: &V, sum: &V) -> bool {
    let two = V::one() + V::one();
    let half = |value: &V| {
        let whole = value.clone() - value.clone() % V::one();
        (whole.clone() - whole % two.clone()) / two.clone()
    };
    let carry = half(sum) - half(a) - half(b);
    sum.clone() - b.clone() == *a
        && (carry.is_zero() || carry.is_one() || (carry + V::one()).is_zero())
}

pub fn plus<V: Num + Clone>(a: V, b: V) -> Option<V> {
    let sum = a.clone() + b.clone();
    adds_up(&a, &b, &sum).then_some(sum)
}

/// The numerator and denominator of a rational magnitude, if `V` holds them.
pub fn ratio<V: Num + Clone + FromPrimitive>(magnitude: &Magnitude) -> Option<(V, V)> {
    if let Some((above, below)) = magnitude.ratio() {
        return whole(above).zip(whole(below));
    }
    let (above, below, twos, fives) = magnitude.factors().filter(|_| holds::<V>(u128::MAX))?;
    let side = |core: u128, sign: i32| {
        let mut product = whole::<V>(core)?;
        for (base, exponent) in [(2_u128, twos * sign), (5, fives * sign)] {
            for done in (0..exponent).step_by(50) {
                product = times(product, whole(base.pow((exponent - done).min(50) as u32))?)?;
            }
        }
        Some(product)
    };
    side(above, 1).zip(side(below, -1))
}

/// Rational approximations of a magnitude, truncated to about 36, 26 and 16 significant digits.
#[cfg_attr(debug_assertions, inline)]
pub fn approximations(magnitude: &Magnitude) -> impl Iterator<Item = Magnitude> {
    let leading_place = magnitude.log2() * 301 / 1000;
    [36, 26, 16].into_iter().filter_map(move |digits| {
        let scale = Magnitude::power_of_ten(digits - leading_place);
        let (count, _) = magnitude.times(&scale).scale_whole(1)?;
        Some(Magnitude::whole(count).per(&scale))
    })
}

/// The convergents of the continued fraction of `above / below`, as numerator and denominator. They
/// are its best rational approximations, and the simplest comes first.
#[cfg_attr(debug_assertions, inline)]
pub fn convergents(above: u128, below: u128) -> impl Iterator<Item = (u128, u128)> {
    let (mut left, mut last, mut before) = ((above, below), (1, 0), (0, 1));
    core::iter::from_fn(move || {
        let term = left.0.checked_div(left.1)?;
        left = (left.1, left.0 % left.1);
        (last, before) = ((term * last.0 + before.0, term * last.1 + before.1), last);
        Some(last)
    })
}

/// `None` if the result or a constant does not fit.
pub fn convert<V: Num + Clone + FromPrimitive>(value: V, recipe: &Recipe) -> Option<V> {
    let (above, below) = match recipe.factor.is_rational() {
        true => ratio::<V>(&recipe.factor)?,
        false => approximations(&recipe.factor).find_map(|near| ratio(&near))?,
    };
    let factor = above.clone() / below.clone();
    let scaled = times(value, Some(factor).filter(|factor| factor.clone() * below == above)?)?;
    if !recipe.has_offset {
        return Some(scaled);
    }
    let affine = recipe.affine?;
    let distance = whole::<V>(affine.offset.unsigned_abs())? / whole(affine.divisor)?;
    if affine.offset >= 0 {
        return plus(scaled, distance);
    }
    let difference = scaled.clone() - distance.clone();
    adds_up(&difference, &distance, &scaled).then_some(difference)
}
