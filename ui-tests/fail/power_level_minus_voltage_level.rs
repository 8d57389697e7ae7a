// The error mentions: OneVolt resistance
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _ = Dbm::new(0.0) - Dbv::new(0.0);
}
