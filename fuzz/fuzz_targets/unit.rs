//! Units, and conversion between two of them on two lines.
#![no_main]

use measurand::runtime::{Converter, DynUnit, Equivalence, convert};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (from, to) = text.split_once('\n').unwrap_or((text, "m"));
    match from.parse::<DynUnit>() {
        Ok(unit) => {
            assert!(unit.factor().is_normal());
            assert_eq!(unit.to_si().dimension(), unit.dimension());
            // Text may take the short cut, and a parsed unit cannot.
            assert_eq!(convert(1.5, from, to).ok(), convert(1.5, &unit, to).ok());
            let converter =
                Converter::with(&unit, to, &[Equivalence::Reciprocal, Equivalence::TurnIsOne]);
            assert!(
                converter
                    .and_then(|converter| converter.convert(1.5))
                    .ok()
                    .is_none_or(f64::is_finite)
            );
        }
        Err(error) => {
            assert!(error.input().is_none() || from.get(error.span().unwrap()).is_some());
            assert!(convert(1.5, from, to).is_err());
        }
    }
});
