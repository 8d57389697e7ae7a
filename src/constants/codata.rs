//! The physical constants.

use crate::dim;
use crate::dimensions::*;

macro_rules! with_uncertainties {
    ($($(#[$note:meta])* $constant:ident: $dimension:ty = $value:literal +- $uncertainty:literal, $name:literal;)*) => {
        constants! { $($(#[$note])* $constant: $dimension = $value +- $uncertainty, $name;)* }

        /// The standard uncertainty of each physical constant, under the same name. It is zero for
        /// the exact ones.
        ///
        /// ```
        /// use measurand::constants::{ELECTRON_MASS, uncertainty};
        ///
        /// assert!(f64::from(uncertainty::ELECTRON_MASS / ELECTRON_MASS) < 1e-9);
        /// ```
        pub mod uncertainty {
            use super::*;

            $(
                #[doc = concat!($uncertainty, " in SI units.")]
                pub const $constant: crate::Quantity<$dimension> = crate::Quantity::new($uncertainty);
            )*
        }
    };
}

/// Calls a macro with the rows that it is given, and then those of the measured constants.
macro_rules! with_measured {
    ($declare:ident!($($exact:tt)*)) => {
        $declare! {
            $($exact)*
            GRAVITATIONAL_CONSTANT: dim!(GravitationalParameter / Mass) = 6.6743e-11 +- 1.5e-15, "Newtonian constant of gravitation";
            VACUUM_PERMITTIVITY: Permittivity = 8.8541878188e-12 +- 1.4e-21, "vacuum electric permittivity";
            VACUUM_PERMEABILITY: Permeability = 1.25663706127e-6 +- 2e-16, "vacuum mag. permeability";
            VACUUM_IMPEDANCE: Resistance = 376.730313412 +- 5.9e-8, "characteristic impedance of vacuum";
            FINE_STRUCTURE_CONSTANT: Dimensionless = 0.0072973525643 +- 1.1e-12, "fine-structure constant";
            /// It counts waves per meter, not radians, so it goes with [`PLANCK_CONSTANT`].
            RYDBERG_CONSTANT: Wavenumber = 10973731.568157 +- 1.2e-5, "Rydberg constant";
            BOHR_RADIUS: Length = 5.29177210544e-11 +- 8.2e-21, "Bohr radius";
            HARTREE_ENERGY: Energy = 4.359744722206e-18 +- 4.8e-30, "Hartree energy";
            /// Divide its energy in a field by [`PLANCK_CONSTANT`] for hertz, or by
            /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`] for radians per second.
            BOHR_MAGNETON: MagneticMoment = 9.2740100657e-24 +- 2.9e-33, "Bohr magneton";
            /// Divide its energy in a field by [`PLANCK_CONSTANT`] for hertz, or by
            /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`] for radians per second.
            NUCLEAR_MAGNETON: MagneticMoment = 5.0507837393e-27 +- 1.6e-36, "nuclear magneton";
            ATOMIC_MASS_CONSTANT: Mass = 1.66053906892e-27 +- 5.2e-37, "atomic mass constant";
            MOLAR_MASS_CONSTANT: MolarMass = 0.00100000000105 +- 3.1e-13, "molar mass constant";
            ELECTRON_MASS: Mass = 9.1093837139e-31 +- 2.8e-40, "electron mass";
            MUON_MASS: Mass = 1.883531627e-28 +- 4.2e-36, "muon mass";
            TAU_MASS: Mass = 3.16754e-27 +- 2.1e-31, "tau mass";
            PROTON_MASS: Mass = 1.67262192595e-27 +- 5.2e-37, "proton mass";
            NEUTRON_MASS: Mass = 1.67492750056e-27 +- 8.5e-37, "neutron mass";
            DEUTERON_MASS: Mass = 3.3435837768e-27 +- 1e-36, "deuteron mass";
            ALPHA_PARTICLE_MASS: Mass = 6.644657345e-27 +- 2.1e-36, "alpha particle mass";
            PROTON_ELECTRON_MASS_RATIO: Dimensionless = 1836.152673426 +- 3.2e-8, "proton-electron mass ratio";
            CLASSICAL_ELECTRON_RADIUS: Length = 2.8179403205e-15 +- 1.3e-24, "classical electron radius";
            PROTON_CHARGE_RADIUS: Length = 8.4075e-16 +- 6.4e-19, "proton rms charge radius";
            /// It is the length of a whole wave, h/mc. The reduced one, ħ/mc, is 2π shorter.
            COMPTON_WAVELENGTH: Length = 2.42631023538e-12 +- 7.6e-22, "Compton wavelength";
            THOMSON_CROSS_SECTION: Area = 6.6524587051e-29 +- 6.2e-38, "Thomson cross section";
            /// Multiplied by a flux density it has the type `Frequency`, but counts radians and not
            /// cycles. Multiply that by `RADIAN` for the angular cyclotron frequency, and then
            /// divide by `TURN` for hertz.
            ELECTRON_CHARGE_TO_MASS: SpecificCharge = -175882000838.0 +- 55.0, "electron charge to mass quotient";
            ELECTRON_G_FACTOR: Dimensionless = -2.00231930436092 +- 3.6e-13, "electron g factor";
            /// Divide its energy in a field by [`PLANCK_CONSTANT`] for hertz, or by
            /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`] for radians per second.
            ELECTRON_MAGNETIC_MOMENT: MagneticMoment = -9.2847646917e-24 +- 2.9e-33, "electron mag. mom.";
            /// Divide its energy in a field by [`PLANCK_CONSTANT`] for hertz, or by
            /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`] for radians per second.
            PROTON_MAGNETIC_MOMENT: MagneticMoment = 1.41060679545e-26 +- 6e-36, "proton mag. mom.";
            /// Divide its energy in a field by [`PLANCK_CONSTANT`] for hertz, or by
            /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`] for radians per second.
            NEUTRON_MAGNETIC_MOMENT: MagneticMoment = -9.6623653e-27 +- 2.3e-33, "neutron mag. mom.";
            /// It is h/2m, for a whole turn, and not ħ/2m.
            QUANTUM_OF_CIRCULATION: KinematicViscosity = 0.00036369475467 +- 1.1e-13, "quantum of circulation";
            PLANCK_LENGTH: Length = 1.616255e-35 +- 1.8e-40, "Planck length";
            PLANCK_MASS: Mass = 2.176434e-8 +- 2.4e-13, "Planck mass";
            PLANCK_TIME: Time = 5.391247e-44 +- 6e-49, "Planck time";
            PLANCK_TEMPERATURE: Temperature = 1.416784e32 +- 1.6e27, "Planck temperature";
        }
    };
}
#[cfg(feature = "uncertainty")]
pub(crate) use with_measured;

with_measured!(with_uncertainties!(
    // The seven that define the SI.
    CAESIUM_FREQUENCY: Frequency = 9192631770.0 +- 0.0, "hyperfine transition frequency of Cs-133";
    SPEED_OF_LIGHT: Velocity = 299792458.0 +- 0.0, "speed of light in vacuum";
    /// Multiply it by a frequency in hertz to get an energy. For an angular frequency, use
    /// [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`].
    PLANCK_CONSTANT: Action = 6.62607015e-34 +- 0.0, "Planck constant";
    ELEMENTARY_CHARGE: Charge = 1.602176634e-19 +- 0.0, "elementary charge";
    BOLTZMANN_CONSTANT: HeatCapacity = 1.380649e-23 +- 0.0, "Boltzmann constant";
    AVOGADRO_CONSTANT: ReciprocalAmount = 6.02214076e23 +- 0.0, "Avogadro constant";
    LUMINOUS_EFFICACY: LuminousEfficacy = 683.0 +- 0.0, "luminous efficacy";
    // Exact, as they follow from those or are conventions.
    /// Use it where no angle appears, as in the Bohr radius. With an angular frequency or an
    /// angular wavenumber, use [`REDUCED_PLANCK_CONSTANT_PER_RADIAN`]. Multiplying this one by a
    /// frequency in hertz compiles, but the result is too small by a factor of 2π: use
    /// [`PLANCK_CONSTANT`] there.
    REDUCED_PLANCK_CONSTANT: Action = 1.0545718176461565e-34 +- 0.0, "reduced Planck constant";
    MOLAR_GAS_CONSTANT: MolarHeatCapacity = 8.31446261815324 +- 0.0, "molar gas constant";
    FARADAY_CONSTANT: MolarCharge = 96485.33212331001 +- 0.0, "Faraday constant";
    STEFAN_BOLTZMANN_CONSTANT: dim!(Irradiance / Temperature^4) = 5.6703744191844294e-8 +- 0.0, "Stefan-Boltzmann constant";
    FIRST_RADIATION_CONSTANT: dim!(Power * Area) = 3.741771852192758e-16 +- 0.0, "first radiation constant";
    SECOND_RADIATION_CONSTANT: dim!(Length * Temperature) = 0.014387768775039339 +- 0.0, "second radiation constant";
    WIEN_WAVELENGTH_CONSTANT: dim!(Length * Temperature) = 0.0028977719551851727 +- 0.0, "Wien wavelength displacement law constant";
    WIEN_FREQUENCY_CONSTANT: dim!(Frequency / Temperature) = 58789257576.46825 +- 0.0, "Wien frequency displacement law constant";
    JOSEPHSON_CONSTANT: dim!(Frequency / Voltage) = 483597848416983.6 +- 0.0, "Josephson constant";
    VON_KLITZING_CONSTANT: Resistance = 25812.807459304506 +- 0.0, "von Klitzing constant";
    MAGNETIC_FLUX_QUANTUM: MagneticFlux = 2.0678338484619295e-15 +- 0.0, "mag. flux quantum";
    CONDUCTANCE_QUANTUM: Conductance = 7.74809172986365e-5 +- 0.0, "conductance quantum";
    LOSCHMIDT_CONSTANT: NumberDensity = 2.686780111798444e25 +- 0.0, "Loschmidt constant (273.15 K, 101.325 kPa)";
    MOLAR_VOLUME_OF_IDEAL_GAS: MolarVolume = 0.022413969545014137 +- 0.0, "molar volume of ideal gas (273.15 K, 101.325 kPa)";
    STANDARD_ACCELERATION_OF_GRAVITY: Acceleration = 9.80665 +- 0.0, "standard acceleration of gravity";
    STANDARD_ATMOSPHERE: Pressure = 101325.0 +- 0.0, "standard atmosphere";
));

/// The reduced Planck constant as action per radian, for ħω and ħk: 1.0545718176461565e-34 J·s/rad.
///
/// Multiplied by a frequency in hertz it does not give an `Energy`, so the compiler catches that
/// mistake; use [`PLANCK_CONSTANT`] there. Where no angle appears, use [`REDUCED_PLANCK_CONSTANT`].
///
/// ```
/// use measurand::{constants::*, prelude::*, units::*};
///
/// let by_angle: Quantity<Energy> = REDUCED_PLANCK_CONSTANT_PER_RADIAN * (5e14 * TURN / SECOND);
/// let by_cycles: Quantity<Energy> = PLANCK_CONSTANT * (5e14 * HERTZ);
/// assert!((f64::from(by_angle / by_cycles) - 1.0).abs() < 1e-15);
/// ```
pub const REDUCED_PLANCK_CONSTANT_PER_RADIAN: crate::Quantity<dim!(Action / Angle)> =
    crate::Quantity::new(*REDUCED_PLANCK_CONSTANT.as_value());
