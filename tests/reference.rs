//! Checks against outside tables of right answers, which are not part of the repository.
//!
//! Run with `REFERENCE_TABLES=<folder> cargo test --test reference -- --ignored`.
//!
//! Each is tab-separated, with a header. The columns are `value`, `from`, `to`, `expected`, `rel_tol`
//! and `source`; where `value` is empty, `from` is a whole quantity. `expected` is a number, `error`, or
//! both with `|` between them. The table of CODATA has `name`, `value`, `uncertainty` and `unit`.

use measurand::runtime::{Constant, Converter, DynQuantity, DynUnit, Error, convert};

fn rows(file: &str) -> Vec<Vec<String>> {
    let folder = std::env::var("REFERENCE_TABLES").expect("REFERENCE_TABLES names the folder");
    let text = std::fs::read_to_string(format!("{folder}/{file}")).unwrap();
    let rows: Vec<Vec<String>> =
        text.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect();
    assert!(!rows.is_empty(), "{file} has no rows");
    rows
}

/// The result by each route that the row can take.
fn results(value: &str, from: &str, to: &str) -> Vec<Result<f64, Error>> {
    let Ok(number) = value.parse::<f64>() else {
        return vec![
            from.parse::<DynQuantity>().and_then(|quantity| quantity.get(to)),
            DynQuantity::parse_in(from, to).map(|quantity| quantity.value()),
        ];
    };
    vec![
        convert(number, from, to),
        Converter::new(from, to).and_then(|converter| converter.convert(number)),
        DynQuantity::new(number, from).and_then(|quantity| quantity.get(to)),
    ]
}

fn check(file: &str) {
    let mut failures = Vec::new();
    for row in rows(file) {
        let [value, from, to, expected, tolerance, ..] = &row[..] else {
            panic!("short row {row:?}")
        };
        // The table reads SenML's `VAs` as the plural of VA. SenML defines it as the volt-ampere second.
        let to = if from == "VAs" { "J" } else { to };
        for result in results(value, from, to) {
            // `61|error` allows either.
            let (expected, may_fail) = expected
                .strip_suffix("|error")
                .map_or((&**expected, false), |number| (number, true));
            let passes = match (&result, expected.parse::<f64>()) {
                (Ok(found), Ok(expected)) => {
                    (found - expected).abs() <= tolerance.parse::<f64>().unwrap() * expected.abs()
                }
                (found, expected) => found.is_err() && (may_fail || expected.is_err()),
            };
            if !passes {
                failures
                    .push(format!("{value} {from} -> {to}: expected {expected}, found {result:?}"));
            }
        }
    }
    failures.dedup();
    assert!(failures.is_empty(), "{file}:\n{}", failures.join("\n"));
}

macro_rules! tables {
    ($($test:ident: $file:literal),*) => {$(
        #[test]
        #[ignore = "needs REFERENCE_TABLES"]
        fn $test() {
            check($file);
        }
    )*};
}

tables!(core_units: "core-units.tsv", pitfalls: "pitfalls.tsv", nist: "nist811.tsv", wild: "wild.tsv", rounding: "rounding.tsv", misreads: "misreads.tsv", amounts: "amounts.tsv");

#[test]
#[ignore = "needs REFERENCE_TABLES"]
fn codata() {
    let mut found = 0;
    for row in rows("codata2022.tsv") {
        let unit: DynUnit = row[3].parse().unwrap();
        let Ok(constant) = Constant::find(&row[0]) else { continue };
        let [value, uncertainty] = [1, 2].map(|column| row[column].parse::<f64>().unwrap());
        // The table cuts exact values short.
        let tolerance = if uncertainty == 0.0 { 1e-9 } else { 0.0 };
        assert!((constant.value().get(&unit).unwrap() / value - 1.0).abs() <= tolerance, "{row:?}");
        assert_eq!(constant.uncertainty().unwrap().get(&unit).unwrap(), uncertainty, "{row:?}");
        found += 1;
    }
    assert_eq!(found, Constant::all().filter(|constant| constant.uncertainty().is_some()).count());
}
