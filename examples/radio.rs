//! Works out the budget of a radio link, and the noise of an amplifier.

use std::f64::consts::PI;

use measurand::constants::{BOLTZMANN_CONSTANT, SPEED_OF_LIGHT};
use measurand::level::{Dbm, DbmPerHz, Dbuv, Decibels};
use measurand::prelude::*;
use measurand::units::*;

type VoltageNoise = dim!(Voltage / Frequency ^ (1 / 2));

fn free_space_loss(distance: Quantity<Length>, frequency: Quantity<Frequency>) -> Decibels {
    Decibels::from_amplitude_ratio((4.0 * PI * distance * frequency / SPEED_OF_LIGHT).into())
}

fn link() {
    let (antenna, noise_figure) = (Decibels::new(12.0), Decibels::new(5.0));
    let cable = Decibels::new(22.0) / qty!(100 m) * qty!(8 m);
    let loss = free_space_loss(qty!(5 km), qty!(2.4 GHz));
    let received = Dbm::from_linear(qty!(100 mW)) - cable + antenna - loss + antenna;

    let thermal = DbmPerHz::from_linear(BOLTZMANN_CONSTANT * qty!(290 K));
    let floor = thermal.in_bandwidth(qty!(20 MHz)) + noise_figure;
    println!("the path loses {loss:.1}, so {received:.1} arrive");
    println!(
        "noise is {thermal:.1}, or {floor:.1} in the receiver: {:.1} below the signal",
        received - floor
    );
    assert_eq!(format!("{loss:.1}, {thermal:.1}"), "114.0 dB, -174.0 dBm/Hz");
}

fn amplifier() {
    let (source, gain, bandwidth) = (qty!(1 kΩ), Decibels::new(40.0), qty!(20 kHz));
    let resistor: Quantity<VoltageNoise> =
        (4.0 * BOLTZMANN_CONSTANT * qty!(290 K) * source).pow_frac::<1, 2>();
    let input = resistor.hypot(qty!(3 nV / Hz^(1/2))).hypot(qty!(0.4 pA / Hz^(1/2)) * source);
    let output: Quantity<Voltage> = input * bandwidth.pow_frac::<1, 2>() * gain.amplitude_ratio();

    let density = NANOVOLT / HERTZ.pow_frac::<1, 2>();
    println!("the source has {:.2}, and the input {:.2}", resistor.to(density), input.to(density));
    println!(
        "the output has {:.1} of noise, or {:.1}",
        output.to(MICROVOLT),
        Dbuv::from_linear(output)
    );
    assert_eq!(format!("{:.1}", resistor.get(density)), "4.0");
}

fn main() {
    link();
    amplifier();
}
