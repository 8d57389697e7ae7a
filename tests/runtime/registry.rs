use measurand::runtime::ErrorKind::*;
use measurand::runtime::{
    Converter, Definition, Definitions, Dialect, DynQuantity, DynUnit, Error, Format, Registry,
};
use measurand::units::*;
use static_assertions::assert_impl_all;

use crate::assert_refused;

assert_impl_all!(Registry: Send, Sync, Clone);
assert_impl_all!(DynQuantity: Send, Sync, Clone);
assert_impl_all!(DynUnit: Send, Sync, Clone);
assert_impl_all!(Format: Send, Sync, Clone);
assert_impl_all!(Error: Send, Sync, std::error::Error);

fn with(units: &[(&str, &str)]) -> Result<Registry, Error> {
    let mut registry = Registry::new();
    registry.define_all(
        units.iter().fold(Definitions::new(), |all, (name, size)| all.unit(*name, *size)),
    )?;
    Ok(registry)
}

#[test]
fn definitions_come_in_any_order_and_stay_exact() -> Result<(), Error> {
    let registry = with(&[
        ("lap", "0.1 loops"),
        ("loop", "3 legs"),
        ("leg", "1/3 km"),
        ("furlong", "220 yards"),
        ("pace", "m/s"),
    ])?;
    assert_eq!(registry.convert(1.0, "lap", "m")?, 100.0);
    assert_eq!(registry.convert(1.0, "pace", "km/h")?, 3.6);
    assert_eq!(with(&[("Km", "1 mi")])?.convert(1.0, "Km", "km")?, 1.609344);
    assert!(!registry.contains("kilolap") && !Registry::new().contains("lap"));
    assert_eq!(Converter::new("mi", registry.unit("furlong")?)?.convert(1.0)?, 8.0);
    let lap = registry.units().find(|entry| entry.name() == "lap").unwrap();
    assert_eq!(lap.definition(), Some("0.1 loops"));
    Ok(())
}

#[test]
fn cycles_and_clashes_name_their_units() {
    assert_refused(
        with(&[("ok", "2 aa"), ("aa", "2 bb"), ("bb", "3 cc2"), ("cc2", "aa/6")]),
        Cycle,
        &["`aa` → `bb` → `cc2` → `aa`"],
    );
    assert_refused(with(&[("loop", "2 loops")]), Cycle, &["`loop` → `loop`"]);
    assert_refused(with(&[("ft", "30 cm")]), Clash, &["`ft`", "`foot`"]);
    assert_refused(with(&[("km", "1 mi")]), Clash, &["`kilometer`"]);
    assert_refused(with(&[("twin", "1 m"), ("twin", "2 m")]), Clash, &["`twin`"]);
    assert_refused(
        with(&[("thing", "2 metr")]),
        UnknownName,
        &["the definition of `thing`", "`meter`"],
    );
    for size in ["0 m", "-1 m"] {
        assert_refused(with(&[("thing", size)]), InvalidArgument, &["above zero"]);
    }
    assert_refused(with(&[("thing", "20 °C")]), Reading, &["Δ°C"]);
    for name in ["", "2x", "a/b", "a|b", "per", "x-2"] {
        assert_refused(with(&[(name, "1 m")]), InvalidArgument, &["cannot be a name"]);
    }
}

#[test]
fn a_failed_change_leaves_no_trace() {
    let mut registry = with(&[("lap", "400 m")]).unwrap();
    let broken = Definitions::new()
        .prefix("myria", "my", "1e4")
        .unit("good", "1 m")
        .unit("bad", "1 nonsense");
    assert!(registry.define_all(broken).is_err() && registry.redefine("lap", "2 laps").is_err());
    assert!(!registry.contains("good") && !registry.contains("mym"));
    assert_eq!(registry.convert(1.0, "lap", "m"), Ok(400.0));
    assert_eq!(registry.define("good", "2 m"), Ok(()));
}

#[test]
fn redefining_moves_dependents_and_removing_protects_them() -> Result<(), Error> {
    let mut registry = with(&[("term", "3 months"), ("course", "2 terms 1 week")])?;
    let before = registry.clone();
    registry.redefine("month", "4 weeks")?;
    assert_eq!(registry.convert(1.0, "course", "wk")?, 25.0);
    assert_eq!(registry.convert(1.0, "mo", "d")?, 28.0);
    assert_eq!(before.convert(1.0, "term", "d")?, 90.0);

    assert_refused(registry.remove("term"), Clash, &["`course`"]);
    assert_refused(registry.remove("km"), InvalidArgument, &[]);
    registry.remove("course")?;
    registry.remove("term")?;
    registry.remove("t")?;
    assert!(!registry.contains("term") && !registry.contains("kilotonne"));
    registry.redefine("ms", "1 m/s")?;
    assert_eq!(registry.convert(1.0, "ms", "km/h")?, 3.6);
    registry.define("t", "1 tsp")?;
    assert_eq!(registry.convert(3.0, "t", "tbsp")?, 1.0);
    Ok(())
}

#[test]
fn aliases_and_prefixes() -> Result<(), Error> {
    let mut registry = Registry::new();
    registry.define_all(
        Definitions::new()
            .unit("metro", Definition::alias_of("m"))
            .unit(
                "goose",
                Definition::new("5 kg")
                    .plural("geese")
                    .aliases(["gander"])
                    .symbol("gs")
                    .common_prefixes(["k"]),
            )
            .prefix("myria", "my", "10 000"),
    )?;
    assert_eq!(registry.quantity("2 kilometros")?.to_string(), "2 km");
    assert_eq!(registry.convert(1.0, "mym", "km")?, 10.0);
    assert_eq!(registry.convert(1.0, "kilogeese", "ganders")?, 1000.0);
    assert_eq!(
        Format::new().names(true).quantity(registry.quantity("2000 gs")?).to_string(),
        "2 kilogeese"
    );
    assert!(!registry.contains("megagoose"));
    assert_refused(
        registry.define_all(Definitions::new().prefix("kay", "k", "1024")),
        Clash,
        &["`k`"],
    );
    assert_refused(
        registry.define("duck", Definition::new("1 kg").prefixes(["nope"])),
        UnknownName,
        &["`nope`"],
    );
    Ok(())
}

#[test]
fn a_system_can_be_built_from_nothing() -> Result<(), Error> {
    let mut registry = Registry::empty();
    registry.define_all(
        Definitions::new()
            .unit("cubit", Definition::base("Reach").prefixes(["si"]))
            .unit("span", "1/2 cubit")
            .unit("watch", Definition::base("Wait")),
    )?;
    assert_eq!(registry.quantity("4 spans/watch")?.to_si()?.to_string(), "2 cubit/watch");
    assert_eq!(registry.unit("kilocubit")?.dimension().names(), ["Reach"]);
    assert_refused(registry.unit("m"), UnknownName, &[]);
    assert_refused(registry.define("ell", Definition::base("Reach")), Clash, &["`cubit`"]);
    assert_eq!(registry.units().count(), 3);

    registry.register(METER)?;
    assert_eq!(registry.parse("2 km"), Ok(Meters::new(2000)));
    Ok(())
}

#[test]
fn the_dialect_follows_a_quantity() -> Result<(), Error> {
    let imperial = Registry::new().with_dialect(Dialect::Imperial);
    assert_eq!(imperial.quantity("1 gallon")?.get("fl oz")?, 160.0);
    assert_eq!(imperial.convert(1.0, "ton", "lb")?, 2240.0);
    assert_eq!(imperial.convert(1.0, "US gal", "in^3")?, 231.0);
    assert_eq!(Registry::new().convert(1.0, "gal", "fl oz")?, 128.0);

    let strict = Registry::new().with_dialect(Dialect::Strict);
    for name in ["gal", "pints", "fl oz", "ton", "mpg"] {
        assert_refused(strict.convert(1.0, name, name), Ambiguous, &[" or "]);
    }
    Ok(())
}

#[test]
fn a_refused_name_is_free_to_define() -> Result<(), Error> {
    for name in ["psig", "IU", "mb", "mt", "MBtu", "kiloton", "fps", "Nl", "dBA"] {
        let mut registry = Registry::new();
        assert!(registry.unit(name).is_err(), "{name}");
        registry.define(name, "7 m")?;
        assert_eq!(registry.convert(1.0, name, "m")?, 7.0);
    }
    Ok(())
}

#[test]
fn a_change_reaches_the_prefixed_and_plural_spellings_too() {
    let mut registry = Registry::new();
    registry.redefine("liter", "2 dm^3").unwrap();
    registry.redefine("km", "7 m").unwrap();
    registry.remove("hour").unwrap();
    for (text, expected) in [("mL", 2.0), ("milliliters", 2.0), ("litres", 2000.0)] {
        assert_eq!(registry.convert(1.0, text, "cm^3"), Ok(expected), "{text}");
    }
    assert_eq!(registry.convert(1.0, "km/s", "m/s"), Ok(7.0));
    assert_eq!(registry.convert(1.0, "kilometer", "m"), Ok(1000.0));
    assert!(["h", "hours", "m/hr"].iter().all(|text| registry.unit(text).is_err()));
}

#[test]
fn a_name_of_several_words_is_found_however_it_is_written() {
    let mut registry = Registry::new();
    registry.define("eye foot lady", Definition::new("2 kg").prefixes(["si"])).unwrap();
    registry.define("meter of cloth", "3 kg").unwrap();
    for (text, expected) in [
        ("eye feet lady", 2.0),
        ("Eye-Foot-Ladies", 2.0),
        ("kiloeyes foot_lady", 2000.0),
        ("kilo eyefoot lady", 2000.0),
        ("meters of cloth", 3.0),
        ("meter ofcloth", 3.0),
    ] {
        assert_eq!(registry.convert(1.0, text, "kg"), Ok(expected), "{text}");
    }
}
