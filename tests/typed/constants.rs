use std::f64::consts::PI;

use measurand::constants::*;
use measurand::prelude::*;
use measurand::units::*;

#[track_caller]
fn assert_agrees<D: Dimension>(found: Quantity<D>, derived: Quantity<D>, tolerance: f64) {
    assert!(
        (found.value() / derived.value() - 1.0).abs() < tolerance,
        "{found:e} is not {derived:e}"
    );
}

#[test]
fn the_exact_constants_follow_from_the_defining_ones() {
    let (h, c, e, k) = (PLANCK_CONSTANT, SPEED_OF_LIGHT, ELEMENTARY_CHARGE, BOLTZMANN_CONSTANT);
    assert_agrees(REDUCED_PLANCK_CONSTANT, h / (2.0 * PI), 1e-15);
    assert_agrees(MOLAR_GAS_CONSTANT, k * AVOGADRO_CONSTANT, 1e-15);
    assert_agrees(FARADAY_CONSTANT, e * AVOGADRO_CONSTANT, 1e-15);
    assert_agrees(
        STEFAN_BOLTZMANN_CONSTANT,
        (k / h).powi::<3>() * k / (c * c) * (2.0 * PI.powi(5) / 15.0),
        2e-15,
    );
    assert_agrees(JOSEPHSON_CONSTANT, 2.0 * e / h, 1e-15);
    assert_agrees(VON_KLITZING_CONSTANT, h / (e * e), 1e-15);
    assert_agrees(SECOND_RADIATION_CONSTANT, h * c / k, 1e-15);
}

#[test]
fn the_measured_constants_obey_their_relations() {
    let (alpha, c) = (FINE_STRUCTURE_CONSTANT, SPEED_OF_LIGHT);
    assert_agrees(VACUUM_PERMITTIVITY, (VACUUM_PERMEABILITY * c * c).recip(), 1e-10);
    assert_agrees(BOHR_RADIUS, REDUCED_PLANCK_CONSTANT / (alpha * ELECTRON_MASS * c), 1e-10);
    assert_agrees(PROTON_ELECTRON_MASS_RATIO, PROTON_MASS / ELECTRON_MASS, 1e-10);
    assert_agrees(PLANCK_MASS, (REDUCED_PLANCK_CONSTANT * c / GRAVITATIONAL_CONSTANT).sqrt(), 1e-6);
    assert_agrees(
        EARTH_GRAVITY,
        GRAVITATIONAL_CONSTANT * EARTH_MASS / EARTH_RADIUS.powi::<2>(),
        5e-3,
    );
}

#[test]
fn paper_sizes_keep_their_units() {
    assert_eq!(paper::DIN_A0.value(), [841.0, 1189.0]);
    assert_eq!(paper::DIN_A8_LANDSCAPE.value(), [74.0, 52.0]);
    assert_eq!(paper::US_ARCH_E.get(FOOT), [3.0, 4.0]);
    assert_eq!(paper::US_LETTER, paper::US_ANSI_A);
}
