//! The kernels with units. `bare.rs` has the same arithmetic in the same order.

use measurand::prelude::*;
use measurand::units::*;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Body {
    position: [Quantity<Length>; 3],
    velocity: [Quantity<Velocity>; 3],
    mass: Quantity<Mass>,
}

impl Body {
    pub fn new([x, y, z]: [f64; 3], mass: f64) -> Self {
        Self {
            position: [x * METER, y * METER, z * METER],
            velocity: [0.0 * METER_PER_SECOND; 3],
            mass: mass * KILOGRAM,
        }
    }

    pub fn x(&self) -> f64 {
        self.position[0].get(METER)
    }
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], seconds: f64) {
    let (g, dt) = (measurand::constants::GRAVITATIONAL_CONSTANT, seconds * SECOND);
    let mut rest = &mut *bodies;
    while let [a, others @ ..] = rest {
        for b in others.iter_mut() {
            let d = [
                b.position[0] - a.position[0],
                b.position[1] - a.position[1],
                b.position[2] - a.position[2],
            ];
            let square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
            let pull = g * dt / (square * square.sqrt());
            for (axis, &distance) in d.iter().enumerate() {
                a.velocity[axis] += distance * pull * b.mass;
                b.velocity[axis] -= distance * pull * a.mass;
            }
        }
        rest = others;
    }
    for body in bodies {
        for axis in 0..3 {
            body.position[axis] += body.velocity[axis] * dt;
        }
    }
}

/// The position of a damped spring after so many steps.
#[inline(never)]
pub fn rk4(meters: f64, seconds: f64, steps: u32) -> f64 {
    let (stiffness, damping, mass) = (qty!(40 N / m), qty!(0.01 kg / s), qty!(2 kg));
    let push = |x: Quantity<Length>, v: Quantity<Velocity>| -(stiffness * x + damping * v) / mass;
    let (mut x, mut v, dt) = (meters * METER, 0.0 * METER_PER_SECOND, seconds * SECOND);
    for _ in 0..steps {
        let (v1, a1) = (v, push(x, v));
        let (v2, a2) = (v + a1 * dt * 0.5, push(x + v1 * dt * 0.5, v + a1 * dt * 0.5));
        let (v3, a3) = (v + a2 * dt * 0.5, push(x + v2 * dt * 0.5, v + a2 * dt * 0.5));
        let (v4, a4) = (v + a3 * dt, push(x + v3 * dt, v + a3 * dt));
        x += (v1 + v2 * 2.0 + v3 * 2.0 + v4) * dt / 6.0;
        v += (a1 + a2 * 2.0 + a3 * 2.0 + a4) * dt / 6.0;
    }
    x.get(METER)
}

#[inline(never)]
pub fn feet_to_meters(values: &mut [f64]) {
    for value in values {
        *value = Feet::new(*value).get(METER);
    }
}
