//! The heat equation, typed and bare.

#![allow(clippy::reversed_empty_ranges, reason = "in `s!`, a negative index counts from the end")]

use std::hint::black_box;

use measurand::units::*;
use ndarray::{Array2, s};

use crate::table::{row, seconds};
use crate::timing::race;

macro_rules! gather {
    ($field:ident, $sum:ident $(, $borrow:tt)?) => {
        $sum.assign(&$field.slice(s![..-2, 1..-1]));
        $sum += $($borrow)? $field.slice(s![2.., 1..-1]);
        $sum += $($borrow)? $field.slice(s![1..-1, ..-2]);
        $sum += $($borrow)? $field.slice(s![1..-1, 2..]);
    };
}

pub fn heat() {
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
