//! Volume and flow. A spelling with `?` depends on the dialect of the registry.

use super::*;
use crate::units::{Centimeter, DECIMETER, Foot, INCH, Inch, Kilometer, Meter, Millimeter, Minute};

catalog! {
    named {
        Scaled Liter, LITER, Liters [L l]: Volume = (DECIMETER^3) {
            symbols: "L|l|lt|ltr", names: "liter|litre", plural_symbols: "mLs|ltrs", prefixes: SI, usual: thousands(NANO, MILLI),
            is_metric: true, also_words: "fl", also_read: every(CENTI, DECI), siunitx: "liter", source: SiBrochure,
        }
        Scaled UsGallon, US_GALLON, UsGallons [us_gal]: Volume = (231 * INCH^3) {
            symbols: "US gal|gal US|?gal", names: "US gallon|US liquid gallon|?gallon", plural_symbols: "US gals|gals", region: Us,
            source: Nist811,
        }
        Scaled UsQuart, US_QUART, UsQuarts [us_qt]: Volume = (US_GALLON / 4) {
            symbols: "US qt|liq qt|?qt", names: "US quart|US liquid quart|?quart", plural_symbols: "US qts|liq qts|qts", region: Us,
            source: Nist811,
        }
        Scaled UsPint, US_PINT, UsPints [us_pt]: Volume = (US_QUART / 2) {
            symbols: "US pt|liq pt|?pt", names: "US pint|US liquid pint|?pint", plural_symbols: "US pts|liq pts|pts", region: Us,
            confused: &[("US pt", "point")], also_words: "pt", source: Nist811,
        }
        Scaled UsCup, US_CUP, UsCups [us_cup]: Volume = (US_PINT / 2) {
            symbols: "US cup|?cp", names: "US cup|?cup", region: Us, confused: &[("US cup", "cP")], also_words: "cp|cup", source: Nist811,
        }
        Scaled UsFluidOunce, US_FLUID_OUNCE, UsFluidOunces [us_floz]: Volume = (US_CUP / 8) {
            symbols: "US fl oz|?fl oz", names: "US fluid ounce|?fluid ounce", plural_symbols: "US fl ozs|fl ozs", region: Us,
            source: Nist811,
        }
        Scaled UsTablespoon, US_TABLESPOON, UsTablespoons [us_tbsp]: Volume = (US_FLUID_OUNCE / 2) {
            symbols: "US tbsp|?tbsp|?tbs", names: "US tablespoon|?tablespoon", plural_symbols: "US tbsps|tbsps", region: Us,
            source: Nist811,
        }
        Scaled UsTeaspoon, US_TEASPOON, UsTeaspoons [us_tsp]: Volume = (US_TABLESPOON / 3) {
            symbols: "US tsp|?tsp", names: "US teaspoon|?teaspoon", plural_symbols: "US tsps|tsps", region: Us, source: Nist811,
        }
        Scaled ImperialGallon, IMPERIAL_GALLON, ImperialGallons [imp_gal]: Volume = (4.54609 * LITER) {
            symbols: "imp gal|UK gal|imperial gal|gal UK|?gal", names: "imperial gallon|imp gallon|UK gallon|?gallon",
            plural_symbols: "imp gals|UK gals|imperial gals|gals", region: Imperial, source: Nist811,
        }
        Scaled ImperialPint, IMPERIAL_PINT, ImperialPints [imp_pt]: Volume = (IMPERIAL_GALLON / 8) {
            symbols: "imp pt|UK pt|?pt", names: "imperial pint|imp pint|UK pint|?pint", plural_symbols: "imp pts|UK pts|pts",
            region: Imperial, also_words: "pt", source: GnuUnits,
        }
        Scaled ImperialFluidOunce, IMPERIAL_FLUID_OUNCE, ImperialFluidOunces [imp_floz]: Volume = (IMPERIAL_PINT / 20) {
            symbols: "imp fl oz|UK fl oz|?fl oz", names: "imperial fluid ounce|UK fluid ounce|?fluid ounce",
            plural_symbols: "imp fl ozs|UK fl ozs|fl ozs", region: Imperial, source: Nist811,
        }
        Scaled OilBarrel, OIL_BARREL, OilBarrels [bbl]: Volume = (42 * US_GALLON) {
            symbols: "bbl|obl", names: "oil barrel|barrel", plural_symbols: "bbls", prefixes: just(KILO), also_words: "barrel", source: Nist811,
        }
    }
    composed {
        Microliter, MICROLITER, Microliters [uL µL μL]: Volume = Micro<Liter>;
        Milliliter, MILLILITER, Milliliters [mL ml]: Volume = Milli<Liter>;
        Centiliter, CENTILITER, Centiliters [cL cl]: Volume = Centi<Liter>;
        Deciliter, DECILITER, Deciliters [dL dl]: Volume = Deci<Liter>;
        CubicMillimeter, CUBIC_MILLIMETER, CubicMillimeters []: Volume = Cubic<Millimeter>;
        CubicCentimeter, CUBIC_CENTIMETER, CubicCentimeters [cc]: Volume = Cubic<Centimeter>;
        CubicMeter, CUBIC_METER, CubicMeters []: Volume = Cubic<Meter> as Si;
        CubicKilometer, CUBIC_KILOMETER, CubicKilometers []: Volume = Cubic<Kilometer>;
        CubicInch, CUBIC_INCH, CubicInches []: Volume = Cubic<Inch>;
        CubicFoot, CUBIC_FOOT, CubicFeet []: Volume = Cubic<Foot>;
        LiterPerMinute, LITER_PER_MINUTE, LitersPerMinute []: VolumeFlowRate = Per<Liter, Minute>;
    }
    text_only {
        CC = (CENTIMETER^3) { symbols: "cc|ccm", is_metric: true, source: Name }
        STERE = (METER^3) { symbols: "stere|cbm", names: "stere", is_metric: true, source: Nist811 }
        DROP = (MILLILITER / 20) { symbols: "gtt", names: "drop", also_words: "drop", source: GnuUnits }
        US_GILL = (US_PINT / 4) { symbols: "US gi|?gi", names: "US gill|?gill", region: Us, source: Nist811 }
        US_FLUID_DRAM = (US_FLUID_OUNCE / 8) { symbols: "US fl dr|?fl dr", names: "US fluid dram|?fluid dram", region: Us, source: GnuUnits }
        US_MINIM = (US_FLUID_DRAM / 60) { symbols: "US minim", names: "US minim|?minim", region: Us, source: GnuUnits }
        US_BUSHEL = (2150.42 * INCH^3) { symbols: "US bu|?bu", names: "US bushel|?bushel", region: Us, source: Nist811 }
        US_PECK = (US_BUSHEL / 4) { symbols: "US pk|?pk", names: "US peck|?peck", region: Us, also_words: "pk", source: Nist811 }
        US_DRY_GALLON = (US_PECK / 2) {
            symbols: "US dry gal|dry gal", names: "US dry gallon|dry gallon", plural_symbols: "US dry gals|dry gals",
            source: GnuUnits,
        }
        US_DRY_QUART = (US_PECK / 8) {
            symbols: "US dry qt|dry qt", names: "US dry quart|dry quart", plural_symbols: "US dry qts|dry qts", source: Nist811,
        }
        US_DRY_PINT = (US_DRY_QUART / 2) {
            symbols: "US dry pt|dry pt", names: "US dry pint|dry pint", plural_symbols: "US dry pts|dry pts", source: Nist811,
        }
        IMPERIAL_QUART = (IMPERIAL_GALLON / 4) {
            symbols: "imp qt|UK qt|?qt", names: "imperial quart|UK quart|?quart", plural_symbols: "imp qts|UK qts|qts",
            region: Imperial, source: GnuUnits,
        }
        IMPERIAL_CUP = (IMPERIAL_PINT / 2) { symbols: "imp cup|?cp", names: "imperial cup|UK cup|?cup", region: Imperial, also_words: "cp|cup", source: GnuUnits }
        IMPERIAL_GILL = (IMPERIAL_PINT / 4) { symbols: "imp gi|?gi", names: "imperial gill|UK gill|?gill", region: Imperial, source: Nist811 }
        IMPERIAL_TABLESPOON = (5 / 8 * IMPERIAL_FLUID_OUNCE) {
            symbols: "imp tbsp|?tbsp|?tbs", names: "imperial tablespoon|?tablespoon", plural_symbols: "imp tbsps|tbsps",
            region: Imperial, source: Usage("British cookery"),
        }
        IMPERIAL_TEASPOON = (IMPERIAL_TABLESPOON / 3) {
            symbols: "imp tsp|?tsp", names: "imperial teaspoon|?teaspoon", plural_symbols: "imp tsps|tsps", region: Imperial,
            source: Usage("British cookery"),
        }
        IMPERIAL_FLUID_DRAM = (IMPERIAL_FLUID_OUNCE / 8) {
            symbols: "imp fl dr|?fl dr", names: "imperial fluid dram|?fluid dram", region: Imperial,
            source: Usage("British pharmacy"),
        }
        IMPERIAL_MINIM = (IMPERIAL_FLUID_DRAM / 60) { symbols: "imp minim", names: "imperial minim|?minim", region: Imperial, source: GnuUnits }
        IMPERIAL_PECK = (2 * IMPERIAL_GALLON) { symbols: "imp pk|?pk", names: "imperial peck|?peck", region: Imperial, also_words: "pk", source: GnuUnits }
        IMPERIAL_BUSHEL = (4 * IMPERIAL_PECK) { symbols: "imp bu|?bu", names: "imperial bushel|?bushel", region: Imperial, source: GnuUnits }
        METRIC_CUP = (250 * MILLILITER) { symbols: "metric cup", names: "metric cup", is_metric: true, source: GnuUnits }
        BEER_BARREL = (31 * US_GALLON) { symbols: "US beer barrel", names: "US beer barrel|?beer barrel", region: Us, source: GnuUnits }
        HOGSHEAD = (63 * US_GALLON) { symbols: "US hhd|?hhd", names: "US hogshead|?hogshead", region: Us, source: GnuUnits }
        BOARD_FOOT = (FOOT^2 * INCH) { symbols: "fbm", names: "board foot", plural: "board feet", source: Usage("the timber trade") }
        CORD = (128 * FOOT^3) { symbols: "cord", names: "cord", also_words: "cord", source: Nist811 }
        REGISTER_TON = (100 * FOOT^3) { symbols: "register ton", names: "register ton", source: Nist811 }
        ACRE_FOOT = (ACRE * FOOT) { symbols: "ac-ft", names: "acre-foot", plural: "acre-feet", source: Name }
        CCF = (100 * FOOT^3) { symbols: "CCF", names: "hundred cubic feet", plural: "hundred cubic feet", source: Name }
        MCF = (1000 * FOOT^3) { symbols: "MCF", names: "thousand cubic feet", plural: "thousand cubic feet", source: Name }
        CFM = (FOOT^3 / MINUTE) { symbols: "cfm", source: Name }
        CFS = (FOOT^3 / SECOND) { symbols: "cfs", names: "cusec", source: Name }
        LPM = (LITER / MINUTE) { symbols: "lpm", is_metric: true, source: Name }
        SVERDRUP = (1e6 * METER^3 / SECOND) { symbols: "sverdrup", names: "sverdrup", source: GnuUnits }
        US_GPM = (US_GALLON / MINUTE) { symbols: "US gpm|?gpm", region: Us, source: Name }
        IMPERIAL_GPM = (IMPERIAL_GALLON / MINUTE) {
            symbols: "imp gpm|?gpm", names: "imperial gpm", plural: "imperial gpm", region: Imperial, source: Name,
        }
        US_GPH = (US_GALLON / HOUR) { symbols: "US gph|?gph", region: Us, source: Name }
        IMPERIAL_GPH = (IMPERIAL_GALLON / HOUR) {
            symbols: "imp gph|?gph", names: "imperial gph", plural: "imperial gph", region: Imperial, source: Name,
        }
        US_MPG = (MILE / US_GALLON) { symbols: "US mpg|mpg US|?mpg", region: Us, is_paired: true, source: Name }
        IMPERIAL_MPG = (MILE / IMPERIAL_GALLON) {
            symbols: "imp mpg|UK mpg|mpg UK|?mpg", names: "imperial mpg", plural: "imperial mpg", region: Imperial, is_paired: true, source: Name,
        }
        IMPERIAL_BEER_BARREL = (36 * IMPERIAL_GALLON) {
            symbols: "imp beer barrel", names: "imperial beer barrel|?beer barrel", region: Imperial,
            source: Usage("British brewing"),
        }
        IMPERIAL_HOGSHEAD = (54 * IMPERIAL_GALLON) {
            symbols: "imp hhd|?hhd", names: "imperial hogshead|?hogshead", region: Imperial, source: Usage("British brewing"),
        }
        MCL = (MICROLITER) { symbols: "mcL", is_metric: true, source: Name }
        MMCF = (1e6 * FOOT^3) { symbols: "MMcf", source: Name }
        BCF = (1e9 * FOOT^3) { symbols: "Bcf", source: Name }
        TCF = (1e12 * FOOT^3) { symbols: "Tcf", source: Name }
        CFH = (FOOT^3 / HOUR) { symbols: "cfh", source: Name }
        LPS = (LITER / SECOND) { symbols: "lps", is_metric: true, source: Name }
        LPH = (LITER / HOUR) { symbols: "lph", is_metric: true, source: Name }
        BPD = (OIL_BARREL / DAY) { symbols: "bpd", source: Name }
        KMPL = (KILOMETER / LITER) { symbols: "kmpl", is_metric: true, source: Name }
        US_GPD = (US_GALLON / DAY) { symbols: "US gpd|?gpd", region: Us, source: Name }
        IMPERIAL_GPD = (IMPERIAL_GALLON / DAY) { symbols: "imp gpd|?gpd", region: Imperial, source: Name }
        US_MGD = (1e6 * US_GPD) { symbols: "US MGD|?MGD", region: Us, source: Name }
        IMPERIAL_MGD = (1e6 * IMPERIAL_GPD) { symbols: "imp MGD|?MGD", region: Imperial, source: Name }
        US_KGAL = (1000 * US_GALLON) { symbols: "US kgal|?kgal", plural_symbols: "US kgals|kgals", region: Us, source: Name }
        IMPERIAL_KGAL = (1000 * IMPERIAL_GALLON) { symbols: "imp kgal|?kgal", plural_symbols: "imp kgals|kgals", region: Imperial, source: Name }
    }
}
