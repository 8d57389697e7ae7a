//! Operators and conversions with one side left open.

use measurand::level::{Dbm, Dbw, Decibels, Nepers};
use measurand::num_traits::{FromPrimitive, Num};
use measurand::{prelude::*, units::*};

fn middle<V: Num + FromPrimitive>(low: V, high: V) -> Option<Celsius<V>> {
    Point::mean([low, high].map(Celsius::new))
}

fn energy<V: Real>(mass: Quantity<Mass, V>, speed: Quantity<Velocity, V>) -> Quantity<Energy, V> {
    mass * speed * speed / (V::one() + V::one())
}

pub fn check() {
    // Plain floats must infer as they do without this crate. That cannot be asked of `==`, for
    // which serde_json has an impl, and the feature `schemars` links that crate.
    let weights = [0.25_f64, 0.75];
    assert!(1.0_f64 <= weights.iter().sum());
    assert!(weights[0] < 1_u8.into());
    assert!(weights[1] > Default::default());

    let rod = 4.0 * METER;
    assert_eq!((rod * 0.5).get(METER).sqrt().floor(), 1.0);
    assert_eq!((2.0 * rod / rod).get(PERCENT), 200.0);
    assert_eq!((rod + Meters::new(1.0)).value(), 5.0);
    assert!(rod == [qty!(1 m), qty!(3 m)].into_iter().sum());
    assert!(rod > Quantity::ZERO && rod != Default::default());
    assert!(rod > Feet::new(13.0).into_unit());
    assert!(rod == Meters::new(4_u8).cast());
    assert_eq!(rod.max(Quantity::zero()), rod);
    assert_eq!(energy(qty!(2 kg), qty!(3 m / s)), qty!(9 J));

    let mut stretched = rod;
    stretched += Quantity::ZERO;
    stretched -= Meters::new(1_u8).cast();
    stretched *= 2.0;
    assert_eq!(stretched, qty!(6 m));

    let share: f64 = (rod / stretched).into();
    assert_eq!(share, 4.0 / 6.0);
    assert_eq!((Millivolts::new(1200_u16) + Volts::new(2).into_unit()).value(), 3200);

    let noon = Celsius::new(21.0);
    assert_eq!((noon + Quantity::new(1.0)).value(), 22.0);
    assert_eq!((noon - Fahrenheit::new(32.0).to(CELSIUS)).get(KELVIN), 21.0);
    assert_eq!(middle(10, 20), Some(Celsius::new(15)));

    let gain: Decibels = Nepers::new(0.0).into();
    assert_eq!((Dbm::new(3.0) + gain).value(), 3.0);
    assert!(Dbm::new(30.0) == Dbw::new(0.0).into_level());
    assert_eq!((Decibels::new(0.5) / KILOMETER * qty!(4 km)).value(), 2.0);

    let force = NEWTON.of([3.0, 4.0]);
    assert_eq!((force * 2.0).norm().get(NEWTON), 10.0);
}
