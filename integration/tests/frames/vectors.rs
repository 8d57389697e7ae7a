use measurand::frame::{
    Along, EastNorthUp, ForwardLeftUp, Framed, Orientation, Pose, Position, Tensor,
};
use measurand::linear::{Covariance, Matrix, State};
use measurand::{frame, prelude::*, state, units::*};

use crate::filter::{Body, Local};

frame!(Map: EastNorthUp);
frame!(Chassis: ForwardLeftUp);
frame!(Camera);

#[track_caller]
fn assert_near<D: Dimension, F: frame::Frame>(found: Quantity<D, Framed<F>>, expected: [f64; 3]) {
    assert!((found - Quantity::new(Framed::new(expected))).norm().value() < 1e-14, "{found}");
}

fn facing_east() -> Orientation<Body, Local> {
    Orientation::from_yaw_pitch_roll(qty!(90 deg), qty!(0 deg), qty!(0 deg))
}

#[test]
fn the_frame_survives_every_product() {
    let arm = Feet::new(Framed::<Body>::new([1.0, 2.0, 2.0]));
    assert_eq!((arm.norm(), arm.get(INCH)), (Feet::new(3.0), Framed::new([12.0, 24.0, 24.0])));
    assert_eq!(
        (arm.forward(), arm.right(), (arm + arm - -arm).down()),
        (Feet::new(1.0), Feet::new(2.0), Feet::new(6.0))
    );

    let (lever, push) = (
        METER.of(Framed::<Body>::new([2.0, 0.0, 0.0])),
        Framed::<Body>::new([0.0, 1.0, 0.0]) * qty!(5 N),
    );
    assert_eq!((lever.cross(push).down(), lever.dot(push)), (qty!(10 J), qty!(0 J)));
    assert_eq!(lever.skew() * push, lever.cross(push));
    assert_eq!((2.0 * lever * qty!(3 kg) / qty!(4 s) / MINUTE).forward(), qty!(0.05 N));
    assert_eq!([lever, lever].into_iter().sum::<Quantity<Length, _>>(), lever * 2.0);
    assert_eq!(Framed::<Camera, i32>::new([1, 2, 3]).z(), 3);
    assert_eq!(format!("{lever:.1} {push:?}"), "Body[2.0, 0.0, 0.0] m Body[0.0, 5.0, 0.0] N");
}

#[test]
fn aligned_frames_name_the_same_directions() {
    let local = METER.of(Framed::<Local>::new([1.0, 2.0, 3.0]));
    assert_near(Orientation::<Local, Map>::aligned() * local, [2.0, 1.0, -3.0]);
    assert_near(
        Orientation::<Map, Local>::aligned() * (Orientation::<Local, Map>::aligned() * local),
        [1.0, 2.0, 3.0],
    );
    assert_eq!(Orientation::<Map, Map>::aligned(), Orientation::identity());
    let chassis =
        Orientation::<Body, Chassis>::aligned() * METER.of(Framed::<Body>::new([1.0, 2.0, 3.0]));
    assert_eq!(
        (chassis.forward(), chassis.left(), chassis.up()),
        (qty!(1 m), qty!(-2 m), qty!(-3 m))
    );

    let airspeed = METER_PER_SECOND.of(Framed::new([20.0, 0.0, 0.0]));
    let on_map: Quantity<Velocity, Framed<Map>> =
        Orientation::<Local, Map>::aligned() * facing_east() * airspeed;
    assert_near(on_map, [20.0, 0.0, 0.0]);
}

#[test]
fn a_pose_moves_points_and_only_turns_vectors() {
    let plane = Pose::new(facing_east(), Position::new(Framed::new([10.0, 0.0, -5.0])));
    let nose = METER.of(Framed::<Body>::new([2.0, 0.0, 0.0]));
    assert_near(plane * nose, [0.0, 2.0, 0.0]);
    assert_near((plane * Position::from_absolute(nose)).absolute(), [10.0, 2.0, -5.0]);
    assert_near(
        (plane.inverse() * Position::new(Framed::<Local>::new([10.0, 2.0, -5.0]))).absolute(),
        [2.0, 0.0, 0.0],
    );

    let camera = Pose::<Chassis, Body>::new(Orientation::aligned(), Position::from_absolute(nose));
    let seen = Position::new(Framed::<Chassis>::new([0.0, 1.0, 1.0]));
    assert_near((plane * camera * seen).absolute(), [11.0, 2.0, -6.0]);
}

#[test]
fn tensors_turn_multiply_and_invert() {
    let inertia = (KILOGRAM * SQUARE_METER).of(Tensor::<Body, Body>::from_rows([
        [1.0, 0.5, 0.0],
        [0.5, 2.0, 0.0],
        [0.0, 0.0, 4.0],
    ]));
    // North is the body's left.
    let north = ONE.of(Framed::<Local>::new([1.0, 0.0, 0.0]));
    assert_near(facing_east().rotate_tensor(inertia) * north, [2.0, -0.5, 0.0]);
    let turned = facing_east().matrix();
    assert_near(turned * inertia * turned.transpose() * north, [2.0, -0.5, 0.0]);
    assert_near(turned * turned.transpose() * north, [1.0, 0.0, 0.0]);
    assert_near(
        inertia.try_inverse().unwrap() * Framed::<Body>::new([1.0, 0.5, 2.0]),
        [1.0, 0.0, 0.5],
    );
    assert_eq!(inertia.get(GRAM * SQUARE_METER).rows()[0], [1000.0, 500.0, 0.0]);
    assert_eq!(
        Tensor::<Body, Body, i32>::identity().to_string(),
        "Body->Body[[1, 0, 0], [0, 1, 0], [0, 0, 1]]"
    );
}

#[test]
fn blocks_keep_their_frames() {
    state! {
        struct Mixed { place: Along<Length, Local>, tilt: Along<Angle, Body>, clock: Time, pair: [Mass; 2] }
    }
    let numbered = Matrix::<Mixed, Mixed>::from_nalgebra(nalgebra::SMatrix::from_fn(|i, j| {
        (10 * i + j) as f64
    }));
    let block: Quantity<Per<Length, Angle>, Tensor<Body, Local>> =
        numbered.block(Mixed::place, Mixed::tilt);
    assert_eq!(block.value().rows()[1], [13.0, 14.0, 15.0]);
    assert_eq!(numbered.block(Mixed::place, Mixed::clock).east(), qty!(16 m / s));
    assert_eq!(numbered.block(Mixed::clock, Mixed::tilt).down(), qty!(65 s / rad));
    assert_eq!(numbered.block(Mixed::pair, Mixed::place).at((1, 2)), qty!(82 kg / m));

    let mut copy = Matrix::<Mixed, Mixed>::zero();
    copy.set_block(Mixed::place, Mixed::tilt, block);
    copy.set_block(Mixed::clock, Mixed::tilt, numbered.block(Mixed::clock, Mixed::tilt));
    assert_eq!(
        (copy.at::<1, 5>(), copy.at::<6, 4>()),
        (numbered.at::<1, 5>(), numbered.at::<6, 4>())
    );

    let state = Mixed { place: METER.of(Framed::new([1.0, 2.0, 3.0])), ..Mixed::default() };
    assert_eq!(Matrix::selecting(Mixed::place) * state.into_column(), state.place.into_column());
    assert_eq!(
        Covariance::<Mixed>::from_deviations(state).block(Mixed::place, Mixed::place).rows()[2][2],
        qty!(9 m^2)
    );
    assert!(
        state.to_string().starts_with("Mixed { place: Local[1, 2, 3] m, tilt: Body[0, 0, 0] rad,")
    );
}
