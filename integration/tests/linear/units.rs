//! A unit multiplies and divides any quantity and any matrix.

use measurand::linear::Column;
use measurand::{Convert, Fractional, UnitOf, prelude::*, units::*};
use nalgebra::{Matrix2, Vector3, dvector};

#[test]
fn a_coherent_unit_suits_any_value() {
    let spin = RADIAN_PER_SECOND.of(Vector3::new(0.0, 0.0, 2.0));
    let rim: Quantity<Velocity, _> = spin.cross(METER.of(Vector3::new(3.0, 0.0, 0.0))) / RADIAN;
    assert_eq!(rim.value(), Vector3::new(0.0, 6.0, 0.0));
    assert_eq!(METER.of([1.0, 2.0]) * (KILOGRAM / SECOND / SECOND), JOULE.of([1.0, 2.0]) / METER);
    assert_eq!(METER.of(Matrix2::<f32>::identity()) * METER, SQUARE_METER.of(Matrix2::identity()));
    assert_eq!(&METER.of(dvector![1.0]) / SECOND, METER_PER_SECOND.of(dvector![1.0]));
    assert_eq!((Feet::new(6) / SECOND).to_string(), "6 ft/s");
    #[cfg(feature = "glam")]
    assert_eq!(METER.of(glam::Vec2::X) / SECOND, METER_PER_SECOND.of(glam::Vec2::X));
    #[cfg(feature = "ndarray")]
    {
        let field = KELVIN.of(ndarray::array![1.0, 2.0]);
        assert_eq!((field.view() / SECOND).sum(), qty!(3 K / s));
        assert_eq!((field / SECOND).sum(), qty!(3 K / s));
    }
}

#[test]
fn another_unit_is_converted() {
    let pace = KILOMETER.of(Vector::new([36.0, 72.0])) / HOUR;
    assert_eq!(pace.value(), Vector::new([10.0, 20.0]));
    let x = Column::<(Length, Charge)>::new((qty!(120 m), qty!(60 C)));
    assert_eq!((x / MINUTE).entries(), (qty!(2 m / s), qty!(1 A)));
    assert_eq!((x / SECOND * MINUTE).entries(), (qty!(7200 m), qty!(3600 C)));
}

#[test]
fn generic_code_takes_any_unit() {
    fn per<V: Convert<Fractional>, T: Unit>(
        x: Quantity<Length, V>,
        unit: UnitOf<Time, T>,
    ) -> Quantity<Velocity, V> {
        x / unit
    }
    assert_eq!(
        (per(qty!(120 m), SECOND), per(qty!(120 m), MINUTE)),
        (qty!(120 m / s), qty!(2 m / s))
    );
}
