//! Tracks a vehicle from noisy position fixes, with a Kalman filter for any state and any sensor.

use measurand::linear::{Axis, Column, Covariance, Matrix};
use measurand::prelude::*;
use measurand::units::*;

struct Filter<X: Axis> {
    estimate: Column<X>,
    covariance: Covariance<X>,
}

impl<X: Axis> Filter<X> {
    fn predict(&mut self, step: Matrix<X, X>, disturbance: Covariance<X>) {
        self.estimate = step * self.estimate;
        self.covariance = step * self.covariance * step.transpose() + disturbance;
    }

    /// Gives how many standard deviations the measurement was from the prediction.
    fn update<Z: Axis>(
        &mut self,
        sensor: Matrix<Z, X>,
        noise: Covariance<Z>,
        measured: Column<Z>,
    ) -> Option<f64> {
        let surprise = measured - sensor * self.estimate;
        let spread = sensor * self.covariance * sensor.transpose() + noise;
        let gain = spread.solve(sensor * self.covariance)?.transpose();
        self.estimate += gain * surprise;
        let kept = Matrix::identity() - gain * sensor;
        self.covariance =
            kept * self.covariance * kept.transpose() + gain * noise * gain.transpose();
        surprise.mahalanobis(spread)
    }
}

type State = (Length, Length, Velocity, Velocity);
type Fix = (Length, Length);
type Push = (Acceleration, Acceleration);

/// Noise with a standard deviation of one: twelve uniform numbers from a seeded generator.
fn noise(seed: &mut u64) -> f64 {
    let mut uniform = || {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (*seed >> 11) as f64 / (1_u64 << 53) as f64
    };
    (0..12).map(|_| uniform()).sum::<f64>() - 6.0
}

fn main() {
    let (dt, error, jolt) = (qty!(1 s), qty!(5 m), qty!(0.05 m / s^2));
    let mut step = Matrix::<State, State>::identity();
    step.set::<0, 2>(dt);
    step.set::<1, 3>(dt);
    let (half, none) = (dt * dt / 2.0, qty!(0 s));
    let pushed = Matrix::<State, Push>::from_rows((
        (half, none * dt),
        (none * dt, half),
        (dt, none),
        (none, dt),
    ));
    let disturbance =
        pushed * Covariance::<Push>::from_deviations((jolt, jolt)) * pushed.transpose();
    let sensor = Matrix::<Fix, State>::from_rows((
        (1.0 * ONE, 0.0 * ONE, none, none),
        (0.0 * ONE, 1.0 * ONE, none, none),
    ));
    let fix_noise = Covariance::<Fix>::from_deviations((error, error));

    let mut truth = Column::<State>::new((qty!(0 m), qty!(0 m), qty!(50 km / h), qty!(-20 km / h)));
    let doubt = (qty!(100 m), qty!(100 m), qty!(30 m / s), qty!(30 m / s));
    let mut filter = Filter::<State> {
        estimate: Column::zero(),
        covariance: Covariance::<State>::from_deviations(doubt),
    };
    let mut seed = 7;
    for second in 1..=60 {
        truth = step * truth;
        let fix =
            sensor * truth + Column::new((error * noise(&mut seed), error * noise(&mut seed)));
        filter.predict(step, disturbance);
        let surprise =
            filter.update(sensor, fix_noise, fix).expect("the noise of a fix is above zero");
        if second % 10 == 0 {
            println!("{second} s: {:.1}, last fix {surprise:.1} σ off", filter.estimate);
        }
    }
    let miss = filter.estimate - truth;
    println!("truth: {truth:.1}");
    assert!(miss.at::<2>().hypot(miss.at::<3>()) < 2.0 * KILOMETER / HOUR);
    assert!(miss.mahalanobis(filter.covariance).is_some_and(|distance| distance < 4.0));
}
