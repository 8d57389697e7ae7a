// The error mentions: Acre to_si
#![allow(unused_imports)]
use measurand::{prelude::*, units::*};

fn main() {
    let _ = Acres::new(4.0).sqrt();
}
