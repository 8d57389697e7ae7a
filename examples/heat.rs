//! Solves the heat equation on a square copper plate, and checks it against the analytic decay.

#![allow(clippy::reversed_empty_ranges, reason = "in `s!`, a negative index counts from the end")]

use std::f64::consts::PI;

use measurand::prelude::*;
use measurand::units::*;
use ndarray::{Array2, s};

const CELLS: usize = 40;

fn main() {
    let (side, diffusivity) = (qty!(20 cm), qty!(111 mm^2 / s));
    let spacing = side / CELLS as f64;
    let dt = 0.2 * spacing * spacing / diffusivity;

    // The edges stay at room temperature, and the excess over that starts as one half wave.
    let wave = |index: usize| (PI * index as f64 / CELLS as f64).sin();
    let mut excess =
        KELVIN.of(Array2::from_shape_fn((CELLS + 1, CELLS + 1), |(i, j)| 80.0 * wave(i) * wave(j)));
    let mut neighbours = KELVIN.of(Array2::<f64>::zeros((CELLS - 1, CELLS - 1)));

    let steps = 400;
    for _ in 0..steps {
        neighbours.assign(&excess.slice(s![..-2, 1..-1]));
        neighbours += excess.slice(s![2.., 1..-1]);
        neighbours += excess.slice(s![1..-1, ..-2]);
        neighbours += excess.slice(s![1..-1, 2..]);
        excess.slice_mut(s![1..-1, 1..-1]).update_with(&neighbours, |here, around| {
            let curvature = (around - 4.0 * here) / (spacing * spacing);
            here + diffusivity * curvature * dt
        });
    }

    let time = dt * f64::from(steps);
    let analytic = 80.0 * KELVIN * (-2.0 * PI * PI * diffusivity * time / (side * side)).exp();
    let peak = excess.max_element().expect("the plate has cells");
    println!("after {time:.1} the middle is {peak:.3} above the room; theory says {analytic:.3}");
    assert!(((peak - analytic) / analytic).abs() < 1e-3);
}
