//! Results that a type holds exactly come out exactly, and the rest as people expect.

use std::time::Duration;

use bigdecimal::BigDecimal;
use fixed::types::{I2F30, I8F8, I16F16, I24F8, I32F32, U16F16};
use half::f16;
use measurand::level::{Dbm, Decibels, Nepers};
use measurand::prelude::*;
use measurand::runtime::{DynQuantity, ErrorKind};
use measurand::units::*;
use num_bigfloat::BigFloat;
use num_bigint::{BigInt, BigUint};
use num_complex::Complex;
use num_rational::{BigRational, Ratio};
use num_traits::{FromPrimitive, Num};
use ordered_float::{NotNan, OrderedFloat};
use rust_decimal::Decimal;
use twofloat::TwoFloat;

use crate::{attempt, exact};

fn fault<T: std::str::FromStr<Err = measurand::runtime::Error>>(text: &str) -> Option<ErrorKind> {
    text.parse::<T>().err().map(|error| error.kind())
}

#[test]
fn fixed_point() {
    let fixed = I16F16::from_num::<f64>;
    assert_eq!(format!("{:.4}", Millivolts::new(fixed(3300.0)).get(VOLT)), "3.3000");
    assert_eq!(format!("{:.2}", Millivolts::new(I24F8::from_num(3300)).get(VOLT)), "3.30");
    assert_eq!(format!("{:.4}", Degrees::new(fixed(90.0)).get(RADIAN)), "1.5708");
    assert_eq!(Millivolts::new(fixed(-2500.0)).get(VOLT), -2.5);
    assert_eq!(Nanoseconds::new(I32F32::from_num(1_000_000_000)).get(SECOND), 1);
    assert_eq!(Volts::new(fixed(1.0 / 64.0)).get(MICROVOLT), 15625);
    assert_eq!(Fahrenheit::new(fixed(-40.0)).get(CELSIUS), -40);
    assert_eq!(Fahrenheit::new(U16F16::from_num(212)).get(CELSIUS), 100);
    assert_eq!("3300 mV".parse(), Ok(Volts::new(fixed(3.3))));
    assert_eq!(attempt(|| Volts::new(fixed(33.0)).get(MILLIVOLT)), None);
    assert_eq!(attempt(|| Millivolts::new(I2F30::ONE).get(VOLT)), None);
    assert_eq!(attempt(|| Celsius::new(I2F30::ONE).midpoint(Celsius::new(I2F30::ZERO))), None);
}

#[test]
fn floats_of_other_sizes() {
    assert_eq!("1 lb".parse(), Ok(Kilograms::new(f16::from_f64(0.45359237))));
    assert!((f64::from(PartsPerMillion::new(f16::from_f64(5000.0)).ln()) + 5.298).abs() < 0.005);
    assert_eq!(fault::<Meters<OrderedFloat<f32>>>("1e60 m"), Some(ErrorKind::OutOfRange));
    assert_eq!(fault::<Meters<NotNan<f32>>>("1e60 m"), Some(ErrorKind::OutOfRange));
    assert_eq!(fault::<Meters<Complex<f32>>>("(1e60+1i) m"), Some(ErrorKind::OutOfRange));
    assert!(fault::<Meters<f16>>("(1e60) m").is_some());
    assert_eq!(Meters::new(70_000).checked_cast::<f16>(), None);
    let charge = Nanoamperes::new(Complex::from(5_f32)) * Picoseconds::new(Complex::from(1_f32));
    assert!((charge.to_si().value().re / 5e-21 - 1.0).abs() < 2e-7);
}

#[test]
fn complex_integers() {
    assert_eq!(Millivolts::new(Complex::new(3000_i32, -5000)).get(VOLT), Complex::new(3, -5));
    let large = DynQuantity::new(Complex::new(1_i8, 100), "V").unwrap();
    assert_eq!(large.add(&large).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(large.div(&large).unwrap().value(), Complex::new(1, 0));
    assert_eq!(large.mul("(0+1i) A").unwrap().value(), Complex::new(-100, 1));
}

#[test]
fn long_numbers_keep_every_digit() {
    let seconds = "1700000000.123456789".parse::<Decimal>().unwrap();
    let duration = Duration::new(1_700_000_000, 123_456_789);
    assert_eq!(Duration::try_from(Seconds::new(seconds)), Ok(duration));
    assert_eq!(Seconds::try_from(duration), Ok(Seconds::new(seconds)));
    for value in [BigInt::from(10).pow(40), BigInt::from(10).pow(40) + 1] {
        assert_eq!(Meters::new(value.clone()).to_string().parse(), Ok(Meters::new(value)));
    }
    let huge = DynQuantity::new(BigUint::from(10_u8).pow(60) + 1_u8, "m").unwrap();
    assert_eq!(huge.sub(huge.add("1 m").unwrap()).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(huge.to("km").unwrap_err().kind(), ErrorKind::Inexact);
    assert!(huge < huge.add("1 m").unwrap());
}

#[test]
fn decimal_floats_hold_decimals_exactly() {
    fn check<V: measurand::runtime::Number + std::fmt::Debug>() {
        let number = |text| V::from_str_radix(text, 10).ok().unwrap();
        let long = "1.23456789012345678901234567890123456789";
        for text in ["0.1", "-273.15", "1e-60", "7.25e100", long] {
            assert_eq!(format!("{text} m").parse(), Ok(Meters::new(number(text))));
        }
        assert_eq!("0.1 ft".parse(), Ok(Meters::new(number("0.03048"))));
        assert_eq!("98.6 °F".parse(), Ok(Celsius::new(number("37"))));
        assert_eq!(Feet::new(number("0.1")).get_dyn("m"), Ok(number("0.03048")));
        assert_eq!(Inches::new(number("1.2")).get_dyn("ft"), Ok(number("0.1")));
        assert_eq!(Celsius::new(number("0.1")).get_dyn("°F"), Ok(number("32.18")));
        assert_eq!(DynQuantity::new(number("0.3"), "Qm").unwrap().get("qm"), Ok(number("3e59")));
        assert_eq!(Duration::from_millis(100).try_into(), Ok(Seconds::new(number("0.1"))));
        let points = ["0.1", "0.2", "0.6"].map(number).map(Celsius::new);
        assert_eq!(Celsius::mean(points), Some(Celsius::new(number("0.3"))));
    }
    check::<BigDecimal>();
    check::<BigFloat>();
    assert_eq!("0.1 m".parse::<Meters<BigDecimal>>().unwrap().to_string(), "0.1 m");
    assert_eq!(Feet::new(BigFloat::from(10)).get(METER), BigFloat::parse("3.048").unwrap());
    assert_eq!(fault::<Meters<BigFloat>>("1e200 m"), Some(ErrorKind::OutOfRange));
}

#[test]
fn a_float_whose_from_f64_drops_the_fraction() {
    assert_eq!(Feet::new(TwoFloat::from(1.0)).get(INCH), 12.0);
    assert_eq!(Celsius::new(TwoFloat::from(0.5)).get(KELVIN).hi(), 273.65);
    assert_eq!("0.75 m".parse(), Ok(Meters::new(TwoFloat::from(0.75))));
    assert_eq!(
        format!("{:.3}", Decibels::from(Nepers::new(TwoFloat::from(1.0))).value().hi()),
        "8.686"
    );
}

/// The profile `wrapping` is worth running only if it silences the number crates too.
#[test]
fn fixed_point_overflows_in_silence_where_integers_do() {
    let integer = attempt(|| std::hint::black_box(i8::MAX) * 2);
    assert_eq!(attempt(|| I8F8::MAX * I8F8::from_num(2)).is_some(), integer.is_some());
}

#[test]
fn gains_that_a_type_cannot_hold_are_refused() {
    assert_eq!(attempt(|| Decibels::from(Nepers::new(I8F8::from_num(17)))), None);
    assert_eq!(attempt(|| Decibels::new(I24F8::from_num(0.25)) / KILOMETER), None);
    let cable = Decibels::new(I24F8::ONE) / Meters::new(I24F8::from_num(3));
    assert_eq!(cable.value(), I24F8::ONE / 3);
    assert_eq!(attempt(|| Decibels::new(I24F8::ONE) / Meters::new(I24F8::from_num(100))), None);
    let fiber = Decibels::new(I32F32::from_num(0.25)) / KILOMETER;
    assert_eq!(format!("{:.4}", fiber * Kilometers::new(I32F32::from_num(40))), "10.0000 dB");
    assert_eq!(Dbm::from_linear(Watts::new(f16::from_f64(100.0))).value(), f16::from_f64(50.0));
}

#[test]
fn equal_values_give_themselves() {
    for count in 1..200 {
        for float in [0.1, -1e-320, f64::MAX, f64::INFINITY].map(Celsius::new) {
            assert_eq!(Celsius::mean(vec![float; count]), Some(float));
            assert_eq!((float.lerp(float, 0.3), float.midpoint(float)), (float, float));
        }
        for pressure in [101_325.0, 21.7].map(I24F8::from_num).map(Point::<Pressure, _>::new) {
            assert_eq!(Point::mean(vec![pressure; count]), Some(pressure));
        }
    }
    let [silence, carrier] = [f64::NEG_INFINITY, 3.0].map(Dbm::new);
    assert_eq!((silence.power_sum(silence), silence.power_sum(carrier)), (silence, carrier));
    assert!(silence.power_sum(Dbm::new(f64::NAN)).value().is_nan());
}

#[test]
fn casts_find_the_number_that_was_meant() {
    let tenth = Decimal::new(1, 1);
    assert_eq!(Meters::new(0.1).checked_cast(), Some(Meters::new(tenth)));
    assert_eq!(Meters::new(tenth).checked_cast::<BigRational>(), Some(Meters::new(exact("1/10"))));
    assert_eq!(
        Meters::new(Ratio::new(1, 3)).checked_cast(),
        Some(Meters::new(Decimal::ONE / Decimal::from(3)))
    );
}

#[test]
fn a_mean_needs_no_room_for_the_sum() {
    assert_eq!(Celsius::mean([Celsius::new(25_i8); 8]), Some(Celsius::new(25)));
    assert_eq!(
        Celsius::mean([u128::MAX, u128::MAX - 2].map(Celsius::new)),
        Some(Celsius::new(u128::MAX - 1))
    );
    assert_eq!(Celsius::mean([i8::MIN; 1000].map(Celsius::new)), Some(Celsius::new(i8::MIN)));
    assert_eq!(Celsius::mean([8, -1].map(Celsius::new)), Some(Celsius::new(3)));
    let warm = Celsius::new(f16::from_f64(25.0));
    assert_eq!(Celsius::mean(vec![warm; 100_000]), Some(warm));
}

#[test]
fn a_mean_still_takes_numbers_that_are_not_known_to_be_clone() {
    fn mean<V: Num + FromPrimitive>(readings: [Celsius<V>; 2]) -> Option<Celsius<V>> {
        Point::mean(readings)
    }
    assert_eq!(mean([Celsius::new(10), Celsius::new(20)]), Some(Celsius::new(15)));
}
