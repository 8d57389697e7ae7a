//! Computes and applies a rate per SI unit, such as an attenuation, for numbers that are not
//! floats.
//!
//! A rate such as 0.25 dB/km is small in SI units, and is then multiplied by a large amount, which
//! magnifies its rounding error. So a rate is accepted only if it has more than [`LEAST_BITS`]
//! significant bits, or if multiplying it by the original amount gives back the original sum. In
//! fixed point that product may be off by less than 4 ULPs, but must not have underflowed to zero.

use num_traits::{FromPrimitive, Num};

use super::arithmetic::{Arithmetic, whole};
use super::fractional::convert;
use super::recipe::Recipe;

/// A value of at least `2^LEAST_BITS` ULPs is accurate to one part in a thousand.
const LEAST_BITS: u32 = 10;

fn halved<V: Num + FromPrimitive>(value: V, times: u32) -> Option<V> {
    (0..times).try_fold(value, |value, _| Some(value / whole(2)?))
}

/// Whether the value is at least `2^LEAST_BITS` ULPs, or its type never rounds.
fn is_precise<V: Num + Clone + FromPrimitive>(value: &V) -> bool {
    Arithmetic::of::<V>() == Arithmetic::Exact
        || halved(value.clone(), LEAST_BITS).is_some_and(|rest| !rest.is_zero())
}

/// Whether two fixed-point numbers differ by less than 4 ULPs. If the type is unsigned, `a` must
/// not be less than `b`.
fn is_within_four_ulps<V: Num + FromPrimitive>(a: V, b: V) -> bool {
    halved(a - b, 2).is_some_and(|gap| gap.is_zero())
}

/// Whether a product or quotient is free of overflow. `undone` applies the inverse operation to the
/// result, which should give back `operand`.
///
/// In fixed point, the test is skipped unless the operation `enlarges` its operand. One that
/// shrinks it cannot overflow, and drops digits that the inverse does not restore.
fn is_free_of_overflow<V: Num + Clone + FromPrimitive>(
    operand: V,
    enlarges: impl Fn() -> bool,
    undone: impl Fn() -> V,
) -> bool {
    match Arithmetic::of::<V>() {
        Arithmetic::Exact | Arithmetic::Whole => undone() == operand,
        Arithmetic::Fixed => !enlarges() || is_within_four_ulps(operand, undone()),
        // These need no test: they overflow to infinity, cannot overflow, or panic by themselves.
        Arithmetic::Floating | Arithmetic::Unbounded | Arithmetic::Scaled => true,
    }
}

fn is_fraction<V: Num + Clone>(value: &V) -> bool {
    value.clone() % V::one() == *value
}

pub fn product<V: Num + Clone + FromPrimitive>(a: V, b: V) -> Option<V> {
    let product = a.clone() * b.clone();
    let fits =
        b.is_zero() || is_free_of_overflow(a, || !is_fraction(&b), || product.clone() / b.clone());
    fits.then_some(product)
}

fn quotient<V: Num + Clone + FromPrimitive>(a: V, b: V) -> Option<V> {
    let quotient = a.clone() / b.clone();
    is_free_of_overflow(a, || is_fraction(&b), || quotient.clone() * b.clone()).then_some(quotient)
}

/// `rate × amount`, where `to_si` converts the amount to SI units. Returns `None` on overflow.
pub fn total<V: Num + Clone + FromPrimitive>(rate: V, amount: V, to_si: &Recipe) -> Option<V> {
    match convert(amount.clone(), to_si)? {
        in_si if is_precise(&in_si) => product(rate, in_si),
        // In SI units the amount would have too few significant bits. So apply a factor below 1 to
        // the product, and a larger one to the rate.
        _ if to_si.binary.top() < 0 => convert(product(rate, amount)?, to_si),
        _ => product(convert(rate, to_si)?, amount),
    }
}

/// `sum / amount`, per SI unit of the amount. Returns `None` on overflow, or if the rate is too
/// coarse by the rule in the module's documentation.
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
