//! Checked changes of the number type.
//!
//! `checked_cast` does not require `Clone`, so it cannot compute with the value. It reads the value
//! as an integer or an `f64`, and confirms that nothing was lost by converting that back and
//! comparing.

use num_traits::{FromPrimitive, Num, ToPrimitive};

use super::arithmetic::{Arithmetic, from_float, is_decimal};
use super::exact::convergents;
use super::floating::is_wide;
use super::nearest::nearest;
use crate::magnitude::{Magnitude, Signed};

/// Returns `None` if `W` has no number within a few ULPs of the value, or if `W` is more precise
/// than an `f64` and the exact value cannot be recovered from one.
pub fn checked<V, W>(value: &V) -> Option<W>
where
    V: Num + FromPrimitive + ToPrimitive,
    W: Num + FromPrimitive + ToPrimitive,
{
    let is_value = |guess: &Signed| nearest::<V>(guess).is_ok_and(|guess| guess == *value);
    let target = Arithmetic::of::<W>();
    let convert = |exact: &Signed| {
        nearest::<W>(exact).ok().filter(|result| exact.size.is_none() || !result.is_zero())
    };

    let integer =
        value.to_i128().map(|whole| Signed::whole(whole.unsigned_abs()).with_sign(whole < 0));
    if let Some(integer) = integer.or_else(|| value.to_u128().map(Signed::whole)).filter(is_value) {
        return convert(&integer);
    }
    let float = value.to_f64().filter(|float| *float != 0.0 && target != Arithmetic::Whole)?;
    let is_float = Arithmetic::of::<V>() == Arithmetic::Floating;
    if !float.is_finite() {
        let is_same = |seen: f64| seen == float || (seen.is_nan() && float.is_nan());
        // `to_f64` also gives infinity for a finite value that is too large, so check that the
        // original is infinite too.
        let is_true = is_float && (float.is_nan() || V::from_f64(float).as_ref() == Some(value));
        return W::from_f64(float).filter(|result| is_true && result.to_f64().is_some_and(is_same));
    }

    let near = Signed::of_float(float);
    let is_binary_float = is_float && !is_decimal::<V>();
    if is_binary_float && is_value(&near) {
        // Prefer `W::from_f64`, since a decimal type may turn the float 0.1 into 0.1, and not into
        // its exact expansion of 55 digits.
        let is_same = |seen: f64| (seen / float - 1.0).abs() <= 4.0 * f64::EPSILON;
        let own = W::from_f64(float).filter(|own| own.to_f64().is_some_and(is_same));
        return own.filter(|_| !is_wide(from_float::<V>)).or_else(|| convert(&near));
    }
    if is_coarse::<W>(target, &near) {
        return convert(&near);
    }
    let size = near.size.filter(|_| !is_binary_float)?;
    let ratio = size.ratio().filter(|_| Arithmetic::of::<V>() == Arithmetic::Exact);
    let confirm = |size: Magnitude| Some(Signed { size: Some(size), ..near }).filter(is_value);
    let simple = |(above, below)| confirm(Signed::whole(above).size?.per(&Magnitude::whole(below)));
    let found = (ratio.and_then(|(above, below)| convergents(above, below).find_map(simple)))
        .or_else(|| is_decimal::<V>().then(|| decimals(&size).find_map(confirm))?)
        .or_else(|| confirm(size));
    convert(&found?)
}

/// Whether the ULPs of `W` around `near` are no finer than those of an `f64`.
fn is_coarse<W: Num + FromPrimitive>(arithmetic: Arithmetic, near: &Signed) -> bool {
    let last_digit = near.times(&Magnitude::power_of_two(-54)).with_sign(false);
    match arithmetic {
        Arithmetic::Floating => !is_wide(from_float::<W>),
        _ => nearest::<W>(&last_digit).is_ok_and(|digit| digit.is_zero()),
    }
}

/// The number rounded to more and more significant decimal digits, up to about 17.
#[cfg_attr(debug_assertions, inline)]
fn decimals(size: &Magnitude) -> impl Iterator<Item = Magnitude> {
    let leading_place = size.log2() * 301 / 1000;
    (-2..=17).filter_map(move |digits| {
        let scale = Magnitude::power_of_ten(digits - leading_place);
        let count = size.times(&scale).scale_whole(2)?.0.div_ceil(2);
        Some(Signed::whole(count).size?.per(&scale))
    })
}
