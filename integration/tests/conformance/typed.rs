//! Conversions between typed units, and durations.

use std::time::Duration;

use measurand::prelude::*;
use measurand::units::*;
use measurand::{Convert, Fractional};
use num_traits::{PrimInt, Signed, ToPrimitive, Zero};

use crate::random::Random;
use crate::sample::Sample;
use crate::{Map, attempt, exact, judge};

/// Judges 30 values, and returns how many were not refused.
pub fn check<V: Sample>(factor: &str, offset: &str, convert: fn(V) -> V) -> usize {
    let mut successes = 0;
    let (map, mut random) = (Map::new(factor, offset), Random(factor.len() as u64));
    for _ in 0..30 {
        let value = V::random(&mut random);
        let Some(parts) = value.parts() else { continue };
        let found = attempt(|| convert(value.clone()));
        // A ratio can be too long for its type on the way to a short result.
        if found.is_some() || !V::step(&parts[0]).is_zero() || parts.iter().all(V::must_hold) {
            let what = || format!("{value} × {factor} + {offset}");
            successes += usize::from(judge(found.as_ref(), &map.of(&parts), Some(&map), &what));
        }
    }
    successes
}

fn conversions<V: Sample + Convert<Fractional>>() {
    let mut successes = 0;
    macro_rules! cases {
        ($($from:ty => $to:expr, $factor:literal, $offset:literal;)*) => {$(
            successes += check::<V>($factor, $offset, |value| <$from>::new(value).get($to));
        )*};
    }
    cases! {
        Millivolts<V> => VOLT, "1e-3", "0";
        Volts<V> => MILLIVOLT, "1e3", "0";
        Volts<V> => MICROVOLT, "1e6", "0";
        Nanoseconds<V> => SECOND, "1e-9", "0";
        Inches<V> => FOOT, "1/12", "0";
        Feet<V> => METER, "0.3048", "0";
        Meters<V> => FOOT, "1/0.3048", "0";
        Pounds<V> => KILOGRAM, "0.45359237", "0";
        Kilograms<V> => POUND, "1/0.45359237", "0";
        Kibibytes<V> => BIT, "8192", "0";
        Degrees<V> => RADIAN, "pi/180", "0";
        Radians<V> => DEGREE, "180/pi", "0";
        QuantityIn<Times<Nanoampere, Picosecond>, V> => COULOMB, "1e-21", "0";
        LightYears<V> => MILLIMETER, "9460730472580800000", "0";
        Celsius<V> => FAHRENHEIT, "1.8", "32";
        Fahrenheit<V> => CELSIUS, "1/1.8", "-32/1.8";
        Celsius<V> => KELVIN, "1", "273.15";
        Point<Temperature, V> => FAHRENHEIT, "1.8", "-459.67";
        Fahrenheit<V> => KELVIN, "1/1.8", "459.67/1.8";
        Millicelsius<V> => KELVIN, "1e-3", "273.15";
    }
    // A type of eight bits holds few of the results, and a wider one most of them.
    let least = if size_of::<V>() <= 2 { 150 } else { 200 };
    assert!(successes >= least, "only {successes} of 600 were not refused");
}

mod conversions {
    crate::for_each!(conversions: fractional);
}

fn integer_conversions<V: Sample + PrimInt>() {
    let check = |factor: &str, offset: &str, convert: fn(V) -> Option<V>| {
        let (map, mut random) = (Map::new(factor, offset), Random(9));
        for _ in 0..200 {
            let value = V::random(&mut random);
            let wanted = [map.of(&value.parts().unwrap())[0].round()];
            // π has 128 bits, which the largest integers outgrow.
            if !map.is_irrational() || wanted[0].numer().bits() < 110 {
                judge(convert(value).as_ref(), &wanted, None, &|| {
                    format!("{value} × {factor} + {offset}")
                });
            }
        }
    };
    const NEAREST: Rounding = Rounding::Nearest;
    check("1e-3", "0", |value| {
        Millivolts::new(value).checked_to_rounded(VOLT, NEAREST).map(Quantity::value)
    });
    check("1/0.3048", "0", |value| {
        Meters::new(value).checked_to_rounded(FOOT, NEAREST).map(Quantity::value)
    });
    check("180/pi", "0", |value| {
        Radians::new(value).checked_to_rounded(DEGREE, NEAREST).map(Quantity::value)
    });
    check("1/1.8", "-32/1.8", |value| {
        Fahrenheit::new(value).checked_to_rounded(CELSIUS, NEAREST).map(Point::value)
    });
}

mod integer_conversions {
    crate::for_each!(integer_conversions: integers);
}

fn durations<V: Sample + PartialOrd + ToPrimitive>() {
    fn check<V: Sample + PartialOrd + ToPrimitive, U: Unit>(nanoseconds: &str) {
        let (unit, mut random) = (exact(nanoseconds), Random(12));
        for _ in 0..40 {
            let value = V::random(&mut random);
            let wanted = &value.parts().unwrap()[0] * &unit;
            match attempt(|| Duration::try_from(Quantity::<Time, V, U>::new(value.clone()))) {
                Some(Ok(found)) => {
                    let error = (exact(&found.as_nanos().to_string()) - &wanted).abs();
                    assert!(error < exact("0.51"), "{value} × {nanoseconds} ns is {found:?}");
                }
                _ => assert!(
                    wanted.is_negative()
                        || wanted > exact("1.8e28")
                        || !V::must_hold(&exact("0.5")),
                    "{value} × {nanoseconds} ns"
                ),
            }

            let duration = Duration::from_nanos(random.bits() >> random.below(64))
                * (random.bits() as u32 >> random.below(32));
            let found = Quantity::<Time, V, U>::try_from(duration).ok().map(Quantity::value);
            judge(
                found.as_ref(),
                &[exact(&duration.as_nanos().to_string()) / &unit],
                None,
                &|| format!("{duration:?}"),
            );
        }
    }
    check::<V, Second>("1e9");
    check::<V, Millisecond>("1e6");
    check::<V, Year>("31557600e9");
    check::<V, Quecto<Second>>("1e-21");
}

mod durations {
    crate::for_each!(durations: floats_without_inv);
    crate::for_each!(durations: integers);
    crate::for_each!(durations: f32 = f32, f64 = f64, i16f16 = fixed::types::I16F16, i64f64 = fixed::types::I64F64,
        decimal = rust_decimal::Decimal, big_ratio = num_rational::BigRational, big_integer = num_bigint::BigInt,
        thousandths = crate::strangers::Thousandths, wide_float = crate::strangers::WideFloat,
        two_float = twofloat::TwoFloat, big_float = num_bigfloat::BigFloat, big_decimal = bigdecimal::BigDecimal);
}
