//! Conversions between typed units, means and durations.

use std::time::Duration;

use measurand::prelude::*;
use measurand::units::*;
use measurand::{Convert, Fractional};
use num_rational::BigRational;
use num_traits::{Float, PrimInt, Signed, ToPrimitive, Zero};

use crate::random::Random;
use crate::sample::Sample;
use crate::{Map, attempt, exact, judge};

fn check<V: Sample>(factor: &str, offset: &str, convert: fn(V) -> V) {
    let (map, mut random) = (Map::new(factor, offset), Random(factor.len() as u64));
    for _ in 0..30 {
        let value = V::random(&mut random);
        let Some(parts) = value.parts() else { continue };
        let found = attempt(|| convert(value.clone()));
        // A ratio can be too long for its type on the way to a short result.
        if found.is_some() || !V::step(&parts[0]).is_zero() || parts.iter().all(V::must_hold) {
            judge(found.as_ref(), &map.of(&parts), Some(&map), &|| {
                format!("{value} × {factor} + {offset}")
            });
        }
    }
}

fn conversions<V: Sample + Convert<Fractional>>() {
    macro_rules! cases {
        ($($from:ty => $to:expr, $factor:literal, $offset:literal;)*) => {$(
            check::<V>($factor, $offset, |value| <$from>::new(value).get($to));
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
            if !map.has_pi() || wanted[0].numer().bits() < 110 {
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

/// The methods that convert with the bound `Float` alone.
fn float_methods<V: Sample + Float>() {
    let mut random = Random(10);
    for _ in 0..200 {
        let value = V::random(&mut random).abs();
        let wide = value.to_f64().unwrap();
        let results = [
            (PartsPerMillion::new(value).ln(), wide.ln() - 6.0 * std::f64::consts::LN_10),
            (PartsPerTrillion::new(value).log10(), wide.log10() - 12.0),
            (SquareKilometers::new(value).sqrt_into::<Length>().value(), wide.sqrt() * 1e3),
        ];
        for (found, wanted) in
            results.into_iter().filter(|(_, wanted)| wanted.abs() > 1.0 && wanted.is_finite())
        {
            let map = Map { factor: exact("1"), offset: exact("16") };
            judge(Some(&found), &[BigRational::from_float(wanted).unwrap()], Some(&map), &|| {
                format!("{value}")
            });
        }
        let tiny = Meters::new(value).ceil_to(KILOMETER).value();
        assert!(
            tiny >= value * V::from(0.99).unwrap()
                && Meters::new(value).round_to(NANOMETER).is_finite(),
            "{value}"
        );
    }
}

mod float_methods {
    crate::for_each!(float_methods: floats_without_inv);
    crate::for_each!(float_methods: f32 = f32, f64 = f64);
}

fn means<V: Sample>() {
    let mut random = Random(11);
    for count in [1, 2, 3, 7, 8, 33, 200] {
        for is_constant in [true, false] {
            let first = V::random(&mut random);
            let values: Vec<V> = (0..count)
                .map(|_| if is_constant { first.clone() } else { V::random(&mut random) })
                .collect();
            let Some(parts) = values.iter().map(V::parts).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let mean = |index: usize| {
                parts.iter().map(|parts| &parts[index]).sum::<BigRational>()
                    / exact(&count.to_string())
            };
            let mut wanted: Vec<_> = (0..parts[0].len()).map(mean).collect();
            if (V::one() / (V::one() + V::one())).is_zero() {
                wanted = wanted.iter().map(BigRational::trunc).collect();
            }
            let largest = parts.iter().flatten().map(Signed::abs).max().unwrap();
            let found = Celsius::mean(values.into_iter().map(Celsius::new)).unwrap().value();
            let tolerance = V::step(&largest) * exact(&(2 * usize::ilog2(count)).to_string());
            for (found, wanted) in found.parts().unwrap().iter().zip(&wanted) {
                assert!(
                    (found - wanted).abs() <= tolerance,
                    "the mean of {count} is {found}, not {wanted}"
                );
            }
        }
    }
}

mod means {
    crate::for_each!(means: f32 = f32, f64 = f64, complex_f32 = num_complex::Complex<f32>, i8f8 = fixed::types::I8F8,
        i16f16 = fixed::types::I16F16, u16f16 = fixed::types::U16F16, i64f64 = fixed::types::I64F64,
        saturating_float = crate::strangers::SmallFloat, big_integer = num_bigint::BigInt);
    crate::for_each!(means: floats_without_inv);
    crate::for_each!(means: integers);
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
        thousandths = crate::strangers::Thousandths, wide_float = crate::strangers::WideFloat);
}
