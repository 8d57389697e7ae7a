//! Amount of substance and concentration.

use super::*;
use crate::units::{Gram, LITER, SECOND};

catalog! {
    named {
        Coherent Mole, MOLE, Moles [mol]: Amount = (base) {
            symbols: "mol", names: "mole", plural_symbols: "*mols", prefixes: SI, usual: thousands(PICO, KILO), is_metric: true,
            siunitx: "mole", source: SiBrochure,
        }
        Coherent Katal, KATAL, Katals [kat]: CatalyticActivity = (MOLE / SECOND) {
            symbols: "kat", names: "katal", prefixes: SI, usual: thousands(NANO, MILLI), is_metric: true, is_kept: true,
            siunitx: "katal", source: SiBrochure,
        }
        Scaled MolarUnit, MOLAR, Molar [M]: MolarConcentration = (MOLE / LITER) {
            symbols: "M", names: "molar", plural: "molar", plural_symbols: "kMs", prefixes: every(ATTO, MILLI),
            usual: thousands(PICO, MILLI), is_metric: true, confused: &[("M", "m")], is_rare_in_capitals: true,
            source: Usage("chemistry"),
        }
    }
    composed {
        Micromole, MICROMOLE, Micromoles [umol µmol μmol]: Amount = Micro<Mole>;
        Millimole, MILLIMOLE, Millimoles [mmol]: Amount = Milli<Mole>;
        Kilomole, KILOMOLE, Kilomoles [kmol]: Amount = Kilo<Mole>;
        MillimolarUnit, MILLIMOLAR, Millimolar [mM]: MolarConcentration = Milli<MolarUnit>;
        GramPerMole, GRAM_PER_MOLE, GramsPerMole []: MolarMass = Per<Gram, Mole> as Gram;
    }
    text_only {
        MOLAL = (MOLE / KILOGRAM) { symbols: "molal", names: "molal", plural: "molal", source: Usage("chemistry") }
        ENZYME_UNIT = (MICROMOLE / MINUTE) { symbols: "U", names: "enzyme unit", prefixes: every(MICRO, KILO), source: Usage("biochemistry") }
        DOBSON_UNIT = (446.2 * MICROMOLE / METER^2) { symbols: "DU", names: "Dobson unit", source: Usage("10 µm of ozone at 0 °C and 1 atm") }
    }
}
