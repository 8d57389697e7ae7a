//! Tests of which concrete type a generic parameter is. No other module makes such tests.
//!
//! Stable Rust has no specialization, and the bounds of the typed layer lack the `'static` that
//! `Any` needs. So primitive numbers are recognised through `try-specialize`, whose tests an
//! optimised build folds away. All other number types are told apart by how they compute: see
//! [`Arithmetic`](super::arithmetic::Arithmetic).

use try_specialize::{TrySpecialize, type_eq};

#[inline(always)]
pub fn is_f64<V>() -> bool {
    // The sizes are compared at compile time, so a debug build skips `type_eq` for most types.
    (const { size_of::<V>() == size_of::<f64>() }) && type_eq::<V, f64>()
}

#[inline(always)]
pub fn is_f32<V>() -> bool {
    (const { size_of::<V>() == size_of::<f32>() }) && type_eq::<V, f32>()
}

#[inline(always)]
pub fn is_primitive_float<V>() -> bool {
    is_f64::<V>() || is_f32::<V>()
}

/// The value of an `f64` or `f32`.
#[inline]
pub fn as_float<V>(value: &V) -> Option<f64> {
    match value.try_specialize_ref::<f64>() {
        Some(&double) => Some(double),
        None => value.try_specialize_ref::<f32>().map(|&single| single.into()),
    }
}

/// Whether a primitive integer is negative, and its absolute value.
#[inline]
pub fn as_integer<V>(value: &V) -> Option<(bool, u128)> {
    macro_rules! integers {
        ($($integer:ty)*) => {$(
            if let Some(&integer) = value.try_specialize_ref::<$integer>() {
                return Some((integer < <$integer>::default(), integer.abs_diff(0) as u128));
            }
        )*};
    }
    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    None
}

/// The name of a type without its path and arguments, for a message.
#[cfg(feature = "runtime")]
pub fn short_name<T>() -> &'static str {
    let outer = core::any::type_name::<T>().split('<').next().unwrap_or_default();
    outer.rsplit("::").next().unwrap_or(outer)
}

/// Whether `T` comes from the crate `name`, which this one does not depend on. The output of
/// `type_name` is not guaranteed, so each use needs a test against the real crate.
#[cfg(feature = "serde")]
pub fn is_from_crate<T>(name: &str) -> bool {
    core::any::type_name::<T>().starts_with(name)
}
