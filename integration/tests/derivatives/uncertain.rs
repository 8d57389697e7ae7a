use measurand::linear::Covariance;
use measurand::uncertainty::{Distribution, Estimate, Uncertain, UncertaintyError, constants};
use measurand::{prelude::*, state, units::*};

use crate::assert_near;

#[test]
fn each_way_to_state_an_uncertainty() {
    let (value, width) = (qty!(1 m), Millimeters::new(6.0));
    let deviation = |uncertain: Uncertain<Length>| uncertain.deviation().get(MILLIMETER);
    assert_near(deviation(Uncertain::rectangular(value, width)), 12_f64.sqrt(), 1e-15);
    assert_near(deviation(Uncertain::triangular(value, width)), 6_f64.sqrt(), 1e-15);
    assert_near(deviation(Uncertain::arcsine(value, width)), 18_f64.sqrt(), 1e-15);
    assert_near(deviation(Uncertain::expanded(value, width, 2.0)), 3.0, 1e-15);

    for bad in [-1e-300, f64::NAN, f64::INFINITY] {
        assert_eq!(
            Uncertain::try_new(value, bad * METER, Distribution::Arcsine),
            Err(UncertaintyError::Deviation)
        );
        assert!(std::panic::catch_unwind(|| Uncertain::new(value, bad * METER)).is_err());
        assert!(std::panic::catch_unwind(|| Uncertain::expanded(value, width, bad)).is_err());
    }
    assert_eq!(
        Uncertain::try_new(f64::NAN * METER, width, Distribution::Normal),
        Err(UncertaintyError::Value)
    );
}

#[test]
fn it_is_rounded_to_two_digits_of_its_uncertainty() {
    for (value, deviation, concise, plus_minus) in [
        (9.81013, 0.03134, "9.810(31) m", "(9.810 ± 0.031) m"),
        (-12.34, 1.5, "-12.3(15) m", "(-12.3 ± 1.5) m"),
        (838.4, 31.66, "838(32) m", "(838 ± 32) m"),
        (9.99996, 0.0996, "10.00(10) m", "(10.00 ± 0.10) m"),
        (123456.0, 789.0, "1.2346(79)e5 m", "(1.2346 ± 0.0079)e5 m"),
        (1.2e-6, 3e-8, "1.200(30)e-6 m", "(1.200 ± 0.030)e-6 m"),
        (-0.0004, 0.25, "0.00(25) m", "(0.00 ± 0.25) m"),
        (0.006, 0.25, "0.01(25) m", "(0.01 ± 0.25) m"),
        (0.0, 2500.0, "0.0(25)e3 m", "(0.0 ± 2.5)e3 m"),
        (
            0.1,
            1e-20,
            "0.100000000000000000000(10) m",
            "(0.100000000000000000000 ± 0.000000000000000000010) m",
        ),
        (299792458.0, 0.0, "299792458(0) m", "(299792458 ± 0) m"),
    ] {
        let uncertain = Uncertain::new(value * METER, deviation * METER);
        assert_eq!(
            (uncertain.to_string().as_str(), format!("{uncertain:#}").as_str()),
            (concise, plus_minus)
        );
    }
    let length = Uncertain::new(qty!(2 m), qty!(3.26 mm));
    assert_eq!(
        format!("{:+14.1}|{:.3}", length, length.display_in(MILLIMETER)),
        "   +2.000(3) m|2000.00(326) mm"
    );
    let bath = Uncertain::new(Celsius::new(20.0), qty!(0.5 K));
    assert_eq!(format!("{bath} {}", bath.display_in(FAHRENHEIT)), "293.15(50) K 68.00(90) °F");
    assert_eq!(constants::ELECTRON_MASS.to_string(), "9.1093837139(28)e-31 kg");
}

#[test]
fn coverage_factors_are_those_of_scipy() {
    for (freedom, expected) in [
        (0.5, [0.018543934043, 4.04945577542, 164.55767348, 411396462503.0]),
        (1.0, [0.0157092553237, 1.83740942949, 12.7062047362, 636619.772349]),
        (2.0, [0.0141428427835, 1.32131546245, 4.30265272975, 999.999249985]),
        (4.5, [0.0132438637296, 1.12418271916, 2.6589123472, 36.2762359452]),
        (30.0, [0.0126383487858, 1.01696921065, 2.0422724563, 6.11907562037]),
        (9999.0, [0.0125337829293, 1.000071723, 1.96020126362, 4.89468892152]),
        (10001.0, [0.0125337828666, 1.00007171299, 1.96020121616, 4.89468831116]),
        (1000000000.0, [0.0125334695112, 1.00002171382, 1.95996398691, 4.89163850618]),
        (f64::INFINITY, [0.0125334695081, 1.00002171332, 1.95996398454, 4.89163847569]),
    ] {
        let uncertain = Uncertain::new(qty!(0 m), qty!(1 m)).with_degrees_of_freedom(freedom);
        for (probability, expected) in [0.01, 0.6827, 0.95, 0.999999].into_iter().zip(expected) {
            assert_near(uncertain.coverage_factor(probability).unwrap(), expected, 1e-9);
        }
        assert_eq!(
            [0.0, 1.0, 95.0, f64::NAN].map(|probability| uncertain.coverage_factor(probability)),
            [None; 4]
        );
    }
}

#[test]
fn correlations_are_kept_through_every_step() {
    let x = Estimate::independent((
        Uncertain::new(qty!(3 m), qty!(3 mm)),
        Uncertain::new(qty!(4 m), qty!(4 mm)),
    ));
    let mixed = x.propagate(|(a, b)| (a + b, a - b));
    assert_near(mixed.correlation::<0, 1>(), (9.0 - 16.0) / 25.0, 1e-15);
    assert_near(mixed.covariance().at::<0, 1>().value(), -7e-6, 1e-15);
    assert_eq!(
        mixed.propagate(|(sum, difference)| sum + difference).at::<0>().deviation(),
        qty!(6 mm)
    );
    assert_eq!(
        mixed.propagate(|(sum, _)| sum - sum).at::<0>(),
        Uncertain::new(qty!(0 m), qty!(0 m))
    );

    let tiny = Estimate::independent((
        Uncertain::new(qty!(0 m^2), qty!(0 m^2)),
        Uncertain::new(qty!(1e-200 m), qty!(1e-210 m)),
    ));
    assert_eq!(tiny.propagate(|(exact, x)| exact.sqrt() + x).at::<0>().deviation(), qty!(1e-210 m));

    let bath = Estimate::independent(Uncertain::new(Celsius::new(20.0), qty!(0.5 K)));
    assert_eq!(
        bath.propagate(|t| t.to(FAHRENHEIT)).at::<0>().display_in(CELSIUS).to_string(),
        "20.00(50) °C"
    );
}

#[test]
fn a_result_is_a_point_only_where_the_state_has_one() {
    let [cold, warm] =
        [20.0, 25.0].map(|degrees| Uncertain::new(Celsius::new(degrees), qty!(0.1 K)));
    let result = Estimate::independent((cold, warm))
        .propagate(|(a, b)| (Quantity::<Temperature, [_; 2]>::from_components([b - a, a - b]), b));
    let (rise, end): (Uncertain<Temperature>, Uncertain<Point<Temperature>>) =
        (result.at::<1>(), result.at::<2>());
    assert_eq!(format!("{rise} {}", end.display_in(CELSIUS)), "-5.00(14) K 25.00(10) °C");
}

#[test]
fn a_fit_finds_its_way_from_a_poor_start() {
    let data = (0..10).map(f64::from).map(|t| (t * SECOND, 5.0 * (-t / 3.0).exp() * VOLT));
    for start in [(0.0, 1.0), (1.0, 30.0), (100.0, 0.5), (-1.0, 2.0)] {
        let start = (start.0 * VOLT, start.1 * SECOND);
        let fit =
            Estimate::fit(start, data.clone(), |(size, life), time| size * (-time / life).exp());
        assert_near(
            fit.unwrap_or_else(|error| panic!("{start:?}: {error}")).value().1.value(),
            3.0,
            1e-12,
        );
    }
}

#[test]
fn samples_and_covariances() {
    state! { struct Fix { place: [Length; 2], clock: Time } }
    let doubt = Fix { place: METER.of(nalgebra::Vector2::new(1.0, 2.0)), clock: qty!(3 s) };
    let fix = Estimate::new(Fix::default(), Covariance::<Fix>::from_deviations(doubt)).unwrap();
    assert_eq!(fix.field(Fix::clock), Uncertain::new(qty!(0 s), qty!(3 s)));
    assert_eq!(
        Estimate::new(Fix::default(), -fix.covariance()).err(),
        Some(UncertaintyError::Covariance)
    );

    let partly_exact = Covariance::<Fix>::from_deviations(Fix { clock: qty!(0 s), ..doubt });
    assert_eq!(Estimate::new(Fix::default(), partly_exact).unwrap().covariance(), partly_exact);

    // The mean of 1 to 5 has the variance 2.5/5, however large a common part is.
    let mean = Estimate::from_samples((1..=5).map(|k| ((1e15 + f64::from(k)) * METER, qty!(7 s))))
        .unwrap();
    assert_eq!(
        (mean.value(), mean.at::<1>().deviation()),
        (((1e15 + 3.0) * METER, qty!(7 s)), qty!(0 s))
    );
    assert_near(mean.at::<0>().deviation().value(), 0.5_f64.sqrt(), 1e-15);
    for readings in [&[][..], &[1.0], &[1.0, f64::NAN], &[1.0, f64::INFINITY]] {
        assert!(Estimate::from_samples(readings.iter().map(|&x| x * METER)).is_none());
    }
}

#[test]
fn a_fit_that_is_not_linear_agrees_with_scipy() {
    let volts = [5.1, 3.0, 1.9, 1.1, 0.62, 0.43];
    let data = (0..6).map(|k| (k as f64 * SECOND, volts[k] * VOLT));
    let decay = Estimate::fit((qty!(1 V), qty!(0.3 s)), data, |(start, life), time| {
        start * (-time / life).exp()
    })
    .unwrap();
    let found = [
        decay.at::<0>().value().value(),
        decay.at::<1>().value().value(),
        decay.at::<0>().deviation().value(),
        decay.at::<1>().deviation().value(),
    ];
    found
        .into_iter()
        .zip([5.0854859, 1.9634421, 0.04757147, 0.034244502])
        .for_each(|(found, expected)| assert_near(found, expected, 1e-6));
}

#[test]
fn a_fit_says_why_it_fails() {
    let line = |points: &[(f64, f64)]| {
        let data = points.iter().map(|&(t, x)| (t * SECOND, x * METER));
        Estimate::fit((qty!(0 m), qty!(0 m / s)), data, |(start, speed), time| start + speed * time)
    };
    assert_eq!(line(&[(0.0, 1.0), (1.0, 2.0)]).err(), Some(UncertaintyError::TooFewPoints));
    assert_eq!(
        line(&[(0.0, 1.0), (1.0, 2.0), (2.0, f64::NAN)]).err(),
        Some(UncertaintyError::Value)
    );
    for count in [3, 10_000] {
        let same_time: Vec<_> = (0..count).map(|k| (0.1, f64::from(k % 7))).collect();
        assert_eq!(line(&same_time).err(), Some(UncertaintyError::Undetermined));
    }
    let exact = line(&[0.0, 1.0, 2.0, 3.0].map(|t| (1.7e9 + t, 0.1 * t))).unwrap();
    assert_near(exact.value().1.value(), 0.1, 1e-6);
}

#[cfg(feature = "serde")]
#[test]
fn serde_keeps_every_digit() {
    let length = Uncertain::rectangular(0.1 * METER + 0.2 * METER, qty!(1 mm))
        .with_degrees_of_freedom(50.0 / 3.0);
    assert_eq!(serde_json::from_str(&serde_json::to_string(&length).unwrap()).ok(), Some(length));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&length).unwrap()), Ok(length));

    let bath = Uncertain::new(Celsius::new(20.0), qty!(0.5 K));
    let text = r#"{"value":"293.15 K","deviation":"0.5 K","degrees_of_freedom":"inf","distribution":"normal"}"#;
    assert_eq!(
        (serde_json::to_string(&bath).unwrap().as_str(), serde_json::from_str(text).ok()),
        (text, Some(bath))
    );
    assert_eq!(toml::from_str("value = '293.15 K'\ndeviation = '0.5 K'").ok(), Some(bath));
    for (from, to) in
        [("0.5", "-0.5"), ("inf", "0"), ("degrees_of_freedom", "dof"), ("0.5 K", "0.5 m")]
    {
        assert!(
            serde_json::from_str::<Uncertain<Point<Temperature>>>(&text.replace(from, to)).is_err()
        );
    }
}
