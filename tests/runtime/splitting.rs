use measurand::runtime::ErrorKind::*;
use measurand::runtime::Format;

use crate::{assert_all, assert_refused, q};

/// `quantity: unit, unit`
fn split(case: &str) -> String {
    let (quantity, units) = case.split_once(": ").unwrap();
    let parts = q(quantity).split(&units.split(", ").collect::<Vec<_>>()).unwrap();
    Format::new().parts(&parts).to_string()
}

#[test]
#[rustfmt::skip]
fn parts_are_whole_but_the_last() {
    assert_all(&[
        ("10 km: mi, ft, in", "6 mi 1128 ft 4.78740157480315 in"), ("36 in: ft, in", "3 ft 0 in"), ("0.9144 m: ft, in", "3 ft 0 in"),
        ("0.3333333333333333 yd: ft, in", "1 ft 0 in"), ("123 min: h, min, s", "2 h 3 min 0 s"), ("-13 in: ft, in", "-1 ft 1 in"),
        ("-5 in: ft, in", "-0 ft 5 in"), ("0 m: ft, in", "0 ft 0 in"), ("1.5 h: min", "90 min"), ("0.51°: arcmin, arcsec", "30 arcmin 36 arcsec"),
        ("3.141592653589793 rad: deg, arcmin", "180° 0′"),
    ], split);
}

#[test]
fn rounding_carries() {
    let parts = q("7199.96 s").split(&["h", "min", "s"]).unwrap();
    assert_eq!(format!("{:.1}", Format::new().parts(&parts)), "2 h 0 min 0.0 s");
    assert_eq!(Format::new().significant_digits(4).parts(&parts).to_string(), "1 h 59 min 59.96 s");
    let negative = q("-3.9999 ft").split_rounded(&["ft", "in"], 0).unwrap();
    assert_eq!(negative.iter().map(|part| part.value()).collect::<Vec<_>>(), [-4.0, 0.0]);
}

#[test]
fn what_cannot_be_split_is_refused() {
    assert_refused(q("1 m").split::<&str>(&[]), InvalidArgument, &[]);
    assert_refused(q("1 m").split(&["ft", "s"]), DimensionMismatch, &[]);
    assert_refused(q("1 m").split(&["in", "ft"]), Syntax, &["large units to small"]);
    assert_refused(q("20 °C").split(&["K", "mK"]), Reading, &[]);
    assert_refused(q("NaN m").split(&["ft", "in"]), InvalidArgument, &[]);
    assert_refused(q("1e300 m").split(&["ft", "in"]), OutOfRange, &[]);
}
