//! Every function that computes with a user's number, over many number types, against exact arithmetic.
//!
//! A result is within a few ULPs of its type, or it is refused. Run this with
//! `--profile wrapping` too, where overflow is silent as in a release build.

mod arithmetic;
mod casts;
mod derivatives;
mod examples;
mod floats;
mod order;
#[path = "../../../tests/common/random.rs"]
mod random;
mod runtime;
mod sample;
mod strangers;
mod typed;

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, set_hook, take_hook};
use std::sync::Once;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use sample::Sample;

/// A decimal or a fraction, with `pi` for π to 60 digits.
fn exact(text: &str) -> BigRational {
    if let Some((above, below)) = text.split_once('/') {
        return exact(above) / exact(below);
    }
    let text = text.replace("pi", "3.141592653589793238462643383279502884197169399375105820974945");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let tens = exponent.parse::<i32>().unwrap() - fraction.len() as i32;
    format!("{whole}{fraction}").parse::<BigRational>().unwrap()
        * BigRational::from_integer(10.into()).pow(tens)
}

/// The value that the crate reads for a decimal. Tests take what it is worth from its parts.
fn read<V: Sample>(number: &str) -> V {
    format!("{number} m").parse::<measurand::units::Meters<V>>().unwrap().value()
}

#[track_caller]
fn assert_within<V: Sample>(
    found: Option<&V>,
    wanted: &[BigRational],
    tolerance: &BigRational,
    what: &str,
) {
    let name = std::any::type_name::<V>();
    let shown = |parts: &[BigRational]| parts.iter().map(BigRational::to_f64).collect::<Vec<_>>();
    let Some(parts) = found.and_then(V::parts) else {
        panic!("{name}: {what} has no finite value, but is {:?}", shown(wanted));
    };
    let errors: Vec<_> = parts.iter().zip(wanted).map(|(a, b)| (a - b).abs()).collect();
    assert!(
        errors.iter().all(|error| error <= tolerance),
        "{name}: {what} is {:?}, which is {:?} from {:?}",
        shown(&parts),
        shown(&errors),
        shown(wanted)
    );
}

/// `None` for a panic, which is not reported: thousands of backtraces would take minutes.
fn attempt<T>(work: impl FnOnce() -> T) -> Option<T> {
    thread_local!(static IS_EXPECTED: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = take_hook();
        set_hook(Box::new(move |panic| {
            if !IS_EXPECTED.get() {
                report(panic)
            }
        }));
    });
    IS_EXPECTED.set(true);
    let result = catch_unwind(AssertUnwindSafe(work)).ok();
    IS_EXPECTED.set(false);
    result
}

/// `x ↦ x × factor + offset`, from the definitions of two units.
struct Map {
    factor: BigRational,
    offset: BigRational,
}

impl Map {
    fn new(factor: &str, offset: &str) -> Self {
        Self { factor: exact(factor), offset: exact(offset) }
    }

    /// Only the first part of a complex or dual number is moved.
    fn of(&self, parts: &[BigRational]) -> Vec<BigRational> {
        let offset = |index| if index == 0 { self.offset.clone() } else { BigRational::zero() };
        parts.iter().enumerate().map(|(index, part)| part * &self.factor + offset(index)).collect()
    }

    fn is_irrational(&self) -> bool {
        self.factor.numer().bits() > 190
    }
}

/// Fails unless `found` is near `wanted`, or is a refusal that the range of `V` explains. It
/// returns whether there was a value, so that a test can count them.
///
/// The ULPs of a float are those of `scale` where that is the larger, since an offset that
/// cancels has been rounded at its own size.
#[track_caller]
fn judge<V: Sample>(
    found: Option<&V>,
    wanted: &[BigRational],
    map: Option<&Map>,
    what: &dyn Fn() -> String,
) -> bool {
    let scale = map.map_or_else(BigRational::zero, |map| map.offset.abs());
    let name = std::any::type_name::<V>();
    let shown = || wanted.iter().map(|part| part.to_f64().unwrap()).collect::<Vec<_>>();
    let Some(parts) = found.and_then(V::parts) else {
        let is_easy = wanted.iter().all(V::must_hold) && V::must_hold(&scale);
        assert!(!is_easy, "{name}: {} is refused, but is {:?}", what(), shown());
        return false;
    };
    for (found, wanted) in parts.iter().zip(wanted) {
        let step = match V::step(&wanted.abs().max(scale.clone())) {
            step if !map.is_some_and(Map::is_irrational) => step,
            // A ratio has π to at least 16 digits, and any other type to 35.
            step if step.is_zero() => wanted.abs() * exact("1e-15"),
            step => step.max(wanted.abs() * exact("1e-35")),
        };
        let error = (found - wanted).abs();
        assert!(
            error <= step * exact("4"),
            "{name}: {} is {:?}, which is {:?} from {:?}",
            what(),
            found.to_f64(),
            error.to_f64(),
            shown()
        );
    }
    true
}

/// Makes a test of `$check::<V>()` for each `V`.
macro_rules! for_each {
    ($check:ident: ordered) => {
        $crate::for_each!($check: f32 = f32, f64 = f64,
            i4f4 = fixed::types::I4F4, i8f8 = fixed::types::I8F8, i16f16 = fixed::types::I16F16, u16f16 = fixed::types::U16F16,
            i24f8 = fixed::types::I24F8, i3f29 = fixed::types::I3F29, i32f32 = fixed::types::I32F32, i64f64 = fixed::types::I64F64,
            decimal = rust_decimal::Decimal, big_ratio = num_rational::BigRational, two_float = twofloat::TwoFloat,
            big_float = num_bigfloat::BigFloat, saturating_thousandths = crate::strangers::Thousandths,
            saturating_float = crate::strangers::SmallFloat, wide_float = crate::strangers::WideFloat);
    };
    ($check:ident: fractional) => {
        $crate::for_each!($check: ordered);
        $crate::for_each!($check: complex_f32 = num_complex::Complex<f32>, complex_f64 = num_complex::Complex<f64>,
            complex_i8 = num_complex::Complex<i8>, complex_i32 = num_complex::Complex<i32>, dual = num_dual::Dual64,
            ratio_i32 = num_rational::Ratio<i32>, ratio_i64 = num_rational::Ratio<i64>);
    };
    ($check:ident: floats_without_inv) => {
        $crate::for_each!($check: f16 = half::f16, bf16 = half::bf16, ordered_f32 = ordered_float::OrderedFloat<f32>,
            ordered_f64 = ordered_float::OrderedFloat<f64>);
    };
    ($check:ident: integers) => {
        $crate::for_each!($check: i8 = i8, u8 = u8, i16 = i16, u16 = u16, i32 = i32, u32 = u32, i64 = i64, u64 = u64, i128 = i128, u128 = u128);
    };
    ($check:ident: $($test:ident = $number:ty),+) => {$(
        #[test]
        fn $test() {
            super::$check::<$number>();
        }
    )+};
}
use for_each;
