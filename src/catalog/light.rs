//! Photometry.

use super::*;

catalog! {
    named {
        Coherent Candela, CANDELA, Candelas [cd]: LuminousIntensity = (base), "cd", "candela", metric(-3, -3);
        Coherent Lumen, LUMEN, Lumens [lm]: LuminousFlux = (CANDELA * STERADIAN), "lm", "lumen", metric(0, 0);
        Coherent LuxUnit, LUX, Lux [lx]: Illuminance = (LUMEN / METER^2), "lx|lux", "lux", plural("lux"), metric(0, 0);
        Scaled Footcandle, FOOTCANDLE, Footcandles [fc]: Illuminance = (LUMEN / FOOT^2), "fc", "footcandle|foot candle";
    }
    composed {
        Millicandela, MILLICANDELA, Millicandelas [mcd]: LuminousIntensity = Milli<Candela>;
    }
    text_only {
        NIT = (CANDELA / METER^2), "nit", "nit";
        STILB = (CANDELA / CENTIMETER^2), "sb", "stilb";
        APOSTILB = (NIT / PI), "asb", "apostilb";
        LAMBERT = (STILB / PI), "lambert", "lambert";
        FOOTLAMBERT = (CANDELA / FOOT^2 / PI), "ftL", "footlambert|foot lambert";
        PHOT = (LUMEN / CENTIMETER^2), "phot|ph", "phot";
    }
}
