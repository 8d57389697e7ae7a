//! The covariance steps of an inertial filter of 18 states. `bare.rs` is the same in nalgebra alone.

use measurand::linear::{Column, Covariance, Matrix, State};
use measurand::{prelude::*, state, units::*};
use nalgebra::{Matrix3, Vector3};

state! {
    pub struct Nav {
        pub position: [Length; 3],
        pub velocity: [Velocity; 3],
        pub attitude: [Angle; 3],
        pub force_bias: [Acceleration; 3],
        pub turn_bias: [AngularVelocity; 3],
        pub gravity: [Acceleration; 3],
    }
}

pub fn predict(
    p: &Covariance<Nav>,
    turned: Matrix3<f64>,
    force: Quantity<Acceleration, Vector3<f64>>,
    dt: Quantity<Time>,
) -> Covariance<Nav> {
    let mut step = Matrix::<Nav, Nav>::identity();
    step.set_block(Nav::position, Nav::velocity, Matrix3::identity() * dt);
    step.set_block(
        Nav::velocity,
        Nav::attitude,
        -(turned * force.map(|f| f.cross_matrix())) * dt / RADIAN,
    );
    step.set_block(Nav::velocity, Nav::force_bias, -turned * dt);
    step.set_block(Nav::velocity, Nav::gravity, Matrix3::identity() * dt);
    step.set_block(Nav::attitude, Nav::turn_bias, Matrix3::identity() * -dt);
    let mut p = step * *p * step.transpose();
    p.add_to_diagonal(Nav::velocity, Nav::velocity, (qty!(0.05 m / s^2) * dt).powi::<2>());
    p.add_to_diagonal(Nav::attitude, Nav::attitude, (qty!(0.002 rad / s) * dt).powi::<2>());
    p
}

pub fn update(
    p: &Covariance<Nav>,
    surprise: Quantity<Length, Vector3<f64>>,
) -> Option<(Column<Nav>, Covariance<Nav>)> {
    let sensor = Matrix::selecting(Nav::position);
    let noise = Covariance::<([Length; 3],)>::from_deviations((METER.of(Vector3::repeat(0.5)),));
    let gain = (sensor * *p * sensor.transpose() + noise).solve(sensor * *p)?.transpose();
    let kept = Matrix::identity() - gain * sensor;
    Some((
        gain * surprise.into_column(),
        kept * *p * kept.transpose() + gain * noise * gain.transpose(),
    ))
}
