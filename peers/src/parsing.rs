//! The runtime layer.

use std::hint::black_box;
use std::time::Instant;

use measurand::prelude::*;
use measurand::runtime::{Converter, DynQuantity, Format, Registry, convert};
use measurand::units::{Celsius, KilometersPerHour};

use crate::project::{numbers, this_program};
use crate::table::{row, seconds};
use crate::texts::{self, Case};
use crate::timing::{RACE, median, race};

/// Makes this program time its first conversion and print that.
pub const FIRST_CALL: &str = "--first-call";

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

/// The time of each call in a pass over the cases, as its median over many passes, less that of
/// reading the clock. No call follows one on the same case.
fn each_call<T>(cases: &[T], mut contenders: [&mut dyn FnMut(&T); 2]) -> [Vec<f64>; 2] {
    let mut times = [(); 2].map(|()| vec![Vec::new(); cases.len()]);
    let (mut clock, began) = (Vec::new(), Instant::now());
    while began.elapsed() < RACE {
        for (contender, times) in contenders.iter_mut().zip(&mut times) {
            for (case, times) in cases.iter().zip(times) {
                let start = Instant::now();
                contender(case);
                times.push(start.elapsed().as_secs_f64());
            }
            clock.push(Instant::now().elapsed().as_secs_f64());
        }
    }
    let clock = median(clock);
    times.map(|times| times.into_iter().map(|times| median(times) - clock).collect())
}

/// The mean and the 99th percentile over the cases, of ours and of theirs.
fn spread<T>(cases: &[T], mut ours: impl FnMut(&T), mut theirs: impl FnMut(&T)) -> [[f64; 2]; 2] {
    // Each call is on another case than the last, as in a real file, so the processor cannot learn one.
    let totals = race(
        1,
        [&mut || cases.iter().for_each(&mut ours), &mut || cases.iter().for_each(&mut theirs)],
    );
    let percentile = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        times[(times.len() * 99).div_ceil(100) - 1]
    };
    [
        totals.map(|total| total / cases.len() as f64),
        each_call(cases, [&mut ours, &mut theirs]).map(percentile),
    ]
}

fn rows(work: &str, peer: &str, [mean, percentile]: [[f64; 2]; 2], most: Option<f64>) {
    row(&format!("{work}: mean"), seconds, mean[0], (peer, mean[1]), most);
    row("… 99th percentile", seconds, percentile[0], (peer, percentile[1]), None);
}

fn strings() {
    let mut with_a_unit = Registry::new();
    with_a_unit.define("smoot", "67 in").unwrap();
    let theirs = |Case { ucum: [from, to], .. }: &Case| {
        octofhir_ucum::convert(black_box(42.195), black_box(from), black_box(to)).ok()
    };
    for (what, mut cases) in [
        ("in Unicode, with spaces and in words", texts::generated()),
        ("that both read as they stand", texts::found()),
        ("from data sets", texts::from_data_sets()),
    ] {
        // Only a pair that both convert to the same number is the same work for both.
        let offered = cases.len();
        cases.retain(|case| theirs(case).is_some());
        let read = cases.len();
        cases.retain(|case| {
            let ours = convert(42.195, &case.ours[0], &case.ours[1]).unwrap();
            theirs(case).is_some_and(|theirs| (ours / theirs - 1.0).abs() < 1e-4)
        });
        if cases.is_empty() {
            eprintln!("there are no pairs {what}: set REFERENCE_TABLES");
            continue;
        }
        let (count, refused, differing) = (cases.len(), offered - read, read - cases.len());
        let work = format!(
            "`convert`, {count} pairs {what} (left out: {refused} that the peer refuses, {differing} with another result)"
        );
        for (work, registry) in
            [(&*work, &Registry::new()), ("… in a registry with a user's unit", &with_a_unit)]
        {
            let ours = |Case { ours: [from, to], .. }: &Case| {
                _ = black_box(registry.convert(black_box(42.195), black_box(from), black_box(to)))
            };
            let times = spread(&cases, ours, |case| _ = black_box(theirs(case)));
            rows(work, "octofhir-ucum", times, Some(0.1));
        }
    }
}

/// The number, its unit, and how to read the two as a typed value.
type Everyday = (f64, String, fn(&str) -> DynQuantity, fn(&str));

fn everyday() -> Vec<Everyday> {
    let (mut random, mut all) = (texts::Random(2), Vec::<Everyday>::new());
    macro_rules! typed {
        ($($typed:ty: $($unit:literal)*;)*) => {$($(
            for _ in 0..6 {
                let number = (1 + random.below(9999)) as f64 / [1.0, 10.0, 100.0, 1000.0][random.below(4)];
                all.push((number, format!("{number} {}", $unit), |text| text.parse().unwrap(), |text| _ = black_box(text.parse::<$typed>().unwrap())));
            }
        )*)*};
    }
    typed! {
        Quantity<Velocity>: "km/h" "m/s" "mph" "kn";
        Quantity<Length>: "m" "mm" "km" "ft" "µm" "miles";
        Quantity<Mass>: "kg" "g" "lb";
        Quantity<Time>: "s" "ms" "min" "hours";
        Quantity<Pressure>: "kPa" "bar" "psi" "N/mm²";
        Quantity<Energy>: "J" "kWh" "kcal" "N·m";
        Quantity<Power>: "W" "kW" "hp";
        Quantity<Voltage>: "V" "mV";
        Quantity<Resistance>: "kΩ";
        Quantity<Acceleration>: "m/s^2";
        Quantity<Density>: "kg/m³" "g/cm3";
        Quantity<VolumeFlowRate>: "L/min";
        Quantity<Irradiance>: "W/m²";
        Quantity<SpecificHeatCapacity>: "J/(kg·K)";
        Quantity<Angle>: "deg";
        Celsius: "°C" "°F";
    }
    (1..all.len()).for_each(|index| all.swap(index, random.below(index + 1)));
    all
}

fn quantities() {
    let cases = everyday();
    let bare: Vec<_> = cases.iter().map(|case| (case, case.0.to_string())).collect();
    let parsing = spread(
        &bare,
        |((_, text, _, parse), _)| parse(black_box(text)),
        |(_, number)| _ = black_box(black_box(number).parse::<f64>()),
    );
    rows(
        &format!("Typed `parse`, {} everyday quantities", cases.len()),
        "the bare `f64`",
        parsing,
        Some(15.0),
    );

    let (format, values) =
        (Format::new(), Vec::from_iter(cases.iter().map(|(_, text, read, _)| read(text))));
    let printing = spread(
        &values,
        |value| _ = black_box(format.quantity(black_box(value)).to_string()),
        |value| _ = black_box(black_box(value.value()).to_string()),
    );
    rows("`Format::quantity`, the same", "the bare `f64`", printing, Some(15.0));

    let compound = Vec::from_iter(values.iter().filter(|value| value.unit().is_compound()));
    let printing = spread(
        &compound,
        |value| _ = black_box(format.quantity(black_box(*value)).to_string()),
        |value| _ = black_box(black_box(value.value()).to_string()),
    );
    rows("… those with compound units", "the bare `f64`", printing, Some(15.0));

    let typed = |number: f64, which: usize| match which % 5 {
        0 => format.quantity(Quantity::<Velocity>::new(number)).to_string(),
        1 => format.quantity(Quantity::<Voltage>::new(number)).to_string(),
        2 => format.quantity(Quantity::<Density>::new(number)).to_string(),
        3 => format.quantity(Quantity::<SpecificHeatCapacity>::new(number)).to_string(),
        _ => format.quantity(KilometersPerHour::new(number)).to_string(),
    };
    let numbers = Vec::from_iter(cases.iter().map(|case| case.0).enumerate());
    let printing = spread(
        &numbers,
        |&(which, number)| _ = black_box(typed(black_box(number), which)),
        |(_, number)| _ = black_box(black_box(number).to_string()),
    );
    rows("… typed values", "the bare `f64`", printing, Some(15.0));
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
    quantities();
    slices();
    let first_call = |library| {
        median((0..11).map(|_| numbers(this_program().args([FIRST_CALL, library]))[0]).collect())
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
