//! A Kalman step and the heat equation, typed and bare.

#![allow(clippy::reversed_empty_ranges, reason = "in `s!`, a negative index counts from the end")]

use std::hint::black_box;

use measurand::linear::{Axis, Column, Covariance, Matrix};
use measurand::prelude::*;
use measurand::units::*;
use nalgebra::SMatrix;
use ndarray::{Array2, s};

use crate::parsing::race;
use crate::table::{row, seconds};

/// One text for both, so that they cannot differ.
macro_rules! kalman {
    ($inputs:expr) => {{
        let (x, p, f, q, h, r, z) = *$inputs;
        let (x, p) = (f * x, f * p * f.transpose() + q);
        let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse().unwrap();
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
    ($state:ty: $n:literal, $seen:ty: $m:literal, $most:expr) => {{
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
        let [ours, theirs] = race(
            2000,
            [&mut || _ = black_box(typed_step(black_box(&typed))), &mut || {
                _ = black_box(kalman!(black_box(&bare)))
            }],
        );
        row(
            concat!("Kalman step, ", $n, " states and ", $m, " measurements"),
            seconds,
            ours,
            ("nalgebra", theirs),
            $most,
        );
    }};
}

macro_rules! gather {
    ($field:ident, $sum:ident $(, $borrow:tt)?) => {
        $sum.assign(&$field.slice(s![..-2, 1..-1]));
        $sum += $($borrow)? $field.slice(s![2.., 1..-1]);
        $sum += $($borrow)? $field.slice(s![1..-1, ..-2]);
        $sum += $($borrow)? $field.slice(s![1..-1, 2..]);
    };
}

fn heat() {
    let arrays = || {
        (
            Array2::from_shape_fn((200, 200), |(i, j)| (1 + i * j) as f64),
            Array2::<f64>::zeros((198, 198)),
        )
    };
    let ((mut bare, mut bare_sum), (field, sum)) = (arrays(), arrays());
    let (mut field, mut sum) = (KELVIN.of(field), KELVIN.of(sum));
    let (diffusivity, dt, spacing) = black_box((1e-4, 0.05, 0.005));
    let mut ours = || {
        let (diffusivity, dt, spacing) =
            (diffusivity * SQUARE_METER / SECOND, dt * SECOND, spacing * METER);
        gather!(field, sum);
        field.slice_mut(s![1..-1, 1..-1]).update_with(&sum, |here, around| {
            here + diffusivity * (around - 4.0 * here) / (spacing * spacing) * dt
        });
    };
    let mut theirs = || {
        let (diffusivity, dt, spacing) = (diffusivity, dt, spacing);
        gather!(bare, bare_sum, &);
        bare.slice_mut(s![1..-1, 1..-1]).zip_mut_with(&bare_sum, |here, around| {
            *here += diffusivity * (around - 4.0 * *here) / (spacing * spacing) * dt
        });
    };
    let [ours, theirs] = race(50, [&mut ours, &mut theirs]);
    assert_eq!(field.value(), bare);
    row("Heat equation, a step on 200 × 200 cells", seconds, ours, ("ndarray", theirs), Some(1.05));
}

pub fn all() {
    type L = Length;
    type V = Velocity;
    type A = Acceleration;
    type W = AngularVelocity;
    filter!((L, L, L, V, V, V): 6, (L, L, L): 3, Some(1.05));
    filter!((L, L, L, V, V, V): 6, (L, L, L, V, V, V): 6, None);
    filter!((L, L, L, V, V, V, Angle, Angle, Angle, A, A, A, W, W, W): 15, (L, L, L, V, V, V): 6, Some(1.05));
    heat();
}
