//! Figures for the Earth, and the speed of sound.

use crate::dimensions::*;

constants! {
    EARTH_GRAVITY: Acceleration = 9.78033, "gravity at the Earth's equator";
    EARTH_CIRCUMFERENCE: Length = 40_075_017.0, "equatorial circumference of the Earth";
    EARTH_MASS: Mass = 5.9722e24, "mass of the Earth";
    EARTH_RADIUS: Length = 6_371_000.0, "mean radius of the Earth";
    SPEED_OF_SOUND_IN_AIR: Velocity = 343.14, "speed of sound in air at 20 °C";
    SPEED_OF_SOUND_IN_WATER: Velocity = 1482.0, "speed of sound in water at 20 °C";
}
