//! The runtime layer.

use std::hint::black_box;
use std::time::Instant;

use measurand::runtime::{Converter, Registry, convert};

use crate::project::{numbers, this_program};
use crate::table::{row, seconds};

/// Makes this program time its first conversion and print that.
pub const FIRST_CALL: &str = "--first-call";

/// The best time of one call of each, over rounds in which they take turns.
fn race(calls: u32, mut contenders: [&mut dyn FnMut(); 2]) -> [f64; 2] {
    let mut best = [f64::INFINITY; 2];
    for _ in 0..40 {
        for (contender, best) in contenders.iter_mut().zip(&mut best) {
            let start = Instant::now();
            (0..calls).for_each(|_| contender());
            *best = best.min(start.elapsed().as_secs_f64() / f64::from(calls));
        }
    }
    best
}

pub fn print_first_call(library: &str) {
    let start = Instant::now();
    if library == "rink" {
        black_box(
            rink_core::one_line(&mut rink_core::simple_context().unwrap(), "1 km -> mi").unwrap(),
        );
    } else {
        black_box(convert(1.0, black_box("km"), black_box("mi")).unwrap());
    }
    println!("{}", start.elapsed().as_secs_f64());
}

fn strings() {
    let cases = [
        (("km", "mi"), ("km", "[mi_i]"), Some(0.1)),
        (("km/h", "m/s"), ("km/h", "m/s"), Some(0.1)),
        (("kg*m^2/s^2", "kW*h"), ("kg.m2/s2", "kW.h"), Some(0.1)),
        (("°F", "°C"), ("[degF]", "Cel"), None),
        (("W m-2 K-1", "Btu/(h·ft²·°R)"), ("W.m-2.K-1", "[Btu_IT]/(h.[ft_i]2.[degR])"), None),
    ];
    for ((from, to), (ucum_from, ucum_to), most) in cases {
        let ours =
            || black_box(convert(black_box(42.195), black_box(from), black_box(to)).unwrap());
        let theirs = || {
            black_box(
                octofhir_ucum::convert(black_box(42.195), black_box(ucum_from), black_box(ucum_to))
                    .unwrap(),
            )
        };
        assert!((ours() / theirs() - 1.0).abs() < 1e-9);
        let [ours, theirs] = race(2000, [&mut || _ = ours(), &mut || _ = theirs()]);
        row(
            &format!("`convert`, `{from}` → `{to}`"),
            seconds,
            ours,
            ("octofhir-ucum", theirs),
            most,
        );
    }
}

fn slices() {
    let values = std::cell::RefCell::new(vec![1.5; 10_000_000]);
    let converter = Converter::new("ft", "m").unwrap();
    let mut ours = || converter.convert_slice(black_box(&mut values.borrow_mut()));
    let mut bare =
        || black_box(&mut values.borrow_mut()).iter_mut().for_each(|value| *value *= 0.3048);
    let [ours, bare] = race(1, [&mut ours, &mut bare]);
    row("A slice of 10 million `f64`", seconds, ours, ("a multiply loop", bare), Some(1.1));
}

fn registries() {
    let look_ups = |count: usize, asked_for: usize| {
        let (mut registry, names) = (
            Registry::new(),
            Vec::from_iter((10_000..10_000 + count).map(|index| format!("unit_{index}"))),
        );
        names.iter().for_each(|name| registry.define(name, "3 ft").unwrap());
        let mut index = 0;
        move || {
            index = (index + 7919) % asked_for;
            black_box(registry.unit(&names[index * (count / asked_for)]).unwrap());
        }
    };
    let cases = [
        ("1,000 names looked up among 10,000 added units", 1000, Some(1.25)),
        ("… all 10,000 names, in scattered order", 10_000, None),
    ];
    for (work, asked_for, most) in cases {
        let [large, small] =
            race(10_000, [&mut look_ups(10_000, asked_for), &mut look_ups(1000, 1000)]);
        row(work, seconds, large, ("among 1,000", small), most);
    }
}

pub fn all() {
    strings();
    slices();
    let first_call = |library| {
        (0..10)
            .map(|_| numbers(this_program().args([FIRST_CALL, library]))[0])
            .fold(f64::INFINITY, f64::min)
    };
    row(
        "First conversion in a process",
        seconds,
        first_call("measurand"),
        ("rink", first_call("rink")),
        None,
    );
    registries();
}
