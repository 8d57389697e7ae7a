//! `checked_cast` between every pair of types.

use measurand::units::*;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::exact;
use crate::random::Random;
use crate::sample::Sample;

fn cast<V: Sample + ToPrimitive, W: Sample + ToPrimitive>() {
    let mut random = Random(14);
    for _ in 0..30 {
        let value = V::random(&mut random);
        let wanted = value.parts().unwrap().remove(0);
        let name = || {
            format!("{value} from {} to {}", std::any::type_name::<V>(), std::any::type_name::<W>())
        };
        let Some(found) = Meters::new(value.clone()).checked_cast::<W>() else {
            let is_short = wanted.numer().bits() < 50 && wanted.denom().bits() < 20;
            assert!(!(is_short && W::must_hold(&wanted)), "{} is refused", name());
            continue;
        };
        let error = (&found.value().parts().unwrap_or_else(|| panic!("{} is not finite", name()))
            [0]
            - &wanted)
            .abs();
        // A float stands for any number that rounds to it, so 0.1 may become a tenth.
        let is_float = V::step(&exact("1")) != V::step(&exact("2"));
        let own = if is_float { V::step(&wanted.abs()) } else { Zero::zero() };
        assert!(error <= W::step(&wanted.abs()) * exact("4") + own * exact("8"), "{}", name());
    }
}

macro_rules! pairs {
    ($($test:ident = $number:ty),*) => { pairs!(@rows [$($number),*] $($test = $number),*); };
    (@rows $all:tt $($test:ident = $number:ty),*) => { $(pairs!(@row $test, $number, $all);)* };
    (@row $test:ident, $from:ty, [$($to:ty),*]) => {
        #[test]
        fn $test() {
            $(cast::<$from, $to>();)*
        }
    };
}

pairs!(
    f32 = f32, f64 = f64, f16 = half::f16, ordered_f32 = ordered_float::OrderedFloat<f32>, u8 = u8, i64 = i64, u128 = u128,
    i16f16 = fixed::types::I16F16, i64f64 = fixed::types::I64F64, decimal = rust_decimal::Decimal,
    ratio_i32 = num_rational::Ratio<i32>, big_ratio = num_rational::BigRational,
    two_float = twofloat::TwoFloat, big_float = num_bigfloat::BigFloat, big_decimal = bigdecimal::BigDecimal,
    thousandths = crate::strangers::Thousandths, small_float = crate::strangers::SmallFloat, wide_float = crate::strangers::WideFloat
);
