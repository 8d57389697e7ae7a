//! Jacobians of two models, typed and with num-dual.

use std::hint::black_box;

use measurand::autodiff::linearize;
use measurand::linear::{Column, State};
use measurand::{prelude::*, state, units::*};
use nalgebra::{SVector, Vector3};
use num_dual::{DualNum, jacobian};

use crate::table::{row, seconds};
use crate::timing::race;

state! {
    struct Orbit {
        place: [Length; 3],
        velocity: [Velocity; 3],
    }

    struct Inertial {
        place: [Length; 3],
        velocity: [Velocity; 3],
        angles: [Angle; 3],
        force_bias: [Acceleration; 3],
        turn_bias: [AngularVelocity; 3],
    }
}

const DT: f64 = 0.01;
const FORCE: [f64; 3] = [1.0, -2.0, -9.0];
const TURN: [f64; 3] = [0.1, 0.2, -0.3];

/// Turns a vector by roll, pitch and yaw, from the sine and cosine of each.
macro_rules! turned {
    ($vector:expr, $sines_and_cosines:expr) => {{
        let ([x, y, z], [(sr, cr), (sp, cp), (sy, cy)]) = ($vector, $sines_and_cosines);
        let (y, z) = (y * cr - z * sr, y * sr + z * cr);
        let (x, z) = (x * cp + z * sp, z * cp - x * sp);
        [x * cy - y * sy, x * sy + y * cy, z]
    }};
}

/// The rates of roll, pitch and yaw for these rates of the body.
macro_rules! angle_rates {
    ($rates:expr, $sines_and_cosines:expr) => {{
        let ([p, q, r], [(sr, cr), (sp, cp), _]) = ($rates, $sines_and_cosines);
        let yaw = (q * sr + r * cr) / cp;
        [p + yaw * sp, q * cr - r * sr, yaw]
    }};
}

macro_rules! compare {
    ($name:literal, $state:ty: $n:literal, $ours:expr, $theirs:expr) => {{
        let at = SVector::<f64, $n>::from_fn(|index, _| 0.3 + 0.1 * index as f64);
        let state = <$state>::from_column(Column::from_nalgebra(at));
        let (ours, theirs) =
            (|| linearize(*black_box(&state), $ours), || jacobian($theirs, black_box(&at)));
        assert!((ours().1.into_nalgebra() - theirs().1).amax() < 1e-14);
        let [ours, theirs] =
            race(2000, [&mut || _ = black_box(ours()), &mut || _ = black_box(theirs())]);
        row($name, seconds, ours, ("num-dual", theirs), Some(1.1));
    }};
}

fn bare_orbit<T: DualNum<Primitive = f64> + Copy>(x: SVector<T, 6>) -> SVector<T, 6> {
    let radius = (x[0] * x[0] + x[1] * x[1] + x[2] * x[2]).sqrt();
    let pull = radius.powi(3).recip() * (-4.0 * DT);
    [
        x[0] + x[3] * DT,
        x[1] + x[4] * DT,
        x[2] + x[5] * DT,
        x[3] + x[0] * pull,
        x[4] + x[1] * pull,
        x[5] + x[2] * pull,
    ]
    .into()
}

fn bare_inertial<T: DualNum<Primitive = f64> + Copy>(x: SVector<T, 15>) -> SVector<T, 15> {
    let angles = [6, 7, 8].map(|index| x[index].sin_cos());
    let force = turned!([0, 1, 2].map(|axis| -x[9 + axis] + FORCE[axis]), angles);
    let rates = angle_rates!([0, 1, 2].map(|axis| -x[12 + axis] + TURN[axis]), angles);
    let mut next = x;
    for axis in 0..3 {
        next[axis] += x[3 + axis] * DT;
        next[3 + axis] += force[axis] * DT;
        next[6 + axis] += rates[axis] * DT;
    }
    next
}

pub fn all() {
    use measurand::autodiff::Lift;

    let dt = DT * SECOND;
    compare!(
        "Jacobian of an orbit, 6 × 6",
        Orbit: 6,
        |x| {
            let pull = x.place.norm().powi::<3>().recip() * (qty!(-4 m^3 / s^2) * dt);
            Orbit { place: x.place + x.velocity * dt, velocity: x.velocity + x.place * pull }
        },
        bare_orbit
    );
    let (force, turn) = (
        METER_PER_SECOND_SQUARED.of(Vector3::from(FORCE)),
        RADIAN_PER_SECOND.of(Vector3::from(TURN)),
    );
    compare!(
        "Jacobian of an inertial step, 15 × 15",
        Inertial: 15,
        |x| {
            let angles = x.angles.components().map(|angle| angle.sin_cos());
            let force = turned!((force.lift() - x.force_bias).components(), angles);
            let rates = angle_rates!((turn.lift() - x.turn_bias).components(), angles);
            Inertial {
                place: x.place + x.velocity * dt,
                velocity: x.velocity + Quantity::from_components(force.map(|force| force * dt)),
                angles: x.angles + Quantity::from_components(rates.map(|rate| rate * dt)),
                ..x
            }
        },
        bare_inertial
    );
}
