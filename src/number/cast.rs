//! Checked changes of the number type.

use num_traits::{FromPrimitive, Num, ToPrimitive};

/// Whether `V` has no fractions.
pub fn is_integer<V: Num>() -> bool {
    (V::one() / (V::one() + V::one())).is_zero()
}

/// `None` if the value is out of range for `W`, or has a fraction and `W` is an integer type.
pub fn checked<V, W>(value: &V) -> Option<W>
where
    V: Num + FromPrimitive + ToPrimitive,
    W: Num + FromPrimitive + ToPrimitive,
{
    // Whole numbers do not pass through `f64`, which holds only 53 bits of them.
    let is_value = |whole: Option<V>| whole.as_ref() == Some(value);
    if let Some(whole) = value.to_i128().filter(|&whole| is_value(V::from_i128(whole))) {
        return W::from_i128(whole);
    }
    if is_integer::<W>() {
        return W::from_u128(value.to_u128().filter(|&whole| is_value(V::from_u128(whole)))?);
    }
    let float = value.to_f64()?;
    let result = W::from_f64(float)?;
    let seen = result.to_f64()?;
    (seen.is_finite() == float.is_finite() && seen != 0.0).then_some(result)
}
