//! Times two pieces of code against each other.

use std::time::{Duration, Instant};

/// How long a race lasts at least, since other work on a shared machine comes in bursts.
pub const RACE: Duration = Duration::from_secs(5);

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The median time of one call of each, over rounds in which they take turns.
pub fn race<const N: usize>(calls: u32, mut contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    let (mut times, began) = ([const { Vec::new() }; N], Instant::now());
    for _ in (0..).take_while(|&round| round < 40 || began.elapsed() < RACE) {
        for (contender, times) in contenders.iter_mut().zip(&mut times) {
            let start = Instant::now();
            (0..calls).for_each(|_| contender());
            times.push(start.elapsed().as_secs_f64() / f64::from(calls));
        }
    }
    times.map(median)
}
