//! A Hohmann transfer from low Earth orbit to geostationary orbit.

use std::f64::consts::{PI, TAU};

use measurand::constants::{EARTH_MASS, EARTH_RADIUS, GRAVITATIONAL_CONSTANT};
use measurand::prelude::*;
use measurand::units::*;

const SIDEREAL_DAY: Quantity<Time> = qty!(86_164.1 s);

fn main() {
    let mu: Quantity<GravitationalParameter> = GRAVITATIONAL_CONSTANT * EARTH_MASS;
    let low = EARTH_RADIUS + 300.0 * KILOMETER;
    let geostationary = (mu * (SIDEREAL_DAY / TAU).powi::<2>()).cbrt();
    let transfer = (low + geostationary) / 2.0;

    // The vis-viva equation.
    let speed = |radius: Quantity<Length>, axis: Quantity<Length>| {
        (mu * (2.0 / radius - 1.0 / axis)).sqrt()
    };
    let departure = speed(low, transfer) - speed(low, low);
    let arrival = speed(geostationary, geostationary) - speed(geostationary, transfer);
    let flight = PI * (transfer.powi::<3>() / mu).sqrt();

    println!("geostationary radius {:>10.0}", geostationary.to(KILOMETER));
    println!("departure burn       {departure:>10.0}");
    println!("arrival burn         {arrival:>10.0}");
    println!("total                {:>10.1}", (departure + arrival).to(KILOMETER / SECOND));
    println!("time of flight       {:>10.1}", flight.to(HOUR));

    assert_eq!((departure + arrival).round_to(Hecto::<Meter>::UNIT / SECOND), qty!(3.9 km / s));
}
