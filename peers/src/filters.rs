//! Kalman steps, typed and in nalgebra alone.

#[path = "../filter/bare.rs"]
mod bare;
#[path = "../filter/typed.rs"]
mod typed;

use std::hint::black_box;

use measurand::linear::{Axis, Column, Covariance, Matrix};
use measurand::prelude::*;
use measurand::units::*;
use nalgebra::{Rotation3, SMatrix, Vector3};

use crate::table::{row, seconds};
use crate::timing::race;

/// One text for all, so that they differ only in how they invert.
macro_rules! kalman {
    ($inputs:expr $(, $factors:ident)?) => {{
        let (x, p, f, q, h, r, z) = *$inputs;
        let (x, p) = (f * x, f * p * f.transpose() + q);
        let gain = p * h.transpose() * (h * p * h.transpose() + r)$(.$factors())?.try_inverse().unwrap();
        (x + gain * (z - h * x), p - gain * h * p)
    }};
}

type Inputs<X, Z> =
    (Column<X>, Covariance<X>, Matrix<X, X>, Covariance<X>, Matrix<Z, X>, Covariance<Z>, Column<Z>);

fn typed_step<X: Axis, Z: Axis>(inputs: &Inputs<X, Z>) -> (Column<X>, Covariance<X>) {
    kalman!(inputs)
}

fn numbers<const R: usize, const C: usize>() -> SMatrix<f64, R, C> {
    SMatrix::from_fn(|i, j| if i == j { 1.0 } else { 0.01 / (1 + i + j) as f64 })
}

macro_rules! filter {
    ($state:ty: $n:literal, $seen:ty: $m:literal) => {{
        let square = numbers::<$n, $n>();
        let bare = (
            numbers::<$n, 1>(),
            square,
            square,
            square,
            numbers::<$m, $n>(),
            numbers::<$m, $m>(),
            numbers::<$m, 1>(),
        );
        let typed: Inputs<$state, $seen> = (
            Matrix::from_nalgebra(bare.0),
            Matrix::from_nalgebra(bare.1),
            Matrix::from_nalgebra(bare.2),
            Matrix::from_nalgebra(bare.3),
            Matrix::from_nalgebra(bare.4),
            Matrix::from_nalgebra(bare.5),
            Matrix::from_nalgebra(bare.6),
        );
        assert!((typed_step(&typed).1.into_nalgebra() - kalman!(&bare).1).norm() < 1e-12);
        let [ours, by_lu, by_default] = race(
            2000,
            [
                &mut || _ = black_box(typed_step(black_box(&typed))),
                &mut || _ = black_box(kalman!(black_box(&bare), lu)),
                &mut || _ = black_box(kalman!(black_box(&bare))),
            ],
        );
        let name = concat!("Kalman step, ", $n, " states and ", $m, " measurements");
        row(name, seconds, ours, ("nalgebra's LU", by_lu), Some(1.1));
        let default = if $m <= 4 { "its cofactor inverse" } else { "its `try_inverse`" };
        row("… the same", seconds, ours, (default, by_default), None);
    }};
}

fn inertial() {
    let turned = Rotation3::from_euler_angles(0.1, 0.2, 0.3).into_inner();
    let inputs = (
        numbers::<18, 18>(),
        turned,
        Vector3::new(1.0, -2.0, -9.0),
        0.01,
        Vector3::new(0.3, 0.2, 0.1),
    );
    let ours = || {
        let (p, turned, force, dt, surprise) = *black_box(&inputs);
        let p = typed::predict(
            &Matrix::from_nalgebra(p),
            turned,
            METER_PER_SECOND_SQUARED.of(force),
            dt * SECOND,
        );
        typed::update(&p, METER.of(surprise)).unwrap()
    };
    let theirs = || {
        let (p, turned, force, dt, surprise) = *black_box(&inputs);
        bare::update(&bare::predict(&p, turned, force, dt), surprise).unwrap()
    };
    assert!((ours().1.into_nalgebra() - theirs().1).norm() < 1e-12);
    let [ours, theirs] =
        race(500, [&mut || _ = black_box(ours()), &mut || _ = black_box(theirs())]);
    row(
        "Predict and update of a named state of 18 numbers",
        seconds,
        ours,
        ("nalgebra", theirs),
        Some(1.1),
    );
}

pub fn all() {
    type Place = (Length, Length, Length);
    type Motion = ([Length; 3], [Velocity; 3]);
    type Inertial =
        ([Length; 3], [Velocity; 3], [Angle; 3], [Acceleration; 3], [AngularVelocity; 3]);
    filter!(Motion: 6, Place: 3);
    filter!(Motion: 6, Motion: 6);
    filter!(Inertial: 15, Motion: 6);
    inertial();
}
