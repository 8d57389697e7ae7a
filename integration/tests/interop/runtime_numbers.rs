use measurand::runtime::ErrorKind::*;
use measurand::runtime::{DynQuantity, Error, ErrorKind, Number};
use measurand::units::*;
use num_complex::Complex64;
use num_dual::Dual64;
use num_rational::{BigRational, Ratio};
use rust_decimal::Decimal;

/// The result is an error of this kind whose message has each of `words`.
#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &[&str]) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

fn of<V: Number>(text: &str) -> DynQuantity<V> {
    text.parse().unwrap()
}

#[test]
fn a_decimal_of_28_digits_survives() -> Result<(), Error> {
    let length = of::<Decimal>("2.745188647849263161746495679 m");
    assert_eq!(length.to("mm")?.to_string(), "2745.188647849263161746495679 mm");
    assert_eq!(length.to("mm")?.to("m")?.value(), length.value());
    assert_eq!(
        "2.745188647849263161746495679 km".parse::<Meters<Decimal>>()?.to_string(),
        "2745.188647849263161746495679 m"
    );
    assert_eq!(of::<Decimal>("0.1 m").add("20 cm")?.to_string(), "0.3 m");
    assert_eq!(length.to("ft")?.value().round_dp(20).to_string(), "9.00652443520099462515");
    assert_eq!(
        of::<Decimal>("2 m^2").sqrt()?.value().round_dp(24).to_string(),
        "1.414213562373095048801689"
    );
    Ok(())
}

#[test]
fn ratios_stay_exact() -> Result<(), Error> {
    assert_eq!(of::<Ratio<i64>>("1/2 kg").to("lb")?.to_string(), "50000000/45359237 lb");
    assert_eq!(of::<Ratio<i32>>("0 °F").to("°C")?.to_string(), "-160/9 °C");
    assert_eq!(of::<Ratio<i32>>("1/3 ft").readable().to_string(), "1/3 ft");
    let long = format!("{}/{} ft", "7".repeat(60), "3".repeat(59) + "1");
    let length = of::<BigRational>(&long);
    assert_eq!(length.to("m")?.to("ft")?.to_string(), long);
    assert!(length.compare(length.to("m")?.add("1e-70 m")?)?.is_lt());
    assert_eq!(
        of::<BigRational>(&format!("0.{}1 m", "3".repeat(49))).mul(of("1e50"))?.to_string(),
        format!("{}1 m", "3".repeat(49))
    );
    Ok(())
}

#[test]
fn complex_and_dual_numbers() -> Result<(), Error> {
    let impedance = of::<Complex64>("(3+4i) kΩ");
    assert_eq!(impedance.to("ohm")?.to_string(), "(3000+4000i) Ω");
    assert_eq!(of::<Complex64>("25 V").div("3+4i ohm")?.get("A")?, Complex64::new(3.0, -4.0));
    assert_eq!(impedance, of("3000+4000j Ω"));
    assert_refused(impedance.compare("1 ohm"), InvalidArgument, &["no order"]);
    assert_refused("3+4i V".parse::<DynQuantity>(), Syntax, &["`3+4i`"]);

    let length = DynQuantity::new(Dual64::from(2.0).derivative(), "km")?;
    let area = length.powi(2)?.get("ha")?;
    assert_eq!((area.re, area.eps), (400.0, 400.0));
    Ok(())
}

#[test]
fn a_type_that_would_panic_or_truncate_gives_an_error() {
    assert_refused(of::<u8>("200 m").add("100 m"), OutOfRange, &["u8"]);
    assert_refused(of::<i64>("-9223372036854775808 m").abs(), OutOfRange, &[]);
    assert_refused(of::<i32>("7 m").div("2 s"), Inexact, &["3.5"]);
    assert_refused(of::<i32>("7 m").div("0 s"), InvalidArgument, &["zero"]);
    assert_refused(of::<Decimal>("7e28 m").to("mm"), OutOfRange, &["Decimal"]);
    assert_refused(of::<Decimal>("7e28 m").mul("2 m"), OutOfRange, &[]);
    assert_refused(of::<Ratio<i32>>("1/2000000000 m").powi(2), OutOfRange, &[]);
    assert_refused("1e-40 m".parse::<DynQuantity<Decimal>>(), OutOfRange, &[]);
    assert_refused("inf m".parse::<DynQuantity<Decimal>>(), InvalidArgument, &[]);
    assert_eq!(of::<i32>("7 ft in").simplify().to_string(), "7 ft·in");
}
