//! Length, and counts along a length.

use super::*;
use crate::units::{ARCSECOND, RADIAN, SECOND, YEAR};

catalog! {
    named {
        Coherent Meter, METER, Meters [m]: Length = (base) {
            symbols: "m", names: "meter|metre|mtr", plural_symbols: "kms", prefixes: SI,
            usual: thousands(PICO, KILO).or(just(CENTI)), is_metric: true, confused: &[("m", "min"), ("nm", "nmi"), ("nm", "Nm")],
            also_read: just(DECI), siunitx: "meter", source: SiBrochure,
        }
        Scaled Inch, INCH, Inches [inch]: Length = (25.4 * MILLIMETER) { symbols: "in", names: "inch", plural: "inches", source: Nist811 }
        Scaled Foot, FOOT, Feet [ft]: Length = (12 * INCH) {
            symbols: "ft", names: "foot|international foot", plural: "feet", prefixes: just(KILO), source: Nist811,
        }
        Scaled Yard, YARD, Yards [yd]: Length = (3 * FOOT) { symbols: "yd", names: "yard", plural_symbols: "yds", source: Nist811 }
        Scaled Mile, MILE, Miles [mi]: Length = (1760 * YARD) { symbols: "mi", names: "mile|statute mile|international mile", source: Nist811 }
        Scaled Thou, THOU, Thous [mil thou]: Length = (INCH / 1000) {
            symbols: "mil|thou", names: "thou", plural: "thou", plural_symbols: "mils", source: Nist811,
        }
        Scaled NauticalMile, NAUTICAL_MILE, NauticalMiles [nmi]: Length = (1852 * METER) {
            symbols: "nmi|NM", names: "nautical mile", source: Nist811,
        }
        Scaled Pica, PICA, Picas [pica]: Length = (INCH / 6) { symbols: "pica", names: "pica|computer pica", source: Nist811 }
        Scaled TypographicPoint, TYPOGRAPHIC_POINT, TypographicPoints [point]: Length = (PICA / 12) {
            symbols: "point", names: "point|computer point", also_words: "point", source: Nist811,
        }
        Scaled Angstrom, ANGSTROM, Angstroms [Å angstrom]: Length = (1e-10 * METER) {
            symbols: "Å", names: "angstrom|ångström|Ångström", is_metric: true, source: Nist811,
        }
        Scaled AstronomicalUnit, ASTRONOMICAL_UNIT, AstronomicalUnits [au]: Length = (149_597_870_700 * METER) {
            symbols: "au|AU|ua", names: "astronomical unit", siunitx: "astronomicalunit", source: SiBrochure,
        }
        Scaled LightYear, LIGHT_YEAR, LightYears [ly]: Length = (299_792_458 * METER / SECOND * YEAR) {
            symbols: "ly", names: "light year", prefixes: every(KILO, GIGA), source: Nist811,
        }
        Scaled Parsec, PARSEC, Parsecs [pc]: Length = (ASTRONOMICAL_UNIT * RADIAN / ARCSECOND) {
            symbols: "pc", names: "parsec", prefixes: every(KILO, TERA), usual: thousands(KILO, GIGA), also_words: "pc", source: Nist811,
        }
        Scaled DotPerInch, DOT_PER_INCH, DotsPerInch [dpi]: Wavenumber = (1 / INCH) {
            symbols: "dpi", names: "dot per inch", plural: "dots per inch", source: Name,
        }
    }
    composed {
        Femtometer, FEMTOMETER, Femtometers [fm]: Length = Femto<Meter>;
        Picometer, PICOMETER, Picometers [pm]: Length = Pico<Meter>;
        Nanometer, NANOMETER, Nanometers [nm]: Length = Nano<Meter>;
        Micrometer, MICROMETER, Micrometers [um µm μm]: Length = Micro<Meter>;
        Millimeter, MILLIMETER, Millimeters [mm]: Length = Milli<Meter>;
        Centimeter, CENTIMETER, Centimeters [cm]: Length = Centi<Meter>;
        Decimeter, DECIMETER, Decimeters [dm]: Length = Deci<Meter>;
        Kilometer, KILOMETER, Kilometers [km]: Length = Kilo<Meter>;
        Megaparsec, MEGAPARSEC, Megaparsecs [Mpc]: Length = Mega<Parsec>;
        ReciprocalInch, RECIPROCAL_INCH, ReciprocalInches []: Wavenumber = Reciprocal<Inch>;
    }
    text_only {
        MICRON = (MICROMETER) { symbols: "micron", names: "micron", is_metric: true, source: Nist811 }
        FERMI = (FEMTOMETER) { symbols: "fermi", names: "fermi", is_metric: true, source: Nist811 }
        MICROINCH = (INCH / 1e6) { symbols: "µin|uin", names: "microinch", plural: "microinches", source: Nist811 }
        HAND = (4 * INCH) { symbols: "hand", names: "hand", also_words: "hand", source: GnuUnits }
        FATHOM = (6 * FOOT) { symbols: "ftm", names: "fathom", source: GnuUnits }
        CHAIN = (22 * YARD) { symbols: "ch", names: "chain", also_words: "ch|chain", source: GnuUnits }
        LINK = (CHAIN / 100) { symbols: "li", names: "link", also_words: "link", source: GnuUnits }
        ROD = (CHAIN / 4) { symbols: "rd", names: "rod", also_words: "rd|rod", source: GnuUnits }
        FURLONG = (10 * CHAIN) { symbols: "fur", names: "furlong", also_words: "fur", source: GnuUnits }
        LEAGUE = (3 * MILE) { symbols: "league", names: "league", also_words: "league", source: GnuUnits }
        SURVEY_FOOT = (1200 / 3937 * METER) { symbols: "ftUS", names: "survey foot|US survey foot", plural: "survey feet", source: Nist811 }
        SURVEY_FATHOM = (6 * SURVEY_FOOT) { symbols: "ftmUS", names: "survey fathom|US survey fathom", source: Nist811 }
        SURVEY_ROD = (16.5 * SURVEY_FOOT) { symbols: "rdUS", names: "survey rod|US survey rod", source: Nist811 }
        SURVEY_CHAIN = (66 * SURVEY_FOOT) { symbols: "chUS", names: "survey chain|US survey chain", source: Nist811 }
        SURVEY_MILE = (5280 * SURVEY_FOOT) { symbols: "miUS", names: "survey mile|US survey mile", source: Nist811 }
        PRINTERS_POINT = (0.013837 * INCH) { symbols: "printers point", names: "printers point", source: Nist811 }
        PRINTERS_PICA = (12 * PRINTERS_POINT) { symbols: "printers pica", names: "printers pica", source: Nist811 }
        BOHR = (5.29177210544e-11 * METER) { symbols: "a_0", names: "bohr", source: Codata }
        PPI = (1 / INCH) { symbols: "ppi", source: Name }
        KAYSER = (1 / CENTIMETER) { symbols: "kayser", names: "kayser", source: Nist811 }
        DIOPTER = (1 / METER) { symbols: "dpt", names: "diopter|dioptre", source: Usage("optics") }
        LIGHT_SECOND = (SPEED_OF_LIGHT * SECOND) { symbols: "light second", names: "light second", source: Name }
        LIGHT_MINUTE = (60 * LIGHT_SECOND) { symbols: "light minute", names: "light minute", source: Name }
    }
}
