//! Power.

use super::*;

catalog! {
    named {
        Coherent Watt, WATT, Watts [W]: Power = (JOULE / SECOND), "W", "watt", metric(-12, 15);
        Scaled HorsepowerUnit, HORSEPOWER, Horsepower [hp]: Power = (550 * FOOT * POUND_FORCE / SECOND), "hp|bhp", "horsepower|horse power|mechanical horsepower|UK horsepower", plural("horsepower");
        Coherent VoltAmpere, VOLT_AMPERE, VoltAmperes [VA]: ApparentPower = (VOLT * AMPERE), "VA", "volt-ampere|volt-amp", metric(3, 9);
        Coherent Var, VAR, Vars [var]: ReactivePower = (VOLT * AMPERE), "var|VAr|VAR", "var|volt ampere reactive", plural("var"), metric(3, 9);
    }
    composed {
        Microwatt, MICROWATT, Microwatts [uW µW μW]: Power = Micro<Watt>;
        Milliwatt, MILLIWATT, Milliwatts [mW]: Power = Milli<Watt>;
        Kilowatt, KILOWATT, Kilowatts [kW]: Power = Kilo<Watt>;
        Megawatt, MEGAWATT, Megawatts [MW]: Power = Mega<Watt>;
        Gigawatt, GIGAWATT, Gigawatts [GW]: Power = Giga<Watt>;
        Terawatt, TERAWATT, Terawatts [TW]: Power = Tera<Watt>;
        KilovoltAmpere, KILOVOLT_AMPERE, KilovoltAmperes [kVA]: ApparentPower = Kilo<VoltAmpere>;
    }
    text_only {
        METRIC_HORSEPOWER = (75 * KILOGRAM_FORCE * METER / SECOND), "PS", "metric horsepower", plural("metric horsepower");
        ELECTRICAL_HORSEPOWER = (746 * WATT), "hp_E", "electrical horsepower|electric horsepower", plural("electrical horsepower");
        BOILER_HORSEPOWER = (9809.50 * WATT), "hp_S", "boiler horsepower", plural("boiler horsepower");
        WATER_HORSEPOWER = (746.043 * WATT), "water horsepower", "";
        TON_OF_REFRIGERATION = (12_000 * BTU / HOUR), "TR", "ton of refrigeration|refrigeration ton", plural("tons of refrigeration");
        JANSKY = (1e-26 * WATT / METER^2 / HERTZ), "Jy", "jansky", only(-9, 6);
        BTUH = (BTU / HOUR), "Btuh", "";
        MBH = (1000 * BTUH), "MBH", "";
        WATT_PEAK = (WATT), "Wp", "watt-peak", plural("watts-peak"), metric(3, 9), only(3, 12);
        WATT_ELECTRIC = (WATT), "We", "", metric(3, 9), only(3, 12);
        WATT_THERMAL = (WATT), "Wth", "", metric(3, 9), only(3, 12);
    }
}
