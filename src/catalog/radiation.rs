//! Ionising radiation.

use super::*;

catalog! {
    named {
        Coherent Becquerel, BECQUEREL, Becquerels [Bq]: Activity = (1 / SECOND) {
            symbols: "Bq", names: "becquerel", prefixes: SI, usual: thousands(KILO, PETA), is_metric: true, kind: Kinds::ACTIVITY,
            siunitx: "becquerel", source: SiBrochure,
        }
        Scaled Curie, CURIE, Curies [Ci]: Activity = (3.7e10 * BECQUEREL) {
            symbols: "Ci", names: "curie", prefixes: SI, usual: thousands(PICO, KILO), kind: Kinds::ACTIVITY, source: Nist811,
        }
        Coherent Gray, GRAY, Grays [Gy]: AbsorbedDose = (JOULE / KILOGRAM) {
            symbols: "Gy", names: "gray", prefixes: SI, usual: thousands(NANO, KILO), is_metric: true, kind: Kinds::ABSORBED_DOSE,
            siunitx: "gray", source: SiBrochure,
        }
        Coherent Sievert, SIEVERT, Sieverts [Sv]: DoseEquivalent = (JOULE / KILOGRAM) {
            symbols: "Sv", names: "sievert", prefixes: SI, usual: thousands(NANO, MILLI), is_metric: true,
            kind: Kinds::DOSE_EQUIVALENT, siunitx: "sievert", source: SiBrochure,
        }
        Scaled RoentgenEquivalentMan, REM, Rems [rem]: DoseEquivalent = (SIEVERT / 100) {
            symbols: "rem", names: "rem", prefixes: SI, usual: thousands(MICRO, MILLI), kind: Kinds::DOSE_EQUIVALENT,
            source: Nist811,
        }
    }
    composed {
        Kilobecquerel, KILOBECQUEREL, Kilobecquerels [kBq]: Activity = Kilo<Becquerel>;
        Megabecquerel, MEGABECQUEREL, Megabecquerels [MBq]: Activity = Mega<Becquerel>;
        Milligray, MILLIGRAY, Milligrays [mGy]: AbsorbedDose = Milli<Gray>;
        Microsievert, MICROSIEVERT, Microsieverts [uSv µSv μSv]: DoseEquivalent = Micro<Sievert>;
        Millisievert, MILLISIEVERT, Millisieverts [mSv]: DoseEquivalent = Milli<Sievert>;
    }
    text_only {
        RAD_DOSE = (GRAY / 100) { symbols: "rad_dose", prefixes: every(MILLI, MEGA), kind: Kinds::ABSORBED_DOSE, source: Nist811 }
        ROENTGEN = (2.58e-4 * COULOMB / KILOGRAM) { symbols: "roentgen", names: "roentgen|röntgen", source: Nist811 }
        MILLIROENTGEN = (ROENTGEN / 1000) { symbols: "mR", names: "milliroentgen", source: Name }
        MICROROENTGEN = (ROENTGEN / 1e6) { symbols: "µR|uR", names: "microroentgen", source: Name }
        RUTHERFORD = (MEGABECQUEREL) { symbols: "Rd", names: "rutherford", kind: Kinds::ACTIVITY, source: Usage("early nuclear physics") }
        DPM = (1 / MINUTE) { symbols: "dpm", kind: Kinds::ACTIVITY, source: Name }
    }
}
