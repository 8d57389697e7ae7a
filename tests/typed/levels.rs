//! Gains and levels, against the figures of textbooks.

use std::f64::consts::PI;
use std::ops::{Add, Mul, Sub};

use measurand::constants::{BOLTZMANN_CONSTANT, SPEED_OF_LIGHT};
use measurand::level::*;
use measurand::prelude::*;
use measurand::units::*;
use static_assertions::assert_not_impl_any;

assert_not_impl_any!(Dbm: Add<Dbm>, Mul<f64>, Sub<Dbv>, Sub<Dbw>, Add<f64>);

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
}

#[test]
fn a_link_budget() {
    // ITU-R P.525: 92.45 dB at 1 km and 1 GHz.
    let loss = Decibels::from_amplitude_ratio(
        (4.0 * PI * qty!(1 km) * qty!(1 GHz) / SPEED_OF_LIGHT).into(),
    );
    assert_near(loss.value(), 92.45, 0.005);
    let thermal = DbmPerHz::from_linear(BOLTZMANN_CONSTANT * qty!(290 K));
    assert_near(thermal.value(), -173.975, 0.001);

    let (carrier, noise) = (Dbm::new(-130.0), DbmPerHz::new(-174.0));
    assert_eq!(carrier - noise, DbHz::new(44.0));
    assert_eq!(carrier - DbHz::new(44.0), noise);
    assert_eq!(noise + DbHz::new(30.0), noise.in_bandwidth(Kilohertz::new(1.0)));
    assert_eq!(Kilometers::new(4.0) * (Decibels::new(0.5) / KILOMETER), Decibels::new(2.0));
}

#[test]
fn references_convert() {
    assert_eq!(Dbm::new(30.0).into_level(), Dbw::new(0.0));
    assert_eq!(Dbuv::new(60_i16).into_level(), Dbv::new(-60));
    let audio: Dbv = Dbu::new(0.0).into_level();
    assert_near(audio.value(), 10.0 * 0.6_f64.log10(), 1e-15);
    assert_near(Dbu::new(0.0).linear().value(), 0.6_f64.sqrt(), 2e-16);
    assert_near(DbSpl::from_linear(qty!(1 Pa)).value(), 93.979_400_086_720_38, 1e-13);
    assert_eq!(Dbm::from_linear(Microwatts::new(1.0_f32)), Dbm::new(-30.0));
}

#[test]
fn zero_and_negative_powers() {
    let silence = Dbm::from_linear(qty!(0 W));
    assert_eq!((silence.value(), silence.linear()), (f64::NEG_INFINITY, qty!(0 W)));
    assert_eq!(
        (silence.power_sum(silence), silence.power_sum(Dbm::new(3.0))),
        (silence, Dbm::new(3.0))
    );
    assert!(Dbm::from_linear(qty!(-1 W)).value().is_nan());
    assert!(Dbm::new(f64::NAN).power_sum(Dbm::new(3.0)).value().is_nan());
    assert_near(Dbw::new(4000.0).power_sum(Dbw::new(4000.0)).value(), 4003.0103, 1e-4);
}
