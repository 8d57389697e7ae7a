//! What the programs share. Linking fails if anything brings in std and its panic handler.
#![no_std]

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// Defines a `main` that runs the kernels of a module, and exits with 0 if their results are right.
#[macro_export]
macro_rules! run_kernels {
    ($kernels:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> i32 {
            use core::hint::black_box;

            let mut bodies =
                [$kernels::Body::new([0.0; 3], 1e12), $kernels::Body::new([10.0, 0.0, 0.0], 1e12)];
            $kernels::n_body_step(black_box(&mut bodies[..]), black_box(1.0));
            let spring = $kernels::rk4(black_box(1.0), black_box(1e-3), black_box(351));
            let mut lengths = [10.0];
            $kernels::feet_to_meters(black_box(&mut lengths[..]));
            // G m / r² moves the first body 0.667 m, and 351 ms are a quarter of the spring's period.
            i32::from(
                !((bodies[0].x() - 0.66743).abs() < 1e-9
                    && spring.abs() < 0.01
                    && lengths == [3.048]),
            )
        }
    };
}
