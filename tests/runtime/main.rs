//! The runtime layer, used as another crate would.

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

/// Each text is that many of the unit, or is refused where there is no number.
#[track_caller]
fn assert_read(registry: &Registry, cases: &[(&str, Option<f64>, &str)]) {
    let outcomes = cases.iter().map(|&(text, expected, unit)| {
        (text, expected, registry.quantity(text).and_then(|read| read.get(unit)))
    });
    let faults: Vec<String> = outcomes
        .filter(|(_, expected, found)| match (expected, found) {
            (Some(expected), Ok(found)) => (found / expected - 1.0).abs() > 1e-14,
            _ => expected.is_some() || found.is_ok(),
        })
        .map(|(text, expected, found)| format!("{text:?}: expected {expected:?}, found {found:?}"))
        .collect();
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
