//! Pressure. Liquid columns are conventional unless a temperature is named.

use super::*;

catalog! {
    named {
        Coherent Pascal, PASCAL, Pascals [Pa]: Pressure = (NEWTON / METER^2), "Pa", "pascal", metric(3, 9);
        Scaled Bar, BAR, Bars [bar]: Pressure = (100_000 * PASCAL), "bar|bara", "bar", metric(-3, -3);
        Scaled Atmosphere, ATMOSPHERE, Atmospheres [atm]: Pressure = (101_325 * PASCAL), "atm", "atmosphere|standard atmosphere", only(-9, -3);
        Scaled TechnicalAtmosphere, TECHNICAL_ATMOSPHERE, TechnicalAtmospheres [at]: Pressure = (KILOGRAM_FORCE / CENTIMETER^2), "at", "technical atmosphere";
        Scaled PsiUnit, PSI, Psi [psi]: Pressure = (POUND_FORCE / INCH^2), "psi|psia", "pound per square inch|pound per sq in|pound per sq inch", plural("pounds per square inch"), only(3, 6);
        Scaled TorrUnit, TORR, Torr [torr]: Pressure = (ATMOSPHERE / 760), "Torr", "torr", plural("torr"), metric(-3, -3);
        Scaled MillimeterOfMercury, MILLIMETER_OF_MERCURY, MillimetersOfMercury [mmHg]: Pressure = (13.5951 * GRAM / CENTIMETER^3 * STANDARD_GRAVITY * MILLIMETER), "mmHg|mm Hg|mm of Hg", "millimeter of mercury|millimetre of mercury", plural("millimeters of mercury");
        Scaled InchOfMercury, INCH_OF_MERCURY, InchesOfMercury [inHg]: Pressure = (MILLIMETER_OF_MERCURY * INCH / MILLIMETER), "inHg|in Hg|in of Hg", "inch of mercury|inch Hg", plural("inches of mercury");
    }
    composed {
        Hectopascal, HECTOPASCAL, Hectopascals [hPa]: Pressure = Hecto<Pascal>;
        Kilopascal, KILOPASCAL, Kilopascals [kPa]: Pressure = Kilo<Pascal>;
        Megapascal, MEGAPASCAL, Megapascals [MPa]: Pressure = Mega<Pascal>;
        Gigapascal, GIGAPASCAL, Gigapascals [GPa]: Pressure = Giga<Pascal>;
        Millibar, MILLIBAR, Millibars [mbar]: Pressure = Milli<Bar>;
    }
    text_only {
        BARYE = (DYNE / CENTIMETER^2), "Ba", "barye";
        KSI = (1000 * PSI), "ksi", "";
        PSF = (POUND_FORCE / FOOT^2), "psf", "pound per square foot", plural("pounds per square foot");
        CM_HG = (10 * MILLIMETER_OF_MERCURY), "cmHg|cm Hg", "centimeter of mercury|centimetre of mercury", plural("centimeters of mercury");
        CM_HG_0C = (1333.22 * PASCAL), "cmHg_0C", "";
        FT_HG = (12 * INCH_OF_MERCURY), "ftHg|ft Hg", "foot of mercury", plural("feet of mercury");
        IN_HG_32F = (3386.38 * PASCAL), "inHg_32F", "";
        IN_HG_60F = (3376.85 * PASCAL), "inHg_60F", "";
        M_H2O = (TONNE * STANDARD_GRAVITY / METER^2), "mH2O|m H2O|mWC", "meter of water|metre of water", plural("meters of water");
        CM_H2O = (M_H2O / 100), "cmH2O|cm H2O|cm of water", "centimeter of water|centimetre of water", plural("centimeters of water");
        MM_H2O = (M_H2O / 1000), "mmH2O|mm H2O|mmAq|mmWC|mm of water", "millimeter of water|millimetre of water", plural("millimeters of water");
        IN_H2O = (M_H2O * INCH / METER), "inH2O|in H2O|inAq|in WC", "inch of water|inch H2O", plural("inches of water");
        FT_H2O = (12 * IN_H2O), "ftH2O|ft H2O", "foot of water", plural("feet of water");
        CM_H2O_4C = (98.0638 * PASCAL), "cmH2O_4C", "";
        IN_H2O_4C = (249.082 * PASCAL), "inH2O_4C|inH2O_39F", "";
        IN_H2O_60F = (248.84 * PASCAL), "inH2O_60F", "";
        FT_H2O_4C = (2988.98 * PASCAL), "ftH2O_4C|ftH2O_39F", "";
        PERM_0C = (5.72135e-11 * SECOND / METER), "perm_0C", "";
        PERM_23C = (5.74525e-11 * SECOND / METER), "perm_23C", "";
        PERM_INCH_0C = (PERM_0C * INCH), "perm_inch_0C", "";
        PERM_INCH_23C = (PERM_23C * INCH), "perm_inch_23C", "";
        UM_HG = (MILLIMETER_OF_MERCURY / 1000), "µmHg|umHg", "micron of mercury|micron Hg", plural("microns of mercury");
        KSF = (1000 * PSF), "ksf", "";
        PERM = (GRAIN / HOUR / FOOT^2 / INCH_OF_MERCURY), "perm", "perm";
    }
}
