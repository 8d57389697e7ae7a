//! Quantities in several number types, and arithmetic on two of them on two lines.
#![no_main]

use measurand::runtime::{DynQuantity, DynVector, Number};
use measurand::units::{Celsius, Millimeters};

fn exercise<V: Number>(left: &str, right: &str) {
    let a = match left.parse::<DynQuantity<V>>() {
        Ok(a) => a,
        Err(error) => {
            return assert!(error.input().is_none() || left.get(error.span().unwrap()).is_some());
        }
    };
    let _ = (a.to_si(), a.sqrt(), a.abs(), a.powi(-2), a.readable().to_string());
    let Ok(b) = right.parse::<DynQuantity<V>>() else { return };
    let _ = (
        a.add(&b),
        a.sub(&b),
        a.div(&b),
        a.to(b.unit()),
        a.split(&[a.unit(), b.unit()]),
        a.compare(&b),
    );
    assert!(
        a.mul(&b).ok().is_none_or(|product| product.simplify().dimension() == product.dimension())
    );
}

libfuzzer_sys::fuzz_target!(|data: (u8, &str)| {
    let (left, right) = data.1.split_once('\n').unwrap_or((data.1, "2 m"));
    match data.0 % 8 {
        0 => exercise::<f64>(left, right),
        1 => exercise::<f32>(left, right),
        2 => exercise::<i128>(left, right),
        3 => exercise::<rust_decimal::Decimal>(left, right),
        4 => exercise::<num_rational::Ratio<i64>>(left, right),
        5 => exercise::<num_rational::BigRational>(left, right),
        6 => exercise::<num_complex::Complex64>(left, right),
        _ => drop((
            left.parse::<DynVector>(),
            left.parse::<Celsius>(),
            left.parse::<Millimeters<u8>>(),
        )),
    }
});
