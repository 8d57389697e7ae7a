//! Exact factors for decimal numbers with a floating point, which a binary constant would spoil.

use num_traits::Num;

use super::exact::approximations;
use crate::magnitude::Magnitude;

/// An `f64` holds each power of 2, 5 and 10 up to this one exactly.
const STRIDE: i32 = 15;

/// Whether `V` holds a tenth exactly. No binary type does: nothing is rounded in this test but the
/// fifth itself.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn holds_tenths<V: Num>(five: impl Fn() -> Option<V>) -> bool {
    let fifth = || Some(V::one() / five()?);
    let rest = || Some(V::one() - fifth()? * (five()? - V::one()) - fifth()?);
    rest().is_some_and(|rest| rest.is_zero())
}

/// `value × factor`. Only a division by a number other than 2 and 5 makes digits that do not end.
pub fn scale<V: Num>(value: V, factor: &Magnitude, lift: &impl Fn(f64) -> Option<V>) -> Option<V> {
    let whole = |number: u128| {
        let chunk = 10_u128.pow(STRIDE as u32);
        let digits = [number / chunk / chunk, number / chunk % chunk, number % chunk];
        digits
            .into_iter()
            .try_fold(V::zero(), |sum, digit| Some(sum * lift(chunk as f64)? + lift(digit as f64)?))
    };
    let (above, below, twos, fives) =
        factor.factors().or_else(|| approximations(factor).next()?.factors())?;
    let tens = 0.clamp(twos.min(fives), twos.max(fives));

    let mut product = value * whole(above)?;
    for (base, mut exponent) in [(10_u64, tens), (5, fives - tens), (2, twos - tens)] {
        while exponent != 0 {
            let next = exponent.clamp(-STRIDE, STRIDE);
            let power = lift(base.pow(next.unsigned_abs()) as f64)?;
            product = product * if next > 0 { power } else { V::one() / power };
            exponent -= next;
        }
    }
    Some(if below == 1 { product } else { product / whole(below)? })
}
