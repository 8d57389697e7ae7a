//! Real kernels, with units and in bare `f64`. The two should take the same time.

mod bare;
mod typed;

use std::hint::black_box;

use criterion::{BatchSize, Criterion};

macro_rules! kernels {
    ($criterion:ident, $version:ident) => {
        let name = |kernel| format!("{kernel}/{}", stringify!($version));
        let body = |index: u32| {
            $version::Body::new([index % 4, index / 4 % 4, index / 16].map(f64::from), 1e3)
        };
        let mut bodies: Vec<_> = (0..64).map(body).collect();
        $criterion.bench_function(&name("n-body step"), |bencher| {
            bencher.iter(|| {
                $version::n_body_step(black_box(&mut bodies), 1e-6);
                bodies[0].x()
            });
        });
        $criterion.bench_function(&name("RK4"), |bencher| {
            bencher.iter(|| $version::rk4(black_box(0.1), black_box(1e-3), black_box(1000)))
        });
        $criterion.bench_function(&name("bulk conversion"), |bencher| {
            bencher.iter_batched_ref(
                || vec![1.5; 4096],
                |values| $version::feet_to_meters(values),
                BatchSize::PerIteration,
            );
        });
    };
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    kernels!(criterion, bare);
    kernels!(criterion, typed);
    criterion.final_summary();
}
