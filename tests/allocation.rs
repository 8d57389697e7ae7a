//! What is promised not to touch the heap.

use std::io::Write;

use measurand::runtime::{Registry, convert};
use measurand::units::*;

fn allocations(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).count_total
}

#[test]
fn plain_conversions_need_no_heap_and_no_set_up() {
    for (from, to, expected) in [
        ("mi", "km", 1.609344),
        ("m/s", "km/h", 3.6),
        ("kW*h", "kg*m^2/s^2", 3.6e6),
        ("turn", "deg", 360.0),
    ] {
        assert_eq!(allocations(|| assert_eq!(convert(1.0, from, to), Ok(expected))), 0);
    }
    assert_eq!(allocations(|| drop(Registry::new())), 0);
    assert!(allocations(|| drop(convert(1.0, "miles per hour", "kn"))) > 0);
}

#[test]
fn typed_values_print_without_a_heap() {
    let mut buffer = [0; 32];
    let speed = 10.0 * METER_PER_SECOND;
    let print =
        || write!(&mut buffer[..], "{:>10.1}|{speed}", speed.display_in(KILOMETER / HOUR)).unwrap();
    assert_eq!(allocations(print), 0);
    assert!(buffer.starts_with(b" 36.0 km/h|10 m/s\0"));
}
