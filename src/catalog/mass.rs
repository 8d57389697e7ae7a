//! Mass and density.

use super::*;

catalog! {
    named {
        CoherentWithKilo Gram, GRAM, Grams [g]: Mass = (base / 1000), "g", "gram|gramme", metric(-12, 3);
        Scaled Tonne, TONNE, Tonnes [t]: Mass = (1000 * KILOGRAM), "t", "tonne|metric ton|metric tonne", metric(3, 9), only(3, 18);
        Scaled Pound, POUND, Pounds [lb]: Mass = (0.45359237 * KILOGRAM), "lb|lbm", "pound|pound mass|avoirdupois pound", only(3, 3);
        Scaled Ounce, OUNCE, Ounces [oz]: Mass = (POUND / 16), "oz", "ounce|avoirdupois ounce";
        Scaled Grain, GRAIN, Grains [gr]: Mass = (POUND / 7000), "gr", "grain";
        Scaled Stone, STONE, Stones [st]: Mass = (14 * POUND), "st", "stone";
        Scaled ShortTon, SHORT_TON, ShortTons []: Mass = (2000 * POUND), "short ton", "short ton|US ton|?ton", us();
        Scaled LongTon, LONG_TON, LongTons []: Mass = (2240 * POUND), "long ton", "long ton|imperial ton|UK ton|?ton", imperial();
        Scaled Slug, SLUG, Slugs [slug]: Mass = (POUND_FORCE * SECOND^2 / FOOT), "slug", "slug";
        Scaled Dalton, DALTON, Daltons [Da]: Mass = (1.66053906892e-27 * KILOGRAM), "Da", "dalton", metric(3, 6);
    }
    composed {
        Nanogram, NANOGRAM, Nanograms [ng]: Mass = Nano<Gram>;
        Microgram, MICROGRAM, Micrograms [ug µg μg]: Mass = Micro<Gram>;
        Milligram, MILLIGRAM, Milligrams [mg]: Mass = Milli<Gram>;
        Kilogram, KILOGRAM, Kilograms [kg]: Mass = Kilo<Gram> as Si;
        Kilotonne, KILOTONNE, Kilotonnes [kt]: Mass = Kilo<Tonne>;
        Megatonne, MEGATONNE, Megatonnes [Mt]: Mass = Mega<Tonne>;
        Gigatonne, GIGATONNE, Gigatonnes [Gt]: Mass = Giga<Tonne>;
        KilogramPerCubicMeter, KILOGRAM_PER_CUBIC_METER, KilogramsPerCubicMeter []: Density = Per<Kilogram, CubicMeter> as Si;
        GramPerCubicCentimeter, GRAM_PER_CUBIC_CENTIMETER, GramsPerCubicCentimeter []: Density = Per<Gram, CubicCentimeter>;
    }
    text_only {
        MCG = (MICROGRAM), "mcg", "";
        GM = (GRAM), "gm", "";
        ATOMIC_MASS_UNIT = (DALTON), "u|amu", "atomic mass unit|unified atomic mass unit";
        CARAT = (200 * MILLIGRAM), "ct", "carat|metric carat";
        QUINTAL = (100 * KILOGRAM), "quintal", "quintal";
        DRAM = (OUNCE / 16), "dr", "dram|drachm";
        STICK = (4 * OUNCE), "stick", "stick";
        PENNYWEIGHT = (24 * GRAIN), "dwt", "pennyweight";
        TROY_OUNCE = (20 * PENNYWEIGHT), "ozt|oz t|troy oz", "troy ounce|apothecary ounce";
        TROY_POUND = (12 * TROY_OUNCE), "lbt|troy lb", "troy pound|apothecary pound";
        SHORT_HUNDREDWEIGHT = (100 * POUND), "US cwt|?cwt", "short hundredweight|US hundredweight|?hundredweight", us();
        LONG_HUNDREDWEIGHT = (112 * POUND), "imp cwt|?cwt", "long hundredweight|imperial hundredweight|?hundredweight", imperial();
        ASSAY_TON = (MILLIGRAM * SHORT_TON / TROY_OUNCE), "assay ton", "assay ton";
        POUND_MOLE = (MOLE * POUND / GRAM), "lbmol|lb mol", "pound mole";
        TEX = (GRAM / KILOMETER), "tex", "tex", plural("tex"), only(-3, 3);
        DENIER = (TEX / 9), "den", "denier";
        GSM = (GRAM / METER^2), "gsm", "";
        KILO = (KILOGRAM), "kilo", "kilo";
        PCF = (POUND / FOOT^3), "pcf", "";
    }
}
