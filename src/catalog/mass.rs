//! Mass and density.

use super::*;
use crate::units::{CubicCentimeter, CubicMeter, FOOT, POUND_FORCE, SECOND};

catalog! {
    named {
        CoherentWithKilo Gram, GRAM, Grams [g]: Mass = (base / 1000) {
            symbols: "g", names: "gram|gramme", plural_symbols: "kgs|mgs", prefixes: SI, usual: thousands(PICO, KILO),
            is_metric: true, confused: &[("kg", "kgf"), ("g", "g0")], siunitx: "gram", source: SiBrochure,
        }
        Scaled Tonne, TONNE, Tonnes [t]: Mass = (1000 * KILOGRAM) {
            symbols: "t", names: "tonne|metric ton|metric tonne", prefixes: every(KILO, EXA), usual: thousands(KILO, GIGA),
            is_metric: true, confused: &[("kt", "kn")], siunitx: "tonne", far_fetched: every(PETA, EXA), source: SiBrochure,
        }
        Scaled Pound, POUND, Pounds [lb]: Mass = (0.45359237 * KILOGRAM) {
            symbols: "lb|lbm", names: "pound|pound mass|avoirdupois pound", plural_symbols: "*lbs", prefixes: just(KILO),
            confused: &[("lb", "lbf")], in_full: Some(("pound mass", "pounds mass")), source: Nist811,
        }
        Scaled Ounce, OUNCE, Ounces [oz]: Mass = (POUND / 16) {
            symbols: "oz", names: "ounce|avoirdupois ounce", plural_symbols: "ozs", confused: &[("oz", "fl oz")],
            in_full: Some(("avoirdupois ounce", "avoirdupois ounces")), source: Nist811,
        }
        Scaled Grain, GRAIN, Grains [gr]: Mass = (POUND / 7000) { symbols: "gr", names: "grain", also_words: "gr|grain", source: Nist811 }
        Scaled Stone, STONE, Stones [st]: Mass = (14 * POUND) { symbols: "st", names: "stone", also_words: "st|stone", source: GnuUnits }
        Scaled ShortTon, SHORT_TON, ShortTons []: Mass = (2000 * POUND) {
            symbols: "short ton", names: "short ton|US ton|?ton", region: Us, source: Nist811,
        }
        Scaled LongTon, LONG_TON, LongTons []: Mass = (2240 * POUND) {
            symbols: "long ton", names: "long ton|imperial ton|UK ton|?ton", region: Imperial, source: Nist811,
        }
        Scaled Slug, SLUG, Slugs [slug]: Mass = (POUND_FORCE * SECOND^2 / FOOT) { symbols: "slug", names: "slug", also_words: "slug", source: Nist811 }
        Scaled Dalton, DALTON, Daltons [Da]: Mass = (1.66053906892e-27 * KILOGRAM) {
            symbols: "Da", names: "dalton", prefixes: SI, usual: thousands(KILO, MEGA), is_metric: true, siunitx: "dalton",
            source: Codata,
        }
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
        MCG = (MICROGRAM) { symbols: "mcg", plural_symbols: "mcgs", is_metric: true, source: Name }
        GM = (GRAM) { symbols: "gm", plural_symbols: "gms", is_metric: true, source: Name }
        ATOMIC_MASS_UNIT = (DALTON) { symbols: "u|amu", names: "atomic mass unit|unified atomic mass unit", is_metric: true, also_words: "u", source: Codata }
        CARAT = (200 * MILLIGRAM) { symbols: "ct", names: "carat|metric carat", is_metric: true, also_words: "ct", source: Nist811 }
        QUINTAL = (100 * KILOGRAM) { symbols: "quintal", names: "quintal", is_metric: true, source: GnuUnits }
        DRAM = (OUNCE / 16) { symbols: "dr", names: "dram|drachm", also_words: "dr", source: GnuUnits }
        STICK = (4 * OUNCE) { symbols: "stick", names: "stick", also_words: "stick", source: Usage("US butter") }
        PENNYWEIGHT = (24 * GRAIN) { symbols: "dwt", names: "pennyweight", source: Nist811 }
        TROY_OUNCE = (20 * PENNYWEIGHT) {
            symbols: "ozt|oz t|troy oz", names: "troy ounce|apothecary ounce", plural_symbols: "troy ozs", source: Nist811,
        }
        TROY_POUND = (12 * TROY_OUNCE) { symbols: "lbt|troy lb", names: "troy pound|apothecary pound", plural_symbols: "troy lbs", source: Nist811 }
        SHORT_HUNDREDWEIGHT = (100 * POUND) {
            symbols: "US cwt|?cwt", names: "short hundredweight|US hundredweight|?hundredweight", region: Us, source: Nist811,
        }
        LONG_HUNDREDWEIGHT = (112 * POUND) {
            symbols: "imp cwt|?cwt", names: "long hundredweight|imperial hundredweight|?hundredweight", region: Imperial,
            source: Nist811,
        }
        ASSAY_TON = (MILLIGRAM * SHORT_TON / TROY_OUNCE) { symbols: "assay ton", names: "assay ton", source: Nist811 }
        POUND_MOLE = (MOLE * POUND / GRAM) { symbols: "lbmol|lb mol", names: "pound mole", plural_symbols: "lbmols|lb mols", source: Name }
        TEX = (GRAM / KILOMETER) { symbols: "tex", names: "tex", plural: "tex", prefixes: every(MILLI, KILO), is_metric: true, source: Nist811 }
        DENIER = (TEX / 9) { symbols: "den", names: "denier", also_words: "den", source: Nist811 }
        GSM = (GRAM / METER^2) { symbols: "gsm", is_metric: true, source: Name }
        KILO_ALONE = (KILOGRAM) { symbols: "kilo", names: "kilo", is_metric: true, source: Name }
        PCF = (POUND / FOOT^3) { symbols: "pcf", source: Name }
    }
}
