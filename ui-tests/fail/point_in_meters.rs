// The error mentions: Temperature Length
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Celsius::new(20.0).get(METER);
}
