//! Conversions to and from the SI quantities of `uom`. It also stores values in coherent SI units,
//! except that information is in bytes.

use core::marker::PhantomData;

use crate::dimensions::*;
use crate::unit::scale::lossless;
use crate::units::Byte;
use crate::{Fractional, Point, Quantity, Scale, Si, Unit};

macro_rules! bridges {
    ($($theirs:ident $(= $ours:ident)?,)*) => {$(bridges!(@plain $theirs $($ours)? $theirs);)*};
    (@plain $theirs:ident $ours:ident $($same:ident)?) => { bridges!(@for $theirs, Quantity<$ours>: Unit, Si); };
    (@for $theirs:ident, $value:ident<$ours:ident>: $bound:ident, $base:ty) => {
        bridges!(@in f32 $theirs, $value<$ours>: $bound, $base);
        bridges!(@in f64 $theirs, $value<$ours>: $bound, $base);
    };
    (@in $float:ident $theirs:ident, $value:ident<$ours:ident>: $bound:ident, $base:ty) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl From<uom::si::$float::$theirs> for $value<$ours, $float> {
            #[inline(always)]
            fn from(theirs: uom::si::$float::$theirs) -> Self {
                Self::new(lossless!(theirs.value, $float, Fractional, $base => Si))
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<U: $bound> From<$value<$ours, $float, U>> for uom::si::$float::$theirs {
            #[inline(always)]
            fn from(ours: $value<$ours, $float, U>) -> Self {
                Self { dimension: PhantomData, units: PhantomData, value: lossless!(ours.value, $float, Fractional, U => $base) }
            }
        }
    };
}

bridges!(@for ThermodynamicTemperature, Point<Temperature>: Scale, Si);
bridges!(@for Information, Quantity<Information>: Unit, Byte);
bridges!(@for InformationRate, Quantity<DataRate>: Unit, Byte);

bridges! {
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
    ElectricalMobility, ElectricalResistance, ElectricalResistivity = Resistivity, Energy, Force,
    Frequency, FrequencyDrift, HeatCapacity, HeatFluxDensity,
    HeatTransfer = HeatTransferCoefficient, Illuminance, Inductance, InverseVelocity, Jerk,
    KinematicViscosity, Length, LinearDensityOfStates, LinearMassDensity, LinearNumberDensity,
    LinearNumberRate, LinearPowerDensity, Luminance, LuminousIntensity, MagneticFieldStrength,
    MagneticFlux, MagneticFluxDensity, MagneticMoment, MagneticPermeability = Permeability, Mass,
    MassConcentration, MassDensity, MassFlux, MassPerEnergy, MassRate, Molality,
    MolarConcentration, MolarEnergy, MolarFlux, MolarHeatCapacity, MolarMass,
    MolarRadioactivity = MolarActivity, MolarVolume, MomentOfInertia, Momentum, Power, PowerRate,
    Pressure, RadiantExposure, Radioactivity, Ratio = Dimensionless, ReciprocalLength, SolidAngle,
    SpecificArea, SpecificHeatCapacity, SpecificPower, SpecificRadioactivity = SpecificActivity,
    SpecificVolume, SurfaceElectricCurrentDensity = MagneticFieldStrength, SurfaceTension,
    TemperatureCoefficient, TemperatureGradient, TemperatureInterval, ThermalConductance,
    ThermalConductivity, ThermalResistance, Time, Torque, Velocity, Volume, VolumeRate,
    VolumetricDensityOfStates, VolumetricHeatCapacity, VolumetricNumberDensity,
    VolumetricNumberRate, VolumetricPowerDensity,
}
