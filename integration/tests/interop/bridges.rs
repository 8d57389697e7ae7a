//! The quantities of uom and of fugit.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use measurand::prelude::*;
use measurand::typenum::Integer;
use measurand::units::*;
use static_assertions::assert_not_impl_any;
use uom::si::{self, f64 as theirs};

/// The exponents of the seven SI bases.
trait Exponents {
    const SEVEN: [i8; 7];
}

impl<D: si::Dimension + ?Sized> Exponents for si::Quantity<D, si::SI<f64>, f64> {
    const SEVEN: [i8; 7] = [D::M::I8, D::L::I8, D::T::I8, D::I::I8, D::Th::I8, D::N::I8, D::J::I8];
}

impl<M: Integer, L: Integer, T: Integer, I: Integer, K: Integer, N: Integer, J: Integer, A, B>
    Exponents for (M, L, T, I, K, N, J, A, B)
{
    const SEVEN: [i8; 7] = [M::I8, L::I8, T::I8, I::I8, K::I8, N::I8, J::I8];
}

/// The names of uom's SI quantities, from the list in its own source.
fn names_in_uom() -> BTreeSet<String> {
    let arguments = ["metadata", "--format-version=1", "--all-features"];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap();
    let uom = packages.iter().find(|package| package["name"] == "uom").unwrap();
    let path = Path::new(uom["manifest_path"].as_str().unwrap()).with_file_name("src/si/mod.rs");
    let source = std::fs::read_to_string(path).unwrap();
    let list = source.split_once("units: SI {").unwrap().1.split_once('}').unwrap().0;
    list.split(',').filter_map(|entry| Some(entry.split_once("::")?.1.to_string())).collect()
}

#[test]
fn every_quantity_crosses_with_its_exponents_and_its_number() {
    // The next test has these three.
    let mut checked = vec!["Information", "InformationRate", "ThermodynamicTemperature"];
    macro_rules! check {
        ($($theirs:ident $(= $ours:ident)?,)*) => {$(check!(@one $theirs $($ours)? $theirs);)*};
        (@one $theirs:ident $ours:ident $($same:ident)?) => {
            checked.push(stringify!($theirs));
            assert_eq!(theirs::$theirs::SEVEN, <$ours as Dimension>::Exponents::SEVEN, stringify!($ours));
            let (double, single) = (Quantity::<$ours>::new(2.5), Quantity::<$ours, f32>::new(2.5));
            let there = (theirs::$theirs::from(double), si::f32::$theirs::from(single));
            assert_eq!((there.0.value, there.1.value), (2.5, 2.5));
            assert_eq!((Quantity::from(there.0), Quantity::from(there.1)), (double, single));
        };
    }
    check! {
        Absement, Acceleration, Action, AmountOfSubstance, Angle, AngularAbsement,
        AngularAcceleration, AngularJerk, AngularMomentum, AngularVelocity, Area,
        ArealDensityOfStates, ArealHeatCapacity, ArealMassDensity, ArealNumberDensity,
        ArealNumberRate, AvailableEnergy, Capacitance, CatalyticActivity,
        CatalyticActivityConcentration, CompressibilityCoefficient = Compressibility, Curvature,
        DiffusionCoefficient, DynamicViscosity, ElectricCharge,
        ElectricChargeArealDensity = SurfaceChargeDensity,
        ElectricChargeLinearDensity = LinearChargeDensity,
        ElectricChargeVolumetricDensity = ChargeDensity, ElectricCurrent,
        ElectricCurrentDensity = CurrentDensity, ElectricDipoleMoment, ElectricDisplacementField,
        ElectricField, ElectricFlux, ElectricPermittivity = Permittivity, ElectricPotential,
        ElectricQuadrupoleMoment, ElectricalConductance, ElectricalConductivity = Conductivity,
        ElectricalMobility, ElectricalResistance, ElectricalResistivity = Resistivity, Energy,
        Force, Frequency, FrequencyDrift, HeatCapacity, HeatFluxDensity,
        HeatTransfer = HeatTransferCoefficient, Illuminance, Inductance, InverseVelocity, Jerk,
        KinematicViscosity, Length, LinearDensityOfStates, LinearMassDensity,
        LinearNumberDensity, LinearNumberRate, LinearPowerDensity, Luminance, LuminousIntensity,
        MagneticFieldStrength, MagneticFlux, MagneticFluxDensity, MagneticMoment,
        MagneticPermeability = Permeability, Mass, MassConcentration, MassDensity, MassFlux,
        MassPerEnergy, MassRate, Molality, MolarConcentration, MolarEnergy, MolarFlux,
        MolarHeatCapacity, MolarMass, MolarRadioactivity = MolarActivity, MolarVolume,
        MomentOfInertia, Momentum, Power, PowerRate, Pressure, RadiantExposure, Radioactivity,
        Ratio = Dimensionless, ReciprocalLength, SolidAngle, SpecificArea, SpecificHeatCapacity,
        SpecificPower, SpecificRadioactivity = SpecificActivity, SpecificVolume,
        SurfaceElectricCurrentDensity = MagneticFieldStrength, SurfaceTension,
        TemperatureCoefficient, TemperatureGradient, TemperatureInterval, ThermalConductance,
        ThermalConductivity, ThermalResistance, Time, Torque, Velocity, Volume, VolumeRate,
        VolumetricDensityOfStates, VolumetricHeatCapacity, VolumetricNumberDensity,
        VolumetricNumberRate, VolumetricPowerDensity,
    }
    assert_eq!(checked.into_iter().map(String::from).collect::<BTreeSet<_>>(), names_in_uom());
}

#[test]
fn where_the_two_differ() {
    let boiling = theirs::ThermodynamicTemperature::from(Celsius::new(100.0));
    assert_eq!(boiling.get::<si::thermodynamic_temperature::kelvin>(), 373.15);
    assert_eq!(Point::from(boiling), 100.0 * CELSIUS);
    assert_eq!(Quantity::from(theirs::Information::new::<si::information::bit>(12.0)), 12.0 * BIT);
    assert_eq!(
        si::f32::InformationRate::from(qty!(f32: 8 kB / s))
            .get::<si::information_rate::kilobit_per_second>(),
        64.0
    );
    assert_eq!(Quantity::from(theirs::Angle::new::<si::angle::revolution>(1.0)), 1.0 * TURN);
    assert_eq!(theirs::Length::from(Feet::new(1.0)).get::<si::length::meter>(), 0.3048);

    assert_not_impl_any!(Quantity<Energy>: From<theirs::Torque>);
    assert_not_impl_any!(Quantity<Frequency>: From<theirs::AngularVelocity>);
    assert_not_impl_any!(Quantity<Temperature>: From<theirs::ThermodynamicTemperature>);
}

#[test]
fn ticks_and_rates() {
    assert_eq!(fugit::MicrosDurationU32::from(Milliseconds::new(3_u32)).as_ticks(), 3000);
    assert_eq!(Hertz::from(fugit::KilohertzU64::from_raw(400)), Hertz::new(400_000));
    assert_eq!(
        fugit_03::Duration::<u64, 1, 32_768>::from(Minutes::new(1_u64)).ticks(),
        60 * 32_768
    );
    assert_eq!(
        Milliseconds::from(fugit_03::SecsDurationU32::from_ticks(2)),
        Milliseconds::new(2000)
    );
    assert_eq!(fugit_03::HertzU32::from(Megahertz::new(48_u32)).raw(), 48_000_000);
}
