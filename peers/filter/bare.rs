//! The filter of `typed.rs`, in nalgebra alone.

use nalgebra::{Matrix3, SMatrix, SVector, Vector3};

type Square = SMatrix<f64, 18, 18>;

pub fn predict(p: &Square, turned: Matrix3<f64>, force: Vector3<f64>, dt: f64) -> Square {
    let mut step = Square::identity();
    step.fixed_view_mut::<3, 3>(0, 3).copy_from(&(Matrix3::identity() * dt));
    step.fixed_view_mut::<3, 3>(3, 6).copy_from(&(-(turned * force.cross_matrix()) * dt));
    step.fixed_view_mut::<3, 3>(3, 9).copy_from(&(-turned * dt));
    step.fixed_view_mut::<3, 3>(3, 15).copy_from(&(Matrix3::identity() * dt));
    step.fixed_view_mut::<3, 3>(6, 12).copy_from(&(Matrix3::identity() * -dt));
    let mut p = step * *p * step.transpose();
    (3..6).for_each(|index| p[(index, index)] += (0.05 * dt).powi(2));
    (6..9).for_each(|index| p[(index, index)] += (0.002 * dt).powi(2));
    p
}

pub fn update(p: &Square, surprise: Vector3<f64>) -> Option<(SVector<f64, 18>, Square)> {
    let sensor = SMatrix::<f64, 3, 18>::identity();
    let noise = Matrix3::from_diagonal(&Vector3::repeat(0.25));
    let gain = (sensor * *p * sensor.transpose() + noise).lu().solve(&(sensor * *p))?.transpose();
    let kept = Square::identity() - gain * sensor;
    Some((gain * surprise, kept * *p * kept.transpose() + gain * noise * gain.transpose()))
}
