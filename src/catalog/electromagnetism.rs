//! Electricity and magnetism. CGS units are given as their SI equivalents.

use super::*;

catalog! {
    named {
        Coherent Ampere, AMPERE, Amperes [A]: Current = (base), "A", "ampere|amp|ampère", metric(-12, 3);
        Coherent Coulomb, COULOMB, Coulombs [C]: Charge = (AMPERE * SECOND), "C", "coulomb", metric(-12, -3);
        Scaled AmpereHour, AMPERE_HOUR, AmpereHours [Ah]: Charge = (AMPERE * HOUR), "Ah|Ahr", "ampere-hour|amp-hour", metric(-6, -3);
        Coherent Volt, VOLT, Volts [V]: Voltage = (WATT / AMPERE), "V|VAC|VDC|V AC|V DC", "volt", metric(-9, 6);
        Coherent Ohm, OHM, Ohms [ohm Ω]: Resistance = (VOLT / AMPERE), "Ω|ohm|Ohm", "ohm", metric(-6, 9);
        Coherent SiemensUnit, SIEMENS, Siemens [S]: Conductance = (1 / OHM), "S", "siemens", plural("siemens"), metric(-9, -3), only(-30, 12);
        Coherent Farad, FARAD, Farads [F]: Capacitance = (COULOMB / VOLT), "F", "farad", metric(-15, -3);
        Coherent Weber, WEBER, Webers [Wb]: MagneticFlux = (VOLT * SECOND), "Wb", "weber", metric(-9, -3);
        Coherent Tesla, TESLA, Teslas [T]: MagneticFluxDensity = (WEBER / METER^2), "T", "tesla", metric(-9, -3);
        Coherent Henry, HENRY, Henries [H]: Inductance = (WEBER / AMPERE), "H", "henry", plural("henries"), metric(-9, -3);
        Scaled GaussUnit, GAUSS, Gauss [gauss]: MagneticFluxDensity = (1e-4 * TESLA), "G", "gauss", plural("gauss"), only(-9, 6);
    }
    composed {
        Nanoampere, NANOAMPERE, Nanoamperes [nA]: Current = Nano<Ampere>;
        Microampere, MICROAMPERE, Microamperes [uA µA μA]: Current = Micro<Ampere>;
        Milliampere, MILLIAMPERE, Milliamperes [mA]: Current = Milli<Ampere>;
        Kiloampere, KILOAMPERE, Kiloamperes [kA]: Current = Kilo<Ampere>;
        Nanocoulomb, NANOCOULOMB, Nanocoulombs [nC]: Charge = Nano<Coulomb>;
        Microcoulomb, MICROCOULOMB, Microcoulombs [uC µC μC]: Charge = Micro<Coulomb>;
        MilliampereHour, MILLIAMPERE_HOUR, MilliampereHours [mAh]: Charge = Milli<AmpereHour>;
        Microvolt, MICROVOLT, Microvolts [uV µV μV]: Voltage = Micro<Volt>;
        Millivolt, MILLIVOLT, Millivolts [mV]: Voltage = Milli<Volt>;
        Kilovolt, KILOVOLT, Kilovolts [kV]: Voltage = Kilo<Volt>;
        Megavolt, MEGAVOLT, Megavolts [MV]: Voltage = Mega<Volt>;
        Milliohm, MILLIOHM, Milliohms [mohm mΩ]: Resistance = Milli<Ohm>;
        Kiloohm, KILOOHM, Kiloohms [kohm kΩ]: Resistance = Kilo<Ohm>;
        Megaohm, MEGAOHM, Megaohms [Mohm MΩ]: Resistance = Mega<Ohm>;
        Gigaohm, GIGAOHM, Gigaohms [Gohm GΩ]: Resistance = Giga<Ohm>;
        MicrosiemensUnit, MICROSIEMENS, Microsiemens [uS µS μS]: Conductance = Micro<SiemensUnit>;
        MillisiemensUnit, MILLISIEMENS, Millisiemens [mS]: Conductance = Milli<SiemensUnit>;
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
        AMPERE_SECOND = (COULOMB), "As", "ampere-second", only(-6, 3), joined();
        VOLT_SECOND = (WEBER), "Vs", "volt-second", only(-6, 3), joined();
        KILOHM = (KILOOHM), "kilohm", "kilohm";
        MEGOHM = (MEGAOHM), "megohm", "megohm";
        MHO = (SIEMENS), "mho|℧", "mho", only(-9, -3);
        ELEMENTARY_CHARGE = (ELECTRONVOLT / VOLT), "elementary charge", "elementary charge";
        FARADAY = (6.02214076e23 * ELEMENTARY_CHARGE), "faraday", "faraday";
        ABAMPERE = (10 * AMPERE), "abA|Bi", "abampere|biot|EMU of current";
        ABCOULOMB = (ABAMPERE * SECOND), "abC", "abcoulomb";
        ABVOLT = (ERG / ABCOULOMB), "abV", "abvolt|EMU of electric potential";
        ABOHM = (ABVOLT / ABAMPERE), "abohm|abΩ", "abohm|EMU of resistance";
        ABMHO = (1 / ABOHM), "abmho", "abmho|absiemens";
        ABFARAD = (ABCOULOMB / ABVOLT), "abF", "abfarad|EMU of capacitance";
        ABHENRY = (ABOHM * SECOND), "abH", "abhenry|EMU of inductance", plural("abhenries");
        STATCOULOMB = (ABAMPERE * SECOND * CENTIMETER / SECOND / SPEED_OF_LIGHT), "statC|Fr|esu", "statcoulomb|franklin";
        STATAMPERE = (STATCOULOMB / SECOND), "statA", "statampere|ESU of current";
        STATVOLT = (ERG / STATCOULOMB), "statV", "statvolt|ESU of electric potential";
        STATOHM = (STATVOLT / STATAMPERE), "statohm|statΩ", "statohm|ESU of resistance";
        STATMHO = (1 / STATOHM), "statmho", "statmho|statsiemens";
        STATFARAD = (STATCOULOMB / STATVOLT), "statF", "statfarad|ESU of capacitance";
        STATHENRY = (STATOHM * SECOND), "statH", "stathenry|ESU of inductance", plural("stathenries");
        DEBYE = (1e-18 * STATCOULOMB * CENTIMETER), "debye", "debye";
        MAXWELL = (GAUSS * CENTIMETER^2), "Mx", "maxwell";
        GILBERT = (ABAMPERE / 4 / PI), "Gi", "gilbert";
        OERSTED = (GILBERT / CENTIMETER), "Oe", "oersted", only(-3, 6);
        GAMMA = (NANOTESLA), "gamma|γ", "gamma";
        UNIT_POLE = (4 * PI * MAXWELL), "unit pole", "unit pole";
    }
}
