//! Power.

use super::*;
use crate::units::{AMPERE, FOOT, JOULE, POUND_FORCE, SECOND, VOLT};

catalog! {
    named {
        Coherent Watt, WATT, Watts [W]: Power = (JOULE / SECOND) {
            symbols: "W", names: "watt", prefixes: SI, usual: thousands(PICO, PETA), is_metric: true, marks_decimals: true,
            siunitx: "watt", is_paired: true, source: SiBrochure,
        }
        Scaled HorsepowerUnit, HORSEPOWER, Horsepower [hp]: Power = (550 * FOOT * POUND_FORCE / SECOND) {
            symbols: "hp|bhp", names: "horsepower|horse power|mechanical horsepower|UK horsepower", plural: "horsepower",
            source: Nist811,
        }
        Coherent VoltAmpere, VOLT_AMPERE, VoltAmperes [VA]: ApparentPower = (VOLT * AMPERE) {
            symbols: "VA", names: "volt-ampere|volt-amp", prefixes: SI, usual: thousands(KILO, GIGA), is_metric: true,
            kind: Kinds::APPARENT_POWER, is_paired: true, source: Usage("electrical engineering"),
        }
        Coherent Var, VAR, Vars [var]: ReactivePower = (VOLT * AMPERE) {
            symbols: "var|VAr|VAR", names: "var|volt ampere reactive", plural: "var", prefixes: SI, usual: thousands(KILO, GIGA),
            is_metric: true, kind: Kinds::REACTIVE_POWER, source: Usage("electrical engineering"),
        }
    }
    composed {
        Picowatt, PICOWATT, Picowatts [pW]: Power = Pico<Watt>;
        Nanowatt, NANOWATT, Nanowatts [nW]: Power = Nano<Watt>;
        Microwatt, MICROWATT, Microwatts [uW µW μW]: Power = Micro<Watt>;
        Milliwatt, MILLIWATT, Milliwatts [mW]: Power = Milli<Watt>;
        Kilowatt, KILOWATT, Kilowatts [kW]: Power = Kilo<Watt>;
        Megawatt, MEGAWATT, Megawatts [MW]: Power = Mega<Watt>;
        Gigawatt, GIGAWATT, Gigawatts [GW]: Power = Giga<Watt>;
        Terawatt, TERAWATT, Terawatts [TW]: Power = Tera<Watt>;
        KilovoltAmpere, KILOVOLT_AMPERE, KilovoltAmperes [kVA]: ApparentPower = Kilo<VoltAmpere>;
    }
    text_only {
        METRIC_HORSEPOWER = (75 * KILOGRAM_FORCE * METER / SECOND) {
            symbols: "PS", names: "metric horsepower", plural: "metric horsepower", source: Nist811,
        }
        ELECTRICAL_HORSEPOWER = (746 * WATT) {
            symbols: "hp_E", names: "electrical horsepower|electric horsepower", plural: "electrical horsepower", source: Nist811,
        }
        BOILER_HORSEPOWER = (9809.50 * WATT) { symbols: "hp_S", names: "boiler horsepower", plural: "boiler horsepower", source: Nist811 }
        WATER_HORSEPOWER = (746.043 * WATT) { symbols: "water horsepower", source: Nist811 }
        TON_OF_REFRIGERATION = (12_000 * BTU / HOUR) {
            symbols: "TR", names: "ton of refrigeration|refrigeration ton", plural: "tons of refrigeration", also_words: "tr", source: Nist811,
        }
        JANSKY = (1e-26 * WATT / METER^2 / HERTZ) { symbols: "Jy", names: "jansky", prefixes: every(NANO, MEGA), source: GnuUnits }
        BTUH = (BTU / HOUR) { symbols: "Btuh", source: Name }
        MBH = (1000 * BTUH) { symbols: "MBH", source: GnuUnits }
        WATT_PEAK = (WATT) {
            symbols: "Wp", names: "watt-peak", plural: "watts-peak", prefixes: every(KILO, TERA), usual: thousands(KILO, GIGA),
            source: Name,
        }
        WATT_ELECTRIC = (WATT) { symbols: "We", prefixes: every(KILO, TERA), usual: thousands(KILO, GIGA), also_words: "we", source: Name }
        WATT_THERMAL = (WATT) { symbols: "Wth", prefixes: every(KILO, TERA), usual: thousands(KILO, GIGA), source: Name }
    }
}
