// The error mentions: divide Hour
use measurand::units::*;

fn main() {
    let _ = METER.of([1.0, 2.0]) / HOUR;
}
