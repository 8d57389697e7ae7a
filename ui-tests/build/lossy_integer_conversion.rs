// The error mentions: to_rounded
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Millivolts::new(3300_i32).get(VOLT);
}
