use measurand::prelude::*;
use measurand::units::*;

#[cfg(feature = "glam")]
#[test]
fn glam_vectors() {
    use glam::{DMat3, DVec3, Quat, Vec3};

    let arm = CENTIMETER.of(Vec3::new(200.0, 0.0, 0.0));
    let force: Quantity<Force, Vec3> =
        KILOGRAM.of(2.0_f32) * METER_PER_SECOND_SQUARED.of(Vec3::new(3.0, 4.0, 0.0));
    assert_eq!((force.norm(), force.dot(arm)), (NEWTON.of(10.0), JOULE.of(12.0)));
    assert_eq!(arm.cross(force).into_kind::<Torque>().get(NEWTON_METER), Vec3::new(0.0, 0.0, 16.0));
    assert_eq!((arm + arm * 2.0).components()[0], METER.of(6.0));
    assert_eq!([arm, -arm].iter().sum::<Quantity<Length, Vec3>>().value(), Vec3::ZERO);
    assert!(
        arm.rotate(&Quat::from_rotation_z(std::f32::consts::FRAC_PI_2))
            .value()
            .abs_diff_eq(Vec3::Y * 2.0, 1e-6)
    );

    let velocity = Feet::new(DVec3::X) / (0.5 * SECOND);
    assert_eq!(
        velocity.rotate(&DMat3::from_cols(DVec3::Y, DVec3::Z, DVec3::X)).get(INCH / SECOND),
        DVec3::Y * 24.0
    );
}

#[cfg(feature = "nalgebra")]
#[test]
fn nalgebra_vectors() {
    use nalgebra::{Matrix2, Rotation3, UnitQuaternion, Vector2, Vector3};

    let position = KILOMETER.of(Vector3::new(3.0, 4.0, 0.0));
    let velocity: Quantity<Velocity, Vector3<f64>> = position / (1000.0 * SECOND);
    assert_eq!(velocity.norm(), 5.0 * METER_PER_SECOND);
    assert_eq!(
        (position + velocity * (1000.0 * SECOND)).get(KILOMETER),
        Vector3::new(6.0, 8.0, 0.0)
    );
    assert_eq!(position.cross(ONE.of(Vector3::z())).dot(velocity).value(), 0.0);

    let quarter = Vector3::z() * std::f64::consts::FRAC_PI_2;
    for turned in
        [velocity.rotate(&UnitQuaternion::new(quarter)), velocity.rotate(&Rotation3::new(quarter))]
    {
        assert!((turned.value() - Vector3::new(-4.0, 3.0, 0.0)).norm() < 1e-14);
    }
    assert_eq!(
        METER.of(Vector2::new(1.0, 2.0)).rotate(&Matrix2::new(0.0, -1.0, 1.0, 0.0)).value(),
        Vector2::new(-2.0, 1.0)
    );
}

#[cfg(feature = "num-complex")]
#[test]
fn complex_and_real_quantities_mix() {
    use num_complex::Complex;

    let reactance = (1000.0 * HERTZ) * (4.0 * MILLIHENRY) * Complex::i();
    let impedance = reactance + (3.0 * OHM).map(Complex::from);
    let current: Quantity<Current, Complex<f64>> = (25.0 * VOLT) / impedance;
    assert_eq!(current.value(), Complex::new(3.0, -4.0));
    assert_eq!((current * (2.0 * OHM) / 2.0).map(Complex::norm), 5.0 * VOLT);
}
