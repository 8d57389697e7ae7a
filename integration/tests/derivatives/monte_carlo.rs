use measurand::prelude::*;
use measurand::uncertainty::{Estimate, Uncertain};
use measurand::units::*;
use rand::SeedableRng;
use rand::rngs::SmallRng;

use crate::assert_near;

/// JCGM 101:2008, 9.4.
#[test]
fn where_first_order_fails() {
    fn loss<V: Real>(
        (a, b): (Quantity<Dimensionless, V>, Quantity<Dimensionless, V>),
    ) -> Quantity<Dimensionless, V> {
        a * a + b * b
    }
    let part = Uncertain::new(0.0 * ONE, 0.005 * ONE);
    let inputs = Estimate::independent((part, part));
    assert_eq!(inputs.propagate(loss).at::<0>().deviation(), 0.0);

    let result =
        inputs.monte_carlo(&mut SmallRng::seed_from_u64(1), 100_000, loss).unwrap().at::<0>();
    assert_near(result.value().into(), 50e-6, 0.015);
    assert_near(result.deviation().into(), 50e-6, 0.02);
    assert!(inputs.monte_carlo(&mut SmallRng::seed_from_u64(1), 1, loss).is_none());
}

#[test]
fn samples_fall_in_the_coverage_interval_of_each_distribution() {
    const TRIALS: usize = 20_000;
    let (value, width, mut rng) = (qty!(5 m), qty!(2 m), SmallRng::seed_from_u64(2));
    let normal = Uncertain::new(value, width);
    let shapes = [
        Uncertain::rectangular(value, width),
        Uncertain::triangular(value, width),
        Uncertain::arcsine(value, width),
    ];
    for input in [0.7, 3.0, f64::INFINITY]
        .map(|freedom| normal.with_degrees_of_freedom(freedom))
        .into_iter()
        .chain(shapes)
    {
        let estimate = Estimate::independent(input);
        let samples: Vec<_> = (0..TRIALS).map(|_| estimate.sample(&mut rng)).collect();
        for probability in [0.3, 0.9] {
            let interval = input.coverage_interval(probability).unwrap();
            let share = samples.iter().filter(|sample| interval.contains(sample)).count() as f64
                / TRIALS as f64;
            assert!(
                (share - probability).abs()
                    < 4.0 * (probability * (1.0 - probability) / TRIALS as f64).sqrt(),
                "{input:?}"
            );
        }
    }
}

#[test]
fn samples_keep_their_correlation() {
    let readings = (0..12).map(|k| (f64::from(k) * VOLT, f64::from(k + 5 * (k % 3)) * AMPERE));
    let means = Estimate::from_samples(readings).unwrap();
    let drawn = means.monte_carlo(&mut SmallRng::seed_from_u64(3), 40_000, |x| x).unwrap();
    assert_near(drawn.correlation::<0, 1>(), means.correlation::<0, 1>(), 0.02);
    // Student's t with 11 degrees of freedom has the variance 11/9.
    assert!(drawn.covariance().is_close_to(&(means.covariance() * (11.0 / 9.0)), 0.04));
}
