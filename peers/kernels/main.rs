//! The program that times the kernels. `peers` builds it in debug and in release mode.
//! It prints a line for each kernel, with the seconds that typed, bare and uom code take.

use std::hint::black_box;
use std::time::Instant;

macro_rules! kernels {
    ($version:ident) => {{
        let body = |index: u32| {
            $version::Body::new([index % 4, index / 4 % 4, index / 16].map(f64::from), 1e3)
        };
        let mut bodies: Vec<_> = (0..64).map(body).collect();
        let kernels: [Box<dyn FnMut(&mut [f64])>; 3] = [
            Box::new(move |_| {
                $version::n_body_step(black_box(&mut bodies), 1e-6);
                black_box(bodies[0].x());
            }),
            Box::new(|_| {
                black_box($version::rk4(black_box(0.1), black_box(1e-3), black_box(1000)));
            }),
            Box::new(|values| $version::feet_to_meters(black_box(values))),
        ];
        kernels
    }};
}

fn main() {
    let mut versions = [kernels!(typed), kernels!(bare), kernels!(with_uom)];
    // One buffer for all, since its alignment changes the speed of the loop.
    let mut values = vec![0.0; 4096];
    let calls = if cfg!(debug_assertions) { 2 } else { 100 };
    for kernel in 0..3 {
        let (mut times, began) = ([const { Vec::new() }; 3], Instant::now());
        while began.elapsed().as_secs() < 5 {
            for (version, times) in versions.iter_mut().zip(&mut times) {
                let start = Instant::now();
                (0..calls).for_each(|_| version[kernel](&mut values));
                times.push(start.elapsed().as_secs_f64() / f64::from(calls));
            }
        }
        for mut times in times {
            times.sort_by(f64::total_cmp);
            println!("{}", times[times.len() / 2]);
        }
    }
}
