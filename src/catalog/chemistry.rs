//! Amount of substance and concentration.

use super::*;

catalog! {
    named {
        Coherent Mole, MOLE, Moles [mol]: Amount = (base), "mol", "mole", metric(-12, 3);
        Coherent Katal, KATAL, Katals [kat]: CatalyticActivity = (MOLE / SECOND), "kat", "katal", metric(-9, -3);
        Scaled MolarUnit, MOLAR, Molar [M]: MolarConcentration = (MOLE / LITER), "M", "molar", plural("molar"), metric(-12, -3), only(-18, -3);
    }
    composed {
        Micromole, MICROMOLE, Micromoles [umol µmol μmol]: Amount = Micro<Mole>;
        Millimole, MILLIMOLE, Millimoles [mmol]: Amount = Milli<Mole>;
        Kilomole, KILOMOLE, Kilomoles [kmol]: Amount = Kilo<Mole>;
        MillimolarUnit, MILLIMOLAR, Millimolar [mM]: MolarConcentration = Milli<MolarUnit>;
        GramPerMole, GRAM_PER_MOLE, GramsPerMole []: MolarMass = Per<Gram, Mole> as Gram;
    }
    text_only {
        MOLAL = (MOLE / KILOGRAM), "molal", "molal", plural("molal");
        ENZYME_UNIT = (MICROMOLE / MINUTE), "U", "enzyme unit", only(-6, 3);
        DOBSON_UNIT = (446.2 * MICROMOLE / METER^2), "DU", "Dobson unit";
    }
}
