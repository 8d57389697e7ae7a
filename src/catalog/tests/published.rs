//! Checks each typed unit against its size in SI units, as the SI Brochure, NIST SP 811, the IAU
//! and CODATA give it. None of these figures is computed by the crate.

use core::f64::consts::PI;

const COHERENT: &str = "METER SECOND HERTZ RADIAN STERADIAN NEWTON PASCAL JOULE WATT VOLT_AMPERE VAR KELVIN \
    DELTA_CELSIUS CELSIUS AMPERE COULOMB VOLT OHM SIEMENS FARAD WEBER TESLA HENRY CANDELA LUMEN LUX MOLE KATAL \
    BECQUEREL GRAY SIEVERT BIT NEWTON_METER PASCAL_SECOND";

#[rustfmt::skip]
const SIZES: &[(&str, f64)] = &[
    ("INCH", 0.0254), ("FOOT", 0.3048), ("YARD", 0.9144), ("MILE", 1609.344), ("THOU", 2.54e-5),
    ("NAUTICAL_MILE", 1852.0), ("PICA", 0.0254 / 6.0), ("TYPOGRAPHIC_POINT", 0.0254 / 72.0), ("ANGSTROM", 1e-10),
    ("ASTRONOMICAL_UNIT", 149_597_870_700.0), ("LIGHT_YEAR", 9_460_730_472_580_800.0),
    ("PARSEC", 3.085_677_581_491_367e16), ("HECTARE", 1e4), ("ACRE", 4_046.856_422_4), ("DOT_PER_INCH", 1.0 / 0.0254),
    ("LITER", 1e-3), ("US_GALLON", 3.785_411_784e-3), ("US_QUART", 9.463_529_46e-4), ("US_PINT", 4.731_764_73e-4),
    ("US_CUP", 2.365_882_365e-4), ("US_FLUID_OUNCE", 2.957_352_956_25e-5), ("US_TABLESPOON", 1.478_676_478_125e-5),
    ("US_TEASPOON", 4.928_921_593_75e-6), ("IMPERIAL_GALLON", 4.546_09e-3), ("IMPERIAL_PINT", 5.682_612_5e-4),
    ("IMPERIAL_FLUID_OUNCE", 2.841_306_25e-5), ("OIL_BARREL", 0.158_987_294_928),
    ("GRAM", 1e-3), ("TONNE", 1e3), ("POUND", 0.453_592_37), ("OUNCE", 0.028_349_523_125), ("GRAIN", 6.479_891e-5),
    ("STONE", 6.350_293_18), ("SHORT_TON", 907.184_74), ("LONG_TON", 1_016.046_908_8),
    ("SLUG", 4.448_221_615_260_5 / 0.3048), ("DALTON", 1.660_539_068_92e-27),
    ("MINUTE", 60.0), ("HOUR", 3600.0), ("DAY", 86_400.0), ("WEEK", 604_800.0), ("MONTH", 2_592_000.0), ("YEAR", 31_557_600.0),
    ("TURN", 2.0 * PI), ("DEGREE", PI / 180.0), ("ARCMINUTE", PI / 10_800.0), ("ARCSECOND", PI / 648_000.0),
    ("GRADIAN", PI / 200.0), ("RPM", PI / 30.0), ("KNOT", 1852.0 / 3600.0), ("STANDARD_GRAVITY", 9.806_65),
    ("DYNE", 1e-5), ("POUND_FORCE", 4.448_221_615_260_5), ("KILOGRAM_FORCE", 9.806_65),
    ("POUND_FORCE_FOOT", 1.355_817_948_331_400_4), ("POISE", 0.1), ("STOKES", 1e-4),
    ("BAR", 1e5), ("ATMOSPHERE", 101_325.0), ("TECHNICAL_ATMOSPHERE", 98_066.5), ("PSI", 6_894.757_293_168_362),
    ("TORR", 101_325.0 / 760.0), ("MILLIMETER_OF_MERCURY", 133.322_387_415), ("INCH_OF_MERCURY", 3_386.388_640_341),
    ("WATT_HOUR", 3600.0), ("CALORIE", 4.184), ("BTU", 1_055.055_852_62), ("ELECTRONVOLT", 1.602_176_634e-19),
    ("ERG", 1e-7), ("HORSEPOWER", 745.699_871_582_270_2),
    ("RANKINE", 5.0 / 9.0), ("DELTA_FAHRENHEIT", 5.0 / 9.0), ("FAHRENHEIT", 5.0 / 9.0),
    ("AMPERE_HOUR", 3600.0), ("GAUSS", 1e-4), ("FOOTCANDLE", 1.0 / 0.092_903_04), ("MOLAR", 1e3),
    ("CURIE", 3.7e10), ("REM", 0.01), ("BYTE", 8.0),
    ("PERCENT", 1e-2), ("PERMILLE", 1e-3), ("PERMYRIAD", 1e-4), ("PCM", 1e-5), ("PPM", 1e-6), ("PPB", 1e-9), ("PPT", 1e-12),
];

#[rustfmt::skip]
const PREFIXES: &[(&str, f64)] = &[
    ("FEMTO", 1e-15), ("PICO", 1e-12), ("NANO", 1e-9), ("MICRO", 1e-6), ("MILLI", 1e-3), ("CENTI", 1e-2), ("DECI", 0.1),
    ("HECTO", 1e2), ("KILO", 1e3), ("MEGA", 1e6), ("GIGA", 1e9), ("TERA", 1e12), ("PETA", 1e15), ("EXA", 1e18),
    ("KIBI", 1024.0), ("MEBI", 1_048_576.0), ("GIBI", 1_073_741_824.0), ("TEBI", (1_u64 << 40) as f64),
    ("PEBI", (1_u64 << 50) as f64), ("EXBI", (1_u64 << 60) as f64),
];

/// The size in SI units that the name of a constant implies, such as `FOOT_PER_SECOND`.
fn promised(name: &str) -> f64 {
    let power =
        |word: &str, exponent| name.strip_prefix(word).map(|rest| promised(rest).powi(exponent));
    None.or_else(|| COHERENT.split_whitespace().any(|coherent| coherent == name).then_some(1.0))
        .or_else(|| SIZES.iter().find(|(known, _)| *known == name).map(|(_, size)| *size))
        .or_else(|| {
            name.split_once("_PER_").map(|(above, below)| promised(above) / promised(below))
        })
        .or_else(|| {
            power("SQUARE_", 2).or_else(|| power("CUBIC_", 3)).or_else(|| power("RECIPROCAL_", -1))
        })
        .or_else(|| name.strip_suffix("_SQUARED").map(|rest| promised(rest).powi(2)))
        .or_else(|| {
            PREFIXES
                .iter()
                .find_map(|(prefix, factor)| Some(factor * promised(name.strip_prefix(prefix)?)))
        })
        .unwrap_or_else(|| panic!("add the published size of {name}"))
}

#[test]
fn every_typed_unit_has_its_published_size() {
    for unit in super::typed() {
        let (factor, zero) = unit.size;
        // The figures above are rounded at each step, the crate's only once.
        assert!(
            (factor / promised(unit.constant) - 1.0).abs() < 5e-16,
            "{} is {factor}",
            unit.constant
        );
        let published_zero = match unit.constant {
            "CELSIUS" | "MILLICELSIUS" => 273.15,
            "FAHRENHEIT" => 45_967.0 / 180.0,
            _ => 0.0,
        };
        assert_eq!(zero, published_zero, "{}", unit.constant);
    }
}
