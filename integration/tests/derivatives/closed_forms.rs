//! Each function of the dual number against its derivative from the textbook.

use core::f64::consts::{LN_2, LN_10, PI};

use measurand::autodiff::{DualOver, Lift, derivative, linearize};
use measurand::num_traits::{Euclid, Float, Inv};
use measurand::prelude::*;

use crate::assert_near;
use crate::random::Random;

type One = DualOver<(Dimensionless,)>;
type Two = DualOver<(Dimensionless, Dimensionless)>;

fn slope(at: f64, function: impl Fn(One) -> One) -> (f64, f64) {
    let (value, slope) = derivative(at, |x| function(x.value()));
    (value.value(), slope.value())
}

fn gradient(at: (f64, f64), function: impl Fn(Two, Two) -> Two) -> (f64, [f64; 2]) {
    let (value, jacobian) = linearize(at, |(x, y)| function(x.value(), y.value()));
    (value.value(), [jacobian.at::<0, 0>().value(), jacobian.at::<0, 1>().value()])
}

fn points(low: f64, high: f64, seed: u64) -> impl Iterator<Item = f64> {
    let mut random = Random(seed);
    (0..200).map(move |_| low + (high - low) * (random.bits() >> 11) as f64 / (1_u64 << 53) as f64)
}

/// Each expression is evaluated with dual numbers and with `f64`.
macro_rules! of_one {
    ($($low:literal..$high:literal: |$x:ident| $function:expr => $derivative:expr;)*) => {$(
        for $x in points($low, $high, 1) {
            let (value, found) = slope($x, |$x| $function);
            assert_eq!(value, $function, "{}", stringify!($function));
            assert_near(found, $derivative, 1e-13);
        }
    )*};
}

#[test]
fn functions_of_one_variable() {
    of_one! {
        -9.0..9.0: |x| -x + 2.0 => -1.0;
        -9.0..9.0: |x| 3.0 - x * 2.0 => -2.0;
        -9.0..9.0: |x| 1.0 + 5.0 * (x - 1.0) / 4.0 => 1.25;
        -9.0..9.0: |x| 2.0 / x => -2.0 / (x * x);
        -9.0..9.0: |x| x % 2.0 => 1.0;
        0.1..9.0: |x| 7.0 % x => -(7.0 / x).trunc();
        -9.0..9.0: |x| x.recip() + x.inv() => -2.0 / (x * x);
        -9.0..9.0: |x| x.abs() => x / x.abs();
        -9.0..9.0: |x| x.fract() => 1.0;
        -9.0..9.0: |x| x.floor() + x.ceil() + x.round() + x.trunc() + x.signum() => 0.0;
        0.0..9.0: |x| x.sqrt() => 0.5 * x.powf(-0.5);
        -9.0..9.0: |x| x.cbrt() => x.abs().powf(-2.0 / 3.0) / 3.0;
        -9.0..9.0: |x| x.powi(5) => 5.0 * x * x * x * x;
        -9.0..9.0: |x| x.powi(-2) => -2.0 / (x * x * x);
        -90.0..90.0: |x| x.exp() => x.exp();
        -90.0..90.0: |x| x.exp_m1() => x.exp();
        -9.0..9.0: |x| x.exp2() => LN_2 * 2_f64.powf(x);
        0.0..9.0: |x| x.ln() => 1.0 / x;
        -1.0..9.0: |x| x.ln_1p() => 1.0 / (1.0 + x);
        0.0..9.0: |x| x.log2() => 1.0 / (x * LN_2);
        0.0..9.0: |x| x.log10() => 1.0 / (x * LN_10);
        -9.0..9.0: |x| x.sin() => x.cos();
        -9.0..9.0: |x| x.cos() => -x.sin();
        -9.0..9.0: |x| x.sin_cos().0 => x.cos();
        -9.0..9.0: |x| x.sin_cos().1 => -x.sin();
        -9.0..9.0: |x| x.tan() => x.cos().powi(-2);
        -0.99..0.99: |x| x.asin() => (1.0 - x * x).powf(-0.5);
        -0.99..0.99: |x| x.acos() => -(1.0 - x * x).powf(-0.5);
        -9.0..9.0: |x| x.atan() => 1.0 / (1.0 + x * x);
        -9.0..9.0: |x| x.sinh() => (x.exp() + (-x).exp()) / 2.0;
        0.1..9.0: |x| x.cosh() => (x.exp() - (-x).exp()) / 2.0;
        -90.0..90.0: |x| x.tanh() => 4.0 / (x.exp() + (-x).exp()).powi(2);
        -9.0..9.0: |x| x.asinh() => (x * x + 1.0).powf(-0.5);
        1.01..9.0: |x| x.acosh() => (x * x - 1.0).powf(-0.5);
        -0.99..0.99: |x| x.atanh() => 1.0 / (1.0 - x * x);
        -9.0..9.0: |x| x.to_degrees() => 180.0 / PI;
        -9.0..9.0: |x| x.to_radians() => PI / 180.0;
    }
}

macro_rules! of_two {
    ($($low:literal: |$x:ident, $y:ident| $function:expr => $derivatives:expr;)*) => {$(
        for ($x, $y) in points($low, 9.0, 2).zip(points($low, 9.0, 3)) {
            let (value, found) = gradient(($x, $y), |$x, $y| $function);
            assert_eq!(value, $function, "{}", stringify!($function));
            found.into_iter().zip($derivatives).for_each(|(found, expected)| assert_near(found, expected, 1e-13));
        }
    )*};
}

#[test]
fn functions_of_two_variables() {
    of_two! {
        -9.0: |x, y| x + y - (y + y + y) => [1.0, -2.0];
        -9.0: |x, y| x * y => [y, x];
        -9.0: |x, y| x / y => [1.0 / y, -x / (y * y)];
        -9.0: |x, y| x % y => [1.0, -(x / y).trunc()];
        -9.0: |x, y| Euclid::rem_euclid(&x, &y) => [1.0, -x.div_euclid(y)];
        -9.0: |x, y| x.mul_add(y, y) => [y, x + 1.0];
        -9.0: |x, y| x.hypot(y) => [x, y].map(|side| side / (x * x + y * y).sqrt());
        -9.0: |x, y| x.atan2(y) => [y, -x].map(|side| side / (x * x + y * y));
        -9.0: |x, y| x.max(y) => [x > y, x < y].map(f64::from);
        -9.0: |x, y| x.min(y) => [x < y, x > y].map(f64::from);
        -9.0: |x, y| x.copysign(y) => [(x * y).signum(), 0.0];
        -9.0: |x, y| Float::abs_sub(x, y) => [1.0, -1.0].map(|slope| if x > y { slope } else { 0.0 });
        0.0: |x, y| x.powf(y) => [y * x.powf(y) / x, x.powf(y) * x.ln()];
        1.1: |x, y| x.log(y) => [1.0 / (x * y.ln()), -x.ln() / (y * y.ln() * y.ln())];
    }
}

#[test]
fn where_the_plain_formula_gives_nan() {
    for (exponent, expected) in [(0, (1.0, 0.0)), (1, (0.0, 1.0)), (2, (0.0, 0.0)), (3, (0.0, 0.0))]
    {
        assert_eq!(slope(0.0, |x| x.powi(exponent)), expected);
        assert_eq!(slope(0.0, |x| x.powf(f64::from(exponent).lift())), expected);
    }
    assert_eq!(slope(1.0, |x| x.powi(i32::MIN)), (1.0, i32::MIN.into()));
    assert_eq!(slope(-2.0, |x| x.powf(3.0.lift())), (-8.0, 12.0));
    assert_eq!(gradient((0.0, 2.5), Two::powf), (0.0, [0.0, 0.0]));
    assert_eq!(gradient((0.0, 3.0), |x, y| x.sqrt() + y), (3.0, [f64::INFINITY, 1.0]));

    let zero: One = 0.0.lift();
    for constant in [
        zero.sqrt(),
        zero.cbrt(),
        zero.hypot(zero),
        zero.atan2(zero),
        (zero + 1.0).acos(),
        zero.powf(0.5.lift()),
    ] {
        assert_eq!(slope(2.0, |x| x + constant), (2.0, 1.0));
    }
    // Quadratic drag is smooth at rest, though the speed is not.
    assert_eq!(
        gradient((0.0, 0.0), |x, y| x * x.hypot(y) + y * (x * x + y * y).sqrt()),
        (0.0, [0.0, 0.0])
    );
    assert_near(gradient((1e200, 1e200), Two::atan2).1[0], 0.5e-200, 1e-15);
}
