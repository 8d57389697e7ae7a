//! Parsing, converting and computing with units as text. Nothing here may panic.

use measurand::prelude::*;
use measurand::runtime::DynQuantity;
use num_traits::Zero;

use crate::random::Random;
use crate::sample::{Sample, integer};
use crate::{Map, exact, judge};

const CASES: [(&str, &str, &str, &str); 12] = [
    ("yd", "ft", "3", "0"),
    ("qt", "gal", "1/4", "0"),
    ("mV", "V", "1e-3", "0"),
    ("V", "µV", "1e6", "0"),
    ("lb", "kg", "0.45359237", "0"),
    ("m", "ft", "1/0.3048", "0"),
    ("deg", "rad", "pi/180", "0"),
    ("nA ps", "C", "1e-21", "0"),
    ("Qm", "qm", "1e60", "0"),
    ("°F", "°C", "1/1.8", "-32/1.8"),
    ("°C", "K", "1", "273.15"),
    ("K", "m°C", "1e3", "-273150"),
];

fn everything<V: Sample>() {
    let (mut random, mut conversions, mut operations) = (Random(13), 0, 0);
    for (from, to, factor, offset) in CASES {
        let map = Map::new(factor, offset);
        // An integer is never a whole multiple of π.
        for _ in (0..12).filter(|_| !map.is_irrational() || V::must_hold(&exact("0.5"))) {
            let value = V::random(&mut random);
            let Some(parts) = value.parts() else { continue };
            let found = DynQuantity::new(value.clone(), from).unwrap().get(to).ok();
            let what = || format!("{value} {from} in {to}");
            conversions += usize::from(judge(found.as_ref(), &map.of(&parts), Some(&map), &what));

            let digits = format!("{}e{}", integer(&mut random, 60), random.below(30) as i32 - 20);
            let found = DynQuantity::<V>::parse_in(&format!("{digits} {from}"), to)
                .ok()
                .map(|read| read.value());
            judge(found.as_ref(), &map.of(&[exact(&digits)]), Some(&map), &|| {
                format!("`{digits} {from}` in {to}")
            });
        }
    }

    for _ in 0..60 {
        let [a, b] = [(); 2].map(|()| V::random(&mut random));
        let (Some(x), Some(y)) = (a.parts(), b.parts()) else { continue };
        let [left, right] = [&a, &b].map(|value| DynQuantity::new(value.clone(), "m").unwrap());
        let each = |operation: fn(&_, &_) -> _| {
            x.iter().zip(&y).map(|(x, y)| operation(x, y)).collect::<Vec<_>>()
        };
        let mut results = vec![
            (left.add(&right), each(|x, y| x + y), '+'),
            (left.sub(&right), each(|x, y| x - y), '-'),
        ];
        if x.len() == 1 && !y[0].is_zero() && !V::DIVIDES_ROUGHLY {
            results.extend([
                (left.mul(&right), each(|x, y| x * y), '×'),
                (left.div(&right), each(|x, y| x / y), '/'),
            ]);
        }
        for (found, wanted, sign) in results {
            let (found, what) =
                (found.ok().map(|found| found.value()), || format!("{a} {sign} {b}"));
            operations += usize::from(judge(found.as_ref(), &wanted, None, &what));
        }

        // Dual numbers, sums of two floats and some fixed-point ones, print what they do not read back themselves.
        if !a.to_string().contains(['ε', ' '])
            && V::from_str_radix(&a.to_string(), 10).map_or(x.len() == 1, |own| own == a)
        {
            let read = left.to_string().parse::<Quantity<Length, V>>().map(Quantity::value);
            assert!(
                read.as_ref() == Ok(&a),
                "{left} is {x:?}, and reads back as {:?}",
                read.map(|read| read.parts())
            );
        }
    }
    assert!(conversions >= 4 && operations >= 60, "only {conversions} and {operations} succeeded");
}

mod everything {
    crate::for_each!(everything: fractional);
    crate::for_each!(everything: floats_without_inv);
    crate::for_each!(everything: integers);
    crate::for_each!(everything: big_integer = num_bigint::BigInt, big_decimal = bigdecimal::BigDecimal);
}
