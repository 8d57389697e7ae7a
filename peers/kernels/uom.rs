//! The kernels of `benches/kernels` in uom.

use uom::si::f64::{Force, Length, Mass, MassRate, Time, Velocity};
use uom::si::{
    force::newton,
    length::{foot, meter},
    mass::kilogram,
    mass_rate::kilogram_per_second,
    time::second,
    velocity::meter_per_second,
};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Body {
    position: [Length; 3],
    velocity: [Velocity; 3],
    mass: Mass,
}

impl Body {
    pub fn new([x, y, z]: [f64; 3], mass: f64) -> Self {
        Self {
            position: [Length::new::<meter>(x), Length::new::<meter>(y), Length::new::<meter>(z)],
            velocity: [Velocity::new::<meter_per_second>(0.0); 3],
            mass: Mass::new::<kilogram>(mass),
        }
    }

    pub fn x(&self) -> f64 {
        self.position[0].get::<meter>()
    }
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], seconds: f64) {
    let ratio = Length::new::<meter>(1.0) / Mass::new::<kilogram>(1.0);
    let (g, dt) = (Force::new::<newton>(6.6743e-11) * ratio * ratio, Time::new::<second>(seconds));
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
    let (stiffness, damping, mass) = (
        Force::new::<newton>(40.0) / Length::new::<meter>(1.0),
        MassRate::new::<kilogram_per_second>(0.01),
        Mass::new::<kilogram>(2.0),
    );
    let push = |x: Length, v: Velocity| -(stiffness * x + damping * v) / mass;
    let (mut x, mut v, dt) = (
        Length::new::<meter>(meters),
        Velocity::new::<meter_per_second>(0.0),
        Time::new::<second>(seconds),
    );
    for _ in 0..steps {
        let (v1, a1) = (v, push(x, v));
        let (v2, a2) = (v + a1 * dt * 0.5, push(x + v1 * dt * 0.5, v + a1 * dt * 0.5));
        let (v3, a3) = (v + a2 * dt * 0.5, push(x + v2 * dt * 0.5, v + a2 * dt * 0.5));
        let (v4, a4) = (v + a3 * dt, push(x + v3 * dt, v + a3 * dt));
        x += (v1 + v2 * 2.0 + v3 * 2.0 + v4) * dt / 6.0;
        v += (a1 + a2 * 2.0 + a3 * 2.0 + a4) * dt / 6.0;
    }
    x.get::<meter>()
}

#[inline(never)]
pub fn feet_to_meters(values: &mut [f64]) {
    for value in values {
        *value = Length::new::<foot>(*value).get::<meter>();
    }
}
