// The error mentions: .of( Meters::new
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = 3 * METER;
}
