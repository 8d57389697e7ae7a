//! Ionising radiation.

use super::*;
use crate::units::{Hour, JOULE, KILOGRAM, Minute, SECOND, Second, Year};

type PerMinute = Quotient<Si, Minute>;
type PerHour = Quotient<Si, Hour>;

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
        GrayPerSecond, GRAY_PER_SECOND, GraysPerSecond []: AbsorbedDoseRate = Per<Gray, Second> as Si;
        GrayPerMinute, GRAY_PER_MINUTE, GraysPerMinute []: AbsorbedDoseRate = Per<Gray, Minute> as PerMinute;
        GrayPerHour, GRAY_PER_HOUR, GraysPerHour []: AbsorbedDoseRate = Per<Gray, Hour> as PerHour;
        MilligrayPerHour, MILLIGRAY_PER_HOUR, MilligraysPerHour []: AbsorbedDoseRate = Per<Milligray, Hour>;
        SievertPerSecond, SIEVERT_PER_SECOND, SievertsPerSecond []: DoseEquivalentRate = Per<Sievert, Second> as Si;
        SievertPerHour, SIEVERT_PER_HOUR, SievertsPerHour []: DoseEquivalentRate = Per<Sievert, Hour> as PerHour;
        MillisievertPerHour, MILLISIEVERT_PER_HOUR, MillisievertsPerHour []: DoseEquivalentRate = Per<Millisievert, Hour>;
        MicrosievertPerHour, MICROSIEVERT_PER_HOUR, MicrosievertsPerHour []: DoseEquivalentRate = Per<Microsievert, Hour>;
        MillisievertPerYear, MILLISIEVERT_PER_YEAR, MillisievertsPerYear []: DoseEquivalentRate = Per<Millisievert, Year>;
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
