//! The methods that have the bound `Float`, against the same formulas in `f64`.

use std::f64::consts::{LN_10, PI};

use measurand::level::{DbSpl, Dbm, DbmPerHz, Dbuv, Decibels, Nepers};
use measurand::prelude::*;
use measurand::units::*;
use num_rational::BigRational;
use num_traits::{Float, Signed};

use crate::random::Random;
use crate::sample::Sample;
use crate::{assert_within, exact};

/// A function of the crate, and its formula.
pub type Case<V> = (&'static str, fn(V) -> V, fn(f64) -> f64);

fn number<V: Float>(number: f64) -> V {
    V::from(number).unwrap()
}

/// These take any positive number. A factor is applied last, so that no formula overflows.
pub fn of_any_size<V: Float>() -> Vec<Case<V>> {
    vec![
        ("ln", |x| PartsPerMillion::new(x).ln(), |x| x.ln() - 6.0 * LN_10),
        ("log2", |x| Percent::new(x).log2(), |x| x.log2() - 100.0.log2()),
        ("log10", |x| PartsPerTrillion::new(x).log10(), |x| x.log10() - 12.0),
        ("sqrt", |x| SquareKilometers::new(x).sqrt_into::<Length>().value(), |x| x.sqrt() * 1e3),
        ("cbrt", |x| Milliliters::new(x).cbrt_into::<Length>().value(), |x| x.cbrt() / 100.0),
        ("half", |x| Megahertz::new(x).pow_frac::<1, 2>().value(), |x| x.sqrt() * 1e3),
        ("dBm", |x| Dbm::from_linear(Watts::new(x)).value(), |x| 10.0 * x.log10() + 30.0),
        ("dBµV", |x| Dbuv::from_linear(Volts::new(x)).value(), |x| 20.0 * x.log10() + 120.0),
        (
            "dBm of nW",
            |x| Dbm::from_linear(QuantityIn::<Nano<Watt>, V>::new(x)).value(),
            |x| 10.0 * x.log10() - 60.0,
        ),
        (
            "dB SPL",
            |x| DbSpl::from_linear(Pascals::new(x)).value(),
            |x| 20.0 * (x.log10() - 20e-6.log10()),
        ),
        ("power gain", |x| Decibels::from_power_ratio(x).value(), |x| 10.0 * x.log10()),
        ("amplitude gain", |x| Decibels::from_amplitude_ratio(x).value(), |x| 20.0 * x.log10()),
        ("Np", |x| Nepers::from_power_ratio(x).value(), |x| x.ln() / 2.0),
        (
            "bandwidth",
            |x| DbmPerHz::new(number(-174.0)).in_bandwidth(Megahertz::new(x)).value(),
            |x| 10.0 * x.log10() - 114.0,
        ),
    ]
}

/// These take numbers from 1 to 80.
pub fn of_moderate_size<V: Float>() -> Vec<Case<V>> {
    vec![
        ("watts", |x| Dbm::new(x).linear().value(), |x| 10.0.powf(x / 10.0 - 3.0)),
        ("volts", |x| Dbuv::new(x + x).linear().value(), |x| 10.0.powf(x / 10.0 - 6.0)),
        ("amplitude", |x| Decibels::new(x).amplitude_ratio(), |x| 10.0.powf(x / 20.0)),
        ("power", |x| Nepers::new(x / number(16.0)).power_ratio(), |x| (x / 8.0).exp()),
        (
            "sum",
            |x| Dbm::new(x).power_sum(Dbm::new(number(40.0))).value(),
            |x| 10.0 * (10.0.powf(x / 10.0) + 1e4).log10(),
        ),
        ("sin", |x| Degrees::new(x).sin(), |x| (x * PI / 180.0).sin()),
        ("cos", |x| Degrees::new(x).sin_cos().1, |x| (x * PI / 180.0).cos()),
        ("tan", |x| Degrees::new(x).tan(), |x| (x * PI / 180.0).tan()),
        ("asin", |x| Percent::new(x).asin().value(), |x| (x / 100.0).asin()),
        ("exp", |x| Percent::new(x).exp(), |x| (x / 100.0).exp()),
        ("tanh", |x| Percent::new(x).tanh(), |x| (x / 100.0).tanh()),
        ("powf", |x| PartsPerBillion::new(x).powf(number(0.25)), |x| (x / 1e9).powf(0.25)),
        ("hypot", |x| Feet::new(x).hypot(Feet::new(number(7.0))).value(), |x| x.hypot(7.0)),
        ("atan2", |x| Feet::new(x).atan2(Feet::new(number(7.0))).value(), |x| x.atan2(7.0)),
    ]
}

/// A result may be off by 4 ULPs of its own, and by what 4 ULPs of the argument would change.
fn assert_case<V: Sample + Float>((name, function, formula): Case<V>, argument: V) {
    let near = argument.to_f64().unwrap();
    let wanted = formula(near);
    let Some(exactly) = BigRational::from_float(wanted).filter(V::must_hold) else { return };
    // The formula has the digits of an `f64`, and the own logarithms of `TwoFloat` have fewer.
    let slack = exact(if V::DIVIDES_ROUGHLY { "65536" } else { "4" });
    let ulp = |size: &BigRational| V::step(size).max(f64::step(size) * &slack);
    let slope = (formula(near * 1.001) - wanted) / 0.001;
    let moved = BigRational::from_float(slope).unwrap_or_default().abs() * ulp(&exact("1"));
    // A logarithm is a sum of two, each rounded at its own size.
    let is_logarithm = (formula(1e8) - formula(1e4) - formula(1e4) + formula(1.0)).abs() < 1e-9;
    let size = exactly.abs()
        + BigRational::from_float(formula(1.0).abs()).unwrap()
            * exact(if is_logarithm { "1" } else { "0" });
    let tolerance = (ulp(&size) + moved) * exact("4");
    assert_within(Some(&function(argument)), &[exactly], &tolerance, &format!("{name} of {near}"));
}

fn functions<V: Sample + Float>() {
    let mut random = Random(10);
    for _ in 0..40 {
        let large = V::random(&mut random).abs();
        if large.is_normal() {
            of_any_size().into_iter().for_each(|case| assert_case(case, large));
        }
        let moderate = number::<V>(1.0 + random.below(316) as f64 / 4.0);
        of_moderate_size().into_iter().for_each(|case| assert_case(case, moderate));
    }
}

mod functions {
    crate::for_each!(functions: floats_without_inv);
    crate::for_each!(functions: f32 = f32, f64 = f64, two_float = twofloat::TwoFloat, big_float = num_bigfloat::BigFloat);
}

fn roundings<V: Sample + Float>() {
    let mut random = Random(19);
    for _ in 0..100 {
        let value = V::random(&mut random).abs();
        assert!(Meters::new(value).ceil_to(KILOMETER).value() >= value * number(0.99), "{value}");
        assert!(Meters::new(value).round_to(NANOMETER).is_finite(), "{value}");

        let count = random.below(160) as u32;
        let inches = Inches::new(number::<V>(count.into()));
        let results = [inches.floor_to(FOOT), inches.ceil_to(FOOT), inches.fract_in(FOOT)];
        let wanted = [count / 12 * 12, count.div_ceil(12) * 12, count % 12];
        for (found, wanted) in results.into_iter().zip(wanted) {
            let wanted = [exact(&wanted.to_string())];
            let tolerance = V::step(&exact("160")) * exact("4");
            assert_within(Some(&found.value()), &wanted, &tolerance, &format!("{count} in"));
        }
    }
}

mod roundings {
    crate::for_each!(roundings: floats_without_inv);
    crate::for_each!(roundings: f32 = f32, f64 = f64, two_float = twofloat::TwoFloat, big_float = num_bigfloat::BigFloat);
}
