//! Pressure. A column of liquid has its conventional density, unless the unit names a temperature.

use super::*;
use crate::units::{
    CENTIMETER, GRAM, INCH, KILOGRAM_FORCE, METER, MILLIMETER, NEWTON, POUND_FORCE,
    STANDARD_GRAVITY,
};

catalog! {
    named {
        Coherent Pascal, PASCAL, Pascals [Pa]: Pressure = (NEWTON / METER^2) {
            symbols: "Pa", names: "pascal", prefixes: SI, usual: thousands(KILO, GIGA), is_metric: true, also_read: just(HECTO),
            siunitx: "pascal", source: SiBrochure,
        }
        Scaled Bar, BAR, Bars [bar]: Pressure = (100_000 * PASCAL) {
            symbols: "bar|bara", names: "bar", plural_symbols: "*bars", prefixes: SI, usual: just(MILLI), is_metric: true,
            also_read: just(DECI), source: Nist811,
        }
        Scaled Atmosphere, ATMOSPHERE, Atmospheres [atm]: Pressure = (101_325 * PASCAL) {
            symbols: "atm", names: "atmosphere|standard atmosphere", prefixes: every(NANO, MILLI), source: Nist811,
        }
        Scaled TechnicalAtmosphere, TECHNICAL_ATMOSPHERE, TechnicalAtmospheres [at]: Pressure = (KILOGRAM_FORCE / CENTIMETER^2) {
            symbols: "at", names: "technical atmosphere", also_words: "at", source: Nist811,
        }
        Scaled PsiUnit, PSI, Psi [psi]: Pressure = (POUND_FORCE / INCH^2) {
            symbols: "psi|psia", names: "pound per square inch|pound per sq in|pound per sq inch", plural: "pounds per square inch",
            prefixes: every(KILO, MEGA), also_read: just(KILO), is_paired: true, source: Nist811,
        }
        Scaled TorrUnit, TORR, Torr [torr]: Pressure = (ATMOSPHERE / 760) {
            symbols: "Torr", names: "torr", plural: "torr", prefixes: SI, usual: just(MILLI), source: Nist811,
        }
        Scaled MillimeterOfMercury, MILLIMETER_OF_MERCURY, MillimetersOfMercury [mmHg]: Pressure = (13.5951 * GRAM / CENTIMETER^3 * STANDARD_GRAVITY * MILLIMETER) {
            symbols: "mmHg|mm Hg|mm of Hg", names: "millimeter of mercury|millimetre of mercury", plural: "millimeters of mercury",
            is_paired: true, source: Nist811,
        }
        Scaled InchOfMercury, INCH_OF_MERCURY, InchesOfMercury [inHg]: Pressure = (MILLIMETER_OF_MERCURY * INCH / MILLIMETER) {
            symbols: "inHg|in Hg|in of Hg", names: "inch of mercury|inch Hg", plural: "inches of mercury", source: Nist811,
        }
    }
    composed {
        Hectopascal, HECTOPASCAL, Hectopascals [hPa]: Pressure = Hecto<Pascal>;
        Kilopascal, KILOPASCAL, Kilopascals [kPa]: Pressure = Kilo<Pascal>;
        Megapascal, MEGAPASCAL, Megapascals [MPa]: Pressure = Mega<Pascal>;
        Gigapascal, GIGAPASCAL, Gigapascals [GPa]: Pressure = Giga<Pascal>;
        Millibar, MILLIBAR, Millibars [mbar]: Pressure = Milli<Bar>;
    }
    text_only {
        BARYE = (DYNE / CENTIMETER^2) { symbols: "Ba", names: "barye", is_metric: true, also_words: "ba", source: Usage("the CGS system") }
        KSI = (1000 * PSI) { symbols: "ksi", source: Nist811 }
        PSF = (POUND_FORCE / FOOT^2) { symbols: "psf", names: "pound per square foot", plural: "pounds per square foot", source: Name }
        CM_HG = (10 * MILLIMETER_OF_MERCURY) {
            symbols: "cmHg|cm Hg", names: "centimeter of mercury|centimetre of mercury", plural: "centimeters of mercury",
            source: Nist811,
        }
        CM_HG_0C = (1333.22 * PASCAL) { symbols: "cmHg_0C", source: Nist811 }
        FT_HG = (12 * INCH_OF_MERCURY) { symbols: "ftHg|ft Hg", names: "foot of mercury", plural: "feet of mercury", source: Nist811 }
        IN_HG_32F = (3386.38 * PASCAL) { symbols: "inHg_32F", source: Nist811 }
        IN_HG_60F = (3376.85 * PASCAL) { symbols: "inHg_60F", source: Nist811 }
        M_H2O = (TONNE * STANDARD_GRAVITY / METER^2) {
            symbols: "mH2O|m H2O|mWC", names: "meter of water|metre of water", plural: "meters of water", source: Name,
        }
        CM_H2O = (M_H2O / 100) {
            symbols: "cmH2O|cm H2O|cm of water", names: "centimeter of water|centimetre of water", plural: "centimeters of water",
            source: Nist811,
        }
        MM_H2O = (M_H2O / 1000) {
            symbols: "mmH2O|mm H2O|mmAq|mmWC|mm of water", names: "millimeter of water|millimetre of water",
            plural: "millimeters of water", source: Nist811,
        }
        IN_H2O = (M_H2O * INCH / METER) {
            symbols: "inH2O|in H2O|inAq|in WC", names: "inch of water|inch H2O", plural: "inches of water", source: Nist811,
        }
        FT_H2O = (12 * IN_H2O) { symbols: "ftH2O|ft H2O", names: "foot of water", plural: "feet of water", source: Nist811 }
        CM_H2O_4C = (98.0638 * PASCAL) { symbols: "cmH2O_4C", source: Nist811 }
        IN_H2O_4C = (249.082 * PASCAL) { symbols: "inH2O_4C|inH2O_39F", source: Nist811 }
        IN_H2O_60F = (248.84 * PASCAL) { symbols: "inH2O_60F", source: Nist811 }
        FT_H2O_4C = (2988.98 * PASCAL) { symbols: "ftH2O_4C|ftH2O_39F", source: Nist811 }
        PERM_0C = (5.72135e-11 * SECOND / METER) { symbols: "perm_0C", source: Nist811 }
        PERM_23C = (5.74525e-11 * SECOND / METER) { symbols: "perm_23C", source: Nist811 }
        PERM_INCH_0C = (PERM_0C * INCH) { symbols: "perm_inch_0C", source: Name }
        PERM_INCH_23C = (PERM_23C * INCH) { symbols: "perm_inch_23C", source: Name }
        UM_HG = (MILLIMETER_OF_MERCURY / 1000) {
            symbols: "µmHg|umHg", names: "micron of mercury|micron Hg", plural: "microns of mercury", source: Name,
        }
        KSF = (1000 * PSF) { symbols: "ksf", source: Name }
        PERM = (GRAIN / HOUR / FOOT^2 / INCH_OF_MERCURY) { symbols: "perm", names: "perm", also_words: "perm", source: Usage("US building practice") }
    }
}
