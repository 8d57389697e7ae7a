//! The Sun and the planets as units. Each mass is the body's nominal GM divided by CODATA's
//! gravitational constant G.

use super::*;

catalog! {
    named {}
    composed {}
    text_only {
        SOLAR_MASS = (1.3271244e20 / 6.6743e-11 * KILOGRAM) {
            symbols: "+M_sun|+M☉|+M_☉|+M⊙|+M_⊙|+Msun|+Msol|+solMass", names: "+solar mass", plural: "solar masses", source: Iau,
        }
        SOLAR_RADIUS = (6.957e8 * METER) {
            symbols: "+R_sun|+R☉|+R_☉|+R⊙|+R_⊙|+Rsun|+solRad", names: "+solar radius|+solar radii", plural: "solar radii", source: Iau,
        }
        SOLAR_LUMINOSITY = (3.828e26 * WATT) {
            symbols: "+L_sun|+L☉|+L_☉|+L⊙|+L_⊙|+Lsun|+solLum", names: "+solar luminosity", plural: "solar luminosities", source: Iau,
        }
        EARTH_MASS = (3.986004e14 / 6.6743e-11 * KILOGRAM) {
            symbols: "+M_earth|+M⊕|+M_⊕|+Mearth|+earthMass", names: "+Earth mass", plural: "Earth masses", source: Iau,
        }
        EARTH_RADIUS = (6.3781e6 * METER) {
            symbols: "+R_earth|+R⊕|+R_⊕|+Rearth|+earthRad", names: "+Earth radius|+Earth radii", plural: "Earth radii", source: Iau,
        }
        JUPITER_MASS = (1.2668653e17 / 6.6743e-11 * KILOGRAM) {
            symbols: "+M_jup|+M♃|+Mjup|+M_jupiter|+jupiterMass", names: "+Jupiter mass|+Jovian mass", plural: "Jupiter masses", source: Iau,
        }
        JUPITER_RADIUS = (7.1492e7 * METER) {
            symbols: "+R_jup|+R♃|+Rjup|+R_jupiter|+jupiterRad", names: "+Jupiter radius|+Jupiter radii", plural: "Jupiter radii", source: Iau,
        }
    }
}
