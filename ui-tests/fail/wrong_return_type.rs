// The error mentions: Energy Momentum
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    fn kinetic_energy(mass: Quantity<Mass>, speed: Quantity<Velocity>) -> Quantity<Energy> {
        mass * speed * 0.5
    }
}
