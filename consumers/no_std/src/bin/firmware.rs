#![no_std]
#![no_main]

#[path = "../../../../examples/firmware/sensor.rs"]
mod sensor;

use core::hint::black_box;

use no_std_consumer as _;

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let counts = sensor::AdcCounts::new(black_box(2048));
    i32::from(
        (sensor::voltage(counts).value(), sensor::temperature(counts).value()) != (1650, 115_000),
    )
}
