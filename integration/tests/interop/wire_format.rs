//! What is stored must open in every later release: add samples here, and never change one.
//! These tests run with and without the feature `runtime`.

use std::fmt::Debug;

use measurand::prelude::*;
use measurand::serde::In;
use measurand::units::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::random::Random;

base_dimension!(Health: HitPoint, HIT_POINT, HitPoints, "HP", "hit point");

#[track_caller]
pub fn frozen<T: Serialize + DeserializeOwned + Debug>(value: T, text: &str, bytes: &[u8]) {
    let json = format!("\"{text}\"");
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
    let toml = toml::Value::String(text.into());
    assert_eq!(toml::Value::try_from(&value).unwrap(), toml);
    for read in [
        serde_json::from_str::<T>(&json).unwrap(),
        toml.try_into().unwrap(),
        postcard::from_bytes(bytes).unwrap(),
    ] {
        // Debug text tells -0 from 0, and finds NaN equal to itself.
        assert_eq!(format!("{read:?}"), format!("{value:?}"));
    }
}

#[test]
fn frozen_samples() {
    let float = f64::to_le_bytes;
    frozen(qty!(9.81 m/s^2), "9.81 m/s^2", &float(9.81));
    frozen(qty!(4184 J/kg K), "4184 J/(kg*K)", &float(4184.0));
    frozen(qty!(6.5e-34 kg m^4 / s), "6.5e-34 kg*m^4/s", &float(6.5e-34));
    frozen(qty!(1e16 m^-1), "1e16 m^-1", &float(1e16));
    frozen(qty!(-0.0 ohm), "-0 ohm", &float(-0.0));
    frozen(qty!(0.25), "0.25", &float(0.25));
    frozen(Meters::new(f64::NEG_INFINITY), "-inf m", &float(f64::NEG_INFINITY));
    frozen(Meters::new(f64::NAN), "NaN m", &float(f64::NAN));
    frozen(NewtonMeters::new(2.0), "2 N*m", &float(2.0));
    frozen(2.0 * HIT_POINT / SECOND, "2 HP/s", &float(2.0));
    frozen(Microfarads::new(0.1_f32), "0.1 uF", &0.1_f32.to_le_bytes());
    frozen(UsGallons::new(3_u8), "3 US gal", &[3]);
    frozen(Degrees::new(90_u8), "90 deg", &[90]);
    frozen(Percent::new(5_u8), "5 %", &[5]);
    frozen(Millivolts::new(-1_i32), "-1 mV", &[1]);
    frozen(
        Bytes::new(u64::MAX),
        "18446744073709551615 B",
        &[255, 255, 255, 255, 255, 255, 255, 255, 255, 1],
    );
    frozen(Celsius::new(21_u8), "21 degC", &[21]);
    frozen(Millicelsius::new(21_u8), "21 millidegree Celsius", &[21]);
    frozen(DeltaFahrenheit::new(9_u8), "9 delta_degF", &[9]);
    frozen(Point::<Temperature, u8>::new(77), "77 K", &[77]);
    frozen(Feet::new([1_u8, 2, 3]), "[1, 2, 3] ft", &[1, 2, 3]);
    frozen(Feet::new(Vector::new([1_u8, 2])), "[1, 2] ft", &[1, 2]);
    #[cfg(feature = "glam")]
    frozen(
        Feet::new(glam::DVec2::new(1.0, 2.5)),
        "[1, 2.5] ft",
        &[float(1.0), float(2.5)].concat(),
    );
    #[cfg(feature = "nalgebra")]
    frozen(Feet::new(nalgebra::Vector2::new(1_u8, 2)), "[1, 2] ft", &[1, 2]);
}

#[test]
fn every_float_reads_back_to_the_last_bit() {
    let mut random = Random(9);
    for _ in 0..5000 {
        let speed = MilesPerHour::new(random.any_float());
        let read: MilesPerHour =
            serde_json::from_str(&serde_json::to_string(&speed).unwrap()).unwrap();
        assert_eq!(read.value().to_bits(), speed.value().to_bits());
    }
}

#[test]
fn a_bare_number_is_refused_unless_there_is_no_unit() {
    let message = serde_json::from_str::<Quantity<Velocity>>("30").unwrap_err().to_string();
    assert!(message.contains("expected Velocity with its unit, such as \"1 m/s\""), "{message}");
    for wrong in ["50", "\"50\"", "\"1e999 %\"", "\"5 kg\""] {
        assert!(serde_json::from_str::<Percent>(wrong).is_err(), "{wrong}");
    }
    assert!(serde_json::from_str::<Feet<[u8; 2]>>("\"[1, 2, 3] ft\"").is_err());
    assert_eq!(serde_json::from_str::<Quantity<Dimensionless>>("2").unwrap(), 2.0 * ONE);
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Bare {
    #[serde(with = "In::<Kilometer>")]
    range: Quantity<Length>,
    #[serde(with = "In::<DegreeFahrenheit>")]
    oven: Celsius,
    #[serde(with = "In::<Volt>")]
    supply: Millivolts<i16>,
    #[serde(default, with = "In::<Centimeter>")]
    size: Option<Quantity<Length, [f64; 2]>>,
}

#[test]
fn a_field_can_be_a_bare_number_in_a_stated_unit() {
    let bare = Bare {
        range: 1500.0 * METER,
        oven: Celsius::new(100.0),
        supply: Millivolts::new(5000),
        size: Some(METER.of([0.5, 2.0])),
    };
    let json = r#"{"range":1.5,"oven":212.0,"supply":5,"size":[50.0,200.0]}"#;
    assert_eq!(serde_json::to_string(&bare).unwrap(), json);
    assert_eq!(serde_json::from_str::<Bare>(json).unwrap(), bare);
    assert_eq!(postcard::from_bytes::<Bare>(&postcard::to_allocvec(&bare).unwrap()).unwrap(), bare);

    assert_eq!(toml::from_str::<Bare>("range = 1\noven = 1\nsupply = 1").unwrap().size, None);
    assert!(toml::from_str::<Bare>("range = 1\noven = 1\nsupply = 1\nsize = [1, 2, 3]").is_err());
    assert!(
        toml::from_str::<Bare>("range = 1\noven = 1\nsupply = 40")
            .unwrap_err()
            .to_string()
            .contains("does not fit")
    );
    assert!(serde_json::to_string(&Bare { supply: Millivolts::new(3300), ..bare }).is_err());
}

#[test]
fn a_dose_rate_opens_in_both_its_spellings() {
    use measurand::units::SievertsPerHour;

    let rate = SievertsPerHour::new(2.0);
    assert_eq!(serde_json::to_string(&rate).unwrap(), r#""2 Sv/h""#);
    for text in [r#""2 Sv/h""#, r#""2 m^2/(h*s^2)""#] {
        assert_eq!(serde_json::from_str::<SievertsPerHour>(text).unwrap(), rate);
    }
}
