//! Area, and counts of dots along a length.

use super::*;

catalog! {
    named {
        Scaled Hectare, HECTARE, Hectares [ha]: Area = (10_000 * METER^2), "ha", "hectare", only(3, 9);
        Scaled Acre, ACRE, Acres [ac acre]: Area = (MILE^2 / 640), "ac", "acre";
        Scaled DotPerInch, DOT_PER_INCH, DotsPerInch [dpi]: Wavenumber = (1 / INCH), "dpi|ppi", "dot per inch", plural("dots per inch");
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
        ARE = (100 * METER^2), "are", "are";
        BARN = (1e-28 * METER^2), "barn", "barn", only(-18, 6);
        SURVEY_ACRE = (10 * SURVEY_CHAIN^2), "acUS", "survey acre|US survey acre";
        CIRCULAR_MIL = (PI / 4 * THOU^2), "cmil", "circular mil", only(3, 3);
        MILLIDARCY = (DARCY / 1000), "mD", "";
        DARCY = (CENTIPOISE * CENTIMETER^2 / SECOND / ATMOSPHERE), "darcy", "darcy", plural("darcies"), only(-9, -3);
    }
}
