// The error mentions: round
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = (2.5 * METER).round();
}
