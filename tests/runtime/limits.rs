//! Input at and past each limit, on a small stack. `.ci/run` also caps memory and time.

use measurand::runtime::ErrorKind::*;
use measurand::runtime::{Definitions, DynQuantity, DynUnit, Registry, convert};

use crate::{assert_refused, q, u};

fn on_a_small_stack(test: fn()) {
    std::thread::Builder::new().stack_size(512 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn length() {
    assert_eq!(q(&format!("{:4096}", "5 m")), q("5 m"));
    assert_eq!(q(&format!("0.{} m", "3".repeat(4000))).value(), 1.0 / 3.0);
    assert_refused(format!("{:4097}", "5 m").parse::<DynQuantity>(), Limit, &["4097", "4096"]);
    let huge = "m".repeat(100_000_000);
    assert_refused(convert(1.0, &huge, "m"), Limit, &[]);
    assert!(huge.parse::<DynUnit>().unwrap_err().to_string().len() < 100);
    assert_refused(huge[..4096].parse::<DynUnit>(), Limit, &["64 bytes"]);
    assert_refused(Registry::new().define(&huge, "1 m"), Limit, &[]);
}

#[test]
fn nesting() {
    on_a_small_stack(|| {
        let nested = |depth: usize| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(u(&nested(32)), u("m"));
        for text in [nested(33), "(".repeat(4096), "(".repeat(100_000), "√(".repeat(1000)] {
            assert_refused(text.parse::<DynUnit>(), Limit, &[]);
        }
        assert!(format!("{}K", "Δ".repeat(30)).parse::<DynUnit>().is_err());
    });
}

#[test]
fn exponents() {
    assert_eq!(u("m^127").dimension().to_string(), "m¹²⁷");
    assert_eq!(u("km^(1/127)").powi(127), Ok(u("km")));
    for text in [
        "m^128",
        "m^-128",
        "m^(1/128)",
        "m^0.001",
        "(m^64)^2",
        "m^100 ft^100",
        "m^1e9999",
        "m^(99999999998/99999999999)",
    ] {
        assert_refused(text.parse::<DynUnit>(), Limit, &["127"]);
    }
}

#[test]
fn terms() {
    assert_eq!(u(&["m/m"; 32].join("*")), u(""));
    assert_refused(["m/m"; 33].join("*").parse::<DynUnit>(), Limit, &["64 terms"]);
}

fn chain(last: &str) -> Definitions {
    let links = (0..10_000).fold(Definitions::new(), |all, index| {
        all.unit(format!("link_{index}"), format!("1 link_{}", index + 1))
    });
    links.unit("link_10000", last)
}

#[test]
fn a_chain_of_ten_thousand_definitions() {
    on_a_small_stack(|| {
        let mut registry = Registry::new();
        assert_refused(registry.define_all(chain("link_0")), Cycle, &["`link_0`", "9991 more"]);
        registry.define_all(chain("3 ft")).unwrap();
        assert_eq!(registry.convert(1.0, "link_0", "yd"), Ok(1.0));
    });
}

#[test]
fn sizes_cannot_grow_without_bound() {
    let mut registry = Registry::new();
    registry.define("step_0", "1.024").unwrap();
    let mut results = (1..20)
        .map(|index| registry.define(&format!("step_{index}"), format!("step_{}^100", index - 1)));
    assert_refused(results.find(Result::is_err).unwrap(), OutOfRange, &[]);
}
