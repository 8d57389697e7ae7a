use core::f64::consts::{FRAC_PI_2, PI};

use measurand::frame::{Framed, Orientation, RotationError, Tensor};
use measurand::{prelude::*, units::*};

use crate::filter::{Body, Local};
use crate::random::Random;

type Attitude<V = f64> = Orientation<Body, Local, V>;

#[track_caller]
fn assert_near<V: Real>(found: impl IntoIterator<Item = V>, expected: &[f64], tolerance: f64) {
    let found: Vec<f64> = found.into_iter().map(|number| number.to_f64().unwrap()).collect();
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance),
        "{found:?} is not {expected:?}"
    );
}

/// The sign of a quaternion does not count.
#[track_caller]
fn assert_rotation<V: Real>((w, [x, y, z]): (V, [V; 3]), expected: &[f64], tolerance: f64) {
    let found = [w, x, y, z].map(|number| number.to_f64().unwrap());
    let sign = found.iter().zip(expected).map(|(a, b)| a * b).sum::<f64>().signum();
    assert_near(found.map(|number| number * sign), expected, tolerance);
}

fn agrees_with_scipy<V: Real>() {
    let lines = include_str!("rotations.tsv").lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<Vec<f64>> = lines
        .map(|line| line.split('\t').map(|number| number.parse().unwrap()).collect())
        .collect();
    let tolerance = 8.0 * V::epsilon().to_f64().unwrap();
    let three =
        |row: &[f64], start: usize| [0, 1, 2].map(|index| V::from(row[start + index]).unwrap());
    let of = |row: &[f64]| {
        Attitude::<V>::from_quaternion(V::from(row[0]).unwrap(), three(row, 1)).unwrap()
    };
    assert_eq!(rows.len(), 40);

    for (before, row) in rows.iter().cycle().skip(rows.len() - 1).zip(&rows) {
        let (rotation, quaternion) = (of(row), &row[..4]);
        let [yaw, pitch, roll] = three(row, 4).map(|angle| RADIAN.of(angle));
        assert_rotation(
            Attitude::from_yaw_pitch_roll(yaw, pitch, roll).quaternion(),
            quaternion,
            tolerance,
        );
        // Near the lock, yaw and roll are each less certain by 1/cos(pitch).
        let (yaw, pitch, roll) = rotation.yaw_pitch_roll();
        assert_near([yaw, pitch, roll].map(Quantity::value), &row[4..7], tolerance / row[5].cos());
        assert_near([pitch.value()], &row[5..6], tolerance);

        let vector = RADIAN.of(Framed::<Body, V>::new(three(row, 7)));
        assert_rotation(
            Orientation::from_rotation_vector(vector).quaternion(),
            quaternion,
            tolerance,
        );
        let angle = row[7..10].iter().map(|part| part.abs()).fold(1e-30, f64::max);
        assert_near(*rotation.rotation_vector().value().as_array(), &row[7..10], tolerance * angle);

        let matrix = Tensor::from_rows([10, 13, 16].map(|start| three(row, start)));
        assert_rotation(Attitude::from_matrix(matrix).unwrap().quaternion(), quaternion, tolerance);
        assert_near(rotation.matrix().rows().into_iter().flatten(), &row[10..19], tolerance);
        let right = Framed::<Body, V>::new([V::zero(), V::one(), V::zero()]);
        assert_near(*(rotation * right).as_array(), &[row[11], row[14], row[17]], tolerance);
        assert_near(
            *(rotation.inverse() * (rotation * right)).as_array(),
            &[0.0, 1.0, 0.0],
            tolerance,
        );

        let product = rotation * of(before).with_frames::<Body, Body>();
        assert_rotation(product.quaternion(), &row[19..23], tolerance);
        assert_rotation(
            of(before).slerp(rotation, V::from(0.3).unwrap()).quaternion(),
            &row[23..],
            tolerance,
        );
    }
}

#[test]
fn every_form_agrees_with_scipy_in_both_floats() {
    agrees_with_scipy::<f64>();
    agrees_with_scipy::<f32>();
}

#[test]
fn the_angles_give_the_rotation_back_at_and_near_gimbal_lock() {
    let mut random = Random(5);
    for gap in (0..20).map(|decade| 10_f64.powi(-decade)).chain([0.0]) {
        for sign in [1.0, -1.0] {
            let [yaw, roll] = [(); 2].map(|()| (random.below(6000) as f64 / 1000.0 - 3.0) * RADIAN);
            let rotation =
                Attitude::from_yaw_pitch_roll(yaw, sign * (FRAC_PI_2 - gap) * RADIAN, roll);
            let found = rotation.yaw_pitch_roll();
            assert!(
                Attitude::from_yaw_pitch_roll(found.0, found.1, found.2).angle_to(rotation)
                    < qty!(1e-14 rad)
            );
            if gap == 0.0 {
                let turn = found.0 - (yaw - sign * roll);
                assert!(found.2 == qty!(0 rad) && turn.sin().abs() < 1e-14 && turn.cos() > 0.0);
            }
        }
    }
}

#[test]
fn a_half_turn_about_any_axis() {
    for axis in [
        [1.0, 0.0, 0.0],
        [0.0, -1.0, 0.0],
        [0.0, 0.0, 1.0],
        [0.6, 0.0, -0.8],
        [2.0 / 3.0, -1.0 / 3.0, 2.0 / 3.0],
    ] {
        // The matrix is 2·aaᵀ − I.
        let rows =
            [0, 1, 2].map(|i| [0, 1, 2].map(|j| 2.0 * axis[i] * axis[j] - f64::from(i == j)));
        let rotation = Attitude::from_matrix(Tensor::from_rows(rows)).unwrap();
        assert_rotation(rotation.quaternion(), &[0.0, axis[0], axis[1], axis[2]], 1e-15);
        let along = rotation.rotation_vector().dot(ONE.of(Framed::new(axis)));
        assert_near([along.value().abs()], &[PI], 1e-15);
        let start = Attitude::from_quaternion(1.0, [0.0; 3]).unwrap();
        assert_near([start.slerp(rotation, 0.5).angle_to(rotation).value()], &[FRAC_PI_2], 1e-15);
    }
}

#[test]
fn what_is_no_rotation_is_refused() {
    for w in [0.0, 0.99, 1.01, f64::NAN, f64::INFINITY] {
        assert_eq!(Attitude::from_quaternion(w, [0.0; 3]), Err(RotationError::NotUnit));
    }
    assert_eq!(
        Attitude::from_quaternion(-1.0005, [0.0; 3]),
        Attitude::from_quaternion(1.0, [0.0; 3])
    );

    let of = |rows| Attitude::from_matrix(Tensor::from_rows(rows));
    assert_eq!(
        of([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]),
        Err(RotationError::Reflection)
    );
    for corner in [[1.01, 0.0], [1.0, 0.01], [0.0, 0.0], [f64::NAN, 0.0]] {
        let rows = [[corner[0], corner[1], 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        assert_eq!(of(rows), Err(RotationError::NotOrthonormal));
    }
    let printed = of([[0.866, -0.5, 0.0], [0.5, 0.866, 0.0], [0.0, 0.0, 1.0]]).unwrap();
    assert_near([printed.yaw_pitch_roll().0.get(DEGREE)], &[30.0], 0.01);
}

#[cfg(feature = "glam")]
#[test]
fn other_crates_turn_a_vector_the_same_way() {
    let attitude = Attitude::from_yaw_pitch_roll(qty!(10 deg), qty!(20 deg), qty!(30 deg));
    let vector = Framed::<Body>::new([1.0, 2.0, 3.0]);
    let expected = *(attitude * vector).as_array();
    assert_near((attitude.into_glam() * vector.into_glam()).to_array(), &expected, 1e-15);
    assert_near((attitude.into_nalgebra() * vector.into_nalgebra()).data.0[0], &expected, 1e-15);
    assert_near(
        (attitude.matrix().into_nalgebra() * vector.into_nalgebra()).data.0[0],
        &expected,
        1e-15,
    );

    let single = attitude.cast::<f32>();
    assert_eq!(Orientation::from_glam(single.into_glam()), single);
    assert_eq!(Orientation::from_nalgebra(attitude.into_nalgebra()), attitude);
    assert_eq!(Tensor::from_nalgebra(attitude.matrix().into_nalgebra()), attitude.matrix());
    assert_eq!(METER.of(glam::DVec3::new(1.0, 2.0, 3.0)).map(Framed::from_glam), METER.of(vector));
    assert_eq!(Framed::from_nalgebra(nalgebra::Vector3::new(1.0, 2.0, 3.0)), vector);
}
