//! The firmware example, written with bare integers.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m_consumer::check_sensor(|counts| {
        let counts = u32::from(counts);
        let microvolts = (counts * 103_125 + 64) / 128;
        (((counts * 825 + 512) / 1024) as u16, (microvolts as i32 - 500_000) / 10)
    })
}
