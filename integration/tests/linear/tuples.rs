//! Matrices of mixed dimensions. The figures are from numpy 2.4.

use measurand::linear::{Axis, AxisCancels, Column, Covariance, Matrix, RealField};
use measurand::prelude::*;
use measurand::units::*;

type State = (Length, Velocity);

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance * b.abs()),
        "{found:?} is not {expected:?}"
    );
}

fn kalman<X: Axis, Z: Axis, V: RealField + Copy>(
    (x, p): (Column<X, V>, Covariance<X, V>),
    (f, q): (Matrix<X, X, V>, Covariance<X, V>),
    (h, r): (Matrix<Z, X, V>, Covariance<Z, V>),
    z: Column<Z, V>,
) -> (Column<X, V>, Covariance<X, V>) {
    let (x, p) = (f * x, f * p * f.transpose() + q);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse().unwrap();
    (x + gain * (z - h * x), p - gain * h * p)
}

fn filtered<V: RealField + Copy + Into<f64>>(number: fn(f64) -> V) -> Vec<f64> {
    let dt = qty!(0.5 s);
    let f = Matrix::<State, State>::from_rows(((1.0 * ONE, dt), (Quantity::zero(), 1.0 * ONE)));
    let jolt = Column::<State>::new((qty!(0.2 m / s^2) * dt * dt / 2.0, qty!(0.2 m / s^2) * dt));
    let h = Matrix::<(Length,), State>::from_rows(((1.0 * ONE, qty!(0 s)),));
    let r = Covariance::<(Length,)>::from_deviations((qty!(3 m),));
    let mut state = (
        Column::zero(),
        Covariance::<State>::from_deviations((qty!(10 m), qty!(5 m / s))).map(number),
    );
    for z in [1.2, 2.9, 3.1, 5.4, 6.0] {
        let z = Column::<(Length,)>::new((z * METER,)).map(number);
        state = kalman(
            state,
            (f.map(number), (jolt * jolt.transpose()).map(number)),
            (h.map(number), r.map(number)),
            z,
        );
    }
    [
        state.0.map(V::into).into_nalgebra().as_slice(),
        state.1.map(V::into).into_nalgebra().as_slice(),
    ]
    .concat()
}

#[test]
fn a_kalman_filter_in_both_float_types() {
    let expected = [
        5.850498578648211,
        2.1398638515589314,
        4.870340700025513,
        3.024721480856558,
        3.024721480856558,
        2.9582867334191287,
    ];
    assert_near(&filtered(|number| number), &expected, 1e-13);
    assert_near(&filtered(|number| number as f32), &expected, 1e-5);
}

#[test]
fn a_radar_covariance_is_carried_to_the_map() {
    type Polar = (Length, Angle);
    let (range, (sin, cos)) = (qty!(2 km), 0.5_f64.sin_cos());
    let jacobian = Matrix::<(Length, Length), Polar>::from_rows((
        (cos * ONE, -sin * range / RADIAN),
        (sin * ONE, cos * range / RADIAN),
    ));
    let polar = Covariance::<Polar>::from_rows((
        (qty!(25 m^2), qty!(0.002 m rad)),
        (qty!(0.002 m rad), qty!(1 mrad^2)),
    ));
    let map = (jacobian * polar * jacobian.transpose()).into_nalgebra();
    assert_near(
        map.as_slice(),
        &[16.80729027238388, 10.996654563955472, 10.996654563955472, 12.19270972761612],
        1e-14,
    );

    assert_near(
        polar.cholesky().unwrap().into_nalgebra().as_slice(),
        &[5.0, 0.0004, 0.0, 0.000916515138991168],
        1e-14,
    );
    assert_near(&[polar.determinant().get(SQUARE_METER * STERADIAN)], &[2.1e-5], 1e-14);
    assert_near(
        &[Column::<Polar>::new((qty!(4 m), qty!(1 mrad))).mahalanobis(polar).unwrap()],
        &[1.0910894511799618],
        1e-14,
    );
}

#[test]
fn least_squares_weighs_measurements_of_different_dimensions() {
    type Seen = (Length, Length, Length, Velocity);
    let at = |seconds: f64| (1.0 * ONE, seconds * SECOND);
    let model =
        Matrix::<Seen, State>::from_rows((at(0.0), at(1.0), at(3.0), (qty!(0 Hz), 1.0 * ONE)));
    let seen = Column::<Seen>::new((qty!(0.1 m), qty!(2.2 m), qty!(5.7 m), qty!(2.1 m / s)));
    let errors =
        Covariance::<Seen>::from_deviations((qty!(0.5 m), qty!(0.5 m), qty!(1 m), qty!(0.1 m / s)));
    let (fit, spread) = model.least_squares(seen, errors).unwrap();
    assert_near(fit.into_nalgebra().as_slice(), &[0.03347107438016488, 2.0855371900826456], 1e-12);
    assert_near(
        spread.into_nalgebra().as_slice(),
        &[0.11673553719008264, -0.007231404958677686, -0.007231404958677686, 0.009297520661157025],
        1e-13,
    );

    let blind =
        Matrix::<Seen, State>::from_rows((at(0.3), at(0.3), at(0.3), (qty!(0 Hz), 0.0 * ONE)));
    assert_eq!(blind.least_squares(seen, errors), None);
    let one = Matrix::<(Length,), State>::from_rows((at(0.3),));
    assert_eq!(
        one.least_squares(Column::zero(), Covariance::<(Length,)>::from_deviations((qty!(1 m),))),
        None
    );
}

macro_rules! singular_and_badly_scaled {
    ($($axis:ty: $size:literal),*) => {$({
        type Bare = nalgebra::SMatrix<f64, $size, $size>;
        let mut random = 1_u64;
        let mut next = || {
            random = random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (random >> 40) as f64 / (1 << 23) as f64 - 1.0
        };
        for _ in 0..500 {
            let sound = Bare::from_fn(|_, _| next()) + Bare::identity() * $size as f64 * 1.1;
            let mut singular = sound;
            singular.set_row(0, &(sound.row(1) * 0.1 + sound.row($size - 1) * 0.7));
            let scales = [(); 2].map(|()| Bare::from_fn(|i, j| if i == j { 10_f64.powf(next() * 60.0) } else { 0.0 }));
            let typed = |bare: Bare| Matrix::<$axis, $axis>::from_nalgebra(scales[0] * bare * scales[1]);
            assert_eq!(typed(singular).try_inverse(), None);
            let inverse = scales[1] * typed(sound).try_inverse().unwrap().into_nalgebra() * scales[0];
            assert!((inverse * sound - Bare::identity()).norm() < 1e-12, "{}", inverse * sound);
        }
    })*};
}

#[test]
fn whether_a_matrix_is_singular_does_not_depend_on_its_scale() {
    singular_and_badly_scaled!(State: 2, (Mass, Time, Length): 3, (Mass, Time, Length, Angle): 4, (Mass, Time, Length, Angle, Mass, Time): 6);
    assert_eq!(Matrix::<State, State>::identity().map(|_| f64::NAN).try_inverse(), None);

    let tiny = Covariance::<(Time, Time, Time), f32>::from_deviations((
        qty!(f32: 1 ns),
        qty!(f32: 1 ns),
        qty!(f32: 1 ns),
    ));
    assert!((tiny.try_inverse().unwrap().at::<2, 2>().value() / 1e18 - 1.0).abs() < 1e-6);

    let mut lopsided = Covariance::<State>::from_deviations((qty!(1 m), qty!(1 m / s)));
    lopsided.set::<0, 1>(qty!(0.5 m^2 / s));
    assert_eq!(lopsided.cholesky(), None);
}

fn rk4<X: AxisCancels<Time>>(
    x: Column<X>,
    dt: Quantity<Time>,
    rate: impl Fn(Column<X>) -> Column<Per<X, Time>>,
) -> Column<X> {
    let k1 = rate(x);
    let k2 = rate(x + k1 * (dt / 2.0));
    let k3 = rate(x + k2 * dt / 2.0);
    let k4 = rate(x + dt * k3);
    x + (k1 + 2.0 * (k2 + k3) + k4) * dt / 6.0
}

#[test]
fn a_system_matrix_times_a_time_is_a_step() {
    let a = Matrix::<(Velocity, Acceleration), State>::from_rows((
        (qty!(0 Hz), 1.0 * ONE),
        (qty!(-1 / s ^ 2), qty!(0 Hz)),
    ));
    let (x, dt) = (Column::<State>::new((qty!(24 m), qty!(0 m / s))), qty!(1 s));
    assert_eq!(x + a * x * dt, (Matrix::identity() + a * dt) * x);
    // The Taylor series of the cosine and the sine, to the fourth power.
    assert_eq!(rk4(x, dt, |x| a * x).entries(), (qty!(13 m), qty!(-20 m / s)));
}

#[test]
fn axes_take_kinds_own_bases_and_sixteen_entries() {
    base_dimension!(Money: Dollar, DOLLAR, Dollars, "USD", "dollar");
    let x = Column::<(Torque, Money)>::new((2.0 * NEWTON_METER, 3.0 * DOLLAR));
    assert_eq!(x.transpose().transpose().at::<0>(), 2.0 * NEWTON_METER);
    assert_eq!(
        x.into_axes::<(Energy, Money), _>(),
        Column::<(Energy, Money)>::new((2.0 * JOULE, 3.0 * DOLLAR))
    );
    assert_eq!(format!("{x:.1}"), "[2.0 N·m, 3.0 USD]");
    assert_eq!(format!("{:#}", Matrix::<State, State>::identity()), "[[1, 0 s],\n [0 Hz, 1]]");

    type L = Length;
    type Long = (L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, Time);
    let double = Matrix::<Long, Long>::identity() * 2.0;
    assert_eq!(double.determinant(), 65536.0 * ONE);
    assert_eq!(double.try_inverse().unwrap().at::<15, 15>(), 0.5 * ONE);
    assert_eq!(size_of::<Covariance<Long, f32>>(), 16 * 16 * 4);
}

#[cfg(all(feature = "serde", feature = "runtime", feature = "approx"))]
#[test]
fn entries_are_stored_with_their_units() {
    let p = Covariance::<State>::from_deviations((qty!(2 m), qty!(3 m / s)));
    let text = serde_json::to_string(&p).unwrap();
    assert_eq!(text, r#"[["4 m^2","0 m^2/s"],["0 m^2/s","9 J/kg"]]"#);
    assert_eq!(serde_json::from_str::<Covariance<State>>(&text).unwrap(), p);
    assert_eq!(
        postcard::from_bytes::<Covariance<State>>(&postcard::to_allocvec(&p).unwrap()),
        Ok(p)
    );

    let x: Column<State> = serde_json::from_str(r#"["1 km", "36 km/h"]"#).unwrap();
    approx::assert_relative_eq!(x, Column::<State>::new((qty!(1000 m), qty!(10 m / s))));
    approx::assert_relative_ne!(x, x * 1.001);
    assert!(serde_json::from_str::<Column<State>>(r#"["36 km/h", "1 km"]"#).is_err());
}

type Three = (Length, Length, Length);

#[test]
fn a_dependence_that_cancels_large_columns_is_found() {
    type Four = (Length, Length, Length, Length);
    let seen = Column::<Four>::from_nalgebra(nalgebra::Vector4::new(1.0, 2.0, 4.0, 3.0));
    let correlated = |i, j| if i == j { 1.0 } else { 1.0 - 1e-9 };
    for errors in [nalgebra::Matrix4::identity(), nalgebra::Matrix4::from_fn(correlated)] {
        let errors = Covariance::<Four>::from_nalgebra(errors);
        for start in [1.0, 100.0, 1000.0, 2020.0, 1e6, 1.7e9] {
            // A constant, the time, and the time since the start.
            let model = nalgebra::Matrix4x3::from_fn(|i, j| [1.0, start + i as f64, i as f64][j]);
            assert_eq!(
                Matrix::<Four, Three>::from_nalgebra(model).least_squares(seen, errors),
                None,
                "{start}"
            );
        }
    }
    // Without the third column the slope is Σ(t − 1.5)(y − 2.5) / Σ(t − 1.5)² = 4/5.
    let model = nalgebra::Matrix4x2::from_fn(|i, j| [1.0, 1.7e9 + i as f64][j]);
    let errors = Covariance::<Four>::from_nalgebra(nalgebra::Matrix4::identity());
    let (fit, _) =
        Matrix::<Four, (Length, Length)>::from_nalgebra(model).least_squares(seen, errors).unwrap();
    assert_near(&[fit.at::<1>().value()], &[0.8], 1e-5);
}

#[test]
fn a_covariance_of_fewer_sources_than_entries_has_no_factor() {
    let mut random = 1_u32;
    let mut next = || {
        random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        f64::from((random >> 16) % 19) - 9.0
    };
    for _ in 0..5000 {
        let sources = nalgebra::Matrix3x2::from_fn(|_, _| next());
        let singular = Covariance::<Three>::from_nalgebra(sources * sources.transpose());
        assert_eq!(singular.cholesky(), None);
        assert_eq!(singular.map(|number| number as f32).cholesky(), None);
        assert_eq!(singular.determinant().value(), 0.0);
    }
}

#[test]
fn a_determinant_survives_correlation_and_scale() {
    // That of v·vᵀ + e·I is e² (e + |v|²).
    let (v, e) = (nalgebra::Vector3::new(0.3, 0.7, 1.1), 1e-10);
    let correlated =
        Covariance::<Three>::from_nalgebra(v * v.transpose() + nalgebra::Matrix3::identity() * e);
    assert_near(&[correlated.determinant().value()], &[e * e * (e + 1.79)], 1e-4);

    let whole = nalgebra::Matrix3::new(6.0, 1.0, 1.0, 4.0, -2.0, 5.0, 2.0, 8.0, 7.0);
    for shift in 0..3 {
        let turned = nalgebra::Matrix3::from_fn(|i, j| whole[((i + shift) % 3, j)]);
        assert_eq!(Matrix::<Three, Three>::from_nalgebra(turned).determinant().value(), -306.0);
    }

    type Four = (Time, Time, Time, Time);
    let extreme = nalgebra::Matrix4::from_diagonal(&[1e-25_f32, 1e-25, 1e25, 1e25].into());
    assert!(
        (Matrix::<Four, Four, f32>::from_nalgebra(extreme).determinant().value() - 1.0).abs()
            < 1e-6
    );
    assert_eq!(Matrix::<Four, Four>::zero().determinant().value(), 0.0);
    assert!(Matrix::<Three, Three>::identity().map(|_| f64::NAN).determinant().is_nan());

    let unit = Covariance::<(Length,), f32>::from_deviations((qty!(f32: 1 m),));
    assert_eq!(Column::<(Length,), f32>::new((qty!(f32: 1e20 m),)).mahalanobis(unit), Some(1e20));
}
