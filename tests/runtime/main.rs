//! The runtime layer, used as another crate would.

mod amounts;
mod arithmetic;
mod bridge;
mod converting;
mod formatting;
mod fuzz_findings;
mod levels;
mod limits;
mod misreading;
mod notations;
mod properties;
#[path = "../common/random.rs"]
mod random;
mod reading;
mod registry;
mod simplifying;
mod splitting;
mod stray_words;

use std::fmt::Debug;

use measurand::runtime::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

#[track_caller]
fn q(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[track_caller]
fn u(text: &str) -> DynUnit {
    text.parse().unwrap()
}

/// Each text is that many of the unit. Where there is no number, the text itself must be refused,
/// and the unit is only what a wrong reading would convert to.
#[track_caller]
fn assert_read(registry: &Registry, cases: &[(&str, Option<f64>, &str)]) {
    let mut faults = Vec::new();
    for &(text, expected, unit) in cases {
        let read = registry.quantity(text);
        let holds = match (expected, &read) {
            (Some(expected), Ok(read)) => {
                read.get(unit).is_ok_and(|found| (found - expected).abs() <= 1e-14 * expected.abs())
            }
            (None, Err(_)) => true,
            _ => false,
        };
        if !holds {
            faults.push(format!("{text:?}: expected {expected:?} {unit}, found {read:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The result is an error of this kind whose message has each of `words`.
#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, Error>, kind: ErrorKind, words: &[&str]) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

/// Runs every case before it fails, and then shows all that differ.
#[track_caller]
fn assert_all(cases: &[(&str, &str)], run: impl Fn(&str) -> String) {
    let outcomes = cases.iter().map(|(input, expected)| (input, expected, run(input)));
    let faults: Vec<String> = outcomes
        .filter(|(_, expected, found)| *expected != found)
        .map(|(input, expected, found)| {
            format!("{input:?}: expected {expected:?}, found {found:?}")
        })
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
