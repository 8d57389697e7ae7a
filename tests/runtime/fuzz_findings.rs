//! Inputs with which a fuzz target once failed.

use measurand::runtime::{DynQuantity, ErrorKind, Format, Notation};

use crate::q;

#[track_caller]
fn assert_reads_back(text: &str, format: &Format, printed: &str) {
    let quantity = q(text);
    assert_eq!(format.quantity(&quantity).to_string(), printed);
    assert_eq!(
        DynQuantity::parse_in(printed, quantity.unit()).map(|read| read.value()),
        Ok(quantity.value())
    );
}

#[test]
fn a_divisor_is_kept_apart_from_an_exponent() {
    assert_reads_back("2 W4/ 5m²", &Format::new().notation(Notation::Ascii), "2 W^4/(5 m^2)");
}

#[test]
fn a_name_with_per_in_it_is_not_put_below_a_slash() {
    assert_reads_back("2 m/rpm", &Format::new().names(true), "2 m/rpm");
}

#[test]
fn primes_in_a_compound_unit_are_angles() {
    assert_eq!(q("2 ′·m/″").get("m"), Ok(120.0));
    assert_eq!(q("2 ′·″").dimension().names(), ["SolidAngle"]);
}

#[test]
fn a_unit_in_which_the_number_would_overflow_is_not_chosen() {
    assert_reads_back(
        "1e300 ly^2",
        &Format::new().system(measurand::runtime::UnitSystem::cgs()),
        "1e300 ly²",
    );
}

#[test]
fn millidegrees_in_a_compound_unit_read_back() {
    assert_reads_back("2 millidegrees Celsius/s", &Format::new(), "2 Δm°C/s");
}

#[test]
fn ten_times_a_number_is_not_printed_as_a_ucum_power() {
    assert_reads_back("2 m·10·3", &Format::new().notation(Notation::Ascii), "2 m*1e1*3");
}

#[test]
fn the_limit_on_exponents_does_not_depend_on_where_a_divisor_stands() {
    for text in ["2 m/s/m*m^127", "2 m*m^127/s/m"] {
        crate::assert_refused(text.parse::<DynQuantity>(), ErrorKind::Limit, &["127"]);
    }
}

#[test]
fn a_number_joins_the_unit_that_is_printed_after_it() {
    assert_eq!(q("7 L/9 * h / km").to_string(), "7 L·h/(9 km)");
}

#[test]
fn a_level_keeps_the_sign_of_its_zero() {
    assert!(measurand::runtime::convert(-0.0, "dBm", "dBm").unwrap().is_sign_negative());
}

#[test]
fn a_printed_unit_with_two_like_halves_keeps_both() {
    assert_eq!(q("5 count·ft·100 count·ft·100").get("ft^2"), Ok(50_000.0));
    assert_eq!(q("5 %·1000 ppm").get("ppm"), Ok(50.0));
    assert_eq!(q("5 meter kWh meter kWh").get("(m kWh)^2"), Ok(5.0));
}

#[test]
fn printing_keeps_the_bandwidth_of_a_gain() {
    assert_reads_back("1 ppm^3 dB/Hz", &Format::new(), "1 ppm³·dB/Hz");
    let si = Format::new().system(measurand::runtime::UnitSystem::si());
    assert_reads_back("-100 dB/kHz", &si, "-100 dB/kHz");
}

#[test]
fn the_part_of_a_unit_before_a_divisor_is_not_judged_alone() {
    assert_eq!(q("2 dB·s/100 km"), q("2 dB·s/(100 km)"));
    assert_eq!(q("2 Qm^11/1e300").get("m^11"), Ok(2e30));
}
