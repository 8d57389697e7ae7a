//! The firmware example.

#![no_std]
#![no_main]

#[path = "../../../../examples/firmware/sensor.rs"]
mod sensor;

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m_consumer::check_sensor(|counts| {
        let counts = sensor::AdcCounts::new(counts);
        (sensor::voltage(counts).value(), sensor::temperature(counts).value())
    })
}
