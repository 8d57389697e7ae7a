use std::cmp::Ordering::*;

use measurand::runtime::ErrorKind::*;
use measurand::runtime::{DynQuantity, DynVector, Error};

use crate::{assert_refused, q, u};

#[test]
fn arithmetic_keeps_the_units_as_written() -> Result<(), Error> {
    let cases = [
        (q("20 kW").add("300 W")?, "20.3 kW"),
        (q("3 ft").add("6 in")?.mul(2.0)?, "7 ft"),
        (q("4 ft").sub("1 yd")?, "1 ft"),
        (q("5 m").div("2 s")?, "2.5 m/s"),
        (q("4 ft").mul("1 yd")?.simplify(), "12 ft²"),
        (q("4 ft").div("1 yd")?.simplify(), "1.3333333333333333"),
        (q("10 m").powi(3)?, "1000 m³"),
        (q("-8 m^3").pow_ratio(1, 3)?, "-2 m"),
        (q("4 Hz").sqrt()?, "2 Hz^(1/2)"),
        (q("4 s").recip()?, "0.25 s⁻¹"),
        (q("-5 m/s").abs()?, "5 m/s"),
        (q("10 ft").with_value(20.0), "20 ft"),
        (DynQuantity::new(60.0, "")?, "60"),
    ];
    for (result, expected) in cases {
        assert_eq!(result.to_string(), expected);
    }
    assert_eq!(q("2 m^2").sqrt()?.value(), std::f64::consts::SQRT_2);
    Ok(())
}

#[test]
fn mismatches_are_errors() {
    assert_refused(q("1 m").add("1 s"), DimensionMismatch, &["add m (Length) and s (Time)"]);
    assert_refused(q("1 m").sub(2.0), DimensionMismatch, &["a plain number"]);
    assert_refused(q("1 m").compare("1 kg"), DimensionMismatch, &["compare"]);
    assert_refused(q("1 m").compare("NaN m"), InvalidArgument, &[]);
    assert_refused(q("-1 m^2").sqrt(), InvalidArgument, &["negative"]);
    assert_refused(q("1 m").powi(i32::MIN), Limit, &["127"]);
    assert_eq!(q("1 m").partial_cmp(&q("1 kg")), None);
}

#[test]
fn readings_follow_the_typed_rules() -> Result<(), Error> {
    assert_eq!(q("212 °F").sub("0 °C")?.get("K")?, 100.0);
    assert_eq!(q("10 K").add("32 °F")?.to_string(), "50 °F");
    assert_eq!(q("50 °F").sub("10 Δ°C")?.to_string(), "32 °F");
    assert_eq!(q("373.15 K").sub("0 °C")?.to_string(), "100 K");
    assert_eq!(q("2 °C/min").mul("5 min")?.to_string(), "10 Δ°C");
    assert_eq!(q("-10 °C").abs()?.to_string(), "-10 °C");
    assert_refused(q("20 °C").add("20 °F"), Reading, &["Δ°F"]);
    assert_refused(q("20 °C").mul(2.0), Reading, &["convert it to K"]);
    assert_refused(q("5 Δ°C").sub("20 °C"), Reading, &[]);
    Ok(())
}

#[test]
fn comparison_crosses_units() {
    #[rustfmt::skip]
    let cases = [
        ("30 min", Less, "1 hour"), ("60 min", Equal, "1 hour"), ("3 ft", Equal, "1 yard"), ("1.1 km", Equal, "1100 m"),
        ("180°", Equal, "3.141592653589793 rad"), ("10 °C", Greater, "49 °F"), ("-40 °C", Equal, "-40 °F"),
        ("1e308 km", Greater, "1.7e308 m"), ("-inf km", Less, "-1e308 m"), ("-0 m", Equal, "0 ft"),
    ];
    for (left, order, right) in cases {
        assert_eq!(q(left).compare(right), Ok(order), "{left} and {right}");
        assert_eq!(q(right).compare(left), Ok(order.reverse()), "{right} and {left}");
    }
}

#[test]
fn units_describe_themselves() -> Result<(), Error> {
    let fahrenheit = u("°F");
    assert_eq!((fahrenheit.factor(), fahrenheit.offset()), (5.0 / 9.0, 45_967.0 / 180.0));
    assert!(u("V/A").is_coherent() && !u("°C").is_coherent() && !u("km").is_coherent());
    assert!(u("kg/s").is_compound() && u("kg^2").is_compound() && !u("N").is_compound());
    assert_eq!(u("m").prefixed("µ")?.factor(), 1e-6);
    assert_eq!(u("s").recip()?, u("Hz"));
    assert_eq!(q("5 A/m").dimension().names(), ["MagneticFieldStrength"]);
    assert!(q("5 kg m s K A rad bits").dimension().names().is_empty());
    assert_eq!(q("5 m/s^2").dimension(), q("4 ft/s^2").dimension());
    for refused in ["km", "m/s", "°C"] {
        assert_refused(u(refused).prefixed("c"), InvalidArgument, &["prefix"]);
    }
    assert_refused(u("m").scaled(-1.0), InvalidArgument, &[]);
    Ok(())
}

#[test]
fn vectors_have_the_algebra() -> Result<(), Error> {
    let (arm, force) =
        (DynVector::new([2.0, 0.0, 0.0], "m")?, DynVector::new([1.0, 5.0, 0.0], "N")?);
    assert_eq!(arm.cross(&force)?.to_string(), "[0, 0, 10] m·N");
    assert_eq!(arm.dot(&force)?, q("2 J"));
    assert_eq!(arm.add(&"[50, 0, 100] cm".parse()?)?.div("2 s")?.to_string(), "[1.25, 0, 0.5] m/s");
    assert_refused(arm.add(&force), DimensionMismatch, &[]);
    assert_refused(arm.dot(&"[1, 2] m".parse()?), InvalidArgument, &["3 and 2"]);
    Ok(())
}
