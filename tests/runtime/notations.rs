//! Notations beside `number unit`, and the conventions that a registry can be given.

use measurand::prelude::*;
use measurand::runtime::{DynQuantity, MonthLength, NumberStyle, Reason, Registry};
use measurand::units::*;

use crate::assert_read;

#[test]
#[rustfmt::skip]
fn durations() {
    assert_read(&Registry::new(), &[
        ("1h30m", Some(90.0), "min"), ("2m15s", Some(135.0), "s"), ("1w2d", Some(9.0), "d"), ("5 m", Some(5.0), "m"), ("1y2m", None, "d"),
        ("1:30:00", Some(90.0), "min"), ("-0:00:01.5", Some(-1.5), "s"), ("1:30", None, "s"), ("1:30 h", Some(90.0), "min"),
        ("3:45 min/km", Some(225.0), "s/km"), ("1:60:00", None, "s"),
        ("PT1H30M", Some(90.0), "min"), ("P1DT12H", Some(36.0), "h"), ("P2W", Some(14.0), "d"), ("PT0.5S", Some(500.0), "ms"),
        ("PT", None, "s"), ("PT1S1H", None, "s"),
    ]);
}

#[test]
#[rustfmt::skip]
fn negative_durations_as_programs_print_them() {
    assert_read(&Registry::new(), &[
        // java.time.Duration and Period give each part its own sign.
        ("PT-8S", Some(-8.0), "s"), ("PT-0.25S", Some(-250.0), "ms"), ("PT-1H-5M-3S", Some(-3903.0), "s"), ("PT-6H3M", Some(-357.0), "min"),
        ("-PT6H3M", Some(-363.0), "min"), ("-PT-6H+3M", Some(357.0), "min"), ("P-2D", Some(-48.0), "h"), ("PT--1S", None, "s"),
        // Python's timedelta, pandas and PostgreSQL add the time to the days.
        ("-1 day, 23:59:59.500000", Some(-0.5), "s"), ("-3 days, 1:00:00", Some(-71.0), "h"), ("-2 days +06:00:00", Some(-42.0), "h"),
        ("-1 days -02:00:00", Some(-26.0), "h"), ("1 day -02:00:00", Some(22.0), "h"), ("-1 day 02:00:00", None, "h"),
    ]);
}

#[test]
#[rustfmt::skip]
fn electronic_parts_numerals_and_bearings() {
    assert_read(&Registry::new(), &[
        ("2R2", Some(2.2), "Ω"), ("0R05", Some(0.05), "Ω"), ("3V3", Some(3.3), "V"), ("1V25", Some(1.25), "V"), ("1v8", Some(1.8), "V"), ("4k7", None, "Ω"),
        ("1.5 million tonnes", Some(1.5e6), "t"), ("2 billion m³", Some(2.0), "km^3"), ("5 parts per million", Some(5.0), "ppm"),
        ("45°30'N", Some(45.5), "deg"), ("33°52′30″S", Some(-33.875), "deg"), ("70°15'W", Some(-70.25), "deg"), ("5 m N", Some(5.0), "J"),
    ]);
    assert_eq!("4k7".parse(), Ok(Ohms::new(4700.0)));
    assert_eq!("1M5".parse(), Ok(Ohms::new(1.5e6)));
    assert!("4k7".parse::<Quantity<Length>>().is_err());
}

#[test]
#[rustfmt::skip]
fn qualifiers_and_the_units_of_astronomy() {
    assert_read(&Registry::new(), &[
        ("1 bushel (UK)", Some(36.368_72), "L"), ("1 pint (imperial)", Some(568.261_25), "mL"), ("1 gal (U.S.)", Some(231.0), "in^3"),
        ("1 cal (IT)", Some(4.1868), "J"), ("1 ft (U.S. survey)", Some(1200.0 / 3937.0), "m"), ("1 oz (troy)", Some(31.103_476_8), "g"),
        ("1 m (UK)", None, "m*K"),
        // IAU 2015 Resolution B3
        ("1 R_sun", Some(695_700.0), "km"), ("1 L☉", Some(3.828e26), "W"), ("2 Earth radii", Some(12_756.2), "km"),
        ("1 solar mass", Some(1.327_124_4e20 / 3.986_004e14), "M_earth"),
    ]);
}

#[test]
fn a_newer_spelling_gives_way_to_a_definition() {
    let mut registry = Registry::new();
    for name in ["Msun", "million", "M_earth"] {
        registry.define(name, "2 kg").unwrap();
        assert_eq!(registry.quantity(&format!("3 {name}")).unwrap().get("kg"), Ok(6.0));
    }
}

#[test]
#[rustfmt::skip]
fn a_stated_number_style_and_the_mean_month() {
    assert_read(&Registry::new().with_number_style(NumberStyle::DecimalPoint), &[
        ("8,848 m", Some(8848.0), "m"), ("1,234.5 m", Some(1234.5), "m"), ("1,5 m", None, "m"), ("1.234,5 m", None, "m"),
    ]);
    assert_read(&Registry::new().with_number_style(NumberStyle::DecimalComma), &[
        ("8,848 m", Some(8.848), "m"), ("8.848 m", Some(8848.0), "m"), ("1.5 m", None, "m"),
    ]);
    let mean = Registry::new().with_month(MonthLength::Mean);
    let stored = mean.quantity("2 months").unwrap().to_string();
    assert_read(&mean, &[("2 mo", Some(60.875), "d")]);
    assert_read(&Registry::new(), &[(&stored, Some(60.875), "d"), ("2 mo", Some(60.0), "d")]);
}

#[test]
#[rustfmt::skip]
fn an_exact_registry_forgives_nothing() {
    let exact = Registry::new().exact();
    assert_read(&exact, &[
        ("5 kWh", Some(18.0), "MJ"), ("2 kilometer", Some(2000.0), "m"), ("5 kwh", None, "J"), ("5 KG", None, "kg"),
        ("5 lbs", None, "kg"), ("5 ft.", None, "m"), ("8 MB/S", Some(8.0), "MB*ohm"),
        ("5 sq ft", Some(720.0), "in^2"), ("5 sq. ft", None, "m^2"), ("5 fl. oz", None, "L"), ("5 fl.oz", None, "L"), ("5 N. m", None, "J"),
        ("2 million t", Some(2.0), "Mt"), ("2 MILLION t", None, "t"), ("2 Million t", None, "t"), ("2 g/Million", None, "g"),
    ]);
    let reason = |text: &str, to: &str| exact.quantity(text).and_then(|read: DynQuantity| read.get(to)).map_err(|error| error.reason());
    for (text, to) in [("5 Gy", "Sv"), ("5 var", "W"), ("5 Bq", "Hz")] {
        assert_eq!(reason(text, to), Err(Some(Reason::OtherKind)), "{text}");
    }
    assert_eq!(reason("5 rem", "mSv"), Ok(50.0));
    assert_eq!(exact.parse::<Quantity<DoseEquivalent>>("5 Gy").unwrap_err().reason(), Some(Reason::OtherKind));
    assert_eq!(exact.parse::<Quantity<Power>>("5 kvar").unwrap_err().reason(), Some(Reason::OtherKind));
    assert_eq!(exact.parse("5 J/s"), Ok(Watts::new(5.0)));
}

#[test]
#[rustfmt::skip]
fn a_notation_never_overrides_what_the_text_says() {
    assert_read(&Registry::new(), &[
        ("1 Cal (IT)", None, "J"), ("1 Calorie (th)", None, "J"), ("1 kcal (IT)", Some(4186.8), "J"),
        ("1 long ton (US)", None, "kg"), ("1 imp gal (US)", None, "L"), ("1 long ton (UK)", Some(2240.0), "lb"), ("1 fluid ounce (UK)", Some(28.4130625), "mL"),
        ("S30°E", None, "deg"), ("N 45° W", None, "deg"), ("2 M_⊙", Some(2.0), "M_sun"),
        ("1 day, 2:30:00", Some(26.5), "h"), ("2 days 01:00:00", Some(49.0), "h"), ("-1 day, 23:00:00", Some(-1.0), "h"), ("50 m 0:00:25", None, "h"),
    ]);
    assert_eq!("33.5°S".parse(), Ok(Degrees::new(-33.5)));
    assert_eq!("4.7k".parse(), Ok(Ohms::new(4700.0)));
    assert!("4.7k5".parse::<Ohms>().is_err());
    assert_read(&Registry::new().with_number_style(NumberStyle::DecimalComma), &[("5 g/1.000 L", Some(5.0), "mg/L"), ("5 g/2,5 L", Some(2.0), "g/L")]);
    assert_read(&Registry::new().with_number_style(NumberStyle::DecimalPoint), &[("5 g/1,000 L", Some(5.0), "mg/L"), ("5 g/2.5e3 L", Some(2.0), "mg/L")]);
}
