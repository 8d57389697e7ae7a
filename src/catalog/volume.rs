//! Volume and flow. A spelling with `?` depends on the dialect of the registry.

use super::*;

catalog! {
    named {
        Scaled Liter, LITER, Liters [L l]: Volume = (DECIMETER^3), "L|l|lt|ltr", "liter|litre", metric(-9, -3);
        Scaled UsGallon, US_GALLON, UsGallons [us_gal]: Volume = (231 * INCH^3), "US gal|gal US|?gal", "US gallon|US liquid gallon|?gallon", us();
        Scaled UsQuart, US_QUART, UsQuarts [us_qt]: Volume = (US_GALLON / 4), "US qt|liq qt|?qt", "US quart|US liquid quart|?quart", us();
        Scaled UsPint, US_PINT, UsPints [us_pt]: Volume = (US_QUART / 2), "US pt|liq pt|?pt", "US pint|US liquid pint|?pint", us();
        Scaled UsCup, US_CUP, UsCups [us_cup]: Volume = (US_PINT / 2), "US cup|?cp", "US cup|?cup", us();
        Scaled UsFluidOunce, US_FLUID_OUNCE, UsFluidOunces [us_floz]: Volume = (US_CUP / 8), "US fl oz|?fl oz", "US fluid ounce|?fluid ounce", us();
        Scaled UsTablespoon, US_TABLESPOON, UsTablespoons [us_tbsp]: Volume = (US_FLUID_OUNCE / 2), "US tbsp|?tbsp|?tbs", "US tablespoon|?tablespoon", us();
        Scaled UsTeaspoon, US_TEASPOON, UsTeaspoons [us_tsp]: Volume = (US_TABLESPOON / 3), "US tsp|?tsp", "US teaspoon|?teaspoon", us();
        Scaled ImperialGallon, IMPERIAL_GALLON, ImperialGallons [imp_gal]: Volume = (4.54609 * LITER), "imp gal|UK gal|imperial gal|gal UK|?gal", "imperial gallon|imp gallon|UK gallon|?gallon", imperial();
        Scaled ImperialPint, IMPERIAL_PINT, ImperialPints [imp_pt]: Volume = (IMPERIAL_GALLON / 8), "imp pt|UK pt|?pt", "imperial pint|imp pint|UK pint|?pint", imperial();
        Scaled ImperialFluidOunce, IMPERIAL_FLUID_OUNCE, ImperialFluidOunces [imp_floz]: Volume = (IMPERIAL_PINT / 20), "imp fl oz|UK fl oz|?fl oz", "imperial fluid ounce|UK fluid ounce|?fluid ounce", imperial();
        Scaled OilBarrel, OIL_BARREL, OilBarrels [bbl]: Volume = (42 * US_GALLON), "bbl|obl", "oil barrel|barrel", only(3, 3);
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
        CC = (CENTIMETER^3), "cc|ccm", "";
        STERE = (METER^3), "stere|cbm", "stere";
        DROP = (MILLILITER / 20), "gtt", "drop";
        US_GILL = (US_PINT / 4), "US gi|?gi", "US gill|?gill", us();
        US_FLUID_DRAM = (US_FLUID_OUNCE / 8), "US fl dr|?fl dr", "US fluid dram|?fluid dram", us();
        US_MINIM = (US_FLUID_DRAM / 60), "US minim", "US minim|?minim", us();
        US_BUSHEL = (2150.42 * INCH^3), "US bu|?bu", "US bushel|?bushel", us();
        US_PECK = (US_BUSHEL / 4), "US pk|?pk", "US peck|?peck", us();
        US_DRY_GALLON = (US_PECK / 2), "US dry gal|dry gal", "US dry gallon|dry gallon";
        US_DRY_QUART = (US_PECK / 8), "US dry qt|dry qt", "US dry quart|dry quart";
        US_DRY_PINT = (US_DRY_QUART / 2), "US dry pt|dry pt", "US dry pint|dry pint";
        IMPERIAL_QUART = (IMPERIAL_GALLON / 4), "imp qt|UK qt|?qt", "imperial quart|UK quart|?quart", imperial();
        IMPERIAL_CUP = (IMPERIAL_PINT / 2), "imp cup|?cp", "imperial cup|UK cup|?cup", imperial();
        IMPERIAL_GILL = (IMPERIAL_PINT / 4), "imp gi|?gi", "imperial gill|UK gill|?gill", imperial();
        IMPERIAL_TABLESPOON = (5 / 8 * IMPERIAL_FLUID_OUNCE), "imp tbsp|?tbsp|?tbs", "imperial tablespoon|?tablespoon", imperial();
        IMPERIAL_TEASPOON = (IMPERIAL_TABLESPOON / 3), "imp tsp|?tsp", "imperial teaspoon|?teaspoon", imperial();
        IMPERIAL_FLUID_DRAM = (IMPERIAL_FLUID_OUNCE / 8), "imp fl dr|?fl dr", "imperial fluid dram|?fluid dram", imperial();
        IMPERIAL_MINIM = (IMPERIAL_FLUID_DRAM / 60), "imp minim", "imperial minim|?minim", imperial();
        IMPERIAL_PECK = (2 * IMPERIAL_GALLON), "imp pk|?pk", "imperial peck|?peck", imperial();
        IMPERIAL_BUSHEL = (4 * IMPERIAL_PECK), "imp bu|?bu", "imperial bushel|?bushel", imperial();
        METRIC_CUP = (250 * MILLILITER), "metric cup", "metric cup";
        BEER_BARREL = (31 * US_GALLON), "US beer barrel", "US beer barrel|?beer barrel", us();
        HOGSHEAD = (63 * US_GALLON), "US hhd|?hhd", "US hogshead|?hogshead", us();
        BOARD_FOOT = (FOOT^2 * INCH), "fbm", "board foot", plural("board feet");
        CORD = (128 * FOOT^3), "cord", "cord";
        REGISTER_TON = (100 * FOOT^3), "register ton", "register ton";
        ACRE_FOOT = (ACRE * FOOT), "ac-ft", "acre-foot", plural("acre-feet");
        CCF = (100 * FOOT^3), "CCF", "hundred cubic feet", plural("hundred cubic feet");
        MCF = (1000 * FOOT^3), "MCF", "thousand cubic feet", plural("thousand cubic feet");
        CFM = (FOOT^3 / MINUTE), "cfm", "";
        CFS = (FOOT^3 / SECOND), "cfs", "cusec";
        LPM = (LITER / MINUTE), "lpm", "";
        SVERDRUP = (1e6 * METER^3 / SECOND), "sverdrup", "sverdrup";
        US_GPM = (US_GALLON / MINUTE), "US gpm|?gpm", "", us();
        IMPERIAL_GPM = (IMPERIAL_GALLON / MINUTE), "imp gpm|?gpm", "imperial gpm", plural("imperial gpm"), imperial();
        US_GPH = (US_GALLON / HOUR), "US gph|?gph", "", us();
        IMPERIAL_GPH = (IMPERIAL_GALLON / HOUR), "imp gph|?gph", "imperial gph", plural("imperial gph"), imperial();
        US_MPG = (MILE / US_GALLON), "US mpg|mpg US|?mpg", "", us();
        IMPERIAL_MPG = (MILE / IMPERIAL_GALLON), "imp mpg|UK mpg|mpg UK|?mpg", "imperial mpg", plural("imperial mpg"), imperial();
        IMPERIAL_BEER_BARREL = (36 * IMPERIAL_GALLON), "imp beer barrel", "imperial beer barrel|?beer barrel", imperial();
        IMPERIAL_HOGSHEAD = (54 * IMPERIAL_GALLON), "imp hhd|?hhd", "imperial hogshead|?hogshead", imperial();
        MCL = (MICROLITER), "mcL", "";
        MMCF = (1e6 * FOOT^3), "MMcf", "";
        BCF = (1e9 * FOOT^3), "Bcf", "";
        TCF = (1e12 * FOOT^3), "Tcf", "";
        CFH = (FOOT^3 / HOUR), "cfh", "";
        LPS = (LITER / SECOND), "lps", "";
        LPH = (LITER / HOUR), "lph", "";
        BPD = (OIL_BARREL / DAY), "bpd", "";
        KMPL = (KILOMETER / LITER), "kmpl", "";
        US_GPD = (US_GALLON / DAY), "US gpd|?gpd", "", us();
        IMPERIAL_GPD = (IMPERIAL_GALLON / DAY), "imp gpd|?gpd", "", imperial();
        US_MGD = (1e6 * US_GPD), "US MGD|?MGD", "", us();
        IMPERIAL_MGD = (1e6 * IMPERIAL_GPD), "imp MGD|?MGD", "", imperial();
        US_KGAL = (1000 * US_GALLON), "US kgal|?kgal", "", us();
        IMPERIAL_KGAL = (1000 * IMPERIAL_GALLON), "imp kgal|?kgal", "", imperial();
    }
}
