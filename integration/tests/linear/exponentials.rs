//! Exponentials and discretisation. The printed figures are from scipy 1.17.

use measurand::linear::{Covariance, Matrix};
use measurand::prelude::*;
use nalgebra::{Matrix2, Matrix3, Matrix3x2, Matrix6, RowVector4, Vector6};

use crate::random::Random;

type Pair = (Length, Velocity);

#[test]
fn a_motor_on_a_spring_is_discretised_as_scipy_does() {
    type X = (Angle, AngularVelocity, Current);
    type Rate = Per<X, Time>;
    let a = Matrix::<Rate, X>::from_nalgebra(Matrix3::new(
        0.0, 1.0, 0.0, -40.0, -0.8, 2.5, 0.0, -300.0, -90.0,
    ));
    let b = Matrix::<Rate, (Voltage, Torque)>::from_nalgebra(Matrix3x2::new(
        0.0, 0.0, 0.0, -1.5, 50.0, 0.0,
    ));
    let density =
        Matrix::from_nalgebra(Matrix3::new(0.0, 0.0, 0.0, 0.0, 0.04, 0.01, 0.0, 0.01, 9.0));
    let dt = qty!(50 ms);

    let expected_f = Matrix::from_nalgebra(Matrix3::from_row_slice(&[
        0.9547302780725659,
        0.04203823032494734,
        0.0009464039659230363,
        -1.6815292129978938,
        0.6371785040356973,
        0.01991921887929508,
        4.542739036430574,
        -2.39030626551541,
        -0.058396762122782685,
    ]));
    let expected_g = Matrix::from_nalgebra(Matrix3x2::from_row_slice(&[
        0.0010460853636342178,
        -0.0016976145722787774,
        0.047320198296151826,
        -0.06305734548742102,
        0.4302642068588177,
        0.17035271386614653,
    ]));
    let expected_q = Matrix::from_nalgebra(Matrix3::from_row_slice(&[
        1.4546131280695583e-06,
        3.977266975628323e-05,
        -0.00011330394154007912,
        3.977266975628261e-05,
        0.0016287654026610652,
        -0.002829496889287836,
        -0.00011330394154008981,
        -0.002829496889288043,
        0.05797595673604853,
    ]));
    let (f, g) = a.discretize(b, dt);
    assert!(f.is_close_to(&expected_f, 1e-13) && g.is_close_to(&expected_g, 1e-13), "{f}{g}");
    assert!((a * dt).exp().is_close_to(&expected_f, 1e-13));
    assert!(a.discretize_noise(density, dt).is_close_to(&expected_q, 1e-12));

    let single = |number| number as f32;
    let (f, _) = a.map(single).discretize(b.map(single), dt.cast());
    assert!(f.is_close_to(&expected_f.map(single), 1e-5));
}

#[test]
fn the_gains_of_the_cart_pole_are_those_of_scipy() {
    let expected = Matrix::from_nalgebra(RowVector4::from([
        -9.362574910215226,
        -12.520074376198181,
        -77.48129751397157,
        -10.33205966661176,
    ]));
    assert!(crate::cart_pole::design().unwrap().is_close_to(&expected, 1e-9));
}

#[test]
fn generated_matrices_with_known_eigenvalues_in_any_units() {
    type Six = ([Length; 3], [Time; 3]);
    let mut random = Random(3);
    let mut uniform = || (random.bits() >> 11) as f64 / (1_u64 << 52) as f64 - 1.0;
    for _ in 0..200 {
        let (size, turn) =
            (10_f64.powf(2.0 * uniform()), Matrix6::from_fn(|_, _| uniform()).qr().q());
        // Four real modes, and a pair that decays at the rate `a` and turns at the rate `b`.
        let rates = Vector6::from_fn(|_, _| size * uniform());
        let (mut modes, mut flow) =
            (Matrix6::from_diagonal(&rates), Matrix6::from_diagonal(&rates.map(f64::exp)));
        let (a, b) = (rates[0], rates[1]);
        modes.fixed_view_mut::<2, 2>(0, 0).copy_from(&Matrix2::new(a, -b, b, a));
        flow.fixed_view_mut::<2, 2>(0, 0)
            .copy_from(&(Matrix2::new(b.cos(), -b.sin(), b.sin(), b.cos()) * a.exp()));

        let units = Vector6::from_fn(|_, _| 10_f64.powf(30.0 * uniform()));
        let scaled =
            (turn * modes * turn.transpose()).map_with_location(|i, j, x| x * units[i] / units[j]);
        let found = Matrix::<Six, Six>::from_nalgebra(scaled).exp().into_nalgebra();
        let error = found.map_with_location(|i, j, x| x / units[i] * units[j])
            - turn * flow * turn.transpose();
        assert!(
            error.norm() <= 32.0 * (1.0 + size) * f64::EPSILON * flow.norm(),
            "{size} {error:e}"
        );
    }
}

#[test]
fn a_stiff_model_keeps_its_slow_mode_and_its_noise() {
    // Each mode of the rate k has the variance (1 − exp(−2kt)) / 2k.
    let a = Matrix::<Per<Pair, Time>, Pair, f32>::from_nalgebra(Matrix2::new(-1e7, 0.0, 0.0, -1.0));
    let dt = qty!(f32: 1 s);
    let expected = Matrix::from_nalgebra(Matrix2::new(0.0, 0.0, 0.0, (-1_f32).exp()));
    assert!((a * dt).exp().is_close_to(&expected, 1e-6));
    let noise = a.discretize_noise(Matrix::from_nalgebra(Matrix2::identity()), dt);
    let expected = Matrix2::new(0.5e-7, 0.0, 0.0, -(-2_f32).exp_m1() / 2.0);
    assert!(noise.is_close_to(&Covariance::<Pair, f32>::from_nalgebra(expected), 1e-5));

    let fading = Matrix::<Pair, Pair>::identity() * -50.0;
    assert!(fading.exp().is_close_to(&(Matrix::identity() * (-50_f64).exp()), 1e-13));
}

#[test]
fn the_edges_of_the_exponential() {
    let identity = Matrix::<Pair, Pair>::identity();
    assert_eq!(Matrix::zero().exp(), identity);
    let mut drift = Matrix::<Pair, Pair>::zero();
    drift.set::<0, 1>(qty!(1e300 s));
    assert_eq!(drift.exp(), identity + drift);
    assert!(identity.map(|_| f64::NAN).exp().at::<0, 0>().is_nan());
    assert!(!identity.map(|_| f64::MAX).exp().at::<0, 0>().is_finite());
}
