use measurand::runtime::Equivalence::*;
use measurand::runtime::ErrorKind::*;
use measurand::runtime::{Constant, Converter, convert, paper_size};

use crate::{assert_refused, q};

#[test]
fn worked_examples() {
    assert_eq!(convert(40.0, "km", "mile"), Ok(40_000.0 / 1609.344));
    assert_eq!(convert(1.0, "m/s", "yd/h"), Ok(36_000_000.0 / 9144.0));
    assert_eq!(convert(1.0, "kg", "lbm"), Ok(100_000_000.0 / 45_359_237.0));
    assert_eq!(convert(1.0, "lightyear", "m"), Ok(9_460_730_472_580_800.0));
    assert_eq!(convert(6.0, "furlongs/fortnight", "m/s"), Ok(1_207_008.0 / 1_209_600_000.0));
    assert!(
        (convert(10.0, "arcsec", "rad").unwrap() * 6_371_000.0 - 308.874_796_234_885).abs() < 1e-11
    );
    assert_eq!(convert(1.0, "km^(1/2)", "m^(1/2)"), Ok(1000_f64.sqrt()));
    assert_eq!(convert(3.0, "(ft^2)^(1/2)", "yd"), Ok(1.0));
}

#[test]
fn a_degree_is_a_reading_only_alone() {
    assert_eq!(convert(10.0, "°C", "°F"), Ok(50.0));
    assert_eq!(convert(10.0, "°C/min", "°F/min"), Ok(18.0));
    assert_eq!(convert(10.0, "Δ°C", "Δ°F"), Ok(18.0));
    assert_eq!(convert(0.0, "°R", "°F"), Ok(-459.67));
    assert_refused(convert(10.0, "Δ°C", "°F"), Reading, &["difference"]);
    assert_refused(convert(10.0, "C", "F"), DimensionMismatch, &["°C"]);
}

#[test]
fn an_equivalence_applies_only_when_asked_for() {
    let with =
        |value, from, to, equivalences| Converter::with(from, to, equivalences)?.convert(value);
    assert_eq!(with(10.0, "m/s", "s/m", &[Reciprocal]), Ok(0.1));
    assert_eq!(with(f64::INFINITY, "kHz", "s", &[Reciprocal]), Ok(0.0));
    assert!(with(f64::NAN, "kHz", "s", &[Reciprocal]).unwrap().is_nan());
    assert_eq!(with(1.0, "mpg", "L/100 km", &[Reciprocal]), Ok(112_903.0 / 480.0));
    assert_eq!(with(1.0, "Hz", "rad/s", &[TurnIsOne]), Ok(std::f64::consts::TAU));
    assert_eq!(with(1.0, "Hz", "rad/s", &[RadianIsOne]), Ok(1.0));
    assert_eq!(with(120.0, "rpm", "s", &[TurnIsOne, Reciprocal]), Ok(0.5));
    assert_eq!(with(2.0, "km", "m", &[Reciprocal]), Ok(2000.0));

    assert_refused(
        convert(1.0, "mpg", "L/100 km"),
        DimensionMismatch,
        &["Equivalence::Reciprocal"],
    );
    assert_refused(
        with(1.0, "rpm", "Hz", &[Reciprocal]),
        DimensionMismatch,
        &["TurnIsOne", "RadianIsOne"],
    );
    assert_refused(with(1.0, "rpm", "Hz", &[TurnIsOne, RadianIsOne]), Ambiguous, &[]);
    assert_refused(with(0.0, "Hz", "s", &[Reciprocal]), OutOfRange, &["zero"]);
}

#[test]
fn nothing_overflows_in_silence() {
    assert_refused(convert(1.0, "Qm^11", "m^11"), OutOfRange, &[]);
    assert_refused(convert(1.0, "Qm^6", "qm^6"), OutOfRange, &["factor"]);
    assert_refused(convert(1e308, "km", "m"), OutOfRange, &[]);
    assert_refused(convert(5e-324, "m", "km"), OutOfRange, &[]);
    assert_eq!(convert(1.0, "Qm^12/Qs^12", "m^12/s^12"), Ok(1.0));
    assert_eq!(convert(f64::NEG_INFINITY, "°C", "°F"), Ok(f64::NEG_INFINITY));
    assert!(convert(f64::NAN, "km", "mi").unwrap().is_nan());
}

#[test]
fn constants_and_paper_are_found_by_name() {
    assert_eq!(Constant::find("SPEED_OF_LIGHT").unwrap().value(), q("299792458 m/s"));
    assert_eq!(Constant::find("salt water").unwrap().value(), q("1.03 g/cm^3"));
    assert_eq!(Constant::find("earth radius").unwrap().uncertainty(), None);
    assert_refused(Constant::find("Plank constant"), UnknownName, &["`Planck constant`"]);
    assert_eq!(
        paper_size("din a4").unwrap().mul("300 dpi").unwrap().to("").unwrap().values(),
        [315_000.0 / 127.0, 445_500.0 / 127.0]
    );
    assert_refused(paper_size("A9"), UnknownName, &["`A9`"]);
}

#[test]
fn a_solid_angle_is_not_counted_in_turns() {
    for (from, to) in [("cd", "lm"), ("lx", "nit"), ("W/sr", "W"), ("deg^2", "")] {
        let error = Converter::with(from, to, &[TurnIsOne]).unwrap_err().to_string();
        assert!(error.contains("solid angle") && !error.contains("TurnIsOne"), "{error}");
    }
    assert_eq!(Converter::with("cd", "lm", &[RadianIsOne]).unwrap().convert(1.0), Ok(1.0));
    assert_eq!(Converter::with("rpm^2", "Hz^2", &[TurnIsOne]).unwrap().convert(3600.0), Ok(1.0));
}
