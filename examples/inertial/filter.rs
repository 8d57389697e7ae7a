//! An error-state Kalman filter of 18 states, for an IMU with position fixes.
//!
//! The nominal state integrates the IMU. The filter estimates how far that has drifted, with the error
//! of the attitude in the body's frame.

use measurand::frame::{
    Along, ForwardRightDown, Framed, NorthEastDown, Orientation, Position, Tensor,
};
use measurand::linear::{Covariance, Matrix, State};
use measurand::{frame, prelude::*, state, units::*};

frame!(pub Body: ForwardRightDown);
frame!(pub Local: NorthEastDown);

pub type InBody<D, V = f64> = Quantity<D, Framed<Body, V>>;
pub type InLocal<D, V = f64> = Quantity<D, Framed<Local, V>>;

state! {
    /// What leads from the nominal state to the true one.
    pub struct Drift {
        pub position: Along<Length, Local>,
        pub velocity: Along<Velocity, Local>,
        pub attitude: Along<Angle, Body>,
        pub force_bias: Along<Acceleration, Body>,
        pub turn_bias: Along<AngularVelocity, Body>,
        pub gravity: Along<Acceleration, Local>,
    }

    pub struct Imu {
        /// The specific force: the acceleration less gravity.
        pub force: Along<Acceleration, Body>,
        pub turn: Along<AngularVelocity, Body>,
    }
}

/// The standard deviations of one sample or fix.
pub const FORCE_NOISE: Quantity<Acceleration> = qty!(0.05 m / s^2);
pub const TURN_NOISE: Quantity<AngularVelocity> = qty!(0.1 deg / s);
pub const FIX_NOISE: Quantity<Length> = qty!(50 cm);

#[derive(Clone, Copy)]
pub struct Nominal<V: Real = f64> {
    pub position: Position<Local, V>,
    pub velocity: InLocal<Velocity, V>,
    pub attitude: Orientation<Body, Local, V>,
    pub force_bias: InBody<Acceleration, V>,
    pub turn_bias: InBody<AngularVelocity, V>,
    pub gravity: InLocal<Acceleration, V>,
}

impl<V: Real> Nominal<V> {
    pub fn advanced(self, imu: Imu<V>, dt: Quantity<Time, V>) -> Self {
        let acceleration = self.attitude * (imu.force - self.force_bias) + self.gravity;
        let turn = Orientation::from_rotation_vector((imu.turn - self.turn_bias) * dt);
        Self {
            position: self.position + self.velocity * dt,
            velocity: self.velocity + acceleration * dt,
            attitude: (self.attitude * turn).normalized(),
            ..self
        }
    }

    pub fn corrected(self, drift: Drift<V>) -> Self {
        Self {
            position: self.position + drift.position,
            velocity: self.velocity + drift.velocity,
            attitude: self.attitude * Orientation::from_rotation_vector(drift.attitude),
            force_bias: self.force_bias + drift.force_bias,
            turn_bias: self.turn_bias + drift.turn_bias,
            gravity: self.gravity + drift.gravity,
        }
    }

    /// The reverse of `corrected`.
    pub fn drift_to(self, other: Self) -> Drift<V> {
        Drift {
            position: other.position - self.position,
            velocity: other.velocity - self.velocity,
            attitude: (self.attitude.inverse() * other.attitude).rotation_vector(),
            force_bias: other.force_bias - self.force_bias,
            turn_bias: other.turn_bias - self.turn_bias,
            gravity: other.gravity - self.gravity,
        }
    }
}

/// The Jacobian of the drift after `advanced` by the drift before it.
pub fn transition(nominal: Nominal, imu: Imu, dt: Quantity<Time>) -> Matrix<Drift, Drift> {
    let (force, angle) = (imu.force - nominal.force_bias, (imu.turn - nominal.turn_bias) * dt);
    let turned = nominal.attitude.matrix();
    // The right Jacobian of the turn, to first order in its angle.
    let smeared = ONE.of(Tensor::identity()) - angle.skew() / RADIAN / 2.0;

    let mut step = Matrix::<Drift, Drift>::identity();
    step.add_to_diagonal(Drift::position, Drift::velocity, dt);
    step.set_block(Drift::velocity, Drift::attitude, -(turned * force.skew()) * dt / RADIAN);
    step.set_block(Drift::velocity, Drift::force_bias, -turned * dt);
    step.add_to_diagonal(Drift::velocity, Drift::gravity, dt);
    step.set_block(
        Drift::attitude,
        Drift::attitude,
        Orientation::from_rotation_vector(-angle).matrix(),
    );
    step.set_block(Drift::attitude, Drift::turn_bias, -smeared * dt);
    step
}

#[derive(Clone, Copy)]
pub struct Filter {
    pub nominal: Nominal,
    pub covariance: Covariance<Drift>,
}

impl Filter {
    pub fn predict(&mut self, imu: Imu, dt: Quantity<Time>) {
        let step = transition(self.nominal, imu, dt);
        self.nominal = self.nominal.advanced(imu, dt);
        self.covariance = step * self.covariance * step.transpose();
        self.covariance.add_to_diagonal(
            Drift::velocity,
            Drift::velocity,
            (FORCE_NOISE * dt).powi::<2>(),
        );
        self.covariance.add_to_diagonal(
            Drift::attitude,
            Drift::attitude,
            (TURN_NOISE * dt).powi::<2>(),
        );
    }

    /// `None` if the covariance has broken down.
    pub fn update(&mut self, fix: Position<Local>) -> Option<()> {
        let sensor = Matrix::selecting(Drift::position);
        let noise = Covariance::<(Along<Length, Local>,)>::from_deviations((
            Quantity::from_components([FIX_NOISE; 3]),
        ));
        let spread = sensor * self.covariance * sensor.transpose() + noise;
        let gain = spread.solve(sensor * self.covariance)?.transpose();

        let surprise = (fix - self.nominal.position).into_column();
        self.nominal = self.nominal.corrected(Drift::from_column(gain * surprise));
        let kept = Matrix::identity() - gain * sensor;
        self.covariance = (kept * self.covariance * kept.transpose()
            + gain * noise * gain.transpose())
        .symmetrized();
        Some(())
    }
}
