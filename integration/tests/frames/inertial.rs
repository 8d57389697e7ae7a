//! The filter of the example `inertial`.

use measurand::linear::State;
use measurand::prelude::*;

use crate::flight::fly;

#[test]
fn it_converges_and_its_errors_agree_with_its_covariance() {
    const FLIGHTS: u32 = 24;
    let mut total = 0.0;
    for seed in 1..=FLIGHTS {
        let (filter, truth) = fly(qty!(1 min), seed.into()).unwrap();
        let error = filter.nominal.drift_to(truth);
        // It starts some 17 m, 1.7 m/s and 0.35°/s off.
        assert!(
            error.position.norm() < qty!(1.5 m) && error.velocity.norm() < qty!(0.7 m / s),
            "{error}"
        );
        assert!(filter.covariance.deviations().turn_bias.norm() < qty!(0.1 deg / s));
        total += error.into_column().mahalanobis(filter.covariance).unwrap().powi(2);
    }
    // The sum has a χ² distribution, whose variance is twice its mean.
    let mean = f64::from(18 * FLIGHTS);
    assert!((total - mean).abs() < 3.0 * (2.0 * mean).sqrt(), "{total} is not near {mean}");
}

#[cfg(feature = "autodiff")]
#[test]
fn its_jacobian_is_the_automatic_one() {
    use measurand::autodiff::{Lift, linearize};
    use measurand::frame::Framed;

    use crate::filter::{Drift, Imu, Nominal, transition};

    fn lifted<V: Real>(nominal: Nominal) -> Nominal<V> {
        Nominal {
            position: nominal.position.lift(),
            velocity: nominal.velocity.lift(),
            attitude: nominal.attitude.lift(),
            force_bias: nominal.force_bias.lift(),
            turn_bias: nominal.turn_bias.lift(),
            gravity: nominal.gravity.lift(),
        }
    }

    let (nominal, dt) = (fly(qty!(3 s), 1).unwrap().1, qty!(10 ms));
    for rate in [qty!(0 rad / s), qty!(0.02 rad / s), qty!(1 rad / s)] {
        let turn = Framed::new([0.6, 0.0, -0.8]) * rate + nominal.turn_bias;
        let imu = Imu { force: Framed::new([1.0, -2.0, -9.0]) * qty!(1 m / s^2), turn };
        let next = lifted(nominal.advanced(imu, dt));
        let (_, automatic) = linearize(Drift::<f64>::default(), |drift| {
            next.drift_to(lifted(nominal).corrected(drift).advanced(imu.lift(), dt.lift()))
        });
        // The one by hand leaves out the term dt·θ²/6.
        let neglected = dt.value() * (rate * dt).value().powi(2) / 6.0;
        assert!(
            (automatic - transition(nominal, imu, dt)).into_nalgebra().amax() < neglected + 1e-14
        );
    }
}
