//! The worked examples in annex H of the GUM (JCGM 100:2008). The results are those of the Python package
//! GTC, which has more digits than the guide prints.

use measurand::prelude::*;
use measurand::uncertainty::{Estimate, Uncertain};
use measurand::units::*;

/// To the last digit that `expected` has.
#[track_caller]
fn assert_figure(found: f64, expected: &str) {
    let decimals = expected.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{found:.decimals$}"), expected);
}

#[test]
fn h1_an_end_gauge() {
    let measured = |value, deviation, freedom| {
        Uncertain::new(value * NANOMETER, deviation * NANOMETER).with_degrees_of_freedom(freedom)
    };
    let inputs = (
        measured(50_000_623.0_f64, 25.0_f64, 18.0),
        measured(215.0, 5.8, 24.0),
        measured(0.0, 3.9, 5.0),
        measured(0.0, 6.7, 8.0),
        Uncertain::rectangular(qty!(11.5e-6 / K), qty!(2e-6 / K)),
        Uncertain::rectangular(qty!(0 / K), qty!(1e-6 / K)).with_degrees_of_freedom(50.0),
        Uncertain::rectangular(qty!(0 K), qty!(0.05 K)).with_degrees_of_freedom(2.0),
        Uncertain::new(qty!(-0.1 K), qty!(0.2 K)),
        Uncertain::arcsine(qty!(0 K), qty!(0.5 K)),
    );
    // In two steps, which must give what one would.
    let result = Estimate::independent(inputs)
        .propagate(|(standard, d0, d1, d2, alpha, d_alpha, d_theta, theta, cycle)| {
            (standard, d0 + d1 + d2, d_alpha * (theta + cycle) + alpha * d_theta)
        })
        .propagate(|(standard, difference, strain)| standard + difference - standard * strain);

    let length = result.at::<0>();
    assert_figure(length.value().get(NANOMETER), "50000838");
    assert_figure(length.deviation().get(NANOMETER), "31.66388");
    assert_figure(length.degrees_of_freedom(), "16.7519");
    assert_figure(length.coverage_factor(0.99).unwrap(), "2.90355");
    assert_figure(
        (*length.coverage_interval(0.99).unwrap().end() - length.value()).get(NANOMETER),
        "92",
    );
    assert_eq!(length.display_in(NANOMETER).to_string(), "50000838(32) nm");

    // Table H.1 of the guide.
    let budget: Vec<_> = result
        .budget::<0>()
        .map(|line| format!("{:.1}", line.change().abs().get(NANOMETER)))
        .collect();
    assert_eq!(budget, ["25.0", "5.8", "3.9", "6.7", "0.0", "2.9", "16.6", "0.0", "0.0"]);
    assert_figure(result.budget::<0>().map(|line| line.share()).sum(), "1.00000000000000");
}

#[test]
fn h2_resistance_and_reactance() {
    let readings = [
        (5.007, 19.663, 1.0456),
        (4.994, 19.639, 1.0438),
        (5.005, 19.640, 1.0468),
        (4.990, 19.685, 1.0428),
        (4.999, 19.678, 1.0433),
    ];
    let means = Estimate::from_samples(
        readings.map(|(v, i, phase)| (v * VOLT, i * MILLIAMPERE, phase * RADIAN)),
    )
    .unwrap();
    assert_figure(means.correlation::<0, 1>(), "-0.36");
    let result = means.propagate(|(v, i, phase)| (v * phase.cos() / i, v * phase.sin() / i, v / i));

    let figures =
        [("127.732170", "0.0710714"), ("219.846512", "0.2955817"), ("254.259702", "0.2363361")];
    for (found, (value, deviation)) in
        [result.at::<0>(), result.at::<1>(), result.at::<2>()].into_iter().zip(figures)
    {
        assert_figure(found.value().get(OHM), value);
        assert_figure(found.deviation().get(OHM), deviation);
        assert_eq!(found.degrees_of_freedom(), 4.0);
    }
    assert_figure(result.correlation::<0, 1>(), "-0.588430");
    assert_figure(result.correlation::<0, 2>(), "-0.485259");
    assert_figure(result.correlation::<1, 2>(), "0.992512");
}

#[test]
fn h3_a_thermometer() {
    let readings =
        [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511];
    let corrections =
        [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160];
    let data = readings.map(Celsius::new).into_iter().zip(corrections.map(|b| b * KELVIN));
    let above = |t: Celsius| (t - Celsius::new(20.0)).to_si();
    let line =
        Estimate::fit((qty!(0 K), 0.0 * ONE), data, |(y1, y2), t| y1 + y2 * above(t)).unwrap();

    assert_figure(line.at::<0>().value().get(KELVIN), "-0.1712038");
    assert_figure(line.at::<0>().deviation().get(KELVIN), "0.0028776");
    assert_figure(line.at::<1>().value().into(), "0.00218270");
    assert_figure(line.at::<1>().deviation().into(), "0.00066794");
    assert_figure(line.correlation::<0, 1>(), "-0.930430");

    let correction = line.propagate(|(y1, y2)| y1 + y2 * above(Celsius::new(30.0))).at::<0>();
    assert_figure(correction.value().get(KELVIN), "-0.1493768");
    assert_figure(correction.deviation().get(KELVIN), "0.0041386");
    assert_eq!(correction.degrees_of_freedom(), 9.0);
}
