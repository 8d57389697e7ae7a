//! Texts with several numbers: sums, fractions and quotients, or two amounts that look like them.

use measurand::runtime::{DynQuantity, ErrorKind, Reason, Registry};

use crate::random::Random;
use crate::{assert_read, q};

/// A unit, and its size in the first unit of its family, from the definitions of the yard, pound
/// and US gallon.
type Unit = (&'static str, f64);

const LENGTHS: &[Unit] = &[
    ("mm", 1.0),
    ("cm", 10.0),
    ("in", 25.4),
    ("ft", 304.8),
    ("yd", 914.4),
    ("m", 1e3),
    ("km", 1e6),
    ("mi", 1_609_344.0),
];
const MASSES: &[Unit] =
    &[("g", 1.0), ("oz", 28.349_523_125), ("lb", 453.592_37), ("kg", 1e3), ("st", 6_350.293_18)];
const VOLUMES: &[Unit] = &[
    ("mL", 1.0),
    ("fl oz", 29.573_529_562_5),
    ("cups", 236.588_236_5),
    ("pints", 473.176_473),
    ("qt", 946.352_946),
    ("L", 1e3),
    ("gal", 3_785.411_784),
];
const TIMES: &[Unit] = &[("s", 1.0), ("min", 60.0), ("h", 3600.0), ("days", 86_400.0)];

const BETWEEN_PARTS: [&str; 7] = [" ", "  ", ", ", ",", " , ", " and ", ", and "];
const SLASHES: [&str; 4] = ["/", " / ", " /", "/ "];

/// Two units of one family, the larger first, and the unit that the sizes are in.
fn two_units(random: &mut Random, families: &[&[Unit]]) -> (Unit, Unit, &'static str) {
    let family = random.pick(families);
    let large = 1 + random.below(family.len() - 1);
    (family[large], family[random.below(large)], family[0].0)
}

/// A number from one up, in any of the ways to write it.
fn number(random: &mut Random) -> (String, f64) {
    let whole = 1 + random.below(12);
    let (tail, part) = random.pick(&[
        ("", 0.0),
        ("", 0.0),
        ("", 0.0),
        (".5", 0.5),
        (",25", 0.25),
        ("¾", 0.75),
        (" ½", 0.5),
        (" 1/4", 0.25),
        ("-1/2", 0.5),
    ]);
    (format!("{whole}{tail}"), whole as f64 + part)
}

fn piece(random: &mut Random, number: &str, unit: Unit) -> String {
    format!("{number}{}{}", random.pick(&[" ", " ", "", "\u{a0}"]), unit.0)
}

/// `value` as a label gives it: rounded to three or four digits, or to a quarter.
fn rounded(random: &mut Random, value: f64) -> String {
    let digits: f64 = format!("{value:.*e}", 2 + random.below(2)).parse().unwrap();
    match ((value * 4.0).round() as u64, random.below(3)) {
        (quarters @ 8..400, 0) => {
            format!("{}{}", quarters / 4, ["", "¼", "½", "¾"][quarters as usize % 4])
        }
        _ => digits.to_string(),
    }
}

#[track_caller]
fn assert_value(text: &str, expected: f64, unit: &str) {
    assert_read(&Registry::new(), &[(text, Some(expected), unit)]);
}

#[test]
fn an_amount_that_is_said_twice_is_never_added_or_divided() {
    let (mut random, mut read) = (Random(21), 0);
    for _ in 0..4000 {
        let (large, small, base) = two_units(&mut random, &[LENGTHS, MASSES, VOLUMES]);
        let (count, value) = number(&mut random);
        let again = rounded(&mut random, value * large.1 / small.1);
        let mut pieces = [piece(&mut random, &count, large), piece(&mut random, &again, small)];
        pieces.rotate_left(random.below(2));
        let [a, b] = &pieces;
        let text = match random.below(6) {
            0 | 1 => format!("{a}{}{b}", random.pick(&BETWEEN_PARTS)),
            2 | 3 => format!("{a}{}{b}", random.pick(&SLASHES)),
            4 => format!("{a}{}({b})", random.pick(&[" ", ""])),
            _ => format!(
                "{a} ({b}){}{} {base}",
                random.pick(&BETWEEN_PARTS),
                rounded(&mut random, value * large.1)
            ),
        };
        // In capitals these are other units, and nothing shows that the case is wrong.
        let is_other = matches!((large.0, small.0), ("L", "mL") | ("m", "mm"));
        if let (Ok(found), false) = (text.to_uppercase().parse::<DynQuantity>(), is_other) {
            assert!(text.ends_with(')'), "{text} in capitals gave {found}");
        }
        match text.parse::<DynQuantity>() {
            Ok(found) => {
                assert!(text.ends_with(')'), "{text} gave {found}");
                assert_value(&text, value * large.1, base);
                read += 1;
            }
            Err(error) => assert_eq!(error.reason(), Some(Reason::TwoAmounts), "{error}"),
        }
    }
    assert!(read > 20, "only {read} texts had the same amount in brackets");
}

/// The pairs are from the conversion tables that cookery books print.
#[test]
#[rustfmt::skip]
fn an_amount_under_one_unit_may_be_rounded_further() {
    assert_read(&Registry::new(), &[
        ("½ oz 10 g", None, "g"), ("1/4 oz 10 g", None, "g"), ("10 g/½ oz", None, "1"), ("1 cm / ¼ in", None, "1"), ("⅛ in/5 mm", None, "1"),
        ("½ lb 5 oz", Some(13.0), "oz"), ("0.5 mi 100 m", Some(904.672), "m"), ("2.54 mm/0.5 ft", Some(1.0 / 60.0), "1"),
    ]);
}

#[test]
fn a_plain_sum_is_never_refused() {
    let mut random = Random(22);
    for _ in 0..4000 {
        let (large, small, base) = two_units(&mut random, &[LENGTHS, MASSES, VOLUMES, TIMES]);
        let (count, step) = (1 + random.below(12), large.1 / small.1);
        // The second part is a true remainder, any count of a time, or at most half of the first.
        let most = match base {
            "s" => step * count as f64 * 2.0,
            _ if (step - step.round()).abs() < 1e-9 => step.round() - 1.0,
            _ => step * count as f64 / 2.0,
        };
        let part = random.below(most as usize + 1);
        let (sign, factor) = random.pick(&[("", 1.0), ("", 1.0), ("-", -1.0)]);
        let (a, b) = (
            piece(&mut random, &count.to_string(), large),
            piece(&mut random, &part.to_string(), small),
        );
        let text = format!("{sign}{a}{}{b}", random.pick(&BETWEEN_PARTS));
        assert_value(&text, factor * (count as f64 * large.1 + part as f64 * small.1), base);
    }
}

#[test]
fn a_bare_exponent_is_never_the_start_of_the_next_number() {
    let mut random = Random(25);
    for _ in 0..2000 {
        let (large, small, base) = two_units(&mut random, &[LENGTHS]);
        let (a, b, power) = (1 + random.below(50), 100 + random.below(900), 2 + random.below(2));
        let [above, below] = [large.1, small.1].map(|size| size.powi(power as i32));
        let first = format!("{a} {}{power}", large.0);
        let quotient = a as f64 * above / (b as f64 * small.1);
        assert_value(
            &format!("{first}/{b} {}", small.0),
            quotient,
            &format!("{base}^{}", power - 1),
        );
        let (whole, part) = (a as f64 * above, b as f64 * below);
        if part < whole / 2.0 {
            let text = format!("{first} {b} {}{power}", small.0);
            assert_value(&text, whole + part, &format!("{base}^{power}"));
        }
    }
}

#[test]
#[rustfmt::skip]
fn a_repeat_is_seen_whatever_stands_between_or_after() {
    assert_read(&Registry::new(), &[
        ("8 oz.(227 g)", None, "g"), ("1 lb.(16 oz.)", Some(1.0), "lb"), ("1.7 fl oz • 50 ml", None, "mL"), ("2 m · 3 ft", Some(1.8288), "m^2"),
        ("1046 kJ/250 kcal per 100 g", None, "1/g"), ("½ cup/4 oz/115 g", None, "L"), ("950 mg per 1 g", Some(95.0), "%"), ("6 V per 2", Some(3.0), "V"),
        ("6-foot-2-inch", Some(74.0), "in"), ("7-pound-8-ounce", None, "oz"), ("5 ft3 1/2 in", Some(63.5), "in"), ("5ft3/4in", Some(60.75), "in"),
        ("1 Kg 500 G", Some(1.5), "kg"), ("5 g/(1/100 in)", None, "g/in"), ("5 g per ⅓ L", Some(15.0), "g/L"), ("120 J/1 1/3 L", Some(90.0), "J/L"),
        ("5 mg/5 mL-10 mg/5 mL", None, "g/L"), ("2 g per 100 mL-3 g per 100 mL", None, "g/L"), ("10 MJ per 100 Km", Some(100.0), "kJ/km"), ("14 Oz / 397 G", None, "1"),
        ("20 cm4/5 mm", Some(40.0), "cm^3"), ("6m6/2m", Some(3.0), "m^5"), ("2 cm4 500 mm4", Some(2.05), "cm^4"), ("5 ft5/8 in", Some(60.625), "in"),
        ("7m2 ½ cm", Some(702.5), "cm"), ("5 dB s per 100 km", Some(0.05), "dB·s/km"),
    ]);
}

#[test]
fn a_fraction_in_lowest_terms_is_read_unless_the_unit_comes_in_pairs() {
    let (mut random, mut reduced) = (Random(23), 0);
    for _ in 0..4000 {
        let (above, below) = (2 + random.below(60), 2 + random.below(60));
        let fraction = format!("{above}{}{below}", random.pick(&SLASHES));
        let (unit, paired) = (
            random.pick(&["m", "kg", "L", "s", "h", "N", "%"]),
            random.pick(&["V", "GB", "mmHg", "°C", "Mbit/s", "Hz"]),
        );
        let value = above as f64 / below as f64;
        let is_reduced = (2..=above).all(|factor| above % factor != 0 || below % factor != 0);
        assert_read(
            &Registry::new(),
            &[
                (&piece(&mut random, &fraction, (unit, 1.0)), is_reduced.then_some(value), unit),
                (&format!("({fraction}) {paired}"), Some(value), paired),
                (
                    &format!("{fraction} {paired}"),
                    (value == 0.75 && is_reduced).then_some(value),
                    paired,
                ),
            ],
        );
        reduced += usize::from(is_reduced);
    }
    assert!((1000..3000).contains(&reduced));
}

#[test]
fn a_true_ratio_is_never_refused() {
    let mut random = Random(24);
    for _ in 0..2000 {
        let (large, small, _) = two_units(&mut random, &[LENGTHS, MASSES, VOLUMES, TIMES]);
        let ((above, a), (below, b)) = (number(&mut random), number(&mut random));
        let ratio = a * small.1 / (b * large.1);
        let text = [piece(&mut random, &above, small), piece(&mut random, &below, large)]
            .join(random.pick(&SLASHES));
        if !(0.7..1.4).contains(&ratio) {
            assert_value(&text, ratio, "1");
        }
    }
}

#[test]
#[rustfmt::skip]
fn each_separator_has_its_meaning() {
    assert_read(&Registry::new(), &[
        ("1 lb 15 oz", Some(31.0), "oz"), ("1 yd 2 ft 11 in", Some(71.0), "in"), ("2 h 120 min", Some(4.0), "h"), ("1.5 h 90 min", None, "h"),
        ("5 ft 11 in 180 cm", None, "m"), ("1 qt 32 fl oz 946 mL", None, "L"), ("500 g 1 lb 2 oz", None, "g"), ("1 pint 600 mL", None, "L"), ("5ft.11in", None, "m"),
        ("1 ft + 12 in", Some(24.0), "in"), ("1 ft + -2 in", Some(10.0), "in"), ("10 cm +1 mm", None, "m"),
        ("2 pt (32 fl oz)", Some(2.0), "pt"), ("2 pt (16 fl oz)", None, "pt"), ("5 ft 11 in (71 in)", Some(71.0), "in"), ("-40 °C (-40 °F)", Some(-40.0), "°C"),
        ("1 dBm (1 mW)", None, "mW"), ("1 lb (8 oz) 8 oz", None, "oz"), ("1 lb (16 oz", None, "oz"), ("5 Hz (1/s)", Some(5.0), "Hz"), ("2 (14 oz)", Some(28.0), "oz"),
        ("90 g/100 g", Some(90.0), "%"), ("5 g/½ L", Some(10.0), "g/L"), ("5 g/2 1/2 L", Some(2.0), "g/L"), ("10 mg/1/2 tsp", None, "g/L"), ("8 g/100 000 L", Some(80.0), "µg/L"),
        ("10 mg per 1/2 tsp", None, "g/L"), ("4 mg/kg per 3/4 h", None, "1/s"), ("2 (1/2 cup)", None, "L"), ("2 (½ L)", Some(1.0), "L"), ("2 (1/100 km)", Some(0.02), "1/km"),
        ("2/3 W/m²", Some(2.0 / 3.0), "W/m^2"), ("5/8 V/m", Some(0.625), "V/m"), ("50/11 Mbit/s", None, "bit/s"),
        ("5 mg per 1 / 2 tsp", None, "g/L"), ("5 mg per 3/100 mL", None, "g/L"), ("3 mg per 1/2", None, "mg"), ("5 mg/(1/2 tsp)", None, "mg·L"),
        ("5 g per 1/2-cup", None, "g/L"), ("2 (3/100 mL)", None, "1/L"), ("3 g per 1 1/2 L", Some(2.0), "g/L"), ("5 g per (1/2) L", Some(10.0), "g/L"),
        ("6 kg/2/3", Some(1.0), "kg"), ("6 kg*2/3", Some(4.0), "kg"), ("6 g per 2 L/3 h", Some(1.0), "g/(L·h)"), ("14 OUNCES / 397 G", None, "1"),
        ("1 KILOGRAM 500 G", Some(1.5), "kg"), ("5 NEWTON M", Some(5.0), "N·m"), ("5 MILES/H", Some(5.0), "mph"), ("5 FARAD/M", Some(5.0), "F/m"),
        ("900 g/1 kg", Some(90.0), "%"), ("45 min / 1 h", Some(75.0), "%"), ("60 min / 1 h", None, "1"), ("7/ 100 km", None, "m"), ("9 mL · 3/4 cup", None, "1"),
        ("24 oz (1 lb 8 oz)", Some(24.0), "oz"), ("24 oz (1 lb) 8 oz", None, "oz"), ("24 oz (1 lb 9 oz)", None, "oz"), ("1h + 30m", Some(90.0), "min"),
        ("30s-1m", None, "m/s"), ("100 Mbit/s-1 Gbit/s", None, "1"), ("25km/h-16mph", None, "1"), ("5 W m-2K-1", Some(5.0), "W/m^2/K"),
        ("14 OZ / 397 G", None, "1"), ("397 G / 14 OZ", None, "1"), ("6 FT/1.8 M", None, "1"), ("1 GB 500 MB", Some(1500.0), "MB"), ("1 KG 500 G", Some(1500.0), "g"), ("2 H 30 MIN", Some(150.0), "min"),
        ("60 mi/h / 97 km/h", None, "1"), ("5 ft 11 in / 180 cm", None, "1"), ("120 mmHg/80 mmHg", None, "1"), ("2 mV/5 V", Some(400.0), "ppm"), ("-17 °C/1 °F", None, "1"),
        ("5 kg/2^3", Some(625.0), "g"), ("7.5/100 km", Some(0.075), "1/km"), ("7/100 km", Some(70.0), "m"), ("7 / 100 km", None, "m"), ("1.5/2 kg", None, "kg"),
        ("5' - 11\"", Some(71.0), "in"), ("51°-29'-36\"", Some(185_376.0), "arcsec"), ("1 ft-18 in", None, "in"), ("1 fl oz-2 fl oz", None, "L"), ("5 cm-2 mm-2 s-1", Some(5e10), "m^-4/s"),
        ("4/10 mi", Some(0.4), "mi"), ("6/4 in", Some(1.5), "in"), ("32/16 oz", None, "oz"), ("⅔ V", Some(2.0 / 3.0), "V"), ("-(3/8) V", Some(-0.375), "V"), ("2/4", Some(0.5), "1"),
    ]);
}

/// A sign keeps a text off the shortcut for a plain number and a unit.
#[test]
fn a_plus_sign_changes_nothing() {
    let numbers = ["5", "0", ".5", "12.25", "1234567890123456789012345678901234567890.5"];
    let words = [
        "m", "million", "x", "10^3", "°", "S", "′", "%", "per", "e3", "i", "(2)", "/", "·", "ft2",
        "3",
    ];
    let (mut random, mut read) = (Random(25), 0);
    for _ in 0..4000 {
        let mut text = random.pick(&numbers).to_string();
        (0..=random.below(3))
            .for_each(|_| text.extend([random.pick(&[" ", " ", ""]), random.pick(&words)]));
        let [plain, signed] = [text.clone(), format!("+{text}")]
            .map(|text| text.parse::<DynQuantity>().ok().map(|read| read.to_string()));
        // A bearing has its hemisphere in place of a sign.
        assert!(
            plain == signed || (text.ends_with('S') && text.contains('°')),
            "{text}: {plain:?}, {signed:?}"
        );
        read += usize::from(plain.is_some());
    }
    assert!(read > 500, "{read}");
}

#[test]
fn a_reason_has_one_kind_of_error() {
    for (reason, kind, texts) in [
        (
            Reason::TwoAmounts,
            ErrorKind::Ambiguous,
            &["9/12 V", "28 g 1 oz", "1 oz 28 g", "2 m (7 ft)", "2 m (1/s)"][..],
        ),
        (Reason::Range, ErrorKind::Syntax, &["2-3 m", "2 m - 3 m", "2 m/s-3 m/s", "2 to 3 m"]),
        (
            Reason::Uncertainty,
            ErrorKind::Syntax,
            &["2.000(3) m", "2.000 (3) m", "(1.20 ± 0.03)e-6 F"],
        ),
    ] {
        for text in texts {
            let error = text.parse::<DynQuantity>().unwrap_err();
            assert_eq!((error.reason(), error.kind()), (Some(reason), kind), "{text}");
        }
    }
}

#[test]
fn a_slash_in_a_definition_always_divides() {
    let mut registry = Registry::new();
    for (name, text) in [
        ("daily", "1 / 24 h"),
        ("rail", "6/12 V"),
        ("blend", "14 oz/400 g"),
        ("span", "1 league 2 furlongs"),
    ] {
        registry.define(name, text).unwrap();
    }
    assert_read(
        &registry,
        &[
            ("1 daily", Some(1.0), "1/d"),
            ("1 rail", Some(0.5), "V"),
            ("400 blend", Some(14.0), "oz/g"),
        ],
    );
    assert!(registry.remove("league").is_err());
    assert_eq!(q("14 oz/(400 g)"), registry.quantity("1 blend").unwrap());
}
