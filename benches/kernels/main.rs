//! Real kernels, with units and in bare `f64`. The two should take the same time.

mod bare;
mod typed;

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 101;
const ROUND: Duration = Duration::from_millis(5);

type Kernel = Box<dyn FnMut()>;

macro_rules! kernels {
    ($version:ident) => {{
        let body = |index: u32| {
            $version::Body::new([index % 4, index / 4 % 4, index / 16].map(f64::from), 1e3)
        };
        let mut bodies: Vec<_> = (0..64).map(body).collect();
        let mut values = vec![0.0; 4096];
        let kernels: [Kernel; 3] = [
            Box::new(move || {
                $version::n_body_step(black_box(&mut bodies), 1e-6);
                black_box(bodies[0].x());
            }),
            Box::new(|| {
                black_box($version::rk4(black_box(0.1), black_box(1e-3), black_box(1000)));
            }),
            Box::new(move || {
                values.fill(1.5);
                $version::feet_to_meters(black_box(&mut values));
            }),
        ];
        kernels
    }};
}

/// The mean time of a call over one round.
fn seconds_per_call(kernel: &mut Kernel) -> f64 {
    let (start, mut calls) = (Instant::now(), 0.0);
    while start.elapsed() < ROUND {
        kernel();
        calls += 1.0;
    }
    start.elapsed().as_secs_f64() / calls
}

fn main() {
    let pairs = kernels!(typed).into_iter().zip(kernels!(bare));
    for (name, (mut typed, mut bare)) in ["n-body step", "RK4", "bulk conversion"].iter().zip(pairs)
    {
        // The two take turns, so that a busy machine slows both alike.
        let mut ratios =
            [(); ROUNDS].map(|()| seconds_per_call(&mut typed) / seconds_per_call(&mut bare));
        ratios.sort_by(f64::total_cmp);
        println!("{name}: {:.2} × bare f64, the median of {ROUNDS} rounds", ratios[ROUNDS / 2]);
    }
}
