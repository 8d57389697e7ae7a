//! Pure numbers.

use super::*;

catalog! {
    named {
        Scaled PercentUnit, PERCENT, Percent [percent]: Dimensionless = (1 / 100) {
            symbols: "%|pct|%RH|% RH|wt%|vol%", names: "percent|per cent", plural: "percent", siunitx: "percent", source: Name,
        }
        Scaled PermilleUnit, PERMILLE, Permille [permille]: Dimensionless = (1 / 1000) {
            symbols: "‰", names: "permille|per mille|per mil", plural: "permille", source: Name,
        }
        Scaled PermyriadUnit, PERMYRIAD, Permyriad [permyriad]: Dimensionless = (1 / 10_000) {
            symbols: "‱", names: "permyriad|basis point", plural: "permyriad", source: Name,
        }
        Scaled PartPerHundredThousand, PCM, PartsPerHundredThousand [pcm]: Dimensionless = (1e-5) {
            symbols: "pcm", names: "per cent mille", plural: "per cent mille", source: Name,
        }
        Scaled PartPerMillion, PPM, PartsPerMillion [ppm]: Dimensionless = (1e-6) {
            symbols: "ppm|ppmv|ppmw", names: "part per million", plural: "parts per million", source: Name,
        }
        Scaled PartPerBillion, PPB, PartsPerBillion [ppb]: Dimensionless = (1e-9) {
            symbols: "ppb|ppbv", names: "part per billion", plural: "parts per billion", source: Name,
        }
        Scaled PartPerTrillion, PPT, PartsPerTrillion [ppt]: Dimensionless = (1e-12) {
            symbols: "ppt|pptv", names: "part per trillion", plural: "parts per trillion", source: Name,
        }
    }
    composed {}
    text_only {
        COUNT = (1) { symbols: "count|+#", names: "count", also_words: "count", source: Name }
        PIXEL = (1) { symbols: "px", names: "pixel|dot", also_words: "dot", source: Usage("a count") }
        DOZEN = (12) { symbols: "doz", names: "dozen", plural: "dozen", source: Name }
    }
}

/// The unit of pure numbers.
pub const ONE: crate::UnitOf<Dimensionless, crate::Si> = crate::UnitOf::NEW;
