//! Energy.

use super::*;

catalog! {
    named {
        Coherent Joule, JOULE, Joules [J]: Energy = (NEWTON * METER), "J", "joule", metric(-12, 15);
        Scaled WattHour, WATT_HOUR, WattHours [Wh]: Energy = (WATT * HOUR), "Wh|Whr", "watt-hour", metric(-3, 12);
        Scaled Calorie, CALORIE, Calories [cal]: Energy = (4.184 * JOULE), "cal|cal_th", "calorie|thermochemical calorie", metric(3, 3);
        Scaled Btu, BTU, Btus [btu]: Energy = (4.1868 * JOULE / GRAM / KELVIN * POUND * RANKINE), "Btu|BTU|Btu_IT", "British thermal unit|Btu", only(3, 3);
        Scaled Electronvolt, ELECTRONVOLT, Electronvolts [eV]: Energy = (1.602176634e-19 * JOULE), "eV", "electronvolt|electron volt", metric(-3, 12);
        Scaled Erg, ERG, Ergs [erg]: Energy = (DYNE * CENTIMETER), "erg", "erg";
    }
    composed {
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
        WATT_SECOND = (WATT * SECOND), "Ws", "watt-second", only(-6, 9), joined();
        VOLT_AMPERE_SECOND = (WATT * SECOND), "VAs", "volt-ampere-second", only(-3, 9);
        VOLT_AMPERE_HOUR = (WATT_HOUR), "VAh", "volt-ampere-hour", metric(3, 9);
        VAR_SECOND = (WATT * SECOND), "vars", "var-second";
        VAR_HOUR = (WATT_HOUR), "varh|VArh|VARh", "var-hour", metric(3, 9);
        FOOD_CALORIE = (KILOCALORIE), "Cal|Calorie|Calories", "food calorie|large calorie";
        CALORIE_IT = (4.1868 * JOULE), "cal_IT", "international calorie", only(3, 9);
        CALORIE_MEAN = (4.19002 * JOULE), "cal_mean", "mean calorie", only(3, 9);
        CALORIE_15 = (4.1858 * JOULE), "cal_15", "", only(3, 9);
        CALORIE_20 = (4.1819 * JOULE), "cal_20", "", only(3, 9);
        BTU_TH = (CALORIE / GRAM / KELVIN * POUND * RANKINE), "Btu_th", "thermochemical Btu";
        BTU_MEAN = (1055.87 * JOULE), "Btu_mean", "mean Btu";
        BTU_39F = (1059.67 * JOULE), "Btu_39F|Btu_39", "";
        BTU_59F = (1054.80 * JOULE), "Btu_59F|Btu_59", "";
        BTU_60F = (1054.68 * JOULE), "Btu_60F|Btu_60", "";
        MMBTU = (1e6 * BTU), "MMBtu", "million Btu", plural("million Btu");
        THERM = (1e5 * BTU), "thm", "therm";
        DEKATHERM = (10 * THERM), "Dth", "dekatherm|decatherm";
        EC_THERM = (105_506_000 * JOULE), "EC therm", "EC therm";
        US_THERM = (105_480_400 * JOULE), "US therm", "US therm";
        QUAD = (1e15 * BTU), "quad", "quad";
        TOE = (1e10 * CALORIE_IT), "toe", "tonne of oil equivalent|ton of oil equivalent", plural("tonnes of oil equivalent"), metric(3, 9), only(3, 9);
        TCE = (7e9 * CALORIE_IT), "tce", "tonne of coal equivalent|ton of coal equivalent", plural("tonnes of coal equivalent"), only(3, 9);
        BOE = (5.8e6 * BTU), "boe", "barrel of oil equivalent", plural("barrels of oil equivalent"), only(3, 3);
        TON_OF_TNT = (1e9 * CALORIE), "tTNT", "ton of TNT|ton TNT|tonne of TNT", plural("tons of TNT"), only(3, 9);
        HARTREE = (4.3597447222060e-18 * JOULE), "E_h", "hartree";
        RYDBERG = (HARTREE / 2), "Ry", "rydberg";
        LANGLEY = (CALORIE / CENTIMETER^2), "Ly", "langley";
    }
}
