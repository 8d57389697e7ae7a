//! A PID controller for any input, output and float type, here as cruise control.

use measurand::Cancels;
use measurand::prelude::*;
use measurand::units::*;

#[derive(Clone, Debug)]
struct Pid<In: Dimension, Out: Dimension, V: Real = f64> {
    gain: Quantity<Per<Out, In>, V>,
    integral_time: Quantity<Time, V>,
    derivative_time: Quantity<Time, V>,
    integral: Quantity<Times<In, Time>, V>,
    last_error: Quantity<In, V>,
}

impl<In: Cancels<Time>, Out: Cancels<In>, V: Real> Pid<In, Out, V> {
    fn new(
        gain: Quantity<Per<Out, In>, V>,
        integral_time: Quantity<Time, V>,
        derivative_time: Quantity<Time, V>,
    ) -> Self {
        Self {
            gain,
            integral_time,
            derivative_time,
            integral: Quantity::zero(),
            last_error: Quantity::zero(),
        }
    }

    fn update(&mut self, error: Quantity<In, V>, dt: Quantity<Time, V>) -> Quantity<Out, V> {
        self.integral += error * dt;
        let slope = (error - self.last_error) / dt;
        self.last_error = error;
        self.gain * (error + self.integral / self.integral_time + slope * self.derivative_time)
    }
}

fn main() {
    let (mass, drag, target) = (qty!(f32: 1500 kg), qty!(f32: 0.4 kg / m), qty!(f32: 100 km / h));
    let (dt, most) = (qty!(f32: 100 ms), qty!(f32: 4 kN));
    let mut pid =
        Pid::<Velocity, Force, f32>::new(qty!(f32: 800 N s / m), qty!(f32: 8 s), qty!(f32: 0.1 s));

    let mut speed = qty!(f32: 80 km / h);
    for step in 0..=600 {
        let thrust = pid.update(target - speed, dt).clamp(-most, most);
        if step % 100 == 0 {
            println!(
                "{:>4.0} {:>10.1} {thrust:>7.0}",
                dt * step as f32,
                speed.to(KILOMETER / HOUR)
            );
        }
        speed += (thrust - drag * speed * speed) / mass * dt;
    }
    assert!((speed - target).abs() < qty!(f32: 0.1 km / h));
}
