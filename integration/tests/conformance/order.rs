//! Equality and order of `DynQuantity` obey their laws.

use measurand::runtime::{DynQuantity, Number};

use crate::random::Random;

/// Clusters of values that are the same amount, or a last digit away from it, in several units.
fn lawful<V: Number>(neighbours: fn(&V) -> [V; 3]) {
    let families: [&[&str]; 3] =
        [&["m", "ft", "in", "km"], &["K", "°C", "°F", "Δ°C", "mK"], &["rad", "deg", "turn"]];
    let mut random = Random(15);
    for round in 0..18 {
        let units = families[round % 3];
        let start: DynQuantity<V> =
            format!("{}.{} {}", random.below(40), random.below(10), units[0]).parse().unwrap();
        let converted = units.iter().filter_map(|unit| start.to(*unit).ok());
        let all: Vec<_> = converted
            .flat_map(|amount| neighbours(&amount.value()).map(|value| amount.with_value(value)))
            .collect();
        let order: Vec<Vec<_>> =
            all.iter().map(|a| all.iter().map(|b| a.partial_cmp(b).unwrap()).collect()).collect();
        for (i, j) in (0..all.len()).flat_map(|i| (0..all.len()).map(move |j| (i, j))) {
            assert_eq!(order[i][j], order[j][i].reverse(), "{} and {}", all[i], all[j]);
            assert_eq!(order[i][j].is_eq(), all[i] == all[j]);
            for k in (0..all.len()).filter(|&k| order[i][j].is_le() && order[j][k].is_le()) {
                assert_eq!(
                    order[i][k],
                    order[i][j].then(order[j][k]),
                    "{}, {} and {}",
                    all[i],
                    all[j],
                    all[k]
                );
            }
        }
    }
}

#[test]
fn floats() {
    lawful::<f64>(|value| {
        [value - value * f64::EPSILON, *value, value + value * f64::EPSILON / 1.5]
    });
    lawful::<f32>(|value| {
        [value - value * f32::EPSILON, *value, value + value * f32::EPSILON / 1.5]
    });
    lawful::<half::f16>(|value| [0, 1, 2].map(|step| half::f16::from_bits(value.to_bits() + step)));
}

#[test]
fn other_numbers() {
    use fixed::types::I16F16;
    use rust_decimal::Decimal;
    lawful::<I16F16>(|value| [value - I16F16::DELTA, *value, value + I16F16::DELTA]);
    lawful::<Decimal>(|value| [-1, 0, 1].map(|step| value + Decimal::new(step, value.scale())));
    lawful::<num_rational::BigRational>(|value| {
        [-1, 0, 1].map(|step| value + crate::exact(&format!("{step}e-30")))
    });
}

#[test]
fn neighbours_that_equal_a_third_equal_each_other() {
    let [a, b, c] = ["1.9000000000000001 ft", "1.9000000000000004 ft", "0.5791200000000001 m"]
        .map(|text| text.parse::<DynQuantity>().unwrap());
    assert!(a == c && b == c && a == b);
    let [a, b, c] =
        ["0 °C", "273.15 Δ°C", "273.15 K"].map(|text| text.parse::<DynQuantity>().unwrap());
    assert!(a == c && b == c && a == b && a.compare(&b).is_err());
}
