//! What each serde format writes, it reads.

use std::fmt::Debug;

use measurand::level::{Attenuation, DbSpl, Dbm, DbmPerHz, Dbuv, Decibels, Nepers};
use measurand::prelude::*;
use measurand::units::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

measurand::level!(OneKilowatt, Dbk: power Power, "dBk" = KILOWATT);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record<T> {
    field: T,
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Attribute<T> {
    #[serde(rename = "@field")]
    field: T,
}

macro_rules! adapted {
    ($($name:ident $with:literal),*) => {$(
        #[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
        #[serde(transparent, bound = "T: measurand::serde::WithUnit")]
        struct $name<T>(#[serde(with = $with)] T);
    )*};
}

adapted!(WithUnit "measurand::serde::with_unit", OnlyString "measurand::serde::string");

trait Field: Serialize + DeserializeOwned + Debug + PartialEq + Clone {}

impl<T: Serialize + DeserializeOwned + Debug + PartialEq + Clone> Field for T {}

/// Every format here but serde-json-core, which has no `deserialize_any`.
#[track_caller]
fn assert_survives<T: Field>(field: T) {
    let attribute = Attribute { field: field.clone() };
    let xml = quick_xml::se::to_string(&attribute).unwrap();
    assert_eq!(quick_xml::de::from_str::<Attribute<T>>(&xml).unwrap(), attribute);

    let record = Record { field };
    let xml = quick_xml::se::to_string(&record).unwrap();
    assert_eq!(quick_xml::de::from_str::<Record<T>>(&xml).unwrap(), record);
    let json = serde_json::to_string(&record).unwrap();
    assert_eq!(serde_json::from_str::<Record<T>>(&json).unwrap(), record);
    assert_eq!(toml::from_str::<Record<T>>(&toml::to_string(&record).unwrap()).unwrap(), record);
    let bytes = postcard::to_allocvec(&record).unwrap();
    assert_eq!(postcard::from_bytes::<Record<T>>(&bytes).unwrap(), record);
    let bytes = rmp_serde::to_vec(&record).unwrap();
    assert_eq!(rmp_serde::from_slice::<Record<T>>(&bytes).unwrap(), record);
}

#[track_caller]
fn assert_survives_without_any<T: Field>(field: T) {
    let mut bytes = [0; 200];
    let length = serde_json_core::to_slice(&field, &mut bytes).unwrap();
    assert_eq!(serde_json_core::from_slice::<T>(&bytes[..length]).unwrap().0, field);
}

#[track_caller]
fn assert_survives_each_way<T: Field + measurand::serde::WithUnit>(field: T) {
    assert_survives(field.clone());
    assert_survives(WithUnit(field.clone()));
    assert_survives(OnlyString(field.clone()));
    assert_survives_without_any(OnlyString(field.clone()));
    assert_survives_without_any(OnlyString(Some(field)));
}

#[test]
fn quantities_and_points() {
    assert_survives_each_way(0.1 * ONE);
    assert_survives_each_way(Quantity::<Dimensionless, _>::new(u128::MAX));
    assert_survives_each_way(ONE.of([0.5, -1e-20]));
    assert_survives_each_way(Percent::new(12_u8));
    assert_survives_each_way(9.81 * METER_PER_SECOND_SQUARED);
    assert_survives_each_way(Celsius::new(-40.5_f32));
    assert_survives_without_any(Feet::new(1.234));
}

#[test]
fn gains_and_levels() {
    assert_survives_each_way(Dbm::new(-67_i8));
    assert_survives_each_way(Dbm::new(f64::NEG_INFINITY));
    assert_survives_each_way(Dbuv::new(0.1_f32));
    assert_survives_each_way(DbSpl::new(94.0));
    assert_survives_each_way(DbmPerHz::new(-174.0));
    assert_survives_each_way(Dbk::new(7.5));
    assert_survives_each_way(Decibels::new(3.0));
    assert_survives_each_way(Nepers::new(1e-7));
    assert_survives_each_way(Attenuation::new(0.00025));
}

#[test]
fn a_level_with_its_unit_is_no_gain_in_a_buffered_binary_format() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Setting {
        Gain(WithUnit<Decibels>),
        Power(WithUnit<Dbm>),
    }
    for setting in
        [Setting::Gain(WithUnit(Decibels::new(3.0))), Setting::Power(WithUnit(Dbm::new(3.0)))]
    {
        let bytes = rmp_serde::to_vec(&setting).unwrap();
        assert_eq!(rmp_serde::from_slice::<Setting>(&bytes).unwrap(), setting);
    }
}

/// What serde_json hands over for a number under `arbitrary_precision`. That feature would change
/// every other test here, so `consumers/inference` is the one that turns it on.
fn precise(digits: &str) -> String {
    format!(r#"{{"$serde_json::private::Number": "{digits}"}}"#)
}

#[test]
fn numbers_of_arbitrary_precision() {
    use serde_json::from_str;
    assert_eq!(from_str::<Quantity<Dimensionless>>(&precise("5E-1")).unwrap(), 0.5);
    assert!(from_str::<Quantity<Dimensionless>>(&precise("1e999")).is_err());
    assert!(from_str::<Quantity<Dimensionless, i32>>(&precise("0.5")).is_err());
    assert!(from_str::<Quantity<Length>>(&precise("0.5")).is_err());

    let long =
        serde::de::IntoDeserializer::<serde::de::value::Error>::into_deserializer(1_u128 << 70);
    assert_eq!(Quantity::<Dimensionless>::deserialize(long).unwrap(), 2_f64.powi(70));
}

#[test]
fn other_maps_are_refused() {
    for json in ["{}", r#"{"value": "1"}"#, r#"{"$text": "1", "unit": "%"}"#] {
        assert!(serde_json::from_str::<Quantity<Dimensionless>>(json).is_err(), "{json}");
    }
    let xml = r#"<Record><field unit="%">50</field></Record>"#;
    assert!(quick_xml::de::from_str::<Record<Quantity<Dimensionless>>>(xml).is_err());
}

#[cfg(feature = "schemars")]
#[test]
fn the_schema_of_a_level_has_an_example_that_it_reads() {
    fn check<T: Field + schemars::JsonSchema>(example: &str) {
        let schema = schemars::schema_for!(T).to_value();
        assert_eq!((&schema["type"], &schema["examples"][0]), (&"string".into(), &example.into()));
        serde_json::from_value::<T>(example.into()).unwrap();
    }
    check::<Dbm<i8>>("1 dBm");
    check::<Dbuv>("1 dBuV");
    check::<Dbk>("1 dBk");
    check::<Decibels>("1 dB");
    check::<Nepers>("1 Np");
    check::<Attenuation>("1 dB/m");
}

#[cfg(feature = "runtime")]
mod with_runtime {
    use measurand::runtime::{
        Definition, Definitions, DynQuantity, DynUnit, DynVector, FromText, NumberStyle, Registry,
    };
    use rust_decimal::Decimal;
    use serde::de::DeserializeSeed;

    use super::*;

    #[test]
    fn the_types_of_the_runtime_layer() {
        for text in ["0.5", "1.234 m", "7 L/(100 km)", "-67 dBm", "20 °C"] {
            let quantity: DynQuantity = text.parse().unwrap();
            assert_survives_each_way::<DynUnit>(quantity.unit().clone());
            assert_survives_each_way(quantity);
        }
        assert_survives_each_way("[1, 2.5] ft".parse::<DynVector>().unwrap());
        assert_survives(OnlyString(Some(Dbm::new(1.0))));
        assert_survives_without_any(OnlyString(vec![0.5 * ONE, 2.0 * ONE]));

        let long = "0.1234567890123456789012345678";
        let read: DynQuantity<Decimal> = serde_json::from_str(&precise(long)).unwrap();
        assert_eq!(read.value().to_string(), long);
    }

    #[test]
    fn definitions() {
        let file = "[units]\nsmoot = '67 in'\nbuck = { base = 'Money', aliases = ['clam'] }";
        let definitions: Definitions = toml::from_str(file).unwrap();
        let xml = quick_xml::se::to_string(&definitions).unwrap();
        assert_eq!(quick_xml::de::from_str::<Definitions>(&xml).unwrap(), definitions, "{xml}");
        assert_survives(Definition::new("67 in"));
    }

    #[test]
    fn other_number_types_as_text() {
        macro_rules! check {
            ($($field:ty = $value:expr;)*) => {$({
                #[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
                #[serde(transparent)]
                struct Text(#[serde(with = "measurand::serde::text")] $field);
                #[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
                #[serde(transparent)]
                struct OnlyString(#[serde(with = "measurand::serde::text::string")] $field);

                let value = <$field>::new($value);
                assert_survives(Text(value));
                assert_survives_without_any(OnlyString(value));
            })*};
        }
        let number = Decimal::new(-12_345_678_901_234_567, 15);
        check! {
            Quantity<Dimensionless, Decimal> = number;
            Grams<Decimal> = number;
            Dbm<Decimal> = number;
            Dbuv<Decimal> = number;
            DbSpl<Decimal> = number;
            DbmPerHz<Decimal> = number;
            Dbk<Decimal> = number;
            Decibels<fixed::types::I8F8> = fixed::types::I8F8::from_num(0.3);
            Nepers<Decimal> = number;
            Attenuation<Decimal> = number;
            Dbm<f64> = f64::NEG_INFINITY;
        }
    }

    fn with_commas<T: FromText>(json: &str) -> Result<T, String> {
        let registry = Registry::new().with_number_style(NumberStyle::DecimalComma);
        let mut json = serde_json::Deserializer::from_str(json);
        registry.seed().deserialize(&mut json).map_err(|error| error.to_string())
    }

    #[test]
    fn a_number_has_no_style() {
        for number in [1.234, 0.5, -12.345, 1234.0, 1e-7, 1.234e30] {
            for json in [format!("{number:?}"), precise(&format!("{number:?}"))] {
                assert_eq!(with_commas::<Quantity<Dimensionless>>(&json), Ok(number * ONE));
            }
        }
    }

    #[test]
    fn stored_text_is_unchanged_or_refused_under_a_decimal_comma() {
        /// Returns whether it was read.
        fn check<T: Field + FromText>(stored: T) -> bool {
            match with_commas::<T>(&serde_json::to_string(&stored).unwrap()) {
                Ok(read) => assert_eq!(read, stored),
                Err(error) if error.contains("decimal point") => return false,
                Err(error) => panic!("{error}"),
            }
            true
        }
        for digits in [5, 15, 1234, 12_345, 123_456, 1_234_567] {
            for exponent in [-25, -6, -4, -3, -2, -1, 0, 20] {
                let number: f64 = format!("{digits}e{exponent}").parse().unwrap();
                let is_read = check(Meters::new(-number));
                check(Dbm::new(number));
                check(DynQuantity::new(number, "L/(100 km)").unwrap());
                check(DynVector::new([2.5, number, 234.0], "m").unwrap());
                assert!(is_read || (digits > 15 && digits < 1_234_567), "{number}");
            }
        }
        assert!(!check(Meters::new(1.234)));
    }

    #[test]
    fn typed_text_keeps_its_decimal_comma() {
        let texts =
            [("1,234", 1.234), ("1.234,5", 1234.5), ("1.234.567", 1_234_567.0), ("12", 12.0)];
        for (text, number) in texts {
            assert_eq!(with_commas(&format!("\"{text} m\"")), Ok(Meters::new(number)));
            assert_eq!(with_commas(&format!("\"{text} dBm\"")), Ok(Dbm::new(number)));
        }
    }
}
