//! Photometry.

use super::*;
use crate::units::{FOOT, METER, STERADIAN};

catalog! {
    named {
        Coherent Candela, CANDELA, Candelas [cd]: LuminousIntensity = (base) {
            symbols: "cd", names: "candela", prefixes: SI, usual: just(MILLI), is_metric: true, siunitx: "candela", source: SiBrochure,
        }
        Coherent Lumen, LUMEN, Lumens [lm]: LuminousFlux = (CANDELA * STERADIAN) {
            symbols: "lm", names: "lumen", prefixes: SI, is_metric: true, siunitx: "lumen", source: SiBrochure,
        }
        Coherent LuxUnit, LUX, Lux [lx]: Illuminance = (LUMEN / METER^2) {
            symbols: "lx|lux", names: "lux", plural: "lux", prefixes: SI, is_metric: true, siunitx: "lux", source: SiBrochure,
        }
        Scaled Footcandle, FOOTCANDLE, Footcandles [fc]: Illuminance = (LUMEN / FOOT^2) {
            symbols: "fc", names: "footcandle|foot candle", source: Nist811,
        }
    }
    composed {
        Millicandela, MILLICANDELA, Millicandelas [mcd]: LuminousIntensity = Milli<Candela>;
    }
    text_only {
        NIT = (CANDELA / METER^2) { symbols: "nit", names: "nit", also_words: "nit", source: Usage("photometry") }
        STILB = (CANDELA / CENTIMETER^2) { symbols: "sb", names: "stilb", also_words: "sb", source: Nist811 }
        APOSTILB = (NIT / PI) { symbols: "asb", names: "apostilb", source: Usage("photometry") }
        LAMBERT = (STILB / PI) { symbols: "lambert", names: "lambert", source: Nist811 }
        FOOTLAMBERT = (CANDELA / FOOT^2 / PI) { symbols: "ftL", names: "footlambert|foot lambert", source: Nist811 }
        PHOT = (LUMEN / CENTIMETER^2) { symbols: "phot|ph", names: "phot", also_words: "ph", source: Nist811 }
    }
}
