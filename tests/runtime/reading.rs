use measurand::runtime::ErrorKind::*;
use measurand::runtime::{DynQuantity, DynUnit, DynVector};

use crate::{assert_all, assert_refused, u};

fn unit(text: &str) -> String {
    text.parse::<DynUnit>()
        .map_or_else(|error| format!("{:?}", error.kind()), |unit| unit.to_string())
}

fn quantity(text: &str) -> String {
    text.parse::<DynQuantity>()
        .map_or_else(|error| format!("{:?}", error.kind()), |quantity| quantity.to_string())
}

#[test]
#[rustfmt::skip]
fn operators_bind_as_documented() {
    assert_all(&[
        ("W/m K", "W/(m·K)"), ("W/m·K", "W/(m·K)"), ("W/m.K", "W/(m·K)"), ("W/m-K", "W/(m·K)"), ("W/m*K", "W·K/m"),
        ("m/s/s", "m/(s·s)"), ("m/(s/kg)", "m·kg/s"), ("(m/s)^2", "m²/s²"), ("(m s-1)-1", "s/m"), ("[m/s]", "m/s"),
        ("m**3", "m³"), ("m ^ -2", "m⁻²"), ("m^{2}", "m²"), ("kg.m2.s-3", "kg·m²/s³"), ("m2s-1", "m²/s"), ("s⁻¹", "s⁻¹"),
        ("V/Hz^(1/2)", "V/Hz^(1/2)"), ("V/√Hz", "V/Hz^(1/2)"), ("V/sqrt(Hz)", "V/Hz^(1/2)"), ("m^1.5", "m^(3/2)"),
        ("/min", "min⁻¹"), ("1/min", "min⁻¹"), ("L/100km", "L/(100 km)"), ("10^3 m", "10³·m"), ("", "1"),
        ("kg × m ÷ s", "kg·m/s"), ("J/kg°C", "J/(kg·°C)"), ("Btu/(h·ft²·°F)", "Btu/(h·ft²·°F)"),
        ("m/", "Syntax"), ("*m", "Syntax"), ("m//s", "Syntax"), ("(m", "Syntax"), ("(m]", "Syntax"), ("()", "Syntax"),
        ("m^", "Syntax"), ("m^2^3", "Syntax"), ("m 2", "Syntax"), ("m22", "Syntax"), ("m2.5", "Syntax"), ("m+s", "Syntax"),
        ("[-]", "1"), ("m^1/2", "Ambiguous"), ("W/m°C", "Ambiguous"), ("m^(1/0)", "InvalidArgument"), ("0 m", "OutOfRange"),
    ], unit);
}

#[test]
#[rustfmt::skip]
fn words_read_like_symbols() {
    assert_all(&[
        ("kilometres per hour", "km/h"), ("metres per second squared", "m/s²"), ("cubic feet per minute", "ft³/min"),
        ("pounds per square inch", "psi"), ("kilogram per mile per hour", "kg/(mi·h)"), ("square_meter", "m²"),
        ("meter_per_second", "m/s"), ("newton meter^2", "N·m²"), ("kilowatt-hours", "kWh"), ("foot-pounds", "ft-lb"),
        ("sq. ft.", "ft²"), ("cu ft", "ft³"), ("sqyd", "yd²"), ("fl. oz.", "US fl oz"), ("U.S. gal", "US gal"),
        ("m.p.h.", "mph"), ("N.m.", "Nm"), ("c.c.", "cc"), ("W.m.", "W·m"), ("lbs.", "lb"), ("hrs", "h"), ("msec", "ms"), ("kgs", "kg"), ("Mbits", "Mbit"),
        ("inches", "in"), ("henries", "H"), ("degrees Fahrenheit", "°F"), ("deg C", "°C"), ("per cent", "%"),
        ("parts per million", "ppm"), ("light-years", "ly"), ("inH₂O", "inH2O"), ("mm Hg", "mmHg"), ("mcg", "mcg"),
        ("megohms", "megohm"), ("kbyte", "kB"), ("Mbps", "Mbps"), ("kVAr", "kvar"), ("Mtoe", "Mtoe"), ("delta_degC", "Δ°C"),
        ("m s", "m·s"), ("m in", "m·in"), ("ft lb", "ft·lb"), ("g N", "g·N"),
        ("m_s", "UnknownName"), ("km_h", "UnknownName"), ("Nms", "UnknownName"), ("kkg", "UnknownName"), ("k°C", "UnknownName"),
        ("kilomicron", "UnknownName"), ("dBA", "UnknownName"),
    ], unit);
}

#[test]
#[rustfmt::skip]
fn wrong_case_is_forgiven_only_where_one_reading_is_sensible() {
    assert_all(&[
        ("KG", "kg"), ("Kg", "kg"), ("KM/H", "km/h"), ("KG/M3", "kg/m³"), ("KM/S", "km/s"), ("KW/K", "kW/K"), ("MG/DL", "Ambiguous"), ("Mah", "Ambiguous"), ("Km/h", "km/h"), ("KWH", "kWh"), ("kw", "kW"), ("KB", "kB"), ("hz", "Hz"),
        ("Mhz", "MHz"), ("ghz", "GHz"), ("mah", "mAh"), ("pf", "pF"), ("uf", "µF"), ("kpa", "kPa"), ("hpa", "hPa"),
        ("RPM", "rpm"), ("MPH", "mph"), ("LBS", "lb"), ("FEET", "ft"), ("btu", "Btu"), ("°c", "°C"), ("mmhg", "mmHg"),
        ("Mm", "Mm"), ("mm", "mm"), ("MHz", "MHz"), ("mHz", "mHz"), ("Pa", "Pa"), ("PA", "PA"),
        ("mhz", "Ambiguous"), ("mw", "Ambiguous"), ("mv", "Ambiguous"), ("gb", "Ambiguous"), ("mpa", "Ambiguous"), ("mt", "Ambiguous"),
    ], unit);
    assert_refused("mwh".parse::<DynUnit>(), Ambiguous, &["`mWh` (milliwatt-hour)", "`MWh` (megawatt-hour)"]);
}

#[test]
#[rustfmt::skip]
fn numbers_read_as_people_write_them() {
    assert_all(&[
        ("\u{feff} 5\u{a0}m\r\n", "5 m"), ("5\tkg", "5 kg"), ("+5m", "5 m"), ("− 5 m", "-5 m"), (".5 m", "0.5 m"), ("5. m", "5 m"),
        ("１２ｋｇ", "12 kg"), ("20ºC", "20 °C"), ("20℃", "20 °C"), ("20⁰C", "20 °C"), ("20 ° C", "20 °C"), ("5 ℓ", "5 L"), ("50%", "50 %"),
        ("1e3m", "1000 m"), ("1E-3 m", "0.001 m"), ("2EB", "2 EB"), ("2 x 10^-3 m", "0.002 m"), ("2·10⁻³ m", "0.002 m"), ("2×10⁰ m", "2 m"),
        ("10^3 m", "1000 m"), ("1e300 m", "1e300 m"), ("10-meter", "10 m"), ("5 1/s", "5 s⁻¹"), ("5 per second", "5 s⁻¹"),
        ("0,5 m", "0.5 m"), ("0,500 m", "0.5 m"), ("1234,567 m", "1234.567 m"), ("1.500 m", "1.5 m"), ("1,234,567 m", "1234567 m"),
        ("1.234.567,8 m", "1234567.8 m"), ("1 234,5 m", "1234.5 m"), ("12,34,567 m", "1234567 m"), ("1'000 m", "1000 m"),
        ("1_000 m", "1000 m"), ("1\u{202f}000 m", "1000 m"), ("3.141 592 m", "3.141592 m"),
        ("½ cup", "0.5 US cup"), ("2½ in", "2.5 in"), ("-1 ¾ in", "-1.75 in"), ("2-1/2 in", "2.5 in"), ("¹⁄₄ in", "0.25 in"),
        ("inf m", "inf m"), ("-∞ m", "-inf m"), ("NaN m", "NaN m"), ("-0 m", "-0 m"),
        ("1,500 m", "Ambiguous"), ("1,2,3 m", "Syntax"), ("1.2.3 m", "Syntax"), ("5 2 m", "Syntax"), ("12 34 m", "Syntax"), ("--5 m", "Syntax"),
        ("2 3/2 in", "Syntax"), ("5-10 m", "Syntax"), ("m", "Syntax"), ("", "Syntax"), ("nanometer", "Syntax"), ("5 m!", "Syntax"),
        ("1/0 m", "InvalidArgument"), ("1e999 m", "OutOfRange"), ("1e-999 m", "OutOfRange"), ("1e99999999999999999999 m", "OutOfRange"),
    ], quantity);
    assert_refused("2,500 kg".parse::<DynQuantity>(), Ambiguous, &["`2.500`", "`2500`"]);
}

#[test]
#[rustfmt::skip]
fn parts_add_up() {
    assert_all(&[
        ("6'2\"", "74 in"), ("6’ 2”", "74 in"), ("6′ 2″", "74 in"), ("6'-2 1/2\"", "74.5 in"), ("6' 2''", "74 in"), ("6ft2in", "74 in"),
        ("6 ft. 2 in.", "74 in"), ("6 feet, 2 inches", "74 in"), ("6 feet and 2 inches", "74 in"), ("-0 ft 2 in", "-2 in"), ("5ft11 in", "71 in"),
        ("1h2min3.5s", "3723.5 s"), ("2 lb 4 oz", "36 oz"), ("1°30'", "90′"), ("1° 0' 30\"", "3630″"), ("30′", "30′"), ("6'", "6 ft"),
        ("2 m² 50 cm²", "20050 cm²"), ("3 ft2 in", "3 ft²·in"),
        ("6'2", "Syntax"), ("6 ft 2", "Syntax"), ("1h30", "Syntax"), ("2 in 6 ft", "Syntax"), ("1 kg 1 kg", "Syntax"), ("6 ft -2 in", "Syntax"),
        ("1h 30m", "90 min"), ("20 °C 5 mK", "Reading"),
    ], quantity);
}

#[test]
#[rustfmt::skip]
fn what_looks_like_a_unit_but_means_something_else_is_refused() {
    assert_all(&[
        ("1.234(5) m", "Syntax"), ("5 kg (11 lb)", "Ambiguous"), ("2 bar(g)", "Syntax"), ("1 000/2 m", "Syntax"), ("120/80 mmHg", "Ambiguous"),
        ("45°S", "UnknownName"), ("45° W", "UnknownName"), ("10 Nl/min", "UnknownName"), ("30 psig", "UnknownName"), ("4 mEq/L", "UnknownName"),
        ("5 pcs", "UnknownName"), ("5 grs", "UnknownName"), ("3 ea", "UnknownName"), ("4k7", "UnknownName"), ("9 m a.s.l.", "UnknownName"),
        ("1 kiloton", "Ambiguous"), ("1013 mb", "Ambiguous"), ("5 Nm3/h", "Ambiguous"), ("2 lb-ft^2", "Ambiguous"), ("1 kgs-1", "Ambiguous"),
        ("5 /(10*3 L)", "Ambiguous"),
        ("12/16 in", "0.75 in"), ("45° N", "45°"), ("5 gms", "5 gm"), ("3 r/min", "3 rev/min"), ("2 gallons (UK)", "2 imp gal"),
        ("4 kJ/kgK", "4 kJ/(kg·K)"), ("2 (Nm)^2", "2 (Nm)²"), ("40 % RH", "40 %"), ("12 V DC", "12 V"),
    ], quantity);
}

#[test]
fn a_mismatch_names_the_likely_slip() {
    for (from, to, meant) in [
        ("lb/in2", "Pa", "`lbf/in²`"),
        ("W/mK", "W/(m*K)", "`W/(m·K)`"),
        ("M/S", "mph", "`m/s`"),
        ("kt", "m/s", "`kn`"),
        ("C", "F", "`°C` and `°F`"),
    ] {
        assert_refused(measurand::runtime::convert(1.0, from, to), DimensionMismatch, &[meant]);
    }
    assert_refused("30m".parse::<measurand::units::Seconds>(), DimensionMismatch, &["`min`"]);
}

#[test]
fn vectors_read_in_brackets() {
    let vector = |text: &str| {
        text.parse::<DynVector>()
            .map_or_else(|error| format!("{:?}", error.kind()), |v| v.to_string())
    };
    let cases = [
        ("[1,500, -2e3 ]mm", "[1, 500, -2000] mm"),
        ("[] m", "[] m"),
        ("[1 m, 2 m]", "Syntax"),
        ("[1,] m", "Syntax"),
        ("[1", "Syntax"),
        ("1 m", "Syntax"),
    ];
    assert_all(&cases, vector);
}

#[test]
#[rustfmt::skip]
fn messages_say_what_to_do() {
    assert_all(&[
        ("metr", "unknown unit `metr`, did you mean `meter`?"),
        ("kilometr/h", "in `kilometr/h`: unknown unit `kilometr`, did you mean `kilometer`?"),
        ("farenheit", "unknown unit `farenheit`, did you mean `fahrenheit`?"),
        ("kilokilogram", "unknown unit `kilokilogram`: `kilogram` has a prefix already"),
        ("mdegC", "unknown unit `mdegC`: `degC` does not take the prefix milli"),
        ("psig", "unknown unit `psig`: gauge pressure depends on the local atmosphere; define it as a unit with a zero"),
        ("kgm2", "in `kgm2`: unknown unit `kgm`, did you mean `kg·m`?"),
        ("Mbbl", "unknown unit `Mbbl`: `bbl` does not take the prefix mega"),
        ("kg)", "in `kg)`: the bracket `)` closes nothing"),
        ("m\0", "in `m\\0`: expected `*`, `/` or the end, found `\\0`"),
    ], |text| text.parse::<DynUnit>().unwrap_err().to_string());
}

#[test]
fn a_span_covers_the_original_bytes() {
    for (text, at_fault) in [
        ("\u{feff}5\u{a0}μm²/föo", "föo"),
        ("  1,500 m", "1,500"),
        ("5 ft  3 kg", "3 kg"),
        ("5 m²⁰⁰", "²⁰⁰"),
        ("5 m/", ""),
    ] {
        let error = text.parse::<DynQuantity>().unwrap_err();
        assert_eq!(&text[error.span().unwrap()], at_fault);
    }
}

#[test]
fn the_catalogue_has_the_names_of_unitmath() {
    #[rustfmt::skip]
    let sizes = [
        ("li", "7.92 in"), ("rd", "198 in"), ("ch", "792 in"), ("sqrd", "272.25 ft^2"), ("sqch", "0.1 acre"), ("sqmil", "1e-6 in^2"),
        ("lt", "L"), ("cuyd", "27 ft^3"), ("gtt", "0.05 mL"), ("minims", "tsp/80"), ("fluidounces", "cup/8"), ("fldr", "floz/8"),
        ("cp", "236.5882365 mL"), ("obl", "42 gal"), ("oilbarrels", "42 gal"), ("poundmasses", "lb"), ("dr", "oz/16"), ("cwt", "100 lb"),
        ("sticks", "4 oz"), ("decades", "10 yr"), ("centuries", "100 yr"), ("millennia", "1000 yr"), ("cgrad", "turn/40000"),
        ("cycles", "360 deg"), ("R", "K/1.8"), ("poundforce", "4.4482216152605 N"), ("kips", "1000 lbf"), ("BTUs", "1055.05585262 J"),
        ("MMBTU", "1e6 Btu"), ("millitorr", "atm/760000"), ("inAq", "inH2O"), ("Mb", "1e6 bit"), ("exibytes", "EiB"), ("kdyn", "0.01 N"),
    ];
    for (name, size) in sizes {
        assert_eq!(u(name), u(size), "{name}");
    }
}
