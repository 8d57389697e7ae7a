use measurand::runtime::{Definition, Error, Format, Notation, Prefixes, Registry, When};
use measurand::units::*;

use crate::{assert_all, q, u};

fn by(format: Format) -> impl Fn(&str) -> String {
    move |text| format.quantity(q(text)).to_string()
}

#[test]
#[rustfmt::skip]
fn prefixes_are_those_that_people_use() {
    assert_all(&[
        ("0.00047 F", "470 µF"), ("-4700 ohm", "-4.7 kΩ"), ("0.5 m", "0.5 m"), ("10 m", "10 m"), ("0.05 m", "5 cm"), ("3.2e6 m^2", "3.2 km²"),
        ("1000 m^3", "1000 m³"), ("5e6 mm", "5 km"), ("0.002 kg", "2 g"), ("5000 kg", "5000 kg"), ("3600 s", "3600 s"), ("1e9 m", "1000000 km"),
        ("2000 m/s", "2 km/s"), ("5000/m", "5000 m⁻¹"), ("0.0001 in", "0.0001 in"), ("5000 Å", "5000 Å"), ("2000 °C", "2000 °C"),
        ("0 km", "0 km"), ("NaN km", "NaN km"), ("-inf km", "-inf km"), ("1500000 B", "1.5 MB"), ("2048 KiB", "2 MiB"), ("1e-30 in", "1e-30 in"),
        ("1.6e-19 J", "1.6e-19 J"), ("1e-7 J", "100 nJ"), ("5000 Nm", "5 kNm"),
    ], by(Format::new()));
    assert_all(&[("1e9 m", "1 Gm"), ("3600 s", "3.6 ks"), ("0.00001 t", "0.00001 t")], by(Format::new().prefixes(Prefixes::All)));
    assert_all(&[("1536 B", "1.5 KiB"), ("512 kB/s", "500 KiB/s"), ("1500 m", "1.5 km")], by(Format::new().binary_prefixes(true)));
    assert_all(&[("1500 m", "1500 m")], by(Format::new().prefix(When::Never)));
    assert_all(&[("9000 m", "9000 m"), ("0.5 m", "50 cm")], by(Format::new().prefix_range(1.0, 1e4)));
}

#[test]
#[rustfmt::skip]
fn rounding_comes_before_the_prefix() -> Result<(), Error> {
    assert_all(&[("999.9 V", "1.00 kV"), ("999.4 V", "999 V"), ("0.09999 V", "0.100 V"), ("0 V", "0.00 V"), ("12345 in", "12300 in"), ("2.675 V", "2.68 V")], by(Format::new().significant_digits(3)));
    assert_eq!(Format::new().significant_digits(6).quantity(q("180 deg").to("rad")?).to_string(), "3.14159 rad");
    let grams = Format::new().prefix(When::Always).prefix_range(1.0, 1000.0).significant_digits(4);
    assert_eq!(grams.quantity(q("1 lb").to("kg")?).to_string(), "453.6 g");
    assert_eq!(q("1 lb").to("kg")?.readable().to_string(), "0.45359237 kg");
    Ok(())
}

#[test]
fn format_flags_cover_the_whole_text() {
    let volts = (999.96 * VOLT).readable();
    assert_eq!(format!("{volts:.1}|{volts:_<10.2}|{volts:+9.0}"), "1.0 kV|999.96 V__|    +1 kV");
    assert_eq!(
        format!(
            "{:.2}|{:.0}|{:.3}",
            q("0.004 in").readable(),
            q("0.5 in").readable(),
            q("0.0009 in").readable()
        ),
        "0.00 in|1 in|0.001 in"
    );
    assert_eq!(format!("{:^9.1}|{:6}|", q("90 deg"), u("km/h")), "  90.0°  |km/h  |");
    assert_eq!(Millivolts::new(3300_u16).readable().to_string(), "3.3 V");
}

#[test]
#[rustfmt::skip]
fn each_notation() {
    let plain = || Format::new().simplify(When::Never).prefix(When::Never);
    assert_all(&[("45 W/m K", "45 W/(m*K)"), ("2 µΩ/°C", "2 uohm/degC"), ("90°", "90 deg"), ("3/s", "3 s^-1"), ("5 (100 km)", "5 (100 km)")], by(plain().notation(Notation::Ascii)));
    assert_all(&[("45 W/m K", "45 W/m K")], by(plain().notation(Notation::Ascii).parentheses(false)));
    assert_all(&[
        ("1 ft", "1 foot"), ("2 ft", "2 feet"), ("9.8 m/s^2", "9.8 meters per second squared"), ("3 km^2", "3 square kilometers"), ("5/s", "5 per second"),
        ("2 N m", "2 newton meters"), ("4 J/kg K", "4 joules per kilogram per kelvin"), ("20 °C", "20 degrees Celsius"), ("2 lb/in^2", "2 pounds mass per square inch"),
        ("7 L/100 km", "7 liters per 100 kilometers"),
    ], by(plain().names(true)));
    assert_all(&[
        ("45 W/m K", r"45\,\frac{\mathrm{W}}{\mathrm{m}\,\mathrm{K}}"), ("4.7 µF", r"4.7\,\mathrm{\mu F}"), ("90°", r"90\mathrm{{}^{\circ}}"),
        ("5 %", r"5\,\mathrm{\%}"), ("6e-34 J s", r"6 \times 10^{-34}\,\mathrm{J}\,\mathrm{s}"), ("2 Hz^(1/2)", r"2\,\mathrm{Hz}^{1/2}"),
        ("1 gal", r"1\,\text{US gal}"), ("inf m", r"\infty\,\mathrm{m}"), ("3", "3"),
        ("5 (100 m)", r"5\,(100\,\mathrm{m})"),
    ], by(plain().notation(Notation::Latex)));
    assert_all(&[
        ("9.81 m/s^2", r"\qty{9.81}{\meter\per\second\squared}"), ("20 °C", r"\qty{20}{\degreeCelsius}"), ("2 KiB", r"\qty{2}{\kibi\byte}"),
        ("3 ft/s", r"\qty{3}{\mathrm{ft}.\mathrm{s}^{-1}}"), ("1e-30", r"\num{1e-30}"),
    ], by(plain().notation(Notation::Siunitx)));
}

#[test]
fn users_text_stays_text_in_latex() -> Result<(), Error> {
    let mut registry = Registry::new();
    registry.define("dollar", Definition::base(r"R&D_\cost").symbol(r"\input{x}$#~"))?;
    let (price, escaped) = (
        registry.quantity("5 dollars")?,
        r"\text{\textbackslash{}input\{x\}\$\#\textasciitilde{}}",
    );
    let (latex, siunitx) =
        (Format::new().notation(Notation::Latex), Format::new().notation(Notation::Siunitx));
    assert_eq!(latex.quantity(&price).to_string(), format!(r"5\,{escaped}"));
    assert_eq!(siunitx.unit(price.unit()), format!(r"\unit{{{escaped}}}"));
    assert_eq!(latex.dimension(price.dimension()), r"\text{R\&D\_\textbackslash{}cost}");
    let marked = latex.number_formatter(|_, text| format!("${text}%"));
    assert_eq!(marked.quantity(q("2 m")).to_string(), r"\text{\$2\%}\,\mathrm{m}");
    Ok(())
}

#[test]
fn a_number_formatter_gets_the_digits() {
    let reversed = Format::new().number_formatter(|_, text| {
        text.chars().rev().fold("$".to_string(), |all, c| format!("{all}{c}_"))
    });
    assert_eq!(reversed.quantity(q("3.14 rad")).to_string(), "$4_1_._3_ rad");
    let scientific = Format::new().number_formatter(|value, _| format!("{value:e}"));
    assert_eq!(scientific.quantity(q("25000 m")).to_string(), "2.5e1 km");
}
