//! Number types that the crate knows nothing of.

use measurand::prelude::*;
use measurand::units::*;
use num_bigint::BigInt;
use num_complex::Complex;
use num_dual::Dual64;
use num_rational::{BigRational, Ratio};
use rust_decimal::Decimal;

fn big(above: i64, below: i64) -> BigRational {
    BigRational::new(above.into(), below.into())
}

#[test]
fn complex_impedance() {
    let current: Quantity<Current, _> =
        VOLT.of(Complex::new(25.0, 0.0)) / OHM.of(Complex::new(3.0, 4.0));
    assert_eq!(current.get(MILLIAMPERE), Complex::new(3000.0, -4000.0));
    assert_eq!(current.to_string(), "(3-4i) A");
}

#[test]
fn ratios_convert_exactly() {
    assert_eq!(Meters::new(Ratio::from(1_i64)).get(FOOT), Ratio::new(1250, 381));
    assert_eq!(Fahrenheit::new(Ratio::from(0_i32)).get(CELSIUS), Ratio::new(-160, 9));
    assert_eq!(Celsius::new(Ratio::from(0_i32)).get(KELVIN), Ratio::new(5463, 20));
    let huge = BigRational::from(BigInt::from(10).pow(60));
    assert_eq!(QuantityIn::<Quetta<Meter>, _>::new(big(1, 1)).get(Quecto::<Meter>::UNIT), huge);
}

#[test]
fn types_that_are_not_copy_work_by_reference() {
    let (length, time) = (Feet::new(big(1, 3)), Seconds::new(big(2, 1)));
    let mut speed = &length / &time;
    speed += &speed.clone();
    speed *= big(3, 1);
    assert_eq!(speed.get(INCH / SECOND), big(12, 1));
    assert_eq!((&length + &length).to_string(), "2/3 ft");
    assert_eq!(length.powi::<-2>().value(), big(9, 1));
}

#[test]
fn decimals_keep_all_their_digits() {
    let decimal = |text: &str| text.parse::<Decimal>().unwrap();
    let length = Meters::new(decimal("2.745188647849263161746495679"));
    assert_eq!(length.get(MILLIMETER), decimal("2745.188647849263161746495679"));
    assert_eq!(Inches::new(decimal("36")).get(FOOT), decimal("3"));
    assert_eq!(Celsius::new(decimal("36.6")).get(FAHRENHEIT), decimal("97.88"));
    let half_turn = Degrees::new(decimal("180")).get(RADIAN);
    assert!((half_turn - decimal("3.1415926535897932384626433833")).abs() < decimal("1e-24"));
}

#[test]
fn dual_numbers_differentiate_through_units() {
    let speed = KilometersPerHour::new(Dual64::from(36.0).derivative());
    let energy = (Kilograms::new(Dual64::from(2.0)) * speed * speed * Dual64::from(0.5)).get(JOULE);
    // E = m v² / 2 = 100 J, and dE/dv = m v = 20 J per m/s, which is 20 / 3.6 per km/h.
    assert!((energy.re - 100.0).abs() < 1e-12 && (energy.eps - 20.0 / 3.6).abs() < 1e-12);
}
