// The error mentions: Point absolute()
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Celsius::new(20.0) * 2.0;
}
