//! What a program that comes from another units crate reaches for.

use std::cmp::Ordering::{self, *};
use std::time::Duration;

use measurand::constants::{MOLAR_GAS_CONSTANT, SPEED_OF_LIGHT};
use measurand::prelude::*;
use measurand::units::*;

#[test]
fn integers_compare_exactly_in_any_units() {
    for (a, b) in (i8::MIN..=i8::MAX).flat_map(|a| (i8::MIN..=i8::MAX).map(move |b| (a, b))) {
        let (x, y) = (i32::from(a), i32::from(b));
        let both_ways = |order: Ordering| (Some(order), Some(order.reverse()));
        let (inches, centimeters) = (Inches::new(a), Centimeters::new(b));
        assert_eq!(
            (inches.compare(&centimeters), centimeters.compare(&inches)),
            both_ways((254 * x).cmp(&(100 * y)))
        );
        let (celsius, fahrenheit) = (Celsius::new(a), Fahrenheit::new(b));
        assert_eq!(
            (celsius.compare(&fahrenheit), fahrenheit.compare(&celsius)),
            both_ways((9 * x + 160).cmp(&(5 * y)))
        );
        let (fahrenheit, celsius) = (Fahrenheit::new(a as u8), Celsius::new(b as u8));
        assert_eq!(
            fahrenheit.compare(&celsius),
            Some((5 * i32::from(a as u8)).cmp(&(9 * i32::from(b as u8) + 160)))
        );
    }
    assert_eq!(Seconds::new(u128::MAX).compare(&Nanoseconds::new(u128::MAX)), Some(Greater));
    assert_eq!(Nanoseconds::new(i64::MIN).compare(&Seconds::new(i64::MIN)), Some(Greater));
    assert_eq!(Degrees::new(57).compare(&Radians::new(1)), Some(Less));
    assert_eq!(
        Milliseconds::new(u64::MAX - 614).compare(&Seconds::new(u64::MAX / 1000)),
        Some(Greater)
    );
}

#[test]
fn floats_compare_alike_from_both_sides() {
    assert_eq!(
        Feet::new(1.0).compare(&Meters::new(0.3048)),
        Meters::new(0.3048).compare(&Feet::new(1.0)).map(Ordering::reverse)
    );
    assert_eq!(Inches::new(36.0).compare(&Feet::new(3.0)), Some(Equal));
    assert_eq!(Celsius::new(100.0).compare(&Fahrenheit::new(212.0)), Some(Equal));
    assert_eq!((0.0 * CELSIUS).compare(&Celsius::new(0.0)), Some(Equal));
    assert_eq!(Kilometers::new(f64::MAX).compare(&Meters::new(f64::INFINITY)), Some(Less));
    assert_eq!(Kilometers::new(f64::INFINITY).compare(&Meters::new(f64::INFINITY)), Some(Equal));
    assert_eq!(Kilometers::new(f64::MAX).compare(&Meters::new(f64::MAX)), Some(Greater));
    assert_eq!(Feet::new(f32::NAN).compare(&Meters::new(1.0)), None);
}

#[test]
fn a_ratio_compares_with_a_number_and_still_infers_a_unit() {
    let (short, long) = (Inches::new(6.0), Feet::new(1.0));
    assert!(short / long < 1.0 && short / long == 0.5);
    assert!(qty!(f32: 3 m) / qty!(f32: 2 m) > 1.0);
    assert!(0.5 * ONE == Percent::new(50.0).into_unit());
}

#[test]
fn prefixed_symbols_and_rates_of_kinds() {
    const SMALL: [f64; 4] = [
        *qty!(2 nV).as_value(),
        *qty!(2 pA).as_value(),
        *qty!(2 fF).as_value(),
        *qty!(2 uS).as_value(),
    ];
    assert_eq!(SMALL, [2e-9, 2e-12, 2e-15, 2e-6]);
    assert_eq!((qty!(1 GΩ).value(), qty!(1 nWb).value(), qty!(1 mCi).value()), (1e9, 1e-9, 3.7e7));
    assert_eq!(qty!(1000 uAh).get(COULOMB), 3.6);
    let dose: Quantity<DoseEquivalent> = qty!(5 nSv);
    assert_eq!(dose.value(), 5e-9);

    let rate: Quantity<DoseEquivalentRate> = 3600.0 * MICROSIEVERT_PER_HOUR;
    assert!((rate.get(SIEVERT_PER_SECOND) - 1e-6).abs() < 1e-21);
    assert_eq!(MilligraysPerHour::new(2).to_string(), "2 mGy/h");
    assert_eq!(SievertsPerHour::new(2).to_string(), "2 Sv/h");
    static_assertions::assert_not_impl_any!(GraysPerHour: std::ops::Add<SievertsPerHour>);
}

#[test]
fn temperatures_cross_between_readings_and_amounts() {
    let energy: Quantity<MolarEnergy> = MOLAR_GAS_CONSTANT * CELSIUS.absolute(26.85);
    assert!((energy.value() - 2_494.338_785).abs() < 1e-6);
    assert_eq!(Millikelvins::new(273_650).reading_on(MILLICELSIUS), Millicelsius::new(500));
    assert_eq!((20.4 * CELSIUS).round_to(CELSIUS), 20.0 * CELSIUS);
    assert_eq!((0.0 * CELSIUS).ceil_to(CELSIUS), 0.0 * CELSIUS);
    assert_eq!(Celsius::new(0.1).lerp(Celsius::new(0.7), 1.0), Celsius::new(0.7));
}

#[test]
fn constants_reciprocals_and_durations() {
    const LIGHT: Quantity<Velocity, f32> = SPEED_OF_LIGHT.to_f32();
    assert_eq!(LIGHT.value(), 299_792_458.0);
    assert_eq!(
        Microseconds::new(3_u32).checked_recip_to(KILOHERTZ, Rounding::Up),
        Some(Kilohertz::new(334))
    );
    assert_eq!(Seconds::new(0).checked_recip_to(HERTZ, Rounding::Up), None);

    assert_eq!(Picoseconds::<f32>::from_duration(Duration::MAX).value(), 1.844_674_4e31);
    assert_eq!(
        Milliseconds::<u8>::checked_from_duration(
            Duration::from_micros(255_500),
            Rounding::Nearest
        ),
        None
    );
    assert_eq!(Seconds::new(-1).checked_to_duration(Rounding::Up), None);
    assert_eq!(Seconds::new(f32::INFINITY).saturating_to_duration(), Duration::MAX);
}
