// The error mentions: ambiguous
#![allow(unused_imports, dead_code)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Feet::new(3.0).get(INCH).round();
}
