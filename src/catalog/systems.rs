//! The units of the built-in systems. A result is given in the first unit listed for its dimension.

use crate::dimension::Parts;
use crate::dimension::info::DimensionInfo;
use crate::dimensions::*;

/// The units that all three systems have. Bq, Gy, Sv and kat are left out, because a result with
/// their dimension is more likely meant as Hz, J/kg or mol/s.
pub const SHARED: &str = "s A mol cd rad sr bit Hz C V F ohm S Wb T H lm lx";
pub const SI: &str = "m kg K N J W Pa m^2 m^3 m/s m/s^2 Pa*s";
pub const CGS: &str = "cm g K dyn erg Ba cm^2 cm^3 cm/s cm/s^2 erg/s P St";
pub const US: &str = "ft lb degR lbf ft*lbf hp psi ft^2 ft^3 ft/s ft/s^2 in yd mi oz slug kip ksi ac US_gal mph \
                      Btu Btu/h mpg gpm delta_degF min h deg";

/// The candidates for simplifying a unit when no system is given: the SI unit, and others that may
/// avoid an awkward factor, as Wh does for watts times hours. They are listed by dimension, so that
/// only those of the right dimension are parsed.
pub static AUTOMATIC: &[(&DimensionInfo, &[&str])] = &[
    (Length::INFO, &["m", "cm", "km", "mi", "ft", "nmi"]),
    (Mass::INFO, &["kg", "g", "slug"]),
    (Time::INFO, &["s", "h", "min"]),
    (Temperature::INFO, &["K"]),
    (Current::INFO, &["A"]),
    (Amount::INFO, &["mol"]),
    (LuminousIntensity::INFO, &["cd"]),
    (Angle::INFO, &["rad"]),
    (SolidAngle::INFO, &["sr"]),
    (Information::INFO, &["bit"]),
    (Area::INFO, &["m^2"]),
    (Volume::INFO, &["m^3", "L", "US_gal"]),
    (Velocity::INFO, &["m/s"]),
    (Acceleration::INFO, &["m/s^2"]),
    (Frequency::INFO, &["Hz"]),
    (Force::INFO, &["N", "dyn", "lbf"]),
    (Energy::INFO, &["J", "Wh", "erg"]),
    (Power::INFO, &["W"]),
    (Pressure::INFO, &["Pa", "psi", "ksi"]),
    (DynamicViscosity::INFO, &["Pa*s"]),
    (Charge::INFO, &["C", "Ah"]),
    (Voltage::INFO, &["V"]),
    (Capacitance::INFO, &["F"]),
    (Resistance::INFO, &["ohm"]),
    (Conductance::INFO, &["S"]),
    (MagneticFlux::INFO, &["Wb"]),
    (MagneticFluxDensity::INFO, &["T"]),
    (Inductance::INFO, &["H"]),
    (LuminousFlux::INFO, &["lm"]),
    (Illuminance::INFO, &["lx"]),
];
