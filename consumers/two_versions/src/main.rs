//! The base dimensions of two versions of one crate stay apart, in both layers.

use measurand::prelude::*;
use measurand::runtime::{DynDimension, DynQuantity};

fn main() {
    let rate = (1.0 * new::COIN) / (100.0 * old::COIN);
    assert!(!DynQuantity::from(rate).dimension().is_dimensionless());
    assert_eq!(rate.to_string(), "0.01 ¤/¤");
    assert_eq!(rate * (100.0 * old::COIN), 1.0 * new::COIN);

    assert_ne!(
        DynDimension::of::<Times<old::Money, new::Money>>(),
        DynDimension::of::<Square<old::Money>>()
    );
    assert!(new::Coins::try_from(DynQuantity::from(100.0 * old::COIN)).is_err());
}
