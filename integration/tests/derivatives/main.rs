//! Derivatives and uncertainty, used as another crate would.

mod closed_forms;
mod formulas;
mod gum;
#[cfg(feature = "rand")]
mod monte_carlo;
#[path = "../../../tests/common/random.rs"]
mod random;
#[cfg(feature = "runtime")]
mod text;
mod uncertain;

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        found == expected || (found - expected).abs() <= tolerance * expected.abs(),
        "{found} is not {expected}"
    );
}
