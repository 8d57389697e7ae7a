//! Pure numbers.

use super::*;

catalog! {
    named {
        Scaled PercentUnit, PERCENT, Percent [percent]: Dimensionless = (1 / 100), "%|pct|%RH|% RH|wt%|vol%", "percent|per cent", plural("percent");
        Scaled PermilleUnit, PERMILLE, Permille [permille]: Dimensionless = (1 / 1000), "‰", "permille|per mille|per mil", plural("permille");
        Scaled PermyriadUnit, PERMYRIAD, Permyriad [permyriad]: Dimensionless = (1 / 10_000), "‱", "permyriad|basis point", plural("permyriad");
        Scaled PartPerHundredThousand, PCM, PartsPerHundredThousand [pcm]: Dimensionless = (1e-5), "pcm", "per cent mille", plural("per cent mille");
        Scaled PartPerMillion, PPM, PartsPerMillion [ppm]: Dimensionless = (1e-6), "ppm|ppmv|ppmw", "part per million", plural("parts per million");
        Scaled PartPerBillion, PPB, PartsPerBillion [ppb]: Dimensionless = (1e-9), "ppb|ppbv", "part per billion", plural("parts per billion");
        Scaled PartPerTrillion, PPT, PartsPerTrillion [ppt]: Dimensionless = (1e-12), "ppt|pptv", "part per trillion", plural("parts per trillion");
    }
    composed {}
    text_only {
        COUNT = (1), "count", "count";
        PIXEL = (1), "px", "pixel|dot";
        DOZEN = (12), "doz", "dozen", plural("dozen");
    }
}

/// The unit of pure numbers.
pub const ONE: crate::UnitOf<Dimensionless, crate::Si> = crate::UnitOf::NEW;
