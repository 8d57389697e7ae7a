//! The kinds that the name of a unit implies, such as the absorbed dose of the gray.

/// A set of kinds. The kinds of one family have the same dimension, and exclude each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kinds(pub(crate) u16);

#[cfg_attr(not(feature = "runtime"), allow(dead_code))]
impl Kinds {
    pub const NONE: Self = Self(0);

    pub const ENERGY: Self = Self(1);
    pub const TORQUE: Self = Self(1 << 1);

    pub const ACTIVE_POWER: Self = Self(1 << 2);
    pub const APPARENT_POWER: Self = Self(1 << 3);
    pub const REACTIVE_POWER: Self = Self(1 << 4);

    pub const FREQUENCY: Self = Self(1 << 5);
    pub const ACTIVITY: Self = Self(1 << 6);

    pub const SPECIFIC_ENERGY: Self = Self(1 << 7);
    pub const ABSORBED_DOSE: Self = Self(1 << 8);
    pub const DOSE_EQUIVALENT: Self = Self(1 << 9);

    const FAMILIES: [u16; 4] = [0b11, 0b111 << 2, 0b11 << 5, 0b111 << 7];

    /// In the order of the bits.
    const NAMES: [&str; 10] = [
        "Energy",
        "Torque",
        "Power",
        "ApparentPower",
        "ReactivePower",
        "Frequency",
        "Activity",
        "SpecificEnergy",
        "AbsorbedDose",
        "DoseEquivalent",
    ];

    /// The kinds that the typed dimension of this name accepts. `Energy` includes active power, so
    /// that it accepts W·h but not VA·h.
    #[cfg_attr(debug_assertions, inline)]
    pub fn of_dimension(name: &str) -> Self {
        let name = match name {
            "Energy" => return Self::ENERGY.or(Self::ACTIVE_POWER),
            "SpecificPower" => "SpecificEnergy",
            "AbsorbedDoseRate" | "DoseEquivalentRate" => name.trim_end_matches("Rate"),
            _ => name,
        };
        Self(Self::NAMES.iter().position(|known| *known == name).map_or(0, |bit| 1 << bit))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether it has a kind that would be lost in a unit of the plain dimension, as Bq is in Hz.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn is_special(self) -> bool {
        self.0 & (0b11 << 3 | 1 << 6 | 0b11 << 8) != 0
    }

    /// The names of two kinds, one from each set, that exclude each other, if there are any.
    #[cfg_attr(debug_assertions, inline)]
    pub fn conflict(self, other: Self) -> Option<(&'static str, &'static str)> {
        let name = |bits: u16| Self::NAMES[bits.trailing_zeros() as usize];
        let (a, b) = Self::FAMILIES
            .into_iter()
            .map(|family| (self.0 & family, other.0 & family))
            .find(|&(a, b)| a != 0 && b != 0 && a & b == 0)?;
        Some((name(a), name(b)))
    }
}
