//! Gains and levels as text.

use measurand::level::{Attenuation, DbSpl, Dbm, DbmPerHz, Decibels};
use measurand::prelude::*;
use measurand::runtime::ErrorKind::*;
use measurand::runtime::{Converter, DynQuantity, DynVector, Registry, convert};

use crate::{assert_read, assert_refused, q, u};

#[test]
#[rustfmt::skip]
fn levels_convert() {
    for (value, from, to, exactly) in [
        (30.0, "dBm", "W", 1.0), (60.0, "dBµV", "dBV", -60.0), (0.1, "W", "dBm", 20.0), (-174.0, "dBm/Hz", "dBm/MHz", -114.0),
        (20.0, "µPa", "dB SPL", 0.0), (40.0, "dB-Hz", "kHz", 10.0), (0.0, "W", "dBm", f64::NEG_INFINITY), (f64::NEG_INFINITY, "dBm", "W", 0.0),
    ] {
        assert_eq!(convert(value, from, to), Ok(exactly), "{from} to {to}");
    }
    assert_read(&Registry::new(), &[
        ("0 dBu", Some(0.6_f64.sqrt()), "V"), ("2 W", Some(33.010_299_956_639_81), "dBm"), ("1 Np", Some(8.685_889_638_065_037), "dB"),
        ("0.2 dB/km", Some(0.02), "dB/(100 m)"), ("3 decibels", Some(3.0), "dB"), ("-30dbm", Some(1.0), "µW"), ("-170 dBm/Hz", Some(1e-20), "W/Hz"),
    ]);
    for step in -3000..3000 {
        let decibels = f64::from(step) / 9.7;
        let watts = convert(decibels, "dBW", "W").unwrap();
        assert!((watts / 10_f64.powf(decibels / 10.0) - 1.0).abs() < 2e-14, "{decibels}");
        assert!((convert(watts, "W", "dBW").unwrap() - 10.0 * watts.log10()).abs() < 1e-13, "{watts}");
    }
    let mut column = [1.0, 0.0, -1.0];
    Converter::new("W", "dBm").unwrap().convert_slice(&mut column);
    assert_eq!(format!("{column:?}"), "[30.0, -inf, NaN]");
}

#[test]
fn what_has_no_one_answer_says_why() {
    assert_refused(convert(0.0, "dBm", "V"), DimensionMismatch, &["resistance"]);
    assert_refused(convert(3.0, "dB", "%"), DimensionMismatch, &["powers", "amplitudes"]);
    assert_refused(convert(3.0, "dB", "dBm"), DimensionMismatch, &["reference"]);
    assert_refused(convert(-1.0, "W", "dBm"), InvalidArgument, &["below zero"]);
    assert_refused(convert(4000.0, "dBm", "W"), OutOfRange, &["f64"]);
    assert!("0 dBMW".parse::<DynQuantity>().is_err() && "0 dBv".parse::<DynQuantity>().is_err());
    assert_refused("80 dBA".parse::<DynQuantity>(), UnknownName, &["weighted"]);
    for text in ["80 dB (A)", "80 dB(A)", "3 dB mW"] {
        assert_refused(text.parse::<DynQuantity>(), Ambiguous, &["no level"]);
    }
    for text in ["20 dB/decade", "-6 decibels per decade", "1 Np/decades"] {
        assert_refused(text.parse::<DynQuantity>(), Ambiguous, &["frequency"]);
    }
    for text in ["3 dBm/m", "3 dBm·s", "3 dBm²", "3 W/dBm", "3 dBV/Hz", "3 dBm/dB-Hz"] {
        assert_refused(text.parse::<DynQuantity>(), Reading, &["logarithm"]);
    }
    assert_refused(q("3 dBm").add("3 dBm"), Reading, &["linear"]);
    assert!(
        q("3 dBm").mul("2").is_err()
            && q("1 W").sub("3 dBm").is_err()
            && q("3 dBm").sqrt().is_err()
    );
    assert!("[0, 10] dBm".parse::<DynVector>().unwrap().to("W").is_err());
    assert!(Registry::new().define("strong", "30 dBm").is_err());
}

#[test]
fn a_gain_over_a_frequency_keeps_its_bandwidth() {
    for (from, to) in
        [("dB/Hz", "dB/kHz"), ("dB/MHz", "dB Hz-1"), ("Np/kHz", "dB/Hz"), ("dB/(10 Hz)", "dB/Hz")]
    {
        assert_refused(convert(-90.0, from, to), Ambiguous, &["density", "slope"]);
        assert_refused(q(&format!("-90 {from}")).to(to), Ambiguous, &["density"]);
        assert_refused(DynQuantity::<f64>::parse_in(&format!("-90 {from}"), to), Ambiguous, &[]);
    }
    assert_refused(q("1 dB/Hz").add("1 dB/kHz"), Ambiguous, &["density"]);
    assert_refused(convert(1.0, "dB/√Hz", "dB/√kHz"), Ambiguous, &["density"]);
    assert!(q("1 dB/Hz") != q("1000 dB/kHz"));
    assert_eq!(convert(-90.0, "dB/kHz", "bel/(1000 Hz)"), Ok(-9.0));
    // A decay rate and the attenuation of ultrasound are slopes.
    assert_eq!(convert(2.0, "dB/s", "dB/min"), Ok(120.0));
    assert_eq!(convert(0.5, "dB/(cm MHz)", "dB/(m kHz)"), Ok(0.05));
}

#[test]
fn a_bel_is_ten_decibels() {
    assert_read(
        &Registry::new(),
        &[
            ("1 bel", Some(10.0), "dB"),
            ("2.5 Bels", Some(25.0), "dB"),
            ("3 B", Some(24.0), "bit"),
            ("2 bel/decade", None, "dB/s"),
        ],
    );
    assert_eq!("3 bels".parse(), Ok(Decibels::new(30.0)));
    let mut registry = Registry::new();
    registry.define("bel", "2 kg").unwrap();
    assert_eq!(registry.convert(1.0, "bel", "kg"), Ok(2.0));
}

#[test]
fn levels_and_gains_add_and_compare() {
    assert_eq!(q("10 dBm").add("3 dB").unwrap().to_string(), "13 dBm");
    assert_eq!(q("10 dBW").sub("10 dBm").unwrap().to_string(), "30 dB");
    assert_eq!(q("-170 dBm/Hz").sub("4 dB").unwrap().readable().to_string(), "-174 dBm/Hz");
    assert_eq!(q("0.25 dB/km").mul("80 km").unwrap().to_string(), "20 dB");
    assert!(q("30 dBm") == q("1 W") && q("30 dBm") > q("30 mW") && q("-10 dBW") < q("21 dBm"));
    assert_ne!(u("dBm"), u("mW"));
}

#[test]
fn a_users_own_decibel_wins() {
    let mut registry = Registry::new();
    registry.define("dB", "0.1").unwrap();
    assert_eq!(registry.convert(5.0, "dB", "%"), Ok(50.0));
}

#[test]
fn typed_levels_are_read_and_stored() {
    assert_eq!(format!("{:.2}", "2 W".parse::<Dbm>().unwrap()), "33.01 dBm");
    assert_eq!(("-67 dBm".parse(), "-10 dBW".parse()), (Ok(Dbm::new(-67_i8)), Ok(Dbm::new(20_i8))));
    assert_eq!(
        ("-204 dBW/Hz".parse(), "2 Pa".parse()),
        (Ok(DbmPerHz::new(-174.0)), Ok(DbSpl::new(100.0)))
    );
    assert_eq!("250 dB/km".parse(), Ok(Attenuation::new(0.25)));
    assert_eq!("30 dBm".parse(), Ok(qty!(1 W)));
    assert_refused("2 W".parse::<Dbm<i8>>(), Inexact, &["whole"]);
    assert!(
        "3".parse::<Dbm>().is_err()
            && "3 dB".parse::<Dbm>().is_err()
            && "3 dBm".parse::<Decibels>().is_err()
    );

    #[cfg(feature = "serde")]
    {
        use measurand::level::Dbuv;

        let levels = (Dbuv::new(60.5), Decibels::new(-3_i8), DbSpl::new(f32::NEG_INFINITY));
        let text = serde_json::to_string(&levels).unwrap();
        assert_eq!(text, r#"["60.5 dBuV","-3 dB","-inf dB SPL"]"#);
        assert_eq!(serde_json::from_str(&text).ok(), Some(levels));
        assert_eq!(serde_json::from_str(r#""1 mV""#).ok(), Some(Dbuv::new(60.0)));
        assert_eq!(
            serde_json::from_str(&serde_json::to_string(&q("3 dB/km")).unwrap()).ok(),
            Some(q("3 dB/km"))
        );
    }
}
