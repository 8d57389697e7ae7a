use measurand::prelude::*;
use measurand::runtime::ErrorKind::*;
use measurand::runtime::{DynQuantity, DynVector, Registry};
use measurand::units::*;

use crate::{assert_refused, q};

#[test]
fn text_becomes_a_typed_value_with_one_rounding() {
    assert_eq!("1.1 km".parse(), Ok(Meters::new(1100.0)));
    assert_eq!("273.15 K".parse(), Ok(Celsius::new(0.0)));
    assert_eq!("98.6 °F".parse(), Ok(Celsius::new(37.0_f32)));
    assert_eq!("3.3 V".parse(), Ok(Millivolts::new(3300_u16)));
    assert_eq!("5 lbf ft".parse(), Ok(PoundForceFeet::new(5)));
    assert_eq!("12 %".parse(), Ok(Quantity::<Dimensionless>::new(0.12)));
}

#[test]
fn what_does_not_suit_the_type_is_refused() {
    assert_refused("5 kg".parse::<Meters>(), DimensionMismatch, &["kg (Mass)", "m (Length)"]);
    assert_refused("5".parse::<MilesPerHour>(), DimensionMismatch, &["Velocity", "`5 mi/h`"]);
    assert_refused("50".parse::<Percent>(), DimensionMismatch, &["`50 %`"]);
    assert_refused(Percent::from_dyn(80.0, ""), DimensionMismatch, &["`80 %`"]);
    assert_refused("20 °C".parse::<Kelvins>(), Reading, &["Point"]);
    assert_refused("20 Δ°C".parse::<Point<Temperature>>(), Reading, &["difference"]);
    assert_refused((5.0 * KELVIN).get_dyn("°C"), Reading, &[]);
    assert_refused("3.3 V".parse::<Volts<u8>>(), Inexact, &["3.3", "u8"]);
    assert_refused("-1 V".parse::<Volts<u8>>(), OutOfRange, &["u8"]);
    assert_refused("1e39 V".parse::<Volts<f32>>(), OutOfRange, &["f32"]);
    assert_refused(Meters::try_from(q("1 s")), DimensionMismatch, &[]);
}

#[test]
fn values_cross_both_ways() {
    assert_eq!(DynQuantity::from(Feet::new(6.0) / Seconds::new(2.0)).to_string(), "3 ft/s");
    assert_eq!(DynQuantity::from(Fahrenheit::new(50.0)).get("°C"), Ok(10.0));
    assert_eq!(Inches::try_from(q("2 ft")), Ok(Inches::new(24.0)));
    assert_eq!(q("2 ft").add(Inches::new(6.0)).unwrap().get(INCH), Ok(30.0));
    let vector = DynVector::from(Feet::new([1.0, 2.0]));
    assert_eq!(vector.clone().try_into(), Ok(Inches::new([12.0, 24.0])));
    assert_refused(Inches::<[f64; 3]>::try_from(vector), InvalidArgument, &["3 components"]);
}

#[test]
fn a_registered_base_crosses_and_a_namesake_does_not() {
    base_dimension!(Health: HitPoint, HIT_POINT, HitPoints, "HP", "hit point");
    unit!(Heart, HEART, Hearts: Health, "♥", "heart" = 4 * HIT_POINT);

    let mut registry = Registry::new();
    registry.register(HEART).unwrap();
    registry.define("potion", "3 hearts").unwrap();
    let healing = registry.quantity("2 potions/min").unwrap().mul("30 s").unwrap();
    assert_eq!(HitPoints::try_from(&healing), Ok(HitPoints::new(12.0)));
    assert_eq!(healing.to_si().unwrap().to_string(), "12 HP");
    assert_eq!(DynQuantity::from(Hearts::new(2.0)).get("HP"), Ok(8.0));

    let mut other = Registry::new();
    other.define("life", measurand::runtime::Definition::base("Health")).unwrap();
    assert_refused(HitPoints::try_from(other.quantity("1 life").unwrap()), DimensionMismatch, &[]);

    unit!(Mine, MINE, Mines: Length, "min", "mine" = 3 * METER);
    assert_refused(registry.register(MINE), Clash, &["`min`", "`minute`"]);
}
