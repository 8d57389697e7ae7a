//! Length.

use super::*;

catalog! {
    named {
        Coherent Meter, METER, Meters [m]: Length = (base), "m", "meter|metre|mtr", metric(-12, 3), also(-2);
        Scaled Inch, INCH, Inches [inch]: Length = (25.4 * MILLIMETER), "in", "inch", plural("inches");
        Scaled Foot, FOOT, Feet [ft]: Length = (12 * INCH), "ft", "foot|international foot", plural("feet"), only(3, 3);
        Scaled Yard, YARD, Yards [yd]: Length = (3 * FOOT), "yd", "yard";
        Scaled Mile, MILE, Miles [mi]: Length = (1760 * YARD), "mi", "mile|statute mile|international mile";
        Scaled Thou, THOU, Thous [mil thou]: Length = (INCH / 1000), "mil|thou", "thou", plural("thou");
        Scaled NauticalMile, NAUTICAL_MILE, NauticalMiles [nmi]: Length = (1852 * METER), "nmi|NM", "nautical mile";
        Scaled Pica, PICA, Picas [pica]: Length = (INCH / 6), "pica", "pica|computer pica";
        Scaled TypographicPoint, TYPOGRAPHIC_POINT, TypographicPoints [point]: Length = (PICA / 12), "point", "point|computer point";
        Scaled Angstrom, ANGSTROM, Angstroms [Å angstrom]: Length = (1e-10 * METER), "Å", "angstrom|ångström|Ångström";
        Scaled AstronomicalUnit, ASTRONOMICAL_UNIT, AstronomicalUnits [au]: Length = (149_597_870_700 * METER), "au|AU|ua", "astronomical unit";
        Scaled LightYear, LIGHT_YEAR, LightYears [ly]: Length = (299_792_458 * METER / SECOND * YEAR), "ly", "light year", only(3, 9);
        Scaled Parsec, PARSEC, Parsecs [pc]: Length = (ASTRONOMICAL_UNIT * RADIAN / ARCSECOND), "pc", "parsec", metric(3, 9), only(3, 12);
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
        MICRON = (MICROMETER), "micron", "micron";
        FERMI = (FEMTOMETER), "fermi", "fermi";
        MICROINCH = (INCH / 1e6), "µin|uin", "microinch", plural("microinches");
        HAND = (4 * INCH), "hand", "hand";
        FATHOM = (6 * FOOT), "ftm", "fathom";
        CHAIN = (22 * YARD), "ch", "chain";
        LINK = (CHAIN / 100), "li", "link";
        ROD = (CHAIN / 4), "rd", "rod";
        FURLONG = (10 * CHAIN), "fur", "furlong";
        LEAGUE = (3 * MILE), "league", "league";
        SURVEY_FOOT = (1200 / 3937 * METER), "ftUS", "survey foot|US survey foot", plural("survey feet");
        SURVEY_FATHOM = (6 * SURVEY_FOOT), "ftmUS", "survey fathom|US survey fathom";
        SURVEY_ROD = (16.5 * SURVEY_FOOT), "rdUS", "survey rod|US survey rod";
        SURVEY_CHAIN = (66 * SURVEY_FOOT), "chUS", "survey chain|US survey chain";
        SURVEY_MILE = (5280 * SURVEY_FOOT), "miUS", "survey mile|US survey mile";
        PRINTERS_POINT = (0.013837 * INCH), "printers point", "printers point";
        PRINTERS_PICA = (12 * PRINTERS_POINT), "printers pica", "printers pica";
        BOHR = (5.29177210544e-11 * METER), "a_0", "bohr";
        KAYSER = (1 / CENTIMETER), "kayser", "kayser";
        DIOPTER = (1 / METER), "dpt", "diopter|dioptre";
        LIGHT_SECOND = (SPEED_OF_LIGHT * SECOND), "light second", "light second";
        LIGHT_MINUTE = (60 * LIGHT_SECOND), "light minute", "light minute";
    }
}
