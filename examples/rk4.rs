//! One Runge-Kutta integrator for any dimension, here for a cooling cup and for an orbit.

use std::f64::consts::TAU;
use std::ops::Add;

use measurand::Cancels;
use measurand::constants::{EARTH_MASS, GRAVITATIONAL_CONSTANT};
use measurand::prelude::*;
use measurand::units::*;

/// A number or a vector.
trait State: Copy + Add<Output = Self> + Multiply<f64, Output = Self> {}

impl<V: Copy + Add<Output = V> + Multiply<f64, Output = V>> State for V {}

type Rate<D, V> = Quantity<Per<D, Time>, V>;

/// One step for a pair of quantities that drive each other. `Cancels` lets the compiler see that a
/// rate times a time is the quantity again.
fn rk4<A: Cancels<Time>, B: Cancels<Time>, V: State>(
    (a, b): (Quantity<A, V>, Quantity<B, V>),
    dt: Quantity<Time>,
    rates: impl Fn(Quantity<A, V>, Quantity<B, V>) -> (Rate<A, V>, Rate<B, V>),
) -> (Quantity<A, V>, Quantity<B, V>) {
    let moved = |(da, db): (Rate<A, V>, Rate<B, V>), dt: Quantity<Time>| (a + da * dt, b + db * dt);
    let probe = |slope, dt| {
        let (a, b) = moved(slope, dt);
        rates(a, b)
    };
    let k1 = rates(a, b);
    let k2 = probe(k1, dt / 2.0);
    let k3 = probe(k2, dt / 2.0);
    let k4 = probe(k3, dt);
    moved((k1.0 + (k2.0 + k3.0) * 2.0 + k4.0, k1.1 + (k2.1 + k3.1) * 2.0 + k4.1), dt / 6.0)
}

fn cooling_cup() {
    let (capacity, conductance) = (qty!(1200 J / K), qty!(2 W / K));
    let mut state = (70.0 * KELVIN, 0.0 * JOULE);
    for _ in 0..60 {
        state = rk4(state, 10.0 * SECOND, |excess, _| {
            (-conductance * excess / capacity, conductance * excess)
        });
    }
    let (excess, lost) = state;
    println!(
        "after 10 min the cup is at {:.1} and has lost {:.1}",
        Celsius::new(20.0) + excess,
        lost.to(KILOJOULE)
    );
    // Ten minutes are one time constant.
    assert!((excess - 70.0 * KELVIN / std::f64::consts::E).abs() < 1.0 * MILLIKELVIN);
}

fn orbit() {
    let (mu, radius) = (GRAVITATIONAL_CONSTANT * EARTH_MASS, 6790.0 * KILOMETER);
    let speed = (mu / radius).sqrt();
    let period = TAU * radius / speed;
    let [x, y] = [[1.0, 0.0], [0.0, 1.0]].map(Vector::new);

    let mut state = (x * radius, y * speed);
    for _ in 0..1000 {
        state = rk4(state, period / 1000.0, |position, velocity| {
            (velocity, -position * mu / position.norm().powi::<3>())
        });
    }
    let miss = (state.0 - x * radius).norm();
    println!(
        "after one orbit of {:.1} the station is {:.1} from its start",
        period.to(MINUTE),
        miss.to(MILLIMETER)
    );
    assert!(miss < 1.0 * CENTIMETER);
}

fn main() {
    cooling_cup();
    orbit();
}
