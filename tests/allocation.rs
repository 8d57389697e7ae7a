//! What is promised not to touch the heap.

use std::io::Write;

use measurand::runtime::{Registry, convert};
use measurand::units::*;

fn allocations(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).count_total
}

#[test]
fn conversions_need_no_heap_and_no_set_up() {
    let mut with_a_unit = Registry::new();
    with_a_unit.define("smoot", "67 in").unwrap();
    for (from, to, expected) in [
        ("mi", "km", 1.609344),
        ("kW*h", "kg*m^2/s^2", 3.6e6),
        ("turn", "deg", 360.0),
        ("W m-2", "µW/cm²", 100.0),
        ("miles per hour", "ft/min", 88.0),
        ("°C", "degrees Fahrenheit", 33.8),
    ] {
        assert_eq!(allocations(|| assert_eq!(convert(1.0, from, to), Ok(expected))), 0, "{from}");
        assert_eq!(allocations(|| assert_eq!(with_a_unit.convert(1.0, from, to), Ok(expected))), 0);
    }
    assert_eq!(allocations(|| assert_eq!(with_a_unit.convert(1.0, "smoot", "in"), Ok(67.0))), 0);
    assert_eq!(allocations(|| drop(Registry::new())), 0);
    assert!(allocations(|| drop(convert(1.0, "m", "s"))) > 0);
}

#[test]
fn typed_values_are_read_without_a_heap() {
    let read = || {
        assert_eq!("90 km/h".parse(), Ok(MetersPerSecond::new(25.0)));
        assert_eq!("5 ft 11 in".parse(), Ok(Inches::new(71_u8)));
        assert_eq!("−40 °F".parse(), Ok(Celsius::new(-40.0_f32)));
        assert_eq!("2.5 N/mm²".parse(), Ok(Pascals::new(2.5e6)));
        assert_eq!("3 hours".parse(), Ok(Minutes::new(180.0)));
    };
    assert_eq!(allocations(read), 0);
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
