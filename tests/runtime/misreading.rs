//! Text that has a wrong reading of the right dimension, and errors that name their cause.

use measurand::prelude::*;
use measurand::runtime::{DynQuantity, ErrorKind, Format, Reason, Registry, convert};
use num_rational::Ratio;

use crate::{assert_all, assert_read, assert_refused, q};

fn reason(text: &str) -> String {
    text.parse::<DynQuantity>()
        .map_or_else(|error| format!("{:?}", error.reason()), |read| read.to_string())
}

#[test]
#[rustfmt::skip]
fn what_is_not_one_amount_is_named() {
    let texts = [
        ("Some(TwoAmounts)", &["1kg/2¼lb",   "135/85 mmHg", "110/220 V", "6/12 V", "10/100 Mbit/s", "120 mmHg/80", "1 lb 454 g", "1 cup 250 mL", "1 kg 1000 g", "5 kg (11 lb)"][..]),
        ("Some(Range)", &["5-10 m", "20%-30%", "5 to 10 kg", "3–4 h", "5m-10m", "20°C-25°C", "1..2 s"]),
        ("Some(Uncertainty)", &["5 ± 0.1 m", "5 m ± 1 cm", "5 +/- 1 kg", "1.234(5) m", "(5.0 ± 0.1) m"]),
    ];
    for (expected, texts) in texts {
        assert_all(&texts.iter().map(|text| (*text, expected)).collect::<Vec<_>>(), reason);
    }
    for (text, words) in [("5-10 m", "a range"), ("1 lb 454 g", "two amounts"), ("5 ± 1 m", "an uncertainty")] {
        assert!(text.parse::<Quantity<Length>>().unwrap_err().to_string().contains(words), "{text}");
    }
    assert_eq!("5".parse::<Quantity<Length>>().unwrap_err().reason(), Some(Reason::MissingUnit));
}

#[test]
#[rustfmt::skip]
fn fractions_sums_and_remarks_keep_their_one_meaning() {
    assert_read(&Registry::new(), &[
        ("3/4 cup", Some(0.75), "cup"), ("12/16 in", Some(0.75), "in"), ("1/250 s", Some(4.0), "ms"), ("3/2 kg", Some(1.5), "kg"),
        ("7.5 L/100 km", Some(0.075), "L/km"), ("5 kg/2", Some(2.5), "kg"), ("1 h 90 min", Some(150.0), "min"), ("1 ft 2 cm", Some(32.48), "cm"),
        ("5 milligrams per liter (mg/L)", Some(5.0), "mg/L"), ("7 percent [%]", Some(7.0), "%"), ("3 m (meters)", Some(3.0), "m"),
        ("2 kilovolts kV", Some(2.0), "kV"), ("4 meters (ft)", None, "m^2"), ("2 N (m)", Some(2.0), "J"),
        ("5 grams per kilogram g/kg", Some(0.5), "%"), ("5 parts per million mg/kg", Some(5.0), "ppm"), ("5 miles per hour mph", Some(5.0), "mph"),
        ("5 N m newton metres", Some(5.0), "J"), ("5 newtons m/s", Some(5.0), "W"), ("5 bar (g)", None, "bar*g"), ("5 kPa (a)", None, "kPa*a"),
        ("6ft1", None, "in"), ("9st4", None, "lb^4"), ("2m1", None, "m"), ("5 m2", Some(5.0), "m^2"),
        ("1 mols-1", None, "1/mol"), ("1 kgs^-1", None, "1/kg"), ("1 rads⁻¹", None, "1/rad"), ("1 lbs-1", None, "1/lb"), ("1 hrs-1", Some(1.0), "1/h"),
        ("8 GB/S", Some(8.0), "GB/s"), ("3 L/H", Some(3.0), "L/h"), ("2 A/S", Some(2.0), "V"), ("3 H²/S", Some(3.0), "H^2*ohm"),
        ("4 nV/Hz1/2", None, "nV/Hz"), ("1 V Hz-1/2", None, "V/Hz"), ("2 m3/2", None, "m^3"), ("2 m3/2 h", Some(1.0), "m^3/h"),
        ("4 nV/Hz1/4", None, "nV/Hz"), ("1 s-2/3", None, "s^-2"), ("1 m2/3", None, "m^2"), ("6 m2/3 s", Some(2.0), "m^2/s"),
        ("9 ° s-1", Some(9.0), "deg/s"), ("30 volts per mil", Some(30_000.0), "V/in"), ("30 per mil", Some(3.0), "%"),
    ]);
}

#[test]
fn what_is_printed_reads_back() {
    let ratio: DynQuantity<Ratio<i64>> = "121/80 ft".parse().unwrap();
    assert_eq!(ratio.value(), Ratio::new(121, 80));
    let families =
        [&["L", "qt", "cup", "mL"][..], &["kg", "lb", "oz", "g"], &["m", "yd", "ft", "cm"]];
    for units in families {
        for skipped in 0..4 {
            let units: Vec<_> = [&units[..skipped], &units[skipped + 1..]].concat();
            for thousandths in (0..3000).step_by(7) {
                let whole = DynQuantity::new(f64::from(thousandths) / 1000.0, units[0]).unwrap();
                for whole in [whole.mul(-1.0).unwrap(), whole] {
                    let text = Format::new().parts(&whole.split(&units).unwrap()).to_string();
                    assert!(
                        (q(&text).get(units[0]).unwrap() - whole.value()).abs() < 1e-12,
                        "{text}"
                    );
                }
            }
        }
    }
}

#[test]
fn parts_get_a_plus_only_where_they_would_read_as_two_amounts() {
    let parts = |text: &str| {
        Format::new().parts(&q(text).split_rounded(&["oz", "g"], 0).unwrap()).to_string()
    };
    assert_all(&[("33 g", "1 oz 5 g"), ("55 g", "1 oz + 27 g"), ("-55 g", "-1 oz + -27 g")], parts);
}

#[test]
fn errors_hold_their_facts() {
    let error = convert(1.0, "kg", "m").unwrap_err();
    assert_eq!((error.found(), error.expected()), (Some("Mass"), Some("Length")));
    let error = "5 mhz".parse::<DynQuantity>().unwrap_err();
    assert!(error.suggestions().eq(["mHz", "MHz"]));

    assert_eq!("5 pcs".parse::<DynQuantity>().unwrap_err().suggestions().count(), 0);
    assert!(
        !"5 m/s".parse::<Quantity<dim!(Time / Time)>>().unwrap_err().to_string().contains("min")
    );
    assert_refused("(5) m".parse::<DynQuantity>(), ErrorKind::Syntax, &["bracket"]);
}

#[test]
#[rustfmt::skip]
fn a_ratio_beside_a_concentration_is_no_factor() {
    assert_read(&Registry::new(), &[
        ("1 mg/L (ppm)", None, "mg/L"), ("1 µg/m3 ppb", None, "mg/L"), ("1 ppm (mg/L)", None, "mg/L"), ("1 % g/dL", None, "g/L"), ("1 m/s (%)", None, "m/s"),
        ("2 mg/kg ppm", Some(2.0), "ppm"), ("2 ppb µg/kg", Some(2.0), "ppb"), ("2 g/100 g %", Some(2.0), "%"), ("2 mg/kg %", None, "%"),
        ("40 % v/v", Some(0.4), "1"), ("5 % (w/w)", Some(5.0), "%"), ("2 ppm (mol/mol)", Some(2.0), "ppm"), ("2 ppm m", Some(2.0), "µm"), ("2 mg/(L·%)", Some(200.0), "mg/L"), ("3 ppm-1", Some(3e6), "1"), ("0.5%-1", None, "1"),
        ("5 square feet ft2", Some(5.0), "ft^2"), ("5 meters per second squared m/s²", Some(5.0), "m/s^2"), ("5 meters m-2", Some(5.0), "1/m"),
        ("5 ft/(sec)(sec)", Some(5.0), "ft/s^2"), ("5 (m/s)(m/s)", Some(5.0), "J/kg"),
    ]);
    assert_read(&Registry::new().exact(), &[("5 percent %", None, "%"), ("5 kilovolt (kV)", None, "kV"), ("5 mg/kg ppm", None, "ppm")]);
}

#[test]
#[rustfmt::skip]
fn pairs_and_rounded_repeats_are_two_amounts() {
    let texts = ["20/30 min", "3/6 months", "15/20 lb", "21/8 °C", "25/3 Mbps", "120 / 80 mmHg", "2 GB 2048 MB", "0.67 h 40 min", "5.9 ft 71 in"];
    assert_all(&texts.map(|text| (text, "Some(TwoAmounts)")), reason);
    assert_read(&Registry::new(), &[
        ("7/12 h", Some(35.0), "min"), ("1 h 70 min", Some(130.0), "min"), ("6 / 100 km", Some(0.06), "1/km"),
        ("90m30s", Some(90.5), "min"), ("5m 30s", Some(5.5), "min"), ("100m 9.58s", None, "s"),
    ]);
}

#[test]
fn a_type_gets_no_suggestion_that_would_change_it() {
    assert_eq!("5 h".parse::<Quantity<Length>>().unwrap_err().suggestions().count(), 0);
    assert!("5 m".parse::<Quantity<Time>>().unwrap_err().suggestions().eq(["min"]));
}
