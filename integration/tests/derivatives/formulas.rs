//! Ordinary quantity code in the closure.

use core::f64::consts::{LN_10, PI};

use measurand::autodiff::{Lift, derivative, linearize, linearize_with_input};
use measurand::frame::{Framed, Heading, Orientation};
use measurand::level::{Dbm, Decibels};
use measurand::linear::Matrix;
use measurand::{frame, prelude::*, state, units::*};
use nalgebra::{Matrix3, Vector3};

use crate::assert_near;

frame!(Body);

state! {
    struct Car { x: Length, speed: Velocity, heading: Angle }
    struct Ball { place: [Length; 3], velocity: [Velocity; 3] }
}

#[test]
fn units_and_their_conversions() {
    let (area, slope): (Quantity<Area>, Quantity<Length>) = derivative(qty!(2 m), |r| PI * r * r);
    assert_eq!((area.value(), slope.value()), (4.0 * PI, 4.0 * PI));
    assert_near(derivative(qty!(2 m), |x| x.get(FOOT)).1.value(), 1.0 / 0.3048, 1e-15);
    assert_near(
        derivative(qty!(0 m), |x| x.to(INCH).value() * POUND / HOUR).1.value(),
        0.45359237 / 0.0254 / 3600.0,
        1e-15,
    );

    let (squared, slope) = derivative(Feet::new(3.0), |x| x * x);
    assert_near(squared.value(), 9.0, 1e-15);
    assert_near(slope.get(FOOT), 6.0, 1e-15);
    assert_eq!(
        derivative(qty!(f32: 4 m^2), |a| 3.0 * a.sqrt()),
        (qty!(f32: 6 m), qty!(f32: 0.75 / m))
    );
    assert_near(derivative(Degrees::new(60.0), |a| a.sin()).1.get(ONE / RADIAN), 0.5, 1e-15);
    assert_eq!(derivative(qty!(3 m), |y| y.hypot(qty!(4 m).lift())).1, 0.6);
    assert_near(derivative(qty!(3 m), |y| y.atan2(qty!(4 m).lift())).1.value(), 0.16, 1e-15);
    // The Lorentz factor has the derivative γ³·v/c².
    let (_, slope) =
        derivative(qty!(3 m / s), |v| (1.0 - (v / qty!(5 m / s)).powi::<2>()).sqrt().recip());
    assert_near(slope.value(), 1.25_f64.powi(3) * 3.0 / 25.0, 1e-15);
}

#[cfg(feature = "runtime")]
#[test]
fn a_unit_given_as_text_keeps_the_derivative() {
    assert_near(derivative(qty!(2 m), |x| x.get_dyn("ft").unwrap()).1.value(), 1.0 / 0.3048, 1e-15);
}

#[test]
fn temperatures_and_levels() {
    let (hot, slope) = derivative(Celsius::new(100.0), |t| t.to(FAHRENHEIT));
    assert_near(hot.value(), 212.0, 1e-15);
    assert_near(slope.value(), 1.0, 1e-15);
    assert_near(
        derivative(Celsius::new(0.0), |t| t.absolute().powi::<4>()).1.value(),
        4.0 * 273.15_f64.powi(3),
        1e-15,
    );
    assert_eq!(
        derivative(Celsius::new(5.0), |t| Point::mean([
            t,
            Celsius::new(5.0).to_si().to(CELSIUS).lift()
        ])
        .unwrap())
        .1,
        0.5
    );

    assert_near(
        derivative(qty!(2 W), |p| Dbm::from_linear(p).value()).1.value(),
        10.0 / LN_10 / 2.0,
        1e-15,
    );
    let (_, slope) =
        derivative(qty!(2 W), |p| (Dbm::from_linear(p) + Decibels::new(10.0).lift()).linear());
    assert_near(slope.value(), 10.0, 1e-14);
    let (_, slope) =
        derivative(qty!(359 deg), |a| Heading::new(qty!(1 deg)).lift() - Heading::new(a + a));
    assert_eq!(slope, -2.0);
}

#[test]
fn a_named_state_and_its_typed_jacobian() {
    let (car, dt) =
        (Car { x: qty!(1 m), speed: qty!(10 m / s), heading: qty!(0.5 rad) }, qty!(2 s));
    let (next, step): (Car, Matrix<Car, Car>) =
        linearize(car, |c| Car { x: c.x + c.speed * dt * c.heading.cos(), ..c });
    let (sin, cos) = 0.5_f64.sin_cos();
    assert_eq!(next, Car { x: (1.0 + 20.0 * cos) * METER, ..car });
    assert_eq!(
        step.into_nalgebra(),
        Matrix3::new(1.0, 2.0 * cos, -20.0 * sin, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0)
    );
}

#[test]
fn vectors_take_plain_factors() {
    let ball = Ball { place: METER.of(Vector3::new(3.0, 0.0, 4.0)), ..Ball::default() };
    let (gravity, dt) = (METER_PER_SECOND_SQUARED.of(Vector3::new(0.0, 0.0, -10.0)), qty!(2 s));
    let (_, step) = linearize(ball, |b| Ball {
        place: b.place + 0.5 * (dt * b.velocity),
        velocity: b.velocity / 2.0 + (gravity * dt).lift(),
    });
    assert_eq!(step.block(Ball::place, Ball::velocity), Matrix3::identity() * qty!(1 s));
    assert_eq!(step.block(Ball::velocity, Ball::velocity).value(), Matrix3::identity() * 0.5);

    let (range, sensor) = linearize(ball, |b| b.place.norm());
    assert_eq!((range, sensor.at::<0, 2>()), (qty!(5 m), 0.8 * ONE));
    assert_eq!(linearize(ball, |b| b.place).1, Matrix::selecting(Ball::place));
    assert_eq!(derivative(dt, |t| gravity * t).1, gravity);
    assert_eq!(
        derivative(dt, |t| t * METER.of([1.0, 2.0]) / t / t).1.value(),
        nalgebra::Vector2::new(-0.25, -0.5)
    );

    // What a program left to inference is still `f64`.
    let inferred = Meters::new(Vector3::zeros()) * qty!(2 s);
    assert_eq!(size_of_val(&inferred), 24);
    assert_eq!(size_of_val(&(1.0_f64 - Quantity::<Dimensionless, _>::default())), 8);
}

#[test]
fn rotations_have_a_derivative_at_zero() {
    let arm = METER.of(Framed::<Body>::new([1.0, 2.0, 3.0]));
    for size in [0.0, 1e-200, 1e-9, 1e-4, 2e-4, 0.1, 3.0] {
        let turn = RADIAN.of(Framed::<Body>::new([0.6, 0.0, 0.8])) * size;
        let (_, back) =
            linearize(turn, |turn| Orientation::from_rotation_vector(turn).rotation_vector());
        assert!((back.into_nalgebra() - Matrix3::identity()).amax() < 1e-14, "{size}: {back}");
        if size < 1e-100 {
            let (_, moved) =
                linearize(turn, |turn| Orientation::from_rotation_vector(turn) * arm.lift());
            assert!((moved.into_nalgebra() + arm.skew().value().into_nalgebra()).amax() < 1e-15);
        }
    }
    let (_, slope) = derivative(qty!(20 deg), |pitch| {
        Orientation::<Body, Body, _>::from_yaw_pitch_roll(pitch + pitch, pitch, -pitch)
            .yaw_pitch_roll()
            .0
    });
    assert_near(slope.value(), 2.0, 1e-15);
}

fn pendulum<V: Real>(
    (angle, rate): (Quantity<Angle, V>, Quantity<AngularVelocity, V>),
    push: Quantity<Force, V>,
) -> (Quantity<AngularVelocity, V>, Quantity<AngularAcceleration, V>) {
    (
        rate,
        (push / qty!(2 kg).lift::<V>() - qty!(10 m / s^2).lift::<V>() * angle.sin())
            / qty!(4 m).lift::<V>()
            * RADIAN,
    )
}

#[test]
fn a_generic_model_gives_both_matrices_and_second_derivatives() {
    let (state, push) = ((qty!(1 rad), qty!(3 rad / s)), qty!(1 N));
    let (rate, a, b) = linearize_with_input(state, push, pendulum);
    assert_eq!(rate, pendulum(state, push));
    assert_near(a.at::<1, 0>().value(), -2.5 * 1_f64.cos(), 1e-15);
    assert_eq!((a.at::<0, 1>(), b.at::<1, 0>()), (1.0 * ONE, qty!(0.125 rad / s^2 / N)));
    assert_eq!(a.discretize(b, qty!(0 s)).0, Matrix::<(Angle, AngularVelocity), _>::identity());

    let (speed, acceleration) = derivative(qty!(2 s), |t| derivative(t, |t| t * t * t).1);
    assert_eq!((speed, acceleration), (qty!(12 s^2), qty!(12 s)));
}
