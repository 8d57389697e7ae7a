// The error mentions: power_sum
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _ = Dbm::new(0.0) + Dbm::new(0.0);
}
