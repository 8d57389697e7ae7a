// The error mentions: from_power_ratio
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _ = Dbm::new(0.0) * 2.0;
}
