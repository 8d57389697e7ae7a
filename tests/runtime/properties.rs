//! Seeded random tests.

use measurand::prelude::*;
use measurand::runtime::{
    Converter, Definitions, Dialect, DynQuantity, DynUnit, DynVector, Format, Notation, Prefixes,
    Registry, UnitSystem, convert,
};
use measurand::units::*;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::random::Random;
use crate::{q, u};

/// Named units, some with a prefix, that are not readings.
fn named_units() -> Vec<DynUnit> {
    let registry = Registry::new();
    let prefixed = |unit: DynUnit| {
        ["k", "m", "µ"].map(|prefix| unit.prefixed(prefix).ok()).into_iter().flatten().chain([unit])
    };
    registry
        .units()
        .map(|entry| entry.unit())
        .filter(|unit| !unit.is_reading())
        .flat_map(prefixed)
        .collect()
}

fn compound(random: &mut Random, units: &[DynUnit]) -> DynUnit {
    let factors: Vec<_> = (0..=random.below(3))
        .map(|_| random.pick(units).powi(random.pick(&[1, 1, -1, 2, -2])).unwrap())
        .collect();
    factors.iter().fold(DynUnit::ONE, |product, factor| product.times(factor).unwrap())
}

fn ulps(a: f64, b: f64) -> u64 {
    a.to_bits().abs_diff(b.to_bits())
}

#[test]
fn any_text_gives_a_value_or_an_error_with_a_valid_span() {
    #[rustfmt::skip]
    let pieces = [
        "m", "k", "s", "µ", "°", "C", "ft", "in", "per", "sq", "e", "1", "0", "25", "000", " ", " ", ".", ",", "-", "/", "*", "^", "(", ")",
        "[", "]", "'", "\"", "′", "²", "⁻", "½", "×", "_", "Δ", "\u{feff}", "\u{0}", "é", "inf", "i", "+", "10^", "√",
    ];
    let (mut random, mut values) = (Random(1), 0);
    for _ in 0..20_000 {
        let text: String = (0..random.below(9)).map(|_| random.pick(&pieces)).collect();
        let results = [
            text.parse::<DynUnit>().err(),
            text.parse::<DynQuantity>().err(),
            text.parse::<DynVector>().err(),
        ];
        values += results.iter().filter(|error| error.is_none()).count();
        for error in results.into_iter().flatten() {
            assert!(text.get(error.span().unwrap()).is_some(), "{text:?}: {error}");
        }
    }
    assert!(values > 2000);
}

#[test]
fn a_conversion_is_the_nearest_float_to_the_exact_result() {
    let ratio = |text: &str| text.parse::<BigRational>().unwrap();
    // Each unit with its size and its zero in SI units.
    let families: [&[(&str, &str, &str)]; 4] = [
        &[
            ("K", "1", "0"),
            ("degC", "1", "27315/100"),
            ("degF", "5/9", "45967/180"),
            ("mK", "1/1000", "0"),
        ],
        &[
            ("m", "1", "0"),
            ("in", "254/10000", "0"),
            ("ly", "9460730472580800", "0"),
            ("ftUS", "1200/3937", "0"),
            ("qm", "1/1000000000000000000000000000000", "0"),
        ],
        &[
            ("W", "1", "0"),
            ("hp", "74569987158227022/100000000000000", "0"),
            ("Btu/h", "105505585262/360000000000", "0"),
            ("eV/d", "1602176634/864000000000000000000000000000000", "0"),
        ],
        // Ratios of more than 64 bits.
        &[
            ("kg^2/m^2", "1", "0"),
            ("lb^2/ftUS^2", "31890572127671801612761/14400000000000000000000", "0"),
            ("lb^3/(kg*in^2)", "93324833049966713325053/645160000000000000000", "0"),
        ],
    ];
    let mut random = Random(2);
    for round in 0..12_000 {
        let [from, to] = [(); 2].map(|()| random.pick(families[round % 4]));
        let value = match random.below(4) {
            0 => random.any_float(),
            // Small whole numbers near a power of two hit ties.
            1 => ((1_u64 << 52) + random.bits() % 4096) as f64,
            _ => random.float(),
        };
        let Some(exact) = BigRational::from_float(value) else { continue };
        let nearest =
            ((exact * ratio(from.1) + ratio(from.2) - ratio(to.2)) / ratio(to.1)).to_f64().unwrap();
        let expected = Some(nearest)
            .filter(|nearest| nearest.is_finite() && (*nearest != 0.0 || from.2 != to.2));
        assert_eq!(convert(value, from.0, to.0).ok(), expected, "{value:e} {} to {}", from.0, to.0);
        assert_eq!(convert(value, u(from.0), u(to.0)).ok(), expected);
    }
}

#[test]
fn there_and_back_is_the_identity_and_slices_keep_up() {
    let (units, mut random) = (named_units(), Random(3));
    for _ in 0..2000 {
        let from = compound(&mut random, &units);
        let (to, value) = (from.to_si(), random.float());
        let converter = Converter::new(&from, &to).unwrap();
        let Ok(there) = converter.convert(value) else { continue };
        assert!(ulps(convert(there, &to, &from).unwrap(), value) <= 1, "{value} {from}");
        let mut slice = [value];
        converter.convert_slice(&mut slice);
        assert!(ulps(slice[0], there) <= 1, "{value} {from}");
    }
}

#[test]
fn units_form_a_group() {
    let (units, mut random) = (named_units(), Random(4));
    for _ in 0..1000 {
        let [a, b, c] = [(); 3].map(|()| {
            random
                .pick(&units)
                .pow_ratio(random.pick(&[1, -1, 2]), random.pick(&[1, 1, 2, 3]))
                .unwrap()
        });
        let times = |x: &DynUnit, y: &DynUnit| x.times(y).unwrap();
        assert_eq!(times(&times(&a, &b), &c), times(&a, &times(&b, &c)));
        assert_eq!(times(&a, &b), times(&b, &a));
        assert_eq!(times(&a, &DynUnit::ONE), a);
        assert_eq!(times(&a, &a.recip().unwrap()), DynUnit::ONE);
        assert_eq!(
            a.per(&b).unwrap().dimension(),
            &a.dimension().times(&b.dimension().recip()).unwrap()
        );
        assert!((times(&a, &b).factor() / (a.factor() * b.factor()) - 1.0).abs() < 1e-15);
    }
}

fn formats() -> Vec<Format> {
    let ascii = || Format::new().notation(Notation::Ascii);
    let systems = [UnitSystem::us(), UnitSystem::si(), UnitSystem::cgs()]
        .map(|system| Format::new().system(system));
    let others = [
        Format::new(),
        ascii(),
        ascii().parentheses(false),
        Format::new().names(true),
        ascii().prefixes(Prefixes::All).binary_prefixes(true),
    ];
    systems.into_iter().chain(others).collect()
}

#[test]
fn what_is_printed_reads_back_to_the_last_bit() {
    let (units, formats, mut random) = (named_units(), formats(), Random(5));
    for _ in 0..3000 {
        let (unit, value) = (compound(&mut random, &units), random.float());
        let quantity = DynQuantity::new(value, &unit).unwrap();
        let read = q(&quantity.to_string());
        assert_eq!((read.value(), read.unit()), (value, &unit), "{quantity}");
        let text = random.pick(&formats).quantity(&quantity).to_string();
        assert_eq!(
            DynQuantity::parse_in(&text, &unit).map(|read| read.value()),
            Ok(value),
            "{quantity} as {text}"
        );
    }
}

#[test]
fn typed_values_read_back_to_the_last_bit() {
    let (formats, mut random) = (formats(), Random(6));
    macro_rules! check {
        ($($typed:ty),*) => {$(
            for _ in 0..150 {
                let value = <$typed>::new(if random.below(5) == 0 { random.any_float() } else { random.float() } as _);
                for text in [value.to_string(), format!("{value:?}"), format!("{value:e}"), random.pick(&formats).quantity(value).to_string()] {
                    assert_eq!(text.parse(), Ok(value), "{text}");
                }
            }
        )*};
    }
    check!(
        Farads,
        Feet<f32>,
        Fahrenheit,
        Millicelsius,
        DeltaFahrenheit,
        Degrees,
        Arcminutes,
        Percent,
        Kibibytes<u32>,
        NewtonMeters,
        UsGallons
    );
    check!(
        Quantity<Radiance>,
        Quantity<dim!(Mass ^ 2 / Current ^ 3)>,
        QuantityIn<Per<Milli<Inch>, Square<Hour>>>,
        Quantity<Dimensionless>
    );
}

#[test]
fn simplifying_keeps_the_amount() {
    let everyday: Vec<_> =
        "m km ft s h kg g lb N lbf J Wh W Pa V A ohm L K % rad".split(' ').map(u).collect();
    let mut random = Random(7);
    for _ in 0..1500 {
        let quantity = DynQuantity::new(random.float(), compound(&mut random, &everyday)).unwrap();
        let simple = quantity.simplify();
        assert!(
            simple.unit().terms().count() <= quantity.unit().terms().count(),
            "{quantity} became {simple}"
        );
        for other in [simple, quantity.simplify_in(&UnitSystem::us())] {
            assert!(
                ulps(other.get(quantity.unit()).unwrap(), quantity.value()) <= 1,
                "{quantity} became {other}"
            );
        }
    }
}

#[test]
fn parts_sum_to_the_whole_and_stay_in_range() {
    let families: [(&str, &[&str]); 4] = [
        ("m", &["mi", "ft", "in"]),
        ("s", &["d", "h", "min", "s"]),
        ("rad", &["deg", "arcmin", "arcsec"]),
        ("lb", &["kg", "lb", "g"]),
    ];
    let mut random = Random(8);
    for _ in 0..2000 {
        let (unit, units) = random.pick(&families);
        let whole = DynQuantity::new(random.float() % 1e9 + 0.0, unit).unwrap();
        let parts = whole.split(units).unwrap();
        for pair in parts.windows(2) {
            assert_eq!(pair[0].value().fract(), 0.0);
            assert!(
                pair[1].value().abs() < convert(1.0, pair[0].unit(), pair[1].unit()).unwrap(),
                "{whole}: {parts:?}"
            );
        }
        assert!(parts.iter().all(|part| part.value() * whole.value() >= 0.0));
        let text = Format::new().parts(&parts).to_string();
        let sum: f64 = parts.iter().map(|part| part.get(unit).unwrap()).sum();
        assert!(ulps(sum, whole.value()) <= 3, "{whole} as {text}");
        assert!(
            ulps(DynQuantity::parse_in(&text, unit).unwrap().value(), whole.value()) <= 1,
            "{whole} as {text}"
        );
    }
}

/// Common forms take a shortcut through a table of spellings. A registry with a prefix of its own
/// cannot use that table, and so takes the full grammar for every text.
#[test]
fn the_shortcut_agrees_with_the_full_grammar() {
    let (mut random, mut readable) = (Random(9), 0);
    let plain = Registry::new();
    let entries: Vec<_> = plain.units().collect();
    let rare: Vec<&str> = entries.iter().flat_map(|entry| entry.spellings()).collect();
    let common = [
        "m", "kg", "N", "S", "H", "M", "Nm", "mols", "°C", "gal", "mile", "pounds", "force",
        "kilo", "head", "%", "5", "(s)", "s", "g", "bar", "L", "as", "ppm", "hertz", "R", "°", "k",
    ];
    let powers =
        ["", "", "", "", "2", "-1", "²", "⁻¹", "^3", "^-2", "0", ".", ")", " squared", " cubed"];
    let links = [" ", " ", "/", "*", "·", ".", "-", " per ", " / ", "/(", " cu "];
    let mut own = Registry::new().with_dialect(Dialect::Imperial);
    own.define("mile force", "2 J").unwrap();
    own.define("kg %", "3 kg").unwrap();
    own.redefine("N", "7 m").unwrap();
    for quick in [plain.clone(), plain.clone().exact(), own] {
        let mut slow = quick.clone();
        slow.define_all(Definitions::new().prefix("xyzzy", "Xyzzy", "7")).unwrap();
        for count in 0..3000 {
            let mut text = String::from(random.pick(&["", "", "", "", "1/", "("]));
            for index in 0..=count % 3 {
                let names = if random.below(4) == 0 { &rare[..] } else { &common };
                text.extend((index > 0).then(|| random.pick(&links)));
                text.extend([random.pick(names), random.pick(&powers)]);
            }
            let quantity = [random.pick(&["2 ", "2", "-4.7 ", "4.7"]), &text].concat();
            let [a, b] = [&quick, &slow].map(|registry| {
                let unit = registry.unit(&text).map(|unit| unit.to_string());
                let quantity = registry.quantity(&quantity).map(|read| read.to_string());
                [unit, quantity].map(|read| read.map_err(|error| error.kind()))
            });
            assert_eq!(a, b, "{quantity}");
            readable += a.iter().flatten().count();
        }
    }
    assert!(readable > 4000, "{readable}");
}
