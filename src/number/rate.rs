//! Rates that are stored in one unit and meet amounts in another, for numbers that are not floats.
//!
//! A rate such as 0.25 dB/km is small in SI units, and is then multiplied by a large amount, which
//! magnifies its rounding. So a rate must keep [`LEAST_BITS`] bits, or give back the sum that it was
//! made from to within a few ULPs.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, whole};
use super::fractional::convert;
use super::recipe::Recipe;

/// One part in a thousand.
const LEAST_BITS: u32 = 10;

fn halved<V: Num + FromPrimitive>(value: V, times: u32) -> Option<V> {
    (0..times).try_fold(value, |value, _| Some(value / whole(2)?))
}

fn is_precise<V: Num + Clone + FromPrimitive>(value: &V) -> bool {
    Arithmetic::of::<V>() == Arithmetic::Exact
        || halved(value.clone(), LEAST_BITS).is_some_and(|rest| !rest.is_zero())
}

/// `a` must be the larger in size, since the type may be unsigned.
fn is_within_four_ulps<V: Num + FromPrimitive>(a: V, b: V) -> bool {
    halved(a - b, 2).is_some_and(|gap| gap.is_zero())
}

/// Whether an operation that `undone` reverses was free of overflow. In fixed point only one that
/// `enlarges` can overflow, and only that one can be reversed to within a few ULPs.
fn has_fitted<V: Num + Clone + FromPrimitive>(
    operand: V,
    enlarges: impl Fn() -> bool,
    undone: impl Fn() -> V,
) -> bool {
    match Arithmetic::of::<V>() {
        Arithmetic::Exact | Arithmetic::Whole => undone() == operand,
        Arithmetic::Fixed => !enlarges() || is_within_four_ulps(operand, undone()),
        // These report their own overflow.
        Arithmetic::Floating | Arithmetic::Unbounded | Arithmetic::Scaled => true,
    }
}

fn is_fraction<V: Num + Clone>(value: &V) -> bool {
    value.clone() % V::one() == *value
}

pub fn product<V: Num + Clone + FromPrimitive>(a: V, b: V) -> Option<V> {
    let product = a.clone() * b.clone();
    let fits = b.is_zero() || has_fitted(a, || !is_fraction(&b), || product.clone() / b.clone());
    fits.then_some(product)
}

fn quotient<V: Num + Clone + FromPrimitive>(a: V, b: V) -> Option<V> {
    let quotient = a.clone() / b.clone();
    has_fitted(a, || is_fraction(&b), || quotient.clone() * b.clone()).then_some(quotient)
}

/// `rate × amount`, where `to_si` converts the amount. `None` if it does not fit.
pub fn total<V: Num + Clone + FromPrimitive>(rate: V, amount: V, to_si: &Recipe) -> Option<V> {
    match convert(amount.clone(), to_si)? {
        in_si if is_precise(&in_si) => product(rate, in_si),
        // The amount would lose its digits, so the steps are ordered to enlarge first.
        _ if to_si.binary.top() < 0 => convert(product(rate, amount)?, to_si),
        _ => product(convert(rate, to_si)?, amount),
    }
}

/// `sum / amount` in SI units. `None` if it does not fit, or has lost its digits.
pub fn rate<V: Num + Clone + FromPrimitive>(
    sum: V,
    amount: V,
    to_si: &Recipe,
    from_si: &Recipe,
) -> Option<V> {
    let rate = match convert(amount.clone(), to_si)? {
        in_si if is_precise(&in_si) => quotient(sum.clone(), in_si),
        _ if to_si.binary.top() < 0 => quotient(convert(sum.clone(), from_si)?, amount.clone()),
        _ => convert(quotient(sum.clone(), amount.clone())?, from_si),
    };
    let gives_back = |back: V| match Arithmetic::of::<V>() {
        Arithmetic::Fixed => back == sum || (!back.is_zero() && is_within_four_ulps(sum, back)),
        _ => back == sum,
    };
    rate.filter(|rate| {
        is_precise(rate) || total(rate.clone(), amount, to_si).is_some_and(gives_back)
    })
}
