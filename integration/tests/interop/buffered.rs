//! Formats that lose information on the way: serde's own buffer, and CSV.

use std::fmt::Debug;

use measurand::prelude::*;
use measurand::runtime::{Definition, Definitions, DynQuantity};
use measurand::serde::In;
use measurand::units::*;
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Probe {
    #[serde(with = "measurand::serde::with_unit")]
    depth: Feet<f32>,
    #[serde(with = "measurand::serde::with_unit")]
    share: Quantity<Dimensionless>,
    #[serde(with = "measurand::serde::with_unit")]
    limit: Option<Celsius<i16>>,
    #[serde(with = "measurand::serde::with_unit")]
    path: Vec<Meters<[f64; 2]>>,
    #[serde(with = "In::<Millimeter>")]
    stroke: Millimeters<u16>,
    #[serde(with = "measurand::serde::text")]
    gold: Grams<Decimal>,
    any: DynQuantity,
    units: Definitions,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened {
    #[serde(flatten)]
    probe: Probe,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged {
    Probe(Probe),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Ratio(#[serde(with = "measurand::serde::with_unit")] Quantity<Dimensionless>),
    Time(#[serde(with = "measurand::serde::with_unit")] Quantity<Time>),
    Length(#[serde(with = "measurand::serde::with_unit")] Quantity<Length>),
}

#[track_caller]
fn assert_reads_back<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let mut cbor = Vec::new();
    ciborium::into_writer(&value, &mut cbor).unwrap();
    assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), value);
    for bytes in [rmp_serde::to_vec(&value), rmp_serde::to_vec_named(&value)] {
        assert_eq!(rmp_serde::from_slice::<T>(&bytes.unwrap()).unwrap(), value);
    }
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
}

#[test]
fn attributes_survive_flattening_and_enums() {
    let probe = Probe {
        depth: Feet::new(0.1),
        share: 0.25 * ONE,
        limit: Some(Celsius::new(-40)),
        path: vec![Meters::new([1.0, 2.5])],
        stroke: Millimeters::new(250),
        gold: Grams::new(Decimal::new(311, 1)),
        any: "7 L/100 km".parse().unwrap(),
        units: Definitions::new().unit("lap", "400 m").unit("dollar", Definition::base("Money")),
    };
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&probe).unwrap()), Ok(probe.clone()));
    assert_reads_back(Flattened { probe: probe.clone() });
    assert_reads_back(Tagged::Probe(Probe { limit: None, ..probe }));
    assert_reads_back([
        Untagged::Length(2.0 * METER),
        Untagged::Time(2.0 * SECOND),
        Untagged::Ratio(2.0 * ONE),
    ]);
}

#[test]
fn a_bare_number_that_was_flattened_opens_with_its_unit_named() {
    #[derive(Serialize, Deserialize)]
    struct Outer<T> {
        #[serde(flatten)]
        inner: T,
    }
    #[derive(Serialize)]
    struct Written {
        depth: Feet,
    }
    #[derive(Deserialize)]
    struct Read {
        #[serde(with = "In::<Foot>")]
        depth: Feet,
    }
    let bytes = rmp_serde::to_vec(&Outer { inner: Written { depth: Feet::new(0.1) } }).unwrap();
    assert_eq!(rmp_serde::from_slice::<Outer<Read>>(&bytes).unwrap().inner.depth, Feet::new(0.1));
}

#[test]
fn csv_keeps_every_digit_of_a_pure_number() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(with = "measurand::serde::text")]
        typed: Quantity<Dimensionless, Decimal>,
        any: DynQuantity<Decimal>,
        count: Quantity<Dimensionless, u128>,
    }
    let digits = "0.1234567890123456789012345678";
    let text = format!("typed,any,count\n{digits},{digits},{}\n", u128::MAX);
    let row: Row = csv::Reader::from_reader(text.as_bytes()).deserialize().next().unwrap().unwrap();
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(row).unwrap();
    assert_eq!(writer.into_inner().unwrap(), text.as_bytes());

    let row: Row = serde_json::from_str(r#"{"typed": 0.5, "any": 2, "count": 3}"#).unwrap();
    assert_eq!(row.typed.value(), Decimal::new(5, 1));
}
