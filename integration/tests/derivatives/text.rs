use measurand::runtime::{ErrorKind, NumberStyle, Registry};
use measurand::uncertainty::Uncertain;
use measurand::{prelude::*, units::*};

use crate::assert_near;
use crate::random::Random;

#[track_caller]
fn assert_read<D: Dimension>(cases: &[(&str, f64, f64)]) {
    for &(text, value, deviation) in cases {
        let found: Uncertain<D> = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_near(found.value().value(), value, 1e-15);
        assert_near(found.deviation().value(), deviation, 1e-15);
        assert!(text.parse::<Quantity<D>>().is_err(), "{text}");
    }
}

#[test]
fn every_form_is_read() {
    assert_read::<Length>(&[
        ("2.000(3) m", 2.0, 0.003),
        ("-12.3(15)km", -12300.0, 1500.0),
        ("12.3(1.5) m", 12.3, 1.5),
        ("12,3 (1,5) m", 12.3, 1.5),
        ("0.1(123) m", 0.1, 12.3),
        ("838(32) ft", 838.0 * 0.3048, 32.0 * 0.3048),
        ("100.021 47(35) m", 100.02147, 0.00035),
        ("1,25(3) m", 1.25, 0.03),
        ("5.291(82)e-11 m", 5.291e-11, 0.082e-11),
        ("5.291(82) × 10⁻¹¹ m", 5.291e-11, 0.082e-11),
        ("(2.000 ± 0.003) m", 2.0, 0.003),
        ("(1.20 +/- 0.03)e-6 m", 1.2e-6, 3e-8),
        ("(9.81±3e-2) m", 9.81, 0.03),
        ("2 ± 0.5 in", 0.0508, 0.0127),
        ("1.2e3 +- 5e1 m", 1200.0, 50.0),
        ("2 m ± 3 mm", 2.0, 0.003),
        ("5 ft 11 in ± 1/2 in", 1.8034, 0.0127),
        ("-2 m ± 0.3%", -2.0, 0.006),
        (" 2 m +/- 5 ppm ", 2.0, 1e-5),
        ("12 ± 1/16 in", 0.3048, 0.0254 / 16.0),
        ("(10 1/2 ± ½) in", 0.2667, 0.0127),
        ("6 ± 1'", 1.8288, 0.3048),
        ("1,234.5(5) m", 1234.5, 0.5),
        ("299 792 458(12) m", 299792458.0, 12.0),
        ("1,234,567(8) m", 1234567.0, 8.0),
        ("2(0) m", 2.0, 0.0),
    ]);
    assert_read::<Capacitance>(&[("(1.20 ± 0.03)e-6 F", 1.2e-6, 3e-8)]);
    assert_read::<Acceleration>(&[("9.81 m/s² ± 0.3%", 9.81, 0.02943)]);
    assert_read::<MolarHeatCapacity>(&[
        ("8.314(2) J/(mol K)", 8.314, 0.002),
        ("(8.3 ± 0.1) J/(mol K)", 8.3, 0.1),
    ]);
    assert_read::<Dimensionless>(&[
        ("0.5 ± 0.1", 0.5, 0.1),
        ("(50 ± 2) %", 0.5, 0.02),
        ("7.297(11)e-3", 7.297e-3, 1.1e-5),
    ]);

    let german = Registry::new().with_number_style(NumberStyle::DecimalComma);
    assert_eq!(german.parse("1.234,500(25) m"), Ok(Uncertain::new(qty!(1234.5 m), qty!(25 mm))));
}

#[test]
fn a_temperature_is_a_point_and_its_uncertainty_an_interval() {
    for text in [
        "20.0(5) °C",
        "(20 ± 0.5) °C",
        "20 ± 0.5 °C",
        "20 °C ± 0.5 °C",
        "20 °C ± 500 mK",
        "68.0(9) °F",
        "293.15(50) K",
    ] {
        let found: Uncertain<Point<Temperature>> = text.parse().unwrap();
        assert_near(found.value().get(CELSIUS), 20.0, 1e-14);
        assert_near(found.deviation().get(KELVIN), 0.5, 1e-15);
    }
    assert_eq!(
        "20 °C ± 1%".parse::<Uncertain<Point<Temperature>>>().unwrap_err().kind(),
        ErrorKind::Reading
    );
    assert!("20.0(5) °C".parse::<Uncertain<Temperature>>().is_err());
}

#[test]
fn what_is_unclear_is_refused() {
    for text in [
        "",
        "±",
        "2 m",
        "(3) m",
        "2(3",
        "1/2(1) in",
        "2() m",
        "2(-3) m",
        "2.0(3)",
        "2 ± 3%",
        "2 m ± 3",
        "2 m ± 3 s",
        "2 m ± -3 mm",
        "2 ± -0 m",
        "2 m ± -1%",
        "2 ± 1 ± 1 m",
        "2 m ± 1 m ± 1 m",
        "5(1) ft 11 in",
        "5 ± 1 ft 11 in",
        "1.20 ± 0.03e-6 m",
        "1.2 ± 0.1 × 10^3 m",
        "1,234(5) m",
        "2 m ± inf m",
        "1e-3(5) m",
        "2(3)(4) m",
        "2 ± m",
        "± 2 m",
        "( ± 2) m",
        "(2 ± ) m",
        "2 m ± 1 °C",
    ] {
        assert!(text.parse::<Uncertain<Length>>().is_err(), "{text}");
    }
    for text in ["50 ± 2%", "50% ± 2%"] {
        assert_eq!(
            text.parse::<Uncertain<Dimensionless>>().unwrap_err().kind(),
            ErrorKind::Ambiguous
        );
    }
    assert!("(0 ± 1) dBm".parse::<Uncertain<Power>>().is_err());
    assert!("1 mW ± 1 dB".parse::<Uncertain<Power>>().is_err());
}

#[test]
fn what_is_printed_is_read_to_its_last_place() {
    let mut random = Random(24);
    for _ in 0..5000 {
        let (value, deviation) = (random.float(), random.float().abs());
        let uncertain = Uncertain::new(value * METER, deviation * METER);
        for text in [format!("{uncertain}"), format!("{uncertain:#}")] {
            let read: Uncertain<Length> =
                text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(
                read.deviation().value(),
                format!("{deviation:.1e}").parse::<f64>().unwrap(),
                "{text}"
            );
            assert!((read.value().value() - value).abs() <= 0.06 * deviation, "{value} as {text}");
        }
    }
}
