//! Reports to QEMU how a program ended.

#![no_std]

use core::hint::black_box;

use cortex_m_semihosting::debug;

pub fn finish(has_passed: bool) -> ! {
    loop {
        debug::exit(if has_passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

/// Holds a sensor's millivolts and millidegrees to figures worked out from its data sheet.
pub fn check_sensor(read: impl Fn(u16) -> (u16, i32)) -> ! {
    let expected = [
        (0, (0, -50_000)),
        (124, (100, -40_009)),
        (931, (750, 25_007)),
        (2048, (1650, 115_000)),
        (4095, (3299, 279_919)),
    ];
    finish(expected.iter().all(|&(counts, reading)| read(black_box(counts)) == reading))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    finish(false)
}
