//! Navigates a simulated flight with an IMU and position fixes. Every vector has its frame.

mod filter;
mod flight;

use measurand::linear::State;
use measurand::prelude::*;

fn main() {
    let (filter, truth) = flight::fly(qty!(1 min), 1).expect("the covariance stays positive");
    let error = filter.nominal.drift_to(truth);
    println!("error: {error:#.4}");
    println!("expected: {:#.4}", filter.covariance.deviations());

    let distance = error.into_column().mahalanobis(filter.covariance);
    println!("Mahalanobis distance: {distance:.1?}, where √18 = 4.2 is typical");
    assert!(error.position.norm() < qty!(1 m) && error.attitude.norm() < qty!(1 deg));
}
