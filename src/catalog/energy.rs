//! Energy.

use super::*;
use crate::units::{CENTIMETER, DYNE, GRAM, HOUR, KELVIN, METER, NEWTON, POUND, RANKINE, WATT};

catalog! {
    named {
        Coherent Joule, JOULE, Joules [J]: Energy = (NEWTON * METER) {
            symbols: "J", names: "joule", prefixes: SI, usual: thousands(PICO, PETA), is_metric: true, siunitx: "joule", source: SiBrochure,
        }
        Scaled WattHour, WATT_HOUR, WattHours [Wh]: Energy = (WATT * HOUR) {
            symbols: "Wh|Whr", names: "watt-hour", plural_symbols: "kWhs|mWhs", prefixes: SI, usual: thousands(MILLI, TERA),
            is_metric: true, source: Name,
        }
        Scaled Calorie, CALORIE, Calories [cal]: Energy = (4.184 * JOULE) {
            symbols: "cal|cal_th", names: "calorie|thermochemical calorie", plural_symbols: "*cals", prefixes: SI,
            usual: just(KILO), source: Nist811,
        }
        Scaled Btu, BTU, Btus [btu]: Energy = (4.1868 * JOULE / GRAM / KELVIN * POUND * RANKINE) {
            symbols: "Btu|BTU|Btu_IT", names: "British thermal unit|Btu", plural_symbols: "*Btus", prefixes: just(KILO),
            also_read: just(KILO), source: Nist811,
        }
        Scaled Electronvolt, ELECTRONVOLT, Electronvolts [eV]: Energy = (1.602176634e-19 * JOULE) {
            symbols: "eV", names: "electronvolt|electron volt", prefixes: SI, usual: thousands(MILLI, TERA),
            siunitx: "electronvolt", source: SiBrochure,
        }
        Scaled Erg, ERG, Ergs [erg]: Energy = (DYNE * CENTIMETER) { symbols: "erg", names: "erg", is_metric: true, source: Nist811 }
    }
    composed {
        Microjoule, MICROJOULE, Microjoules [uJ µJ μJ]: Energy = Micro<Joule>;
        Millijoule, MILLIJOULE, Millijoules [mJ]: Energy = Milli<Joule>;
        Kilojoule, KILOJOULE, Kilojoules [kJ]: Energy = Kilo<Joule>;
        Megajoule, MEGAJOULE, Megajoules [MJ]: Energy = Mega<Joule>;
        Gigajoule, GIGAJOULE, Gigajoules [GJ]: Energy = Giga<Joule>;
        MilliwattHour, MILLIWATT_HOUR, MilliwattHours [mWh]: Energy = Milli<WattHour>;
        KilowattHour, KILOWATT_HOUR, KilowattHours [kWh]: Energy = Kilo<WattHour>;
        MegawattHour, MEGAWATT_HOUR, MegawattHours [MWh]: Energy = Mega<WattHour>;
        GigawattHour, GIGAWATT_HOUR, GigawattHours [GWh]: Energy = Giga<WattHour>;
        Kilocalorie, KILOCALORIE, Kilocalories [kcal]: Energy = Kilo<Calorie>;
        Kiloelectronvolt, KILOELECTRONVOLT, Kiloelectronvolts [keV]: Energy = Kilo<Electronvolt>;
        Megaelectronvolt, MEGAELECTRONVOLT, Megaelectronvolts [MeV]: Energy = Mega<Electronvolt>;
        Gigaelectronvolt, GIGAELECTRONVOLT, Gigaelectronvolts [GeV]: Energy = Giga<Electronvolt>;
    }
    text_only {
        WATT_SECOND = (WATT * SECOND) { symbols: "Ws", names: "watt-second", prefixes: every(MICRO, GIGA), is_joined: true, source: Name }
        VOLT_AMPERE_SECOND = (WATT * SECOND) {
            symbols: "VAs", names: "volt-ampere-second", prefixes: every(MILLI, GIGA), kind: Kinds::APPARENT_POWER, source: Name,
        }
        VOLT_AMPERE_HOUR = (WATT_HOUR) {
            symbols: "VAh", names: "volt-ampere-hour", prefixes: SI, usual: thousands(KILO, GIGA), kind: Kinds::APPARENT_POWER,
            source: Name,
        }
        VAR_SECOND = (WATT * SECOND) { symbols: "vars", names: "var-second", kind: Kinds::REACTIVE_POWER, source: Name }
        VAR_HOUR = (WATT_HOUR) {
            symbols: "varh|VArh|VARh", names: "var-hour", prefixes: SI, usual: thousands(KILO, GIGA), kind: Kinds::REACTIVE_POWER,
            source: Name,
        }
        FOOD_CALORIE = (KILOCALORIE) {
            symbols: "Cal|Calorie|Calories", names: "food calorie|large calorie", plural_symbols: "Cals",
            source: Usage("food labels"),
        }
        CALORIE_IT = (4.1868 * JOULE) { symbols: "cal_IT", names: "international calorie", prefixes: every(KILO, GIGA), source: Nist811 }
        CALORIE_MEAN = (4.19002 * JOULE) { symbols: "cal_mean", names: "mean calorie", prefixes: every(KILO, GIGA), source: Nist811 }
        CALORIE_15 = (4.1858 * JOULE) { symbols: "cal_15", prefixes: every(KILO, GIGA), source: Nist811 }
        CALORIE_20 = (4.1819 * JOULE) { symbols: "cal_20", prefixes: every(KILO, GIGA), source: Nist811 }
        BTU_TH = (CALORIE / GRAM / KELVIN * POUND * RANKINE) { symbols: "Btu_th", names: "thermochemical Btu", source: Nist811 }
        BTU_MEAN = (1055.87 * JOULE) { symbols: "Btu_mean", names: "mean Btu", source: Nist811 }
        BTU_39F = (1059.67 * JOULE) { symbols: "Btu_39F|Btu_39", source: Nist811 }
        BTU_59F = (1054.80 * JOULE) { symbols: "Btu_59F|Btu_59", source: Nist811 }
        BTU_60F = (1054.68 * JOULE) { symbols: "Btu_60F|Btu_60", source: Nist811 }
        MMBTU = (1e6 * BTU) { symbols: "MMBtu", names: "million Btu", plural: "million Btu", plural_symbols: "MMBtus", source: Name }
        THERM = (1e5 * BTU) { symbols: "thm", names: "therm", source: Usage("100,000 International Table Btu") }
        DEKATHERM = (10 * THERM) { symbols: "Dth", names: "dekatherm|decatherm", source: Name }
        EC_THERM = (105_506_000 * JOULE) { symbols: "EC therm", names: "EC therm", source: Nist811 }
        US_THERM = (105_480_400 * JOULE) { symbols: "US therm", names: "US therm", source: Nist811 }
        QUAD = (1e15 * BTU) { symbols: "quad", names: "quad", also_words: "quad", source: Nist811 }
        TOE = (1e10 * CALORIE_IT) {
            symbols: "toe", names: "tonne of oil equivalent|ton of oil equivalent", plural: "tonnes of oil equivalent",
            prefixes: every(KILO, GIGA), usual: thousands(KILO, GIGA), also_words: "toe", source: GnuUnits,
        }
        TCE = (7e9 * CALORIE_IT) {
            symbols: "tce", names: "tonne of coal equivalent|ton of coal equivalent", plural: "tonnes of coal equivalent",
            prefixes: every(KILO, GIGA), source: Usage("energy statistics"),
        }
        BOE = (5.8e6 * BTU) {
            symbols: "boe", names: "barrel of oil equivalent", plural: "barrels of oil equivalent", prefixes: just(KILO),
            source: Usage("the US oil and gas trade"),
        }
        TON_OF_TNT = (1e9 * CALORIE) {
            symbols: "tTNT", names: "ton of TNT|ton TNT|tonne of TNT", plural: "tons of TNT", prefixes: every(KILO, GIGA),
            source: Nist811,
        }
        HARTREE = (4.3597447222060e-18 * JOULE) { symbols: "E_h", names: "hartree", source: Codata }
        RYDBERG = (HARTREE / 2) { symbols: "Ry", names: "rydberg", source: Codata }
        LANGLEY = (CALORIE / CENTIMETER^2) { symbols: "Ly", names: "langley", source: Nist811 }
    }
}
