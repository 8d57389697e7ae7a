//! Means, interpolation, order, gains and rates: what computes with a number but needs no float.

use measurand::level::{Attenuation, Dbm, Dbuv, Dbv, Dbw, Decibels, Nepers};
use measurand::prelude::*;
use measurand::units::*;
use num_rational::BigRational;
use num_traits::{Inv, Signed};

use crate::random::Random;
use crate::sample::Sample;
use crate::typed::check;
use crate::{Map, assert_within, attempt, exact, judge, read};

/// 20 / ln 10.
const NEPER: &str = "8.6858896380650365530225783783321016458879401160733313222890756633";

fn real<V: Sample>(value: &V) -> BigRational {
    value.parts().unwrap().remove(0)
}

fn assert_mean<V: Sample>(values: Vec<V>) {
    let Some(parts) = values.iter().map(V::parts).collect::<Option<Vec<_>>>() else { return };
    let count = values.len();
    let mean = |index: usize| {
        parts.iter().map(|parts| &parts[index]).sum::<BigRational>() / exact(&count.to_string())
    };
    let mut wanted: Vec<_> = (0..parts[0].len()).map(mean).collect();
    if (V::one() / (V::one() + V::one())).is_zero() {
        wanted = wanted.iter().map(BigRational::trunc).collect();
    }
    let largest = parts.iter().flatten().map(Signed::abs).max().unwrap();
    let found = Celsius::mean(values.into_iter().map(Celsius::new)).map(Point::value);
    let mut tolerance =
        V::step(&largest) * exact(&(2 * count.next_power_of_two().ilog2()).to_string());
    // Fixed point cannot divide exactly by a count with many more bits than it has after its point.
    let ulp = V::step(&exact("0"));
    if exact(&count.to_string()) * &ulp > exact("8") {
        tolerance += largest * ulp.pow(3).min(exact("1/65536"));
    }
    assert_within(found.as_ref(), &wanted, &tolerance, &format!("the mean of {count}"));
}

fn means<V: Sample>() {
    let mut random = Random(11);
    for count in [1, 2, 3, 7, 8, 33, 200] {
        assert_mean(vec![V::random(&mut random); count]);
        assert_mean((0..count).map(|_| V::random(&mut random)).collect());
    }
}

mod means {
    use fixed::types::*;

    crate::for_each!(means: f32 = f32, f64 = f64, complex_f32 = num_complex::Complex<f32>, dual = num_dual::Dual64,
        i4f4 = I4F4, i8f8 = I8F8, i16f16 = I16F16, u16f16 = U16F16, i24f8 = I24F8, u24f8 = U24F8, i3f29 = I3F29, i64f64 = I64F64,
        saturating_thousandths = crate::strangers::Thousandths, saturating_float = crate::strangers::SmallFloat,
        wide_float = crate::strangers::WideFloat, big_integer = num_bigint::BigInt, two_float = twofloat::TwoFloat,
        big_float = num_bigfloat::BigFloat, big_decimal = bigdecimal::BigDecimal);
    crate::for_each!(means: floats_without_inv);
    crate::for_each!(means: integers);
}

/// Counts with more bits than the type has after its point, and values at both ends of its range.
fn long_means<V: Sample + num_traits::Bounded>() {
    let mut random = Random(16);
    for count in [257, 1009, 2049, 10_007] {
        let noise = |random: &mut Random| read::<V>(&format!("0.{}", random.below(90) + 10));
        assert_mean((0..count).map(|_| V::max_value() - noise(&mut random)).collect());
        assert_mean((0..count).map(|_| V::min_value() + noise(&mut random)).collect());
        assert_mean((0..count).map(|_| read::<V>("20") + noise(&mut random)).collect());
    }
}

mod long_means {
    use fixed::types::*;

    crate::for_each!(long_means: i8f8 = I8F8, i24f8 = I24F8, u24f8 = U24F8, i20f12 = I20F12, i56f8 = I56F8);
}

fn interpolation<V: Sample + Inv>() {
    let mut random = Random(17);
    for round in 0..40 {
        let start = V::random(&mut random);
        let end = if round % 4 == 0 { start.clone() } else { V::random(&mut random) };
        let fraction = read::<V>(random.pick(&["0", "0.125", "0.3", "0.5", "0.875", "1"]));
        let (Some(from), Some(to)) = (start.parts(), end.parts()) else { continue };
        let share = real(&fraction);
        let wanted: Vec<_> = from.iter().zip(&to).map(|(a, b)| a + (b - a) * &share).collect();
        let largest = from.iter().chain(&to).map(Signed::abs).max().unwrap();
        let found = Meters::new(start).lerp(Meters::new(end), fraction).value();
        let ulps = if round % 4 == 0 { "0" } else { "4" };
        assert_within(Some(&found), &wanted, &(V::step(&largest) * exact(ulps)), "lerp");
    }
}

mod interpolation {
    crate::for_each!(interpolation: ordered);
    crate::for_each!(interpolation: complex_f64 = num_complex::Complex<f64>, dual = num_dual::Dual64);
}

fn midpoints_and_order<V: Sample + Inv + PartialOrd>() {
    let mut random = Random(18);
    for _ in 0..60 {
        let [a, b] = [(); 2].map(|()| V::random(&mut random));
        let (Some(_), Some(_)) = (a.parts(), b.parts()) else { continue };
        let (x, y) = (real(&a), real(&b));
        let ulp = V::step(&x.abs().max(y.abs()));
        let found = Celsius::new(a.clone()).midpoint(Celsius::new(b.clone())).value();
        assert_within(Some(&found), &[(&x + &y) / exact("2")], &(&ulp * exact("2")), "midpoint");

        let inches = &x * exact("12");
        if V::must_hold(&inches) && (&inches - &y).abs() > ulp * exact("64") {
            assert_eq!(Feet::new(a).compare(&Inches::new(b)), Some(inches.cmp(&y)));
        }
    }
}

mod midpoints_and_order {
    crate::for_each!(midpoints_and_order: ordered);
}

fn gains_and_levels<V: Sample + Inv>() {
    let successes = check::<V>(NEPER, "0", |gain| Decibels::from(Nepers::new(gain)).value())
        + check::<V>(&format!("1/{NEPER}"), "0", |gain| Nepers::from(Decibels::new(gain)).value())
        + check::<V>("1", "-30", |level| Dbw::value(Dbm::new(level).into_level()))
        + check::<V>("1", "120", |level| Dbuv::value(Dbv::new(level).into_level()));
    assert!(successes >= 20, "only {successes} of 120 were not refused");
}

mod gains_and_levels {
    crate::for_each!(gains_and_levels: fractional);
}

/// A loss over one length, carried over to another.
fn attenuation<V: Sample + Inv>() {
    fn successes<V: Sample + Inv, U: Unit, T: Unit>(ratio: &str) -> usize {
        let mut successes = 0;
        let numbers = ["0.25", "1", "3", "7.5", "40", "100"].map(read::<V>);
        for index in 0..numbers.len().pow(3) {
            let [loss, over, along] =
                [1, 6, 36].map(|place| numbers[index / place % numbers.len()].clone());
            let wanted = real(&loss) / real(&over) * real(&along) * exact(ratio);
            let found = attempt(|| {
                let rate: Attenuation<V> =
                    Decibels::new(loss.clone()) / Quantity::<Length, V, U>::new(over.clone());
                (rate * Quantity::<Length, V, T>::new(along.clone())).value()
            });
            let Some(found) = found else { continue };
            // The rate and each length have at least ten bits in fixed point, and what the type
            // has after its point in a decimal.
            let has_floor = V::step(&exact("1e-9")) == V::step(&exact("1e-12"));
            let share = if has_floor && V::step(&wanted) > exact("0") { "3/1024" } else { "0" };
            // A coarser rate is within 4 ULPs over the length that it was made from.
            let ulps = exact("6")
                + if share == "0" { exact("0") } else { &wanted / real(&loss) * exact("4") };
            let tolerance = V::step(&wanted) * ulps + &wanted * exact(share);
            let what = format!("{loss} dB / {over} × {along} × {ratio}");
            assert_within(Some(&found), &[wanted], &tolerance, &what);
            successes += 1;
        }
        successes
    }
    let successes = successes::<V, Meter, Meter>("1")
        + successes::<V, Kilometer, Kilometer>("1")
        + successes::<V, Kilometer, Foot>("0.0003048")
        + successes::<V, Millimeter, Meter>("1000")
        + successes::<V, Meter, Millimeter>("0.001");
    assert!(successes >= 150, "only {successes} of 1080 were not refused");
}

mod attenuation {
    use fixed::types::*;

    crate::for_each!(attenuation: f32 = f32, f64 = f64, i8f8 = I8F8, i16f16 = I16F16, u16f16 = U16F16, i24f8 = I24F8,
        i32f32 = I32F32, decimal = rust_decimal::Decimal, ratio_i32 = num_rational::Ratio<i32>,
        big_ratio = num_rational::BigRational, big_float = num_bigfloat::BigFloat,
        saturating_thousandths = crate::strangers::Thousandths);
}

#[test]
fn a_result_far_inside_the_range_may_not_be_refused() {
    let refusal = attempt(|| judge::<i32>(None, &[exact("3")], None::<&Map>, &String::new));
    assert_eq!(refusal, None);
}
