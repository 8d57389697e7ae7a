//! Area.

use super::*;
use crate::units::{Centimeter, Foot, Inch, Kilometer, METER, MILE, Meter, Mile, Millimeter, Yard};

catalog! {
    named {
        Scaled Hectare, HECTARE, Hectares [ha]: Area = (10_000 * METER^2) {
            symbols: "ha", names: "hectare", prefixes: every(KILO, GIGA), is_metric: true, siunitx: "hectare", source: SiBrochure,
        }
        Scaled Acre, ACRE, Acres [ac acre]: Area = (MILE^2 / 640) { symbols: "ac", names: "acre", also_words: "ac", source: GnuUnits }
    }
    composed {
        SquareMillimeter, SQUARE_MILLIMETER, SquareMillimeters []: Area = Square<Millimeter>;
        SquareCentimeter, SQUARE_CENTIMETER, SquareCentimeters []: Area = Square<Centimeter>;
        SquareMeter, SQUARE_METER, SquareMeters []: Area = Square<Meter> as Si;
        SquareKilometer, SQUARE_KILOMETER, SquareKilometers []: Area = Square<Kilometer>;
        SquareInch, SQUARE_INCH, SquareInches [sqin]: Area = Square<Inch>;
        SquareFoot, SQUARE_FOOT, SquareFeet [sqft]: Area = Square<Foot>;
        SquareYard, SQUARE_YARD, SquareYards [sqyd]: Area = Square<Yard>;
        SquareMile, SQUARE_MILE, SquareMiles [sqmi]: Area = Square<Mile>;
    }
    text_only {
        ARE = (100 * METER^2) { symbols: "are", names: "are", is_metric: true, also_words: "are", source: Nist811 }
        BARN = (1e-28 * METER^2) { symbols: "barn", names: "barn", prefixes: every(ATTO, MEGA), is_metric: true, source: Nist811 }
        SURVEY_ACRE = (10 * SURVEY_CHAIN^2) { symbols: "acUS", names: "survey acre|US survey acre", source: Nist811 }
        CIRCULAR_MIL = (PI / 4 * THOU^2) { symbols: "cmil", names: "circular mil", prefixes: just(KILO), source: Nist811 }
        MILLIDARCY = (DARCY / 1000) { symbols: "mD", source: Name }
        DARCY = (CENTIPOISE * CENTIMETER^2 / SECOND / ATMOSPHERE) {
            symbols: "darcy", names: "darcy", plural: "darcies", prefixes: every(NANO, MILLI), source: Nist811,
        }
    }
}
