//! Electricity and magnetism. CGS units are given as their SI equivalents.

use super::*;
use crate::units::{HOUR, METER, SECOND, WATT};

catalog! {
    named {
        Coherent Ampere, AMPERE, Amperes [A]: Current = (base) {
            symbols: "A|+A DC|+A AC", names: "ampere|amp|ampère", prefixes: SI, usual: thousands(PICO, KILO), is_metric: true,
            marks_decimals: true, siunitx: "ampere", is_paired: true, source: SiBrochure,
        }
        Coherent Coulomb, COULOMB, Coulombs [C]: Charge = (AMPERE * SECOND) {
            symbols: "C", names: "coulomb", prefixes: SI, usual: thousands(PICO, MILLI), is_metric: true, confused: &[("C", "°C")],
            siunitx: "coulomb", far_fetched: every(PETA, QUETTA), source: SiBrochure,
        }
        Scaled AmpereHour, AMPERE_HOUR, AmpereHours [Ah]: Charge = (AMPERE * HOUR) {
            symbols: "Ah|Ahr", names: "ampere-hour|amp-hour", prefixes: SI, usual: thousands(MICRO, MILLI), source: Name,
        }
        Coherent Volt, VOLT, Volts [V]: Voltage = (WATT / AMPERE) {
            symbols: "V|VAC|VDC|V AC|V DC", names: "volt", prefixes: SI, usual: thousands(NANO, MEGA), is_metric: true,
            marks_decimals: true, siunitx: "volt", is_paired: true, source: SiBrochure,
        }
        Coherent Ohm, OHM, Ohms [ohm Ω]: Resistance = (VOLT / AMPERE) {
            symbols: "Ω|ohm|Ohm", names: "ohm", plural_symbols: "*ohms", prefixes: SI, usual: thousands(MICRO, GIGA),
            is_metric: true, marks_decimals: true, siunitx: "ohm", source: SiBrochure,
        }
        Coherent SiemensUnit, SIEMENS, Siemens [S]: Conductance = (1 / OHM) {
            symbols: "S", names: "siemens", plural: "siemens", prefixes: every(QUECTO, TERA), usual: thousands(NANO, MILLI),
            is_metric: true, confused: &[("S", "s")], is_rare_in_capitals: true, siunitx: "siemens", source: SiBrochure,
        }
        Coherent Farad, FARAD, Farads [F]: Capacitance = (COULOMB / VOLT) {
            symbols: "F", names: "farad", prefixes: SI, usual: thousands(FEMTO, MILLI), is_metric: true, confused: &[("F", "°F")],
            siunitx: "farad", source: SiBrochure,
        }
        Coherent Weber, WEBER, Webers [Wb]: MagneticFlux = (VOLT * SECOND) {
            symbols: "Wb", names: "weber", prefixes: SI, usual: thousands(NANO, MILLI), is_metric: true, siunitx: "weber",
            source: SiBrochure,
        }
        Coherent Tesla, TESLA, Teslas [T]: MagneticFluxDensity = (WEBER / METER^2) {
            symbols: "T", names: "tesla", prefixes: SI, usual: thousands(NANO, MILLI), is_metric: true, confused: &[("T", "t")],
            siunitx: "tesla", far_fetched: every(PETA, QUETTA), source: SiBrochure,
        }
        Coherent Henry, HENRY, Henries [H]: Inductance = (WEBER / AMPERE) {
            symbols: "H", names: "henry", plural: "henries", prefixes: SI, usual: thousands(NANO, MILLI), is_metric: true,
            confused: &[("H", "h")], is_rare_in_capitals: true, siunitx: "henry", source: SiBrochure,
        }
        Scaled GaussUnit, GAUSS, Gauss [gauss]: MagneticFluxDensity = (1e-4 * TESLA) {
            symbols: "G", names: "gauss", plural: "gauss", plural_symbols: "kGs|mGs", prefixes: every(NANO, MEGA),
            confused: &[("G", "g")], is_rare_in_capitals: true, source: Nist811,
        }
    }
    composed {
        Picoampere, PICOAMPERE, Picoamperes [pA]: Current = Pico<Ampere>;
        Nanoampere, NANOAMPERE, Nanoamperes [nA]: Current = Nano<Ampere>;
        Microampere, MICROAMPERE, Microamperes [uA µA μA]: Current = Micro<Ampere>;
        Milliampere, MILLIAMPERE, Milliamperes [mA]: Current = Milli<Ampere>;
        Kiloampere, KILOAMPERE, Kiloamperes [kA]: Current = Kilo<Ampere>;
        Picocoulomb, PICOCOULOMB, Picocoulombs [pC]: Charge = Pico<Coulomb>;
        Nanocoulomb, NANOCOULOMB, Nanocoulombs [nC]: Charge = Nano<Coulomb>;
        Microcoulomb, MICROCOULOMB, Microcoulombs [uC µC μC]: Charge = Micro<Coulomb>;
        MicroampereHour, MICROAMPERE_HOUR, MicroampereHours [uAh µAh μAh]: Charge = Micro<AmpereHour>;
        MilliampereHour, MILLIAMPERE_HOUR, MilliampereHours [mAh]: Charge = Milli<AmpereHour>;
        Nanovolt, NANOVOLT, Nanovolts [nV]: Voltage = Nano<Volt>;
        Microvolt, MICROVOLT, Microvolts [uV µV μV]: Voltage = Micro<Volt>;
        Millivolt, MILLIVOLT, Millivolts [mV]: Voltage = Milli<Volt>;
        Kilovolt, KILOVOLT, Kilovolts [kV]: Voltage = Kilo<Volt>;
        Megavolt, MEGAVOLT, Megavolts [MV]: Voltage = Mega<Volt>;
        Microohm, MICROOHM, Microohms [uohm µΩ μΩ]: Resistance = Micro<Ohm>;
        Milliohm, MILLIOHM, Milliohms [mohm mΩ]: Resistance = Milli<Ohm>;
        Kiloohm, KILOOHM, Kiloohms [kohm kΩ]: Resistance = Kilo<Ohm>;
        Megaohm, MEGAOHM, Megaohms [Mohm MΩ]: Resistance = Mega<Ohm>;
        Gigaohm, GIGAOHM, Gigaohms [Gohm GΩ]: Resistance = Giga<Ohm>;
        MicrosiemensUnit, MICROSIEMENS, Microsiemens [uS µS μS]: Conductance = Micro<SiemensUnit>;
        MillisiemensUnit, MILLISIEMENS, Millisiemens [mS]: Conductance = Milli<SiemensUnit>;
        Femtofarad, FEMTOFARAD, Femtofarads [fF]: Capacitance = Femto<Farad>;
        Picofarad, PICOFARAD, Picofarads [pF]: Capacitance = Pico<Farad>;
        Nanofarad, NANOFARAD, Nanofarads [nF]: Capacitance = Nano<Farad>;
        Microfarad, MICROFARAD, Microfarads [uF µF μF]: Capacitance = Micro<Farad>;
        Millifarad, MILLIFARAD, Millifarads [mF]: Capacitance = Milli<Farad>;
        Nanotesla, NANOTESLA, Nanoteslas [nT]: MagneticFluxDensity = Nano<Tesla>;
        Microtesla, MICROTESLA, Microteslas [uT µT μT]: MagneticFluxDensity = Micro<Tesla>;
        Millitesla, MILLITESLA, Milliteslas [mT]: MagneticFluxDensity = Milli<Tesla>;
        Nanohenry, NANOHENRY, Nanohenries [nH]: Inductance = Nano<Henry>;
        Microhenry, MICROHENRY, Microhenries [uH µH μH]: Inductance = Micro<Henry>;
        Millihenry, MILLIHENRY, Millihenries [mH]: Inductance = Milli<Henry>;
    }
    text_only {
        AMPERE_SECOND = (COULOMB) { symbols: "As", names: "ampere-second", prefixes: every(MICRO, KILO), is_joined: true, also_words: "As", source: Name }
        VOLT_SECOND = (WEBER) { symbols: "Vs", names: "volt-second", prefixes: every(MICRO, KILO), is_joined: true, source: Name }
        KILOHM = (KILOOHM) { symbols: "kilohm", names: "kilohm", plural_symbols: "kilohms", source: Name }
        MEGOHM = (MEGAOHM) { symbols: "megohm", names: "megohm", plural_symbols: "megohms", source: Name }
        MHO = (SIEMENS) { symbols: "mho|℧", names: "mho", prefixes: every(NANO, MILLI), source: Nist811 }
        ELEMENTARY_CHARGE = (ELECTRONVOLT / VOLT) { symbols: "elementary charge", names: "elementary charge", source: SiBrochure }
        FARADAY = (6.02214076e23 * ELEMENTARY_CHARGE) { symbols: "faraday", names: "faraday", source: Codata }
        ABAMPERE = (10 * AMPERE) { symbols: "abA|Bi", names: "abampere|biot|EMU of current", also_words: "bi", source: Nist811 }
        ABCOULOMB = (ABAMPERE * SECOND) { symbols: "abC", names: "abcoulomb", source: Nist811 }
        ABVOLT = (ERG / ABCOULOMB) { symbols: "abV", names: "abvolt|EMU of electric potential", source: Nist811 }
        ABOHM = (ABVOLT / ABAMPERE) { symbols: "abohm|abΩ", names: "abohm|EMU of resistance", plural_symbols: "abohms", source: Nist811 }
        ABMHO = (1 / ABOHM) { symbols: "abmho", names: "abmho|absiemens", source: Nist811 }
        ABFARAD = (ABCOULOMB / ABVOLT) { symbols: "abF", names: "abfarad|EMU of capacitance", source: Nist811 }
        ABHENRY = (ABOHM * SECOND) { symbols: "abH", names: "abhenry|EMU of inductance", plural: "abhenries", source: Nist811 }
        STATCOULOMB = (ABAMPERE * SECOND * CENTIMETER / SECOND / SPEED_OF_LIGHT) {
            symbols: "statC|Fr|esu", names: "statcoulomb|franklin", also_words: "fr", source: Nist811,
        }
        STATAMPERE = (STATCOULOMB / SECOND) { symbols: "statA", names: "statampere|ESU of current", source: Nist811 }
        STATVOLT = (ERG / STATCOULOMB) { symbols: "statV", names: "statvolt|ESU of electric potential", source: Nist811 }
        STATOHM = (STATVOLT / STATAMPERE) {
            symbols: "statohm|statΩ", names: "statohm|ESU of resistance", plural_symbols: "statohms", source: Nist811,
        }
        STATMHO = (1 / STATOHM) { symbols: "statmho", names: "statmho|statsiemens", source: Nist811 }
        STATFARAD = (STATCOULOMB / STATVOLT) { symbols: "statF", names: "statfarad|ESU of capacitance", source: Nist811 }
        STATHENRY = (STATOHM * SECOND) { symbols: "statH", names: "stathenry|ESU of inductance", plural: "stathenries", source: Nist811 }
        DEBYE = (1e-18 * STATCOULOMB * CENTIMETER) { symbols: "debye", names: "debye", source: Nist811 }
        MAXWELL = (GAUSS * CENTIMETER^2) { symbols: "Mx", names: "maxwell", source: Nist811 }
        GILBERT = (ABAMPERE / 4 / PI) { symbols: "Gi", names: "gilbert", source: Nist811 }
        OERSTED = (GILBERT / CENTIMETER) { symbols: "Oe", names: "oersted", prefixes: every(MILLI, MEGA), source: Nist811 }
        GAMMA = (NANOTESLA) { symbols: "gamma|γ", names: "gamma", also_words: "gamma", source: Nist811 }
        UNIT_POLE = (4 * PI * MAXWELL) { symbols: "unit pole", names: "unit pole", source: Nist811 }
    }
}
