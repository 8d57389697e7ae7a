//! Scales decimal floats by exact factors. An `f64` constant would add binary rounding error.

use num_traits::Num;

use super::exact::approximations;
use crate::magnitude::Magnitude;

/// The largest exponent that is applied at a time. An `f64` holds 2, 5 and 10 to this power
/// exactly.
const STRIDE: i32 = 15;

/// Whether `V` holds a tenth exactly, which no binary type does. It tests whether
/// `1 − 4 × (1/5) − 1/5` is zero. In binary only the division rounds, so no later rounding can hide
/// its error.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn holds_tenths<V: Num>(five: impl Fn() -> Option<V>) -> bool {
    let fifth = || Some(V::one() / five()?);
    let rest = || Some(V::one() - fifth()? * (five()? - V::one()) - fifth()?);
    rest().is_some_and(|rest| rest.is_zero())
}

/// `value × factor`. Powers of 2, 5 and 10 have finite decimal expansions, so they are applied by
/// multiplication. The rest of the denominator can give a recurring decimal, so it is divided last.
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
