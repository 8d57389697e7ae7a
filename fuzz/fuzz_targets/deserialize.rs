//! Stored data in JSON, TOML and postcard.
#![no_main]

use measurand::prelude::*;
use measurand::runtime::{Definitions, DynQuantity, DynUnit, DynVector, Registry};
use measurand::serde::In;
use measurand::units::*;

#[derive(serde::Serialize, serde::Deserialize)]
struct Stored {
    a: Option<Quantity<Velocity>>,
    b: Option<Celsius<i16>>,
    c: Option<Feet<[f32; 3]>>,
    d: Option<Quantity<Dimensionless, u8>>,
    #[serde(default, with = "In::<Volt>")]
    e: Option<Millivolts<i16>>,
    f: Option<DynQuantity>,
    g: Option<DynUnit>,
    h: Option<DynVector>,
    i: Option<Definitions>,
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let attempts: [Option<Stored>; 3] = [
        serde_json::from_slice(bytes).ok(),
        toml::from_str(&text).ok(),
        postcard::from_bytes(bytes).ok(),
    ];
    for stored in attempts.into_iter().flatten() {
        let written = serde_json::to_string(&stored).unwrap();
        let again: Stored = serde_json::from_str(&written).unwrap();
        assert_eq!(serde_json::to_string(&again).unwrap(), written);
        let _ = stored.i.map(|definitions| Registry::new().define_all(definitions));
    }
});
