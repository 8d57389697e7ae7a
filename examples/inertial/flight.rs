//! A simulated flight that weaves and rolls, so that the filter can tell its states apart.

use core::f64::consts::TAU;

use measurand::frame::{Frame, Framed, Orientation, Position};
use measurand::linear::Covariance;
use measurand::{prelude::*, units::*};

use super::filter::*;

const PERIOD: Quantity<Time> = qty!(50 ms);
const SAMPLES_PER_FIX: u32 = 10;

/// A seeded source of normal errors.
struct Noise(u64);

impl Noise {
    fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ((self.0 >> 12) as f64 + 0.5) * f64::EPSILON
    }

    /// An error with these deviations, by Box and Muller's method.
    fn draw<D: Dimension, F: Frame>(
        &mut self,
        deviations: Quantity<D, Framed<F>>,
    ) -> Quantity<D, Framed<F>> {
        let mut normal = || (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos();
        Quantity::from_components(deviations.components().map(|deviation| deviation * normal()))
    }
}

fn on_each_axis<D: Dimension, F: Frame>(size: Quantity<D>) -> Quantity<D, Framed<F>> {
    Quantity::from_components([size; 3])
}

/// Three sine waves of this amplitude.
fn waves<D: Dimension, F: Frame>(
    amplitude: Quantity<D>,
    periods: [Quantity<Time>; 3],
    time: Quantity<Time>,
) -> Quantity<D, Framed<F>> {
    Quantity::from_components(
        periods.map(|period| amplitude * (time / period * qty!(360 deg)).sin()),
    )
}

/// The filter and the truth after a flight of this length.
pub fn fly(duration: Quantity<Time>, seed: u64) -> Option<(Filter, Nominal)> {
    let mut noise = Noise(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let doubt = Drift {
        position: on_each_axis(qty!(10 m)),
        velocity: on_each_axis(qty!(1 m / s)),
        attitude: on_each_axis(qty!(1 deg)),
        force_bias: on_each_axis(qty!(0.1 m / s^2)),
        turn_bias: on_each_axis(qty!(0.2 deg / s)),
        gravity: on_each_axis(qty!(0.05 m / s^2)),
    };
    let nominal = Nominal {
        position: Position::default(),
        velocity: Framed::new([1.0, 0.0, 0.0]) * qty!(20 m / s),
        attitude: Orientation::from_yaw_pitch_roll(qty!(30 deg), qty!(5 deg), qty!(0 deg)),
        force_bias: Quantity::zero(),
        turn_bias: Quantity::zero(),
        gravity: Framed::new([0.0, 0.0, 1.0]) * STANDARD_GRAVITY,
    };
    let mut filter = Filter { nominal, covariance: Covariance::<Drift>::from_deviations(doubt) };
    let mut truth = nominal.corrected(Drift {
        position: noise.draw(doubt.position),
        velocity: noise.draw(doubt.velocity),
        attitude: noise.draw(doubt.attitude),
        force_bias: noise.draw(doubt.force_bias),
        turn_bias: noise.draw(doubt.turn_bias),
        gravity: noise.draw(doubt.gravity),
    });

    let times = (1_u32..).map(|sample| (sample, PERIOD * f64::from(sample)));
    for (sample, time) in times.take_while(|&(_, time)| time <= duration) {
        let acceleration = waves(qty!(4 m / s^2), [qty!(7 s), qty!(11 s), qty!(5 s)], time);
        let imu = Imu {
            force: truth.attitude.inverse() * (acceleration - truth.gravity) + truth.force_bias,
            turn: waves(qty!(25 deg / s), [qty!(6 s), qty!(9 s), qty!(17 s)], time)
                + truth.turn_bias,
        };
        truth = truth.advanced(imu, PERIOD);
        let measured = Imu {
            force: imu.force + noise.draw(on_each_axis(FORCE_NOISE)),
            turn: imu.turn + noise.draw(on_each_axis(TURN_NOISE)),
        };
        filter.predict(measured, PERIOD);
        if sample % SAMPLES_PER_FIX == 0 {
            filter.update(truth.position + noise.draw(on_each_axis(FIX_NOISE)))?;
        }
    }
    Some((filter, truth))
}
