// The error mentions: OneVolt resistance
#![allow(unused_imports)]
use measurand::{level::*, prelude::*, units::*};

fn main() {
    let _: Dbv = Dbm::new(0.0).into_level();
}
