//! serde together with the runtime layer. The samples are frozen like those in `wire_format`.

use measurand::prelude::*;
use measurand::runtime::{Definitions, DynQuantity, DynUnit, DynVector, ErrorKind, Registry};
use measurand::units::*;

use crate::wire_format::frozen;

#[derive(Debug, serde::Deserialize)]
struct Config {
    max_speed: Quantity<Velocity>,
    limit: Celsius<i32>,
    size: Millimeters<[u16; 2]>,
}

#[test]
fn a_config_can_use_any_compatible_unit() {
    let read = |speed: &str| {
        toml::from_str::<Config>(&format!(
            "max_speed = {speed}\nlimit = '104 °F'\nsize = '[10, 20] in'"
        ))
    };
    let config = read("'30 mph'").unwrap();
    assert_eq!(
        (config.max_speed.value(), config.limit.value(), config.size.value()),
        (13.4112, 40, [254, 508])
    );
    for (speed, cause) in [
        ("'30 kg'", "cannot convert kg (Mass)"),
        ("30", "integer `30`"),
        ("'30'", "no unit"),
        ("'30 mhp'", "`mph`"),
    ] {
        let message = read(speed).unwrap_err().to_string();
        assert!(message.contains(cause) && message.contains("expected Velocity"), "{message}");
    }
}

#[test]
fn frozen_samples() {
    let bytes = |text: &str| [&[text.len() as u8], text.as_bytes()].concat();
    for (written, stored) in [
        ("9.81 m/s²", "9.81 m/s^2"),
        ("20 °C", "20 degC"),
        ("7 L/100km", "7 L/(100 km)"),
        ("1e300 gal", "1e300 US gal"),
        ("NaN µs", "NaN us"),
        ("2", "2"),
    ] {
        frozen(written.parse::<DynQuantity>().unwrap(), stored, &bytes(stored));
    }
    frozen("V/√Hz".parse::<DynUnit>().unwrap(), "V/Hz^(1/2)", &bytes("V/Hz^(1/2)"));
    frozen(DynVector::new([1.5, -2.0], "Ω").unwrap(), "[1.5, -2] ohm", &bytes("[1.5, -2] ohm"));
    frozen(
        "1/3 ft".parse::<DynQuantity<num_rational::BigRational>>().unwrap(),
        "1/3 ft",
        &bytes("1/3 ft"),
    );
}

const UNITS: &str = r#"
[units]
pallet = "40 crates"
metro = { alias_of = "m" }
dollar = { base = "Money", symbol = "USD", common_prefixes = ["k"] }
reaumur = { value = "1.25 K", zero = "0 °C", aliases = ["octogesimal"] }
crate = { value = "25 kg", plural = "crates", prefixes = ["bulk"] }

[prefixes]
myria = { symbol = "my", factor = "1e4" }

[prefix_groups]
bulk = ["kilo", "myria"]
"#;

#[test]
fn definitions_load_from_a_file() {
    let definitions: Definitions = toml::from_str(UNITS).unwrap();
    assert_eq!(
        serde_json::from_str::<Definitions>(&serde_json::to_string(&definitions).unwrap()).unwrap(),
        definitions
    );
    assert_eq!(
        postcard::from_bytes::<Definitions>(&postcard::to_allocvec(&definitions).unwrap()).unwrap(),
        definitions
    );

    let mut registry = Registry::new();
    registry.define_all(definitions).unwrap();
    assert_eq!(registry.convert(1.0, "kUSD/pallet", "dollars/kg"), Ok(1.0));
    assert_eq!(registry.convert(1.0, "myriacrate metro", "t m"), Ok(250.0));
    assert_eq!(registry.convert(80.0, "octogesimal", "°C"), Ok(100.0));
}

#[test]
fn frozen_binary_definitions() {
    let bytes = b"\x01\x03lap\x01\x05400 m\0\0\0\0\0\0\0\0\0\0";
    assert_eq!(postcard::from_bytes(bytes), Ok(Definitions::new().unit("lap", "400 m")));
}

#[test]
fn a_faulty_file_is_refused() {
    for (file, cause) in [
        ("unit = {}", "unknown field"),
        ("units.a = { symbol = 'a' }", "exactly one"),
        ("units.a = 5", "in quotes"),
    ] {
        assert!(
            toml::from_str::<Definitions>(file).unwrap_err().to_string().contains(cause),
            "{file}"
        );
    }
    let twice: Definitions =
        serde_json::from_str(r#"{"units": {"lap": "1 m", "lap": "2 m"}}"#).unwrap();
    assert_eq!(Registry::new().define_all(twice).unwrap_err().kind(), ErrorKind::Clash);
}

#[test]
fn levels_come_back_from_a_binary_format() {
    use measurand::level::{DbSpl, Dbuv, Decibels};

    let levels = (Dbuv::new(60.5), Decibels::new(-3_i8), DbSpl::new(f32::NEG_INFINITY));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&levels).unwrap()), Ok(levels));
}
