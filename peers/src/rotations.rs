//! Turning vectors and composing rotations, with frames and in nalgebra.

use std::hint::black_box;

use measurand::frame;
use measurand::frame::{Framed, Orientation};
use measurand::units::METER;
use nalgebra::{UnitQuaternion, Vector3};

use crate::table::{row, seconds};
use crate::timing::race;

frame!(Body);
frame!(Local);

const COUNT: usize = 256;

/// Applies `combine` to each pair, and keeps the compiler from dropping the results.
#[inline(always)]
fn each<A: Copy, B: Copy, C>(
    left: &[A; COUNT],
    right: &[B; COUNT],
    results: &mut [C; COUNT],
    combine: impl Fn(A, B) -> C,
) {
    for ((&a, &b), result) in black_box(left).iter().zip(black_box(right)).zip(black_box(results)) {
        *result = combine(a, b);
    }
}

pub fn all() {
    let vectors: [_; COUNT] = std::array::from_fn(|k| Vector3::new(k as f64, 1.0, -2.0));
    let turns = vectors.map(UnitQuaternion::from_scaled_axis);
    let framed = vectors.map(|vector| METER.of(Framed::<Body>::from_nalgebra(vector)));
    let attitudes = turns.map(Orientation::<Body, Local>::from_nalgebra);
    let steps = turns.map(Orientation::<Body, Body>::from_nalgebra);

    let (mut ours, mut theirs) = (framed.map(|vector| attitudes[0] * vector), vectors);
    let times = race(
        500,
        [&mut || each(&attitudes, &framed, &mut ours, |a, b| a * b), &mut || {
            each(&turns, &vectors, &mut theirs, |a, b| a * b)
        }],
    );
    assert!((ours[9].value().into_nalgebra() - theirs[9]).norm() < 1e-12);
    row("Turning 256 vectors", seconds, times[0], ("nalgebra", times[1]), Some(1.05));

    let (mut ours, mut theirs) = (attitudes, turns);
    let times = race(
        500,
        [&mut || each(&attitudes, &steps, &mut ours, |a, b| a * b), &mut || {
            each(&turns, &turns, &mut theirs, |a, b| a * b)
        }],
    );
    assert!(ours[9].into_nalgebra().angle_to(&theirs[9]) < 1e-7);
    row("Composing 256 pairs of rotations", seconds, times[0], ("nalgebra", times[1]), Some(1.05));
}
